// Push and pop on one solver, after Eén and Sörensson. Each push brings a fresh selector S, a clause C that is added
// under it goes in as ¬S ∨ C, and each search assumes the selectors on the stack. A learned clause has ¬S for each block
// that it rests on. So a pop, which makes S false for good, switches off just those, and all others go on helping.
import type { Literal } from "../../logic/propositional/dag.ts";
import { checkModel, type Model, type NumberedOptions, NumberedSolver } from "./numbered-solver.ts";

/** Without a model: the assumptions and the selectors that are to blame. */
export type Verdict = { model: Model } | { model?: undefined; failed: Literal[]; blocks: Literal[] };

export class IncrementalSolver {
  readonly #solver: NumberedSolver;
  readonly #variables: number;
  /** Those in force, to check models by. */
  readonly #clauses: (readonly Literal[])[] = [];
  readonly #stack: { selector: Literal; height: number }[] = [];

  /** Selectors are numbered on from the variables. */
  constructor(variables: number, options?: NumberedOptions) {
    this.#variables = variables;
    this.#solver = new NumberedSolver({ variables, clauses: [] }, options);
  }

  get conflicts(): number {
    return this.#solver.conflicts;
  }

  get selectors(): Literal[] {
    return this.#stack.map(({ selector }) => selector);
  }

  /** Returns the clause as the solver gets it. */
  add(clause: readonly Literal[]): Literal[] {
    const top = this.#stack.at(-1);
    const guarded = top ? [-top.selector, ...clause] : [...clause];
    this.#clauses.push(clause);
    this.#solver.add(guarded);
    return guarded;
  }

  /** Returns the new block's selector. */
  push(): Literal {
    const selector = this.#solver.fresh();
    this.#stack.push({ selector, height: this.#clauses.length });
    return selector;
  }

  /** The stack must have a block. Returns its selector. */
  pop(): Literal {
    const { selector, height } = this.#stack.pop()!;
    this.#clauses.length = height;
    this.#solver.add([-selector]);
    return selector;
  }

  solve(assumptions: readonly Literal[] = []): Verdict {
    const assumed = [...this.selectors, ...assumptions];
    if (this.#solver.solve(assumed)) {
      const model = this.#solver.model();
      checkModel(model, [...this.#clauses, ...assumptions.map((literal) => [literal])]);
      return { model };
    }
    const blamed = this.#solver.failed(assumed);
    return {
      failed: blamed.filter((literal) => literal <= this.#variables),
      blocks: blamed.filter((literal) => literal > this.#variables),
    };
  }
}
