// That no action is possible, now or after any delay. Each action is written out, with its updates and the invariants
// that must be true after them, and the delay is eliminated as time.ts says.
import { FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import { MAX_OFFERS, TooManyActions } from "../../../model/timed/actions.ts";
import { isReceiving, readsOf } from "./footprints.ts";
import { EncodingLimit } from "./formula.ts";
import { grouped } from "./grouped.ts";
import { type Candidate, type Checked, receiversOf, type SymbolicState } from "./state.ts";
import { leavesCommitted, updatesOf } from "./step.ts";
import { allOf, negated, type Timed } from "./time.ts";

const MAX_WAYS_OF_BROADCAST = 2000;

interface Way {
  takers: readonly Candidate[];
  /** The edges that would have to receive it if they could. */
  leftOut: readonly Candidate[];
}

function waysOf({ network }: SymbolicState, first: Candidate, all: readonly Candidate[]): Way[] {
  const { sync } = first.edge;
  let ways: Way[] = [{ takers: [first], leftOut: [] }];
  if (!sync) return ways;
  const receivers = receiversOf(first, all);
  const { name, isBroadcast } = network.channels[sync.channel];
  if (!isBroadcast) return receivers.map((receiver) => ({ takers: [first, receiver], leftOut: [] }));
  for (const own of grouped(receivers, ({ move }) => move.process).values()) {
    ways = ways.flatMap(({ takers, leftOut }) => [
      ...own.map((receiver) => ({ takers: [...takers, receiver], leftOut })),
      { takers, leftOut: [...leftOut, ...own] },
    ]);
    if (ways.length > MAX_WAYS_OF_BROADCAST)
      throw new EncodingLimit(
        `BMC cannot encode deadlock here: a broadcast on ${name} can be received in more than ${MAX_WAYS_OF_BROADCAST} ways.`,
      );
  }
  return ways;
}

export function deadlockIn(state: SymbolicState): Checked {
  const { network, circuit: c, canWaitFor } = state;
  const { time } = state.scope;
  const ready = state.candidates.filter(({ isReady }) => isReady !== FALSE);
  const isCommitted = state.isAnyIn((kind) => kind === "committed");
  const invariantReads = network.processes.map(({ locations }) =>
    locations.flatMap(({ invariant }) => readsOf(network, invariant)),
  );

  const faults: Literal[] = [state.isFaulty];
  const ways: Way[] = [];
  for (const first of ready.filter(({ edge }) => !isReceiving(edge)))
    for (const way of waysOf(state, first, ready))
      if (ways.push(way) > MAX_OFFERS)
        throw new EncodingLimit(`BMC cannot encode deadlock here. ${new TooManyActions().message}`);
  const possible = ways.map(({ takers, leftOut }): Timed => {
    const isOffered = allOf(c, [
      () => (takers.some((taker) => leavesCommitted(state, taker)) ? TRUE : not(isCommitted)),
      ...takers.map(({ holds }) => holds),
      ...leftOut.map(({ holds }) => negated(holds)),
    ]);
    const { changes, fault } = updatesOf(
      state,
      takers.map((taker) => ({ ...taker, isTaken: TRUE })),
    );
    // The other invariants are true after the action if they are before it.
    const affected = state.at.flatMap((at, process): [number, readonly Literal[]][] => {
      const edge = takers.find(({ move }) => move.process === process)?.edge;
      if (edge) return [[process, at.map((_, location) => (location === edge.to ? TRUE : FALSE))]];
      return invariantReads[process].some((cell) => changes.has(cell)) ? [[process, at]] : [];
    });
    const after = state.invariantsOf(affected, changes);
    const goesWrong = c.or(fault, after.fault);
    if (goesWrong !== FALSE) faults.push(c.and(goesWrong, time.sometime(isOffered, state.now, canWaitFor)));
    return allOf(c, [isOffered, after.holds]);
  });
  return {
    holds: (moment) => not(c.any(possible.map((action) => time.sometime(action, moment, canWaitFor)))),
    fault: c.any(faults),
  };
}
