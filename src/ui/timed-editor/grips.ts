// What can be taken hold of beside the locations: an edge or a nail, to bend it, and a text, to move it along.
import type { Template } from "../../formats/timed/document.ts";
import type { Grip } from "../graph-editor/edited-graph.ts";
import type { Editing } from "../graph-editor/editor-state.ts";
import { along, angleTo, between, cheapest, distance, distanceToBox, type Point } from "../graph-editor/geometry.ts";
import { changeEdge, changeLocations, rounded } from "./edits.ts";
import { loopNails } from "./nails.ts";
import { type AutomatonScene, type Block, LINE_HEIGHT, scaled, type SceneEdge } from "./scene.ts";
import { currentTemplate, editTemplate, setSheet, useSheet } from "./store.ts";
import { edgeTexts, locationTexts, stackedAround } from "./uppaal-text.ts";

/** A nail this close to being level with a neighbour becomes so, and one this close to the straight line goes. */
const SNAP = 9;

function grip(part: Editing, change: (template: Template, to: Point) => Template): Grip {
  return {
    part,
    drag: (to) => setSheet({ draft: change(currentTemplate(), to) }),
    drop: (keep) => editTemplate((template) => (keep && useSheet.getState().draft) || template),
  };
}

function distanceToStretch(point: Point, a: Point, b: Point): number {
  const t = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
  return distance(point, between(a, b, Math.max(0, Math.min(1, t))));
}

/** The edge's nails after it has been pulled from one point to another. A loop swings round its location. */
export function pulled({ from, to, nails }: SceneEdge, grabbed: Point, point: Point, reach: number): Point[] {
  const held = nails.findIndex((nail) => distance(nail, grabbed) < reach + 6);
  if (from === to && nails.length <= 2 && held < 0)
    return loopNails(from, angleTo(from, point), distance(from, point) + 6);

  const corners = [from, ...nails, to];
  const stretch = cheapest([...nails.keys(), nails.length], (i) =>
    distanceToStretch(grabbed, corners[i], corners[i + 1]),
  )!;
  const [index, replaced] = held < 0 ? [stretch, 0] : [held, 1];
  const [before, after] = [corners[index], corners[index + replaced + 1]];
  if (distanceToStretch(point, before, after) < SNAP) return nails.toSpliced(index, replaced);
  const level = (axis: "x" | "y") => [before, after].find((end) => Math.abs(end[axis] - point[axis]) < SNAP) ?? point;
  return nails.toSpliced(index, replaced, { x: level("x").x, y: level("y").y });
}

/** For the keyboard: the nails once the edge's middle has moved a step in a direction. */
export function nudged(edge: SceneEdge, angle: number, step: number): Point[] {
  const middle = edge.route.points[edge.route.points.length >> 1];
  if (edge.from === edge.to) return loopNails(edge.from, angle, edge.from.r + 44);
  if (edge.nails.length > 1) return edge.nails.map((nail) => along(nail, angle, step));
  return pulled(edge, edge.nails[0] ?? middle, along(edge.nails[0] ?? middle, angle, step), 0);
}

export const withNails = (template: Template, edge: number, nails: Point[], scale: number): Template =>
  changeEdge(template, edge, {
    nails: nails.length > 0 ? nails.map((nail) => rounded(scaled(nail, 1 / scale))) : undefined,
    labelsAt: undefined,
  });

export function gripAt(scene: AutomatonScene, scale: number, point: Point, reach: number): Grip | undefined {
  const isOn = (block?: Block) => block !== undefined && distanceToBox(point, block) === 0;
  const fieldIn = ({ lines, y, height }: Block) =>
    (lines[Math.floor((point.y - y + height / 2) / LINE_HEIGHT)] ?? lines[0]).kind;
  const centreAfter = ({ x, y }: Block, to: Point) =>
    scaled({ x: x + to.x - point.x, y: y + to.y - point.y }, 1 / scale);

  const labelled = scene.arrows.find(({ block }) => isOn(block));
  if (labelled) {
    const { index, block } = labelled;
    return grip({ transition: index, field: fieldIn(block!) }, (template, to) => {
      const { labelsAt, ...edge } = template.edges[index];
      return changeEdge(template, index, {
        labelsAt: { ...labelsAt, ...stackedAround(centreAfter(block!, to), edgeTexts(edge)) },
      });
    });
  }
  const tagged = scene.states.find(({ tag }) => isOn(tag));
  if (tagged) {
    const { index, name, tag } = tagged;
    return grip({ state: name, field: fieldIn(tag!) }, (template, to) => {
      const { labelsAt, ...location } = template.locations[index];
      return changeLocations(template, [name], {
        labelsAt: { ...labelsAt, ...stackedAround(centreAfter(tag!, to), locationTexts(location)) },
      });
    });
  }

  const gapTo = ({ route: { points }, nails }: SceneEdge) =>
    Math.min(
      ...points.slice(1).map((end, i) => distanceToStretch(point, points[i], end)),
      ...nails.map((nail) => distance(nail, point)),
    );
  const edge = cheapest(scene.arrows, gapTo);
  if (!edge || gapTo(edge) > reach) return undefined;
  return grip({ transition: edge.index }, (template, to) =>
    withNails(template, edge.index, pulled(edge, point, to, reach), scale),
  );
}
