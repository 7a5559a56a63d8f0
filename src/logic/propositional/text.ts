// Propositional formulas as plain text: with subscripts to be read, or as they must be typed.
import { MEANINGS } from "../notation.ts";
import type { Literal, Prop, PropOp } from "./dag.ts";

export const SYMBOLS: Record<Exclude<PropOp, "atom">, string> = {
  true: "⊤",
  false: "⊥",
  not: "¬",
  and: "∧",
  or: "∨",
  xor: "⊕",
  implies: "→",
  iff: "↔",
};

/** A1 is A₁, and q2_3 is q₂,₃. */
export function nameText(name: string): string {
  const [, stem, index, primes] = /^(\p{L}+)_?(\d+(?:_\d+)*)('*)$/u.exec(name) ?? [];
  if (!stem) return name;
  return stem + index.replace(/./g, (sign) => "₀₁₂₃₄₅₆₇₈₉"[Number(sign)] ?? ",") + primes;
}

/** B1, B2, … for the letter B, without those that would look like a name that is taken. */
export function* freshNames(letter: string, taken: readonly string[]): Generator<string, never> {
  const used = new Set(taken.map((name) => name.normalize("NFKC").replace("_", "")));
  for (let i = 1; ; i++) if (!used.has(letter + i)) yield letter + i;
}

export const literalText = (literal: Literal, names: readonly string[]): string =>
  (literal < 0 ? "¬" : "") + nameText(names[Math.abs(literal) - 1]);

export const clauseText = (clause: readonly Literal[], names: readonly string[]): string =>
  clause.map((literal) => literalText(literal, names)).join(" ∨ ") || "⊥";

function written({ nodes, root, names }: Prop, most: number, nameOf: (name: string) => string): string {
  let text = "";
  for (const pending: (number | string)[] = [root]; pending.length > 0;) {
    if (text.length > most) return `${text}…`;
    const next = pending.pop()!;
    if (typeof next === "string") {
      text += next;
      continue;
    }
    const { op, operands, variable } = nodes[next];
    if (op === "atom") text += nameOf(names[variable - 1]);
    else if (operands.length < 2) text += SYMBOLS[op];
    for (let i = Math.min(operands.length, most) - 1; i >= 0; i--) {
      // A chain of ⊕ groups to the left.
      const { op: inner, operands: below } = nodes[operands[i]];
      if (below.length > 1 && !(i === 0 && op === "xor" && inner === op)) pending.push(")", operands[i], "(");
      else pending.push(operands[i]);
      if (i > 0) pending.push(` ${SYMBOLS[op as "and"]} `);
    }
  }
  return text;
}

/** It is cut off after about `most` characters. For a subformula, give another root. */
export const propText = (prop: Prop, most = 400): string => written(prop, most, nameText);

function nameSource(name: string): string {
  const isPlain = /^[\p{L}_][\p{L}\p{N}_']*$/u.test(name) && !MEANINGS.has(name.toLowerCase());
  return isPlain ? name : `"${name.replace(/["“”\\]/g, "\\$&")}"`;
}

/** Parsing it gives the same formula. */
export const propSource = (prop: Prop): string => written(prop, Infinity, nameSource);
