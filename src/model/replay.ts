// Checks a trace by simulating the circuit. It shares nothing with the engines that find traces.
import { isNegated, type Literal, nodeOf } from "./circuit.ts";
import type { Trace } from "./trace.ts";
import { bitsOf, type TransitionSystem } from "./transition-system.ts";

export function checkedByReplay<T extends Trace>(system: TransitionSystem, trace: T): T {
  const flaw = replay(system, trace);
  if (flaw) throw new Error(`Internal error: a trace failed its replay, because ${flaw}.`);
  return trace;
}

/** Why the trace is not a run of the system from an initial state, with a fair loop if it has one; or undefined. */
export function replay(system: TransitionSystem, trace: Trace): string | undefined {
  const { steps, loop } = trace;
  if (steps.length === 0) return "it is empty";
  if (loop !== null && !(loop in steps)) return "its loop leads to no step";

  const { circuit, initial, invariant, step, justice } = system;
  const gates = circuit.cone([...initial, ...invariant, ...step, ...justice]);
  const program = new Int32Array(3 * gates.length);
  gates.forEach((gate, i) => {
    program[3 * i] = gate;
    program[3 * i + 1] = circuit.left(gate);
    program[3 * i + 2] = circuit.right(gate);
  });
  const bits = bitsOf(system);
  const unmet = new Set(loop === null ? [] : justice);

  // Each node's word holds its values at 32 consecutive steps.
  const words = new Int32Array(circuit.size);
  const word = (literal: Literal) => (isNegated(literal) ? ~words[nodeOf(literal)] : words[nodeOf(literal)]);

  for (let first = 0; first < steps.length; first += 32) {
    const batch = steps.slice(first, first + 32);
    const after = (i: number) => steps[first + i + 1] ?? steps[loop ?? 0];
    for (const { current, next } of bits) {
      words[nodeOf(current)] = batch.reduce((sum, at, i) => sum | (Number(at.has(current)) << i), 0);
      if (next) words[nodeOf(next)] = batch.reduce((sum, _, i) => sum | (Number(after(i).has(current)) << i), 0);
    }
    simulate(program, words);

    for (let i = 0; i < batch.length; i++) {
      const index = first + i;
      const holds = (literal: Literal) => ((word(literal) >>> i) & 1) === 1;
      if (index === 0 && !initial.every(holds)) return "it does not start in an initial state";
      if (!invariant.every(holds)) return `step ${index} is not a state`;
      if ((index < steps.length - 1 || loop !== null) && !step.every(holds))
        return `no transition leaves step ${index} so`;
      if (loop !== null && index >= loop)
        for (const constraint of unmet) if (holds(constraint)) unmet.delete(constraint);
    }
  }
  return unmet.size > 0 ? "its loop is not fair" : undefined;
}

/** Runs triples of a gate and its two literals. Negating a word is xor with all ones, which is minus its low bit. */
function simulate(program: Int32Array, words: Int32Array): void {
  for (let i = 0; i < program.length; i += 3) {
    const left = program[i + 1];
    const right = program[i + 2];
    words[program[i]] = (words[left >> 1] ^ -(left & 1)) & (words[right >> 1] ^ -(right & 1));
  }
}
