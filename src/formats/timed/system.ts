// Declarations, and the processes that the system line asks for, each with its own variables.
import { quote } from "../../logic/wording.ts";
import { checkLimit, type Context } from "./builder.ts";
import { checkCount, declare, parameterType, passedByReference, typeMeaning, variableOf } from "./declarations.ts";
import { declareFunction } from "./functions.ts";
import { lookUp } from "./operands.ts";
import { mismatch } from "./references.ts";
import { CONSEQUENCE, inserting, Mistake } from "./report.ts";
import type { Declaration, InstanceNode, Name, Node, Parameter, Site } from "./syntax.ts";
import type { TemplateNode } from "./template-parser.ts";
import { declaredType, isConstantType, valuesIn } from "./types.ts";
import { elementOf, type Meaning, Scope } from "./values.ts";

/** A template or an instantiation, with the names that it can see. */
interface Blueprint {
  node: TemplateNode | InstanceNode;
  scope: Scope;
}

export interface ProcessPlan {
  name: string;
  template: TemplateNode;
  scope: Scope;
}

function declareAll(nodes: readonly Declaration[], prefix: string, context: Context): void {
  const { builder, scope } = context;
  for (const node of nodes) {
    if (node.op === "function") builder.report.attempt(() => declareFunction(node, context));
    else if (node.op === "typedef")
      declare(node, scope, context, () => builder.aside(() => typeMeaning(node, context)));
    else if (node.op === "variable") {
      declare(node, scope, context, () => {
        const type = builder.aside(() => declaredType(node, context));
        return variableOf(node, type, isConstantType(node.type, context), prefix + node.name, node.initial, context);
      });
    } else builder.report.add(new Mistake("syntax", "The system line belongs in the system text.", node.at));
  }
}

/** Fills the context's scope with all that is global. `end` is the end of the system text. */
export function planProcesses(
  globals: Declaration[],
  templates: TemplateNode[],
  system: Declaration[],
  end: Site,
  context: Context,
): ProcessPlan[] {
  const { builder, scope } = context;
  const { report } = builder;
  const blueprints = new Map<string, Blueprint>();
  const used = new Set<string>();
  const plans: ProcessPlan[] = [];

  function add(node: Blueprint["node"], visible: Scope): void {
    if (!blueprints.has(node.name)) blueprints.set(node.name, { node, scope: visible });
    declare(node, scope, context, () => ({ kind: "template" }));
  }

  function blueprintOf(name: Name, visible: Scope): Blueprint {
    const meaning = lookUp(name, { ...context, scope: visible });
    if (meaning.kind !== "template") throw mismatch(builder, meaning, "a template or a process", name.at);
    used.add(name.name);
    return blueprints.get(name.name)!;
  }

  function instantiate(name: string, { node, scope: outer }: Blueprint, args: readonly Node[], caller: Context): void {
    const { failures } = report;
    const inside = { ...context, scope: new Scope(outer) };
    node.parameters!.forEach((parameter, i) =>
      declare(parameter, inside.scope, inside, () =>
        argument(parameter, args[i], `${name}.`, "of" in node, inside, caller),
      ),
    );
    if ("of" in node) {
      const next = blueprintOf(node.of, outer);
      checkCount(node.of, next.node.parameters, node.args);
      if (report.failures > failures) throw CONSEQUENCE;
      return builder.nested(node.at, () => instantiate(name, next, node.args, inside));
    }
    declareAll(node.declarations, `${name}.`, inside);
    plans.push({ name, template: node, scope: inside.scope });
  }

  function list(name: Name): void {
    const blueprint = blueprintOf(name, scope);
    const choices = freeArguments(name, blueprint, context);
    checkLimit(plans.length + choices.length, "processes", name.at);
    for (const values of choices) {
      const args = values.map((value): Node => ({ op: "number", value, at: name.at }));
      instantiate(values.length > 0 ? `${name.name}(${values.join(",")})` : name.name, blueprint, args, context);
    }
  }

  declareAll(globals, "", context);
  const seenByTemplates = scope.soFar();
  for (const template of templates) if (template.name) add(template, seenByTemplates);
  const lines = system.filter((node) => node.op === "system");
  for (const node of system) {
    if (node.op === "instance") add(node, scope.soFar());
    else if (node.op !== "system") declareAll([node], "", context);
  }
  for (const { at } of lines.slice(1))
    report.add(new Mistake("syntax", "There can be only one system line. List all the processes in it.", at));

  const listed = new Set<string>();
  let isWhole = lines.length === 1;
  for (const name of lines[0]?.names ?? []) {
    if (listed.has(name.name))
      report.add(new Mistake("duplicate-name", `${quote(name.name)} is listed twice.`, name.at));
    else if (!report.attempt(() => (list(name), true))) {
      isWhole = false;
      report.excused.add(name.name);
    }
    listed.add(name.name);
  }
  if (lines.length === 0) reportNoSystemLine([...blueprints.values()], end, context);
  for (const [name, { node }] of blueprints) {
    if (!isWhole) report.excused.add(name);
    if (!isWhole || used.has(name) || report.excused.has(name)) continue;
    const last = lines[0].names.at(-1)!.at;
    const message = `${quote(name)} is not in the system line, and so takes no part.`;
    const fixes =
      "of" in node || node.parameters?.length === 0 ? [inserting(last.end, `, ${name}`, `Add ${name}`)] : undefined;
    report.diagnostics.push({
      severity: "warning",
      code: "unused-template",
      message,
      place: last.place,
      span: { start: lines[0].at.start, end: last.end },
      fixes,
    });
  }
  return plans;
}

function reportNoSystemLine(blueprints: readonly Blueprint[], end: Site, { builder }: Context): void {
  if (/^\s*system\b/m.test(builder.document.system)) return;
  const instantiated = new Set(blueprints.flatMap(({ node }) => ("of" in node ? [node.of.name] : [])));
  const names = blueprints.map(({ node }) => node.name).filter((name) => !instantiated.has(name));
  const line = `system ${names.join(", ") || "P"};`;
  const fixes = names.length > 0 ? [inserting(end.end, end.end > 0 ? `\n${line}` : line)] : undefined;
  builder.report.add(
    new Mistake("no-system", `A system line must say which processes run, as in ${quote(line)}.`, end, fixes),
  );
}

/** `system P;` makes a process for each choice of P's parameters. */
function freeArguments({ name, at }: Name, { node, scope }: Blueprint, outer: Context): number[][] {
  if (!node.parameters) throw CONSEQUENCE;
  const context = { ...outer, scope };
  let choices: number[][] = [[]];
  for (const parameter of node.parameters) {
    const type = outer.builder.aside(() => parameterType(parameter, context));
    if (parameter.isReference || type.kind !== "int" || type.isDefault) {
      const message = `${quote(name)} needs a value for its parameter ${quote(parameter.name)}. Write “${name}1 = ${name}(…);” and list ${name}1, or give the parameter a range such as int[1,3] to get a process for each value.`;
      throw new Mistake("arguments", message, at);
    }
    checkLimit(choices.length * (type.high - type.low + 1), "processes", at);
    const values = valuesIn(type, at, context);
    choices = choices.flatMap((choice) => values.map((value) => [...choice, value]));
  }
  return choices;
}

/** A template's value parameter that is not constant is a variable of the process. */
function argument(
  parameter: Parameter,
  arg: Node,
  prefix: string,
  isPassedOn: boolean,
  inside: Context,
  caller: Context,
): Meaning {
  const { builder } = inside;
  const type = builder.aside(() => parameterType(parameter, inside));
  const isConstant = isConstantType(parameter.type, inside);
  if (!parameter.isReference || (isConstant && !/^(name|index|member)$/.test(arg.op)))
    return variableOf(parameter, type, isConstant || isPassedOn, prefix + parameter.name, arg, caller);
  const reference = builder.aside(() => passedByReference(arg, type, isConstant, caller));
  if (reference.indices.length > 0)
    throw new Mistake(
      "not-constant",
      `The index in ${builder.quoted(arg.at)} must be a constant within the array.`,
      arg.at,
    );
  const [wanted, given] = [elementOf(type), elementOf(reference.type)];
  if (
    wanted.kind === "chan" &&
    given.kind === "chan" &&
    (wanted.isUrgent !== given.isUrgent || wanted.isBroadcast !== given.isBroadcast)
  ) {
    const message = `${builder.quoted(arg.at)} is not the kind of channel that the parameter ${quote(parameter.name)} is. Its own declaration counts.`;
    builder.report.add(new Mistake("channel-kind", message, arg.at), "warning");
  }
  return reference;
}
