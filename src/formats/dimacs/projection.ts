// The comments by which model counters are told the variables that matter: "c p show 1 2 0", or the older "c ind 1 2 0".
import { numeral } from "../../logic/wording.ts";
import { END, isDigit, type PlacedDiagnostic, scan } from "../scanner.ts";
import { readLiterals, takes } from "./words.ts";

/** `shown` is in order, and is missing if the file does not say. Undefined if it adds an error to the diagnostics. */
export function readProjection(
  input: string | Uint8Array,
  variables: number,
  diagnostics: PlacedDiagnostic[],
): { shown?: number[] } | undefined {
  return scan(input, diagnostics, (scanner) => {
    let shown: Set<number> | undefined;
    let weightAt: number | undefined;
    for (; scanner.next !== END; scanner.skipLine()) {
      const { at } = scanner;
      if (!takes(scanner, "c")) continue;
      const isNew = takes(scanner, "p");
      if (isNew && takes(scanner, "weight")) weightAt ??= at;
      if (!(isNew ? takes(scanner, "show") : takes(scanner, "ind") && (scanner.skipSpaces(), isDigit(scanner.next))))
        continue;
      shown ??= new Set();
      for (const variable of readLiterals(scanner)) {
        if (variable < 0 || variable > variables)
          throw scanner.error("no-variable", `${variable} is not one of the ${numeral(variables)} variables.`, at);
        shown.add(variable);
      }
    }
    if (weightAt !== undefined) scanner.warn("weights-ignored", "Each model counts 1, whatever its weight.", weightAt);
    return { shown: shown && [...shown].sort((a, b) => a - b) };
  });
}
