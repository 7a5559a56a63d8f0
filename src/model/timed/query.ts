// What can be asked of a network. Every query is a search for one kind of run, which proves it or refutes it.
import type { Formula } from "../../logic/formula.ts";
import type { Expression } from "./expression.ts";
import type { ClockConstraint } from "./network.ts";

/** A condition on one state. Any part that has neither a clock nor `deadlock` in it is a single "discrete". */
export type Condition =
  | { op: "discrete"; expression: Expression }
  | { op: "clock"; constraint: Omit<ClockConstraint, "when"> }
  /** No action is possible, now or after any delay. */
  | { op: "deadlock" }
  | { op: "not"; operand: Condition }
  /** Evaluation stops early at an operand that settles it whatever the clocks are: a "discrete" one. */
  | { op: "and" | "or"; operands: readonly Condition[] };

export type Goal =
  /** A run to a state that meets the target. */
  | { kind: "reach"; target: Condition }
  /**
   * A maximal run that stays `within` a condition at every instant: from its start, or else from some state that meets
   * `after`. It has infinitely many actions, even in finite time; or it ends in a state whose every possible delay
   * stays within the condition, and which is a deadlock or lets time pass for ever.
   */
  | { kind: "stay"; after?: Condition; within: Condition }
  /**
   * A run on which time diverges, and whose states, at every instant and between any two actions, satisfy an LTL
   * formula. That has no X, Y or Z, and the name of each of its atoms is an index into `atoms`.
   */
  | { kind: "ltl"; formula: Formula; atoms: readonly Condition[] };

/** E<> p and E[] p hold if there is such a run. A[] p, A<> p, p --> q and an LTL formula fail if there is one of their negation. */
export interface Query {
  goal: Goal;
  ifFound: "holds" | "fails";
}

export function conditionsOf(goal: Goal): readonly Condition[] {
  if (goal.kind === "reach") return [goal.target];
  return goal.kind === "ltl" ? goal.atoms : goal.after ? [goal.after, goal.within] : [goal.within];
}

/** The parts that have no operands. */
export function leavesOf(condition: Condition): Condition[] {
  if (condition.op === "not") return leavesOf(condition.operand);
  return "operands" in condition ? condition.operands.flatMap(leavesOf) : [condition];
}
