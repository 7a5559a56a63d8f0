// What the writers share: colours for white paper, and where a figure's parts lie.
import type { Figure, FigureEdge, FigureNode, FigurePoint, Tone } from "./figure.ts";

export type Colour = Tone | "ink";

export const COLOURS: Record<Colour, string> = {
  ink: "#1a202c",
  lit: "#0c7d6b",
  fails: "#bb2436",
  trace: "#c2500a",
  accent: "#2457d6",
  faint: "#9aa3b2",
};

export const LINE_HEIGHT = 18;
export const SIGN_RADIUS = 10;
const ENTRY_LENGTH = 34;
const MARGIN = 8;

export const isStressed = (tone?: Tone): boolean => tone !== undefined && tone !== "faint";

export const rounded = (value: number, digits = 1): number => Number(value.toFixed(digits)) + 0;

/** The point that lies `beyond` the rim, in a direction from the centre. */
function offRim({ x, y, width, height }: FigureNode, angle: number, beyond: number): FigurePoint {
  return { x: x + Math.cos(angle) * (width / 2 + beyond), y: y + Math.sin(angle) * (height / 2 + beyond) };
}

export function entryOf(node: FigureNode): FigurePoint[] {
  return node.entry === undefined ? [] : [ENTRY_LENGTH, 1].map((beyond) => offRim(node, node.entry!, beyond));
}

export interface Sign extends FigurePoint {
  kind: NonNullable<FigureNode["sign"]> | "more";
  colour: Colour;
}

export function signsOf(node: FigureNode): Sign[] {
  const { sign, leadsOut, signAngle = -Math.PI / 4 } = node;
  const colour = sign === "holds" ? "lit" : sign === "fails" ? "fails" : "ink";
  const signs: Sign[] = sign ? [{ ...offRim(node, signAngle, 5), kind: sign, colour }] : [];
  if (leadsOut) signs.push({ ...offRim(node, signAngle + Math.PI / 2, 5), kind: "more", colour: "ink" });
  return signs;
}

/**
 * Stressed edges come last, and so lie on top. One without an arrow runs backwards: edges that share their last stretch
 * then have their dashes in the same places, and do not fill each other's gaps.
 */
export function strokesOf({ edges }: Figure): FigureEdge[] {
  return edges
    .filter(({ points }) => points.length > 1)
    .map((edge) => (edge.hasArrow ? edge : { ...edge, points: edge.points.toReversed() }))
    .sort((a, b) => Number(isStressed(a.tone)) - Number(isStressed(b.tone)));
}

export function middleOf({ points }: FigureEdge): FigurePoint {
  const [a, b] = [Math.floor, Math.ceil].map((round) => points[round((points.length - 1) / 2)]);
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

export function labelLines({ x, y, text }: NonNullable<FigureEdge["label"]>): (FigurePoint & { text: string })[] {
  return text.split("\n").map((line, i, all) => ({ x, y: y + (i - (all.length - 1) / 2) * LINE_HEIGHT, text: line }));
}

/** Without the font, so on the generous side. */
const roughWidth = (text: string): number => [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 16 : 9), 0);

export function frameOf({ nodes, edges }: Figure): { left: number; top: number; width: number; height: number } {
  let [left, top, right, bottom] = nodes.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  function cover({ x, y }: FigurePoint, width = 0, height = width): void {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  for (const node of nodes) {
    cover(node, Math.max(node.width, ...(node.shape === "text" ? node.lines.map(roughWidth) : [])), node.height);
    for (const point of entryOf(node)) cover(point);
    for (const sign of signsOf(node)) cover(sign, 2 * SIGN_RADIUS);
  }
  for (const { points, label } of edges) {
    for (const point of points) cover(point);
    if (label) for (const line of labelLines(label)) cover(line, roughWidth(line.text), LINE_HEIGHT);
  }
  const [width, height] = [right - left, bottom - top].map((length) => Math.ceil(length) + 2 * MARGIN);
  return { left: Math.floor(left) - MARGIN, top: Math.floor(top) - MARGIN, width, height };
}

/** XML allows no control character or half of a pair, and Graphviz writes XML. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

export const xmlText = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (sign) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[sign]};`);
