// A machine's steps side by side, as one circuit without latches: a latch at step k + 1 is its next function at step k.
// Only what is asked for is built, and building it folds the constants that the resets bring in.
import { Circuit, FALSE, type Literal, nodeOf, TRUE } from "../../model/circuit.ts";
import { type Latch, type Machine, type Run, runOf } from "../../model/machine.ts";
import type { Tseitin } from "./tseitin.ts";

const NONE = -1;

export class Unrolling {
  /** For each step, what each of the machine's nodes has become. */
  readonly #steps: Int32Array[] = [];
  readonly #latches: Map<number, Latch>;

  /** Unless it `resets`, the first state is any. */
  constructor(
    readonly machine: Machine,
    private readonly resets: boolean,
    readonly circuit = new Circuit(),
  ) {
    this.#latches = new Map(machine.latches.map((latch) => [nodeOf(latch.current), latch]));
  }

  /** Undefined if nothing has needed it. */
  known(literal: Literal, step: number): Literal | undefined {
    const known = nodeOf(literal) === 0 ? FALSE : (this.#steps[step]?.[nodeOf(literal)] ?? NONE);
    return known === NONE ? undefined : known ^ (literal & 1);
  }

  at(literal: Literal, step: number): Literal {
    while (this.#steps.length <= step) this.#steps.push(new Int32Array(this.machine.circuit.size).fill(NONE));
    const pending = [literal, step];
    const need = (operand: Literal, when: number) => this.known(operand, when) ?? void pending.push(operand, when);
    while (pending.length > 0) {
      const [node, when] = [nodeOf(pending[pending.length - 2]), pending[pending.length - 1]];
      const built = this.known(node << 1, when) ?? this.#built(node, when, need);
      if (built === undefined) continue;
      this.#steps[when][node] = built;
      pending.length -= 2;
    }
    return this.known(literal, step)!;
  }

  /** The run of so many states in the solver's model. Leaves that it does not mention are false. */
  runIn(clauses: Tseitin, length: number): Run {
    return runOf(this.machine, length, (leaf, step) => {
      const reset = this.resets && step === 0 ? this.#latches.get(nodeOf(leaf))?.reset : undefined;
      const literal = clauses.known(this.known(leaf, step) ?? FALSE);
      return reset ?? (literal !== undefined && clauses.solver.value(literal));
    });
  }

  #built(
    node: number,
    step: number,
    need: (operand: Literal, step: number) => Literal | undefined,
  ): Literal | undefined {
    const { circuit } = this.machine;
    if (circuit.isGate(node)) {
      const left = need(circuit.left(node), step);
      const right = left === undefined || left === FALSE ? left : need(circuit.right(node), step);
      return right === undefined ? undefined : this.circuit.and(left!, right);
    }
    const latch = this.#latches.get(node);
    if (latch && step > 0) return need(latch.next, step - 1);
    return latch?.reset === undefined || !this.resets ? this.circuit.leaf() : latch.reset ? TRUE : FALSE;
  }
}
