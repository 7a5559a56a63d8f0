// Textbooks glue operator letters to each other and to names: AGEF, AXa, qUs. This finds where such a word splits.
import { LETTERS } from "./notation.ts";

export interface Piece {
  text: string;
  isOperator: boolean;
}

const MAX_LENGTH = 64;
const isPrefix = (letter: string): boolean => LETTERS.get(letter)?.kind === "prefix";
const isInfix = (letter: string): boolean => LETTERS.get(letter)?.kind === "infix";

/** A name that the model lacks is still split off if it looks like a textbook's (p, x1), or follows a CTL operator. */
const looksLikeName = (name: string, before: string): boolean =>
  /^\p{Ll}[\p{N}_']*$/u.test(name) || (/[AE][XFG]$/.test(before) && /^(\p{Ll}[^\p{Lu}]*|[01])$/u.test(name));

/** After a formula, a word must begin with a binary operator. Before one it must end with an operator, else with a name. */
export interface Neighbours {
  afterOperand: boolean;
  beforeOperand: boolean;
}

/** The pieces of a word that is not itself a name, or undefined if it is best left whole. */
export function splitGlued(word: string, around: Neighbours, isName: (name: string) => boolean): Piece[] | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  const known = (name: string) => isName(name) || /^(true|false)$/i.test(name);
  return (
    split(word, around, known) ?? split(word, around, (name, before) => known(name) || looksLikeName(name, before))
  );
}

function split(
  word: string,
  { afterOperand, beforeOperand }: Neighbours,
  accepts: (name: string, before: string) => boolean,
): Piece[] | undefined {
  const failed = new Set<number>();
  const operator = (at: number, rest?: Piece[]) => rest && [{ text: word[at], isOperator: true }, ...rest];

  function operandFrom(at: number): Piece[] | undefined {
    if (at === word.length) return beforeOperand ? [] : undefined;
    if (failed.has(at)) return undefined;
    // The head of AU(p, q), even if the model has a label A.
    const isHead = beforeOperand && /^[AE][UWRV]$/.test(word.slice(at));
    if (isHead) return operator(at, operator(at + 1, []));
    for (let end = word.length; end > at; end--) {
      const text = word.slice(at, end);
      const rest = accepts(text, word.slice(0, at)) ? operatorFrom(end) : undefined;
      if (rest) return [{ text, isOperator: false }, ...rest];
    }
    const pieces = isPrefix(word[at]) ? operator(at, operandFrom(at + 1)) : undefined;
    if (!pieces) failed.add(at);
    return pieces;
  }

  function operatorFrom(at: number): Piece[] | undefined {
    if (at === word.length) return beforeOperand ? undefined : [];
    return isInfix(word[at]) ? operator(at, operandFrom(at + 1)) : undefined;
  }

  return afterOperand ? operatorFrom(0) : operandFrom(0);
}
