// What the page can ask about a network, and what it gets. All is plain data. Times are exact, in the model's unit, as
// `Rational` prints and parses them.
import type { BoundCounts, ZoneCounts } from "../../check/timed/search.ts";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";
import type { TimedChoice } from "../../formats/timed/engine-choice.ts";
import type { Verdict } from "../report.ts";

/** A query is given as text, and need not be one of the document's. Its diagnostics have the place of query 0. */
export interface TimedCalls {
  /** Compiles the model and each of the document's queries, and checks nothing. */
  outline: { request: undefined; answer: TimedOutline };
  /** What is wrong with a query that is being typed, and how it was read. */
  read: { request: { query: string }; answer: { diagnostics: TimedDiagnostic[]; reading?: string } };
  check: { request: { query: string; choice: TimedChoice }; answer: TimedAnswer };
  /** The formula for exactly so many steps, or why there is none. */
  smtLib: {
    request: { query: string; choice: TimedChoice; bound: number };
    answer: { text: string } | { reason: string };
  };
  /** Takes these steps from the initial state, as far as they can be taken. */
  simulate: { request: { steps: readonly StepView[] }; answer: Simulation };
}

export interface Names {
  processes: { name: string; template: number; locations: string[] }[];
  variables: string[];
  clocks: string[];
}

export interface TimedOutline {
  diagnostics: TimedDiagnostic[];
  /** Missing if the model has an error. */
  names?: Names;
}

export interface TimedAnswer {
  verdict: Verdict;
  /** Why it is unknown. */
  reason?: string;
  /** Errors in the model or the query; the fault that a search met; warnings, such as that a run is Zeno. */
  diagnostics: TimedDiagnostic[];
  /** The witness or the counterexample; or the way to a fault. It has been replayed. */
  run?: RunView;
  /** The engine that answered. */
  by?: "zones" | "bmc";
  zones?: ZoneCounts;
  bmc?: BoundCounts;
  milliseconds: number;
}

export interface RunView {
  names: Names;
  /** One more than there are steps. */
  states: StateView[];
  steps: StepView[];
  /**
   * With `loop`, the steps from `states[loop]` on can be repeated for ever: with the same delays if it `isExact`, and
   * perhaps in finite time unless it `diverges`.
   */
  ending: "open" | "waits" | "deadlock" | { loop: number; isExact: boolean; diverges: boolean };
  /** For p --> q: the index of the state that has p, and after which q never comes. */
  from?: number;
}

/** The lists go with those of `Names`. A location is an index into its template's. */
export interface StateView {
  time: string;
  locations: number[];
  variables: string[];
  clocks: string[];
}

/** Only a parallel step has several actions. */
export type StepView = { delay: string } | { actions: ActionView[] };

export interface ActionView {
  channel?: string;
  /** The sender comes first. `edge` counts the process's instantiated edges, and `drawn` the template's. */
  moves: { process: number; edge: number; drawn: number; from: number; to: number; selected: string }[];
  /** Such as "Train(0): Safe → Appr, Gate: Free → Occ, on appr[0]". */
  text: string;
}

/** The delays from `from` to `to`, or for ever if that is missing. */
export interface DelayWindow {
  from: string;
  includesFrom: boolean;
  to?: string;
  includesTo: boolean;
}

export interface Simulation {
  /** Missing if the model has an error. */
  run?: RunView;
  /** Why the step after the run's last could not be taken, if one was asked for. */
  refused?: string;
  /** The model's errors, or a fault in or just after the last state. */
  diagnostics: TimedDiagnostic[];
  /** How long time may pass in the last state, and a sentence on what limits that. */
  delays: DelayWindow;
  limit?: string;
  /** Each action that is possible now or later, with the delays after which it is, and a simple one of those. None in a deadlock. */
  choices: { action: ActionView; window: DelayWindow; delay: string }[];
}
