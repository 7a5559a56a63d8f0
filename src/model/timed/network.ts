// A network of timed automata, with its templates instantiated. docs/timed.md gives its meaning, which is UPPAAL's.
import type { Expression, Origin, Statement } from "./expression.ts";

export interface TimedNetwork {
  processes: readonly Process[];
  /**
   * The first `stateSize` are the variables of a state. The rest are constant tables, and scratch, which is always written
   * before it is read.
   */
  slots: readonly Slot[];
  stateSize: number;
  /** Clock 0 is the constant zero, and has the name "0". */
  clocks: readonly string[];
  channels: readonly Channel[];
  /** Time is counted in ticks, so many to the model's unit that all its decimal constants are whole. */
  ticksPerUnit: number;
}

/** One integer: a variable, or an element of an array. An entry of a constant table has `low === high`. */
export interface Slot {
  /** In full, such as "P(1).list[0]". */
  name: string;
  low: number;
  high: number;
  initial: number;
  isBoolean: boolean;
  /** Part of a constant array that is indexed by a variable. Nothing writes it, and traces leave it out. */
  isConstant?: boolean;
}

export interface Channel {
  name: string;
  isBroadcast: boolean;
  /** Its edges have no clock constraints. */
  isUrgent: boolean;
}

export interface Process {
  /** Such as "Gate" or "P(1)". */
  name: string;
  /** The index of its template in the document. The locations are the template's, in the same order. */
  template: number;
  locations: readonly Location[];
  initial: number;
  edges: readonly Edge[];
}

export interface Location {
  /** For people. One that has no name in the document is given one. */
  name: string;
  kind: "normal" | "urgent" | "committed";
  invariant: Guard;
  origin: Origin;
}

/** A drawn edge gives one of these for each choice of its `select`, and for each channel that its index may name. */
export interface Edge {
  from: number;
  to: number;
  guard: Guard;
  sync?: { channel: number; sends: boolean };
  update: readonly Statement[];
  /** The index of the drawn edge in the template. */
  drawn: number;
  /** Such as "e = 2"; or "". */
  selected: string;
}

/** The clock constraints are evaluated only if the condition is true. Nothing in a guard writes a state's variable. */
export interface Guard {
  condition: Expression;
  clocks: readonly ClockConstraint[];
}

/** `left − right < bound`, or `≤`, in ticks. So `x ≥ 2` is `0 − x ≤ −2`. It is true where `when` is false. */
export interface ClockConstraint {
  left: number;
  right: number;
  isStrict: boolean;
  bound: Expression;
  when?: Expression;
}

/** Every invariant, and every edge's guard. */
export const guardsOf = ({ processes }: TimedNetwork): Guard[] =>
  processes.flatMap(({ locations, edges }) => [
    ...locations.map(({ invariant }) => invariant),
    ...edges.map(({ guard }) => guard),
  ]);
