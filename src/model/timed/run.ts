import type { Rational } from "../../logic/rational.ts";

/** `edge` is an index into the process's edges. */
export interface Move {
  process: number;
  edge: number;
}

/** One edge on its own; or a sender and then its receivers, in the order of their processes. */
export type Action = readonly Move[];

/** A delay of more than 0 ticks; or actions, taken in this order. Only a parallel step of BMC has several. */
export type TimedStep = { delay: Rational } | { actions: readonly Action[] };

export interface TimedRun {
  /** From the initial state. */
  steps: readonly TimedStep[];
  /**
   * After the last step: nothing more is said; time passes for ever; nothing more can happen; or the state is like the one
   * after `loop` steps, so that the steps between can be repeated for ever. repeats.ts says what "like" means.
   */
  ending: "open" | "waits" | "deadlock" | { loop: number };
  /** For a goal with `after`: the number of steps to the state that meets it. */
  from?: number;
}
