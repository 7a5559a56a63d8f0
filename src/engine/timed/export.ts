// A timed model for other tools: as UPPAAL's XML, or one bound of one query as SMT-LIB.
import { boundAsSmtLib } from "../../check/timed/bmc/smt-lib.ts";
import { openDocument } from "../../formats/open.ts";
import { writeUppaal } from "../../formats/uppaal/write.ts";
import { defaultBoundFor } from "../../formats/timed/engine-choice.ts";
import { isError } from "../../logic/diagnostic.ts";
import type { Exported } from "../export.ts";
import { Placer } from "../placing.ts";
import type { CheckOptions } from "../report.ts";
import { encodingOf } from "./check.ts";
import { choiceOf, prepare, type TimedInput } from "./input.ts";

export interface TimedExportOptions extends Pick<
  CheckOptions,
  "formulas" | "bound" | "mergeDelays" | "parallel" | "symmetry" | "loops"
> {
  format: "smt2" | "uppaal";
  /** Only the query with this number, from 1. Headings are not counted. */
  property?: number;
}

export function exportTimed(source: string | Uint8Array, options: TimedExportOptions): Exported {
  const { text, timed, ...opened } = openDocument(source);
  const file = new Placer(text);
  const diagnostics = opened.diagnostics.map((diagnostic) => file.at(diagnostic, diagnostic.span));
  if (!timed && !diagnostics.some(isError)) {
    const message = `Only a timed model is written as ${options.format}. This one can be aig, aag or cnf.`;
    diagnostics.push({ severity: "error", code: "usage", message });
  }
  const written = timed && (options.format === "smt2" ? asSmtLib : asUppaal)({ timed, file, diagnostics }, options);
  return { bytes: written === undefined ? undefined : new TextEncoder().encode(written), diagnostics };
}

const refuse = ({ diagnostics }: TimedInput, code: string, message: string): undefined =>
  void diagnostics.push({ severity: "error", code, message });

/** It is not compiled, so a model with mistakes can be carried over too. */
function asUppaal(input: TimedInput, { formulas, property }: TimedExportOptions): string | undefined {
  if (property !== undefined)
    return refuse(input, "usage", "UPPAAL's XML has all the queries, so --property has no use.");
  const { document } = input.timed;
  return writeUppaal({
    ...document,
    queries: formulas?.map((formula) => ({ formula, comment: "" })) ?? document.queries,
  });
}

function asSmtLib(input: TimedInput, options: TimedExportOptions): string | undefined {
  const prepared = prepare(input, options.formulas);
  if (!prepared) return undefined;
  const { loaded, queries } = prepared;
  if (queries.length === 0) return refuse(input, "no-formula", "There is no query to write. Give one with --formula.");
  const wanted = queries[(options.property ?? (queries.length === 1 ? 1 : 0)) - 1];
  if (!wanted) return refuse(input, "usage", `Choose one query with --property, from 1 to ${queries.length}.`);
  const { goal } = loaded.queries[wanted.index]!.query;
  const bound = options.bound ?? defaultBoundFor(loaded.network.processes.length);
  const written = boundAsSmtLib(loaded.network, goal, encodingOf(choiceOf("bmc", options)), bound);
  return "text" in written ? written.text : refuse(input, "not-exported", written.reason);
}
