// DIMACS CNF as it is found in the wild. The clauses say what the formula is, and the header is only compared with them.
import { numeral, plural, quote } from "../../logic/wording.ts";
import { END, isDigit, type PlacedDiagnostic, scan, type Scanner } from "../scanner.ts";
import type { Cnf } from "./cnf.ts";

export const MAX_VARIABLES = 20_000_000;

const [COMMENT, HEADER, TRAILER, MINUS, PLUS] = [..."cp%-+"].map((sign) => sign.charCodeAt(0));

interface Header {
  variables: number;
  clauses: number;
  at: number;
}

interface Body extends Cnf {
  /** Where the first literal beyond the header's variables is, the first empty clause, and a last one that lacks its 0. */
  places: { beyond?: number; empty?: number; open?: number };
}

/** Undefined if, and only if, it adds an error to the diagnostics. */
export function readDimacs(input: string | Uint8Array, diagnostics: PlacedDiagnostic[]): Cnf | undefined {
  return scan(input, diagnostics, (scanner) => {
    const header = readHeader(scanner);
    const body = readClauses(scanner, header?.variables ?? Infinity);
    skipTrailer(scanner);
    compare(scanner, header, body);
    const { variables, clauses, literals } = body;
    return { variables: Math.max(variables, header?.variables ?? 0), clauses, literals };
  });
}

export function skipComments(scanner: Scanner): void {
  for (scanner.skipBlanks(); scanner.next === COMMENT; scanner.skipBlanks()) scanner.skipLine();
}

function readHeader(scanner: Scanner): Header | undefined {
  skipComments(scanner);
  const { at, next } = scanner;
  if (next === END) throw scanner.error("empty-file", "There is no formula in it.");
  if (next === MINUS || isDigit(next)) return undefined;
  if (scanner.word() !== "p") {
    scanner.at = at;
    throw scanner.unexpected("the header “p cnf VARIABLES CLAUSES”");
  }
  scanner.skipSpaces();
  if (scanner.isAtLineEnd) throw scanner.unexpected("“cnf”");
  const format = scanner.word();
  if (format.toLowerCase() !== "cnf")
    throw scanner.error("foreign-file", `The header names the format ${quote(format)}, and only “cnf” is read.`, at);
  const variables = scanner.expectNatural("the number of variables");
  if (variables > MAX_VARIABLES)
    throw scanner.error(
      "too-large",
      `The header claims more than the limit of ${numeral(MAX_VARIABLES)} variables.`,
      at,
    );
  const clauses = scanner.expectNatural("the number of clauses");
  if (clauses > 2 ** 31) throw scanner.error("too-large", "The header claims more clauses than a file can hold.", at);
  return { variables, clauses, at };
}

function readClauses(scanner: Scanner, declared: number): Body {
  // A number and the blank after it take two bytes or more.
  const literals = new Int32Array((scanner.bytes.length >>> 1) + 2);
  const places: Body["places"] = {};
  let [size, variables, clauses] = [0, 0, 0];
  for (skipComments(scanner); scanner.next !== END && scanner.next !== TRAILER; skipComments(scanner)) {
    const { at, next } = scanner;
    if (next === MINUS || next === PLUS) scanner.at++;
    const variable = scanner.natural();
    if (!(variable > 0 || (variable === 0 && next !== MINUS))) {
      if (variable === 0 || scanner.next !== END) scanner.at = at;
      throw scanner.unexpected(next === HEADER ? "a literal (a file has one header, at its top)" : "a literal");
    }
    if (variable > MAX_VARIABLES)
      throw scanner.error("too-large", `This variable is beyond the limit of ${numeral(MAX_VARIABLES)}.`, at);
    if (variable > declared) places.beyond ??= at;
    if (variable > variables) variables = variable;
    literals[size++] = next === MINUS ? -variable : variable;
    if (variable > 0) places.open ??= at;
    else {
      if (places.open === undefined) places.empty ??= at;
      places.open = undefined;
      clauses++;
    }
  }
  const unclosed = places.open === undefined ? 0 : 1;
  return { variables, clauses: clauses + unclosed, literals: literals.subarray(0, size + unclosed), places };
}

function compare(scanner: Scanner, header: Header | undefined, { variables, clauses, places }: Body): void {
  const counts =
    header && `The header promises ${plural(header.clauses, "clause")}, and the file has ${numeral(clauses)}.`;
  const isShort = header !== undefined && clauses < header.clauses;
  // Part of a clause says more than the whole does, so that even "unsatisfiable" might be wrong.
  if (isShort && places.open !== undefined)
    throw scanner.error("cut-off", `The file is cut off within this clause. ${counts}`, places.open);

  if (!header) scanner.warn("no-header", "The header “p cnf VARIABLES CLAUSES” is missing.", 0);
  else if (clauses !== header.clauses)
    scanner.warn("clause-count", `${counts}${isShort ? " It may be cut off." : ""}`, header.at);
  if (places.beyond !== undefined) {
    const message = `The header promises ${plural(header!.variables, "variable")}, and the clauses go up to ${numeral(variables)}.`;
    scanner.warn("variable-count", message, places.beyond);
  }
  if (places.empty !== undefined && clauses !== header?.clauses)
    scanner.warn("empty-clause", "This 0 ends an empty clause, which makes the formula unsatisfiable.", places.empty);
  if (places.open !== undefined) scanner.warn("unclosed-clause", "The last clause lacks its closing 0.", places.open);
}

/** SATLIB's files end with a line "%" and a line "0". */
function skipTrailer(scanner: Scanner): void {
  if (scanner.next !== TRAILER) return;
  const { at } = scanner;
  scanner.skipLine();
  skipComments(scanner);
  const isUsual = scanner.next === END || (scanner.natural() === 0 && (skipComments(scanner), scanner.next === END));
  if (!isUsual) throw scanner.error("syntax", "A % ends the formula, but more follows. A comment begins with c.", at);
}
