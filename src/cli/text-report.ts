// A report for a person at a terminal. `--json` has everything, however long.
import type { Report, ReportDiagnostic, ReportTrace, Result } from "../engine/index.ts";
import { diameterName } from "../logic/diameter-words.ts";
import { listOf, plural, quote } from "../logic/wording.ts";

const MAX_LISTED = 40;

/** The options that do what the page has a button for. */
const OPTIONS = new Map([
  ["try-dialect", "--dialect cmu (with kripke nusmv, -old)"],
  ["needless-dialect", "--dialect nusmv"],
]);

/** Names come from files, and must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (/\s/.test(control) ? " " : `\\x${control.charCodeAt(0).toString(16)}`));
}

export function formatDiagnostic(diagnostic: ReportDiagnostic, file: string): string {
  const { severity, code, message, line, column, formula, suggestions = [], fixes = [], trace } = diagnostic;
  const place =
    formula === undefined ? [file, line, column].filter(Boolean).join(":") : `${quote(formula)}, column ${column}`;
  const lines = [
    `${place}: ${severity}: ${message} [${code}]`,
    ...suggestions.map((text) => `  try: ${text}`),
    ...(OPTIONS.has(code) ? [`  try: ${OPTIONS.get(code)}`] : []),
    ...fixes.map(({ title }) => `  fix: ${title}`),
    ...(trace ? formatSteps(trace) : []),
  ];
  return lines.map(printable).join("\n");
}

export function formatReport({ reachable, diameters = [], results }: Report): string {
  const lines =
    results.length > 0 ? results.flatMap(formatResult) : ["There is no formula to check. Give one with --formula."];
  if (reachable !== undefined) lines.push(`Reachable states: ${reachable}`);
  for (const one of diameters)
    lines.push(
      `${diameterName(one)}: ${one.steps}${one.exact ? `. ${one.proves}` : " or more. The search reached its limit."}`,
    );
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function formatResult(result: Result): string[] {
  const { formula, instance, verdict, value, reason, states, failing = [], trace, vacuity, proof, stepCase } = result;
  const details = [
    verdict === "holds" && reason ? `Only vacuously. ${reason}` : reason,
    ...(vacuity?.findings ?? []).map(({ message }) => `Vacuous: ${message}`),
    vacuity?.stronger && `Stronger, and also holds: ${vacuity.stronger}`,
    vacuity?.complete === false && "The search for vacuity and hints did not finish.",
    failing.length > 0 && `Fails in ${listOf(failing, MAX_LISTED)}`,
    states &&
      `True in ${states.length === 0 ? "no state" : `${plural(states.length, "state")}: ${listOf(states, MAX_LISTED)}`}`,
    ...(trace && !(trace.times && reason)
      ? formatTrace(verdict === "fails" ? "Counterexample" : "Witness", trace)
      : []),
    ...(stepCase ? formatTrace("That path, which is no counterexample", stepCase) : []),
    ...(proof ? formatProof(proof) : []),
  ];
  const heading = `${(verdict ?? value!).padEnd(7)} ${formula}${instance && ` IN ${instance}`}`;
  return [heading, ...details.filter(Boolean).map((detail) => `        ${detail}`)];
}

function formatProof({ depth, invariant }: NonNullable<Result["proof"]>): string[] {
  if (!invariant) return [`Proved by induction at depth ${depth}`];
  return [
    `Proved by IC3 with an inductive invariant of ${plural(invariant.length, "clause")}${invariant.length > 0 ? ":" : ""}`,
    ...invariant.slice(0, MAX_LISTED).map((clause) => `  ${clause}`),
    ...(invariant.length > MAX_LISTED ? ["  …"] : []),
  ];
}

/** A path whose steps are each just a named state, as a drawing's are, fits on a line. */
function formatTrace(title: string, trace: ReportTrace): string[] {
  const isNamed = String(Object.keys(trace.states[0])) === "state" && Object.keys(trace.inputs[0]).length === 0;
  return isNamed ? [`${title}: ${formatPath(trace)}`] : [`${title}:`, ...formatSteps(trace)];
}

function formatPath({ states, loop }: ReportTrace): string {
  const names = states.map(({ state }) => state);
  if (loop === null) return names.join(" → ");
  return [...names.slice(0, loop), `(${names.slice(loop).join(" → ")}) for ever`].join(" → ");
}

/** A line for each state with what has changed, and one for the inputs between. */
function formatSteps(trace: ReportTrace): string[] {
  if (trace.times) return formatTimedSteps(trace, trace.times);
  const { states, inputs, loop } = trace;
  const steps = states.flatMap((state, i) => [
    `${String(i + 1).padStart(3)}. ${listed(state, states[i - 1]) || "no change"}`,
    ...(listed(inputs[i]) ? [`       with ${listed(inputs[i])}`] : []),
  ]);
  return loop === null ? steps : [...steps, `     back to ${loop + 1}, for ever`];
}

function listed(values: Record<string, string>, before: Record<string, string> = {}): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (before[name] === value ? [] : [`${name} = ${value}`]))
    .join(", ");
}

function formatTimedSteps({ states, inputs, loop, ending }: ReportTrace, times: readonly string[]): string[] {
  const steps = states.flatMap((state, i) => {
    const { delay, action } = inputs[i];
    return [
      `${String(i).padStart(3)}. at time ${times[i]}: ${listed(state, states[i - 1]) || "no change"}`,
      ...(delay || action ? [`       ${delay ? `wait ${delay}` : action}`] : []),
    ];
  });
  const endings = {
    waits: "and time passes for ever",
    deadlock: "and no action is ever possible",
    loop: `back to ${loop}, for ever`,
    "shifting-loop": `back to the region of ${loop}, for ever, with delays that shift`,
    "zeno-loop": `back to ${loop}, infinitely often in a finite time`,
  };
  return ending ? [...steps, `     ${endings[ending]}`] : steps;
}
