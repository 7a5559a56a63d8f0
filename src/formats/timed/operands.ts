// Expressions and names that must be of a certain kind.
import { Rational } from "../../logic/rational.ts";
import { quote } from "../../logic/wording.ts";
import { type Expression, Fault } from "../../model/timed/expression.ts";
import type { Condition } from "../../model/timed/query.ts";
import type { Context } from "./builder.ts";
import { discrete } from "./conditions.ts";
import { asInteger, knownValue } from "./references.ts";
import { CONSEQUENCE, Mistake, replacing, unknownName } from "./report.ts";
import type { Name, Node, NodeOf } from "./syntax.ts";
import { asTime, isTime } from "./times.ts";
import type { Meaning, Value } from "./values.ts";

export const valueOf = (node: Node, context: Context): Value => context.compile(node, context);

export const integerOf = (node: Node, context: Context): Expression =>
  asInteger(context.builder, valueOf(node, context), node.at);

export function conditionOf(node: Node, context: Context): Condition {
  const value = valueOf(node, context);
  return value.kind === "condition" ? value.condition : discrete(asInteger(context.builder, value, node.at));
}

/** An integer, or a decimal if that is allowed, which is known before the model runs. */
export function fixedOf(node: Node, context: Context, mayBeDecimal: boolean): number | Rational {
  const { builder } = context;
  const { stateUses } = builder;
  const value = valueOf(node, context);
  const expression = mayBeDecimal && isTime(value) ? undefined : asInteger(builder, value, node.at);
  const fixed = knownValue(expression ? value : asTime(builder, value, node.at));
  if (fixed !== undefined) return mayBeDecimal && typeof fixed === "number" ? Rational.of(fixed) : fixed;
  const fault = expression && stateUses === builder.stateUses && builder.calculate(expression, node.at);
  if (fault instanceof Fault) throw new Mistake("fault", fault.message, node.at);
  throw new Mistake(
    "not-constant",
    `${builder.quoted(node.at)} must be a constant, but it depends on a variable.`,
    node.at,
  );
}

export const constantOf = (node: Node, context: Context): number => fixedOf(node, context, false) as number;

export function assignmentForComparison({ operator, sign }: NodeOf<"assign">, what: string): Mistake {
  if (operator) return new Mistake("side-effect", `${what} cannot change a variable.`, sign);
  return new Mistake("side-effect", `${what} cannot assign. To compare, write ==.`, sign, [replacing(sign, "==")]);
}

const FOR_STATISTICS =
  /^(random(_\w+)?|f(abs|mod|ma|max|min|dim|int)|exp2?|ln|log(2|10)?|pow|sqrt|a?(sin|cos|tan)h?|ceil|floor|round|trunc|spawn|exit|numOf|foreach)$/;

export function lookUp(
  { name, at }: Name,
  { builder, scope, processes }: Context,
): Exclude<Meaning, { kind: "faulty" }> {
  const meaning = scope.find(name);
  if (meaning && meaning.kind !== "faulty") return meaning;
  if (meaning || builder.report.excused.has(name)) throw CONSEQUENCE;
  if (scope.willHave(name))
    throw new Mistake(
      "unknown-name",
      `${quote(name)} is declared only later. Move its declaration up, or to the global ones.`,
      at,
    );
  const owners = [...(processes ?? [])].filter(
    ([, { scope, locations }]) => scope.own(name) ?? locations.includes(name),
  );
  if (owners.length > 0) {
    const fixes = owners.slice(0, 3).map(([owner]) => replacing(at, `${owner}.${name}`));
    throw new Mistake(
      "unknown-name",
      `${quote(name)} belongs to a process. Say which, as in ${fixes[0].text}.`,
      at,
      fixes,
    );
  }
  if (FOR_STATISTICS.test(name))
    throw new Mistake(
      "unsupported",
      `${quote(name)} is not declared, and UPPAAL's function of that name is not supported.`,
      at,
    );
  throw unknownName(`${quote(name)} is not declared.`, { name, at }, [
    ...scope.names(),
    "true",
    "false",
    "int",
    "bool",
    "clock",
    "chan",
  ]);
}
