// The solver in the numbers of DIMACS. It gets only the variables that are mentioned, however high their numbers are.
import type { Literal } from "../../logic/propositional/dag.ts";
import type { SatLiteral } from "../literal.ts";
import { Solver, type SolverOptions } from "../solver.ts";

export type Clauses = readonly (readonly Literal[])[];

export interface Formula {
  /** No literal names a later one. */
  variables: number;
  clauses: Clauses;
}

export type ToolOptions = Pick<SolverOptions, "minimise" | "poll">;

export interface NumberedOptions extends ToolOptions, Pick<SolverOptions, "onResolve"> {
  proof?(kind: "add" | "delete", clause: Literal[]): void;
}

/** 1 at each true variable's number. */
export type Model = Uint8Array;

export const variablesUpTo = (last: number): number[] => Array.from({ length: last }, (_, i) => i + 1);

export const satisfies = (model: Model, clause: readonly Literal[]): boolean =>
  clause.some((literal) => model[Math.abs(literal)] === Number(literal > 0));

export function checkModel(model: Model, clauses: Clauses): void {
  if (!clauses.every((clause) => satisfies(model, clause)))
    throw new Error("Internal error: a model falsifies a clause.");
}

export class NumberedSolver {
  readonly #solver: Solver;
  readonly #variables: number;
  readonly #positives = new Map<number, SatLiteral>();
  readonly #numbers: number[] = [];
  #last: number;

  constructor({ variables, clauses }: Formula, { proof, ...options }: NumberedOptions = {}) {
    this.#last = this.#variables = variables;
    this.#solver = new Solver({ ...options, proof: proof && ((kind, clause) => proof(kind, this.#outer(clause))) });
    for (const clause of clauses) this.add(clause);
  }

  get conflicts(): number {
    return this.#solver.conflicts;
  }

  /** A variable beyond the formula's. */
  fresh(): Literal {
    return ++this.#last;
  }

  add(clause: readonly Literal[]): void {
    this.#solver.addClause(this.#inner(clause));
  }

  /** Adds ¬S ∨ C for a fresh S, which it returns. The clause counts only while S is assumed. */
  addSelectable(clause: readonly Literal[]): Literal {
    const selector = this.fresh();
    this.add([-selector, ...clause]);
    return selector;
  }

  /** Undefined if it takes more conflicts to tell. */
  solve(assumptions: readonly Literal[] = [], maxConflicts = Infinity): boolean | undefined {
    return this.#solver.solve(this.#inner(assumptions), maxConflicts);
  }

  /** After an answer of no: those of the assumptions that are enough for it, in their order. */
  failed(assumptions: readonly Literal[]): Literal[] {
    const core = new Set(this.#outer(this.#solver.core()));
    return assumptions.filter((literal) => core.delete(literal));
  }

  /** After an answer of yes: the values of the formula's own variables. */
  model(): Model {
    const model = new Uint8Array(this.#variables + 1);
    for (const [number, positive] of this.#positives)
      if (number <= this.#variables) model[number] = Number(this.#solver.value(positive));
    return model;
  }

  #inner(literals: readonly Literal[]): SatLiteral[] {
    return literals.map((literal) => {
      const number = Math.abs(literal);
      if (!this.#positives.has(number)) {
        this.#positives.set(number, this.#solver.newVariable());
        this.#numbers.push(number);
      }
      return this.#positives.get(number)! + Number(literal < 0);
    });
  }

  #outer(literals: readonly SatLiteral[]): Literal[] {
    return literals.map((literal) => this.#numbers[literal >>> 1] * (literal & 1 ? -1 : 1));
  }
}
