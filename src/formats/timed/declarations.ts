// Constants, variables and parameters get their values.
import { Rational } from "../../logic/rational.ts";
import { plural, quote } from "../../logic/wording.ts";
import type { Context } from "./builder.ts";
import { fixedOf, valueOf } from "./operands.ts";
import { mismatch } from "./references.ts";
import { CONSEQUENCE, inserting, Mistake, unsupported } from "./report.ts";
import type { Declarator, Name, Node, Parameter } from "./syntax.ts";
import { declaredType, isConstantType } from "./types.ts";
import { countOf, describeType, elementOf, isSameShape, leavesIn, type Meaning, partsOf } from "./values.ts";
import type { Reference, Scope, Table, Type } from "./values.ts";

/** A name whose declaration fails is still declared, so that its uses are not mistakes of their own. */
export function declare(name: Name, scope: Scope, { builder: { report } }: Context, meaning: () => Meaning): void {
  const meant = report.attempt(meaning) ?? { kind: "faulty" };
  report.attempt(() => scope.declare(name, meant));
}

export const typeMeaning = (node: Declarator, context: Context): Meaning => ({
  kind: "type",
  type: declaredType(node, context),
  isConstant: isConstantType(node.type, context),
});

/** Takes lists in braces apart. */
export function itemsOf(node: Node, type: Type): { node: Node; type: Type }[] {
  if (node.op !== "list") return [{ node, type }];
  const parts = partsOf(type);
  if (parts.length === node.items.length && parts.length > 0)
    return parts.flatMap(({ type }, i) => itemsOf(node.items[i], type));
  const needed = parts.length > 0 ? plural(parts.length, "value") : "one value without braces";
  throw new Mistake(
    "type",
    `This list has ${plural(node.items.length, "value")}, but ${describeType(type)} needs ${needed}.`,
    node.at,
  );
}

export function referenceOf(node: Node, type: Type, context: Context): Reference {
  const value = valueOf(node, context);
  if (value.kind === "reference" && isSameShape(value.type, type)) return value;
  if (value.kind === "integer" && type.kind === "int")
    throw new Mistake("type", "This is passed by reference, and so must be a variable.", node.at);
  const isAlike = value.kind === "reference" && describeType(value.type) === describeType(type);
  throw mismatch(context.builder, value, isAlike ? "one with other elements" : describeType(type), node.at);
}

function entriesOf(initial: Node, whole: Type, name: string, context: Context): Table["entries"] {
  const entries = itemsOf(initial, whole).flatMap(({ node, type }) => {
    if (!("count" in type)) return [{ value: fixedOf(node, context, type.kind === "double"), at: node.at }];
    const { storage, base, indices } = referenceOf(node, type, context);
    if (typeof storage === "string" || indices.length > 0)
      throw new Mistake("not-constant", `${context.builder.quoted(node.at)} must be a constant.`, node.at);
    return storage.entries.slice(base, base + countOf(type)).map((value) => ({ value, at: node.at }));
  });
  return leavesIn(whole, name).map(({ name, type }, i) => {
    const { value, at } = entries[i];
    if (type.kind !== "int" || value instanceof Rational) return value;
    if (type.isBoolean) return Number(value !== 0);
    if (type.low <= value && value <= type.high) return value;
    throw new Mistake(
      "out-of-range",
      `${quote(name)} cannot be ${value}: its range is ${type.low} to ${type.high}.`,
      at,
    );
  });
}

export function constantFrom(initial: Node, type: Type, name: string, context: Context): Reference {
  const entries = entriesOf(initial, type, name, context);
  return { kind: "reference", type, storage: { name, type, entries }, base: 0, indices: [], isReadOnly: true };
}

/** `context` is that of the initial value. */
export function variableOf(
  node: Declarator,
  type: Type,
  isConstant: boolean,
  name: string,
  initial: Node | undefined,
  context: Context,
): Reference {
  const { builder } = context;
  const { kind } = elementOf(type);
  if (kind === "clock" || kind === "chan") {
    if (isConstant) throw new Mistake("type", "Clocks and channels cannot be constant.", node.type.at);
    if (initial && !(kind === "clock" && initial.op === "number" && initial.value === 0))
      throw new Mistake("type", kind === "clock" ? "Every clock starts at 0." : "A channel has no value.", initial.at);
    return builder.allocate(name, type, [], node.at);
  }
  if (kind === "double" && !isConstant) {
    const { message } = unsupported(
      "Variables of the type double",
      node.type.at,
      "Constants are: write “const double”.",
    );
    throw new Mistake("unsupported", message, node.type.at, [inserting(node.type.at.start, "const ")]);
  }
  if (initial) {
    const fixed = builder.aside(() => constantFrom(initial, type, name, context));
    return isConstant ? fixed : builder.allocate(name, type, (fixed.storage as Table).entries as number[], node.at);
  }
  if (isConstant) throw new Mistake("no-value", `The constant ${quote(node.name)} needs a value.`, node.at);
  const leaves = leavesIn(type, node.name);
  for (const { name, type: leaf } of leaves) {
    if (leaf.kind !== "int" || (leaf.low <= 0 && leaf.high >= 0)) continue;
    const message = `${quote(name)} would start at 0, outside its range of ${leaf.low} to ${leaf.high}. Give it a value.`;
    throw new Mistake(
      "out-of-range",
      message,
      node.at,
      leaf === type ? [inserting(node.at.end, ` = ${leaf.low}`)] : undefined,
    );
  }
  return builder.allocate(
    name,
    type,
    leaves.map(() => 0),
    node.at,
  );
}

export function parameterType(parameter: Parameter, context: Context): Type {
  const type = declaredType(parameter, context);
  if (parameter.isReference || !/^(clock|chan)$/.test(elementOf(type).kind)) return type;
  const message = "Clocks and channels are passed by reference, with & before the name.";
  throw new Mistake("type", message, parameter.at, [inserting(parameter.at.start, "&")]);
}

export function checkCount(
  { name, at }: Name,
  parameters: readonly Parameter[] | undefined,
  args: readonly Node[],
): void {
  if (!parameters) throw CONSEQUENCE;
  if (parameters.length !== args.length)
    throw new Mistake(
      "arguments",
      `${quote(name)} takes ${plural(parameters.length, "argument")}, but is given ${args.length}.`,
      at,
    );
}

export function passedByReference(arg: Node, type: Type, isConstant: boolean, context: Context): Reference {
  const reference = referenceOf(arg, type, context);
  if (reference.isReadOnly && !isConstant)
    throw new Mistake(
      "type",
      `${context.builder.quoted(arg.at)} is constant, and the parameter is a reference to a variable.`,
      arg.at,
    );
  return { ...reference, isReadOnly: isConstant };
}
