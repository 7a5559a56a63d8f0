// The theory of linear real arithmetic. Difference logic follows the trail, and finds most conflicts early and cheaply.
// Simplex is asked only about a complete assignment that asserts more than differences, and is then told all of it.
import { Rational } from "../logic/rational.ts";
import type { Clause, SatLiteral } from "../sat/literal.ts";
import type { Theory } from "../sat/theory.ts";
import { DifferenceLogic } from "./difference-logic.ts";
import { asDifference, type Inequality } from "./inequality.ts";
import { Simplex } from "./simplex.ts";

export class LinearArithmetic implements Theory {
  /** For each literal: what it implies, and its last place on the trail. */
  readonly #meanings: (Inequality[] | undefined)[] = [];
  readonly #places: number[] = [];
  readonly #trail: SatLiteral[] = [];
  /** The meanings of the trail's first `#followed` literals. */
  readonly #asserted: { inequality: Inequality; place: number; isDifference: boolean }[] = [];
  #followed = 0;
  #general = 0;
  readonly #differences = new DifferenceLogic<SatLiteral>();
  readonly #simplex = new Simplex<SatLiteral>();

  get asserted(): Inequality[] {
    return this.#asserted.map(({ inequality }) => inequality);
  }

  /** Makes room for the two literals of the solver's next variable. */
  addVariable(): void {
    this.#meanings.push(undefined, undefined);
    this.#places.push(0, 0);
  }

  attach(literal: SatLiteral, inequality: Inequality): void {
    (this.#meanings[literal] ??= []).push(inequality);
    if (this.#trail[this.#places[literal]] === literal) this.#retract(this.#places[literal]);
  }

  assign(literal: SatLiteral): void {
    this.#places[literal] = this.#trail.push(literal) - 1;
  }

  backtrack(size: number): void {
    this.#retract(size);
    this.#trail.length = size;
  }

  check(isComplete: boolean): { conflict: Clause } | undefined {
    const conflict = this.#follow() ?? (isComplete && this.#general > 0 ? this.#askSimplex() : undefined);
    return conflict && { conflict: [...new Set(conflict)] };
  }

  explain(): Clause {
    throw new Error("Linear arithmetic implies no literals.");
  }

  #follow(): Clause | undefined {
    for (; this.#followed < this.#trail.length; this.#followed++) {
      const [place, reason] = [this.#followed, this.#trail[this.#followed]];
      const meanings = this.#meanings[reason];
      if (!meanings) continue;
      for (const inequality of meanings) {
        const ends = asDifference(inequality);
        const [whole, deltas] = [inequality.bound, inequality.isStrict ? -1 : 0];
        const cycle = ends && this.#differences.add({ from: ends.right, to: ends.left, whole, deltas, reason });
        if (cycle) return (this.#retract(place), cycle);
        this.#asserted.push({ inequality, place, isDifference: ends !== undefined });
        if (!ends) this.#general++;
      }
    }
    return undefined;
  }

  #askSimplex(): Clause | undefined {
    for (const { inequality, place } of this.#asserted.slice(this.#simplex.size)) {
      const most = { standard: Rational.of(inequality.bound), deltas: Rational.of(inequality.isStrict ? -1 : 0) };
      const conflict = this.#simplex.add(inequality.terms, most, this.#trail[place]);
      if (conflict) return conflict;
    }
    return this.#simplex.check();
  }

  #retract(size: number): void {
    this.#followed = Math.min(this.#followed, size);
    while (this.#asserted.length > 0 && this.#asserted.at(-1)!.place >= size) {
      if (this.#asserted.pop()!.isDifference) this.#differences.removeLast();
      else this.#general--;
    }
    this.#simplex.retract(this.#asserted.length);
  }
}
