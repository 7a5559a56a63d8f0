// A template as it is drawn. Our type and our circles are larger than UPPAAL's, so its coordinates are scaled up.
import { EDGE_TEXTS, type Template, type TimedEdge, type TimedLocation } from "../../formats/timed/document.ts";
import { along, between, type Box, boxAround, cheapest, distance, type Point } from "../graph-editor/geometry.ts";
import { ENTRY_LENGTH, routeArrows } from "../graph-editor/routing.ts";
import type { Scene, SceneArrow, SceneState } from "../graph-editor/scene.ts";
import { shortened } from "../widgets/text-width.ts";
import { labelOf } from "./edits.ts";
import { type Obstacles, type Place, placeBlocks, type Wanted } from "./label-places.ts";
import { courseThrough, outside } from "./nails.ts";
import { commentLines, type Line, linesOf, widthOf } from "./typeset.ts";
import { centreOfLabels, edgeTexts, locationTexts, type Size } from "./uppaal-text.ts";

export interface Block extends Place {
  lines: Line[];
}

/** Its `name` is the location's id, and its `lines` hold the name if that fits inside. */
export interface SceneLocation extends SceneState {
  kind: TimedLocation["kind"];
  isUnnamed?: boolean;
  tag?: Block;
}

export interface SceneEdge extends SceneArrow {
  index: number;
  nails: Point[];
  block?: Block;
}

export interface AutomatonScene extends Scene {
  states: SceneLocation[];
  arrows: SceneEdge[];
  obstacles: Obstacles;
  /** How many texts cover something. */
  clashes: number;
}

export const LINE_HEIGHT = 19;
export const BADGE_RADIUS = 10;
export const USUAL_SCALE = 1.5;
export const KIND_SIGNS = { normal: "", urgent: "∪", committed: "C" };

export const TOKEN_HEIGHT = 20;
const MAX_SCALE = 6;
/** A wider drawing is scaled up less, as the view would only have to zoom out again. */
const ROOM = { width: 440, height: 330 };
/** Between two locations. */
const GAP = { least: 34, wanted: 100 };
const RADIUS = { plain: 16, least: 24, most: 44 };
/** A template with more edges is not tried at several scales. */
const MAX_EDGES_TRIED = 80;

export const scaled = ({ x, y }: Point, scale: number): Point => ({ x: x * scale, y: y * scale });

/** In the document's units. Until they are laid out, locations that have no place stand in a ring. */
export function positionsOf({ locations }: Template): Point[] {
  const step = (2 * Math.PI) / locations.length;
  return locations.map(({ x, y }, i) =>
    x === undefined || y === undefined ? along({ x: 0, y: 0 }, Math.PI + i * step, 30 + 110 / step) : { x, y },
  );
}

/** Names that fit inside all get circles of one size, which looks calmer. */
function circlesOf(template: Template): Pick<SceneLocation, "r" | "lines" | "isUnnamed">[] {
  const labels = template.locations.map((_, i) => labelOf(template, i));
  const needed = labels.map((text) => Math.ceil(widthOf({ kind: "name", text }) / 2 + 7));
  const common = Math.max(RADIUS.least, ...needed.filter((r) => r <= RADIUS.most));
  return template.locations.map(({ name, kind }, i) => {
    const least = kind === "normal" ? RADIUS.plain : RADIUS.least;
    if (name === "") return { r: Math.max(least, needed[i]), lines: [labels[i]], isUnnamed: true };
    return needed[i] <= common ? { r: common, lines: [name] } : { r: RADIUS.plain, lines: [] };
  });
}

const sizeOf = (lines: Line[]): Size => ({
  width: Math.max(...lines.map(widthOf)) + 2,
  height: lines.length * LINE_HEIGHT,
});

const edgeLines = (edge: TimedEdge): Line[] => [
  ...EDGE_TEXTS.flatMap((kind) => linesOf(kind, edge[kind])),
  ...commentLines(edge.comment),
];

export const badgeOf = (state: SceneLocation): Point =>
  state.lines.length > 0 ? along(state, state.signAngle, state.r + 4) : state;

export function automatonScene(template: Template, scale: number): AutomatonScene {
  const { locations, edges } = template;
  const [positions, circles] = [positionsOf(template), circlesOf(template)];
  const states = locations.map(({ id, initial, kind }, index): SceneLocation => ({
    ...{ index, name: id, initial, kind, signAngle: 0, leadsOut: false },
    ...scaled(positions[index], scale),
    ...circles[index],
  }));
  const byId = new Map(states.map((state) => [state.name, state]));
  const unrouted = edges.map((edge, index) => {
    const [from, to] = [byId.get(edge.from)!, byId.get(edge.to)!];
    const nails = outside(from, to, edge.nails?.map((nail) => scaled(nail, scale)) ?? []);
    return { index, from, to, nails, lines: edgeLines(edge) };
  });
  const { routes, entries, signs } = routeArrows(
    states,
    unrouted.map(({ from, to, nails, lines }) => ({
      from: from.index,
      to: to.index,
      label: lines.length > 0 ? sizeOf(lines) : undefined,
      points: nails.length > 0 ? courseThrough(from, to, nails) : undefined,
    })),
  );
  states.forEach((state, i) => Object.assign(state, { entry: entries[i], signAngle: signs[i] }));
  const arrows = unrouted.map(({ lines, ...edge }, i): SceneEdge => ({
    ...edge,
    label: lines.map(({ text }) => text).join("  "),
    route: routes[i],
  }));

  const blocks: (Wanted & { lines: Line[]; put(block: Block): void })[] = [];
  arrows.forEach((arrow, i) => {
    const [{ lines }, { points, label }] = [unrouted[i], arrow.route];
    if (lines.length === 0) return;
    const saved = centreOfLabels(edgeTexts(edges[i]), edges[i].labelsAt);
    const outwards = between(between(arrow.from, arrow.to, 0.5), points[points.length >> 1], 1.2);
    const wish = saved ? scaled(saved, scale) : (label ?? outwards);
    blocks.push({ ...sizeOf(lines), lines, owner: points, wish, put: (at) => (arrow.route.label = arrow.block = at) });
  });
  states.forEach((state, i) => {
    const { name, invariant, comment, labelsAt } = locations[i];
    const isNameOutside = name !== "" && state.lines.length === 0;
    const lines = [...linesOf("invariant", invariant), ...commentLines(comment)];
    if (isNameOutside) lines.unshift({ kind: "name", text: shortened(name, 32) });
    if (lines.length === 0) return;
    const saved = centreOfLabels(locationTexts({ name: isNameOutside ? name : "", invariant }), labelsAt);
    const wish = saved ? scaled(saved, scale) : along(state, Math.PI / 2, state.r + LINE_HEIGHT);
    blocks.push({ ...sizeOf(lines), lines, owner: state, wish, put: (at) => (state.tag = at) });
  });

  const badges = states.flatMap((state) => (state.kind === "normal" ? [] : [{ ...badgeOf(state), r: BADGE_RADIUS }]));
  const obstacles = {
    circles: [...states, ...badges],
    lines: [...routes.map(({ points }) => points), ...states.flatMap(entryPointsOf)],
    boxes: [] as Box[],
  };
  const { places, clashes } = placeBlocks(blocks, obstacles);
  blocks.forEach(({ lines, put }, i) => put({ ...places[i], lines }));
  return { states, arrows, margin: TOKEN_HEIGHT, clashes, obstacles: { ...obstacles, boxes: places } };
}

export const entryPointsOf = ({ entry, r, ...centre }: Point & { r: number; entry?: number }): Point[][] =>
  entry === undefined ? [] : [[1, 0.75, 0.5, 0.25, 0.03].map((part) => along(centre, entry, r + part * ENTRY_LENGTH))];

/** The least at which the locations have room for arrows between them, and the texts cover nothing. */
export function scaleFor(template: Template): number {
  const [positions, circles] = [positionsOf(template), circlesOf(template)];
  const { width, height } = boxAround(positions);
  let least = Math.max(1, Math.min(USUAL_SCALE, ROOM.width / width, ROOM.height / height));
  for (const [i, a] of positions.entries()) {
    for (const [k, b] of positions.slice(0, i).entries()) {
      const [needed, wanted] = [GAP.least, GAP.wanted].map(
        (gap) => (circles[i].r + circles[k].r + gap) / distance(a, b),
      );
      if (needed <= MAX_SCALE) least = Math.max(least, needed, Math.min(wanted, USUAL_SCALE));
    }
  }
  if (template.edges.length > MAX_EDGES_TRIED) return least;
  const scales = [1, 1.12, 1.25, 1.4, 1.6, 1.8, 2].map((factor) => factor * least);
  return cheapest(scales, (scale) => automatonScene(template, scale).clashes)!;
}

export const boxOfEdge = ({ route, block }: SceneEdge): Box =>
  block ?? boxAround([route.points[route.points.length >> 1]], 12);
