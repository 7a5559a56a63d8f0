import type { BddOptions } from "../bdd/manager.ts";
import type { CompiledSmv, SmvProperty } from "../formats/smv/compile.ts";
import type { ReadSmv } from "../formats/smv/document.ts";
import { type Diagnostic, isError, type Span } from "../logic/diagnostic.ts";
import type { Trace } from "../model/trace.ts";
import type { Property } from "../model/transition-system.ts";
import { reportAdvice } from "./advice-report.ts";
import type { Budget } from "./budget.ts";
import type { Advised } from "./insights/advice.ts";
import { inGivenFormula, Placer, suggestionsFor } from "./placing.ts";
import { racing, untilOvertaken } from "./portfolio.ts";
import type { Rival } from "./rival.ts";
import type { CheckOptions, Report, ReportDiagnostic, Result } from "./report.ts";
import { reported } from "./report-trace.ts";
import { answerBySat, type SatReport } from "./sat-report.ts";
import { type SmvAnswer, SmvCheck } from "./smv-check.ts";
import { beginDiagnosis, type Diagnosis, faultErrors } from "./smv-faults.ts";
import { smvOptionsOf } from "./smv-options.ts";
import { compassionWarnings, uncheckedDeadlocks } from "./warnings.ts";

/** `diagnostics` has those of opening the file, whose whole text is `text`. */
export function reportOnSmv(
  smv: ReadSmv,
  text: string,
  diagnostics: ReportDiagnostic[],
  options: CheckOptions,
  budget: Budget,
  rival?: Rival,
): Report {
  const { program } = smv.document;
  const given = smvOptionsOf(smv.document, options);
  const begun = beginDiagnosis(program, given);
  let diagnosis: Diagnosis = begun;
  let warnings: (Diagnostic & { trace?: Trace })[] = [];
  const cutShort: ReportDiagnostic[] = [];
  const answers: SmvAnswer[] = [];
  const bySat: SatReport = { results: [], warnings: [] };
  let reachable: string | undefined;
  let advisedOn: ((property: SmvProperty, answer?: SmvAnswer) => Advised | undefined) | undefined;
  budget.spend(cutShort, (bddOptions) => {
    const { compiled } = (diagnosis = begun.finish(bddOptions));
    if (!compiled) return;
    if (budget.satEngine) {
      const { system, properties, temporalJustice } = compiled;
      const asked = { system, questions: properties, hasTemporalFairness: temporalJustice.length > 0 };
      answerBySat(asked, budget.satEngine, { ...bddOptions, bound: options.bound }, bySat);
      warnings = [...bySat.warnings, ...compassionWarnings(compiled, budget.satEngine === "bmc")];
      if (!options.reachable) return;
    }
    const asked = budget.usesBdds ? [...compiled.properties.entries()] : [];
    const mayRace = (options.engine ?? "auto") === "auto" && !options.reachable && !options.vacuity;
    const poll = racing(mayRace ? rival : undefined, compiled, answers, bySat, bddOptions.poll);
    // They stand if the search for deadlocks is cut short.
    if (!budget.satEngine) warnings = [...uncheckedDeadlocks(compiled.system), ...compassionWarnings(compiled)];
    untilOvertaken(() => {
      const check = new SmvCheck(compiled, { poll });
      advisedOn = (property, answer) => answer && advisedIn(compiled, check, property, answer, bddOptions);
      for (const [i, property] of asked) if (check.isSearched(property)) answers[i] = check.answer(property);
      if (options.reachable || asked.length === 0 || asked.some(([i]) => !answers[i])) {
        const { space } = check;
        if (options.reachable) reachable = String(space.count(space.all));
      }
      warnings = check.warnings();
      for (const [i, property] of asked) if (!bySat.results[i]) answers[i] ??= check.answer(property);
    });
  });

  const { compiled } = diagnosis;
  const file = new Placer(text);
  const place = (diagnostic: Diagnostic) => locatedInSmv(diagnostic, smv, file, text === program, options);
  diagnostics.push(
    ...diagnosis.diagnostics.map(place),
    ...warnings.map(({ trace, ...warning }) => ({
      ...place(warning),
      ...(trace && { trace: reported(compiled!.system, trace) }),
    })),
    ...cutShort,
  );
  if (!compiled) return { results: [], diagnostics };

  const results = compiled.properties.map(({ text: formula, logic, instance, name }, i): Result => {
    if (bySat.results[i] && !answers[i])
      return { formula, logic, instance, ...(name && { name }), ...bySat.results[i] };
    const { trace, ...answer }: SmvAnswer = answers[i] ?? { verdict: "unknown", reason: budget.unanswered };
    return {
      ...{ formula, logic, instance, ...(name && { name }), ...answer },
      ...(trace && { trace: reported(compiled.system, trace) }),
    };
  });
  const added = given.formulas;
  for (const [i, property] of options.vacuity ? compiled.properties.entries() : []) {
    const { vacuity, hints } = reportAdvice(budget, () => advisedOn?.(property, answers[i]));
    results[i].vacuity = vacuity;
    // The formulas that are not the program's own come last, and are placed as if each were a further line of it.
    const index = i - (compiled.properties.length - added.length);
    const from = index < 0 ? 0 : [program, ...added.slice(0, index)].join("\n").length + 1;
    const span = { start: from + property.span.start, end: from + property.span.end };
    for (const hint of hints) diagnostics.push({ ...place({ ...hint, fixes: [], span }), ...hint });
  }
  return { ...(reachable && { reachable }), results, diagnostics };
}

function advisedIn(
  compiled: CompiledSmv,
  check: SmvCheck,
  asked: SmvProperty,
  answer: SmvAnswer,
  options: BddOptions,
): Advised | undefined {
  const [holds, isInvariant] = [answer.verdict === "holds", asked.logic === "invariant"];
  if (!("property" in asked) || answer.reason || (isInvariant && !holds)) return undefined;
  const { checker, space } = check;
  if (space.initial.isFalse) return undefined;
  const { property, instance } = asked;
  checker.label(property);
  function read(text: string): Property | undefined {
    const { property: found, faults } = compiled.read(text);
    const isSound = found && "property" in found && !faultErrors({ ...compiled, faults }, options).some(isError);
    return isSound ? found.property : undefined;
  }
  return { checker, reachable: space.all, property, isInvariant, holds, trace: answer.trace, instance, read };
}

/** Those about `formulas` are numbered on from the end of the program, each after one more character. */
export function locatedInSmv(
  diagnostic: Diagnostic,
  smv: ReadSmv,
  file: Placer,
  isPlain: boolean,
  options: CheckOptions,
): ReportDiagnostic {
  const { program, formulas } = smv.document;
  const { span, fixes } = diagnostic;
  let from = program.length + 1;
  if (!span || span.start < from)
    return isPlain ? file.withFixes(diagnostic) : file.at(diagnostic, span && smv.locate(span));
  const all = options.formulas ?? formulas;
  let index = 0;
  while (span.start > from + all[index].length) from += all[index++].length + 1;
  const back = ({ start, end }: Span): Span => ({ start: start - from, end: end - from });
  const own = { ...diagnostic, span: back(span), fixes: fixes?.map((fix) => ({ ...fix, span: back(fix.span) })) };
  if (options.formulas) return inGivenFormula(own, all[index]);
  return { ...file.at(own, smv.locateFormula(index, own.span)), ...suggestionsFor(all[index], own) };
}
