// The transition relation, after Audemard, Cimatti, Kornilowicz and Sebastiani. A step has a variable T for each switch,
// T_null for each process that takes none, and T_delta if time passes instead:
//
//   T → at source ∧ guard ∧ at target′        T_delta → z′ < z        ¬T_delta → z′ = z
//   x′ = z′ + c if a switch sets x to c, and otherwise x′ = x        every state meets its invariants
import { FALSE, type Literal, not } from "../../../model/circuit.ts";
import type { Edge } from "../../../model/timed/network.ts";
import type { Move } from "../../../model/timed/run.ts";
import { isReceiving } from "./footprints.ts";
import type { Term } from "./formula.ts";
import { grouped } from "./grouped.ts";
import { resetIn, SymbolicState } from "./state.ts";
import { cellOfClock, type Changes, NOT_RESET, SymbolicEvaluator, valueOf } from "./symbolic-evaluator.ts";
import type { Timed } from "./time.ts";
import { type Case, selected, type Word } from "./words.ts";

export interface Switch {
  move: Move;
  edge: Edge;
  isTaken: Literal;
}

interface Guarded extends Switch {
  holds: Timed;
}

export interface Step {
  from: SymbolicState;
  to: SymbolicState;
  isDelay: Literal;
  switches: readonly Switch[];
  /** For each clock. */
  resets: readonly { isReset: Literal; ticks: Word }[];
}

export function requireInvariant({ scope, invariant, now }: SymbolicState): void {
  scope.formula.require(invariant.holds(now));
  scope.formula.require(not(invariant.fault));
}

/** All but which actions may share it, for which see independence.ts. Every receiving edge must be allowed. */
export function stepFrom(from: SymbolicState, isAllowed: (move: Move) => boolean): Step {
  const { network, circuit: c, scope, index } = from;
  const { formula } = scope;
  const isDelay = formula.boolean(`T_delta@${index}`);
  const switches = switchesIn(from, isAllowed);
  const byProcess = grouped(switches, ({ move }) => move.process);
  const moves = network.processes.map(({ name }, process) => {
    const moves = formula.exclusive((byProcess.get(process) ?? []).map(({ isTaken }) => isTaken));
    formula.require(not(isDelay), formula.named(`T_null ${name}@${index}`, not(moves)));
    return moves;
  });
  formula.named(`acts@${index}`, c.any(moves));
  formula.require(isDelay, c.any(moves));
  formula.require(not(isDelay), not(from.isUrgent));
  formula.require(not(from.isFaulty));
  formula.require(
    not(from.isAnyIn((kind) => kind === "committed")),
    c.any(switches.filter((one) => leavesCommitted(from, one)).map(({ isTaken }) => isTaken)),
  );
  synchronise(from, switches);

  const { changes, fault } = updatesOf(from, switches);
  formula.require(not(fault));
  const resets = network.clocks.map((_, clock) =>
    resetIn(c, clock === 0 ? NOT_RESET : valueOf(from, changes, cellOfClock(clock))),
  );
  const at = network.processes.map((_, process) =>
    locationsAfter(from, process, byProcess.get(process) ?? [], moves[process]),
  );
  const values = from.values.map((word, slot) => changes.get(slot) ?? word);
  values.forEach(({ bits }, slot) =>
    bits.forEach((bit, i) => formula.named(`${network.slots[slot].name} bit ${i}@${index + 1}`, bit)),
  );
  const to = new SymbolicState(scope, index + 1, at, values, offsetsAfter(from, isDelay, resets));
  requireInvariant(to);
  return { from, to, isDelay, switches, resets };
}

export const leavesCommitted = ({ network }: SymbolicState, { move, edge }: Omit<Switch, "isTaken">): boolean =>
  network.processes[move.process].locations[edge.from].kind === "committed";

function switchesIn(state: SymbolicState, isAllowed: (move: Move) => boolean): Guarded[] {
  const { formula, network } = state.scope;
  return state.candidates
    .filter(({ isReady, move }) => isReady !== FALSE && isAllowed(move))
    .map((candidate) => {
      const { move, edge, holds } = candidate;
      const { name, locations } = network.processes[move.process];
      const way = `${locations[edge.from].name} -> ${locations[edge.to].name}`;
      const isTaken = formula.boolean(`T ${name} #${move.edge + 1} ${way}@${state.index}`);
      formula.require(not(isTaken), holds(state.now));
      return { move, edge, holds, isTaken };
    });
}

/** A channel has at most one sender; and with it one receiver, or for a broadcast every other process that can receive. */
function synchronise(state: SymbolicState, switches: readonly Guarded[]): void {
  const { formula, network } = state.scope;
  const c = formula.circuit;
  const taken = (some: readonly Switch[]) => some.map(({ isTaken }) => isTaken);
  for (const [channel, all] of grouped(switches, ({ edge }) => edge.sync?.channel)) {
    if (channel === undefined) continue;
    const { name, isBroadcast } = network.channels[channel];
    const senders = all.filter(({ edge }) => !isReceiving(edge));
    const receivers = all.filter(({ edge }) => isReceiving(edge));
    const isSent = formula.named(`${name}!@${state.index}`, formula.exclusive(taken(senders)));
    for (const { isTaken } of receivers) formula.require(not(isTaken), isSent);
    if (!isBroadcast) formula.require(not(isSent), formula.exclusive(taken(receivers)));
    else
      for (const [process, own] of grouped(receivers, ({ move }) => move.process)) {
        const canReceive = c.any(own.map(({ holds }) => holds(state.now)));
        const sends = taken(senders.filter(({ move }) => move.process === process));
        formula.require(not(isSent), not(canReceive), ...taken(own), ...sends);
      }
  }
}

/**
 * The actions of a step are independent, so their first edges can all start from the same values, and then all the binary
 * receivers. Those of a broadcast follow one another.
 */
export function updatesOf(state: SymbolicState, switches: readonly Switch[]): { changes: Changes; fault: Literal } {
  const c = state.circuit;
  const changes = new Map<number, Word>();
  const faults: Literal[] = [];
  const phaseOf = ({ move, edge }: Switch) =>
    !isReceiving(edge) ? -2 : state.network.channels[edge.sync!.channel].isBroadcast ? move.process : -1;
  for (const [, phase] of [...grouped(switches, phaseOf)].sort(([a], [b]) => a - b)) {
    const writes = phase.flatMap(({ edge, isTaken }): (Case & { cell: number })[] => {
      const evaluator = new SymbolicEvaluator(state, changes);
      evaluator.run(edge.update);
      faults.push(c.and(isTaken, evaluator.fault));
      const lasting = [...evaluator.changes].filter(([cell]) => cell < state.network.stateSize);
      return lasting.map(([cell, word]) => ({ cell, when: isTaken, word }));
    });
    for (const [cell, cases] of grouped(writes, ({ cell }) => cell))
      changes.set(cell, selected(c, cases, valueOf(state, changes, cell)));
  }
  return { changes, fault: c.any(faults) };
}

function locationsAfter(from: SymbolicState, process: number, switches: readonly Switch[], moves: Literal): Literal[] {
  const { formula, network } = from.scope;
  const c = formula.circuit;
  const { name, locations } = network.processes[process];
  const entering = grouped(switches, ({ edge }) => edge.to);
  const at = locations.map((location, i) => {
    const ways = [c.and(from.at[process][i], not(moves)), ...(entering.get(i) ?? []).map(({ isTaken }) => isTaken)];
    return formula.named(`${name}.${location.name}@${from.index + 1}`, c.any(ways));
  });
  if (moves !== FALSE) formula.require(formula.exclusive(at));
  return at;
}

function offsetsAfter({ scope, offsets, index }: SymbolicState, isDelay: Literal, resets: Step["resets"]): Term[] {
  const { formula, network, time } = scope;
  const z = formula.real(`z@${index + 1}`);
  formula.require(not(isDelay), formula.less(z, offsets[0], true));
  formula.equate(not(isDelay), z, offsets[0]);
  return resets.map(({ isReset, ticks }, clock) => {
    if (clock === 0) return z;
    if (isReset === FALSE) return offsets[clock];
    const offset = formula.real(`${network.clocks[clock]} offset@${index + 1}`);
    formula.equate(isReset, offset, time.plus(z, [[1, ticks]]));
    formula.equate(not(isReset), offset, offsets[clock]);
    return offset;
  });
}
