import type { CheckOptions, Report, ReportDiagnostic } from "../engine/report.ts";
import { looksLikeAiger } from "../formats/aiger/recognise.ts";
import { assignmentAnswer } from "../formats/assignment/answer.ts";
import { MAX_FILE_BYTES } from "../formats/text.ts";
import { isError } from "../logic/diagnostic.ts";
import { EXIT, refuse } from "./exit.ts";
import { nameOf, readInput } from "./input.ts";
import { formatDiagnostic, formatReport } from "./text-report.ts";

interface Flags extends Omit<CheckOptions, "formulas"> {
  formula?: string[];
  json?: boolean;
  output?: "text" | "json" | "assignment";
}

export async function runCheck(file: string | undefined, flags: Flags): Promise<void> {
  const output = flags.json ? "json" : flags.output;
  let report = await checkFile(file, flags);
  if (output === "assignment" && exitCode(report) !== EXIT.badInput && report.results.length === 0) {
    report = refuse("no-formula", "There is no formula to answer. Give one with --formula.");
  }
  if (output === "assignment" && report.results.some(({ verdict, states }) => verdict !== "unknown" && !states)) {
    report = refuse("usage", "The assignment's output lists states by name, and those of an SMV program have none.");
  }
  process.exitCode = exitCode(report);
  if (output === "json") return console.log(JSON.stringify(report));

  for (const diagnostic of report.diagnostics) console.error(formatDiagnostic(diagnostic, nameOf(file)));
  if (process.exitCode === EXIT.badInput) return;
  if (output !== "assignment") return void process.stdout.write(formatReport(report));
  for (const { states, verdict, reason } of report.results) {
    if (states) process.stdout.write(assignmentAnswer(states, verdict === "holds"));
    else console.error(`unknown: ${reason}`);
  }
}

async function checkFile(file: string | undefined, flags: Flags): Promise<Report> {
  const diagnostics: ReportDiagnostic[] = [];
  const bytes = await readInput(file, MAX_FILE_BYTES, diagnostics);
  if (!bytes) return { results: [], diagnostics };
  const options = { ...flags, formulas: flags.formula };
  // The same as `check` does, but most circuits need only a small part of its code.
  const light = looksLikeAiger(bytes) && (await import("../engine/aiger-report.ts"));
  if (light && !light.needsProgram(options) && !light.needsBdds(options)) return light.reportOnAiger(bytes, options);
  const [{ checkAgainst }, { rivalFor }] = await Promise.all([import("../engine/check.ts"), import("./rival.ts")]);
  return checkAgainst(rivalFor(bytes, options), bytes, options, async (...args) =>
    (await import("../engine/timed/report.ts")).reportOnTimed(...args),
  );
}

function exitCode({ results, diagnostics }: Report): number {
  if (diagnostics.some(isError)) return EXIT.badInput;
  if (results.some(({ verdict }) => verdict === "fails")) return EXIT.fails;
  const cutShort = diagnostics.some(({ code }) => code === "timeout" || code === "out-of-memory");
  return cutShort || results.some(({ verdict }) => verdict === "unknown") ? EXIT.unknown : EXIT.holds;
}
