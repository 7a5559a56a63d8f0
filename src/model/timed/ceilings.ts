// How far the values of clocks matter. Above its ceiling, no constraint tells one value of a clock from another.
import { type ClockConstraint, guardsOf, type TimedNetwork } from "./network.ts";
import { partsOf } from "./parts.ts";
import { conditionsOf, type Goal, leavesOf } from "./query.ts";
import { type Range, rangeOf } from "./ranges.ts";

export interface Ceilings {
  /** In ticks, for each clock; −1 for one that nothing reads. */
  clocks: readonly number[];
  /** The differences `left − right` that are constrained, and the values that they may be compared with. */
  diagonals: readonly ({ left: number; right: number } & Range)[];
}

export function ceilingsOf(network: TimedNetwork, goal?: Goal): Ceilings {
  const clocks = network.clocks.map(() => -1);
  const raise = (clock: number, ticks: number) => (clocks[clock] = Math.max(clocks[clock], ticks));
  const diagonals = new Map<string, Ceilings["diagonals"][number]>();
  for (const { left, right, bound } of constraintsOf(network, goal)) {
    const { low, high } = rangeOf(network, bound);
    if (left === right) continue;
    if (right === 0) raise(left, high);
    else if (left === 0) raise(right, -low);
    else diagonals.set(`${left} ${right} ${low} ${high}`, { left, right, low, high });
  }
  // Once x is set to r, x − y < c asks whether y > r − c.
  const greatest = diagonals.size > 0 ? greatestResets(network) : [];
  for (const { left, right, low, high } of diagonals.values()) {
    raise(left, greatest[right] + high);
    raise(right, greatest[left] - low);
  }
  return { clocks, diagonals: [...diagonals.values()] };
}

function constraintsOf(network: TimedNetwork, goal?: Goal): ClockConstraint[] {
  const leaves = goal ? conditionsOf(goal).flatMap(leavesOf) : [];
  return [
    ...guardsOf(network).flatMap(({ clocks }) => clocks),
    ...leaves.flatMap((leaf) => (leaf.op === "clock" ? [leaf.constraint] : [])),
  ];
}

/** The most that each clock can be set to. */
function greatestResets(network: TimedNetwork): number[] {
  const greatest = network.clocks.map(() => 0);
  for (const { edges } of network.processes)
    for (const part of edges.flatMap(({ update }) => update.flatMap(partsOf)))
      if (part.op === "reset") greatest[part.clock] = Math.max(greatest[part.clock], rangeOf(network, part.value).high);
  return greatest;
}
