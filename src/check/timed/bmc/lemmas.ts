// Small and obvious facts of arithmetic, as clauses, so that unit propagation finds what would otherwise take a conflict
// of the theory. For each clock x and each constant c that it is compared with, and likewise for >:
//
//   x ≥ c → x ≥ b, for b < c                 x ≥ c ∧ ¬reset → x′ ≥ c
//   x′ ≥ c ∧ ¬reset ∧ ¬T_delta → x ≥ c       reset → x′ ≥ c, or its negation, if the new value tells which
import { not } from "../../../model/circuit.ts";
import { guardsOf, type TimedNetwork } from "../../../model/timed/network.ts";
import type { SymbolicState } from "./state.ts";
import type { Step } from "./step.ts";

/** For each clock, in rising order: 2c for x ≥ c, and 2c + 1 for x > c. */
export function thresholdsOf(network: TimedNetwork): number[][] {
  const thresholds = network.clocks.map(() => new Set<number>());
  for (const guard of guardsOf(network))
    for (const { left, right, isStrict, bound } of guard.clocks) {
      if (bound.op !== "constant" || (left === 0) === (right === 0)) continue;
      if (left === 0) thresholds[right].add(-2 * bound.value + Number(isStrict));
      else thresholds[left].add(2 * bound.value + Number(!isStrict));
    }
  return thresholds.map((some) => [...some].sort((a, b) => a - b));
}

export function addLemmas({ from, to, isDelay, resets }: Step, thresholds: readonly (readonly number[])[]): void {
  const { formula } = from.scope;
  thresholds.forEach((own, clock) => {
    const { isReset, ticks } = resets[clock];
    function hasPassed({ now, offsets }: SymbolicState, threshold: number) {
      const { real, plus } = offsets[clock];
      return now({ z: { real, plus: plus - Math.floor(threshold / 2) }, isJustAfter: threshold % 2 !== 0 });
    }
    own.forEach((threshold, i) => {
      const [before, after] = [hasPassed(from, threshold), hasPassed(to, threshold)];
      if (i > 0) formula.lemma(not(after), hasPassed(to, own[i - 1]));
      formula.lemma(not(before), isReset, after);
      formula.lemma(not(after), isReset, isDelay, before);
      if (2 * ticks.low >= threshold) formula.lemma(not(isReset), after);
      if (2 * ticks.high < threshold) formula.lemma(not(isReset), not(after));
    });
  });
}
