// The words of UPPAAL's language. Any text can be cut into tokens, so that an editor can colour one with mistakes in it.
import type { Span } from "../../logic/diagnostic.ts";

export interface Token extends Span {
  kind: "name" | "keyword" | "number" | "symbol" | "comment" | "string" | "unknown" | "end";
  text: string;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `int bool clock chan void double scalar struct typedef const urgent broadcast meta hybrid system
  if else while do for return break continue switch true false not and or xor imply forall exists sum deadlock`.split(
    /\s+/,
  ),
);

const KINDS = ["comment", "string", "number", "name", "symbol", "unknown"] as const;

const pattern = (moreSymbols: string): RegExp =>
  new RegExp(
    [
      /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/.source,
      /"[^"\r\n]*"/.source,
      /\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/.source,
      "[\\p{L}_][\\p{L}\\p{M}\\d_$#]*",
      moreSymbols + /<<=?|>>=?|[<>]\?|\+\+|--|\*\*|&&|\|\||[-+*/%&|^<>=!:]=|[-+*/%&|^<>=!?:;,.'()[\]{}]/.source,
      /(?!\\[ \t]*[\r\n])[^\s\u200b]/.source,
    ]
      .map((part) => `(${part})`)
      .join("|"),
    "gu",
  );

const IN_MODELS = pattern("");
const IN_QUERIES = pattern("-->|<->|->|<>|[∧∨¬→⇒↔⇔□◻◇◊⋄≤≥≠]|");

/**
 * Comments are among the tokens. White space is not, nor a backslash that ends a line.
 * A query has more symbols than a model.
 */
export function tokenize(text: string, isQuery = false): Token[] {
  return Array.from(text.matchAll(isQuery ? IN_QUERIES : IN_MODELS), (match) => {
    const kind = KINDS.find((_, i) => match[i + 1] !== undefined)!;
    const [word, start] = [match[0], match.index];
    return { kind: KEYWORDS.has(word) ? "keyword" : kind, text: word, start, end: start + word.length };
  });
}
