// Decides goals on Alur and Dill's region graph, by brute force. It shares only the discrete part of the meaning with the
// engines. A region is kept as one of its points, in whole numbers of 1/GRAIN of a tick, and is known by how each clock and
// each difference of clocks compares with each whole number up to a ceiling.
import { initialDiscrete, invariantOf, offersIn, perform, urgencyIn } from "../../src/model/timed/actions.ts";
import { Evaluator } from "../../src/model/timed/evaluate.ts";
import { Fault } from "../../src/model/timed/expression.ts";
import { conditionsOf, leavesOf } from "../../src/model/timed/query.ts";

const meets = (clocks, grain, bounds) =>
  bounds.every(({ left, right, isStrict, ticks }) => clocks[left] - clocks[right] < ticks * grain + (isStrict ? 0 : 1));

/**
 * `constant` is at least every constant of a constraint, and `reset` every value that a clock is set to. Gives whether
 * there is a run of the goal, the fewest `actions` to a target, and whether a fault can be met. A step with a fault is
 * not taken. Undefined if there are more than `limit` regions.
 */
export function decideByRegions(network, goal, { constant = 3, reset = 2, limit = 20_000 } = {}) {
  const constraints = [
    ...network.processes.flatMap(({ locations, edges }) => [
      ...locations.flatMap(({ invariant }) => invariant.clocks),
      ...edges.flatMap(({ guard }) => guard.clocks),
    ]),
    ...conditionsOf(goal).flatMap((condition) => leavesOf(condition).flatMap((leaf) => leaf.constraint ?? [])),
  ];
  const diagonals = constraints.filter(({ left, right }) => left !== 0 && right !== 0);
  const grain = 2 * network.clocks.length;
  const ceilings = network.clocks.map(
    (_, x) => grain * (diagonals.some(({ left, right }) => x === left || x === right) ? constant + reset : constant),
  );
  const rank = (value, most) =>
    Math.abs(value) > most ? Math.sign(value) * 999 : 2 * Math.floor(value / grain) + (value % grain === 0 ? 0 : 1);

  let hasFault = false;
  const unlessFault = (compute, otherwise) => {
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      hasFault = true;
      return otherwise;
    }
  };

  const regions = new Map();
  function regionAt(discrete, point) {
    // Spreads the fractions out evenly, in the same order, which leaves room for the shortest delay.
    const fractions = [...new Set(point.map((value) => value % grain))].sort((a, b) => a - b);
    const clocks = point.map((value) => value - (value % grain) + 2 * fractions.indexOf(value % grain));
    const bounded = clocks.filter((value, x) => value <= ceilings[x]);
    const key = [
      discrete.locations,
      discrete.values,
      clocks.map((value, x) => rank(value, ceilings[x])),
      bounded.flatMap((a) => bounded.map((b) => Math.sign((a % grain) - (b % grain)))),
      diagonals.map(({ left, right }) => rank(clocks[left] - clocks[right], constant * grain)),
    ].join(";");
    if (!regions.has(key)) regions.set(key, { discrete, clocks, actions: [] });
    return regions.get(key);
  }
  const isAllowed = (discrete, clocks) => {
    const invariant = invariantOf(network, discrete);
    return invariant !== undefined && meets(clocks, grain, invariant);
  };

  /** The next region in time; the region itself if time passes in it for ever. */
  function laterThan(region) {
    const { discrete, clocks } = region;
    const bounded = clocks.filter((value, x) => x > 0 && value <= ceilings[x]).map((value) => value % grain);
    if (bounded.length === 0) return region;
    const delay = bounded.includes(0) ? 1 : grain - Math.max(...bounded);
    const point = clocks.map((value, x) => (x === 0 ? 0 : value + delay));
    return isAllowed(discrete, point) ? regionAt(discrete, point) : undefined;
  }

  const start = initialDiscrete(network);
  const zeros = network.clocks.map(() => 0);
  if (!unlessFault(() => isAllowed(start, zeros), false)) return { hasFault, hasNoStart: true };
  const initial = regionAt(start, zeros);
  for (const region of regions.values()) {
    if (regions.size > limit) return undefined;
    const { discrete, clocks } = region;
    if (!unlessFault(() => urgencyIn(network, discrete), true)) region.later = laterThan(region);
    for (const { action, guard, unless } of unlessFault(() => offersIn(network, discrete), [])) {
      if (!meets(clocks, grain, guard) || unless.some((other) => meets(clocks, grain, other))) continue;
      unlessFault(() => {
        const { next, resets } = perform(network, discrete, action);
        const point = clocks.slice();
        for (const { clock, ticks } of resets) point[clock] = ticks * grain;
        if (isAllowed(next, point)) region.actions.push(regionAt(next, point));
      });
    }
  }

  function futureOf(region) {
    const future = [region];
    for (let last = region; last.later && last.later !== last; last = last.later) future.push(last.later);
    return future;
  }
  const isDeadlock = (region) => futureOf(region).every(({ actions }) => actions.length === 0);
  function holds(region, condition) {
    const evaluator = new Evaluator(network, region.discrete);
    if (condition.op === "discrete") return evaluator.holds(condition.expression);
    if (condition.op === "deadlock") return isDeadlock(region);
    if (condition.op === "not") return !holds(region, condition.operand);
    if (condition.op === "clock")
      return meets(region.clocks, grain, [
        { ...condition.constraint, ticks: evaluator.value(condition.constraint.bound) },
      ]);
    return condition.operands[condition.op === "and" ? "every" : "some"]((operand) => holds(region, operand));
  }

  if (goal.kind === "reach") {
    const seen = new Set();
    for (let layer = [initial], actions = 0; layer.length > 0; actions++) {
      const fresh = [...new Set(layer.flatMap(futureOf))].filter((region) => !seen.has(region));
      if (fresh.some((region) => holds(region, goal.target))) return { hasFault, exists: true, actions };
      for (const region of fresh) seen.add(region);
      layer = fresh.flatMap((region) => region.actions);
    }
    return { hasFault, exists: false };
  }

  // The greatest set in which each region is an end or has a successor. Delays alone make no cycle.
  const within = new Set([...regions.values()].filter((region) => holds(region, goal.within)));
  const isEnd = (region) => {
    const future = futureOf(region);
    return future.every((other) => within.has(other)) && (future.at(-1).later !== undefined || isDeadlock(region));
  };
  const staying = new Set(within);
  const doubtful = [...within].filter((region) => !isEnd(region)).reverse();
  for (let size; size !== staying.size;) {
    size = staying.size;
    for (const region of doubtful)
      if (![...region.actions, region.later === region ? undefined : region.later].some((next) => staying.has(next)))
        staying.delete(region);
  }
  return {
    hasFault,
    exists: goal.after ? [...staying].some((region) => holds(region, goal.after)) : staying.has(initial),
  };
}
