import type { Literal } from "./circuit.ts";
import type { Variable } from "./transition-system.ts";

/** A state with the inputs that are taken in leaving it: the `current` leaves of the bits that are true. */
export type Step = ReadonlySet<Literal>;

export interface Trace {
  steps: Step[];
  /** The step to which the last one leads; null if the trace is finite. */
  loop: number | null;
}

export function codeIn(step: Step, variable: Variable): string {
  return variable.bits.map((bit) => (step.has(bit.current) ? "1" : "0")).join("");
}

/** The values of the variables that have the role, as text. */
export function valuesIn(step: Step, variables: readonly Variable[], role: Variable["role"]): Record<string, string> {
  const chosen = variables.filter((variable) => variable.role === role);
  return Object.fromEntries(chosen.map((variable) => [variable.name, variable.values.get(codeIn(step, variable))!]));
}
