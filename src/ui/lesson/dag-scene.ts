// A labelled tree or DAG with its places on the screen, and as a figure for export.
import type { Figure, FigureNode, FigurePoint, Tone } from "../../formats/figure/figure.ts";
import type { Box } from "../graph-editor/geometry.ts";
import { layered, type Place } from "./layered-layout.ts";
import { mathRuns } from "./math-runs.ts";

export type NodeId = number | string;

export interface DagNode {
  id: NodeId;
  /** Set as mathematics, with subscripts as in A₁. It may have several lines. */
  text: string;
  /** A pill, unless it is given. */
  shape?: "pill" | "square" | "text";
  /** The earliest layer that it may lie in, from 0. */
  layer?: number;
  /** The fields from here on do not move anything. A hidden node keeps its room, and hides its edges. */
  hidden?: boolean;
  tone?: Tone;
  /** How many of its lines are shown yet. The others keep their room. */
  shownLines?: number;
  /** A few characters beside it. */
  tag?: string;
}

export interface DagEdge {
  from: NodeId;
  to: NodeId;
  label?: string;
  /** The fields from here on do not move anything. */
  hidden?: boolean;
  tone?: Tone;
  dashed?: boolean;
  /** It is laid out from `from` to `to`, and points the other way. So a graph with cycles can be drawn. */
  backwards?: boolean;
}

export interface DagGraph {
  nodes: readonly DagNode[];
  edges: readonly DagEdge[];
  /** Where the edges lead. Down, unless it is given. */
  direction?: "down" | "up" | "right";
  arrows?: boolean;
  /** The longest tag that any step has. Room is left for it beside each node. */
  longestTag?: string;
}

export interface DagScene {
  /** By their centres. */
  boxes: Map<NodeId, Box>;
  /** For each edge, from rim to rim, and the place of its label. */
  lines: { points: FigurePoint[]; label: FigurePoint }[];
  bounds: Box;
}

export const LINE_HEIGHT = 22;
const SAMPLES = 12;

/** It is estimated, so that nothing moves when a font arrives. */
function widthOf(text: string): number {
  const letter = (sign: string) =>
    /[ ,.()'|fijlt]/.test(sign)
      ? 5.5
      : /[a-ln-vx-z\d]/.test(sign)
        ? 9.5
        : sign > "\u2e7f" || /[↔→←MWmw@]/.test(sign)
          ? 18
          : 13;
  const run = ({ role, text }: { role: string; text: string }) =>
    role === "index" ? 6.8 * text.length : [...text].reduce((sum, sign) => sum + letter(sign), 0);
  return Math.max(...text.split("\n").map((line) => mathRuns(line).reduce((sum, part) => sum + run(part), 0)));
}

export const labelWidthOf = (text: string): number => 0.85 * widthOf(text);

/** All that the places depend on. */
export const structureOf = ({ nodes, edges, direction, longestTag }: DagGraph): string =>
  JSON.stringify({
    nodes: nodes.map(({ id, text, shape, layer }) => ({ id, text, shape, layer })),
    edges: edges.map(({ from, to, label }) => ({ from, to, label })),
    direction,
    longestTag,
  });

export function sceneOf({ nodes, edges, direction = "down", longestTag = "" }: DagGraph): DagScene {
  const tagRoom = Math.max(0, labelWidthOf(longestTag) - 4);
  const isSideways = direction === "right";
  const sizes = nodes.map(({ text, shape }) => {
    const height = 10 + LINE_HEIGHT * text.split("\n").length;
    return { width: Math.max(shape === "text" ? 0 : 32, widthOf(text) + (shape === "text" ? 6 : 16)), height };
  });
  const indices = new Map(nodes.map(({ id }, i) => [id, i]));
  const links = edges.map(({ from, to }) => ({ from: indices.get(from)!, to: indices.get(to)! }));
  const labelWidths = edges.map(({ label }) => (label ? labelWidthOf(label) : 0));
  const breadths = sizes.map(({ width, height }) => (isSideways ? height + 6 : width + tagRoom));
  if (!isSideways) links.forEach(({ to }, i) => (breadths[to] = Math.max(breadths[to], 1.6 * labelWidths[i])));
  const { places, routes } = layered({
    nodes: nodes.map(({ layer }, i) => ({ breadth: breadths[i], layer })),
    edges: links,
  });

  // A layer is as thick as its thickest node. The gap after it has room for labels, and grows where edges run flat.
  const count = places.reduce((most, { layer }) => Math.max(most, layer + 1), 0);
  const [thick, gaps] = [0, isSideways ? 44 : 24].map((least) => new Array<number>(count).fill(least));
  places.forEach(({ layer }, i) => (thick[layer] = Math.max(thick[layer], sizes[i][isSideways ? "width" : "height"])));
  const paths = links.map(({ from, to }, i) => [places[from], ...routes[i], places[to]]);
  paths.forEach((path, i) =>
    path.slice(1).forEach(({ layer, along }, k) => {
      const forLabel = k === 0 && labelWidths[i] > 0 ? (isSideways ? labelWidths[i] + 44 : 44) : 0;
      gaps[layer - 1] = Math.max(gaps[layer - 1], forLabel, Math.min(90, Math.abs(along - path[k].along) / 5));
    }),
  );
  let end = 0;
  const middles = thick.map((extent, layer) => (end += extent + gaps[layer]) - gaps[layer] - extent / 2);
  const at = (along: number, across: number): FigurePoint =>
    isSideways ? { x: across, y: along } : { x: along, y: direction === "up" ? -across : across };
  const boxes = places.map(({ layer, along }, i): Box => ({ ...at(along, middles[layer]), ...sizes[i] }));

  // An edge crosses a layer straight, at its own place there, and bends only in the gaps. So it meets no other node.
  function across(a: Place, b: Place, pulls: [number, number]): FigurePoint[] {
    const [start, stop] = [middles[a.layer] + thick[a.layer] / 2, middles[b.layer] - thick[b.layer] / 2];
    const controls = [start, start + (stop - start) * pulls[0], stop - (stop - start) * pulls[1], stop];
    return Array.from({ length: SAMPLES + 1 }, (_, i) => {
      const t = i / SAMPLES;
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      const offset = weights.reduce((sum, weight, k) => sum + weight * controls[k], 0);
      return at(a.along + (b.along - a.along) * (weights[2] + weights[3]), offset);
    });
  }
  /** Edges leave a node a little apart, each on the side to which it leads. */
  function port(node: number, towards: Place, side: 1 | -1, twin: number): { place: Place; rim: FigurePoint } {
    const { layer, along } = places[node];
    const { width, height } = sizes[node];
    const shift = Math.max(-9, Math.min(9, (towards.along - along) / 6 + twin));
    const inset =
      (nodes[node].shape ?? "pill") === "pill" && (isSideways || width < 46) ? 16 - Math.sqrt(256 - shift ** 2) : 0;
    const rim = at(along + shift, middles[layer] + side * ((isSideways ? width : height) / 2 - inset));
    return { place: { layer, along: along + shift }, rim };
  }
  const lines = paths.map((path, i) => {
    const { from, to } = links[i];
    const isTwin = (other?: { from: number; to: number }) => other?.from === from && other.to === to;
    const twin = 6 * (Number(isTwin(links[i - 1])) - Number(isTwin(links[i + 1])));
    const [first, last] = [port(from, path[1], 1, twin), port(to, path.at(-2)!, -1, twin)];
    const stops = [first.place, ...path.slice(1, -1), last.place];
    const stretches = stops
      .slice(1)
      .map((stop, k) => across(stops[k], stop, [k === 0 ? 0.15 : 0.5, k === stops.length - 2 ? 0.25 : 0.5]));
    return { points: [first.rim, ...stretches.flat(), last.rim], label: stretches[0][SAMPLES / 2] };
  });

  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of [...boxes, ...lines.flatMap(({ points }) => points)] as Box[]) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  if (boxes.length === 0) left = top = right = bottom = 0;
  return {
    boxes: new Map(nodes.map(({ id }, i) => [id, boxes[i]])),
    lines,
    bounds: {
      x: (left + right + tagRoom) / 2,
      y: (top + bottom) / 2,
      width: right - left + 36 + tagRoom,
      height: bottom - top + 16,
    },
  };
}

function cropped(node: DagNode & Box): DagNode & Box {
  const lines = node.text.split("\n");
  const kept = lines.slice(0, node.shownLines);
  const lost = LINE_HEIGHT * (lines.length - kept.length);
  return { ...node, text: kept.join("\n"), y: node.y - lost / 2, height: node.height - lost };
}

/** What is shown, each with its place. */
export function shownOf(
  { nodes, edges }: DagGraph,
  { boxes, lines }: DagScene,
): { nodes: (DagNode & Box)[]; edges: (DagEdge & { index: number; line: DagScene["lines"][number] })[] } {
  const shown = nodes.filter(({ hidden }) => !hidden).map((node) => cropped({ ...node, ...boxes.get(node.id)! }));
  const ids = new Set(shown.map(({ id }) => id));
  return {
    nodes: shown,
    edges: edges
      .map((edge, index) => ({ ...edge, index, line: lines[index] }))
      .map((edge) =>
        edge.backwards
          ? { ...edge, from: edge.to, to: edge.from, line: { ...edge.line, points: edge.line.points.toReversed() } }
          : edge,
      )
      .filter(({ from, to, hidden }) => !hidden && ids.has(from) && ids.has(to)),
  };
}

export function figureOf(graph: DagGraph, scene: DagScene): Figure {
  const { nodes, edges } = shownOf(graph, scene);
  const indices = new Map(nodes.map(({ id }, i) => [id, i]));
  const tags = nodes.flatMap(({ tag, x, y, width, height }, tagOf): FigureNode[] => {
    const box = { width: 9 * (tag?.length ?? 0), height: 14 };
    return tag
      ? [{ shape: "text", x: x + (width + box.width) / 2, y: y - height / 2, ...box, lines: [tag], tagOf }]
      : [];
  });
  return {
    kind: graph.direction === "right" ? "graph" : "diagram",
    nodes: [
      ...nodes.map(({ x, y, width, height, text, shape = "pill", tone }): FigureNode => ({
        x,
        y,
        width,
        height,
        shape: shape === "pill" && width === height ? "circle" : shape,
        lines: text.split("\n"),
        tone,
      })),
      ...tags,
    ],
    edges: edges.map(({ from, to, line, label, dashed, tone }) => ({
      from: indices.get(from)!,
      to: indices.get(to)!,
      points: line.points,
      hasArrow: graph.arrows ?? false,
      dashed,
      tone,
      label: label ? { x: line.label.x + 12, y: line.label.y - 8, text: label } : undefined,
    })),
  };
}
