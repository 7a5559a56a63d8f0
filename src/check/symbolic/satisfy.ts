import { firstAssignment, support } from "../../bdd/inspect.ts";
import { BddManager, type BddOptions } from "../../bdd/manager.ts";
import { type Circuit, type Literal, nodeOf } from "../../model/circuit.ts";
import type { Bit } from "../../model/transition-system.ts";
import { bddsOf } from "./circuit-bdd.ts";

/** Values that make a condition true: the leaves that it depends on, and those that are true. */
export interface Cause {
  relevant: Set<Literal>;
  trueLeaves: Set<Literal>;
}

/** For each condition, values that satisfy it, what it is `provided` with and the assumptions, if there are any. */
export function causesOf(
  circuit: Circuit,
  order: readonly Bit[],
  assumptions: Literal[],
  conditions: readonly { when: Literal; provided: Literal[] }[],
  options?: BddOptions,
): (Cause | undefined)[] {
  if (conditions.length === 0) return [];
  const manager = new BddManager(options);
  const leaves = order.flatMap(({ current, next }) => (next === undefined ? [current] : [current, next]));
  const variables = new Map(leaves.map((leaf) => [nodeOf(leaf), manager.addVariable()]));
  const build = (literals: Literal[]) => bddsOf(manager, circuit, variables, literals);
  const [assumed, ...functions] = build([circuit.all(assumptions), ...conditions.map(({ when }) => when)]);
  const asLeaves = (found: Set<number>) => new Set([...found].map((variable) => leaves[variable]));
  return functions.map((f, i) =>
    manager.scope(() => {
      let possible = f.and(assumed);
      if (!possible.isFalse) possible = build(conditions[i].provided).reduce((all, one) => all.and(one), possible);
      return possible.isFalse
        ? undefined
        : { relevant: asLeaves(support(f)), trueLeaves: asLeaves(firstAssignment(possible)) };
    }),
  );
}
