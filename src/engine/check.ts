import type { ReadGraph } from "../formats/graph/document.ts";
import { type CompiledGraph, compileGraph } from "../formats/graph/compile.ts";
import { looksLikeSmv, openDocument } from "../formats/open.ts";
import { applyFix, type Diagnostic, isError, positionOf, type Span } from "../logic/diagnostic.ts";
import { logicOf } from "../logic/formula.ts";
import type { Answer, GraphDiagnostic } from "./answers.ts";
import { Budget } from "./budget.ts";
import { GraphCheck, unknownAnswer } from "./graph-check.ts";
import type { CheckOptions, Report, ReportDiagnostic, Result } from "./report.ts";
import { reportOnSmv } from "./smv-report.ts";

/**
 * Checks the formulas of a document, given as the text or the bytes of a file in any format that Kripke Lab opens.
 * Bad input does not throw: it gives a report with an error among its diagnostics.
 */
export function check(source: string | Uint8Array, options: CheckOptions = {}): Report {
  const budget = new Budget(options);
  const { text, graph, ...opened } = openDocument(source);
  if (!graph && looksLikeSmv(text)) return reportOnSmv(text, options, budget);
  const diagnostics = opened.diagnostics.map((diagnostic) => placed(diagnostic, text, diagnostic.span));
  if (!graph) return { results: [], diagnostics };

  const document = { ...graph.document, formulas: options.formulas ?? graph.document.formulas };
  const compiled = compileGraph(document);
  const note = (found: GraphDiagnostic[]) =>
    found.forEach((one) => diagnostics.push(located(one, text, graph, options)));
  const inInput = inputDiagnostics(compiled, document.formulas);
  note(inInput);
  if (inInput.some(isError)) return { results: [], diagnostics };

  const answers: Answer[] = [];
  let reachable: string | undefined;
  budget.spend(diagnostics, (bddOptions) => {
    const graphCheck = new GraphCheck(document, compiled, bddOptions);
    note(graphCheck.warnings());
    if (budget.usesBdds) for (const formula of document.formulas) answers.push(graphCheck.answer(formula));
    if (options.reachable) reachable = String(graphCheck.space.count(graphCheck.reachable));
  });

  const names = (states: readonly number[]) => states.map((state) => document.states[state].name);
  const results = document.formulas.map((formula, index): Result => {
    const { verdict, reason, states, failing, trace } = answers[index] ?? unknownAnswer(budget.unanswered);
    const path = trace && names(trace.states);
    return {
      ...{ formula, logic: logicOf(compiled.formula(formula).property!.formula), instance: "", verdict },
      ...(reason && { reason }),
      ...(states && { states: names(states), failing: names(failing) }),
      ...(path && {
        trace: { states: path.map((state) => ({ state })), inputs: path.map(() => ({})), loop: trace.loop },
      }),
    };
  });
  return { ...(reachable && { reachable }), results, diagnostics };
}

/** What is wrong with the formulas and the fairness constraints. */
function inputDiagnostics(compiled: CompiledGraph, formulas: readonly string[]): GraphDiagnostic[] {
  const lists = { fairness: compiled.fairness, formulas: formulas.map((text) => compiled.formula(text).diagnostics) };
  return (["fairness", "formulas"] as const).flatMap((list) =>
    lists[list].flatMap((diagnostics, index) =>
      diagnostics.map((diagnostic) => ({ ...diagnostic, place: { list, index } })),
    ),
  );
}

function placed({ severity, code, message }: Diagnostic, text: string, span?: Span): ReportDiagnostic {
  return { severity, code, message, ...(span && positionOf(text, span.start)) };
}

function located(diagnostic: GraphDiagnostic, text: string, graph: ReadGraph, options: CheckOptions): ReportDiagnostic {
  const { place, span, fixes } = diagnostic;
  if (!place || place.list === "states") return placed(diagnostic, text, place && graph.locate(place));
  const given = place.list === "formulas" ? options.formulas?.[place.index] : undefined;
  const formula = given ?? graph.document[place.list][place.index];
  return {
    ...(given === undefined
      ? placed(diagnostic, text, graph.locate(place, span))
      : { ...placed(diagnostic, given, span), formula }),
    ...(fixes?.length && { suggestions: fixes.map((fix) => applyFix(formula, fix)) }),
  };
}
