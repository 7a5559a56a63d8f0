// Where locations go when nobody has said. To the layout, a template is a drawing like any other.
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import type { Template } from "../../formats/timed/document.ts";
import { cheapest, distance, type Point } from "../graph-editor/geometry.ts";
import { automaticPositions, lacksPositions, missingPositions } from "../graph-editor/placement.ts";
import { boundsOf } from "../graph-editor/scene.ts";
import { editQuietly } from "../state/document.ts";
import { currentNetwork } from "../timed/store.ts";
import { moveLocations, withoutBends } from "./edits.ts";
import { withTemplate } from "./network-edits.ts";
import { automatonScene, scaled, USUAL_SCALE } from "./scene.ts";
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

/** The forces know nothing of texts or of parallel edges, so a small template gets several tries, and the clearest is kept. */
const MAX_EDGES_TRIED = 24;
const TRIES = 4;
const SPREADS = [1, 1.25, 1.5];

/** Covered texts and edges that touch count most, and then the size. */
function clutterOf(template: Template): number {
  const scene = automatonScene(template, USUAL_SCALE);
  const middles = scene.arrows.map(({ route }) => route.points.slice(2, -2));
  const touch = (a: Point[], b: Point[]) => a.some((p) => b.some((q) => distance(p, q) < 9));
  const touching = middles.flatMap((line, i) => middles.slice(0, i).filter((other) => touch(line, other))).length;
  const { width, height } = boundsOf(scene)!;
  return scene.clashes + touching + Math.max(width / 1.4, height) / 500;
}

export async function laidOut(template: Template): Promise<Template> {
  const ids = template.locations.map(({ id }) => id);
  const isSmall = template.edges.length <= MAX_EDGES_TRIED && ids.length <= MAX_EDGES_TRIED;
  const tried: Template[] = [];
  for (let i = 0; i < (isSmall ? TRIES : 1); i++) {
    const positions = await automaticPositions(drawingOf(template), ids, true);
    tried.push(...SPREADS.map((by) => moveLocations(withoutBends(template), unscaled(positions, USUAL_SCALE / by))));
  }
  return isSmall ? cheapest(tried, clutterOf)! : tried[1];
}

async function placed(template: Template): Promise<Template> {
  if (template.locations.every(({ x }) => x === undefined)) return laidOut(template);
  return moveLocations(template, unscaled(await missingPositions(drawingOf(template)), USUAL_SCALE));
}

/** Gives a place to each location of the network that has none. */
export async function placeMissing(): Promise<void> {
  for (const [index, template] of currentNetwork().templates.entries()) {
    if (!lacksPositions(drawingOf(template))) continue;
    const arranged = await placed(template);
    if (currentNetwork().templates[index] !== template) continue;
    editQuietly(() => withTemplate(currentNetwork(), index, arranged));
    setSheet({ showing: {} });
  }
}
