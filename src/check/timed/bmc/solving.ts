// Keeps an SMT solver up with a growing formula, and reads its models. An atom is given its meaning only in the polarities
// in which it occurs: if nothing gains from its being false, the solver may call it false without regard to the reals.
import type { Rational } from "../../../logic/rational.ts";
import { isNegated, type Literal, nodeOf, not } from "../../../model/circuit.ts";
import { negate, type SatLiteral } from "../../../sat/literal.ts";
import { type Inequality, opposite } from "../../../smt/inequality.ts";
import { simpleSolution } from "../../../smt/simple-solution.ts";
import { SmtSolver } from "../../../smt/solver.ts";
import { Tseitin } from "../../bounded/tseitin.ts";
import type { SmtFormula, Term } from "./formula.ts";

export interface Model {
  holds(literal: Literal): boolean;
  /** a − b, for terms without constants. */
  between(a: Term, b: Term): Rational;
}

export class Solving {
  readonly solver = new SmtSolver();
  readonly #clauses: Tseitin<SmtSolver>;
  /** For each literal of the circuit: whether some assertion gains from its being true. */
  readonly #occurs: boolean[] = [];
  #loaded = 0;

  constructor(private readonly formula: SmtFormula) {
    this.#clauses = new Tseitin(formula.circuit, this.solver);
  }

  /** Whether the formula has a model in which `goal` is true. Undefined if it takes more conflicts to tell. */
  solve(goal: Literal, maxConflicts: number): boolean | undefined {
    const { solver, formula } = this;
    while (this.#occurs.length < 2 * formula.circuit.size) this.#occurs.push(false);
    for (const assertion of formula.assertions.slice(this.#loaded)) {
      if ("condition" in assertion) {
        const condition = this.#clauses.literalOf(assertion.condition);
        for (const inequality of assertion.inequalities) solver.whenever(condition, inequality);
      } else {
        const { clause, isLemma } = assertion;
        solver.addClause(clause.map((literal) => (isLemma ? this.#clauses.literalOf(literal) : this.#used(literal))));
      }
    }
    this.#loaded = formula.assertions.length;
    return solver.solve([this.#used(goal)], maxConflicts);
  }

  /** After `solve` said yes. The reals are as simple as the atoms allow on which the answer rests. */
  model(goal: Literal, unit: number): Model {
    const { circuit, atoms, assertions, reals } = this.formula;
    const [truths, readsAtom] = [new Uint8Array(circuit.size), new Uint8Array(circuit.size)];
    const holds = (literal: Literal) => truths[nodeOf(literal)] !== (literal & 1);
    for (let node = 1; node < circuit.size; node++) {
      const [left, right, known] = [circuit.left(node), circuit.right(node), this.#clauses.known(node << 1)];
      const isTrue = circuit.isGate(node)
        ? holds(left) && holds(right)
        : known !== undefined && this.solver.value(known);
      truths[node] = Number(isTrue);
      readsAtom[node] = Number(atoms.has(node)) | readsAtom[nodeOf(left)] | readsAtom[nodeOf(right)];
    }

    const needed = new Set([goal]);
    const inequalities: Inequality[] = [];
    function needOneOf(literals: readonly Literal[]): void {
      const choices = literals.filter(holds);
      if (choices.every((literal) => readsAtom[nodeOf(literal)] && !needed.has(literal))) needed.add(choices[0]);
    }
    for (const assertion of assertions) {
      if ("condition" in assertion) inequalities.push(...(holds(assertion.condition) ? assertion.inequalities : []));
      else if (!assertion.isLemma) needOneOf(assertion.clause);
    }
    for (const literal of needed) {
      const node = nodeOf(literal);
      const operands = [circuit.left(node), circuit.right(node)];
      if (!readsAtom[node]) continue;
      if (atoms.has(node)) inequalities.push(this.#meaningOf(literal));
      else if (isNegated(literal)) needOneOf(operands.map(not));
      else for (const operand of operands) needed.add(operand);
    }
    const values = simpleSolution(inequalities, reals.length, unit);
    return { holds, between: (a, b) => values[a.real].minus(values[b.real]) };
  }

  #meaningOf(atom: Literal): Inequality {
    const inequality = this.formula.atoms.get(nodeOf(atom))!;
    return isNegated(atom) ? opposite(inequality) : inequality;
  }

  #used(root: Literal): SatLiteral {
    const { circuit, atoms } = this.formula;
    for (const pending = [root]; pending.length > 0;) {
      const literal = pending.pop()!;
      if (this.#occurs[literal]) continue;
      this.#occurs[literal] = true;
      const [node, sign] = [nodeOf(literal), literal & 1];
      if (circuit.isGate(node)) pending.push(circuit.left(node) ^ sign, circuit.right(node) ^ sign);
      else if (atoms.has(node)) {
        const atom = this.#clauses.literalOf(literal);
        this.solver.whenever(atom, this.#meaningOf(literal));
        this.solver.prefer(negate(atom));
      }
    }
    return this.#clauses.literalOf(root);
  }
}
