// Reads the lab's input, for the page's echo and for the worker alike.
import { isError } from "../../logic/diagnostic.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { parseBoolean } from "../../logic/propositional/parse.ts";
import { nameText } from "../../logic/propositional/text.ts";
import { numeral } from "../../logic/wording.ts";
import { type Cnf, packClauses } from "../dimacs/cnf.ts";
import { lastClauses, readIcnf, type Script } from "../dimacs/icnf.ts";
import { readDimacs } from "../dimacs/read.ts";
import { readWcnf, type Wcnf } from "../dimacs/wcnf.ts";
import { dialectOf } from "../dimacs/words.ts";
import type { PlacedDiagnostic } from "../scanner.ts";
import { hasTwoSides, type SatInput } from "./state.ts";

/** The input is a part of the document, and is read at each change. */
const MAX_DIMACS_LENGTH = 8 * 2 ** 20;
export const MAX_FORMULA_LENGTH = 200_000;
const MAX_VARIABLES = 1_000_000;

export interface ReadClauses {
  /** Missing if the text is blank or has an error. */
  cnf?: Cnf;
  /** Of WCNF, whose hard and soft clauses are all in `cnf`. */
  weights?: Wcnf["weights"];
  /** Of iCNF. Then `cnf` has the clauses that are in force at its end. */
  script?: Script;
  diagnostics: PlacedDiagnostic[];
}

export interface ReadInput {
  /** One or two, or none for DIMACS. A blank one has neither a formula nor diagnostics. */
  sides: ParsedFormula[];
  dimacs?: ReadClauses;
  /** Why no lesson can work on it. */
  lack?: string;
}

const tooLarge = (message: string) => ({
  diagnostics: [{ severity: "error" as const, code: "too-large", message }],
});

function readDialect(text: string, diagnostics: PlacedDiagnostic[]): Omit<ReadClauses, "diagnostics"> {
  const dialect = dialectOf(text);
  if (dialect === "wcnf") {
    const wcnf = readWcnf(text, diagnostics);
    return { cnf: wcnf && packClauses(wcnf.variables, wcnf.clauses), weights: wcnf?.weights };
  }
  if (dialect !== "inccnf") return { cnf: readDimacs(text, diagnostics) };
  const script = readIcnf(text, diagnostics);
  return { cnf: script && packClauses(script.variables, lastClauses(script)), script };
}

export function readClauses(text: string): ReadClauses {
  const elsewhere = "The command “kripke sat” takes more.";
  if (text.length > MAX_DIMACS_LENGTH)
    return tooLarge(`The lab takes up to ${MAX_DIMACS_LENGTH / 2 ** 20} MB of DIMACS. ${elsewhere}`);
  const diagnostics: PlacedDiagnostic[] = [];
  const read = text.trim() === "" ? {} : readDialect(text, diagnostics);
  if (read.cnf && read.cnf.variables > MAX_VARIABLES)
    return tooLarge(`The lab takes up to ${numeral(MAX_VARIABLES)} variables. ${elsewhere}`);
  return { ...read, diagnostics };
}

function readSide(text: string): ParsedFormula {
  if (text.length > MAX_FORMULA_LENGTH)
    return tooLarge(`The lab takes formulas of up to ${numeral(MAX_FORMULA_LENGTH)} characters, and more as DIMACS.`);
  return text.trim() === "" ? { diagnostics: [] } : parseBoolean(text);
}

export const placedMessage = ({
  message,
  line,
  column,
}: Pick<PlacedDiagnostic, "message" | "line" | "column">): string =>
  line === undefined ? message : `Line ${line}, column ${column}: ${message}`;

function read(input: SatInput): ReadInput {
  if (input.source === "dimacs") {
    const dimacs = readClauses(input.dimacs);
    const error = dimacs.diagnostics.find(isError);
    return {
      sides: [],
      dimacs,
      lack: dimacs.cnf ? undefined : error ? placedMessage(error) : "There are no clauses yet.",
    };
  }
  const sides = (hasTwoSides(input.question) ? [input.first, input.second] : [input.first]).map(readSide);
  const unread = sides.findIndex(({ formula }) => !formula);
  if (unread < 0) return { sides };
  const which = sides.length === 1 ? "The formula" : `The ${["first", "second"][unread]} formula`;
  return { sides, lack: `${which} ${sides[unread].diagnostics.length > 0 ? "has an error" : "is still blank"}.` };
}

const READ_FIELDS = ["source", "question", "first", "second", "dimacs"] as const;

let last: { input: SatInput; reading: ReadInput } | undefined;

/** The same texts give the same object as they did last time. */
export function readInput(input: SatInput): ReadInput {
  if (!last || READ_FIELDS.some((field) => last!.input[field] !== input[field])) last = { input, reading: read(input) };
  return last.reading;
}

/** Comments such as "c var 7 ready" name variables. Any other is A1, A2, …, and so are all if two would share a name. */
export function dimacsNames(text: string, variables: number): string[] {
  const plain = Array.from({ length: variables }, (_, i) => `A${i + 1}`);
  const named = [...plain];
  for (const [, number, name] of text.matchAll(/^c[ \t]+var[ \t]+([1-9]\d*)[ \t]+(\S.{0,79}?)[ \t]*$/gm))
    if (Number(number) <= variables) named[Number(number) - 1] = name;
  return new Set(named.map(nameText)).size === variables ? named : plain;
}
