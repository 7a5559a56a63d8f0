// What about a model could make a right answer mislead.
import { type GraphDocument, successorsOf } from "../formats/graph/document.ts";
import type { CompiledSmv } from "../formats/smv/compile.ts";
import type { Diagnostic } from "../logic/diagnostic.ts";
import { listOf } from "../logic/wording.ts";
import type { TransitionSystem } from "../model/transition-system.ts";
import type { GraphDiagnostic } from "./answers.ts";
import type { GraphCheck } from "./graph-check.ts";

const MAX_PATH_SHOWN = 12;

export const NO_INITIAL_STATE: Diagnostic = {
  severity: "warning",
  code: "no-initial-state",
  message: "No state is initial. So every property holds, vacuously.",
};

export const PSL_UNCHECKED = "PSL is not checked. Write the property in LTL or CTL.";

export function modelWarnings(check: GraphCheck): GraphDiagnostic[] {
  return [deadEnds(check), initialStates(check), encoding(check)].filter((warning) => warning !== undefined);
}

export function uncheckedDeadlocks({ isTotal }: TransitionSystem): Diagnostic[] {
  const message = "The search for deadlocks did not finish. Temporal verdicts cover infinite paths only.";
  return isTotal ? [] : [{ severity: "warning", code: "deadlock-unchecked", message }];
}

export function compassionWarnings(
  { system, properties }: Pick<CompiledSmv, "system" | "properties">,
  isBounded = false,
): Diagnostic[] {
  if (system.compassion.length === 0) return [];
  const has = (...logics: string[]) => properties.some(({ logic }) => logics.includes(logic));
  const warning = (message: string): Diagnostic[] => [{ severity: "warning", code: "compassion-differs", message }];
  if (has("ctl", "compute"))
    return warning(
      "COMPASSION applies to CTL and COMPUTE here. NuSMV ignores it for those, so its answers may differ.",
    );
  if (!has("ltl")) return [];
  if (isBounded)
    return warning("COMPASSION applies to BMC here. NuSMV ignores it for that, so its answers may differ.");
  if (!system.variables.some(({ role }) => role === "input")) return [];
  return warning("With COMPASSION and inputs or processes, NuSMV can miss a fair path, so its answers may differ.");
}

/** Why every formula holds, if no initial state is fair. */
export function vacuityOf({ space, checker }: GraphCheck): { code: string; cause: string } | undefined {
  if (space.initial.isFalse) return { code: "no-initial-state", cause: "No state is initial." };
  if (space.initial.intersects(checker.fair)) return undefined;
  const path = space.hasFairness ? "fair" : "infinite";
  return { code: "no-fair-path", cause: `No ${path} path starts in an initial state.` };
}

type Drawn = Pick<GraphCheck, "document" | "compiled">;

const named = ({ document }: Drawn, states: number[]): string[] => states.map((state) => document.states[state].name);

function initialStates(check: GraphCheck): GraphDiagnostic | undefined {
  const vacuity = vacuityOf(check);
  if (vacuity)
    return { severity: "warning", code: vacuity.code, message: `${vacuity.cause} So every formula holds, vacuously.` };

  const unfair = check.statesIn(check.space.initial.minus(check.checker.fair));
  if (unfair.length === 0) return undefined;
  const path = check.space.hasFairness ? "fair" : "infinite";
  const message = `No ${path} path starts in ${listOf(named(check, unfair))}, so the verdict leaves ${unfair.length > 1 ? "these initial states" : "this initial state"} out.`;
  return { severity: "warning", code: "unfair-initial-state", message, place: { list: "states", index: unfair[0] } };
}

/** A shortest path from an initial state to a dead end, if one can be reached. */
function pathToDeadEnd(document: GraphDocument): number[] | undefined {
  const successors = successorsOf(document);
  const parents = new Map(document.states.flatMap(({ initial }, state) => (initial ? [[state, -1]] : [])));
  for (const state of parents.keys()) {
    for (const next of successors[state]) if (!parents.has(next)) parents.set(next, state);
    if (successors[state].length > 0) continue;
    const path: number[] = [];
    for (let at = state; at >= 0; at = parents.get(at)!) path.push(at);
    return path.reverse();
  }
  return undefined;
}

/** It needs no engine. */
export function deadEnds(drawn: Drawn): GraphDiagnostic | undefined {
  const { compiled, document } = drawn;
  if (compiled.deadEnds.length === 0) return undefined;
  const several = compiled.deadEnds.length > 1;
  const problem = `${listOf(named(drawn, compiled.deadEnds))} ${several ? "have" : "has"} no successor`;
  const path = pathToDeadEnd(document);
  const names = named(drawn, path ?? []);
  if (names.length > MAX_PATH_SHOWN) names.splice(MAX_PATH_SHOWN / 2, names.length - MAX_PATH_SHOWN, "…");
  const example = path ? ` (${names.join(" → ")})` : "";
  return {
    severity: "warning",
    code: path ? "deadlock" : "unreachable-deadlock",
    message:
      document.deadEnds === "loop"
        ? `${problem}, so ${several ? "each" : "it"} steps to itself.`
        : `${problem}, so paths stop there${example}. Verdicts cover infinite paths only.`,
    place: { list: "states", index: compiled.deadEnds[0] },
  };
}

function encoding({ document, compiled }: GraphCheck): GraphDiagnostic | undefined {
  if (document.encoding === compiled.encoding.kind) return undefined;
  const message = "There are too many labels to give each a BDD variable, so the states are numbered in binary.";
  return { severity: "info", code: "binary-encoding", message };
}
