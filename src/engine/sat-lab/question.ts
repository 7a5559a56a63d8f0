// The answer to the question, by the solver. A model is checked against the formula as it was typed.
import { dratLine } from "../../formats/dimacs/proofs.ts";
import { writeDimacs } from "../../formats/dimacs/write.ts";
import type { Question, SatInput } from "../../formats/sat-lab/state.ts";
import { evaluate } from "../../logic/propositional/dag.ts";
import type { Statistics } from "../../sat/solver.ts";
import { solveCnf } from "../solve-cnf.ts";
import { type ClauseSet, clausesOf, cnfOf, problemOf } from "./problem.ts";
import { Refusal } from "./refusal.ts";

export interface Answer extends Pick<ClauseSet, "conversion"> {
  question: Question;
  /** Those of the input's own variables. */
  names: string[];
  variables: number;
  clauses: number;
  statistics: Statistics;
  /** If the deciding formula is satisfiable: a value for each name, and the values that φ and ψ then have. */
  model?: { values: boolean[]; sides: boolean[] };
}

/** The answer does not depend on the conversion, so one that would explode gives way to the one that it offers. */
function anyClausesOf(input: SatInput): ClauseSet {
  try {
    return clausesOf(input);
  } catch (error) {
    if (error instanceof Refusal && error.offer && "conversion" in error.offer)
      return clausesOf({ ...input, ...error.offer });
    throw error;
  }
}

function verified(input: SatInput, isTrue: (variable: number) => boolean): boolean[] {
  // The solver's caller has checked it against the clauses, and DIMACS has nothing else.
  if (input.source === "dimacs") return [true];
  const { formula, sides } = problemOf(input);
  const values = evaluate(formula, isTrue);
  if (!values[formula.root]) throw new Error("Internal error: the model of the clauses falsifies the formula.");
  return sides.map((side) => values[side]);
}

export function answerQuestion({ input }: { input: SatInput }): Answer {
  const set = anyClausesOf(input);
  const solved = solveCnf(cnfOf(set), { preprocess: false });
  if (solved.answer === "unknown") throw new Refusal(solved.reason);
  const names = set.names.slice(0, set.originals);
  const isTrue = solved.answer === "satisfiable" && ((variable: number) => solved.model[variable] === 1);
  return {
    question: set.question,
    conversion: set.conversion,
    names,
    variables: set.names.length,
    clauses: set.clauses.length,
    statistics: solved.statistics!,
    model: isTrue ? { values: names.map((_, i) => isTrue(i + 1)), sides: verified(input, isTrue) } : undefined,
  };
}

/** The clauses as DIMACS, or a DRAT proof that they are unsatisfiable. */
export function fileOf({ input, format }: { input: SatInput; format: "cnf" | "drat" }): string {
  const set = anyClausesOf(input);
  const names = set.names.flatMap((name, i) => (name === `A${i + 1}` ? [] : [`var ${i + 1} ${name}`]));
  if (format === "cnf") return writeDimacs(cnfOf(set), names);
  const lines: string[] = [];
  const solved = solveCnf(cnfOf(set), {
    preprocess: false,
    proof: (kind, clause) => lines.push(dratLine(kind, clause)),
  });
  if (solved.answer === "unsatisfiable") return lines.join("");
  throw new Refusal(solved.answer === "unknown" ? solved.reason : "The clauses are satisfiable, so there is no proof.");
}
