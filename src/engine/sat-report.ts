// The SAT engines' answers as the report has them.
import type { Cube, Search } from "../check/bounded/safety.ts";
import { clauseWriter } from "../check/explain/cube-text.ts";
import type { Question } from "../formats/smv/compile.ts";
import type { Diagnostic } from "../logic/diagnostic.ts";
import type { TransitionSystem } from "../model/transition-system.ts";
import { reported } from "./report-trace.ts";
import type { SatResult } from "./rival.ts";
import { type SatAnswer, SatCheck, type SatEngine } from "./sat-check.ts";
import { NO_INITIAL_STATE } from "./warnings.ts";

export interface SatReport {
  results: SatResult[];
  warnings: Diagnostic[];
}

/** Fills the report as it goes, so that what is there stands if time runs out. */
export function answerBySat(
  asked: { system: TransitionSystem; questions: readonly Question[]; hasTemporalFairness?: boolean },
  engine: SatEngine,
  search: Partial<Search>,
  { results, warnings }: SatReport,
): void {
  const check = new SatCheck(asked.system, asked.hasTemporalFairness);
  const isVacuous = !check.hasInitialState(search.poll);
  if (isVacuous) {
    warnings.push(NO_INITIAL_STATE);
  } else if (!asked.system.isTotal) {
    const message = "The SAT engines do not look for deadlocks. Temporal verdicts cover infinite paths only.";
    warnings.push({ severity: "info", code: "deadlock-unchecked", message });
  }
  for (const question of asked.questions) {
    const holdsAnyway = isVacuous && "property" in question;
    results.push(
      holdsAnyway
        ? { verdict: "holds", reason: "No state is initial." }
        : resultOf(check, check.answer(question, engine, search)),
    );
  }
}

export const invariantOf = (system: TransitionSystem, excluded: readonly Cube[]): string[] =>
  [...new Set(excluded.map(clauseWriter(system)))].filter((clause) => clause !== "TRUE");

export function resultOf({ goals }: SatCheck, { trace, evidence, ...answer }: SatAnswer): SatReport["results"][number] {
  const { system } = goals;
  const finding = evidence?.finding;
  if (finding?.kind === "proof") {
    const { depth, excluded } = finding;
    if (!excluded) return { ...answer, proof: { engine: "induction", depth } };
    return { ...answer, proof: { engine: "ic3", depth, invariant: invariantOf(system, excluded) } };
  }
  if (finding?.kind === "unknown" && finding.stepCase)
    return { ...answer, stepCase: reported(system, { steps: goals.stepsOf(finding.stepCase), loop: null }) };
  return { ...answer, ...(trace && { trace: reported(system, trace) }) };
}
