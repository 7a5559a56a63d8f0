// DPLL (Davis, Putnam, Logemann and Loveland): the unit rule, the pure literal rule, and only then a split.
// After a conflict it backtracks chronologically, to the latest split whose other value is still untried.
import type { Clause } from "../../logic/propositional/clause.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import type { Watcher } from "../../logic/propositional/watcher.ts";
import { type Branching, BRANCHINGS, type Heuristic, type Ranked } from "./branching.ts";
import { assign, ofLength, type Residue, sizeOf, weighted } from "./residue.ts";

/** `depth` is how many literals of the assignment μ stand before it. */
export type DpllStep = { depth: number } & (
  | { rule: "unit"; literal: Literal; clause: number }
  | { rule: "pure" | "backtrack"; literal: Literal }
  | { rule: "split"; literal: Literal; ranking: Ranked[]; isPicked: boolean }
  | { rule: "conflict"; clause: number }
);

export interface DpllOptions {
  heuristic: Heuristic;
  usesPure: boolean;
  /** The literal for each split in turn. Where there is none, or its variable is gone, the heuristic decides. */
  picked?: readonly (Literal | undefined)[];
}

function pureLiteral(residue: Residue): Literal | undefined {
  const occurring = weighted(residue, () => 1);
  return [...occurring.keys()].find((literal) => !occurring.has(-literal));
}

/** Literals that make every clause true, or undefined. */
export function dpll(
  clauses: readonly Clause[],
  { heuristic, usesPure, picked = [] }: DpllOptions,
  watcher: Watcher<DpllStep>,
): Literal[] | undefined {
  let residue: Residue = clauses.map((clause, id) => ({ id, literals: [...new Set(clause)] }));
  const branching: Branching = BRANCHINGS[heuristic](residue, (work) => watcher.spend(work));
  const mu: Literal[] = [];
  const open: { depth: number; literal: Literal; residue: Residue }[] = [];
  let splits = 0;

  function extend(step: DpllStep & { literal: Literal }, before = residue): void {
    watcher.observe(step);
    mu.splice(step.depth, Infinity, step.literal);
    residue = assign(step.literal, before);
  }

  while (residue.length > 0) {
    const [depth, size] = [mu.length, sizeOf(residue)];
    watcher.spend(20 + size);
    const empty = ofLength(0, residue);
    if (empty) {
      watcher.observe({ rule: "conflict", depth, clause: empty.id });
      branching.onConflict?.([...new Set(clauses[empty.id])]);
      const split = open.pop();
      if (!split) return undefined;
      extend({ rule: "backtrack", depth: split.depth, literal: -split.literal }, split.residue);
      continue;
    }
    const unit = ofLength(1, residue);
    if (unit) {
      extend({ rule: "unit", depth, literal: unit.literals[0], clause: unit.id });
      continue;
    }
    watcher.spend(8 * size);
    const pure = usesPure ? pureLiteral(residue) : undefined;
    if (pure) {
      extend({ rule: "pure", depth, literal: pure });
      continue;
    }
    const [pick, ranking] = [picked[splits++], branching.rank(residue)];
    const isPicked = !!pick && residue.some(({ literals }) => literals.includes(pick) || literals.includes(-pick));
    const literal = isPicked ? pick : ranking[0].literal;
    open.push({ depth, literal, residue });
    extend({ rule: "split", depth, literal, ranking, isPicked });
  }
  return mu;
}
