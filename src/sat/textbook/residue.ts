// What is left of a clause set under a partial assignment.
import { type Clause, without } from "../../logic/propositional/clause.ts";
import type { Literal } from "../../logic/propositional/dag.ts";

/** The clauses that are not yet true, each with its index and without its false literals. */
export type Residue = readonly { id: number; literals: Clause }[];

/** φ[l | ⊤] */
export const assign = (literal: Literal, residue: Residue): Residue =>
  residue
    .filter(({ literals }) => !literals.includes(literal))
    .map((clause) =>
      clause.literals.includes(-literal) ? { id: clause.id, literals: without(clause.literals, -literal) } : clause,
    );

export const ofLength = (length: number, residue: Residue): Residue[number] | undefined =>
  residue.find(({ literals }) => literals.length === length);

export const sizeOf = (residue: Residue): number => residue.reduce((sum, { literals }) => sum + 1 + literals.length, 0);

/** For each literal that occurs, the sum of its clauses' weights. */
export function weighted(residue: Residue, weight: (length: number) => number): Map<Literal, number> {
  const sums = new Map<Literal, number>();
  for (const { literals } of residue)
    for (const literal of literals) sums.set(literal, (sums.get(literal) ?? 0) + weight(literals.length));
  return sums;
}
