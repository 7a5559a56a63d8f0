// The locations and edges of one process.
import { ALWAYS } from "../../model/timed/expression.ts";
import type { Edge, Guard, Process } from "../../model/timed/network.ts";
import { effectsOf } from "./assignments.ts";
import { checkLimit, type Context } from "./builder.ts";
import { asGuard } from "./conditions.ts";
import { junction, settles } from "./fold.ts";
import { conditionOf, valueOf } from "./operands.ts";
import { choicesOf, mismatch } from "./references.ts";
import { Mistake } from "./report.ts";
import type { Binding, Node, SyncNode } from "./syntax.ts";
import type { ProcessPlan } from "./system.ts";
import type { EdgeNode, TemplateNode } from "./template-parser.ts";
import { eachValue } from "./types.ts";

const NO_GUARD: Guard = { condition: ALWAYS, clocks: [] };

export function compileProcess({ name, template, scope }: ProcessPlan, outer: Context): Process {
  const context = { ...outer, scope, pure: undefined };
  const { builder } = context;
  const names = locationNames(template);
  return {
    name,
    template: template.index,
    initial: template.initial,
    locations: template.locations.map(({ kind, invariant, at }, i) => ({
      ...{ name: names[i], kind, origin: builder.origin(at) },
      invariant: guardOf(invariant, { ...context, pure: "An invariant" }),
    })),
    edges: template.edges.flatMap((edge, drawn) => builder.report.attempt(() => edgesOf(edge, drawn, context)) ?? []),
  };
}

/** One without a name gets its number, which no name can be mistaken for. */
const locationNames = ({ locations }: TemplateNode): string[] =>
  locations.map(({ name }, i) => name?.name ?? `#${i + 1}`);

function guardOf(node: Node | undefined, context: Context): Guard {
  const { builder } = context;
  return (
    (node && builder.report.attempt(() => asGuard(conditionOf(node, context), builder.origin(node.at), node.at))) ??
    NO_GUARD
  );
}

function selections(select: readonly Binding[], outer: Context): { context: Context; words: string[] }[] {
  let chosen = [{ context: outer, words: [] as string[] }];
  select.forEach((binding, i) => {
    if (select.slice(0, i).some(({ name }) => name === binding.name))
      throw new Mistake("duplicate-name", "This name is selected twice.", binding.at);
    let count = 0;
    chosen = chosen.flatMap(({ context, words }) => {
      const values = eachValue(binding, { ...context, pure: "A range" });
      checkLimit((count += values.length), "edges", binding.at);
      return values.map(({ value, context: { scope } }) => ({
        context: { ...outer, scope },
        words: [...words, `${binding.name} = ${value}`],
      }));
    });
  });
  return chosen;
}

function edgesOf(node: EdgeNode, drawn: number, outer: Context): Edge[] {
  const { builder } = outer;
  const { report } = builder;
  if (!node.select) return [];
  return selections(node.select, outer).flatMap(({ context, words }) => {
    const { condition, clocks } = guardOf(node.guard, { ...context, pure: "A guard" });
    const channels =
      node.sync && report.attempt(() => channelsOf(node.sync!, { ...context, pure: "A synchronisation" }));
    const update = report.attempt(() => effectsOf(node.update ?? [], context)) ?? [];
    if (clocks.length > 0 && channels?.some(({ sync }) => builder.channels[sync.channel].isUrgent)) {
      const message = "An edge on an urgent channel cannot have a clock in its guard.";
      report.add(new Mistake("urgent-guard", message, node.guard!.at));
    }
    const edges = (channels ?? [{ sync: undefined, when: ALWAYS }]).map(({ sync, when }) => ({
      ...{ from: node.from, to: node.to, drawn, selected: words.join(", "), update, ...(sync && { sync }) },
      guard: { condition: junction("and", [condition, when]), clocks },
    }));
    const at = node.select![0]?.at ?? node.sync?.channel.at;
    builder.edgeCount += edges.length;
    if (at) checkLimit(builder.edgeCount, "edges", at);
    return edges.filter(({ guard }) => !settles("and", guard.condition));
  });
}

function channelsOf({ channel, sends }: SyncNode, context: Context) {
  const value = valueOf(channel, context);
  if (value.kind !== "reference" || value.type.kind !== "chan")
    throw mismatch(context.builder, value, "a channel", channel.at);
  return choicesOf(context.builder, value, channel.at).map(({ id, when }) => ({ sync: { channel: id, sends }, when }));
}
