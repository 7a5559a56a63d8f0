import { looksLikeAiger } from "../formats/aiger/recognise.ts";
import type { ReadGraph } from "../formats/graph/document.ts";
import { type CompiledGraph, compileGraph } from "../formats/graph/compile.ts";
import { openDocument } from "../formats/open.ts";
import { compileSmv } from "../formats/smv/compile.ts";
import { isError } from "../logic/diagnostic.ts";
import { logicOf } from "../logic/formula.ts";
import { reportAdvice } from "./advice-report.ts";
import { answerByBdds } from "./aiger-bdds.ts";
import { needsProgram, reportOnAiger, withAigerEngine } from "./aiger-report.ts";
import type { Answer, GraphDiagnostic } from "./answers.ts";
import { Budget } from "./budget.ts";
import { withDiameters } from "./diameters-report.ts";
import { GraphCheck, unknownAnswer } from "./graph-check.ts";
import type { Advised } from "./insights/advice.ts";
import { inGivenFormula, Placer, suggestionsFor } from "./placing.ts";
import type { Rival } from "./rival.ts";
import type { CheckOptions, Report, ReportDiagnostic, Result } from "./report.ts";
import { answerBySat, type SatReport } from "./sat-report.ts";
import { reportOnSmv } from "./smv-report.ts";
import type { TimedInput } from "./timed/input.ts";
import { deadEnds } from "./warnings.ts";

type OnTimed<Timed> = (input: TimedInput, options: CheckOptions, budget: Budget) => Timed;

/**
 * The library's `check`. A caller that has a second core gives a rival. A timed model is handed to `onTimed`, so that the
 * command need load its engines only then.
 */
export function checkAgainst<Timed>(
  rival: Rival | undefined,
  source: string | Uint8Array,
  options: CheckOptions,
  onTimed: OnTimed<Timed>,
): Report | Timed {
  if (!looksLikeAiger(source)) return checkDocument(source, options, onTimed, rival);
  return needsProgram(options)
    ? checkDocument(source, withAigerEngine(options), onTimed)
    : reportOnAiger(source, options, answerByBdds);
}

function checkDocument<Timed>(
  source: string | Uint8Array,
  options: CheckOptions,
  onTimed: OnTimed<Timed>,
  rival?: Rival,
): Report | Timed {
  const budget = new Budget(options);
  const { text, graph, smv, timed, ...opened } = openDocument(source);
  const file = new Placer(text);
  const diagnostics = opened.diagnostics.map((diagnostic) => file.at(diagnostic, diagnostic.span));
  if (timed) return onTimed({ timed, file, diagnostics }, options, budget);
  if (smv) {
    const { program, dialect } = smv.document;
    const systemOf = () => compileSmv(program, [], { formulas: [], dialect: options.dialect ?? dialect })!.system;
    return withDiameters(reportOnSmv(smv, text, diagnostics, options, budget, rival), systemOf, options, budget);
  }
  if (!graph) return { results: [], diagnostics };

  const document = { ...graph.document, formulas: options.formulas ?? graph.document.formulas };
  const compiled = compileGraph(document);
  const note = (found: GraphDiagnostic[]) =>
    found.forEach((one) => diagnostics.push(locatedInGraph(one, file, graph, options)));
  const inInput = inputDiagnostics(compiled, document.formulas);
  note(inInput);
  if (inInput.some(isError)) return { results: [], diagnostics };

  const answers: Answer[] = [];
  const bySat: SatReport = { results: [], warnings: [] };
  let reachable: string | undefined;
  let checked: GraphCheck | undefined;
  budget.spend(diagnostics, (bddOptions) => {
    if (budget.satEngine) {
      const questions = document.formulas.map((text) => {
        const property = compiled.formula(text).property!;
        return { logic: logicOf(property.formula), property };
      });
      answerBySat(
        { system: compiled.system, questions },
        budget.satEngine,
        { ...bddOptions, bound: options.bound },
        bySat,
      );
      if (!options.reachable) {
        const ofDeadEnds = deadEnds({ document, compiled });
        return note([
          ...(ofDeadEnds ? [ofDeadEnds] : []),
          ...bySat.warnings.filter(({ code }) => code !== "deadlock-unchecked"),
        ]);
      }
    }
    const graphCheck = (checked = new GraphCheck(document, compiled, bddOptions));
    note(graphCheck.warnings());
    if (budget.usesBdds) for (const formula of document.formulas) answers.push(graphCheck.answer(formula));
    if (options.reachable) reachable = String(graphCheck.space.count(graphCheck.reachable));
  });

  const names = (states: readonly number[]) => states.map((state) => document.states[state].name);
  const results = document.formulas.map((formula, index): Result => {
    const about = { formula, logic: logicOf(compiled.formula(formula).property!.formula), instance: "" };
    if (bySat.results[index]) return { ...about, ...bySat.results[index] };
    const { verdict, reason, states, failing, trace } = answers[index] ?? unknownAnswer(budget.unanswered);
    const path = trace && names(trace.states);
    return {
      ...{ ...about, verdict },
      ...(reason && { reason }),
      ...(states && { states: names(states), failing: names(failing) }),
      ...(path && {
        trace: { states: path.map((state) => ({ state })), inputs: path.map(() => ({})), loop: trace.loop },
      }),
    };
  });
  for (const [index, result] of options.vacuity ? results.entries() : []) {
    const { vacuity, hints } = reportAdvice(budget, () =>
      checked && budget.usesBdds ? advisedIn(checked, result) : undefined,
    );
    result.vacuity = vacuity;
    const { span } = compiled.formula(result.formula).property!.formula;
    for (const hint of hints) {
      const place = { list: "formulas", index } as const;
      diagnostics.push({ ...locatedInGraph({ ...hint, fixes: [], span, place }, file, graph, options), ...hint });
    }
  }
  const report = { ...(reachable && { reachable }), results, diagnostics };
  return withDiameters(report, () => compiled.system, options, budget);
}

function advisedIn(check: GraphCheck, { formula, verdict, reason }: Result): Advised | undefined {
  if (reason) return undefined;
  const read = (text: string) => check.compiled.formula(text).property;
  const property = read(formula)!;
  return {
    ...{ checker: check.checker, reachable: check.reachable, property, isInvariant: false, instance: "", read },
    holds: verdict === "holds",
    trace: check.witnesses.get(property.formula),
    labels: [...new Set(check.document.states.flatMap(({ labels }) => labels))],
  };
}

/** What is wrong with the formulas and the fairness constraints. */
export function inputDiagnostics(compiled: CompiledGraph, formulas: readonly string[]): GraphDiagnostic[] {
  const lists = { fairness: compiled.fairness, formulas: formulas.map((text) => compiled.formula(text).diagnostics) };
  return (["fairness", "formulas"] as const).flatMap((list) =>
    lists[list].flatMap((diagnostics, index) =>
      diagnostics.map((diagnostic) => ({ ...diagnostic, place: { list, index } })),
    ),
  );
}

export function locatedInGraph(
  diagnostic: GraphDiagnostic,
  file: Placer,
  graph: ReadGraph,
  options: CheckOptions,
): ReportDiagnostic {
  const { place, span } = diagnostic;
  if (!place || place.list === "states") return file.at(diagnostic, place && graph.locate(place));
  const given = place.list === "formulas" ? options.formulas?.[place.index] : undefined;
  if (given !== undefined) return inGivenFormula(diagnostic, given);
  const formula = graph.document[place.list][place.index];
  return { ...file.at(diagnostic, graph.locate(place, span)), ...suggestionsFor(formula, diagnostic) };
}
