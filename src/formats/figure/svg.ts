// A figure as an SVG file that needs nothing else: no style sheet, no markers, and the reader's own fonts.
import type { Figure, FigureEdge, FigureNode, FigurePoint } from "./figure.ts";
import {
  COLOURS,
  entryOf,
  frameOf,
  isStressed,
  labelLines,
  LINE_HEIGHT,
  middleOf,
  rounded,
  SIGN_RADIUS,
  signsOf,
  strokesOf,
  xmlText,
} from "./look.ts";

const SANS = "Inter, Helvetica, Arial, sans-serif";
const SERIF = "'Times New Roman', Times, serif";
const HEAD = 13;
const SIGNS = {
  holds: "M-5,0.5L-1.5,4L5,-3.5",
  fails: "M-4,-4L4,4M4,-4L-4,4",
  plus: "M-5,0H5M0,-5V5",
  minus: "M-5,0H5",
  more: "M-5,0h0.1M0,0h0.1M5,0h0.1",
};

type Attributes = Record<string, string | number | false | undefined>;

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : value}"`);
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

const listed = (points: FigurePoint[]): string => points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(" ");

/** Centred by its baseline, as not every program knows `dominant-baseline`. */
const text = ({ x, y }: FigurePoint, content: string, look: Attributes): string =>
  tag("text", { x, y: y + 5.5, ...look }, xmlText(content));

function line({
  points,
  hasArrow,
  dashed,
  tone,
}: Pick<FigureEdge, "points" | "hasArrow" | "dashed" | "tone">): string[] {
  const colour = COLOURS[tone ?? "ink"];
  const look = {
    fill: "none",
    stroke: colour,
    "stroke-width": isStressed(tone) ? 3.5 : 1.6,
    "stroke-dasharray": dashed && "6 5",
  };
  if (!hasArrow) return [tag("polyline", { points: listed(points), ...look })];
  const tip = points.at(-1)!;
  const shaft = points.filter(({ x, y }) => Math.hypot(x - tip.x, y - tip.y) > HEAD);
  const before = shaft.at(-1) ?? points[0];
  const back = (turn: number, length: number): FigurePoint => {
    const angle = Math.atan2(before.y - tip.y, before.x - tip.x) + turn;
    return { x: tip.x + Math.cos(angle) * length, y: tip.y + Math.sin(angle) * length };
  };
  const size = isStressed(tone) ? HEAD + 3 : HEAD;
  return [
    tag("polyline", { points: listed([...shaft, back(0, HEAD - 3)]), ...look }),
    tag("polygon", { points: listed([tip, back(0.4, size), back(-0.4, size)]), fill: colour }),
  ];
}

function edge(edge: FigureEdge): string[] {
  const { x, y } = middleOf(edge);
  return [
    ...line(edge),
    ...(edge.dotted ? [tag("circle", { cx: x, cy: y, r: 4.5, fill: COLOURS[edge.tone ?? "ink"] })] : []),
  ];
}

function node(node: FigureNode): string[] {
  const { x, y, width, height, shape, lines, tone } = node;
  const colour = COLOURS[tone ?? "ink"];
  const look = {
    fill: tone === "lit" ? colour : "#ffffff",
    stroke: colour,
    "stroke-width": isStressed(tone) ? 3.5 : 1.6,
  };
  const outline =
    shape === "circle"
      ? tag("circle", { cx: x, cy: y, r: width / 2, ...look })
      : tag("rect", {
          x: x - width / 2,
          y: y - height / 2,
          width,
          height,
          rx: shape === "pill" ? height / 2 : 3,
          ...look,
        });
  const ink = shape === "text" || tone === "faint" ? colour : tone === "lit" ? "#ffffff" : COLOURS.ink;
  return [
    ...(node.entry === undefined ? [] : line({ points: entryOf(node), hasArrow: true })),
    ...(shape === "text" ? [] : [outline]),
    ...lines.map((content, i) =>
      text({ x, y: y + (i - (lines.length - 1) / 2) * LINE_HEIGHT }, content, {
        fill: ink,
        "font-weight": node.named && i === 0 && "bold",
        ...(node.isVariable && { "font-family": SERIF, "font-style": "italic", "font-size": 18 }),
      }),
    ),
    ...signsOf(node).map((sign) =>
      tag(
        "g",
        { transform: `translate(${listed([sign])})`, fill: "#ffffff", stroke: COLOURS[sign.colour] },
        tag("circle", { r: SIGN_RADIUS, "stroke-width": 1.5 }) +
          tag("path", { d: SIGNS[sign.kind], fill: "none", "stroke-width": 2.2, "stroke-linecap": "round" }),
      ),
    ),
  ];
}

export function writeSvg(figure: Figure, title: string): string {
  const { left, top, width, height } = frameOf(figure);
  const parts = [
    tag("title", {}, xmlText(title)),
    tag("rect", { x: left, y: top, width, height, fill: "#ffffff" }),
    ...strokesOf(figure).flatMap(edge),
    ...figure.edges.flatMap(({ label }) =>
      label ? labelLines(label).map((line) => text(line, line.text, { fill: COLOURS.ink, "font-size": 15 })) : [],
    ),
    ...figure.nodes.flatMap(node),
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `${left} ${top} ${width} ${height}` };
  const font = { "font-family": SANS, "font-size": 16, "text-anchor": "middle" };
  return `${tag("svg", { ...root, ...font }, `\n${parts.map((part) => `  ${part}\n`).join("")}`)}\n`;
}
