// What the relatives of DIMACS CNF have in common, and how they are told apart.
import { numeral } from "../../logic/wording.ts";
import { END, scan, type Scanner } from "../scanner.ts";
import { MAX_VARIABLES, skipComments } from "./read.ts";

const [MINUS, PLUS] = [..."-+"].map((sign) => sign.charCodeAt(0));

/** Takes the next word of the line if it is this one, in either case. */
export function takes(scanner: Scanner, word: string): boolean {
  scanner.skipSpaces();
  const { at } = scanner;
  if ((scanner.next | 0x20) === word.charCodeAt(0) && scanner.word().toLowerCase() === word) return true;
  scanner.at = at;
  return false;
}

/** Skips blanks and comments, and says whether anything is left. */
export function hasMore(scanner: Scanner): boolean {
  skipComments(scanner);
  return scanner.next !== END;
}

/** Up to a 0, which must be on this line: a lost one would silently join two lines. */
export function readLiterals(scanner: Scanner): number[] {
  for (const literals: number[] = []; ;) {
    scanner.skipSpaces();
    const { at, next } = scanner;
    if (next === MINUS || next === PLUS) scanner.at++;
    const variable = scanner.natural();
    if (variable === 0 && next !== MINUS) return literals;
    if (!(variable > 0)) {
      scanner.at = at;
      throw scanner.unexpected("a literal or the closing 0");
    }
    if (variable > MAX_VARIABLES)
      throw scanner.error("too-large", `This variable is beyond the limit of ${numeral(MAX_VARIABLES)}.`, at);
    literals.push(next === MINUS ? -variable : variable);
  }
}

export const highest = (literals: readonly number[], atLeast: number): number =>
  literals.reduce((most, literal) => Math.max(most, Math.abs(literal)), atLeast);

/** By the header, or else by a line that begins with "h". "bare" has neither, and may be CNF or all soft clauses. */
export function dialectOf(input: string | Uint8Array): "cnf" | "wcnf" | "inccnf" | "bare" {
  const dialect = scan(input, [], (scanner) => {
    if (hasMore(scanner) && takes(scanner, "p"))
      return takes(scanner, "wcnf") ? "wcnf" : takes(scanner, "inccnf") ? "inccnf" : "cnf";
    for (; hasMore(scanner); scanner.skipLine()) if (takes(scanner, "h")) return "wcnf";
    return "bare";
  });
  return dialect ?? "cnf";
}
