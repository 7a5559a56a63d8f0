// COMPUTE MIN and MAX, after Campos, Clarke and others. `within` is the reachable fair states, which hold both sets.
import { rings } from "./reachability.ts";
import type { StateSet, StateSpace } from "./state-space.ts";

/** The fewest steps from `from` to `to`. */
export function shortestLength(space: StateSpace, within: StateSet, from: StateSet, to: StateSet): number {
  const found = rings(space, from, within, to);
  return found.at(-1)?.intersects(to) ? found.length - 1 : Infinity;
}

/** The most steps that a path from `from` can take to first reach `to`. Undefined if either is empty. */
export function longestLength(space: StateSpace, within: StateSet, from: StateSet, to: StateSet): number | undefined {
  if (from.isFalse || to.isFalse) return undefined;
  const avoiding = within.minus(to);
  return space.manager.scope((retainOnly) => {
    // The states with a path that is still outside `to` after `length` steps.
    let outside = avoiding;
    for (let length = 0; ; length++) {
      if (!outside.intersects(from)) return length;
      const longer = avoiding.and(space.preImage(outside));
      if (longer.equals(outside)) return Infinity;
      retainOnly([(outside = longer)]);
      space.manager.poll();
    }
  });
}
