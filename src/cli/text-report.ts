// A report for a person at a terminal. `--json` has everything, however long.
import type { Report, ReportDiagnostic, ReportTrace, Result } from "../engine/index.ts";
import { listOf, plural, quote } from "../logic/wording.ts";

const MAX_LISTED = 40;

/** Names come from files, and must not be able to move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (/\s/.test(control) ? " " : `\\x${control.charCodeAt(0).toString(16)}`));
}

export function formatDiagnostic(diagnostic: ReportDiagnostic, file: string): string {
  const { severity, code, message, line, column, formula, suggestions = [] } = diagnostic;
  const place =
    formula === undefined ? [file, line, column].filter(Boolean).join(":") : `${quote(formula)}, column ${column}`;
  const lines = [`${place}: ${severity}: ${message} [${code}]`, ...suggestions.map((text) => `  try: ${text}`)];
  return lines.map(printable).join("\n");
}

export function formatReport({ reachable, results }: Report): string {
  const lines =
    results.length > 0 ? results.flatMap(formatResult) : ["There is no formula to check. Give one with --formula."];
  if (reachable !== undefined) lines.push(`Reachable states: ${reachable}`);
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function formatResult({ formula, verdict, reason, states, failing = [], trace }: Result): string[] {
  const details = [
    verdict === "holds" && reason ? `Only vacuously. ${reason}` : reason,
    failing.length > 0 && `Fails in ${listOf(failing, MAX_LISTED)}`,
    states &&
      `True in ${states.length === 0 ? "no state" : `${plural(states.length, "state")}: ${listOf(states, MAX_LISTED)}`}`,
    trace && `${verdict === "fails" ? "Counterexample" : "Witness"}: ${formatTrace(trace)}`,
  ];
  return [`${verdict.padEnd(8)}${formula}`, ...details.filter(Boolean).map((detail) => `        ${detail}`)];
}

function formatTrace({ states, loop }: ReportTrace): string {
  const names = states.map(({ state }) => state);
  if (loop === null) return names.join(" → ");
  return [...names.slice(0, loop), `(${names.slice(loop).join(" → ")}) for ever`].join(" → ");
}
