// Parts of variables, and their values.
import { Rational } from "../../logic/rational.ts";
import { ALWAYS, constant, type Expression, type Statement } from "../../model/timed/expression.ts";
import type { Builder } from "./builder.ts";
import { arithmetic, comparison, isConstant, junction, truth, within } from "./fold.ts";
import { Mistake } from "./report.ts";
import type { Site } from "./syntax.ts";
import { countOf, describe, integer, leavesIn, type Reference, type Type, type Value } from "./values.ts";

export function mismatch(builder: Builder, value: Parameters<typeof describe>[0], wanted: string, at: Site): Mistake {
  return new Mistake("type", `${builder.quoted(at)} is ${describe(value)}, but ${wanted} is needed here.`, at);
}

export function asInteger(builder: Builder, value: Value, at: Site): Expression {
  if (value.kind === "integer") return value.expression;
  if (value.kind !== "reference" || value.type.kind !== "int")
    throw mismatch(builder, value, "an integer or a Boolean", at);
  if (typeof value.storage === "string" || value.indices.length > 0)
    return { op: "read", place: builder.placeOf(value, at) };
  return constant(value.storage.entries[value.base] as number);
}

export function indexed(builder: Builder, array: Reference, index: Expression, at: Site): Reference {
  const { of: type, first, size } = array.type as Type & { kind: "array" };
  const origin = builder.origin(at);
  const checked = within(index, { low: first, high: first + size - 1 }, "The index", origin);
  const stride = countOf(type);
  if (isConstant(checked)) return { ...array, type, base: array.base + (checked.value - first) * stride };
  const fromZero = first === 0 ? index : arithmetic("-", checked, constant(first), origin);
  return { ...array, type, indices: [...array.indices, { index: fromZero, size, stride }] };
}

export const leavesOf = (whole: Reference): Reference[] =>
  leavesIn(whole.type).map(({ type }, i) => ({ ...whole, type, base: whole.base + i }));

/** The clocks, channels or entries that a reference may be, and when it is each. A bad index is a fault in every `when`. */
export function choicesOf(
  builder: Builder,
  { base, indices }: Reference,
  at: Site,
): { id: number; when: Expression }[] {
  let choices = [{ id: base, when: ALWAYS }];
  for (const { index, size, stride } of indices) {
    builder.spend(choices.length * size, at);
    const checked = within(index, { low: 0, high: size - 1 }, "The index", builder.origin(at));
    choices = choices.flatMap(({ id, when }) =>
      Array.from({ length: size }, (_, i) => ({
        id: id + i * stride,
        when: junction("and", [when, comparison("==", checked, constant(i))]),
      })),
    );
  }
  return choices;
}

/** `target = value`, for one integer. */
export function storing(
  builder: Builder,
  target: Reference,
  value: Expression,
  at: Site,
): Expression & { op: "assign" } {
  const place = builder.placeOf(target, at);
  const isBoolean = target.type.kind === "int" && target.type.isBoolean;
  return { op: "assign", place, value: isBoolean ? truth(value) : value, yields: "new", origin: place.origin };
}

export const evaluating = (expression: Expression): Statement => ({ op: "evaluate", expression });

/** The same thing with its indices worked out once, by statements that are added to `before`. */
export function pinned(builder: Builder, reference: Reference, at: Site, before: Statement[]): Reference {
  const indices = reference.indices.map(({ index, size, stride }, i) => {
    const range = { kind: "int", low: 0, high: size - 1 } as const;
    const copy = builder.scratch(`index ${i + 1}`, range, at);
    before.push(evaluating(storing(builder, copy, within(index, range, "The index", builder.origin(at)), at)));
    return { index: asInteger(builder, copy, at), size, stride };
  });
  return { ...reference, indices };
}

/** Of an integer or a decimal that is known while compiling. */
export function knownValue(value: Value): number | Rational | undefined {
  if (value.kind === "integer") return isConstant(value.expression) ? value.expression.value : undefined;
  if (value.kind === "time") return value.clocks.length + value.terms.length === 0 ? value.offset : undefined;
  if (value.kind !== "reference" || typeof value.storage === "string" || "count" in value.type) return undefined;
  return value.indices.length === 0 ? value.storage.entries[value.base] : undefined;
}

export const known = (value: number | Rational): Value =>
  value instanceof Rational ? { kind: "time", clocks: [], terms: [], offset: value } : integer(constant(value));
