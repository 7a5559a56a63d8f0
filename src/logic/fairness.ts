// Fairness constraints, in the forms that textbooks give them.
import type { Diagnostic } from "./diagnostic.ts";
import { type Formula, isPropositional, operandsOf } from "./formula.ts";
import type { Names } from "./lexer.ts";
import { parseFormula } from "./parser.ts";

/** Justice: `often` holds infinitely often. Compassion: it does so if `provided` does. */
export interface Constraint {
  often: Formula;
  provided?: Formula;
}

export interface ParsedFairness {
  /** Both are missing if there is an error among the diagnostics. */
  formula?: Formula;
  constraints?: Constraint[];
  diagnostics: Diagnostic[];
}

export function parseFairness(text: string, names: Names): ParsedFairness {
  const { formula, diagnostics } = parseFormula(text, names);
  if (!formula) return { diagnostics };
  const constraints = constraintsOf(formula);
  if (constraints) return { formula, constraints, diagnostics };
  const message =
    "A fairness constraint is p or GF p (infinitely often), FG p -> GF q (weak) or GF p -> GF q (strong), with no temporal operator in p or q.";
  return { diagnostics: [{ severity: "error", code: "bad-fairness", message, span: formula.span }] };
}

/** The p of "GF p" or "FG p". */
function under(outer: "G" | "F", inner: "G" | "F", formula: Formula): Formula | undefined {
  if (formula.op !== outer || formula.operands[0].op !== inner) return undefined;
  const [condition] = operandsOf(formula.operands[0]);
  return isPropositional(condition) ? condition : undefined;
}

function constraintsOf(formula: Formula): Constraint[] | undefined {
  const justice = isPropositional(formula) ? formula : under("G", "F", formula);
  if (justice) return [{ often: justice }];
  if (formula.op === "and") {
    // In "GF p & q" the q would be taken for GF q, which is not what it says.
    const parts = formula.operands.map((part) => (isPropositional(part) ? undefined : constraintsOf(part)));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }
  if (formula.op !== "implies") return undefined;

  const [premise, conclusion] = formula.operands;
  const often = under("G", "F", conclusion);
  const provided = under("G", "F", premise);
  const lasting = under("F", "G", premise);
  if (often && provided) return [{ often, provided }];
  if (often && lasting) return [{ often: { op: "implies", operands: [lasting, often], span: formula.span } }];
  return undefined;
}
