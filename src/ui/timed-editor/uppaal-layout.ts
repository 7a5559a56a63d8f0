// UPPAAL draws only what a file says: straight edges, and texts where they are put. So a file for it gets nails for the
// loops and bends that we choose by ourselves, and a place for each text that has none. What has a place keeps it.
import type { Template, TimedDocument } from "../../formats/timed/document.ts";
import { along, angleTo, between, type Box, type Circle, type Point } from "../graph-editor/geometry.ts";
import { rounded } from "./edits.ts";
import { placeBlocks, type Wanted } from "./label-places.ts";
import { courseThrough, loopNails } from "./nails.ts";
import { automatonScene, positionsOf, scaled, scaleFor, type SceneEdge } from "./scene.ts";
import {
  centreOfLabels,
  type Corners,
  edgeTexts,
  locationTexts,
  sizeInUppaal,
  stackedAround,
  type Texts,
} from "./uppaal-text.ts";

const RADIUS = 12;
const LOOP_REACH = 48;

function nailsFor({ from, route: { angle, bend, points } }: SceneEdge, scale: number): Point[] | undefined {
  if (angle !== undefined) return loopNails(scaled(from, 1 / scale), angle, LOOP_REACH).map(rounded);
  return bend === 0 ? undefined : [rounded(scaled(points[points.length >> 1], 1 / scale))];
}

function laidOut(template: Template): Template {
  const scale = scaleFor(template);
  const scene = automatonScene(template, scale);
  const circles = positionsOf(template).map((point): Circle => ({ ...rounded(point), r: RADIUS }));
  const nails = template.edges.map((edge, i) => (edge.nails?.length ? edge.nails : nailsFor(scene.arrows[i], scale)));
  const lines = scene.arrows.map(({ from, to }, i) => {
    const [a, b] = [circles[from.index], circles[to.index]];
    return courseThrough(a, b, nails[i] ?? [between(a, b, 0.5)], true);
  });

  const [wanted, boxes]: [(Wanted & { texts: Texts; of: object })[], Box[]] = [[], []];
  function want(of: { labelsAt?: Corners }, texts: Texts, owner: Wanted["owner"], wish: Point): void {
    if (texts.some(([kind]) => !of.labelsAt?.[kind])) wanted.push({ ...sizeInUppaal(texts), texts, of, owner, wish });
    else boxes.push(...texts.map((text) => ({ ...centreOfLabels([text], of.labelsAt)!, ...sizeInUppaal([text]) })));
  }
  template.edges.forEach((edge, i) =>
    want(edge, edgeTexts(edge), lines[i], scaled(scene.arrows[i].block ?? scene.arrows[i].from, 1 / scale)),
  );
  template.locations.forEach((location, i) => {
    const { tag, ...centre } = scene.states[i];
    const angle = tag ? angleTo(centre, tag) : -Math.PI / 2;
    want(location, locationTexts(location), circles[i], along(circles[i], angle, 3 * RADIUS));
  });
  const { places } = placeBlocks(wanted, { circles, lines, boxes });
  const corners = new Map(wanted.map(({ of, texts }, i) => [of, stackedAround(places[i], texts)]));
  const labelled = <T extends { labelsAt?: Corners }>(part: T): T =>
    corners.has(part) ? { ...part, labelsAt: { ...part.labelsAt, ...corners.get(part) } } : part;
  return {
    ...template,
    locations: template.locations.map((location, i) => ({ ...labelled(location), ...rounded(circles[i]) })),
    edges: template.edges.map((edge, i) => ({ ...labelled(edge), nails: nails[i] })),
  };
}

export const laidOutForUppaal = (document: TimedDocument): TimedDocument => ({
  ...document,
  templates: document.templates.map(laidOut),
});
