// When a loop of a run can be repeated for ever. Clock values need not come back exactly: a clock that is never reset
// cannot. It is enough that they come back to the same region (Alur and Dill), since states of one region can take the
// same actions, through the same regions, with delays that may differ.
import { Rational } from "../../logic/rational.ts";
import type { Ceilings } from "./ceilings.ts";
import type { TimedState } from "./state.ts";

const isAbove = (value: Rational, ceiling: number): boolean => value.compare(Rational.of(ceiling)) > 0;

/** Equal for two values just if no whole number from `low` to `high` compares with them differently. */
function standing(value: Rational, low: number, high: number): number {
  const halves = 2 * Number(value.floor()) + (value.isWhole ? 0 : 1);
  return Math.min(Math.max(halves, 2 * low - 1), 2 * high + 1);
}

/** Equal for two states just if they have the same locations and variables, and their clocks are in one region. */
export function regionOf({ locations, values, clocks }: TimedState, ceilings: Ceilings): string {
  const bounded = clocks.flatMap((value, clock) =>
    clock === 0 || isAbove(value, ceilings.clocks[clock])
      ? []
      : { clock, fraction: value.minus(Rational.of(value.floor())) },
  );
  bounded.sort((a, b) => a.fraction.compare(b.fraction));
  return [
    locations,
    values,
    clocks.map((value, clock) => standing(value, 0, ceilings.clocks[clock])),
    bounded.map(({ clock, fraction }, i) => `${i > 0 ? fraction.compare(bounded[i - 1].fraction) : 0} ${clock}`),
    ceilings.diagonals.map(({ left, right, low, high }) => standing(clocks[left].minus(clocks[right]), low, high)),
  ].join(";");
}

export const isLike = (a: TimedState, b: TimedState, ceilings: Ceilings): boolean =>
  regionOf(a, ceilings) === regionOf(b, ceilings);

/** For two like states: whether the way from the first to the second can be repeated with the very same delays. */
export function repeatsExactly(first: TimedState, last: TimedState, ceilings: Ceilings): boolean {
  const gain = (clock: number) => last.clocks[clock].minus(first.clocks[clock]);
  return (
    first.clocks.every((value, clock) => gain(clock).sign === 0 || isAbove(value, ceilings.clocks[clock])) &&
    ceilings.diagonals.every(({ left, right, low, high }) => {
      // A difference may drift, but only away from what it is compared with.
      const drift = gain(left).compare(gain(right));
      const at = standing(first.clocks[left].minus(first.clocks[right]), low, high);
      return drift === 0 || at === (drift > 0 ? 2 * high + 1 : 2 * low - 1);
    })
  );
}

/** Likewise: whether repeating it can take unbounded time. Time must pass, and no clock creep towards a limit unreset. */
export function diverges(first: TimedState, last: TimedState, ceilings: Ceilings): boolean {
  const period = last.time.minus(first.time);
  const isReset = (clock: number) => last.clocks[clock].minus(first.clocks[clock]).compare(period) !== 0;
  return (
    period.sign > 0 && first.clocks.every((value, clock) => isReset(clock) || isAbove(value, ceilings.clocks[clock]))
  );
}
