import { isQuantifier, isTemporal, preorder } from "../formula.ts";
import { MEANINGS } from "../notation.ts";
import { MAX_NESTING, type ParsedFormula, parseFormula } from "../parser.ts";

/** With what may continue a name: LaTeX's A_{1}, a.b and a[0]. */
const WORDS = /(?<![\\\p{L}\p{N}_])[\p{L}_](?:_\{[\p{L}\p{N}]+\}|[\p{L}\p{M}\p{N}_'′]|\.(?=[\p{L}_]))*(?:\[\d+\])*/gu;

/** A formula with no temporal operator, so that A, F and X are variables like any other. */
export function parseBoolean(text: string): ParsedFormula {
  const words = text.match(WORDS)?.filter((word) => !MEANINGS.has(word.toLowerCase()));
  const names = new Set(words?.map((word) => word.replace(/[{}]/g, "")));
  const parsed = parseFormula(text, names);
  const odd =
    parsed.formula && preorder(parsed.formula).find(({ op }) => op === "compare" || isTemporal(op) || isQuantifier(op));
  const [first] = parsed.diagnostics;
  if (first?.code === "formula-too-deep")
    return { diagnostics: [{ ...first, message: `This formula is nested deeper than the limit of ${MAX_NESTING}.` }] };
  if (!odd) return parsed;
  const message =
    odd.op === "compare"
      ? "Variables here are Boolean. Compare them with ↔ or ⊕."
      : "A Boolean function has no temporal operators.";
  return { diagnostics: [{ severity: "error", code: "not-boolean", message, span: odd.span }] };
}
