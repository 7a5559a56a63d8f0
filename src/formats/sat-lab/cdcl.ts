// The CDCL lesson's stored choices, and lists of literals as they are typed.
import * as v from "valibot";
import type { Literal } from "../../logic/propositional/dag.ts";
import { nameText } from "../../logic/propositional/text.ts";

export const CDCL_CHOICES = v.object({
  /** Such as "¬A9, A1". When they are used up, the solver decides. */
  decisions: v.fallback(v.string(), ""),
  minimise: v.fallback(v.boolean(), false),
  /** By the solver's own policy, never, or after so many conflicts. */
  restarts: v.fallback(
    v.union([v.picklist(["solver", "never"]), v.pipe(v.number(), v.integer(), v.minValue(1))]),
    "solver",
  ),
  predict: v.fallback(v.boolean(), false),
});

export type CdclChoices = v.InferOutput<typeof CDCL_CHOICES>;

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

export function writeLiterals(literals: readonly Literal[], names: readonly string[], between = ", "): string {
  const written = (name: string) => (PLAIN_NAME.test(name) ? name : `"${name.replaceAll('"', '""')}"`);
  return literals.map((literal) => (literal < 0 ? "¬" : "") + written(names[Math.abs(literal) - 1])).join(between);
}
