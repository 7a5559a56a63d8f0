// Assignments to integers, clocks, and whole arrays and structs.
import { constant, type Expression, type Statement } from "../../model/timed/expression.ts";
import type { Builder, Context } from "./builder.ts";
import { referenceOf } from "./declarations.ts";
import { isConstant } from "./fold.ts";
import { assignmentForComparison, integerOf, valueOf } from "./operands.ts";
import { asInteger, choicesOf, evaluating, knownValue, leavesOf, mismatch, pinned, storing } from "./references.ts";
import { Mistake, replacing } from "./report.ts";
import type { Node, NodeOf, Site } from "./syntax.ts";
import { resetTicks } from "./times.ts";
import { describe, elementOf, integer, type Reference, type Value } from "./values.ts";

export function assignment(node: NodeOf<"assign">, context: Context): Value {
  const { builder, pure, calls = [] } = context;
  const { operator, yields, at } = node;
  if (pure && calls.length === 0) throw assignmentForComparison(node, pure);
  const target = valueOf(node.target, context);
  const named = () => builder.quoted(node.target.at);
  if (target.kind !== "reference" || target.isReadOnly || elementOf(target.type).kind === "chan") {
    const isFixed = knownValue(target) !== undefined || (target.kind === "reference" && target.isReadOnly);
    throw new Mistake(
      "not-assignable",
      `${named()} cannot be changed, since it is ${isFixed ? "constant" : "not a variable"}.`,
      node.target.at,
    );
  }
  if (pure && target.storage === "state")
    throw new Mistake(
      "side-effect",
      `${pure} cannot change anything, but ${builder.quoted(calls[0].at)} changes ${named()}.`,
      calls[0].at,
    );
  if (target.type.kind === "int") {
    const value = integerOf(node.value, context);
    const stored = storing(builder, target, value, at);
    return integer(operator ? { ...stored, operator, value, yields } : stored);
  }
  if (operator)
    throw new Mistake("type", `${named()} is ${describe(target)}, which can only be set, with =.`, node.sign);
  if (target.type.kind === "clock") return reset(target, node, context);
  if (elementOf(target.type).kind === "clock") throw mismatch(builder, target, "a single clock", node.target.at);
  const statements: Statement[] = [];
  const place = pinned(builder, target, node.target.at, statements);
  return { kind: "effect", statements: statements.concat(copying(place, node.value, context)) };
}

/** Gives a variable of any shape the value of an expression. */
export function copying(target: Reference, source: Node, context: Context): Statement[] {
  const { builder } = context;
  const { at } = source;
  if (target.type.kind === "int") return [evaluating(storing(builder, target, integerOf(source, context), at))];
  if (source.op === "if")
    return branching(
      integerOf(source.condition, context),
      copying(target, source.then, context),
      copying(target, source.otherwise, context),
    );
  const statements: Statement[] = [];
  const from = leavesOf(pinned(builder, referenceOf(source, target.type, context), at, statements));
  builder.spend(from.length, at);
  return statements.concat(
    leavesOf(target).map((leaf, i) => evaluating(storing(builder, leaf, asInteger(builder, from[i], at), at))),
  );
}

function reset(clock: Reference, node: NodeOf<"assign">, context: Context): Value {
  const { builder } = context;
  const given = valueOf(node.value, context);
  const [before, source] = given.kind === "effect" && given.assigned ? [given.statements, given.assigned] : [[], given];
  const value = resetTicks(builder, source, node.value.at);
  const statements = [...before];
  const origin = builder.origin(node.at);
  for (const { id, when } of choicesOf(builder, pinned(builder, clock, node.target.at, statements), node.at))
    for (const statement of branching(when, [{ op: "reset", clock: id, value, origin }], []))
      statements.push(statement);
  return { kind: "effect", statements, assigned: knownValue(source) === undefined ? undefined : source };
}

export function branching(condition: Expression, then: Statement[], otherwise: Statement[]): Statement[] {
  if (isConstant(condition)) return condition.value ? then : otherwise;
  return [{ op: "if", condition, then, otherwise }];
}

export function asStatements(builder: Builder, value: Value, at: Site): Statement[] {
  if (value.kind === "effect") return value.statements;
  const expression = knownValue(value) === undefined ? asInteger(builder, value, at) : constant(0);
  return isConstant(expression) ? [] : [evaluating(expression)];
}

/** Expressions that are there for what they change. */
export function effectsOf(nodes: readonly Node[], context: Context): Statement[] {
  const { builder } = context;
  const effects = builder.report.all(nodes, (node) => {
    if (node.op === "compare" && node.relation === "==")
      throw new Mistake("no-effect", "This compares, and changes nothing. To assign, write =.", node.sign, [
        replacing(node.sign, "="),
      ]);
    if (node.op === "assign" && node.value.op === "assign" && node.value.target.op === "and") {
      const [first, second] = node.value.target.operands;
      const at = { ...first.at, start: first.at.end, end: second.at.start };
      throw new Mistake("syntax", "Updates are separated by commas.", at, [replacing(at, ", ", "Write a comma")]);
    }
    const value = valueOf(node, context);
    if ((/^(name|compare|index|member|arithmetic)$/.test(node.op) && !hasEffect(node)) || value.kind === "condition") {
      const advice = "edge" in node.at.place && node.op === "compare" ? " A condition belongs in the guard." : "";
      throw new Mistake("no-effect", `${builder.quoted(node.at)} changes nothing.${advice}`, node.at);
    }
    return asStatements(builder, value, node.at);
  });
  return effects.flat();
}

const hasEffect = (node: Node): boolean =>
  "left" in node
    ? hasEffect(node.left) || hasEffect(node.right)
    : !/^(name|number|decimal|index|member)$/.test(node.op);
