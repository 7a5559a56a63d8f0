// What the library or the command was given: a timed file, compiled, with its diagnostics placed in that file.
import type { ReadTimed, TimedDiagnostic } from "../../formats/timed/document.ts";
import type { TimedChoice } from "../../formats/timed/engine-choice.ts";
import { isError } from "../../logic/diagnostic.ts";
import { inGivenFormula, type Placer, suggestionsFor } from "../placing.ts";
import type { CheckOptions, ReportDiagnostic } from "../report.ts";
import { isLoaded, type Loaded, loadTimed } from "./load.ts";

/** A document that has been read from a file, and the list to which what is wrong with it is added. */
export interface TimedInput {
  timed: ReadTimed;
  file: Placer;
  diagnostics: ReportDiagnostic[];
}

interface Prepared {
  loaded: Loaded;
  /** Headings are left out. */
  queries: { formula: string; index: number }[];
  located(diagnostic: TimedDiagnostic): ReportDiagnostic;
}

/** Undefined if, and only if, it adds an error. */
export function prepare({ timed, file, diagnostics }: TimedInput, given?: readonly string[]): Prepared | undefined {
  const formulas = given ?? timed.document.queries.map(({ formula }) => formula);
  function located(diagnostic: TimedDiagnostic): ReportDiagnostic {
    const { place, span } = diagnostic;
    if (place.text === "query" && given)
      return inGivenFormula({ ...diagnostic, span: span ?? { start: 0, end: 0 } }, given[place.query]);
    const placed = file.at(diagnostic, timed.locate(place, span));
    return place.text === "query" ? { ...placed, ...suggestionsFor(formulas[place.query], diagnostic) } : placed;
  }
  const loaded = loadTimed(timed.document, formulas);
  for (const diagnostic of loaded.diagnostics) diagnostics.push(located(diagnostic));
  if (!isLoaded(loaded) || diagnostics.some(isError)) return undefined;
  const blank = given?.find((_, index) => !loaded.queries[index]);
  if (blank !== undefined) {
    const message = "There is no query here.";
    return void diagnostics.push({
      severity: "error",
      code: "no-formula",
      message,
      formula: blank,
      line: 1,
      column: 1,
    });
  }
  // UPPAAL 4.1 saves a line break and indentation after each formula.
  const queries = formulas.flatMap((text, index) =>
    loaded.queries[index] ? { formula: given ? text : text.trim(), index } : [],
  );
  return { loaded, queries, located };
}

export function choiceOf(name: TimedChoice["name"], options: CheckOptions): TimedChoice {
  const { bound, mergeDelays, parallel, symmetry, loops } = options;
  return { name, bound, mergeDelays, parallel, symmetry, loops };
}
