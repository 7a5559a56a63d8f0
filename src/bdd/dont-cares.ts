// A small BDD for a function that matters only on a care set. The smallest is NP-hard to find. Restrict alone keeps
// tests that a reader sees at once to be needless, so variables that the function can do without are dropped first.
import type { Bdd } from "./bdd.ts";
import { nodeCount } from "./inspect.ts";

/** Dropping variables takes a pass over the BDD for each, and nobody reads a larger one. */
const MAX_NODES_TO_SEARCH = 2000;

/** Agrees with f wherever `care` holds, and has no more nodes than f. */
export function withDontCares(f: Bdd, care: Bdd): Bdd {
  const { manager } = f;
  return manager.scope(() => {
    const [on, off] = [care.and(f), care.minus(f)];
    const candidates = [f.restrict(care), f];
    if (nodeCount(f) <= MAX_NODES_TO_SEARCH) {
      const literals = manager.order.flatMap((x) => [manager.variable(x), manager.variable(x).not()]);
      candidates.push(...literals.filter((literal) => literal.and(care).equals(on)));
      candidates.push(dropping(manager.order, on, off), dropping(manager.order.toReversed(), on, off));
    }
    const sizes = candidates.map(nodeCount);
    return candidates[sizes.indexOf(Math.min(...sizes))];
  });
}

/** A variable is needless if what must be true and what must be false stay apart without it. */
function dropping(variables: readonly number[], on: Bdd, off: Bdd): Bdd {
  for (const x of variables) {
    const [wideOn, wideOff] = [on, off].map((set) => set.exists(on.manager.variable(x)));
    if (!wideOn.intersects(wideOff)) [on, off] = [wideOn, wideOff];
  }
  return on.restrict(on.or(off));
}
