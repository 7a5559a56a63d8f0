// Formulas that parse, but are often not what their author meant.
import type { Diagnostic, Fix } from "./diagnostic.ts";
import { type Formula, isQuantifier, isTemporal, logicOf, preorder, type Quantifier } from "./formula.ts";
import { printFormula } from "./print.ts";

export function slipsIn(formula: Formula): Diagnostic[] {
  if (logicOf(formula) !== "ctl*") return [];
  const universal = preorder(formula).every(({ op }) => op !== "E");
  const neighbours = [withQuantifiers(formula, "A"), ...(universal ? [withoutQuantifiers(formula)] : [])];
  const fixes = neighbours.flatMap((neighbour): Fix[] => {
    const [logic, text] = [logicOf(neighbour), printFormula(neighbour)];
    return logic === "ctl*" ? [] : [{ title: `${logic.toUpperCase()}: ${text}`, span: formula.span, text }];
  });
  const message =
    "This is CTL*, which is often a slip: in CTL each of X, F, G and U has its own A or E, and LTL has none.";
  return [{ severity: "info", code: "ctl-star", message, span: formula.span, fixes }];
}

/** Gives each temporal operator the nearest quantifier above it. */
function withQuantifiers(formula: Formula, quantifier: Quantifier): Formula {
  if (!("operands" in formula)) return formula;
  if (isQuantifier(formula.op)) return withQuantifiers(formula.operands[0], formula.op);
  const inner = { ...formula, operands: formula.operands.map((operand) => withQuantifiers(operand, quantifier)) };
  return isTemporal(formula.op) ? { op: quantifier, operands: [inner], span: formula.span } : inner;
}

function withoutQuantifiers(formula: Formula): Formula {
  if (!("operands" in formula)) return formula;
  if (isQuantifier(formula.op)) return withoutQuantifiers(formula.operands[0]);
  return { ...formula, operands: formula.operands.map(withoutQuantifiers) };
}
