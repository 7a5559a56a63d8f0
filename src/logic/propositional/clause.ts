// The rules of resolution, on clauses in which no literal is repeated.
import type { Literal } from "./dag.ts";

export type Clause = readonly Literal[];

/** By variable, and without repeats. */
export const normalised = (literals: Clause): Literal[] =>
  [...new Set(literals)].sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);

/** The literals of `first` whose negations are in `second`. */
export const clashes = (first: Clause, second: Clause): Literal[] =>
  first.filter((literal) => second.includes(-literal));

export const isValid = (clause: Clause): boolean => clashes(clause, clause).length > 0;

/** C subsumes C ∨ D. */
export const subsumes = (first: Clause, second: Clause): boolean =>
  first.length <= second.length && first.every((literal) => second.includes(literal));

/** From C ∨ l and D ∨ ¬l follows C ∨ D. */
export const resolvent = (first: Clause, second: Clause, literal: Literal): Literal[] =>
  normalised([...first.filter((other) => other !== literal), ...second.filter((other) => other !== -literal)]);
