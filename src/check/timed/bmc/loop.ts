// Loops. The state in which the loop starts is copied, so that closing it is one comparison for each bound, and not one for
// each possible start. A clock comes back if x_k − z_k = x_l − z_l, the one place where difference logic is not enough.
import { FALSE, type Literal, not } from "../../../model/circuit.ts";
import type { Ceilings } from "../../../model/timed/ceilings.ts";
import type { Term } from "./formula.ts";
import type { Scope, SymbolicState } from "./state.ts";
import type { Step } from "./step.ts";
import { compared, selected, type Word } from "./words.ts";

export class Loop {
  /** For each step so far: whether it is part of the loop. */
  readonly #within: Literal[] = [];
  readonly #offsets: readonly Term[];
  #at: SymbolicState["at"] = [];
  #values: readonly Word[] = [];
  #resets: readonly Literal[] = [];
  hasDelay: Literal = FALSE;
  hasAction: Literal = FALSE;

  /** With ceilings, a clock need not come back if it is above its own at both ends. */
  constructor(
    private readonly scope: Scope,
    private readonly ceilings?: Ceilings,
  ) {
    const nameOf = (name: string, clock: number) => (clock === 0 ? "z@loop" : `${name} offset@loop`);
    this.#offsets = scope.network.clocks.map((name, clock) => scope.formula.real(nameOf(name, clock)));
  }

  /** `isWithin` is true if it is so of the step before. */
  extend({ from, isDelay, resets }: Step, isWithin: Literal): void {
    const { formula } = this.scope;
    const c = formula.circuit;
    const starts = formula.named(`loop starts@${from.index}`, c.and(isWithin, not(this.#within.at(-1) ?? FALSE)));
    const seen = (before: Literal | undefined, now: Literal, when = isWithin) =>
      c.or(before ?? FALSE, c.and(when, now));
    this.#within.push(isWithin);
    this.#offsets.forEach((offset, clock) => formula.equate(starts, offset, from.offsets[clock]));
    this.#at = from.at.map((at, process) => at.map((isThere, i) => seen(this.#at[process]?.[i], isThere, starts)));
    this.#values = from.values.map((word, slot) => selected(c, [{ when: starts, word }], this.#values[slot]));
    this.#resets = resets.map(({ isReset }, clock) => seen(this.#resets[clock], isReset));
    this.hasDelay = seen(this.hasDelay, isDelay);
    this.hasAction = seen(this.hasAction, not(isDelay));
  }

  /** That the last state is like the loop's first. */
  closesIn({ at, values, offsets, circuit: c }: SymbolicState): Literal {
    if (this.#within.length === 0) return FALSE;
    const { formula } = this.scope;
    const ends = [this.#offsets, offsets];
    const isBack = (left: number, right: number) =>
      formula.equalDifferences([offsets[left], offsets[right]], [this.#offsets[left], this.#offsets[right]]);
    const staysAbove = (left: number, right: number, ticks: number) =>
      c.all(ends.map((end) => formula.less({ ...end[right], plus: end[right].plus + ticks }, end[left], true)));
    const clocks = offsets.slice(1).map((_, i) => {
      const clock = i + 1;
      // A clock that is not reset comes back only if no time passes. Saying so spares simplex most of its work.
      const isExact = c.and(c.or(this.#resets[clock], not(this.hasDelay)), isBack(clock, 0));
      return this.ceilings ? c.or(isExact, staysAbove(clock, 0, this.ceilings.clocks[clock])) : isExact;
    });
    const diagonals = (this.ceilings?.diagonals ?? []).map(({ left, right, low, high }) =>
      c.any([isBack(left, right), staysAbove(left, right, high), staysAbove(right, left, -low)]),
    );
    return c.all([
      this.#within.at(-1)!,
      ...at.flatMap((own, process) => own.map((isThere, i) => c.iff(isThere, this.#at[process][i]))),
      ...values.map((word, slot) => compared(c, "==", word, this.#values[slot])),
      ...clocks,
      ...diagonals,
    ]);
  }

  /** The number of steps before it. */
  startIn(holds: (literal: Literal) => boolean): number {
    return this.#within.findIndex(holds);
  }
}
