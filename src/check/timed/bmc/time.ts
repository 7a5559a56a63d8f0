// Time, as the encoding sees it. z is minus the time, and a clock's offset x is what z was when the clock was zero, so its
// value is x − z. Then x − z ≥ c says that time has reached the point x − c, and x − z < c that it has not: as time passes,
// a condition on clocks depends only on which of its own few points have been reached.
//
// That eliminates a quantifier over delays, as in Loos and Weispfenning's virtual substitution. If a condition is ever
// true, it is so now or at one of its points; and whether one point is reached at another is a difference again.
import { type Circuit, FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import type { SmtFormula, Term } from "./formula.ts";
import type { Word } from "./words.ts";

export interface Point {
  z: Term;
  /** It is not that instant, but infinitesimally later. */
  isJustAfter: boolean;
}

/** Says whether time has reached a point. */
export type Moment = (point: Point) => Literal;

/** A condition on the clocks of one state, as time passes. It asks about the same points at every moment. */
export type Timed = (moment: Moment) => Literal;

export const allOf =
  (c: Circuit, parts: readonly Timed[]): Timed =>
  (moment) =>
    c.all(parts.map((part) => part(moment)));

export const negated =
  (condition: Timed): Timed =>
  (moment) =>
    not(condition(moment));

export class Time {
  readonly #sums = new Map<string, Term>();

  constructor(private readonly formula: SmtFormula) {}

  momentAt({ z, isJustAfter }: Point): Moment {
    return (point) => this.formula.less(z, point.z, point.isJustAfter && !isJustAfter);
  }

  /** `left − right < bound`, or `≤`, for the clocks' offsets. Undefined stands for the constant zero. */
  constraint(left: Term | undefined, right: Term | undefined, isStrict: boolean, bound: Addends): Timed {
    if (left && !right) {
      const point = { z: this.plus(left, bound, -1), isJustAfter: !isStrict };
      return (moment) => not(moment(point));
    }
    if (right && !left) {
      const point = { z: this.plus(right, bound), isJustAfter: isStrict };
      return (moment) => moment(point);
    }
    const anchor = { real: 0, plus: 0 };
    const truth = this.formula.less(left ?? anchor, this.plus(right ?? anchor, bound), isStrict);
    return () => truth;
  }

  /** That the condition is true now, or at a later point that `isAllowed`. If a point is allowed, so is every earlier one. */
  sometime(condition: Timed, now: Moment, isAllowed: (point: Point) => Literal): Literal {
    const c = this.formula.circuit;
    const points = new Map<string, Point>();
    const isTrueNow = condition((point) => {
      points.set(`${point.z.real} ${point.z.plus} ${point.isJustAfter}`, point);
      return now(point);
    });
    const later = [...points.values()].map((point) =>
      c.all([not(now(point)), isAllowed(point), condition(this.momentAt(point))]),
    );
    return c.any([isTrueNow, ...later]);
  }

  /** term + sign · addends. Each bit that is not constant adds a real, which is the one before it or that and the bit's weight. */
  plus(term: Term, addends: Addends, sign = 1): Term {
    let { real, plus } = term;
    for (const [factor, { bits }] of addends)
      bits.forEach((bit, i) => {
        const weight = sign * factor * (i === bits.length - 1 ? -(2 ** i) : 2 ** i);
        if (bit === TRUE) plus += weight;
        else if (bit !== FALSE) real = this.#plusIf(real, bit, weight).real;
      });
    return { real, plus };
  }

  #plusIf(real: number, bit: Literal, weight: number): Term {
    const key = `${real} ${bit} ${weight}`;
    if (!this.#sums.has(key)) {
      const sum = this.formula.real(`sum#${this.#sums.size + 1}`);
      this.formula.equate(bit, sum, { real, plus: weight });
      this.formula.equate(not(bit), sum, { real, plus: 0 });
      this.#sums.set(key, sum);
    }
    return this.#sums.get(key)!;
  }
}

/** Words to be added or subtracted. */
export type Addends = readonly (readonly [factor: 1 | -1, word: Word])[];
