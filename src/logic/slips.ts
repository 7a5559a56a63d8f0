// Formulas that parse, but are often not what their author meant.
import { type Diagnostic, type Fix, spanning } from "./diagnostic.ts";
import {
  asCtlOperator,
  type Formula,
  isPropositional,
  isQuantifier,
  isTemporal,
  logicOf,
  preorder,
  type Quantifier,
} from "./formula.ts";
import { printFormula } from "./print.ts";
import { quote } from "./wording.ts";

export function slipsIn(formula: Formula, text: string): Diagnostic[] {
  return logicOf(formula) === "ctl*" ? ctlStar(formula) : alwaysPremise(formula, text);
}

/** "AG p -> q", where "AG (p -> q)" was meant. */
function alwaysPremise(formula: Formula, text: string): Diagnostic[] {
  if (formula.op !== "implies") return [];
  const [premise, conclusion] = formula.operands;
  const operator = asCtlOperator(premise);
  const [scope] = operator?.temporal === "G" ? operator.operands : [];
  if (!scope || scope.span.end !== premise.span.end || !isPropositional(scope)) return [];
  const span = spanning(scope.span, conclusion.span);
  const message = `${premise.op}G reaches only as far as ${quote(text.slice(scope.span.start, scope.span.end))}.`;
  const fixes = [{ title: "Make it cover the whole implication", span, text: `(${text.slice(span.start, span.end)})` }];
  return [{ severity: "info", code: "short-reach", message, span: premise.span, fixes }];
}

function ctlStar(formula: Formula): Diagnostic[] {
  const first = preorder(formula)
    .map(({ op }) => op)
    .find(isQuantifier)!;
  const universal = preorder(formula).every(({ op }) => op !== "E");
  const neighbours = [withQuantifiers(formula, first), ...(universal ? [withoutQuantifiers(formula)] : [])];
  const fixes = neighbours.flatMap((neighbour): Fix[] => {
    const [logic, text] = [logicOf(neighbour), printFormula(neighbour)];
    return logic === "ctl*" ? [] : [{ title: `${logic.toUpperCase()}: ${text}`, span: formula.span, text }];
  });
  const message =
    "This is CTL*, which is often a slip: in CTL each of X, F, G and U has its own A or E, and LTL has none.";
  return [{ severity: "info", code: "ctl-star", message, span: formula.span, fixes }];
}

/** Gives each temporal operator the nearest quantifier above it, or else the formula's first. */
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
