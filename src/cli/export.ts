import { writeFileSync } from "node:fs";
import { exportModel, type ExportOptions } from "../engine/export.ts";
import type { ReportDiagnostic } from "../engine/report.ts";
import { exportTimed, type TimedExportOptions } from "../engine/timed/export.ts";
import { MAX_FILE_BYTES } from "../formats/text.ts";
import { isError } from "../logic/diagnostic.ts";
import { EXIT } from "./exit.ts";
import { nameOf, readInput } from "./input.ts";
import { formatDiagnostic } from "./text-report.ts";

interface Flags extends Omit<ExportOptions, "formulas" | "format">, Omit<TimedExportOptions, "formulas" | "format"> {
  to: (ExportOptions | TimedExportOptions)["format"];
  formula?: string[];
  save?: string;
}

export async function runExport(file: string | undefined, flags: Flags): Promise<void> {
  const diagnostics: ReportDiagnostic[] = [];
  await write(file, flags, diagnostics);
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic, nameOf(file)));
  if (diagnostics.some(isError)) process.exitCode = EXIT.badInput;
}

async function write(
  file: string | undefined,
  { to, formula, save, ...options }: Flags,
  diagnostics: ReportDiagnostic[],
): Promise<void> {
  const refuse = (code: string, message: string) => void diagnostics.push({ severity: "error", code, message });
  if (to !== "cnf" && to !== "smt2" && options.bound !== undefined)
    return refuse("usage", "Only --to cnf and --to smt2 have a bound.");
  if (to === "aig" && save === undefined && process.stdout.isTTY)
    return refuse("usage", "Binary AIGER is not for a terminal. Name a file with --save.");
  const source = await readInput(file, MAX_FILE_BYTES, diagnostics);
  if (!source) return;
  const { bytes, diagnostics: found } =
    to === "smt2" || to === "uppaal"
      ? exportTimed(source, { ...options, format: to, formulas: formula })
      : exportModel(source, { ...options, format: to, formulas: formula });
  for (const diagnostic of found) diagnostics.push(diagnostic);
  if (!bytes) return;
  if (save === undefined) return void process.stdout.write(bytes);
  try {
    writeFileSync(save, bytes);
  } catch (error) {
    refuse("unwritable-file", `${save} cannot be written: ${(error as Error).message}`);
  }
}
