// The solver's state between two steps, for showing it.
import { itemsOf, type Kernel, LISTS } from "./kernel-instance.ts";
import type { Clause, SatLiteral } from "./literal.ts";

export interface Snapshot {
  /** An assignment with no reason is a decision; or a unit, at level 0. */
  trail: { literal: SatLiteral; level: number; reason?: Clause | "theory" }[];
  /** Each is watched by its first two literals. Units are on the trail instead. */
  clauses: Clause[];
  learned: Clause[];
  /** The false clause that the next step will learn from. */
  conflict?: Clause;
  /** The clause that was learned last, with the literal that it asserted first. */
  lesson: Clause;
  /** For each variable, in units of what one conflict adds now. */
  activity: number[];
}

export function snapshotOf(kernel: Kernel, variables: number): Snapshot {
  const clauseAt = (offset: number): Clause =>
    Array.from({ length: kernel.clauseSize(offset) }, (_, i) => kernel.clauseLiteral(offset, i));
  const reasonAt = (offset: number) => (offset === 0 ? undefined : offset === 1 ? "theory" : clauseAt(offset));
  return {
    trail: itemsOf(kernel, LISTS.trail).map((literal) => ({
      literal,
      level: kernel.levelOf(literal),
      reason: reasonAt(kernel.reasonOf(literal)),
    })),
    clauses: itemsOf(kernel, LISTS.originals).map(clauseAt),
    learned: itemsOf(kernel, LISTS.learned).map(clauseAt),
    conflict: kernel.conflict.value === 0 ? undefined : clauseAt(kernel.conflict.value),
    lesson: itemsOf(kernel, LISTS.lesson),
    activity: Array.from({ length: variables }, (_, variable) => kernel.activityOf(2 * variable)),
  };
}

/** It names a clause until the solver first simplifies or forgets any. No clause has 0. */
export type ClauseId = number;

/** Reads single facts of the present state, where a snapshot at every step would cost too much. It checks no bounds. */
export interface Probe {
  trailSize(): number;
  assignmentAt(place: number): { literal: SatLiteral; level: number; reason: ClauseId };
  conflict(): ClauseId;
  /** The clause that was stored last. Units and tautologies are not stored. */
  newest(list: "originals" | "learned"): ClauseId;
  watchesOf(clause: ClauseId): [SatLiteral, SatLiteral];
  lesson(): Clause;
  activityOf(literal: SatLiteral): number;
}

export const probeOf = (kernel: Kernel): Probe => ({
  trailSize: () => kernel.sizeOf(LISTS.trail),
  assignmentAt(place) {
    const literal = kernel.itemOf(LISTS.trail, place);
    return { literal, level: kernel.levelOf(literal), reason: kernel.reasonOf(literal) };
  },
  conflict: () => kernel.conflict.value,
  newest(list) {
    const size = kernel.sizeOf(LISTS[list]);
    return size === 0 ? 0 : kernel.itemOf(LISTS[list], size - 1);
  },
  watchesOf: (clause) => [kernel.clauseLiteral(clause, 0), kernel.clauseLiteral(clause, 1)],
  lesson: () => itemsOf(kernel, LISTS.lesson),
  activityOf: (literal) => kernel.activityOf(literal),
});
