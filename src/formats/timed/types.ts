// Types, and the quantifiers and selects that range over them.
import { numeral, quote } from "../../logic/wording.ts";
import { checkLimit, type Context } from "./builder.ts";
import { constantOf, lookUp } from "./operands.ts";
import { known, mismatch } from "./references.ts";
import { Mistake, unsupported } from "./report.ts";
import type { Binding, Declarator, Site, TypeNode } from "./syntax.ts";
import { countOf, elementOf, INT32, type IntegerType, Scope, type Type } from "./values.ts";

const INT: IntegerType = { kind: "int", low: -32768, high: 32767, isDefault: true };
const BOOL: IntegerType = { kind: "int", low: 0, high: 1, isBoolean: true };

/** The types and constants that UPPAAL declares for every model. */
export function builtInScope(at: Site): Scope {
  const scope = new Scope();
  for (const name of ["int8", "uint8", "int16", "uint16", "int32"]) {
    const count = 2 ** Number(name.replace(/\D+/, ""));
    const low = name.startsWith("u") ? 0 : -count / 2;
    const high = low + count - 1;
    scope.declare({ name: `${name}_t`, at }, { kind: "type", type: { kind: "int", low, high }, isConstant: false });
    scope.declare({ name: `${name.toUpperCase()}_MAX`, at }, known(high));
    if (low < 0) scope.declare({ name: `${name.toUpperCase()}_MIN`, at }, known(low));
  }
  return scope;
}

export function isConstantType(node: TypeNode, context: Context): boolean {
  const meaning = node.kind === "named" ? context.scope.find(node.name) : undefined;
  return node.isConstant || (meaning?.kind === "type" && meaning.isConstant);
}

export function typeOf(node: TypeNode, context: Context): Type {
  const { at } = node;
  switch (node.kind) {
    case "void":
      throw new Mistake("type", "Only a function can be void.", at);
    case "bool":
      return BOOL;
    case "clock":
    case "double":
      return { kind: node.kind };
    case "chan":
      return { kind: "chan", isUrgent: node.isUrgent, isBroadcast: node.isBroadcast };
    case "scalar":
      return range(0, constantOf(node.size, context) - 1, at);
    case "int":
      if (node.range) return range(constantOf(node.range[0], context), constantOf(node.range[1], context), at);
      return node.isConstant ? { ...INT32, isDefault: true } : INT;
    case "named": {
      const name = { name: node.name, at: { ...at, start: at.end - node.name.length } };
      const meaning = lookUp(name, context);
      if (meaning.kind !== "type") throw mismatch(context.builder, meaning, "a type, such as int[0,3],", name.at);
      return meaning.type;
    }
    case "struct": {
      const names = new Scope();
      const fields = node.fields.map((field) => {
        const type = declaredType(field, context);
        if (!/^(int|struct)$/.test(elementOf(type).kind))
          throw unsupported("Clocks, channels and decimals in structs", field.at);
        names.declare(field, { kind: "faulty" });
        return { name: field.name, type };
      });
      return limited({ kind: "struct", fields, count: fields.reduce((sum, { type }) => sum + countOf(type), 0) }, at);
    }
  }
}

function range(low: number, high: number, at: Site): IntegerType {
  if (low > high) throw new Mistake("empty-range", `The range from ${low} to ${high} is empty.`, at);
  return { kind: "int", low, high };
}

const depthOf = (type: Type): number =>
  type.kind === "array"
    ? 1 + depthOf(type.of)
    : type.kind === "struct"
      ? 1 + type.fields.reduce((most, field) => Math.max(most, depthOf(field.type)), 0)
      : 0;

function limited(type: Type, at: Site): Type {
  checkLimit(countOf(type), "variables", at);
  if (depthOf(type) > 20) throw new Mistake("too-deep", "This type is nested deeper than the limit of 20.", at);
  return type;
}

export function declaredType({ type, sizes, at }: Declarator, context: Context): Type {
  return sizes.reduceRight<Type>(
    (of, node) => {
      const { low, high } = indicesOf(node, context);
      const size = high - low + 1;
      return limited({ kind: "array", of, first: low, size, count: size * countOf(of) }, at);
    },
    typeOf(type, context),
  );
}

function indicesOf(node: Declarator["sizes"][number], context: Context): IntegerType {
  if (!("op" in node)) return boundedType(typeOf(node, context), node.at, context);
  const meaning = node.op === "name" ? context.scope.find(node.name) : undefined;
  if (meaning?.kind === "type") return boundedType(meaning.type, node.at, context);
  const size = constantOf(node, context);
  if (size < 1) throw new Mistake("empty-range", `An array cannot have ${size} elements.`, node.at);
  return { kind: "int", low: 0, high: size - 1 };
}

export function boundedType(type: Type, at: Site, { builder }: Context): IntegerType {
  if (type.kind === "int" && !type.isDefault) return type;
  throw new Mistake("type", `${builder.quoted(at)} is not a range of integers, such as int[0,3].`, at);
}

export function valuesIn({ low, high }: IntegerType, at: Site, { builder }: Context): number[] {
  builder.spend(high - low + 1, at);
  return Array.from({ length: high - low + 1 }, (_, i) => low + i);
}

/** One context for each value of the variable. */
export function eachValue(binding: Binding, context: Context): { value: number; context: Context }[] {
  const type = boundedType(typeOf(binding.type, context), binding.type.at, context);
  if (type.high - type.low >= 100_000)
    throw new Mistake(
      "too-large",
      `${quote(binding.name)} has more than the limit of ${numeral(100_000)} values.`,
      binding.at,
    );
  return valuesIn(type, binding.at, context).map((value) => ({
    value,
    context: { ...context, scope: context.scope.with(binding, known(value)) },
  }));
}
