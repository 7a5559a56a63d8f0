// NuSMV's bounded CTL operators, which count steps: they are the unbounded fixpoints, cut short.
import type { StateSet } from "./state-space.ts";

/**
 * p BU from..to q: q holds after between `from` and `to` steps, and p until then.
 * `next` is EX or AX. The bounded F has p = true, and the bounded G is the complement of its dual.
 */
export function boundedUntil(
  next: (set: StateSet) => StateSet,
  p: StateSet,
  q: StateSet,
  { from, to }: { from: number; to: number },
): StateSet {
  const { manager } = q;
  const repeat = (times: number, start: StateSet, f: (z: StateSet) => StateSet) =>
    manager.scope((retainOnly) => {
      let z = start;
      for (let i = 0; i < times; i++) {
        const stepped = f(z);
        if (stepped.equals(z)) break;
        retainOnly([(z = stepped)]);
        manager.poll();
      }
      return z;
    });
  const within = repeat(to - from, q, (z) => q.or(p.and(next(z))));
  return repeat(from, within, (z) => p.and(next(z)));
}
