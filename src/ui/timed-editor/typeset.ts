// A label's text as mathematics. The kinds differ by form as well as colour: e ∈ id_t, [x ≥ 2], a bold go!, x := 0.
import type { EdgeText } from "../../formats/timed/document.ts";
import { SANS, shortened, textWidth } from "../widgets/text-width.ts";

export type LineKind = EdgeText | "invariant" | "name" | "comment";

export interface Line {
  kind: LineKind;
  text: string;
}

export const NAME_FONT = `650 15px ${SANS}`;
const COMMENT_FONT = `italic 13px ${SANS}`;
const MATH_FONT = '18px "Kripke Math", "Cambria Math", "STIX Two Math", "Times New Roman", serif';

/** In letters. A long text is broken between its clauses, then within one, and a line that is still too long is cut. */
const [WRAP_AT, BREAK_AT, CUT_AT] = [22, 26, 44];
const MAX_LINES = 4;

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const TOKEN = /\d+\.\d+|\w+|<<=?|>>=?|[<>]\?|[-+*/%&|^<>=!:]=|&&|\|\||\+\+|--|\S/g;
const SIGNS = new Map(
  Object.entries({
    ...{ "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "=": ":=", "-": "−", "*": "·" },
    ...{ "&&": "∧", and: "∧", "||": "∨", or: "∨", "!": "¬", not: "¬", imply: "→", forall: "∀", exists: "∃" },
  }),
);

function signOf(token: string, kind: LineKind): string {
  if (token === "!" && kind === "sync") return token;
  if (token === ":" && kind === "select") return "∈";
  return SIGNS.get(token) ?? token;
}

/** With a space around each binary operator, and after each comma. */
function spaced(text: string, kind: LineKind): string {
  const signs = (text.replace(COMMENT, " ").match(TOKEN) ?? []).map((token) => signOf(token, kind));
  return signs.reduce((line, sign, i) => {
    const followsOperand = /([\w)\]]|\+\+|--)$/.test(line);
    if (/^[,;]$/.test(sign)) return `${line}${sign} `;
    if (/^\w/.test(sign)) return line + (followsOperand ? " " : "") + sign;
    const isBinary = followsOperand && i < signs.length - 1 && !/^([()[\].'¬]|\+\+|--)$/.test(sign);
    return line + (isBinary ? ` ${sign} ` : sign);
  }, "");
}

export function linesOf(kind: LineKind, source: string): Line[] {
  const text = spaced(source, kind).trim();
  if (text === "") return [];
  const lines: string[] = [];
  const clauses = (kind === "guard" ? `[${text}]` : text).split(/(?<=[,∧∨]) /);
  for (const piece of clauses.flatMap((one) => (one.length > BREAK_AT ? one.split(/(?<=[=?:→]) /) : one))) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= WRAP_AT) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 1, Infinity, `${lines[MAX_LINES - 1]} …`);
  return lines.map((line) => ({ kind, text: shortened(line, CUT_AT) }));
}

/** Its beginning, on one line. */
export function commentLines(comment = ""): Line[] {
  const text = comment.replace(/\s+/g, " ").trim();
  return text === "" ? [] : [{ kind: "comment", text: shortened(text, BREAK_AT) }];
}

/** The pieces at odd indices are names, which are set in italics. */
export const piecesOf = ({ kind, text }: Line): string[] =>
  kind === "name" || kind === "sync" || kind === "comment"
    ? [text]
    : text.split(/\b(?!(?:true|false|int)\b)([A-Za-z_]\w*)/);

export function widthOf(line: Line): number {
  if (line.kind === "name") return textWidth(line.text, NAME_FONT);
  if (line.kind === "comment") return textWidth(line.text, COMMENT_FONT);
  const style = (i: number) => (line.kind === "sync" ? "700" : i % 2 === 1 ? "italic" : "");
  return piecesOf(line).reduce((sum, piece, i) => sum + textWidth(piece, `${style(i)} ${MATH_FONT}`), 0);
}
