// What to tell someone whose formula does not parse, and the edit that most likely cures it.
import { type Fix, InputError, pointAt, type Span, spanning } from "./diagnostic.ts";
import { type Formula, operandsOf } from "./formula.ts";
import type { Names, Token } from "./lexer.ts";
import { CLOSING } from "./notation.ts";
import { quote } from "./wording.ts";

/** The parser's input, and the token at which it stopped. */
export interface Stop {
  text: string;
  tokens: Token[];
  at: number;
  names: Names;
}

const replace = (span: Span, text: string): Fix => ({ title: `Write ${text}`, span, text });
const insert = (offset: number, text: string): Fix => ({ title: `Add ${text.trim()}`, span: pointAt(offset), text });
const remove = ({ span, text }: Token): Fix => ({ title: `Remove ${text}`, span, text: "" });

/** Characters that are operators elsewhere, but not the same one everywhere. */
const MEANT: Readonly<Record<string, string[]>> = { "^": ["&", "xor"], "∩": ["&"], "∪": ["U", "|"], "≫": ["->"] };

function badToken(token: Token): InputError | undefined {
  if (token.kind === "unclosed-quote") {
    const fix = insert(token.span.end, token.text[0] === "'" ? "'" : '"');
    return new InputError("unclosed-quote", "This quotation mark is never closed.", token.span, [fix]);
  }
  if (token.kind !== "stray") return undefined;
  const fixes = MEANT[token.text]?.map((operator) => replace(token.span, operator)) ?? [remove(token)];
  const message = `${quote(token.text)} has no meaning in a formula. If it is part of a label, put the label in quotes.`;
  return new InputError("unknown-symbol", message, token.span, fixes);
}

/** Between formulas + is "or", so "x = y + 1" would silently be true everywhere. */
export function refuseArithmetic(operator: Token, operands: Formula[]): void {
  if (!/^([-−–+*∗·⋅]|\\cdot)$/.test(operator.text)) return;
  // In "AG c1 + c2 <= 1" the comparison is the right operand; in "AG x = y + 1" it ends the left one.
  const isBare = (node: Formula): boolean =>
    node.op === "compare"
      ? node.span.end === node.right.span.end
      : operandsOf(node).length === 1 && node.span.end === operandsOf(node)[0].span.end && isBare(operandsOf(node)[0]);
  if (!operands.some(isBare)) return;
  const message = `Comparisons take no arithmetic. If ${quote(operator.text)} is meant as a logical operator, put the comparison in brackets.`;
  throw new InputError("arithmetic", message, operator.span);
}

export function missingOperand({ tokens, at }: Stop): InputError {
  const token = tokens[at];
  const before = tokens[at - 1] as Token | undefined;
  const bad = badToken(token);
  if (bad) return bad;
  if (!before && token.kind === "end") return new InputError("empty-formula", "The formula is empty.", token.span);
  if (!before || (before.kind === "open" && token.kind === "infix")) {
    return new InputError("missing-formula", `A formula is missing before ${quote(token.text)}.`, token.span);
  }
  // AG is two tokens, but one operator to the person who typed it.
  const quantifier = tokens[at - 2] as Token | undefined;
  const glued =
    before.kind === "prefix" && /^[AE]$/.test(quantifier?.text ?? "") && quantifier?.span.end === before.span.start;
  const [name, span] = glued
    ? [quantifier.text + before.text, spanning(quantifier.span, before.span)]
    : [before.text, before.span];
  const alone = !glued && before.kind === "prefix" && /^[A-Z]$/.test(name);
  const note = alone ? " It is read as an operator, since no state has it as a label." : "";
  const fixes = before.kind === "infix" ? [remove(before)] : undefined;
  return new InputError("missing-formula", `A formula is missing after ${quote(name)}.${note}`, span, fixes);
}

/** A complete formula is followed by something other than an operator or the bracket that closes `open`. */
export function unexpectedAfterOperand(stop: Stop, open?: Token): InputError {
  const token = stop.tokens[stop.at];
  const before = stop.tokens[stop.at - 1];
  const closer = open && CLOSING[open.text];
  if (open && closer && token.kind === "end") {
    const message = `This ${quote(open.text)} is never closed.`;
    return new InputError("unclosed-bracket", message, open.span, [insert(before.span.end, closer)]);
  }
  if (token.kind === "close") {
    return closer
      ? new InputError("wrong-bracket", `${quote(open.text)} is closed by ${quote(token.text)}.`, token.span, [
          replace(token.span, closer),
        ])
      : new InputError("unopened-bracket", `This ${quote(token.text)} closes nothing.`, token.span, [remove(token)]);
  }
  if (token.kind === "relation") {
    const message = `${quote(token.text)} compares two names or numbers. Between formulas, write <-> or ->.`;
    const fix = replace(token.span, { "=": "<->", "!=": "xor" }[token.relation as string] ?? "->");
    return new InputError("misplaced-comparison", message, token.span, [fix]);
  }
  const satisfies = /^[^()]*?(\|=|⊨)\s*/.exec(stop.text);
  if (satisfies) {
    const span = { start: 0, end: satisfies[0].length };
    const message = "Write the formula alone. It is checked in every state, and the verdict is about the initial ones.";
    return new InputError("judgement", message, span, [{ title: `Remove ${satisfies[0].trim()}`, span, text: "" }]);
  }
  if (token.kind === "comma") {
    const message = "A comma belongs only in a form such as AU(p, q).";
    return new InputError("misplaced-comma", message, token.span, [replace(token.span, " &")]);
  }
  return badToken(token) ?? missingOperator(stop, before, token);
}

function missingOperator({ text, names }: Stop, before: Token, token: Token): InputError {
  const error = (message: string, span: Span, ...fixes: Fix[]) =>
    new InputError("missing-operator", message, span, fixes);

  if (/^[-−–]$/.test(token.text)) return error("Comparisons take no arithmetic, and - means “not”.", token.span);
  const spaced = [...names].find((name) => name.includes(" ") && text.startsWith(name, before.span.start));
  if (spaced) {
    const span = { start: before.span.start, end: before.span.start + spaced.length };
    return error("A label with a space in it needs quotes.", span, replace(span, `"${spaced}"`));
  }
  if (token.text === "v") {
    return error("“v” is not an operator.", token.span, replace(token.span, "|"), replace(token.span, "V"));
  }
  const lowerCase = [
    /^[uwr]$/.test(token.text) && token,
    /^(([ae][xfgu]?)+|[xfg]+)$/i.test(before.text) && before,
  ].find((word) => word && !names.has(word.text));
  if (lowerCase) {
    const fix = replace(lowerCase.span, lowerCase.text.toUpperCase());
    return error("Temporal operators are written in capitals.", lowerCase.span, fix);
  }
  if (/^(CTL|LTL)?SPEC$/.test(before.text))
    return error(`Leave out ${quote(before.text)} here.`, before.span, remove(before));
  const message = `An operator is missing between ${quote(before.text)} and ${quote(token.text)}.`;
  return error(message, token.span, insert(before.span.end, " &"), insert(before.span.end, " |"));
}
