import type { Conversion } from "../../formats/sat-lab/state.ts";

/** By the lessons' ids, which are stored in documents. */
export const LESSON_TITLES = {
  question: "Answer",
  graph: "Tree and graph",
  nnf: "NNF",
  cnf: "CNF",
  phase: "Phase transition",

  table: "Truth table",
  resolution: "Resolution",
  dp: "Davis-Putnam",
  tableau: "Tableau",
  dpll: "DPLL",

  cdcl: "CDCL",

  assumptions: "Assumptions",
  core: "Core",
  proof: "Proof",
  models: "All models",
  maxsat: "MaxSAT",
  preprocess: "Preprocessing",
};

export type LessonId = keyof typeof LESSON_TITLES;

export const CONVERSION_TITLES: Record<Conversion, string> = {
  tseitin: "Tseitin’s labelling",
  polarity: "Labelling by polarity",
  distribution: "Distribution",
};

/** How the clauses came about, to follow their number. */
export const originOf = (conversion: Conversion | "given"): string =>
  conversion === "given" ? "" : ` (${CONVERSION_TITLES[conversion]})`;
