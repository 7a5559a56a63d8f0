import { isQuantifier, isTemporal, preorder } from "../formula.ts";
import { MEANINGS } from "../notation.ts";
import { type ParsedFormula, parseFormula } from "../parser.ts";

const WORDS = /(?<![\\\p{L}\p{N}_])[\p{L}_][\p{L}\p{M}\p{N}_'′]*/gu;

/** A formula with no temporal operator, so that A, F and X are variables like any other. */
export function parseBoolean(text: string): ParsedFormula {
  const names = new Set(text.match(WORDS)?.filter((word) => !MEANINGS.has(word.toLowerCase())));
  const parsed = parseFormula(text, names);
  const odd =
    parsed.formula && preorder(parsed.formula).find(({ op }) => op === "compare" || isTemporal(op) || isQuantifier(op));
  if (!odd) return parsed;
  const message =
    odd.op === "compare"
      ? "Variables here are Boolean. Compare them with ↔ or ⊕."
      : "A Boolean function has no temporal operators.";
  return { diagnostics: [{ severity: "error", code: "not-boolean", message, span: odd.span }] };
}
