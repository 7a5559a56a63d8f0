// A drawing or a program as a transition system with its properties, and nothing checked.
import { compileGraph } from "../formats/graph/compile.ts";
import { openDocument } from "../formats/open.ts";
import type { Question } from "../formats/smv/compile.ts";
import { isError } from "../logic/diagnostic.ts";
import { logicOf } from "../logic/formula.ts";
import type { TransitionSystem } from "../model/transition-system.ts";
import { inputDiagnostics, locatedInGraph } from "./check.ts";
import { Placer } from "./placing.ts";
import type { CheckOptions, ReportDiagnostic } from "./report.ts";
import { diagnose } from "./smv-faults.ts";
import { smvOptionsOf } from "./smv-options.ts";
import { locatedInSmv } from "./smv-report.ts";

export interface LoadedModel {
  system: TransitionSystem;
  properties: (Question & { text: string; instance: string })[];
  hasTemporalFairness?: boolean;
}

/** Undefined if, and only if, it adds an error to the diagnostics. */
export function loadModel(
  source: string | Uint8Array,
  options: Pick<CheckOptions, "formulas" | "dialect">,
  diagnostics: ReportDiagnostic[],
): LoadedModel | undefined {
  const { text, graph, smv, timed, ...opened } = openDocument(source);
  const file = new Placer(text);
  for (const one of opened.diagnostics) diagnostics.push(file.at(one, one.span));
  if (smv) {
    const { program } = smv.document;
    const { compiled, ...diagnosis } = diagnose(program, smvOptionsOf(smv.document, options));
    for (const one of diagnosis.diagnostics) diagnostics.push(locatedInSmv(one, smv, file, text === program, options));
    return compiled && { ...compiled, hasTemporalFairness: compiled.temporalJustice.length > 0 };
  }
  if (timed) {
    const message = "Clocks do not fit a circuit. A timed model is written as smt2 or uppaal.";
    diagnostics.push({ severity: "error", code: "usage", message });
  }
  if (!graph) return undefined;

  const formulas = options.formulas ?? graph.document.formulas;
  const compiled = compileGraph({ ...graph.document, formulas });
  const found = inputDiagnostics(compiled, formulas);
  for (const one of found) diagnostics.push(locatedInGraph(one, file, graph, options));
  if (found.some(isError)) return undefined;
  const properties = formulas.map((text) => {
    const property = compiled.formula(text).property!;
    return { logic: logicOf(property.formula), property, text, instance: "" };
  });
  return { system: compiled.system, properties };
}
