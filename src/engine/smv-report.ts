import { compileSmv } from "../formats/smv/compile.ts";
import { type Diagnostic, isError, positionOf } from "../logic/diagnostic.ts";
import type { Budget } from "./budget.ts";
import type { CheckOptions, Report, ReportDiagnostic, ReportTrace, Result } from "./report.ts";
import { faultErrors, type SmvAnswer, SmvCheck } from "./smv-check.ts";

export function reportOnSmv(text: string, options: CheckOptions, budget: Budget): Report {
  const { formulas } = options;
  const diagnostics: ReportDiagnostic[] = [];
  const found: Diagnostic[] = [];
  const compiled = compileSmv(text, found, formulas);
  const note = (list: (Diagnostic & { trace?: ReportTrace; formula?: string })[]) => {
    for (const { severity, code, message, span, trace, formula } of list.toSorted(
      (a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0),
    )) {
      diagnostics.push({
        severity,
        code,
        message,
        ...(span && positionOf(formula ?? text, span.start)),
        ...(formula !== undefined && { formula }),
        ...(trace && { trace }),
      });
    }
  };
  note(found.map((diagnostic) => inFormula(diagnostic, text, formulas)));
  if (!compiled) return { results: [], diagnostics };

  const answers: SmvAnswer[] = [];
  let reachable: string | undefined;
  budget.spend(diagnostics, (bddOptions) => {
    note(faultErrors(compiled, bddOptions).map((diagnostic) => inFormula(diagnostic, text, formulas)));
    if (diagnostics.some(isError)) return;
    const check = new SmvCheck(compiled, bddOptions);
    if (options.reachable) reachable = String(check.space.count(check.space.all));
    note(check.warnings());
    if (budget.usesBdds) for (const property of compiled.properties) answers.push(check.answer(property));
  });
  if (diagnostics.some(isError)) return { results: [], diagnostics };

  const results = compiled.properties.map(({ text: formula, logic, instance, name }, i): Result => ({
    ...{ formula, logic, instance, ...(name && { name }) },
    ...(answers[i] ?? { verdict: "unknown", reason: budget.unanswered }),
  }));
  return { ...(reachable && { reachable }), results, diagnostics };
}

/** The given formulas are numbered on from the end of the file, each after one more character. */
function inFormula(
  diagnostic: Diagnostic,
  text: string,
  formulas: readonly string[] = [],
): Diagnostic & { formula?: string } {
  let start = (diagnostic.span?.start ?? 0) - text.length - 1;
  for (const formula of formulas) {
    if (start >= 0 && start <= formula.length) return { ...diagnostic, formula, span: { start, end: start } };
    start -= formula.length + 1;
  }
  return diagnostic;
}
