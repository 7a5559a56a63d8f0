// What the parts of a network may read and write, as far as their text tells.
import { partsOf } from "../../../model/timed/parts.ts";
import type { Expression, Statement } from "../../../model/timed/expression.ts";
import type { ClockConstraint, Edge, Guard, TimedNetwork } from "../../../model/timed/network.ts";
import type { Condition } from "../../../model/timed/query.ts";
import { type Range, rangeOf, slotsOf } from "../../../model/timed/ranges.ts";
import { cellOfClock } from "./symbolic-evaluator.ts";

/** The cells of a state: no scratch slots. */
export function cellsOf(
  network: TimedNetwork,
  wholes: readonly (Expression | Statement)[],
  op: "read" | "assign",
): number[] {
  return wholes.flatMap(partsOf).flatMap((part) => {
    if (part.op === "reset") return op === "assign" ? cellOfClock(part.clock) : [];
    return part.op === op ? slotsOf(part.place).filter((slot) => slot < network.stateSize) : [];
  });
}

export const expressionsOf = ({ condition, clocks }: Guard): Expression[] => [
  condition,
  ...clocks.flatMap(({ bound, when }) => (when ? [when, bound] : [bound])),
];

export const expressionsOfLeaf = (leaf: Condition): Expression[] =>
  leaf.op === "discrete" ? [leaf.expression] : leaf.op === "clock" ? [leaf.constraint.bound] : [];

export const clockCellsOf = ({ left, right }: ClockConstraint): number[] =>
  [left, right].filter((clock) => clock !== 0).map(cellOfClock);

export const readsOf = (network: TimedNetwork, guard: Guard): number[] => [
  ...cellsOf(network, expressionsOf(guard), "read"),
  ...guard.clocks.flatMap(clockCellsOf),
];

export const writesOf = (network: TimedNetwork, { update }: Edge): number[] => cellsOf(network, update, "assign");

export const isReceiving = ({ sync }: Edge): boolean => sync !== undefined && !sync.sends;

/** It writes nothing, and has no fault in any state. */
export function isTotal(network: TimedNetwork, expression: Expression): boolean {
  function isInside(operand: Expression, { low, high }: Range): boolean {
    const range = rangeOf(network, operand);
    return low <= range.low && range.high <= high;
  }
  return partsOf(expression).every((part) => {
    if (part.op === "read")
      return part.place.indices.every(({ index, size }) => isInside(index, { low: 0, high: size - 1 }));
    if (part.op === "within") return isInside(part.operand, part);
    if (part.op !== "arithmetic") return part.op !== "assign" && part.op !== "call";
    return !["/", "%", "<<", ">>"].includes(part.operator) && isInside(part, { low: -(2 ** 30), high: 2 ** 30 });
  });
}
