// How much room UPPAAL gives a text. A document has the top left corner of each text; we draw them as one block.
import { EDGE_TEXTS, type TimedEdge, type TimedLocation } from "../../formats/timed/document.ts";
import { boxAround, type Point } from "../graph-editor/geometry.ts";

export interface Size {
  width: number;
  height: number;
}

/** Those that are not blank, from the top. */
export type Texts = (readonly [kind: string, text: string])[];

export type Corners = Readonly<Partial<Record<string, Point>>>;

const [LETTER, LINE] = [7.5, 17];

const written = (texts: Texts): Texts => texts.filter(([, text]) => text.trim() !== "");

export const edgeTexts = (edge: TimedEdge): Texts => written(EDGE_TEXTS.map((kind) => [kind, edge[kind]]));

export const locationTexts = ({ name, invariant }: Pick<TimedLocation, "name" | "invariant">): Texts =>
  written(Object.entries({ name, invariant }));

export function sizeInUppaal(texts: Texts): Size {
  const lines = texts.flatMap(([, text]) => text.split("\n"));
  return { width: LETTER * lines.reduce((most, { length }) => Math.max(most, length), 0), height: LINE * lines.length };
}

export function centreOfLabels(texts: Texts, corners: Corners = {}): Point | undefined {
  const points = texts.flatMap((text) => {
    const [at, { width, height }] = [corners[text[0]], sizeInUppaal([text])];
    return at ? [at, { x: at.x + width, y: at.y + height }] : [];
  });
  return points.length > 0 ? boxAround(points) : undefined;
}

export function stackedAround({ x, y }: Point, texts: Texts): Corners {
  const { width, height } = sizeInUppaal(texts);
  const top = (i: number) => y - height / 2 + sizeInUppaal(texts.slice(0, i)).height;
  return Object.fromEntries(texts.map(([kind], i) => [kind, { x: Math.round(x - width / 2), y: Math.round(top(i)) }]));
}
