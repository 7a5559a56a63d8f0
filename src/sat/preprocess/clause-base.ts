// The clauses while they are simplified, with what it takes to carry a model back.
import type { Literal } from "../../logic/propositional/dag.ts";
import type { Rule } from "../../logic/propositional/simplification-rules.ts";
import { type Clauses, type Model, satisfies } from "../tools/numbered-solver.ts";

/** It repeats no literal. A clause that changes is a new one, and so is known by its identity. */
export type Clause = readonly Literal[];

/** One use of a rule. */
export interface Change {
  /** The unit, the pure literal, the pivot, or the equivalent literals with the one that stays first. */
  literals: Literal[];
  /** The clauses that allow it, and stay. */
  because?: Clause[];
  removed: Clause[];
  added?: Clause[];
  /** If a model of what is left falsifies such a clause, making the literal true mends it and breaks nothing. */
  repairs?: { literal: Literal; clause: Clause }[];
}

export interface Size {
  variables: number;
  clauses: number;
  literals: number;
}

export const isTautology = (clause: Clause): boolean => new Set(clause.map(Math.abs)).size < clause.length;

export class ClauseBase {
  readonly clauses = new Set<Clause>();
  /** The rules for pure literals and elimination leave these variables alone. */
  readonly frozen = new Set<number>();
  isRefuted = false;
  readonly #occurrences = new Map<Literal, Set<Clause>>();
  readonly #repairs: { rule: Rule; literal: Literal; clause: Clause }[] = [];
  #variables = 0;
  #literals = 0;

  constructor(
    clauses: Clauses,
    readonly poll: () => void = () => {},
  ) {
    for (const clause of clauses) this.#add([...new Set(clause)]);
  }

  get size(): Size {
    return { variables: this.#variables, clauses: this.clauses.size, literals: this.#literals };
  }

  /** Those that occur, in order. */
  get variables(): number[] {
    return [...new Set([...this.#occurrences.keys()].map(Math.abs))].sort((a, b) => a - b);
  }

  count(literal: Literal): number {
    return this.#occurrences.get(literal)?.size ?? 0;
  }

  /** The clauses that have any of the literals. */
  having(...literals: Literal[]): Clause[] {
    return [...new Set(literals.flatMap((literal) => [...(this.#occurrences.get(literal) ?? [])]))];
  }

  apply(rule: Rule, { removed, added = [], repairs = [] }: Change): void {
    for (const clause of removed) this.#remove(clause);
    for (const clause of added) this.#add(clause);
    for (const repair of repairs) this.#repairs.push({ rule, ...repair });
  }

  /** Makes a model of the present clauses one of the first clauses, by undoing the changes from the last. */
  extend(model: Model, observe?: (literal: Literal, rule: Rule, clause: Clause) => void): void {
    for (const { rule, literal, clause } of this.#repairs.toReversed()) {
      if (satisfies(model, clause)) continue;
      model[Math.abs(literal)] = Number(literal > 0);
      observe?.(literal, rule, clause);
    }
  }

  #add(clause: Clause): void {
    this.clauses.add(clause);
    this.isRefuted ||= clause.length === 0;
    this.#literals += clause.length;
    for (const literal of clause) {
      if (this.count(literal) + this.count(-literal) === 0) this.#variables++;
      this.#occurrences.set(literal, (this.#occurrences.get(literal) ?? new Set()).add(clause));
    }
  }

  #remove(clause: Clause): void {
    this.clauses.delete(clause);
    this.#literals -= clause.length;
    for (const literal of clause) {
      this.#occurrences.get(literal)!.delete(clause);
      if (this.count(literal) === 0) this.#occurrences.delete(literal);
      if (this.count(literal) + this.count(-literal) === 0) this.#variables--;
    }
  }
}
