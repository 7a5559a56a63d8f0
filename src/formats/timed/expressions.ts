// Gives expressions their meaning.
import { constant, type Expression, type Statement } from "../../model/timed/expression.ts";
import type { Condition } from "../../model/timed/query.ts";
import { assignment, asStatements, branching } from "./assignments.ts";
import type { Context } from "./builder.ts";
import { discrete, joined, negation } from "./conditions.ts";
import { referenceOf } from "./declarations.ts";
import { arithmetic, comparison, isConstant, junction, not, settles, sum } from "./fold.ts";
import { call } from "./functions.ts";
import { memberOf } from "./members.ts";
import { conditionOf, integerOf, lookUp, valueOf } from "./operands.ts";
import { asInteger, evaluating, indexed, known, leavesOf, mismatch, pinned, storing } from "./references.ts";
import { inserting, Mistake } from "./report.ts";
import type { Node, NodeOf } from "./syntax.ts";
import { asTime, chosenTime, isTime, minus, timeArithmetic, timeComparison } from "./times.ts";
import { eachValue } from "./types.ts";
import { elementOf, INT32, integer, type Meaning, type Reference, type Value } from "./values.ts";

const fromCondition = (condition: Condition): Value =>
  condition.op === "discrete" ? integer(condition.expression) : { kind: "condition", condition };

export function compileExpression(node: Node, context: Context): Value {
  return context.builder.nested(node.at, () => meaningOf(node, context));
}

function meaningOf(node: Node, context: Context): Value {
  const { builder } = context;
  const { at } = node;
  switch (node.op) {
    case "number":
    case "decimal":
      return known(node.value);
    case "name":
      return named(lookUp(node, context), node, context);
    case "member":
      return named(memberOf(node.owner, node.field, context), node, context);
    case "deadlock":
      if (!context.processes || context.calls) throw new Mistake("type", "“deadlock” can only be used in a query.", at);
      return fromCondition({ op: "deadlock" });
    case "not":
      return fromCondition(negation(conditionOf(node.operand, context)));
    case "negate":
      return calculation(
        { op: "arithmetic", operator: "-", left: { op: "number", value: 0, at }, right: node.operand, at },
        context,
      );
    case "and":
    case "or":
      return junctionOf(node.op, node.operands, context);
    case "imply":
      return junctionOf("or", [{ op: "not", operand: node.left, at }, node.right], context);
    case "xor":
    case "iff": {
      const [left, right] = builder.report.all([node.left, node.right], (side) => conditionOf(side, context));
      if (left.op === "discrete" && right.op === "discrete")
        return integer(comparison(node.op === "iff" ? "==" : "!=", not(left.expression), not(right.expression)));
      const then = node.op === "iff" ? node.right : ({ op: "not", operand: node.right, at } as const);
      return choice({ op: "if", condition: node.left, then, otherwise: { op: "not", operand: then, at }, at }, context);
    }
    case "compare":
      return compared(node, context);
    case "arithmetic":
      return calculation(node, context);
    case "assign":
      return assignment(node, context);
    case "if":
      return choice(node, context);
    case "index":
      return element(node, context);
    case "call":
      return called(node, context);
    case "quantified":
      return quantified(node, context);
    case "list":
      throw new Mistake("type", "A list in braces can only be the initial value of an array or a struct.", at);
    case "temporal":
      throw new Mistake("type", `${builder.quoted(at)} speaks of runs, and has no value in a single state.`, at);
  }
}

function named(meaning: Exclude<Meaning, { kind: "faulty" }>, { at }: Node, { builder, processes }: Context): Value {
  if (meaning.kind === "function")
    throw new Mistake("type", `${builder.quoted(at)} is a function. Call it with brackets.`, at, [
      inserting(at.end, "()"),
    ]);
  if (meaning.kind === "template" && processes)
    throw new Mistake("type", `After ${builder.quoted(at)}, a dot and a location or variable must follow.`, at);
  if (meaning.kind === "type" || meaning.kind === "template") throw mismatch(builder, meaning, "a value", at);
  if (
    meaning.kind === "reference"
      ? meaning.storage === "state"
      : meaning.kind === "integer" && !isConstant(meaning.expression)
  )
    builder.stateUses++;
  return meaning;
}

function junctionOf(op: "and" | "or", nodes: readonly Node[], context: Context): Value {
  let isSettled = false;
  const operands = context.builder.report.all(nodes, (node) => {
    const operand = conditionOf(node, isSettled ? { ...context, isIdle: true } : context);
    isSettled ||= operand.op === "discrete" && settles(op, operand.expression);
    return operand;
  });
  return fromCondition(joined(op, operands));
}

function sides({ left, right }: { left: Node; right: Node }, context: Context): Value[] {
  return context.builder.report.all([left, right], (side) => valueOf(side, context));
}

function calculation(node: NodeOf<"arithmetic">, context: Context): Value {
  const { builder } = context;
  const { operator, left, right, at } = node;
  const [a, b] = sides(node, context);
  if (isTime(a) || isTime(b))
    return timeArithmetic(operator, asTime(builder, a, left.at), asTime(builder, b, right.at), at);
  return integer(
    arithmetic(operator, asInteger(builder, a, left.at), asInteger(builder, b, right.at), builder.origin(at)),
  );
}

function compared(node: NodeOf<"compare">, context: Context): Value {
  const { builder } = context;
  const { relation, left, right, at } = node;
  const [a, b] = sides(node, context);
  if (
    left.op === "compare" &&
    /[<>]/.test(left.relation) &&
    /[<>]/.test(relation) &&
    left.left.at.start === left.at.start
  ) {
    const middle = builder.source(left.right.at);
    const mistake = new Mistake("chained-comparison", "Comparisons do not chain. Join two of them with &&.", at, [
      inserting(left.at.end, ` && ${middle}`, "Join them with &&"),
    ]);
    if (a.kind === "condition") throw mistake;
    builder.report.add(mistake, "warning");
  }
  if (isTime(a) || isTime(b))
    return fromCondition(
      timeComparison(builder, relation, minus(asTime(builder, a, left.at), asTime(builder, b, right.at)), at),
    );
  if (
    a.kind === "reference" &&
    "count" in a.type &&
    /^[=!]=$/.test(relation) &&
    /^(int|struct)$/.test(elementOf(a.type).kind)
  ) {
    const same = sameContents(a, node, context);
    return integer(relation === "==" ? same : not(same));
  }
  return integer(comparison(relation, asInteger(builder, a, left.at), asInteger(builder, b, right.at)));
}

function sameContents(a: Reference, { left, right, at }: NodeOf<"compare">, context: Context): Expression {
  const { builder } = context;
  const before: Statement[] = [];
  const lefts = leavesOf(pinned(builder, a, left.at, before));
  const rights = leavesOf(pinned(builder, referenceOf(right, a.type, context), right.at, before));
  builder.spend(lefts.length, at);
  const value = junction(
    "and",
    lefts.map((leaf, i) => comparison("==", asInteger(builder, leaf, at), asInteger(builder, rights[i], at))),
  );
  return before.length === 0
    ? value
    : { op: "call", body: [...before, { op: "return", value }], isVoid: false, origin: builder.origin(at) };
}

function choice(node: NodeOf<"if">, context: Context): Value {
  const { builder } = context;
  const test = conditionOf(node.condition, context);
  const fixed = test.op === "discrete" && isConstant(test.expression) ? test.expression.value !== 0 : undefined;
  const [a, b] = builder.report.all([node.then, node.otherwise], (side, i) =>
    valueOf(side, fixed === (i === 1) ? { ...context, isIdle: true } : context),
  );
  if (fixed !== undefined) return isTime(a) || isTime(b) ? asTime(builder, fixed ? a : b, node.at) : fixed ? a : b;
  if (test.op !== "discrete" || a.kind === "condition" || b.kind === "condition") {
    const [then, otherwise] = [a, b].map((value, i) => {
      const side = i === 0 ? node.then : node.otherwise;
      if (value.kind === "condition") return value.condition;
      return discrete(asInteger(builder, value, side.at));
    });
    builder.spend(sizeOf(test), node.at);
    return fromCondition(joined("and", [joined("or", [negation(test), then]), joined("or", [test, otherwise])]));
  }
  const condition = test.expression;
  if (a.kind === "effect" || b.kind === "effect")
    return {
      kind: "effect",
      statements: branching(
        condition,
        asStatements(builder, a, node.then.at),
        asStatements(builder, b, node.otherwise.at),
      ),
    };
  if (isTime(a) || isTime(b))
    return chosenTime(condition, asTime(builder, a, node.then.at), asTime(builder, b, node.otherwise.at), node.at);
  return integer({
    op: "if",
    condition,
    then: asInteger(builder, a, node.then.at),
    otherwise: asInteger(builder, b, node.otherwise.at),
  });
}

const sizeOf = (condition: Condition): number =>
  condition.op === "not"
    ? sizeOf(condition.operand)
    : "operands" in condition
      ? condition.operands.reduce((n, operand) => n + sizeOf(operand), 1)
      : 1;

function element({ array, index, at }: NodeOf<"index">, context: Context): Value {
  const { builder } = context;
  if (array.op === "name" && context.processes && lookUp(array, context).kind === "template") {
    const span = { start: array.at.end, end: at.end };
    const text = `(${builder.source(index.at)})`;
    throw new Mistake("type", `A process is named with round brackets: ${array.name}${text}.`, at, [
      { title: `Write ${text}`, span, text },
    ]);
  }
  const whole = valueOf(array, context);
  if (whole.kind !== "reference" || whole.type.kind !== "array") throw mismatch(builder, whole, "an array", array.at);
  const { first, size } = whole.type;
  if (index.op === "number" && (index.value < first || index.value >= first + size)) {
    const message = `${builder.quoted(array.at)} has only the indices ${first} to ${first + size - 1}.`;
    builder.report.add(new Mistake("bad-index", message, index.at), "warning");
  }
  // A decimal is chosen by comparing the index with each of its values, and so evaluates it many times.
  const pure = context.pure ?? (elementOf(whole.type).kind === "double" ? "The index of a decimal" : undefined);
  return indexed(builder, whole, integerOf(index, { ...context, pure }), at);
}

function called(node: NodeOf<"call">, context: Context): Value {
  const { builder } = context;
  const { callee, owner, args, at } = node;
  if (!owner && callee.name === "abs" && args.length === 1 && !context.scope.find("abs"))
    return integer(absolute(args[0], context));
  const meaning = owner ? memberOf(owner, callee, context) : lookUp(callee, context);
  if (meaning.kind === "function") return call(node, meaning, context);
  if (meaning.kind === "template") return named(meaning, node, context);
  const hint =
    meaning.kind === "reference" && meaning.type.kind === "array" ? " Its index goes in square brackets." : "";
  throw new Mistake("type", `${builder.quoted(callee.at)} is not a function.${hint}`, at);
}

function absolute(node: Node, context: Context): Expression {
  const { builder } = context;
  const origin = builder.origin(node.at);
  const of = (e: Expression) => arithmetic("max", e, arithmetic("-", constant(0), e, origin), origin);
  const operand = integerOf(node, context);
  if (isConstant(operand)) return of(operand);
  const copy = builder.scratch("the argument of abs", INT32, node.at);
  const value = of(asInteger(builder, copy, node.at));
  return {
    op: "call",
    body: [evaluating(storing(builder, copy, operand, node.at)), { op: "return", value }],
    isVoid: false,
    origin,
  };
}

function quantified({ quantifier, binding, body, at }: NodeOf<"quantified">, outer: Context): Value {
  const { builder } = outer;
  const contexts = eachValue(binding, outer).map(({ context }) => context);
  if (quantifier !== "sum")
    return fromCondition(
      joined(
        quantifier === "forall" ? "and" : "or",
        contexts.map((context) => conditionOf(body, context)),
      ),
    );
  return integer(
    sum(
      contexts.map((context) => integerOf(body, context)),
      builder.origin(at),
    ),
  );
}
