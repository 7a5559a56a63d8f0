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
