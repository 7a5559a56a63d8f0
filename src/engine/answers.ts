// What the engine tells the page about a drawing. It is plain data, and states are their indices in the document.
import type { Diagram } from "../bdd/diagram.ts";
import type { Place } from "../formats/graph/document.ts";
import type { Encoding } from "../formats/graph/encoding.ts";
import type { Diagnostic } from "../logic/diagnostic.ts";
import type { Formula } from "../logic/formula.ts";
import type { Glyphs } from "../logic/print.ts";
import type { Verdict } from "./report.ts";

export type { Diagram, DiagramNode } from "../bdd/diagram.ts";

/** If its place is a formula, the span is within that formula. */
export interface GraphDiagnostic extends Diagnostic {
  place?: Place;
}

export interface Answer {
  verdict: Verdict;
  /** Why it is `unknown`, or why it holds only vacuously. */
  reason?: string;
  /** The satisfying states; missing if the verdict is `unknown`. */
  states?: number[];
  /** The fair initial states that do not satisfy the formula. */
  failing: number[];
  trace?: AnswerTrace;
}

export interface AnswerTrace {
  states: number[];
  loop: number | null;
  /** For each step, the subformulas that hold or fail there and matter. */
  claims: { subformula: number; holds: boolean }[][];
  /** Whether the path shows a temporal operator, and whether it alone proves the verdict. */
  temporal: boolean;
  complete: boolean;
}

export interface ExplainedAnswer extends Answer {
  /** Missing if it has an error. */
  formula?: Formula;
  /** How many states satisfy each subformula. Subformulas are numbered in preorder, from 0 for the whole. */
  counts?: number[];
}

export interface Loaded {
  encoding: Encoding;
  /** False if a fairness constraint has an error or cannot be checked. */
  fairnessKnown: boolean;
  warnings: GraphDiagnostic[];
}

export type ModelSet = "initial" | "reachable" | "fair" | "relation";

/** A set that the user can look at. */
export type Subject = { set: ModelSet } | { formula: string; subformula: number };

/** How BDDs are to be drawn. */
export interface DrawingOptions {
  order: readonly string[];
  dontCares: boolean;
}

export interface ViewRequest extends DrawingOptions {
  subject: Subject;
  /** An iterate of one of the subject's fixpoints, in place of the subject itself. */
  iterate?: { fixpoint: number; step: number };
  unfolded: readonly number[];
  /** Leaves out the fixpoints, which take as long again as the check to record. */
  quick?: boolean;
}

/** What a level of a BDD tests: a bit of the encoding, now or after the step. */
export interface Level {
  bit: number;
  primed: boolean;
}

export interface View {
  /** Whether the set is the transition relation, whose BDD reads the primed variables too. */
  isRelation: boolean;
  /** For the transition relation, none. */
  states: number[];
  /** The states of the iterate before the one asked for. */
  previous?: number[];
  diagram: Diagram;
  levels: Level[];
  fixpoints?: FixpointOutline[];
}

/** A piece of an equation: text, or the unknown. The page gives the unknown the number of the step. */
export type EquationPart = Glyphs | { role: "unknown"; text: string };

export interface FixpointOutline {
  title: string;
  kind: "least" | "greatest";
  /** Z, or Y for a fixpoint within a round of Z. */
  unknown: string;
  body: EquationPart[];
  /** Whether the subject is the complement of the result. */
  complemented: boolean;
  /** The number of the last iterate, which equals the one before it. */
  last: number;
}

export interface OverviewRequest extends DrawingOptions {
  formula: string;
  subformulas: readonly number[];
}

export interface Overview {
  levels: Level[];
  diagrams: Diagram[];
}

export interface Progress {
  stage: string;
  nodes: number;
}
