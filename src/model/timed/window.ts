// Intervals of delays. A conjunction of clock constraints is true after just the delays of one interval.
import { Rational } from "../../logic/rational.ts";
import type { Bound } from "./actions.ts";
import type { Reset } from "./evaluate.ts";

/** Never empty. Without `to`, it goes on for ever. */
export interface Window {
  from: Rational;
  includesFrom: boolean;
  to?: Rational;
  includesTo: boolean;
}

export const ANY_DELAY: Window = { from: Rational.ZERO, includesFrom: true, includesTo: false };
export const NO_DELAY: Window = { from: Rational.ZERO, includesFrom: true, to: Rational.ZERO, includesTo: true };

function unlessEmpty(window: Window): Window | undefined {
  const order = window.to ? window.from.compare(window.to) : -1;
  return order < 0 || (order === 0 && window.includesFrom && window.includesTo) ? window : undefined;
}

function notBefore(window: Window, from: Rational, includesFrom: boolean): Window | undefined {
  const order = from.compare(window.from);
  return order > 0 || (order === 0 && !includesFrom) ? unlessEmpty({ ...window, from, includesFrom }) : window;
}

function notAfter(window: Window, to: Rational, includesTo: boolean): Window | undefined {
  const order = window.to ? to.compare(window.to) : -1;
  return order < 0 || (order === 0 && !includesTo) ? unlessEmpty({ ...window, to, includesTo }) : window;
}

export function includes(window: Window, delay: Rational): boolean {
  const later = notBefore(window, delay, true);
  return later !== undefined && notAfter(later, delay, true) !== undefined;
}

/** The part of a window after whose delays, and then the resets, the clocks meet the bounds. */
export function meeting(
  window: Window,
  bounds: readonly Bound[],
  clocks: readonly Rational[],
  resets: readonly Reset[] = [],
): Window | undefined {
  const fixed = new Map([[0, 0], ...resets.map(({ clock, ticks }): [number, number] => [clock, ticks])]);
  const start = (clock: number) => (fixed.has(clock) ? Rational.of(fixed.get(clock)!) : clocks[clock]);
  let part: Window | undefined = window;
  for (const { left, right, isStrict, ticks } of bounds) {
    // slope · delay < slack, or ≤
    const slope = Number(fixed.has(right)) - Number(fixed.has(left));
    const slack = Rational.of(ticks).minus(start(left).minus(start(right)));
    if (slope > 0) part = notAfter(part, slack, !isStrict);
    else if (slope < 0) part = notBefore(part, slack.negated(), !isStrict);
    else if (slack.sign < Number(isStrict)) part = undefined;
    if (!part) return undefined;
  }
  return part;
}

export function without(window: Window, hole: Window | undefined): Window[] {
  if (!hole) return [window];
  const before = notAfter(window, hole.from, !hole.includesFrom);
  const after = hole.to && notBefore(window, hole.to, !hole.includesTo);
  return [before, after].filter((part) => part !== undefined);
}

/** Its start if it has that; or else the first multiple of 1, of ½, of ¼ … of the unit that it has. */
export function simplestIn(window: Window, unit: Rational): Rational {
  if (window.includesFrom) return window.from;
  for (let step = unit; ; step = step.over(Rational.of(2))) {
    const next = Rational.of(window.from.over(step).floor() + 1n).times(step);
    if (includes(window, next)) return next;
  }
}
