// Checks a run against the meaning of the network and of the goal. It knows neither zones nor formulas for a solver, so
// it would catch a mistake of either search.
import { Rational } from "../../logic/rational.ts";
import { valuesOnLasso } from "../../logic/word.ts";
import { ceilingsOf } from "./ceilings.ts";
import { Fault } from "./expression.ts";
import type { TimedNetwork } from "./network.ts";
import { type Condition, conditionsOf, type Goal, leavesOf } from "./query.ts";
import { diverges, isLike } from "./repeats.ts";
import type { TimedRun, TimedStep } from "./run.ts";
import { afterAction, boundIn, choicesIn, delayed, delaysIn, initialState, isDeadlock } from "./state.ts";
import { later, satisfies, type TimedState } from "./state.ts";
import { ANY_DELAY, includes, meeting, type Window } from "./window.ts";

function demand(isTrue: unknown, what: string): asserts isTrue {
  if (!isTrue) throw new Error(`A run did not replay: ${what}. This is a bug in Kripke Lab.`);
}

/** The state after the delay, or after each action. Undefined if the step is not possible. */
export function statesThrough(network: TimedNetwork, state: TimedState, step: TimedStep): TimedState[] | undefined {
  if ("delay" in step) {
    const next = step.delay.sign > 0 && delayed(network, state, step.delay);
    return next ? [next] : undefined;
  }
  const states: TimedState[] = [];
  for (const action of step.actions) {
    const next = afterAction(network, states.at(-1) ?? state, action);
    if (!next) return undefined;
    states.push(next);
  }
  return states.length > 0 ? states : undefined;
}

/** The initial state, and the one after each step. */
export function replay(network: TimedNetwork, { steps }: Pick<TimedRun, "steps">): TimedState[] {
  const states = [initialState(network)];
  steps.forEach((step, i) => {
    const through = statesThrough(network, states[i], step);
    demand(through, `step ${i + 1} is not possible`);
    states.push(through.at(-1)!);
  });
  return states;
}

/** Throws unless the run is one that the goal asks for. Gives its states, as `replay` does. */
export function confirm(network: TimedNetwork, goal: Goal, run: TimedRun): TimedState[] {
  const states = replay(network, run);
  const [last, { ending }] = [states.at(-1)!, run];
  if (goal.kind === "reach") {
    demand(satisfies(network, last, goal.target), "it does not end in the target");
    return states;
  }

  demand(ending !== "open", "it does not say how it goes on");
  const instants = run.steps.map((step, i) =>
    "delay" in step
      ? samples(network, goal, states[i], { ...ANY_DELAY, to: step.delay })
      : [states[i], ...statesThrough(network, states[i], step)!.slice(0, -1)],
  );
  if (typeof ending === "string") {
    const delays = delaysIn(network, last)!;
    demand(ending === "waits" ? !delays.to : isDeadlock(network, last), `it is not true that it ends with “${ending}”`);
    demand(goal.kind === "stay" || !delays.to, "time stops");
    instants.push(samples(network, goal, last, delays));
  } else {
    const [first, ceilings] = [states[ending.loop], ceilingsOf(network, goal)];
    demand(ending.loop < run.steps.length && isLike(first, last, ceilings), "its loop does not close");
    const hasAction = run.steps.slice(ending.loop).some((step) => "actions" in step);
    demand((goal.kind === "stay" && hasAction) || diverges(first, last, ceilings), "time does not diverge");
  }

  const loop = typeof ending === "string" ? undefined : ending.loop;
  if (goal.kind === "stay") {
    const from = goal.after ? run.from : 0;
    demand(from !== undefined && (!goal.after || satisfies(network, states[from], goal.after)), "it has no start");
    const watched = instants.slice(Math.min(from, loop ?? from)).flat();
    const stays = watched.every((state) => satisfies(network, state, goal.within));
    demand(stays, "it leaves the condition");
  } else {
    const word = instants.flat();
    const start = loop === undefined ? word.length - 1 : instants.slice(0, loop).flat().length;
    const values = valuesOnLasso(goal.formula, word.length, start, (atom, i) => {
      demand(atom.op === "atom", "its formula is not LTL");
      return satisfies(network, word[i], goal.atoms[Number(atom.name.text)]);
    });
    demand(values.get(goal.formula)![0], "it does not satisfy the formula");
  }
  return states;
}

/** A state for each stretch of the delays in which no condition of the goal changes, and for each instant between. */
function samples(network: TimedNetwork, goal: Goal, state: TimedState, delays: Window): TimedState[] {
  const windows = [
    delays,
    ...conditionsOf(goal)
      .flatMap(leavesOf)
      .flatMap((leaf) => windowsOfLeaf(network, state, leaf)),
  ];
  const ends = windows.flatMap(({ from, to }) => (to ? [from, to] : [from])).sort((a, b) => a.compare(b));
  return ends
    .flatMap((end, i) => {
      if (ends[i + 1]?.compare(end) === 0) return [];
      return [end, ends[i + 1]?.plus(end).over(Rational.of(2)) ?? end.plus(Rational.ONE)];
    })
    .filter((delay) => includes(delays, delay))
    .map((delay) => later(state, delay));
}

/** As time passes, a leaf can change only at the ends of these. */
function windowsOfLeaf(network: TimedNetwork, state: TimedState, leaf: Condition): Window[] {
  try {
    if (leaf.op === "deadlock") return choicesIn(network, state).map(({ window }) => window);
    if (leaf.op !== "clock") return [];
    return [meeting(ANY_DELAY, [boundIn(network, state, leaf.constraint)], state.clocks) ?? []].flat();
  } catch (error) {
    // Its condition may never evaluate it here. If it does, the fault is thrown again.
    if (error instanceof Fault) return [];
    throw error;
  }
}
