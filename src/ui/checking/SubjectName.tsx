import type { ReactNode } from "react";
import type { ModelSet, Subject } from "../../engine/answers.ts";
import { type Formula, preorder, subformulasOf } from "../../logic/formula.ts";
import { memo } from "../state/memo.ts";
import { FormulaText, Indexed } from "../widgets/Math.tsx";
import type { Results } from "./results.ts";

export const SET_NAMES: Record<ModelSet, string> = {
  initial: "Initial states",
  reachable: "Reachable states",
  fair: "Fair states",
  relation: "Transition relation",
};

/** The subformulas in the order by which the engine numbers them. */
export const numbered = memo((formula: Formula): Formula[] => preorder(formula, subformulasOf));

export function SubjectName({ subject, results }: { subject: Subject; results: Results }): ReactNode {
  if ("set" in subject) return SET_NAMES[subject.set];
  return <FormulaText formula={numbered(results.answers.get(subject.formula)!.formula!)[subject.subformula]} />;
}

/** Names the set that the graph and the BDD show now. */
export function ViewName({ results }: { results: Results }): ReactNode {
  const { request, fixpoints } = results.view!;
  if (!request.iterate) return <SubjectName subject={request.subject} results={results} />;
  return <Indexed name={fixpoints![request.iterate.fixpoint].unknown} index={request.iterate.step} />;
}
