// Lists of literals as they are typed. A name with a blank or a sign in it stands in double quotes.
import type { Literal } from "../../logic/propositional/dag.ts";
import { nameText } from "../../logic/propositional/text.ts";
import { didYouMean, quote } from "../../logic/wording.ts";

const WORD = String.raw`[^\s,;∨∧|&+(){}"¬!~−\-\\][^\s,;∨∧|&+(){}"¬!~\\]*(?:(?<=[₀-₉]),[₀-₉]+)*`;
const TOKENS = new RegExp(String.raw`[¬!~−-]|"(?:[^"]|"")*"|${WORD}`, "gu");
const PLAIN_NAME = /^\p{L}[\p{L}\p{N}_']*$/u;

/** A variable is given by its name, as typed or as shown, or by its number in DIMACS. */
export function readLiterals(text: string, names: readonly string[]): { literals: Literal[]; unknown: string[] } {
  const [literals, unknown]: [Literal[], string[]] = [[], []];
  if (text.trim() === "") return { literals, unknown };
  const variables = new Map<string, number>();
  if (/[₀-₉]/.test(text)) names.forEach((name, i) => variables.set(nameText(name), i + 1));
  names.forEach((name, i) => variables.set(name, i + 1));
  let sign = 1;
  for (const token of text.match(TOKENS) ?? []) {
    const word = token.startsWith('"') ? token.slice(1, -1).replaceAll('""', '"') : token;
    const number = /^[1-9]\d*$/.test(word) && Number(word) <= names.length ? Number(word) : undefined;
    const variable = variables.get(word) ?? number;
    if (/^[¬!~−-]$/.test(token) || (!variable && word === "not")) sign = -sign;
    else {
      if (variable) literals.push(sign * variable);
      else if (!/^(or|v|\/|0)$/.test(word)) unknown.push(word);
      sign = 1;
    }
  }
  return { literals, unknown };
}

/** The same, or else what is wrong. */
export function readLiteralList(text: string, names: readonly string[]): Literal[] | string {
  const { literals, unknown } = readLiterals(text, names);
  if (unknown.length === 0) return literals;
  const meant = didYouMean(unknown[0], names);
  return `There is no variable ${quote(unknown[0])}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
}

export function writeLiterals(literals: readonly Literal[], names: readonly string[], between = ", "): string {
  const written = (name: string) => (PLAIN_NAME.test(name) ? name : `"${name.replaceAll('"', '""')}"`);
  return literals.map((literal) => (literal < 0 ? "¬" : "") + written(names[Math.abs(literal) - 1])).join(between);
}
