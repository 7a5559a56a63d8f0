// What follows a dot: a field of a struct or, in a query, a part of a process.
import { listOf, quote } from "../../logic/wording.ts";
import type { Context, Instance } from "./builder.ts";
import { constantOf, lookUp, valueOf } from "./operands.ts";
import { mismatch } from "./references.ts";
import { CONSEQUENCE, Mistake, replacing, unknownName } from "./report.ts";
import type { Name, Node } from "./syntax.ts";
import { countOf, integer, type Meaning } from "./values.ts";

export function memberOf(owner: Node, field: Name, context: Context): Exclude<Meaning, { kind: "faulty" }> {
  const name = owner.op === "name" ? owner : owner.op === "call" && !owner.owner ? owner.callee : undefined;
  if (name && lookUp(name, context).kind === "template")
    return partOf(processOf(name, owner, context), field, owner, context);
  const struct = valueOf(owner, context);
  if (struct.kind !== "reference" || struct.type.kind !== "struct")
    throw mismatch(context.builder, struct, context.processes ? "a process or a struct" : "a struct", owner.at);
  let { base } = struct;
  for (const { name, type } of struct.type.fields) {
    if (name === field.name) return { ...struct, type, base };
    base += countOf(type);
  }
  const names = struct.type.fields.map(({ name }) => name);
  throw unknownName(`${context.builder.quoted(owner.at)} has no field ${quote(field.name)}.`, field, names);
}

function processOf({ name }: Name, owner: Node, context: Context): Instance {
  const { processes, builder } = context;
  if (!processes)
    throw new Mistake(
      "type",
      "Only a query can look into a process. Processes share global variables and channels.",
      owner.at,
    );
  const args = owner.op === "call" ? owner.args.map((arg) => constantOf(arg, context)) : [];
  const full = args.length > 0 ? `${name}(${args.join(",")})` : name;
  const process = processes.get(full);
  if (process) return process;
  if (builder.report.excused.has(name)) throw CONSEQUENCE;
  const all = [...processes.keys()];
  const alike = all.filter((other) => other.split("(")[0] === name);
  if (context.isIdle && alike.length > 0) return processes.get(alike[0])!;
  const meant = alike.length > 0 ? alike : all;
  const fixes = meant.slice(0, 3).map((other) => replacing(owner.at, other));
  const message = `There is no process ${quote(full)}. The system has ${listOf(meant)}.`;
  throw new Mistake("unknown-process", message, owner.at, fixes);
}

function partOf(
  { index, scope, locations }: Instance,
  field: Name,
  owner: Node,
  context: Context,
): Exclude<Meaning, { kind: "faulty" }> {
  const location = locations.indexOf(field.name);
  if (location >= 0) return integer({ op: "at", process: index, location });
  const meaning = scope.own(field.name);
  if (meaning && meaning.kind !== "faulty") return meaning;
  if (meaning || context.builder.report.excused.has(field.name)) throw CONSEQUENCE;
  if (context.scope.find(field.name)?.kind === "reference") {
    const at = { ...owner.at, end: field.at.end };
    throw new Mistake("unknown-name", `${quote(field.name)} is global, and belongs to no process.`, at, [
      replacing(at, field.name),
    ]);
  }
  const names = [...locations.flatMap((name) => name ?? []), ...scope.ownNames()];
  throw unknownName(
    `${context.builder.quoted(owner.at)} has no location or variable ${quote(field.name)}.`,
    field,
    names,
  );
}
