// NuSMV's -bmc: a bounded search for each LTL property, and one step of induction for each invariant.
import { SatCheck } from "../../engine/sat-check.ts";
import { compassionWarnings, NO_INITIAL_STATE } from "../../engine/warnings.ts";
import type { Trace } from "../../model/trace.ts";
import { Failure } from "./arguments.ts";
import { type Entry, type Logic, placed, resultLine } from "./report-lines.ts";
import type { Session } from "./session.ts";
import { traceLines } from "./trace-lines.ts";

export const DEFAULT_LENGTH = 10;

const BOUNDED: readonly Logic[] = ["ltl", "psl", "invariant"];

/** `isChosen` says that the user named the one entry. */
export function checkBounded(session: Session, entries: readonly Entry[], length: number, isChosen: boolean): void {
  const { terminal, settings, source } = session;
  const { compiled } = session.model();
  const check = new SatCheck(compiled.system, compiled.temporalJustice.length > 0);
  terminal.report(compassionWarnings(compiled, true), settings.input_file!, source.text);
  if (!check.hasInitialState()) terminal.complain(NO_INITIAL_STATE.message);
  for (const entry of entries) {
    if (!BOUNDED.includes(entry.logic)) {
      const message = `Property ${entry.number} is not checked: -bmc takes LTL properties and invariants.`;
      if (isChosen) throw new Failure(message);
      terminal.complain(message);
      continue;
    }
    const obstacle = check.goalsFor(entry.property, "bmc");
    if (typeof obstacle === "string") {
      terminal.print([resultLine(entry, { verdict: "unknown" })]);
      terminal.complain(`Property ${entry.number}: ${obstacle}`);
    } else if (entry.logic === "invariant") induct(session, check, entry);
    else search(session, check, entry, length);
  }
}

function search(session: Session, check: SatCheck, entry: Entry, bound: number): void {
  const { terminal } = session;
  const noneAt = (depth: number) => terminal.print([`-- no counterexample found with bound ${depth}`]);
  const onDepth = (depth: number) => depth > 0 && noneAt(depth - 1);
  const { trace } = check.answer(entry.property, "bmc", { bound, onDepth });
  if (!trace) return noneAt(bound);
  terminal.print([`-- specification ${placed(entry)}   is false`]);
  session.demonstrate(entry, "BMC", trace);
}

/** As in NuSMV, an invariant that fails is only "not proved". The path is then a real one, and standard error says so. */
function induct(session: Session, check: SatCheck, entry: Entry): void {
  const { terminal, settings } = session;
  const { verdict, trace, evidence } = check.answer(entry.property, "induction", { bound: 1 });
  if (verdict === "holds") return terminal.print([`-- invariant ${placed(entry)}  is true`]);
  terminal.print([`-- cannot prove the invariant ${placed(entry)} is true or false : the induction fails`]);
  if (trace) terminal.complain(`Property ${entry.number} is false: it fails within a step of an initial state.`);
  const stepCase = evidence?.finding.kind === "unknown" && evidence.finding.stepCase;
  const path: Trace | undefined = stepCase ? { steps: check.goals.stepsOf(stepCase), loop: null } : trace;
  if (!path || !settings.counter_examples) return;
  // NuSMV does not keep such a path among its traces, and numbers each 1.
  const lines = traceLines({ ...path, kind: "Induction" }, 1, session.model().values, {
    verbose: false,
    definitions: true,
  });
  terminal.print(["-- as demonstrated by the following induction step sequence", ...lines]);
}
