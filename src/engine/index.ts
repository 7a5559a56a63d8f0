// The library. Whatever is exported here is a promise to keep it working.
import { checkAgainst } from "./check.ts";
import type { CheckOptions, Report } from "./report.ts";
import { reportOnTimed } from "./timed/report.ts";

export type { CheckOptions, Report, ReportDiagnostic, ReportTrace, ReportVacuity, Result, Verdict } from "./report.ts";

// It is declared here, so that the package's types reach report.ts alone, and need no other package.
/**
 * Checks the formulas of a document, given as the text or the bytes of a file in any format that Kripke Lab opens.
 * Bad input does not throw: it gives a report with an error among its diagnostics.
 */
export function check(source: string | Uint8Array, options: CheckOptions = {}): Report {
  return checkAgainst(undefined, source, options, reportOnTimed);
}
