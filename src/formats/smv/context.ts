// What an expression is evaluated in, and what evaluating it leaves behind.
import type { Span } from "../../logic/diagnostic.ts";
import { type Literal, TRUE } from "../../model/circuit.ts";
import type { Instance } from "./names.ts";

/** A way in which an expression can lack a value. */
export interface Fault {
  code: string;
  /** A sentence without its end, which is to give the values that cause it. */
  message: string;
  span: Span;
}

/** What evaluating has read so far. */
export class Effects {
  /** Variables by name, with "′" for a next value; and the effects of the definitions that were used. */
  readonly reads = new Set<string | Effects>();
  /** The first place that reads a next value, and the first that reads an input. */
  next?: Span;
  input?: Span;
}

/** `guard` is what must hold for the expression to be evaluated at all, which excuses its faults elsewhere. */
export interface Context {
  scope: Instance;
  next: boolean;
  guard: () => Literal;
  faults: Map<Fault, Literal>;
  effects: Effects;
}

export const freshContext = (scope: Instance, next = false): Context => ({
  scope,
  next,
  guard: () => TRUE,
  faults: new Map(),
  effects: new Effects(),
});
