// The solver's refutation, one resolution at a time.
import { traceLine } from "../../../formats/dimacs/proofs.ts";
import type { Question, SatInput } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { type ProofClause, resolutionProof, resolve } from "../../../sat/tools/resolution-proof.ts";
import { clausesOf } from "../problem.ts";
import { Refusal } from "../refusal.ts";

const MAX_RESOLUTIONS = 20_000;

export interface ProofLine {
  clause: Literal[];
  /** A given clause's number in the input, from 1. */
  given?: number;
  parents?: number[];
  pivot?: number;
  /** Whether it ends a chain, and so is a clause that the solver derived, or a part of one. */
  isLearned?: boolean;
}

export interface ProofRun {
  question: Question;
  names: string[];
  clauses: number;
  /** Missing if the clauses have a model. It has no lines if they would be too many. */
  proof?: { lines: ProofLine[]; resolutions: number; leaves: number };
}

function linesOf(clauses: ProofClause[]): ProofLine[] {
  const lines: ProofLine[] = [];
  const places = new Map<ProofClause, number>();
  const placeOf = (proved: ProofClause): number =>
    places.get(proved) ??
    places.set(proved, lines.push({ clause: proved.clause, given: proved.id + 1 }) - 1).get(proved)!;
  for (const proved of clauses) {
    if (proved.antecedents.length === 0) continue;
    let last = placeOf(proved.antecedents[0]);
    for (const antecedent of proved.antecedents.slice(1)) {
      const parents = [last, placeOf(antecedent)];
      const { clause, pivot } = resolve(lines[last].clause, antecedent.clause);
      last =
        lines.push({ clause: clause.sort((a, b) => Math.abs(a) - Math.abs(b)), parents, pivot: Math.abs(pivot) }) - 1;
    }
    lines[last].isLearned = true;
    places.set(proved, last);
  }
  placeOf(clauses[clauses.length - 1]);
  return lines;
}

export function proofRun({ input }: { input: SatInput }): ProofRun {
  const { question, names, clauses } = clausesOf(input);
  const found = resolutionProof({ variables: names.length, clauses });
  const known = { question, names, clauses: clauses.length };
  if (found.model) return known;
  const chains = found.clauses.filter(({ antecedents }) => antecedents.length > 0);
  const resolutions = chains.reduce((sum, { antecedents }) => sum + antecedents.length - 1, 0);
  const lines = resolutions > MAX_RESOLUTIONS ? [] : linesOf(found.clauses);
  return { ...known, proof: { lines, resolutions, leaves: found.clauses.length - chains.length } };
}

export function traceFile({ input }: { input: SatInput }): string {
  const { names, clauses } = clausesOf(input);
  const found = resolutionProof({ variables: names.length, clauses });
  if (found.model) throw new Refusal("The clauses are satisfiable, so there is no proof.");
  return found.clauses.map(traceLine).join("");
}
