// The input as parts that can be left out: its own clauses, or else the conjuncts at the top of its formula.
import type { Question, SatInput } from "../../../formats/sat-lab/state.ts";
import { chainAt, type Literal } from "../../../logic/propositional/dag.ts";
import { labelling } from "../../../logic/propositional/labelling.ts";
import { clauseText, propText } from "../../../logic/propositional/text.ts";
import type { Formula, Model } from "../../../sat/tools/numbered-solver.ts";
import { clausesOf, problemOf } from "../problem.ts";

/** No more literals of a model are sent to the page. */
export const MAX_LITERALS = 60;

export interface Parts {
  question: Question;
  noun: "clause" | "conjunct";
  /** Whether the input has conjuncts that are not clauses. */
  isConverted: boolean;
  /** Those of the input's own variables. */
  names: string[];
  texts: string[];
}

/** A conjunct that is no clause stands as its label, whose definition is in the background. */
export function partsOf(
  input: SatInput,
  asClauses = false,
): { parts: Parts; background: Formula; clauses: Literal[][] } {
  const set = clausesOf(asClauses ? input : { ...input, conversion: "tseitin" });
  const known = {
    question: set.question,
    isConverted: set.conversion !== "given",
    names: set.names.slice(0, set.originals),
  };
  if (asClauses || !known.isConverted) {
    const texts = set.clauses.map((clause) => clauseText(clause, set.names));
    return {
      parts: { ...known, noun: "clause", texts },
      background: { variables: set.names.length, clauses: [] },
      clauses: set.clauses,
    };
  }
  const { formula } = problemOf(input);
  const texts = chainAt(formula.nodes, formula.root, "and").map((root) => propText({ ...formula, root }));
  const { clauses, names } = labelling(formula);
  const conjuncts = clauses.splice(clauses.length - texts.length);
  return {
    parts: { ...known, noun: "conjunct", texts },
    background: { variables: names.length, clauses },
    clauses: conjuncts,
  };
}

/** The first of the model's literals, up to a variable. */
export const shownModel = (model: Model, variables: number): Literal[] =>
  Array.from({ length: Math.min(variables, MAX_LITERALS) }, (_, i) => (model[i + 1] ? i + 1 : -i - 1));
