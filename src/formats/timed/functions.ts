// Each call gets its own copy of the function's body, with the parameters and local variables in scratch slots.
import { quote } from "../../logic/wording.ts";
import { ALWAYS, constant, type Expression, type Statement } from "../../model/timed/expression.ts";
import { branching, copying, effectsOf } from "./assignments.ts";
import { type Context, nearestZero } from "./builder.ts";
import {
  checkCount,
  constantFrom,
  declare,
  itemsOf,
  parameterType,
  passedByReference,
  typeMeaning,
} from "./declarations.ts";
import { comparison, isConstant, truth, within } from "./fold.ts";
import { integerOf } from "./operands.ts";
import { asInteger, evaluating, known, leavesOf, pinned, storing } from "./references.ts";
import { CONSEQUENCE, Mistake, replacing, unsupported } from "./report.ts";
import type { FunctionNode, Node, NodeOf, Parameter, StatementNode, VariableNode } from "./syntax.ts";
import { boundedType, declaredType, isConstantType, typeOf } from "./types.ts";
import {
  countOf,
  elementOf,
  integer,
  type IntegerType,
  type Meaning,
  type Reference,
  Scope,
  type Type,
  type Value,
} from "./values.ts";

/** Compiles the body once on its own, so that its mistakes are found even if nothing calls it. */
export function declareFunction(node: FunctionNode, context: Context): void {
  const { builder, scope } = context;
  const meaning = { kind: "function", node, scope } as Meaning;
  scope.declare(node, meaning);
  const inside: Context = {
    ...context,
    scope: new Scope(scope.soFar()),
    pure: undefined,
    calls: [{ node, at: node.at }],
  };
  Object.assign(meaning, { scope: inside.scope.outer });
  const { failures } = builder.report;
  builder.aside(() => {
    for (const parameter of node.parameters) declare(parameter, inside.scope, inside, () => standIn(parameter, inside));
    builder.report.attempt(() => (resultType(node, inside), statementsOf(node.body, inside)));
  });
  if (builder.report.failures > failures) Object.assign(meaning, { kind: "faulty" });
}

function standIn(parameter: Parameter, context: Context): Value {
  const type = parameterType(parameter, context);
  const { kind } = elementOf(type);
  const isReadOnly = isConstantType(parameter.type, context);
  if (kind === "clock" || kind === "chan") return { kind: "reference", type, storage: "state", base: 1, indices: [] };
  if (kind === "double") throw unsupported("Parameters of functions of the type double", parameter.at);
  return { ...context.builder.scratch(parameter.name, type, parameter.at), isReadOnly };
}

function resultType({ type: node }: FunctionNode, context: Context): IntegerType | undefined {
  if (node.kind === "void") return undefined;
  const type = typeOf(node, context);
  if (type.kind === "int") return type;
  throw unsupported("Functions that return anything but an integer or a Boolean", node.at);
}

export function call(
  { callee, args, at }: NodeOf<"call">,
  { node, scope }: Meaning & { kind: "function" },
  context: Context,
): Value {
  const { builder, calls = [] } = context;
  if (calls.some((outer) => outer.node === node)) throw unsupported("Recursive functions", at, "Use a loop.");
  checkCount(callee, node.parameters, args);
  const { stateUses, report } = builder;
  const { failures } = report;
  const inside: Context = { ...context, scope: new Scope(scope), calls: [...calls, { node, at }] };
  const result = resultType(node, { ...inside, scope });
  let isClosed = true;
  const entry = report.all(node.parameters, (parameter, i) => {
    const before: Statement[] = [];
    const type = parameterType(parameter, inside);
    const isReadOnly = isConstantType(parameter.type, inside);
    if (parameter.isReference && !(isReadOnly && type.kind === "int" && !/^(name|index|member)$/.test(args[i].op))) {
      const reference =
        isReadOnly && type.kind === "int"
          ? readOnly(args[i], context)
          : passedByReference(args[i], type, isReadOnly, context);
      inside.scope.declare(
        parameter,
        reference.kind === "reference" ? pinned(builder, reference, args[i].at, before) : reference,
      );
      isClosed = false;
      return before;
    }
    const copy = builder.scratch(`${parameter.name} of ${node.name}`, type, at);
    const statements = copying(copy, args[i], context);
    isClosed &&= statements.every(
      (s) => s.op === "evaluate" && s.expression.op === "assign" && isConstant(s.expression.value),
    );
    inside.scope.declare(parameter, { ...copy, isReadOnly });
    return statements;
  });
  const body = entry.flat().concat(statementsOf(node.body, inside));
  if (report.failures > failures) throw CONSEQUENCE;
  const expression: Expression = { op: "call", body, isVoid: !result, origin: builder.origin(at) };
  if (!result) return { kind: "effect", statements: [evaluating(expression)] };
  const value = isClosed && stateUses === builder.stateUses ? builder.calculate(expression, at) : undefined;
  return typeof value === "number" ? known(value) : integer(expression);
}

/** A constant reference to an integer may also be to the variable of a select or a quantifier. */
function readOnly(arg: Node, context: Context): Value {
  const value = context.compile(arg, context);
  asInteger(context.builder, value, arg.at);
  return value.kind === "reference" ? { ...value, isReadOnly: true } : value;
}

function statementsOf(nodes: readonly StatementNode[], context: Context): Statement[] {
  const { builder } = context;
  return nodes.flatMap(
    (node) => builder.report.attempt(() => builder.nested(node.at, () => statement(node, context))) ?? [],
  );
}

function statement(node: StatementNode, context: Context): Statement[] {
  const { builder, scope } = context;
  const inner = (body: StatementNode[], outer = scope) => statementsOf(body, { ...context, scope: new Scope(outer) });
  const origin = builder.origin(node.at);
  switch (node.op) {
    case "typedef":
      declare(node, scope, context, () => typeMeaning(node, context));
      return [];
    case "variable": {
      const statements: Statement[] = [];
      declare(node, scope, context, () => local(node, context, statements));
      return statements;
    }
    case "block":
      return inner(node.body);
    case "evaluate":
      return effectsOf(node.nodes, context);
    case "if": {
      const [then, otherwise] = [inner([node.then]), inner(node.otherwise ? [node.otherwise] : [])];
      return branching(tested(node.condition, context), then, otherwise);
    }
    case "loop": {
      const round = () => inner([node.body]).concat(effectsOf(node.after, context));
      const body = round();
      const condition = node.condition ? tested(node.condition, context) : ALWAYS;
      return [...(node.runsOnce ? round() : effectsOf(node.before, context)), { op: "while", condition, body, origin }];
    }
    case "each": {
      const { binding } = node;
      const { low, high } = boundedType(typeOf(binding.type, context), binding.type.at, context);
      const counter = builder.scratch(binding.name, { kind: "int", low, high: high + 1 }, binding.at);
      const setting = (value: number) => storing(builder, counter, constant(value), binding.at);
      const condition = comparison("<=", asInteger(builder, counter, binding.at), constant(high));
      const body = inner([node.body], scope.with(binding, { ...counter, isReadOnly: true }));
      body.push(evaluating({ ...setting(1), operator: "+" }));
      return [evaluating(setting(low)), { op: "while", condition, body, origin }];
    }
    case "return":
      return [{ op: "return", value: returned(node, context) }];
  }
}

function tested(node: Node, context: Context): Expression {
  if (node.op === "assign" && !node.operator) {
    const mistake = new Mistake("assignment-as-condition", "This assigns. To compare, write ==.", node.sign, [
      replacing(node.sign, "=="),
    ]);
    context.builder.report.add(mistake, "warning");
  }
  return integerOf(node, context);
}

function returned({ value, at }: StatementNode & { op: "return" }, context: Context): Expression | undefined {
  const { node } = context.calls!.at(-1)!;
  let scope = context.scope;
  while (scope.own(node.name)?.kind !== "function") scope = scope.outer!;
  const type = resultType(node, { ...context, scope });
  if (!type !== !value)
    throw new Mistake(
      "type",
      `${quote(node.name)} ${type ? "must return a value" : "is void, and cannot return a value"}.`,
      at,
    );
  if (!type || !value) return undefined;
  const result = integerOf(value, context);
  return type.isBoolean
    ? truth(result)
    : within(result, type, `The result of ${node.name}`, context.builder.origin(value.at));
}

/** Adds to `statements` what gives the variable its first value. */
function local(node: VariableNode, context: Context, statements: Statement[]): Reference {
  const { builder } = context;
  const type: Type = declaredType(node, context);
  const isReadOnly = isConstantType(node.type, context);
  const { kind } = elementOf(type);
  if (kind === "clock" || kind === "chan")
    throw new Mistake("type", "Clocks and channels cannot be declared in a function.", node.at);
  if (isReadOnly && !node.initial)
    throw new Mistake("no-value", `The constant ${quote(node.name)} needs a value.`, node.at);
  try {
    if (isReadOnly) return constantFrom(node.initial!, type, node.name, context);
  } catch (error) {
    if (kind === "double" || !(error instanceof Mistake && /^(not-constant|fault)$/.test(error.code))) throw error;
  }
  if (kind === "double") throw unsupported("Variables of the type double", node.type.at);
  const variable = builder.scratch(node.name, type, node.at);
  builder.spend(countOf(type), node.at);
  let { base } = variable;
  if (node.initial) {
    for (const item of itemsOf(node.initial, type)) {
      for (const copy of copying({ ...variable, type: item.type, base }, item.node, context)) statements.push(copy);
      base += countOf(item.type);
    }
  } else {
    for (const leaf of leavesOf(variable))
      statements.push(evaluating(storing(builder, leaf, constant(nearestZero(leaf.type as IntegerType)), node.at)));
  }
  return { ...variable, isReadOnly };
}
