// What a network can do from given locations and values, with what that asks of the clocks. Everything here may throw a Fault.
import { numeral } from "../../logic/wording.ts";
import { type Discrete, Evaluator, type Reset } from "./evaluate.ts";
import type { Edge, Guard, Location, TimedNetwork } from "./network.ts";
import type { Action, Move } from "./run.ts";

/** `left − right < ticks`, or `≤`. */
export interface Bound {
  left: number;
  right: number;
  isStrict: boolean;
  ticks: number;
}

/** An action is possible, as far as guards go, where the clocks meet all of `guard` and no list of `unless` wholly. */
export interface Offer {
  action: Action;
  guard: readonly Bound[];
  /** The guards of the edges that would receive a broadcast, in the processes that the action leaves out. */
  unless: readonly (readonly Bound[])[];
}

/** An edge that leaves its process's location, and whose guard is true but for the clocks. */
interface Ready {
  move: Move;
  edge: Edge;
  guard: readonly Bound[];
}

/** A broadcast to n processes with two edges each is 2ⁿ actions. */
export const MAX_OFFERS = 100_000;

export class TooManyActions extends Error {
  constructor() {
    super(`A state has more than ${numeral(MAX_OFFERS)} actions, which are too many to list.`);
  }
}

export const initialDiscrete = ({ processes, slots, stateSize }: TimedNetwork): Discrete => ({
  locations: processes.map(({ initial }) => initial),
  values: slots.slice(0, stateSize).map(({ initial }) => initial),
});

export const edgeOf = (network: TimedNetwork, { process, edge }: Move): Edge => network.processes[process].edges[edge];

const locationsIn = (network: TimedNetwork, { locations }: Discrete): Location[] =>
  locations.map((location, process) => network.processes[process].locations[location]);

/** Undefined if the guard is false whatever the clocks are. */
export function boundsOf({ condition, clocks }: Guard, evaluator: Evaluator): Bound[] | undefined {
  if (!evaluator.holds(condition)) return undefined;
  const bounds: Bound[] = [];
  for (const { left, right, isStrict, bound, when } of clocks)
    if (!when || evaluator.holds(when)) bounds.push({ left, right, isStrict, ticks: evaluator.value(bound) });
  return bounds;
}

/** Of all the processes together. Undefined if it is false whatever the clocks are. */
export function invariantOf(network: TimedNetwork, state: Discrete): Bound[] | undefined {
  const evaluator = new Evaluator(network, state);
  const parts = locationsIn(network, state).map(({ invariant }) => boundsOf(invariant, evaluator));
  return parts.includes(undefined) ? undefined : (parts as Bound[][]).flat();
}

function readyEdges(network: TimedNetwork, state: Discrete): Ready[] {
  const evaluator = new Evaluator(network, state);
  const ready: Ready[] = [];
  network.processes.forEach(({ edges }, process) =>
    edges.forEach((edge, index) => {
      const guard = edge.from === state.locations[process] && boundsOf(edge.guard, evaluator);
      if (guard) ready.push({ move: { process, edge: index }, edge, guard });
    }),
  );
  return ready;
}

const receiversOf = (sender: Ready, ready: readonly Ready[]): Ready[] =>
  ready.filter(
    ({ move, edge: { sync } }) =>
      sync && !sync.sends && sync.channel === sender.edge.sync!.channel && move.process !== sender.move.process,
  );

const joined = ({ action, guard, unless }: Offer, receiver: Ready): Offer => ({
  action: [...action, receiver.move],
  guard: [...guard, ...receiver.guard],
  unless,
});

/** Every process that can receive a broadcast must, by one of its edges. */
function broadcasts(sent: Offer, receivers: readonly Ready[], only?: Action): Offer[] {
  let offers = [sent];
  for (const process of new Set(receivers.map(({ move }) => move.process))) {
    const edges = receivers.filter(({ move }) => move.process === process);
    const guards = edges.map(({ guard }) => guard);
    const mayMiss = guards.every((guard) => guard.length > 0) && !only?.some((move) => move.process === process);
    const taken = edges.filter(({ move }) => isAmong(move, only));
    if (offers.length * (taken.length + Number(mayMiss)) > MAX_OFFERS) throw new TooManyActions();
    offers = offers.flatMap((offer) => [
      ...taken.map((edge) => joined(offer, edge)),
      ...(mayMiss ? [{ ...offer, unless: [...offer.unless, ...guards] }] : []),
    ]);
  }
  return offers;
}

const isAmong = ({ process, edge }: Move, only?: Action): boolean =>
  !only || only.some((move) => move.process === process && move.edge === edge);

/**
 * While a process is in a committed location, only actions that take such a process along are offered. With `only`, those
 * that have any other move than its are left out.
 */
export function offersIn(network: TimedNetwork, state: Discrete, only?: Action): Offer[] {
  const ready = readyEdges(network, state);
  function offersFrom(first: Ready): Offer[] {
    const { sync } = first.edge;
    const alone = { action: [first.move], guard: first.guard, unless: [] };
    if (!sync) return [alone];
    if (!sync.sends) return [];
    const receivers = receiversOf(first, ready);
    return network.channels[sync.channel].isBroadcast
      ? broadcasts(alone, receivers, only)
      : receivers.filter(({ move }) => isAmong(move, only)).map((receiver) => joined(alone, receiver));
  }

  const offers: Offer[] = [];
  for (const first of ready.filter(({ move }) => isAmong(move, only)))
    for (const offer of offersFrom(first)) if (offers.push(offer) > MAX_OFFERS) throw new TooManyActions();
  const isCommitted = locationsIn(network, state).map(({ kind }) => kind === "committed");
  if (!isCommitted.includes(true)) return offers;
  return offers.filter(({ action }) => action.some(({ process }) => isCommitted[process]));
}

/** What keeps time from passing, if anything does: a process's location, or a synchronisation on an urgent channel. */
export function urgencyIn(
  network: TimedNetwork,
  state: Discrete,
): { process: number } | { channel: number } | undefined {
  const process = locationsIn(network, state).findIndex(({ kind }) => kind !== "normal");
  if (process >= 0) return { process };
  if (!network.channels.some(({ isUrgent }) => isUrgent)) return undefined;
  const ready = readyEdges(network, state);
  const sender = ready.find((first) => {
    const channel = first.edge.sync?.sends ? network.channels[first.edge.sync.channel] : undefined;
    return channel?.isUrgent && (channel.isBroadcast || receiversOf(first, ready).length > 0);
  });
  return sender && { channel: sender.edge.sync!.channel };
}

/** The updates run in the action's order. The action is possible only if the invariant is then true. */
export function perform(network: TimedNetwork, state: Discrete, action: Action): { next: Discrete; resets: Reset[] } {
  const evaluator = new Evaluator(network, state);
  const locations = state.locations.slice();
  for (const move of action) {
    const { update, to } = edgeOf(network, move);
    evaluator.run(update);
    locations[move.process] = to;
  }
  return { next: { locations, values: evaluator.values }, resets: evaluator.resets };
}
