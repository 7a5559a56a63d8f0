// A timed document in the library and the command.
import { TIMED_ENGINES } from "../../formats/timed/engine-choice.ts";
import { isError } from "../../logic/diagnostic.ts";
import { listOf } from "../../logic/wording.ts";
import { initialState } from "../../model/timed/state.ts";
import type { Budget } from "../budget.ts";
import type { CheckOptions, Report, ReportTrace, Result } from "../report.ts";
import type { RunView, TimedAnswer } from "./answers.ts";
import { answerQuery } from "./check.ts";
import { choiceOf, prepare, type TimedInput } from "./input.ts";
import type { Loaded } from "./load.ts";
import { runView } from "./views.ts";

export function reportOnTimed(input: TimedInput, options: CheckOptions, budget: Budget): Report {
  const { diagnostics } = input;
  const prepared = prepare(input, options.formulas);
  if (!prepared) return { results: [], diagnostics };
  const unused = (["reachable", "diameters", "vacuity"] as const).filter((option) => options[option]);
  if (unused.length > 0) {
    const message = `A timed model has no use for ${listOf(unused.map((option) => `“${option}”`))}.`;
    diagnostics.push({ severity: "warning", code: "unused-option", message });
  }

  const name = TIMED_ENGINES.find((engine) => engine === (options.engine ?? "auto"));
  const answers: TimedAnswer[] = [];
  budget.spend(diagnostics, ({ poll }) => {
    for (const { index } of name ? prepared.queries : []) {
      const answer = answerQuery(prepared.loaded, index, choiceOf(name!, options), poll);
      const isFault = answer.diagnostics.some(isError);
      for (const one of answer.diagnostics)
        diagnostics.push({ ...prepared.located(one), ...(isFault && { trace: traceOf(answer.run!) }) });
      if (isFault) return;
      answers.push(answer);
    }
  });
  if (diagnostics.some(isError)) return { results: [], diagnostics };

  const results = prepared.queries.map(({ formula }, i): Result => {
    const { verdict, reason, by, run } = answers[i] ?? { verdict: "unknown", reason: budget.unanswered };
    return {
      ...{ formula, logic: "timed", instance: "", verdict },
      ...(reason && { reason }),
      ...(by && { engine: by }),
      ...(run ? { trace: traceOf(run) } : verdict === "fails" && noSuchRun(prepared.loaded)),
    };
  });
  return { results, diagnostics };
}

/** Where E<> or E[] fails there is no run to show, and the trace is the initial state. */
function noSuchRun({ network }: Loaded): Pick<Result, "reason" | "trace"> {
  const start = runView(network, { steps: [], ending: "open" }, [initialState(network)]);
  return { reason: "There is no such run from the initial state.", trace: traceOf(start) };
}

function traceOf({ names, states, steps, ending }: RunView): ReportTrace {
  const isLoop = typeof ending !== "string";
  // A loop's last state is like its first, which stands for it.
  const listed = isLoop ? states.slice(0, -1) : states;
  const kind = !isLoop ? ending : !ending.diverges ? "zeno-loop" : ending.isExact ? "loop" : "shifting-loop";
  return {
    states: listed.map(({ locations, variables, clocks }) =>
      Object.fromEntries([
        ...names.processes.map((process, i) => [process.name, process.locations[locations[i]]]),
        ...names.variables.map((name, i) => [name, variables[i]]),
        ...names.clocks.map((name, i) => [name, clocks[i]]),
      ]),
    ),
    inputs: listed.map((_, i): Record<string, string> => {
      const step = steps.at(i);
      if (!step) return {};
      return "delay" in step ? { delay: step.delay } : { action: step.actions.map(({ text }) => text).join("; ") };
    }),
    loop: isLoop ? ending.loop : null,
    times: listed.map(({ time }) => time),
    ...(kind !== "open" && { ending: kind }),
  };
}
