// Each question is decided by whether one formula is satisfiable. All lessons word that in the same way.
import type { Question } from "./state.ts";

/** That formula, where φ and ψ are the user's. */
export const DECIDED_BY: Record<Question, string> = {
  satisfiable: "φ",
  valid: "¬φ",
  equivalent: "¬(φ ↔ ψ)",
  entails: "φ ∧ ¬ψ",
};

const VERDICTS: Record<Question, [ifUnsatisfiable: string, ifSatisfiable: string]> = {
  satisfiable: ["φ is unsatisfiable", "φ is satisfiable"],
  valid: ["φ is valid", "φ is not valid"],
  equivalent: ["φ and ψ are equivalent", "φ and ψ are not equivalent"],
  entails: ["φ entails ψ", "φ does not entail ψ"],
};

export const isYes = (question: Question, isSatisfiable: boolean): boolean =>
  isSatisfiable === (question === "satisfiable");

/** "φ is valid" */
export const verdictOf = (question: Question, isSatisfiable: boolean): string =>
  VERDICTS[question][Number(isSatisfiable)];

/** A whole sentence: "¬φ is unsatisfiable, so φ is valid." */
export function outcomeOf(question: Question, isSatisfiable: boolean): string {
  const verdict = verdictOf(question, isSatisfiable);
  if (question === "satisfiable") return `${verdict}.`;
  return `${DECIDED_BY[question]} is ${isSatisfiable ? "satisfiable" : "unsatisfiable"}, so ${verdict}.`;
}

/** What an assignment that satisfies the deciding formula is to the question. */
export const modelWord = (question: Question): string => (question === "satisfiable" ? "model" : "countermodel");
