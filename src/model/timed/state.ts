// The meaning of a network, on states with exact clock values. Everything here may throw a Fault.
import { Rational } from "../../logic/rational.ts";
import { type Bound, initialDiscrete, invariantOf, type Offer, offersIn, perform, urgencyIn } from "./actions.ts";
import { type Discrete, Evaluator } from "./evaluate.ts";
import type { ClockConstraint, TimedNetwork } from "./network.ts";
import type { Condition } from "./query.ts";
import type { Action } from "./run.ts";
import { ANY_DELAY, includes, meeting, NO_DELAY, type Window, without } from "./window.ts";

/** In ticks. */
export interface TimedState extends Discrete {
  clocks: readonly Rational[];
  /** Since the initial state. No constraint can read it. */
  time: Rational;
}

export function initialState(network: TimedNetwork): TimedState {
  return { ...initialDiscrete(network), clocks: network.clocks.map(() => Rational.ZERO), time: Rational.ZERO };
}

export const meets = ({ clocks }: TimedState, bounds: readonly Bound[]): boolean =>
  meeting(NO_DELAY, bounds, clocks) !== undefined;

/** The delays that are possible. Undefined if the state violates its invariant, as only an initial one can. */
export function delaysIn(network: TimedNetwork, state: TimedState): Window | undefined {
  const invariant = invariantOf(network, state);
  if (!invariant || !meets(state, invariant)) return undefined;
  return meeting(urgencyIn(network, state) ? NO_DELAY : ANY_DELAY, invariant, state.clocks);
}

/** Whether or not the delay is possible. */
export function later(state: TimedState, delay: Rational): TimedState {
  const clocks = state.clocks.map((value, clock) => (clock === 0 ? value : value.plus(delay)));
  return { ...state, clocks, time: state.time.plus(delay) };
}

/** Undefined if the delay is not possible. */
export function delayed(network: TimedNetwork, state: TimedState, delay: Rational): TimedState | undefined {
  const possible = delaysIn(network, state);
  return possible && includes(possible, delay) ? later(state, delay) : undefined;
}

/** Those of the `delays` after which the offer's action is possible. */
function windowsOf(network: TimedNetwork, state: TimedState, offer: Offer, delays: Window): Window[] {
  const guarded = meeting(delays, offer.guard, state.clocks);
  const open = offer.unless.reduce(
    (parts, guard) => parts.flatMap((part) => without(part, meeting(part, guard, state.clocks))),
    guarded ? [guarded] : [],
  );
  if (open.length === 0) return [];
  const { next, resets } = perform(network, state, offer.action);
  const invariant = invariantOf(network, next);
  return invariant ? open.flatMap((part) => meeting(part, invariant, state.clocks, resets) ?? []) : [];
}

const isSameAction = (a: Action, b: Action): boolean =>
  a.length === b.length && a.every(({ process, edge }, i) => process === b[i].process && edge === b[i].edge);

/** Undefined if the action is not possible now. */
export function afterAction(network: TimedNetwork, state: TimedState, action: Action): TimedState | undefined {
  const offer = offersIn(network, state, action).find((offer) => isSameAction(offer.action, action));
  if (!offer || windowsOf(network, state, offer, NO_DELAY).length === 0) return undefined;
  const { next, resets } = perform(network, state, action);
  const clocks = state.clocks.slice();
  for (const { clock, ticks } of resets) clocks[clock] = Rational.of(ticks);
  return { ...next, clocks, time: state.time };
}

/** Every action that is possible now or after a delay. */
export function choicesIn(network: TimedNetwork, state: TimedState): { action: Action; window: Window }[] {
  const delays = delaysIn(network, state);
  return (delays ? offersIn(network, state) : []).flatMap((offer) =>
    windowsOf(network, state, offer, delays!).map((window) => ({ action: offer.action, window })),
  );
}

export const isDeadlock = (network: TimedNetwork, state: TimedState): boolean => choicesIn(network, state).length === 0;

export function boundIn(network: TimedNetwork, state: Discrete, constraint: ClockConstraint): Bound {
  const { left, right, isStrict, bound } = constraint;
  return { left, right, isStrict, ticks: new Evaluator(network, state).value(bound) };
}

export function satisfies(network: TimedNetwork, state: TimedState, condition: Condition): boolean {
  switch (condition.op) {
    case "discrete":
      return new Evaluator(network, state).holds(condition.expression);
    case "clock":
      return meets(state, [boundIn(network, state, condition.constraint)]);
    case "deadlock":
      return isDeadlock(network, state);
    case "not":
      return !satisfies(network, state, condition.operand);
    case "and":
    case "or": {
      // Only a discrete operand hides the faults of those after it, so that a fault never depends on the clocks.
      const settling = condition.op === "or";
      let isSettled = false;
      for (const operand of condition.operands) {
        if (satisfies(network, state, operand) !== settling) continue;
        if (operand.op === "discrete") return settling;
        isSettled = true;
      }
      return isSettled === settling;
    }
  }
}
