// How a chain such as "a & b U c -> d" groups. The binding is NuSMV's; where textbooks differ, a hint shows it.
import { type Diagnostic, type Span, spanning } from "./diagnostic.ts";
import { type Compound, type Formula, type Infix, isBinaryTemporal, isCtlTemporal, isStateFormula } from "./formula.ts";

export interface Chain {
  /** One more than there are operators. */
  operands: Formula[];
  operators: { op: Infix; isReversed?: boolean; span: Span }[];
}

const STRENGTH: Record<Infix, number> = { implies: 1, iff: 2, or: 3, xor: 3, and: 4, U: 5, W: 5, R: 5, S: 5, T: 5 };
const MAX_HINTS = 3;

/** Whether some textbook groups these two the other way round. */
function isDisputed(outer: Infix, inner: Infix): boolean {
  if (isBinaryTemporal(outer)) return isBinaryTemporal(inner);
  return [outer, inner].sort().join() === "iff,implies" || [outer, inner].sort().join() === "or,xor";
}

function hintBrackets(inner: Formula, reason: string, text: string, hints: Diagnostic[]): void {
  if (hints.length >= MAX_HINTS) return;
  const bracketed = `(${text.slice(inner.span.start, inner.span.end)})`;
  hints.push({
    severity: "info",
    code: "binding",
    message: `${reason} ${bracketed.length > 60 ? "The marked part" : bracketed} is taken together, as in NuSMV.`,
    span: inner.span,
    fixes: [{ title: "Add the brackets", span: inner.span, text: bracketed }],
  });
}

/** Operator-precedence parsing. → groups to the right, and the rest to the left. p ← q is read as q → p. */
export function bindChain({ operands, operators }: Chain, text: string, hints: Diagnostic[]): Formula {
  const values = [operands[0]];
  const waiting: Chain["operators"] = [];
  const unbracketed = new Set<Formula>();

  function reduce(): void {
    const { op, isReversed } = waiting.pop()!;
    const [left, right] = values.splice(-2);
    const span = spanning(left.span, right.span);
    if (left.op === op && (op === "and" || op === "or") && unbracketed.has(left)) {
      (left as Compound).operands.push(right);
      values.push(Object.assign(left, { span }));
      return;
    }
    for (const inner of [left, right]) {
      if (unbracketed.has(inner) && isDisputed(op, inner.op as Infix)) {
        hintBrackets(inner, "Textbooks group this differently.", text, hints);
      }
    }
    values.push({ op, operands: isReversed ? [right, left] : [left, right], span });
    unbracketed.add(values.at(-1)!);
  }

  operators.forEach((operator, i) => {
    const { op, isReversed } = operator;
    const least = op === "implies" && !isReversed ? STRENGTH[op] + 1 : STRENGTH[op];
    while (waiting.length > 0 && STRENGTH[waiting.at(-1)!.op] >= least) reduce();
    waiting.push(operator);
    values.push(operands[i + 1]);
  });
  while (waiting.length > 0) reduce();
  return values[0];
}

/** In CTL's A[p & q U r] the U belongs to the bracket, and so binds loosest. Anything else there is a path formula. */
export function bindQuantified(chain: Chain, text: string, hints: Diagnostic[]): Formula {
  const { operands, operators } = chain;
  const temporal = operators.filter(({ op }) => isBinaryTemporal(op));
  const isCtl = temporal.length === 1 && isCtlTemporal(temporal[0].op) && operands.every(isStateFormula);
  if (!isCtl) return bindChain(chain, text, hints);

  const at = operators.indexOf(temporal[0]);
  const sides = [
    { operands: operands.slice(0, at + 1), operators: operators.slice(0, at) },
    { operands: operands.slice(at + 1), operators: operators.slice(at + 1) },
  ].map((side) => {
    const formula = bindChain(side, text, hints);
    if (side.operators.length > 0)
      hintBrackets(formula, `Under a quantifier, ${temporal[0].op} binds last:`, text, hints);
    return formula;
  });
  return { op: temporal[0].op, operands: sides, span: spanning(sides[0].span, sides[1].span) };
}
