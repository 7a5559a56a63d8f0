// From a document to a network, and from the texts of queries to goals.
import { isError, type Span } from "../../logic/diagnostic.ts";
import { Rational } from "../../logic/rational.ts";
import { numeral } from "../../logic/wording.ts";
import type { TimedNetwork } from "../../model/timed/network.ts";
import { Builder, type Context, type Instance, LIMITS } from "./builder.ts";
import { Cursor } from "./cursor.ts";
import type { TimedDiagnostic, TimedDocument, TimedPlace } from "./document.ts";
import { compileExpression } from "./expressions.ts";
import { warnOfMissingPartners } from "./partners.ts";
import { compileProcess } from "./processes.ts";
import { type CompiledQuery, compileQuery } from "./queries.ts";
import { QueryParser } from "./query-parser.ts";
import { refuseKept } from "./refusals.ts";
import { Mistake, Report, spanOf } from "./report.ts";
import { planProcesses } from "./system.ts";
import { parseDeclarations, parseTemplate, wholeText } from "./template-parser.ts";
import { builtInScope } from "./types.ts";
import { Scope } from "./values.ts";

export interface CompiledTimed {
  /** Missing if the model has an error. */
  network?: TimedNetwork;
  /** Undefined for one that is blank or faulty. */
  queries: (CompiledQuery | undefined)[];
  /** The place of a query's has its index among the queries given. */
  diagnostics: TimedDiagnostic[];
  /** What the network's and the goals' origins stand for. */
  origins: { place: TimedPlace; span: Span }[];
}

/** How many ticks make a unit is known only when all decimals have been met, so a model that has any is compiled twice. */
export function compileTimed(document: TimedDocument, queries: readonly string[]): CompiledTimed {
  const { compiled, ticksPerUnit } = compileWith(document, queries, 1);
  if (ticksPerUnit === 1 || !compiled.network) return compiled;
  const again = compileWith(
    document,
    queries.map((text, i) => (compiled.queries[i] ? text : "")),
    ticksPerUnit,
  ).compiled;
  const ofFaulty = compiled.diagnostics.filter(({ place }) => "query" in place && !compiled.queries[place.query]);
  return { ...again, diagnostics: [...again.diagnostics, ...ofFaulty] };
}

function compileWith(document: TimedDocument, texts: readonly string[], ticksPerUnit: number) {
  const report = new Report();
  const builder = new Builder(document, texts, report, ticksPerUnit);
  const context = report.withinLimits(() => compileModel(builder));
  const isSound = context && !report.diagnostics.some(isError);
  if (!isSound && !report.diagnostics.some(isError)) throw new Error("The model failed without a reason.");
  if (isSound) warnOfMissingPartners(builder);

  const queries = texts.map((text, query) => {
    const { times } = builder;
    const { failures } = report;
    builder.times = { ...times };
    builder.forgetWork();
    const compiled =
      context && report.withinLimits(() => queryIn(new Cursor(text, { text: "query", query }, report), context, times));
    if (report.failures === failures) return compiled;
    builder.times = times;
    return undefined;
  });
  const { processes, slots, stateSize, clocks, channels } = builder;
  const compiled: CompiledTimed = {
    ...(isSound && { network: { processes, slots, stateSize, clocks, channels, ticksPerUnit } }),
    queries,
    diagnostics: report.diagnostics,
    origins: builder.origins.map((at) => ({ place: at.place, span: spanOf(at) })),
  };
  return { compiled, ticksPerUnit: Number(builder.times.denominator) };
}

/** Gives the context of queries. */
function compileModel(builder: Builder): Context {
  const { document, report } = builder;
  refuseKept(document, report);
  const globals = parseDeclarations(document, { text: "declarations" }, report);
  const templates = document.templates.map((_, template) => parseTemplate(document, template, report));
  const system = parseDeclarations(document, { text: "system" }, report);
  const whole = wholeText(document, { text: "system" });
  const scope = new Scope(builtInScope(whole));
  const context: Context = { builder, scope, compile: compileExpression, pure: "A declaration" };
  const plans = planProcesses(globals, templates, system, { ...whole, start: whole.end }, context);
  const processes = new Map<string, Instance>();
  plans.forEach((plan, index) => {
    builder.processes.push(compileProcess(plan, context));
    processes.set(plan.name, {
      index,
      scope: plan.scope,
      locations: plan.template.locations.map(({ name }) => name?.name),
    });
  });
  return { ...context, processes, pure: "A query" };
}

const fits = ({ denominator, greatest }: Builder["times"]): boolean =>
  greatest.times(Rational.of(denominator)).compare(Rational.of(LIMITS.ticks)) <= 0;

/** A query whose times do not go with those `before` it is at fault, and the model is not. */
function queryIn(cursor: Cursor, context: Context, before: Builder["times"]): CompiledQuery | undefined {
  if (cursor.isDone) return undefined;
  const { builder, scope } = context;
  const node = new QueryParser(cursor, (name) => scope.find(name) !== undefined).query();
  const compiled = compileQuery(node, context);
  if (fits(builder.times) || !fits(before)) return compiled;
  const { denominator, greatest } = builder.times;
  const message = `With this query, time would count up to ${greatest.toString()} in steps of 1/${numeral(denominator)}, which is more than the limit of ${numeral(LIMITS.ticks)} steps.`;
  throw new Mistake("out-of-range", message, node.at);
}
