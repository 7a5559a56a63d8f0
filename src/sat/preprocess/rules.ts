// Each rule yields the changes that it finds, and each change is applied before the rule goes on. It looks only at
// the variables that are `touched`: those whose clauses have changed since its last turn. A clause that can newly
// subsume or strengthen another has no other variables, since one of the two is new.
import { clashes, type Clause, isValid, resolvent, subsumes, without } from "../../logic/propositional/clause.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import { stronglyConnected } from "../../logic/strongly-connected.ts";
import type { Change, ClauseBase } from "./clause-base.ts";

/** Elimination does not try a variable with more pairs of clauses. */
const MAX_PAIRS = 400;

/** p ∨ ¬p ∨ C is true anyway. */
export function* tautology(base: ClauseBase, touched: number[]): Generator<Change> {
  for (const clause of base.within(touched))
    if (isValid(clause)) yield { literals: [clause.find((l) => clause.includes(-l))!], removed: [clause] };
}

/** Makes a literal true: the clauses that have it go, and the others lose its negation. */
function assignment(base: ClauseBase, literal: Literal): Change {
  const removed = [...base.mentioning([literal])];
  const added = removed.filter((clause) => !clause.includes(literal)).map((clause) => without(clause, -literal));
  return { literals: [literal], removed, added, repairs: [{ literal, clause: [literal] }] };
}

export function* unit(base: ClauseBase, touched: number[]): Generator<Change> {
  const units = [...base.within(touched)].filter((clause) => clause.length === 1);
  for (const clause of units) {
    if (!base.clauses.has(clause)) continue;
    const change = assignment(base, clause[0]);
    yield change;
    for (const shorter of change.added!) if (shorter.length === 1) units.push(shorter);
  }
}

/** A literal whose negation is in no clause may as well be true. */
export function* pure(base: ClauseBase, touched: number[]): Generator<Change> {
  const candidates = new Set(touched);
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
  return [...base.having(rarest)].filter((other) => subsumes(literals, other));
}

/** C ∧ (C ∨ D) is C. */
export function* subsumption(base: ClauseBase, touched: number[]): Generator<Change> {
  for (const clause of base.within(touched)) {
    const removed = supersets(base, clause).filter((other) => other !== clause);
    if (removed.length > 0) yield { literals: [], because: [clause], removed };
  }
}

/** Self-subsuming resolution: C ∨ l and C ∨ D ∨ ¬l resolve to C ∨ D, which subsumes the second. */
export function* strengthening(base: ClauseBase, touched: number[]): Generator<Change> {
  for (const clause of base.within(touched)) {
    if (isValid(clause)) continue;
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
    .filter((clause) => clause.length === 2 && !isValid(clause))
    .flatMap(([a, b]) => [
      { from: -a, to: b },
      { from: -b, to: a },
    ]);

/** The part of the implication graph that the variables lead to. Any new cycle is in it. */
function graphFrom(base: ClauseBase, variables: number[]): [nodes: Literal[], edges: ReturnType<typeof implications>] {
  const nodes = new Set(variables.flatMap((variable) => [variable, -variable]));
  const edges: ReturnType<typeof implications> = [];
  for (const from of nodes)
    for (const clause of base.having(-from)) {
      if (clause.length !== 2) continue;
      const [to] = without(clause, -from);
      edges.push({ from, to });
      nodes.add(to);
    }
  return [[...nodes], edges];
}

/** The literals of a strongly connected component of the implication graph are equivalent, and one stands for all. */
export function* equivalence(base: ClauseBase, touched: number[]): Generator<Change> {
  for (const component of stronglyConnected(...graphFrom(base, touched))) {
    const literals = component.sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);
    const [kept, ...others] = literals;
    // Each component has a mirror image, of the negations.
    if (others.length === 0 || kept < 0) continue;
    if (others[0] === -kept) return yield { literals, removed: [], added: [[]] };

    const substitute = new Map(others.map((literal) => [literal, kept]));
    for (const literal of others) substitute.set(-literal, -kept);
    const removed = [...base.mentioning(others)];
    const added = removed
      .map((clause) => [...new Set(clause.map((literal) => substitute.get(literal) ?? literal))])
      .filter((clause) => !isValid(clause));
    const repairs = [...substitute].map(([literal, same]) => ({ literal, clause: [literal, -same] }));
    yield { literals, removed, added, repairs };
  }
}

/** Davis and Putnam's step, bounded as by Eén and Biere: a variable's clauses give way to their resolvents, if those are no more. */
export function* elimination(base: ClauseBase, touched: number[]): Generator<Change> {
  const pairs = (variable: number) => base.count(variable) * base.count(-variable);
  for (const variable of touched.toSorted((a, b) => pairs(a) - pairs(b))) {
    base.poll();
    if (base.frozen.has(variable) || pairs(variable) === 0 || pairs(variable) > MAX_PAIRS) continue;
    const [positive, negative] = [variable, -variable].map((literal) =>
      [...base.having(literal)].filter((clause) => !isValid(clause)),
    );
    const removed = [...base.mentioning([variable])];
    // With a second clash, the resolvent is valid.
    const parents = positive.flatMap((p) => negative.filter((n) => clashes(p, n).length === 1).map((n) => [p, n]));
    if (parents.length > removed.length) continue;
    const added = parents.map(([p, n]) => resolvent(p, n, variable));
    const repairs = removed.map((clause) => ({ literal: clause.includes(variable) ? variable : -variable, clause }));
    yield { literals: [variable], removed, added, repairs };
  }
}
