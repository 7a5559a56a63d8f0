// States, steps and runs as people read them: with names, and in the model's unit of time.
import { Rational } from "../../logic/rational.ts";
import { edgeOf } from "../../model/timed/actions.ts";
import { ceilingsOf } from "../../model/timed/ceilings.ts";
import type { TimedNetwork } from "../../model/timed/network.ts";
import type { Goal } from "../../model/timed/query.ts";
import { diverges, repeatsExactly } from "../../model/timed/repeats.ts";
import type { Action, TimedRun } from "../../model/timed/run.ts";
import type { TimedState } from "../../model/timed/state.ts";
import type { Window } from "../../model/timed/window.ts";
import type { ActionView, DelayWindow, Names, RunView, StateView } from "./answers.ts";

export const timeText = ({ ticksPerUnit }: TimedNetwork, ticks: Rational): string =>
  ticks.over(Rational.of(ticksPerUnit)).toString();

const shownSlots = ({ slots, stateSize }: TimedNetwork): number[] =>
  slots.slice(0, stateSize).flatMap(({ isConstant }, slot) => (isConstant ? [] : slot));

export function namesOf(network: TimedNetwork): Names {
  return {
    processes: network.processes.map(({ name, template, locations }) => ({
      ...{ name, template },
      locations: locations.map(({ name }) => name),
    })),
    variables: shownSlots(network).map((slot) => network.slots[slot].name),
    clocks: network.clocks.slice(1),
  };
}

function stateView(network: TimedNetwork, { time, locations, values, clocks }: TimedState): StateView {
  return {
    time: timeText(network, time),
    locations: [...locations],
    variables: shownSlots(network).map((slot) =>
      String(network.slots[slot].isBoolean ? values[slot] !== 0 : values[slot]),
    ),
    clocks: clocks.slice(1).map((value) => timeText(network, value)),
  };
}

export function actionView(network: TimedNetwork, action: Action): ActionView {
  const moves = action.map((move) => {
    const { drawn, from, to, selected } = edgeOf(network, move);
    return { process: move.process, edge: move.edge, drawn, from, to, selected };
  });
  const { sync } = edgeOf(network, action[0]);
  const channel = sync && network.channels[sync.channel].name;
  const parts = moves.map(({ process, from, to, selected }) => {
    const { name, locations } = network.processes[process];
    return `${name}: ${locations[from].name} → ${locations[to].name}${selected && ` with ${selected}`}`;
  });
  return { ...(channel && { channel }), moves, text: [...parts, ...(channel ? [`on ${channel}`] : [])].join(", ") };
}

export function windowView(network: TimedNetwork, { from, includesFrom, to, includesTo }: Window): DelayWindow {
  return { from: timeText(network, from), includesFrom, ...(to && { to: timeText(network, to) }), includesTo };
}

/** `states` are those that replaying the run gave. */
export function runView(network: TimedNetwork, run: TimedRun, states: readonly TimedState[], goal?: Goal): RunView {
  const loopView = (loop: number) => {
    const ends = [states[loop], states.at(-1)!, ceilingsOf(network, goal)] as const;
    return { loop, isExact: repeatsExactly(...ends), diverges: diverges(...ends) };
  };
  return {
    names: namesOf(network),
    states: states.map((state) => stateView(network, state)),
    steps: run.steps.map((step) =>
      "delay" in step
        ? { delay: timeText(network, step.delay) }
        : { actions: step.actions.map((action) => actionView(network, action)) },
    ),
    ending: typeof run.ending === "string" ? run.ending : loopView(run.ending.loop),
    ...(run.from !== undefined && { from: run.from }),
  };
}
