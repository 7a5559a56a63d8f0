// A fair path as a lasso: a stem, and a cycle that meets every justice set.
//
// The nearest states are tried as the cycle's start, and the shortest lasso is kept. Without justice, and if the search
// ends within its budget, that is a shortest lasso. With justice the shortest is NP-hard to find, and the cycle goes
// greedily to the nearest set that it has not met.
import { rings, shortestPath } from "./reachability.ts";
import type { MoveSet, StateSet, StateSpace } from "./state-space.ts";
import { existsUntil } from "./until.ts";

export interface Lasso {
  moves: MoveSet[];
  loop: number;
}

/** A start may cost a search of the whole region, so only this many over its size are tried: all of them, up to 100. */
const SEARCH_BUDGET = 10_000n;

/** A fair lasso from `from` that stays in `region`. Every state of the region must have a fair path within it. */
export function fairLasso(space: StateSpace, from: StateSet, region: StateSet): Lasso {
  const cycle = nearCycle(space, from, region) ?? farCycle(space, from, region);
  const states = cycle.map((move) => space.statesOf(move));
  const onCycle = states.reduce((all, state) => all.or(state));
  const stem = shortestPath(space, from, region, onCycle)!;
  const entered = space.statesOf(stem.pop()!);
  const entry = states.findIndex((state) => state.equals(entered));
  return { moves: [...stem, ...cycle.slice(entry), ...cycle.slice(0, entry)], loop: stem.length };
}

function nearCycle(space: StateSpace, from: StateSet, region: StateSet): MoveSet[] | undefined {
  let best: MoveSet[] | undefined;
  let bestLength = Infinity;
  let [ring, untried, reached, depth] = [from, from, from, 0];
  for (let tries = SEARCH_BUDGET / space.count(region) || 1n; tries > 0 && depth + 1 < bestLength; tries--) {
    const start = space.statesOf(space.pick(untried));
    const cycle = cycleThrough(space, start, region, bestLength - depth - 1);
    if (cycle) [best, bestLength] = [cycle, depth + cycle.length];

    untried = untried.minus(start);
    if (!untried.isFalse) continue;
    untried = ring = space.image(ring).and(region).minus(reached);
    if (ring.isFalse) break;
    reached = reached.or(ring);
    depth++;
  }
  return best;
}

/** Goes down through the strongly connected components, which must end in a fair one. */
function farCycle(space: StateSpace, from: StateSet, region: StateSet): MoveSet[] {
  for (let candidates = region; ;) {
    const farthest = rings(space, from, region, space.none).findLast((ring) => ring.intersects(candidates))!;
    from = space.statesOf(space.pick(farthest.and(candidates)));
    const cycle = cycleThrough(space, from, region, Infinity);
    if (cycle) return cycle;
    candidates = region.minus(existsUntil(space, region, from));
  }
}

/** A fair cycle of at most `most` moves that begins at the state `start` and stays in the region. */
function cycleThrough(space: StateSpace, start: StateSet, region: StateSet, most: number): MoveSet[] | undefined {
  return space.manager.scope(() => {
    // A detour to a justice set must leave a way back.
    const home = space.justice.length > 0 ? existsUntil(space, region, start) : region;
    const staying = home.and(space.movesInto(home));

    let cycle: MoveSet[] = [];
    let here = start;
    for (let unmet = space.justice; unmet.length > 0;) {
      const goal = unmet.reduce((any, justice) => any.or(justice)).and(staying);
      const leg = shortestPath(space, here, staying, goal, most - cycle.length);
      if (!leg) return undefined;
      cycle = cycle.concat(leg);
      unmet = unmet.filter((justice) => !leg.some((move) => move.intersects(justice)));
      here = space.image(leg.at(-1)!);
    }
    if (cycle.length > 0 && here.intersects(start)) return cycle;
    const back = shortestPath(space, here, staying, staying.and(space.movesInto(start)), most - cycle.length);
    return back && cycle.concat(back);
  });
}
