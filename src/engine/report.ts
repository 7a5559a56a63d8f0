// The public shape of an answer: what `check` returns and `kripke check --json` prints.

export interface CheckOptions {
  /** Loaded in place of the document's own formulas. */
  formulas?: readonly string[];
  /** For SMV: "cmu" reads the older language of CMU SMV. */
  dialect?: "nusmv" | "cmu";
  /** Also count the reachable states. */
  reachable?: boolean;
  /** Also measure the diameter and the recurrence diameter. */
  diameters?: boolean;
  /** A formula that the named engine cannot handle is `unknown`. */
  engine?: "auto" | "bdd" | "bmc" | "induction" | "ic3" | "zones";
  /** For BMC, k-induction and IC3: the most steps, depth of induction, or frames. 30 by default, and for IC3 no limit. */
  bound?: number;
  /** For BMC of a timed model: the variants of its encoding, each on unless it is false. */
  mergeDelays?: boolean;
  parallel?: boolean;
  symmetry?: boolean;
  /** Likewise: whether a loop restores every clock, or may leave idle those that have passed all their constants. */
  loops?: "exact" | "idle";
  /** In seconds. Formulas that are not answered by then are `unknown`. */
  timeout?: number;
  /** Also look for parts of formulas that do not matter, and give hints for common slips as diagnostics. */
  vacuity?: boolean;
}

export type Verdict = "holds" | "fails" | "unknown";

export interface Report {
  /** The exact number of reachable states, in decimal, if it was asked for. */
  reachable?: string;
  /** If they were asked for: of both kinds, from the initial states and from anywhere. Fewer if time ran out. */
  diameters?: ReportDiameter[];
  /** In the order of the formulas. Empty if there is an error among the diagnostics. */
  results: Result[];
  diagnostics: ReportDiagnostic[];
}

export interface Result {
  formula: string;
  logic: "ctl" | "ltl" | "ctl*" | "invariant" | "compute" | "psl" | "timed";
  /** The module instance that the formula belongs to: "" in a drawing. */
  instance: string;
  /** An SMV property's NAME. */
  name?: string;
  /** Missing only where there is a `value`. */
  verdict?: Verdict;
  /** The answer to a COMPUTE: a number of steps, "infinity" or "undefined". */
  value?: string;
  /** Why the verdict is `unknown`, or `holds` only vacuously, or `fails` for a timed query with no run to show. */
  reason?: string;
  /** In a drawing: the names of all the states that satisfy the formula. */
  states?: string[];
  /** The names of the fair initial states that do not. */
  failing?: string[];
  /** A counterexample for every failure, and a witness where one path shows why the formula holds. */
  trace?: ReportTrace;
  /** For "holds" by k-induction or IC3: the k or the number of frames, and the clauses of IC3's inductive invariant. */
  proof?: { engine: "induction" | "ic3"; depth: number; invariant?: string[] };
  /** For "unknown" by k-induction: a path on which the step fails. It may be unreachable, and is no counterexample. */
  stepCase?: ReportTrace;
  /** For a timed model: the engine that answered. */
  engine?: "zones" | "bmc";
  /** If it was asked for. */
  vacuity?: ReportVacuity;
}

export interface ReportDiameter {
  /** The most steps on a shortest path, or on a path that repeats no state. */
  kind: "diameter" | "recurrence";
  from: "initial" | "anywhere";
  steps: number;
  /** False if the search reached its limit, so that the true number is `steps` or more. */
  exact: boolean;
  /** If it is exact: what a bound can then prove. */
  proves?: string;
}

export interface ReportVacuity {
  /** False if time or memory ran out, so that there may be more findings or hints. */
  complete: boolean;
  /** Only a formula that holds has any. */
  findings: {
    /** With "no-effect-together", the part's occurrences can all be replaced by any one condition. */
    kind: "antecedent-failure" | "no-effect" | "no-effect-together";
    message: string;
    /** The subformula that does not matter. */
    part: string;
    /** Its occurrences, numbered in preorder from 0 for the whole formula. A CTL operator such as AG is one node. */
    subformulas: number[];
    antecedent?: string;
  }[];
  /** A formula without the parts, which also holds. */
  stronger?: string;
}

export interface ReportTrace {
  /** Each variable's value at each step. A drawing has the one variable "state". */
  states: Record<string, string>[];
  /** `inputs[i]` is taken in leaving `states[i]`. */
  inputs: Record<string, string>[];
  /** The last state steps to `states[loop]`; null for a finite trace. */
  loop: number | null;
  /** In a timed model: when each state is reached, as an exact decimal or fraction. */
  times?: string[];
  /**
   * How a timed run goes on. Time passes for ever; or no action is possible; or the loop is repeated: with the same delays,
   * with delays that shift, or infinitely often in a finite time. Its last step leads to the region of `states[loop]`.
   */
  ending?: "waits" | "deadlock" | "loop" | "shifting-loop" | "zeno-loop";
}

export interface ReportDiagnostic {
  severity: "error" | "warning" | "info";
  /** Stable across releases, unlike the message. */
  code: string;
  message: string;
  /** Counted from 1: in the file, or in the formula if `formula` is given. */
  line?: number;
  column?: number;
  /** The formula that it is about, if that came from the options and not from the file. */
  formula?: string;
  /** For a problem in a formula: that formula as it might have been meant. */
  suggestions?: string[];
  /** For a problem in an SMV file: edits, any one of which cures it. Each puts `text` in place of what is `from` up to `to`. */
  fixes?: {
    title: string;
    from: { line: number; column: number };
    to: { line: number; column: number };
    text: string;
  }[];
  /** For a deadlock in SMV, or a run-time error in a timed model: a path to it. */
  trace?: ReportTrace;
}
