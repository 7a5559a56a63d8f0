// What the page gets of a run of the solver: the outline of all of it, and some of its steps in full.
import type { Question } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import type { Assignment, Cut, NumberedClause } from "./implication-graph.ts";

export interface Resolution {
  /** The literal of the trail. */
  pivot: Literal;
  antecedent: NumberedClause;
  resolvent: Literal[];
}

export interface Analysis {
  /** In the solver's order. */
  pivots: Literal[];
  /** By their pivots' places. Of very many, only those near the recorded steps are here. */
  resolutions: (Resolution | undefined)[];
  /** What the last resolvent loses, as it is false at level 0. */
  settled: Literal[];
  firstUip: Cut;
  lastUip: Cut;
  decision: Cut;
  /** The solver's own clause. It is the first UIP's, unless minimisation has shortened that. */
  learned: Cut;
}

/** A stretch of the search in which the trail only grows. A backjump or a restart is its last step. */
export interface Descent {
  /** At its longest. */
  trail: Assignment[];
  conflict?: NumberedClause;
  analysis?: Analysis;
  /** As much as a picture can hold: all, what led to the conflict, what was resolved on with its causes, or nothing. */
  drawn: { extent: "all" | "cone" | "resolved" | "none"; trail: Assignment[] };
}

export type Event =
  | { kind: "start" | "conflict" | "uip" | "minimise" | "unwatched" }
  | { kind: "decide"; isGiven: boolean; skipped: Literal[] }
  | { kind: "imply"; isAsserted: boolean }
  | { kind: "resolve"; index: number }
  | { kind: "backjump"; learned: NumberedClause; bumped: number[] }
  | { kind: "restart" }
  | { kind: "answer"; isSatisfiable: boolean };

export interface ClauseRow {
  clause: NumberedClause;
  state: "satisfied" | "unit" | "conflicting" | "open" | "tautology";
  /** Two, or none for a clause that the solver does not store. */
  watches: Literal[];
}

export interface Counts {
  decisions: number;
  conflicts: number;
  restarts: number;
  clauses: number;
}

export interface Frame {
  event: Event;
  descent: Descent;
  /** How much of the descent's trail is assigned. */
  size: number;
  counts: Counts;
  /** All the clauses; or of very many, those that were used or learned last. */
  rows: ClauseRow[];
  /** All the variables; or of very many, the most active. */
  activities: { variable: number; activity: number }[];
  /** Whether the next step is a decision. */
  mayDecide: boolean;
}

export interface Recording {
  question: Question;
  names: string[];
  /** How many of the variables and of the clauses are the input's. */
  originals: number;
  given: number;
  /** The steps are counted from 0. The frames are those from `first` on. */
  last: number;
  first: number;
  frames: Frame[];
  conflicts: { step: number; level: number }[];
  /** Up to the last frame. */
  decisions: { step: number; literal: Literal }[];
}
