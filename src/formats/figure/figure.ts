// A picture as the exports take it: nodes and edges that have their places, in pixels, with y downwards.
import type { GraphDocument } from "../graph/document.ts";

export interface FigurePoint {
  x: number;
  y: number;
}

/** The page's colours, by what they mean: true, false, the trace, what is selected, and what matters less. */
export type Tone = "lit" | "fails" | "trace" | "accent" | "faint";

/** By its centre. */
export interface FigureNode extends FigurePoint {
  shape: "circle" | "pill" | "square" | "text";
  width: number;
  height: number;
  /** Any text. The first is bold if the node is `named`. */
  lines: string[];
  named?: boolean;
  /** Set in italics, as a variable is. */
  isVariable?: boolean;
  /** "lit" fills it; the others colour its rim. */
  tone?: Tone;
  /** A small mark on its rim. */
  sign?: "holds" | "fails" | "plus" | "minus";
  /** For an initial state: the direction, in radians, from which an arrow enters it. */
  entry?: number;
  /** The direction of the sign from the centre. */
  signAngle?: number;
  /** Whether it has successors that are not drawn. */
  leadsOut?: boolean;
  /** For a text that stands beside a node: that node's index. */
  tagOf?: number;
  /** Its index in the figure's `model`. */
  state?: number;
}

export interface FigureEdge {
  /** Indices of nodes. */
  from: number;
  to: number;
  /** Along the curve, from rim to rim. */
  points: FigurePoint[];
  hasArrow: boolean;
  dashed?: boolean;
  /** A mere line that joins no nodes, such as a cut. DOT leaves it out. */
  isStroke?: boolean;
  /** A BDD's complement mark. */
  dotted?: boolean;
  tone?: Tone;
  /** By its centre. It may have several lines. */
  label?: FigurePoint & { text: string };
  /** Its index in the figure's `model`. */
  transition?: number;
}

export interface Figure {
  /** In a diagram, the nodes of one height form a row. A chart's edges are mere lines, so it has no DOT. */
  kind: "graph" | "diagram" | "chart";
  nodes: FigureNode[];
  edges: FigureEdge[];
  /** What a graph is a picture of. DOT holds all of it, even what is not drawn. */
  model?: GraphDocument;
  /** Tells the user what the picture leaves out. */
  note?: string;
}
