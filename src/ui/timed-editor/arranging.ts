// Where locations go when nobody has said. To the layout, a template is a drawing like any other.
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import type { Template } from "../../formats/timed/document.ts";
import type { Point } from "../graph-editor/geometry.ts";
import { automaticPositions, lacksPositions, missingPositions } from "../graph-editor/placement.ts";
import { editQuietly } from "../state/document.ts";
import { currentNetwork } from "../timed/store.ts";
import { moveLocations, withoutBends } from "./edits.ts";
import { withTemplate } from "./network-edits.ts";
import { scaled, USUAL_SCALE } from "./scene.ts";
import { setSheet } from "./store.ts";

const drawingOf = ({ locations, edges }: Template): GraphDocument => ({
  ...EMPTY_DOCUMENT,
  states: locations.map(({ id, initial, x, y }) => ({
    ...{ name: id, labels: [], initial },
    ...(x !== undefined && y !== undefined && scaled({ x, y }, USUAL_SCALE)),
  })),
  transitions: edges.map(({ from, to, guard, sync, update }) => ({ from, to, label: guard + sync + update })),
});

export const unscaled = (positions: ReadonlyMap<string, Point>, scale: number): Map<string, Point> =>
  new Map([...positions].map(([id, point]) => [id, scaled(point, 1 / scale)]));

export async function laidOut(template: Template): Promise<Template> {
  const ids = template.locations.map(({ id }) => id);
  const positions = await automaticPositions(drawingOf(template), ids, true);
  return moveLocations(withoutBends(template), unscaled(positions, USUAL_SCALE));
}

/** Gives a place to each location of the network that has none. */
export async function placeMissing(): Promise<void> {
  for (const [index, template] of currentNetwork().templates.entries()) {
    if (!lacksPositions(drawingOf(template))) continue;
    const positions = await missingPositions(drawingOf(template));
    if (currentNetwork().templates[index] !== template) continue;
    editQuietly(() => withTemplate(currentNetwork(), index, moveLocations(template, unscaled(positions, USUAL_SCALE))));
    setSheet({ showing: {} });
  }
}
