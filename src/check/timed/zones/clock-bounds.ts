// The constants that can still matter to each clock (Behrmann, Bouyer, Fleury and Larsen 2003). L(x) is the greatest c of
// any x > c or x ≥ c that may be tested before x is next set, and U(x) likewise for x < c and x ≤ c; −1 if there is none.
// Each process is analysed alone, and a state takes the greatest over its processes. That is right for a shared clock
// too: if another process sets it first, less matters than was thought.
import { type Ceilings, ceilingsOf } from "../../../model/timed/ceilings.ts";
import { partsOf } from "../../../model/timed/parts.ts";
import type { Statement } from "../../../model/timed/expression.ts";
import type { ClockConstraint, Process, TimedNetwork } from "../../../model/timed/network.ts";
import { conditionsOf, type Goal, leavesOf } from "../../../model/timed/query.ts";
import { rangeOf, slotsOf } from "../../../model/timed/ranges.ts";

/** L(x) is at 2x, and U(x) at 2x + 1. */
export type LowerUpper = readonly number[];

/** The entries of a LowerUpper that are not −1. */
type Needs = Map<number, number>;

/** "lu" keeps what can be reached. "max" gives L and U both the greater value, and also keeps what cannot be done. */
export type Precision = "lu" | "max";

export class ClockBounds {
  readonly diagonals: Ceilings["diagonals"];
  readonly #network: TimedNetwork;
  readonly #everywhere: number[];
  readonly #local: (readonly [number, number])[][][];

  constructor(
    network: TimedNetwork,
    goal: Goal,
    readonly precision: Precision,
  ) {
    this.#network = withUnwrittenFixed(network);
    const ceilings = ceilingsOf(this.#network, goal);
    this.diagonals = ceilings.diagonals;
    const needs: Needs = new Map();
    for (const leaf of conditionsOf(goal).flatMap(leavesOf))
      if (leaf.op === "clock") this.#note(needs, [leaf.constraint], true);
    // A difference becomes a limit on one of its clocks when the other is set, which their ceilings allow for.
    for (const clock of this.diagonals.flatMap(({ left, right }) => [left, right]))
      for (const at of [2 * clock, 2 * clock + 1]) raise(needs, at, ceilings.clocks[clock]);
    this.#everywhere = Array.from({ length: 2 * network.clocks.length }, (_, at) => needs.get(at) ?? (at < 2 ? 0 : -1));
    this.#local = network.processes.map((process) => this.#needsOf(process).map((needs) => [...needs]));
  }

  at(locations: readonly number[]): LowerUpper {
    const bounds = this.#everywhere.slice();
    for (let process = 0; process < locations.length; process++)
      for (const need of this.#local[process][locations[process]]) bounds[need[0]] = Math.max(bounds[need[0]], need[1]);
    return bounds;
  }

  /** A location needs what it tests, and what the target of each edge needs of the clocks that the edge may leave alone. */
  #needsOf({ locations, edges }: Process): Needs[] {
    const needs = locations.map((): Needs => new Map());
    locations.forEach(({ invariant }, location) => this.#note(needs[location], invariant.clocks, false));
    for (const { from, guard, sync } of edges) {
      const isReceivingBroadcast = !!sync && !sync.sends && this.#network.channels[sync.channel].isBroadcast;
      this.#note(needs[from], guard.clocks, isReceivingBroadcast);
    }
    const incoming = locations.map((): { from: number; set: number[] }[] => []);
    for (const { from, to, update } of edges) incoming[to].push({ from, set: surelySet(update) });
    const changed = new Set(locations.keys());
    for (const location of changed) {
      changed.delete(location);
      for (const { from, set } of incoming[location])
        for (const [at, ticks] of needs[location])
          if (!set.includes(at >> 1) && raise(needs[from], at, ticks)) changed.add(from);
    }
    return needs;
  }

  /** A constraint whose being false can matter too is a limit from both sides. */
  #note(needs: Needs, constraints: readonly ClockConstraint[], mayBeNegated: boolean): void {
    for (const { left, right, bound } of constraints) {
      if ((left === 0) === (right === 0)) continue;
      const { low, high } = rangeOf(this.#network, bound);
      const [at, ticks] = left === 0 ? [2 * right, 0 - low] : [2 * left + 1, high];
      raise(needs, at, ticks);
      if (mayBeNegated || this.precision === "max") raise(needs, at ^ 1, ticks);
    }
  }
}

function raise(needs: Needs, at: number, ticks: number): boolean {
  if (ticks <= (needs.get(at) ?? -1)) return false;
  needs.set(at, ticks);
  return true;
}

/** Clocks that the statements set whichever way they go. It may miss some. */
function surelySet(statements: readonly Statement[]): number[] {
  const clocks: number[] = [];
  for (const statement of statements) {
    if (statement.op === "reset") clocks.push(statement.clock);
    else if (statement.op === "evaluate") {
      if (statement.expression.op === "call") clocks.push(...surelySet(statement.expression.body));
    } else if (partsOf(statement).some(({ op }) => op === "return")) break;
  }
  return clocks;
}

/** A variable that nothing assigns is as good as a constant, however wide its declared range. */
function withUnwrittenFixed(network: TimedNetwork): TimedNetwork {
  const parts = network.processes.flatMap(({ edges }) => edges.flatMap(({ update }) => update.flatMap(partsOf)));
  const written = new Set(parts.flatMap((part) => (part.op === "assign" ? slotsOf(part.place) : [])));
  const slots = network.slots.map((slot, index) =>
    index >= network.stateSize || written.has(index) ? slot : { ...slot, low: slot.initial, high: slot.initial },
  );
  return { ...network, slots };
}
