// Reads the lab's functions. Any word is a variable, unless it is a connective or names a function further up.
import { type Diagnostic, isError } from "../../logic/diagnostic.ts";
import { type Formula, preorder } from "../../logic/formula.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { parseBoolean } from "../../logic/propositional/parse.ts";
import { quote } from "../../logic/wording.ts";
import type { LabDiagram } from "./diagram.ts";
import type { LabFunction, Workbook } from "./state.ts";

/** It has a formula or a diagram, unless it is blank or has an error. */
export interface ReadFunction extends ParsedFormula {
  name: string;
  diagram?: LabDiagram;
  /** Those that it mentions, itself or through other functions. */
  variables: string[];
}

export interface ReadWorkbook {
  functions: ReadFunction[];
  /** The variables of all functions, from top to bottom. */
  order: string[];
}

export const isUsable = ({ formula, diagram }: ReadFunction): boolean => (formula ?? diagram) !== undefined;

const error = (code: string, message: string, { span }: Partial<Formula> = {}): Diagnostic => ({
  severity: "error",
  code,
  message,
  span,
});

function readFunction(
  { name, formula: text = "", diagram }: LabFunction,
  above: ReadFunction[],
  all: LabFunction[],
): ReadFunction {
  const refuse = (...diagnostics: Diagnostic[]): ReadFunction => ({ name, variables: [], diagnostics });
  if (name === "") return refuse(error("no-name", "Give this function a name."));
  if (above.some((other) => other.name === name))
    return refuse(error("name-taken", `Another function is called ${quote(name)}.`));
  if (diagram) return { name, diagram, variables: diagram.variables, diagnostics: [] };
  if (text.trim() === "") return refuse();

  const { formula, diagnostics } = parseBoolean(text);
  if (!formula) return refuse(...diagnostics.filter(isError));
  const variables = new Set<string>();
  for (const atom of preorder(formula)) {
    if (atom.op !== "atom") continue;
    const word = atom.name.text;
    const used = above.find((other) => other.name === word);
    if (used && !isUsable(used))
      return refuse(error("unusable-function", `${quote(word)} is blank or has an error.`, atom));
    if (!used && all.some((other) => other.name === word))
      return refuse(
        error(
          "later-function",
          `${quote(word)} names a function, and only those above this one can be used. For a variable, rename that function.`,
          atom,
        ),
      );
    for (const variable of used?.variables ?? [word]) variables.add(variable);
  }
  return { name, formula, variables: [...variables], diagnostics };
}

export function readWorkbook(workbook: Workbook): ReadWorkbook {
  const functions: ReadFunction[] = [];
  for (const given of workbook.functions) functions.push(readFunction(given, functions, workbook.functions));
  const variables = new Set(functions.flatMap(({ variables }) => variables));
  return { functions, order: [...new Set([...workbook.order.filter((name) => variables.has(name)), ...variables])] };
}

/** The first of f, g, h, … that names neither a function nor a variable. */
export function freshName(workbook: Workbook): string {
  const taken = new Set([...workbook.functions.map(({ name }) => name), ...readWorkbook(workbook).order]);
  for (let i = 0; ; i++) {
    const name = "fghk"[i] ?? `f${i + 1}`;
    if (!taken.has(name)) return name;
  }
}
