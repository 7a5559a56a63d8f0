// What the two searches of a network have in common. Each is a generator that yields every few milliseconds, so that its
// caller can report, give up, or give the other a turn.
import type { Fault } from "../../model/timed/expression.ts";
import type { TimedRun } from "../../model/timed/run.ts";

export interface ZoneCounts {
  /** Symbolic states whose successors were computed, and those that are kept. */
  explored: number;
  stored: number;
}

export type ZoneOutcome =
  | { kind: "found"; run: TimedRun }
  /** There is no such run. */
  | { kind: "none" }
  /** The run leads to the state in which, or in leaving which, the model goes wrong. */
  | { kind: "fault"; fault: Fault; run: TimedRun }
  | { kind: "gave-up"; reason: string };

export type ZoneSearch = Generator<ZoneCounts, ZoneOutcome & ZoneCounts>;

export interface Encoding {
  /** No two delays follow each other. */
  mergeDelays: boolean;
  /** Actions that are independent may share a step. */
  parallel: boolean;
  /** Processes that are interchangeable, in the model and in the goal, act in one order only. */
  symmetry: boolean;
  /** A loop restores every clock "exact"ly; or it may leave "idle" those that have passed every constant that they meet. */
  loops: "exact" | "idle";
}

export interface BoundCounts {
  /** The number of steps that is being tried. All smaller ones have no run. */
  bound: number;
  variables: number;
  clocks: number;
  clauses: number;
  conflicts: number;
  /** The groups of processes that were found to be interchangeable. */
  symmetric: readonly (readonly number[])[];
}

/** BMC takes no step that has a fault. With "none" there is no run within the bound. */
type BoundedOutcome = Exclude<ZoneOutcome, { kind: "fault" }>;

export type BoundedSearch = Generator<BoundCounts, BoundedOutcome & BoundCounts>;
