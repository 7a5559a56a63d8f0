// MaxSAT by branch and bound, after Li, Manyà and Planes. It suits what cores do not: few variables and many clauses that
// must be given up. A branch ends when what it has lost, and is sure to lose, reaches the best cost so far. Sure losses
// are sets of clauses that unit propagation refutes, by itself or after either value of a variable. Each set costs its
// least weight, which its clauses then have less of, so that no weight counts twice.
import type { Literal } from "../../logic/propositional/dag.ts";
import { type Model, variablesUpTo } from "./numbered-solver.ts";

export interface Weighted {
  clause: readonly Literal[];
  /** Infinity if it is hard. */
  weight: number;
}

export class BranchAndBound {
  /** Only cheaper models are looked for. The caller may lower it at any time. */
  upper = Infinity;
  /** How many clauses it has looked at. */
  work = 0;
  readonly #variables: number;
  readonly #clauses: Literal[][];
  readonly #weights: Float64Array;
  /** What is left of the weights. */
  readonly #left: Float64Array;
  /** These three are indexed by a literal plus the number of variables. */
  readonly #occurrences: number[][];
  readonly #isTrue: Uint8Array;
  readonly #reasons: Int32Array;

  /** The sum of the soft weights must be a safe integer. */
  constructor(variables: number, all: readonly Weighted[]) {
    this.#variables = variables;
    this.#clauses = all.map(({ clause }) => [...new Set(clause)]);
    this.#weights = Float64Array.from(all, ({ weight }) => weight);
    this.#left = this.#weights.slice();
    this.#occurrences = Array.from({ length: 2 * variables + 1 }, () => []);
    this.#isTrue = new Uint8Array(2 * variables + 1);
    this.#reasons = new Int32Array(2 * variables + 1);
    this.#clauses.forEach((clause, id) => clause.forEach((literal) => this.#occurrences[variables + literal].push(id)));
  }

  /** Yields at each node, with a model if that is a better one. When it ends, none costs less than `upper`. */
  *search(): Generator<Model | undefined, void> {
    const zero = this.#variables;
    const isTrue = this.#isTrue;
    const scores = new Float64Array(2 * zero + 1);
    const units: number[] = [];
    let lost = 0;
    this.work += 4 * this.#clauses.length;
    this.#clauses.forEach((clause, id) => {
      if (clause.some((literal) => isTrue[zero + literal])) return;
      const open = clause.filter((literal) => !isTrue[zero - literal]);
      if (open.length === 0) lost += this.#weights[id];
      if (open.length === 1) units.push(id);
      for (const literal of open)
        scores[zero + literal] += Math.min(this.#weights[id], this.upper, 2 ** 53) / (open.length === 2 ? 1 : 3);
    });
    const score = (v: number) => (scores[zero + v] + 1) * (scores[zero - v] + 1);
    const open = variablesUpTo(zero)
      .filter((v) => score(v) > 1)
      .sort((a, b) => score(b) - score(a));
    if (lost >= this.upper || this.#mustLose(this.upper - lost, units, open)) return yield;
    if (open.length === 0) {
      this.upper = lost;
      return yield isTrue.slice(zero);
    }
    yield;
    const first = scores[zero + open[0]] >= scores[zero - open[0]] ? open[0] : -open[0];
    for (const literal of [first, -first]) {
      isTrue[zero + literal] = 1;
      yield* this.search();
      isTrue[zero + literal] = 0;
    }
  }

  #mustLose(amount: number, units: number[], open: number[]): boolean {
    const left = this.#left;
    left.set(this.#weights);
    let loss = 0;
    for (const variable of [0, ...open])
      for (let one; (one = this.#refute(units, variable));) {
        const other = variable === 0 ? [] : this.#refute(units, -variable);
        if (!other) break;
        const refuted = new Set([...one, ...other]);
        const least = Math.min(...[...refuted].map((id) => left[id]));
        if ((loss += least) >= amount) return true;
        for (const id of refuted) left[id] -= least;
      }
    return false;
  }

  /** The clauses by which unit propagation comes to a conflict, if it does: from the literal, or for 0 from the units. */
  #refute(units: number[], assumed: Literal): number[] | undefined {
    const zero = this.#variables;
    const isTrue = this.#isTrue;
    const trail: Literal[] = [];
    if (assumed !== 0) this.#assign(assumed, -1, trail);
    let conflict = assumed === 0 ? this.#visit(units, trail) : undefined;
    for (let next = 0; next < trail.length && conflict === undefined; next++)
      conflict = this.#visit(this.#occurrences[zero - trail[next]], trail);
    const used = conflict === undefined ? undefined : [conflict];
    for (const literal of trail.reverse()) {
      isTrue[zero + literal] = 0;
      const reason = this.#reasons[zero + literal];
      if (reason >= 0 && used?.some((id) => this.#clauses[id].includes(-literal))) used.push(reason);
    }
    return used;
  }

  #assign(literal: Literal, reason: number, trail: Literal[]): void {
    this.#isTrue[this.#variables + literal] = 1;
    this.#reasons[this.#variables + literal] = reason;
    trail.push(literal);
  }

  /** Propagates those of the clauses that are units, and returns one that is false. */
  #visit(ids: number[], trail: Literal[]): number | undefined {
    const zero = this.#variables;
    const isTrue = this.#isTrue;
    this.work += ids.length;
    for (const id of ids) {
      if (this.#left[id] === 0) continue;
      let count = 0;
      let last = 0;
      for (const literal of this.#clauses[id]) {
        if (isTrue[zero - literal]) continue;
        count += 1 + isTrue[zero + literal];
        last = literal;
      }
      if (count === 0) return id;
      if (count === 1) this.#assign(last, id, trail);
    }
    return undefined;
  }
}
