// The rules of resolution, on clauses in which no literal is repeated.
import type { Literal } from "./dag.ts";

export type Clause = readonly Literal[];

/** By variable, and without repeats. */
export const normalised = (literals: Clause): Literal[] =>
  [...new Set(literals)].sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);

/** The literals of `first` whose negations are in `second`. */
export const clashes = (first: Clause, second: Clause): Literal[] =>
  first.filter((literal) => second.includes(-literal));

/** Whether it has a literal beside its negation. */
export const isValid = (clause: Clause): boolean => new Set(clause.map(Math.abs)).size < clause.length;

export const without = (clause: Clause, literal: Literal): Literal[] => clause.filter((other) => other !== literal);

/** C subsumes C ∨ D. */
export const subsumes = (first: Clause, second: Clause): boolean =>
  first.length <= second.length && first.every((literal) => second.includes(literal));

/** From C ∨ l and D ∨ ¬l follows C ∨ D. */
export const resolvent = (first: Clause, second: Clause, literal: Literal): Literal[] =>
  normalised([...without(first, literal), ...without(second, -literal)]);
