// Reverse unit propagation: a clause follows if propagation from the negations of its literals ends in a conflict.
import type { Literal } from "../../logic/propositional/dag.ts";

/** The false clause, and then, latest first, each propagated literal that it rests on, with its reason. */
export interface Propagation {
  conflict: number;
  reasons: { literal: Literal; reason: number }[];
}

const ASSUMED = -1;

/** It watches two literals of each clause. Every check starts from no assignment, so any two will do. */
export class UnitRefuter {
  readonly #clauses: (Literal[] | undefined)[];
  readonly #short = new Set<number>();
  /** These three are indexed by a literal plus the number of variables. */
  readonly #watchers: (number[] | undefined)[];
  readonly #isTrue: Uint8Array;
  readonly #reasons: Int32Array;
  readonly #zero: number;
  readonly #trail: Literal[] = [];

  constructor(variables: number, clauses: number) {
    this.#zero = variables;
    this.#clauses = new Array<undefined>(clauses).fill(undefined);
    this.#watchers = new Array<undefined>(2 * variables + 1).fill(undefined);
    this.#isTrue = new Uint8Array(2 * variables + 1);
    this.#reasons = new Int32Array(2 * variables + 1);
  }

  /** Each id is added once. The clause repeats no literal. */
  add(id: number, clause: readonly Literal[]): void {
    this.#clauses[id] = [...clause];
    if (clause.length < 2) this.#short.add(id);
    else for (const literal of clause.slice(0, 2)) this.#watch(literal, id);
  }

  remove(id: number): void {
    this.#clauses[id] = undefined;
    this.#short.delete(id);
  }

  /** Undefined if the clause does not follow in this way. */
  derive(clause: readonly Literal[]): Propagation | undefined {
    for (const literal of this.#trail.splice(0)) this.#isTrue[this.#zero + literal] = 0;
    for (const literal of clause) this.#assign(-literal, ASSUMED);
    let conflict: number | undefined;
    for (const id of this.#short) {
      const [unit] = this.#clauses[id]!;
      if (unit === undefined || this.#isTrue[this.#zero - unit]) return this.#explain(id);
      this.#assign(unit, id);
    }
    for (let next = 0; next < this.#trail.length && conflict === undefined; next++)
      conflict = this.#visit(-this.#trail[next]);
    return conflict === undefined ? undefined : this.#explain(conflict);
  }

  #watch(literal: Literal, id: number): void {
    (this.#watchers[this.#zero + literal] ??= []).push(id);
  }

  #assign(literal: Literal, reason: number): void {
    if (this.#isTrue[this.#zero + literal]) return;
    this.#isTrue[this.#zero + literal] = 1;
    this.#reasons[this.#zero + literal] = reason;
    this.#trail.push(literal);
  }

  /** Returns a false clause, if one watches the literal. */
  #visit(falsified: Literal): number | undefined {
    const [isTrue, zero] = [this.#isTrue, this.#zero];
    const watchers = this.#watchers[zero + falsified] ?? [];
    for (let i = watchers.length - 1; i >= 0; i--) {
      const id = watchers[i];
      const clause = this.#clauses[id];
      if (clause) {
        const other = clause[0] + clause[1] - falsified;
        if (isTrue[zero + other]) continue;
        let k = 2;
        while (k < clause.length && isTrue[zero - clause[k]]) k++;
        if (k === clause.length) {
          if (isTrue[zero - other]) return id;
          this.#assign(other, id);
          continue;
        }
        clause[0] = other;
        clause[1] = clause[k];
        clause[k] = falsified;
        this.#watch(clause[1], id);
      }
      watchers[i] = watchers[watchers.length - 1];
      watchers.pop();
    }
    return undefined;
  }

  #explain(conflict: number): Propagation {
    const falsified = new Set(this.#clauses[conflict]);
    const reasons: Propagation["reasons"] = [];
    for (const literal of this.#trail.toReversed()) {
      const reason = this.#reasons[this.#zero + literal];
      if (reason === ASSUMED || !falsified.has(-literal)) continue;
      reasons.push({ literal, reason });
      for (const other of this.#clauses[reason]!) falsified.add(other);
    }
    return { conflict, reasons };
  }
}
