// Branching heuristics for DPLL. Each ranks literals of the variables that still occur; ties go to the earlier variable.
import type { Clause } from "../../logic/propositional/clause.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import { assign, ofLength, type Residue, sizeOf, weighted } from "./residue.ts";

export interface Ranked {
  literal: Literal;
  score: number;
  /** Propagating it gives a conflict. */
  fails?: boolean;
}

export interface Branching {
  /** The best comes first. */
  rank(residue: Residue): Ranked[];
  onConflict?(clause: Clause): void;
}

const SATZ_CANDIDATES = 10;
const VSIDS_HALF_LIFE = 8;

function byScore(residue: Residue, scoreOf: (literal: Literal) => number | undefined): Ranked[] {
  const variables = new Set(residue.flatMap(({ literals }) => literals.map(Math.abs)));
  return [...variables]
    .sort((a, b) => a - b)
    .flatMap((variable) => [variable, -variable].map((literal) => ({ literal, score: scoreOf(literal) ?? 0 })))
    .sort((a, b) => b.score - a.score);
}

function byWeight(residue: Residue, weight: (length: number) => number): Ranked[] {
  const sums = weighted(residue, weight);
  return byScore(residue, (literal) => sums.get(literal));
}

/** Most occurrences in the clauses of minimum size. */
function moms(residue: Residue): Ranked[] {
  const least = residue.reduce((length, { literals }) => Math.min(length, literals.length), Infinity);
  return byWeight(residue, (length) => Number(length === least));
}

/** score(l) = Σ 2^−|c|, over the clauses c that have l. */
const jeroslowWang = (residue: Residue): Ranked[] => byWeight(residue, (length) => 2 ** -length);

/** Propagates each candidate, and counts the clauses left. A conflict leaves nothing to search, and so counts as 0. */
function satz(residue: Residue, spend: (work: number) => void): Ranked[] {
  const candidates = [...new Set(jeroslowWang(residue).map(({ literal }) => Math.abs(literal)))];
  const tried = new Set(candidates.slice(0, SATZ_CANDIDATES));
  function lookAhead(literal: Literal): Ranked {
    let left = residue;
    for (let unit: Literal | undefined = literal; unit; unit = ofLength(1, left)?.literals[0]) {
      spend(sizeOf(left));
      left = assign(unit, left);
      if (ofLength(0, left)) return { literal, score: 0, fails: true };
    }
    return { literal, score: left.length, fails: false };
  }
  return byScore(residue, () => 0)
    .flatMap(({ literal }) => (tried.has(Math.abs(literal)) ? [lookAhead(literal)] : []))
    .sort((a, b) => a.score - b.score || Number(a.fails) - Number(b.fails));
}

/** Scores start as counts of occurrences, as in Chaff. DPLL learns nothing, so the false clause is what raises them. */
function vsids(start: Residue): Branching {
  const scores = weighted(start, () => 1);
  let conflicts = 0;
  return {
    rank: (residue) => byScore(residue, (literal) => scores.get(literal)),
    onConflict(clause) {
      for (const literal of clause) scores.set(literal, scores.get(literal)! + 1);
      if (++conflicts % VSIDS_HALF_LIFE === 0) for (const [literal, score] of scores) scores.set(literal, score / 2);
    },
  };
}

export const BRANCHINGS = {
  first: () => ({ rank: (residue) => byScore(residue, () => 0) }),
  moms: () => ({ rank: moms }),
  jw: () => ({ rank: jeroslowWang }),
  satz: (_, spend) => ({ rank: (residue) => satz(residue, spend) }),
  vsids,
} satisfies Record<string, (start: Residue, spend: (work: number) => void) => Branching>;

export type Heuristic = keyof typeof BRANCHINGS;
