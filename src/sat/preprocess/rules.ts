// Each rule yields the changes that it finds, and each change is applied before the rule goes on.
import type { Literal } from "../../logic/propositional/dag.ts";
import { stronglyConnected } from "../../logic/strongly-connected.ts";
import { type Change, type Clause, type ClauseBase, isTautology } from "./clause-base.ts";

/** Elimination does not try a variable with more pairs of clauses. */
const MAX_PAIRS = 400;

const without = (clause: Clause, literal: Literal): Clause => clause.filter((other) => other !== literal);

/** p ∨ ¬p ∨ C is true anyway. */
export function* tautology(base: ClauseBase): Generator<Change> {
  for (const clause of base.clauses)
    if (isTautology(clause)) yield { literals: [clause.find((l) => clause.includes(-l))!], removed: [clause] };
}

/** Makes a literal true: the clauses that have it go, and the others lose its negation. */
function assignment(base: ClauseBase, literal: Literal): Change {
  const removed = base.having(literal, -literal);
  const added = removed.filter((clause) => !clause.includes(literal)).map((clause) => without(clause, -literal));
  return { literals: [literal], removed, added, repairs: [{ literal, clause: [literal] }] };
}

export function* unit(base: ClauseBase): Generator<Change> {
  // A set's iterator also visits what is added on the way.
  for (const clause of base.clauses) if (clause.length === 1) yield assignment(base, clause[0]);
}

/** A literal whose negation is in no clause may as well be true. */
export function* pure(base: ClauseBase): Generator<Change> {
  const candidates = new Set(base.variables);
  for (const variable of candidates) {
    candidates.delete(variable);
    const literal = [variable, -variable].find((l) => base.count(l) > 0 && base.count(-l) === 0);
    if (literal === undefined || base.frozen.has(variable)) continue;
    const change = assignment(base, literal);
    yield change;
    for (const other of change.removed.flat()) candidates.add(Math.abs(other));
  }
}

/** The clauses that have all of some literals, of which there is at least one. */
function supersets(base: ClauseBase, literals: Clause): Clause[] {
  base.poll();
  const rarest = literals.reduce((a, b) => (base.count(b) < base.count(a) ? b : a));
  return base
    .having(rarest)
    .filter((other) => other.length >= literals.length && literals.every((l) => other.includes(l)));
}

/** C ∧ (C ∨ D) is C. */
export function* subsumption(base: ClauseBase): Generator<Change> {
  for (const clause of base.clauses) {
    const removed = supersets(base, clause).filter((other) => other !== clause);
    if (removed.length > 0) yield { literals: [], because: [clause], removed };
  }
}

/** Self-subsuming resolution: C ∨ l and C ∨ D ∨ ¬l resolve to C ∨ D, which subsumes the second. */
export function* strengthening(base: ClauseBase): Generator<Change> {
  for (const clause of base.clauses) {
    if (isTautology(clause)) continue;
    for (const [i, literal] of clause.entries()) {
      const removed = base.count(-literal) === 0 ? [] : supersets(base, clause.with(i, -literal));
      if (removed.length > 0)
        yield {
          literals: [literal],
          because: [clause],
          removed,
          added: removed.map((other) => without(other, -literal)),
        };
    }
  }
}

/** a ∨ b is both ¬a → b and ¬b → a. */
export const implications = (clauses: Iterable<Clause>): { from: Literal; to: Literal }[] =>
  [...clauses]
    .filter((clause) => clause.length === 2 && !isTautology(clause))
    .flatMap(([a, b]) => [
      { from: -a, to: b },
      { from: -b, to: a },
    ]);

/** The literals of a strongly connected component of the implication graph are equivalent, and one stands for all. */
export function* equivalence(base: ClauseBase): Generator<Change> {
  const nodes = base.variables.flatMap((variable) => [variable, -variable]);
  for (const component of stronglyConnected(nodes, implications(base.clauses))) {
    const literals = component.sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);
    const [kept, ...others] = literals;
    // Each component has a mirror image, of the negations.
    if (others.length === 0 || kept < 0) continue;
    if (others[0] === -kept) return yield { literals, removed: [], added: [[]] };

    const substitute = new Map(others.map((literal) => [literal, kept]));
    for (const literal of others) substitute.set(-literal, -kept);
    const removed = [...new Set([...substitute.keys()].flatMap((literal) => base.having(literal)))];
    const added = removed
      .map((clause) => [...new Set(clause.map((literal) => substitute.get(literal) ?? literal))])
      .filter((clause) => !isTautology(clause));
    const repairs = [...substitute].map(([literal, same]) => ({ literal, clause: [literal, -same] }));
    yield { literals, removed, added, repairs };
  }
}

/** Davis and Putnam's step, bounded as by Eén and Biere: a variable's clauses give way to their resolvents, if those are no more. */
export function* elimination(base: ClauseBase): Generator<Change> {
  const pairs = (variable: number) => base.count(variable) * base.count(-variable);
  for (const variable of base.variables.sort((a, b) => pairs(a) - pairs(b))) {
    base.poll();
    if (base.frozen.has(variable) || pairs(variable) === 0 || pairs(variable) > MAX_PAIRS) continue;
    const [positive, negative] = [variable, -variable].map((literal) =>
      base.having(literal).filter((clause) => !isTautology(clause)),
    );
    const removed = base.having(variable, -variable);
    const added = positive
      .flatMap((p) => negative.map((n) => [...new Set([...without(p, variable), ...without(n, -variable)])]))
      .filter((resolvent) => !isTautology(resolvent));
    if (added.length > removed.length) continue;
    const repairs = removed.map((clause) => ({ literal: clause.includes(variable) ? variable : -variable, clause }));
    yield { literals: [variable], removed, added, repairs };
  }
}
