/** The rules of preprocessing, in the order in which they are tried. The names are flags' values, and are stored. */
export const RULES = [
  "tautology",
  "unit",
  "pure",
  "subsumption",
  "strengthening",
  "equivalence",
  "elimination",
] as const;

export type Rule = (typeof RULES)[number];
