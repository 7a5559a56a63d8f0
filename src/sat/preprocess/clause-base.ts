// The clauses while they are simplified, with what it takes to carry a model back.
import type { Clause } from "../../logic/propositional/clause.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import type { Rule } from "../../logic/propositional/simplification-rules.ts";
import { type Clauses, type Model, satisfies } from "../tools/numbered-solver.ts";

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

/** No clause repeats a literal. One that changes is a new one, and so is known by its identity. */
export class ClauseBase {
  readonly clauses = new Set<Clause>();
  /** The rules for pure literals and elimination leave these variables alone. */
  readonly frozen = new Set<number>();
  isRefuted = false;
  readonly #occurrences = new Map<Literal, Set<Clause>>();
  readonly #births = new WeakMap<Clause, number>();
  readonly #repairs: { rule: Rule; literal: Literal; clause: Clause }[] = [];
  #born = 0;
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
    const literals = [...this.#occurrences.keys()].filter((literal) => this.count(literal) > 0);
    return [...new Set(literals.map(Math.abs))].sort((a, b) => a - b);
  }

  count(literal: Literal): number {
    return this.#occurrences.get(literal)?.size ?? 0;
  }

  having(literal: Literal): Iterable<Clause> {
    return this.#occurrences.get(literal) ?? [];
  }

  /** The clauses that have any of the variables. */
  mentioning(variables: readonly number[]): Set<Clause> {
    const clauses = new Set<Clause>();
    for (const variable of variables)
      for (const literal of [variable, -variable]) for (const clause of this.having(literal)) clauses.add(clause);
    return clauses;
  }

  /** The clauses that have only these variables, from the oldest, each if it is still there when its turn comes. */
  *within(variables: readonly number[]): Generator<Clause> {
    const allowed = new Set(variables);
    const found: Clause[] = [];
    for (const literal of variables.flatMap((variable) => [variable, -variable]))
      for (const clause of this.having(literal))
        if (clause[0] === literal && clause.every((other) => allowed.has(Math.abs(other)))) found.push(clause);
    found.sort((a, b) => this.#births.get(a)! - this.#births.get(b)!);
    for (const clause of found) if (this.clauses.has(clause)) yield clause;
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
    this.#births.set(clause, this.#born++);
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
      if (this.count(literal) + this.count(-literal) === 0) this.#variables--;
    }
  }
}
