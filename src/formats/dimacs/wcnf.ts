// Weighted clauses, as in the MaxSAT Evaluation. Each begins with its weight. Since 2022 there is no header, and a hard
// clause has "h" for a weight. Before, the header was "p wcnf VARIABLES CLAUSES TOP", and a weight of TOP or more was hard.
import { numeral, plural } from "../../logic/wording.ts";
import { type PlacedDiagnostic, scan, type Scanner } from "../scanner.ts";
import { MAX_VARIABLES } from "./read.ts";
import { hasMore, highest, readLiterals, takes } from "./words.ts";

export interface Wcnf {
  variables: number;
  clauses: number[][];
  /** For each clause. A hard one has none. */
  weights: (bigint | undefined)[];
}

function readWeight(scanner: Scanner, what: string): bigint {
  const { at } = scanner;
  scanner.expectNatural(what);
  return BigInt(/\d+$/.exec(scanner.textFrom(at))![0]);
}

function readHeader(scanner: Scanner): { variables: number; clauses: number; top?: bigint } | undefined {
  const isAtEnd = () => (scanner.skipSpaces(), scanner.isAtLineEnd);
  if (!takes(scanner, "p")) return undefined;
  if (!takes(scanner, "wcnf")) throw scanner.unexpected("“wcnf”");
  if (isAtEnd()) return undefined;
  const variables = scanner.expectNatural("the number of variables");
  if (variables > MAX_VARIABLES)
    throw scanner.error("too-large", `The header claims more than the limit of ${numeral(MAX_VARIABLES)} variables.`);
  const clauses = scanner.expectNatural("the number of clauses");
  const top = isAtEnd() ? undefined : readWeight(scanner, "the weight of hard clauses");
  if (!isAtEnd()) throw scanner.unexpected("the end of the header");
  return { variables, clauses, top };
}

/** Undefined if, and only if, it adds an error to the diagnostics. */
export function readWcnf(input: string | Uint8Array, diagnostics: PlacedDiagnostic[]): Wcnf | undefined {
  return scan(input, diagnostics, (scanner) => {
    if (!hasMore(scanner)) throw scanner.error("empty-file", "There is no formula in it.");
    const { at } = scanner;
    const header = readHeader(scanner);
    const wcnf: Wcnf = { variables: header?.variables ?? 0, clauses: [], weights: [] };
    while (hasMore(scanner)) {
      const weight = takes(scanner, "h") ? undefined : readWeight(scanner, "a whole weight or “h”");
      const clause = readLiterals(scanner);
      wcnf.weights.push(weight !== undefined && weight < (header?.top ?? Infinity) ? weight : undefined);
      wcnf.clauses.push(clause);
      wcnf.variables = highest(clause, wcnf.variables);
    }
    const { variables, clauses } = wcnf;
    if (header && header.clauses !== clauses.length) {
      const message = `The header promises ${plural(header.clauses, "clause")}, and the file has ${numeral(clauses.length)}.`;
      scanner.warn("clause-count", message, at);
    }
    if (header && header.variables < variables) {
      const message = `The header promises ${plural(header.variables, "variable")}, and the clauses go up to ${numeral(variables)}.`;
      scanner.warn("variable-count", message, at);
    }
    return wcnf;
  });
}
