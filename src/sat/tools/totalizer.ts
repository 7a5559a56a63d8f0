// Counting in clauses, after Bailleux and Boufkhad: a tree that adds in unary. It is built only as far as it is asked.
import type { Literal } from "../../logic/propositional/dag.ts";
import type { NumberedSolver } from "./numbered-solver.ts";

export class Totalizer {
  readonly size: number;
  readonly #solver: NumberedSolver;
  readonly #outputs: Literal[] = [];
  readonly #halves: Totalizer[] = [];

  constructor(solver: NumberedSolver, inputs: readonly Literal[]) {
    this.#solver = solver;
    this.size = inputs.length;
    const half = inputs.length >>> 1;
    if (half === 0) this.#outputs.push(inputs[0]);
    else this.#halves = [inputs.slice(0, half), inputs.slice(half)].map((part) => new Totalizer(solver, part));
  }

  /** A literal that must be true if so many inputs are: from 1 to `size`. */
  atLeast(count: number): Literal {
    const [left, right] = this.#halves;
    while (this.#outputs.length < count) {
      const output = this.#solver.fresh();
      const sum = this.#outputs.push(output);
      for (let i = Math.max(0, sum - right.size); i <= Math.min(sum, left.size); i++)
        this.#solver.add([output, ...(i > 0 ? [-left.atLeast(i)] : []), ...(i < sum ? [-right.atLeast(sum - i)] : [])]);
    }
    return this.#outputs[count - 1];
  }
}
