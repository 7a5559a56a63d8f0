// Simplex for CDCL(T), after Dutertre and de Moura. Each linear sum gets a variable, so that an inequality is a bound on
// one variable. A tableau gives the basic variables as sums of the others, which always lie within their bounds. A basic
// one that does not is pivoted with one that has room to move; if none has, its row is the conflict. Always taking the
// first that will do is Bland's rule, which cannot cycle. Taking a bound away changes neither tableau nor values.
import { Rational } from "../logic/rational.ts";
import type { Inequality, Real } from "./inequality.ts";

/** `standard + deltas · δ` for an infinitesimal δ, so that `< c` is `≤ c − δ`. */
interface DeltaRational {
  standard: Rational;
  deltas: Rational;
}

const ZERO: DeltaRational = { standard: Rational.ZERO, deltas: Rational.ZERO };
const MINUS_ONE = Rational.ONE.negated();

/** a + factor · b */
const plusTimes = (a: DeltaRational, factor: Rational, b: DeltaRational): DeltaRational => ({
  standard: a.standard.plus(factor.times(b.standard)),
  deltas: a.deltas.plus(factor.times(b.deltas)),
});

const compare = (a: DeltaRational, b: DeltaRational): number =>
  a.standard.compare(b.standard) || a.deltas.compare(b.deltas);

/** Upwards or downwards. */
type Side = 1 | -1;

interface Variable<Reason> {
  index: number;
  value: DeltaRational;
  bounds: Record<Side, { limit: DeltaRational; reason: Reason } | undefined>;
  /** If it is basic: the coefficients of its sum. */
  row?: Map<Variable<Reason>, Rational>;
  /** If it is not: the basic variables whose rows have it. */
  column: Set<Variable<Reason>>;
}

/** Positive beyond the bound on that side, zero on it, and negative if there is room. */
function excess<Reason>({ value, bounds }: Variable<Reason>, side: Side): number {
  return bounds[side] ? side * compare(value, bounds[side].limit) : -1;
}

export class Simplex<Reason> {
  readonly #reals = new Map<Real, Variable<Reason>>();
  readonly #sums = new Map<string, Variable<Reason>>();
  /** At least the basic variables that are out of bounds. */
  readonly #suspects = new Set<Variable<Reason>>();
  readonly #undo: (() => void)[] = [];

  /** The number of bounds that stand. */
  get size(): number {
    return this.#undo.length;
  }

  /** A solution, after a `check` that found no conflict. */
  valueOf(real: Real): DeltaRational {
    return this.#reals.get(real)?.value ?? ZERO;
  }

  /** Says that the sum is at most the limit. If that contradicts one other bound, it is left out, and both reasons are given. */
  add(terms: Inequality["terms"], most: DeltaRational, reason: Reason): Reason[] | undefined {
    const sorted = terms.toSorted((a, b) => a[1] - b[1]);
    const side = sorted[0]?.[0] < 0 ? -1 : 1;
    const variable = this.#sumOf(sorted.map(([coefficient, real]) => [side * coefficient, real]));
    const limit = side === 1 ? most : plusTimes(ZERO, MINUS_ONE, most);
    const [old, facing] = [variable.bounds[side], variable.bounds[-side as Side]];
    if (facing && side * compare(facing.limit, limit) > 0) return [reason, facing.reason];
    this.#undo.push(() => (variable.bounds[side] = old));
    if (old && side * compare(old.limit, limit) <= 0) return undefined;
    variable.bounds[side] = { limit, reason };
    if (variable.row) this.#suspects.add(variable);
    else if (excess(variable, side) > 0) this.#move(variable, plusTimes(limit, MINUS_ONE, variable.value));
    return undefined;
  }

  /** Keeps the first so many bounds. */
  retract(size: number): void {
    while (this.size > size) this.#undo.pop()!();
  }

  /** The reasons of some bounds that have no solution, if there are such. */
  check(): Reason[] | undefined {
    for (let basic = this.#firstBroken(); basic; basic = this.#firstBroken()) {
      const side = excess(basic, 1) > 0 ? 1 : -1;
      const { limit, reason } = basic.bounds[side]!;
      const helps = (coefficient: Rational) => (-side * coefficient.sign) as Side;
      const row = [...basic.row!].sort(([a], [b]) => a.index - b.index);
      const free = row.find(([variable, coefficient]) => excess(variable, helps(coefficient)) < 0);
      if (!free) return [reason, ...row.map(([{ bounds }, coefficient]) => bounds[helps(coefficient)]!.reason)];
      const [entering, coefficient] = free;
      this.#move(entering, plusTimes(ZERO, Rational.ONE.over(coefficient), plusTimes(limit, MINUS_ONE, basic.value)));
      this.#pivot(basic, entering);
    }
    return undefined;
  }

  #firstBroken(): Variable<Reason> | undefined {
    let first: Variable<Reason> | undefined;
    for (const suspect of this.#suspects) {
      if (first && first.index < suspect.index) continue;
      if (suspect.row && (excess(suspect, 1) > 0 || excess(suspect, -1) > 0)) first = suspect;
      else this.#suspects.delete(suspect);
    }
    return first;
  }

  /** The variable is not basic. */
  #move(variable: Variable<Reason>, by: DeltaRational): void {
    variable.value = plusTimes(variable.value, Rational.ONE, by);
    for (const basic of variable.column) {
      basic.value = plusTimes(basic.value, basic.row!.get(variable)!, by);
      this.#suspects.add(basic);
    }
  }

  #pivot(leaving: Variable<Reason>, entering: Variable<Reason>): void {
    const row = leaving.row!;
    const inverse = Rational.ONE.over(row.get(entering)!);
    for (const variable of row.keys()) variable.column.delete(leaving);
    row.delete(entering);
    leaving.row = undefined;
    entering.row = new Map();
    this.#addTerm(entering, inverse, leaving);
    for (const [variable, coefficient] of row) this.#addTerm(entering, coefficient.times(inverse).negated(), variable);
    for (const basic of entering.column) {
      const coefficient = basic.row!.get(entering)!;
      basic.row!.delete(entering);
      this.#addTerm(basic, coefficient, entering);
    }
    entering.column.clear();
    this.#suspects.add(entering);
  }

  /** A term that is basic itself is written out. */
  #addTerm(basic: Variable<Reason>, factor: Rational, term: Variable<Reason>): void {
    if (term.row) return term.row.forEach((inner, variable) => this.#addTerm(basic, factor.times(inner), variable));
    const sum = basic.row!.get(term)?.plus(factor) ?? factor;
    if (sum.sign === 0) {
      basic.row!.delete(term);
      term.column.delete(basic);
    } else {
      basic.row!.set(term, sum);
      term.column.add(basic);
    }
  }

  #sumOf(terms: Inequality["terms"]): Variable<Reason> {
    const key = terms.join(" ");
    if (this.#sums.has(key)) return this.#sums.get(key)!;
    for (const [, real] of terms) if (!this.#reals.has(real)) this.#reals.set(real, this.#newVariable());
    const sum: Variable<Reason> = { ...this.#newVariable(), row: new Map() };
    for (const [coefficient, real] of terms) {
      const [factor, term] = [Rational.of(coefficient), this.#reals.get(real)!];
      this.#addTerm(sum, factor, term);
      sum.value = plusTimes(sum.value, factor, term.value);
    }
    this.#sums.set(key, sum);
    return sum;
  }

  #newVariable(): Variable<Reason> {
    const index = this.#reals.size + this.#sums.size;
    return { index, value: ZERO, bounds: { 1: undefined, [-1]: undefined }, column: new Set() };
  }
}
