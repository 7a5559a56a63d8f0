// The clause set Γ of a resolution method, with a record of where each clause came from.
import { type Clause, isValid, normalised, resolvent, subsumes } from "../../logic/propositional/clause.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import type { Watcher } from "../../logic/propositional/watcher.ts";

export interface Derived {
  clause: Clause;
  parents?: [number, number];
  pivot?: number;
}

/** How many clauses have a variable, and how many have its negation. */
export interface Occurrences {
  variable: number;
  positive: number;
  negative: number;
}

/** Clauses are named by their indices in the derivation. */
export interface ResolutionStep {
  rule: "valid" | "subsume" | "resolve" | "unit" | "select" | "eliminate" | "pure" | "assign";
  premises: number[];
  added: number[];
  removed: number[];
  /** The pivot, unit or selected variable; or what is made true in the model. */
  literals: Literal[];
  candidates?: Occurrences[];
  /** Whether the user chose it. */
  isPicked?: boolean;
}

export class Derivation {
  readonly all: Derived[];
  /** Γ, in order. */
  readonly live: Set<number>;
  /** The empty clause, once there is one. */
  empty?: number;

  constructor(
    clauses: readonly Clause[],
    readonly watcher: Watcher<ResolutionStep>,
  ) {
    this.all = clauses.map((clause) => ({ clause: normalised(clause) }));
    this.live = new Set(clauses.keys());
    this.empty = this.where((clause) => clause.length === 0).at(0);
  }

  clause(id: number): Clause {
    return this.all[id].clause;
  }

  /** The test may cost up to `effort` for each literal. */
  where(test: (clause: Clause, id: number) => boolean, effort = 1): number[] {
    const found: number[] = [];
    for (const id of this.live) {
      this.watcher.spend(1 + this.clause(id).length * effort);
      if (test(this.clause(id), id)) found.push(id);
    }
    return found;
  }

  /** The resolvent enters Γ with the step that adds it. */
  resolve(first: number, second: number, literal: Literal): number {
    const clause = resolvent(this.clause(first), this.clause(second), literal);
    this.watcher.spend(200 + clause.length ** 2);
    if (clause.length === 0) this.empty ??= this.all.length;
    return this.all.push({ clause, parents: [first, second], pivot: Math.abs(literal) }) - 1;
  }

  step(rule: ResolutionStep["rule"], some: Partial<ResolutionStep>): void {
    const step = { rule, premises: [], added: [], removed: [], literals: [], ...some };
    for (const id of step.added) this.live.add(id);
    for (const id of step.removed) this.live.delete(id);
    this.watcher.observe(step);
  }

  subsumedBy(id: number): number[] {
    const small = this.clause(id);
    return this.where((clause, other) => other !== id && subsumes(small, clause), Math.ceil(small.length / 8));
  }

  removeValid(): void {
    const valid = this.where((clause) => {
      this.watcher.spend(clause.length ** 2);
      return isValid(clause);
    });
    if (valid.length > 0) this.step("valid", { removed: valid });
  }

  removeSubsumed(): void {
    for (const id of this.live) {
      const removed = this.subsumedBy(id);
      if (removed.length > 0) this.step("subsume", { premises: [id], removed });
    }
  }

  /** Gives a variable the value false, unless one of the clauses needs it true. Their other variables have values. */
  assign(variable: number, ids: readonly number[], trueVariables: Set<number>): void {
    const isFalse = (literal: Literal) => trueVariables.has(Math.abs(literal)) !== literal > 0;
    const needs = (literal: Literal) =>
      ids.find((id) => this.clause(id).every((other) => other === literal || (other !== -literal && isFalse(other))));
    const forTrue = needs(variable);
    const reason = forTrue ?? needs(-variable);
    if (forTrue !== undefined) trueVariables.add(variable);
    this.step("assign", {
      premises: reason === undefined ? [] : [reason],
      literals: [forTrue === undefined ? -variable : variable],
    });
  }
}
