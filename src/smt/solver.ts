// An incremental SMT solver for linear real arithmetic: CDCL(T), with the SAT solver above and the theory below.
import type { SatLiteral } from "../sat/literal.ts";
import { Solver } from "../sat/solver.ts";
import type { Inequality } from "./inequality.ts";
import { LinearArithmetic } from "./linear-arithmetic.ts";

export class SmtSolver extends Solver {
  readonly #theory: LinearArithmetic;

  constructor() {
    const theory = new LinearArithmetic();
    super({ theory });
    this.#theory = theory;
  }

  override newVariable(): SatLiteral {
    this.#theory.addVariable();
    return super.newVariable();
  }

  /**
   * The literal implies the inequality. That is all that an atom needs if it is never negated; otherwise, let the literal's
   * negation imply the opposite.
   */
  whenever(literal: SatLiteral, inequality: Inequality): void {
    this.freeze(literal);
    this.#theory.attach(literal, inequality);
  }

  /** What the model that was just found asks of the reals. They have a solution, which `simpleSolution` gives. */
  get inequalities(): Inequality[] {
    return this.#theory.asserted;
  }
}
