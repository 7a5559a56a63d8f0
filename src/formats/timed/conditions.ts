// Boolean combinations of clock constraints, and the convex ones among them that can be guards.
import { ALWAYS, constant, type Expression, type Origin } from "../../model/timed/expression.ts";
import type { Guard } from "../../model/timed/network.ts";
import type { Condition } from "../../model/timed/query.ts";
import { arithmetic, isConstant, junction, not, settles } from "./fold.ts";
import { Mistake } from "./report.ts";
import type { Site } from "./syntax.ts";

export const discrete = (expression: Expression): Condition => ({ op: "discrete", expression });

export function negation(operand: Condition): Condition {
  if (operand.op === "discrete") return discrete(not(operand.expression));
  return operand.op === "not" ? operand.operand : { op: "not", operand };
}

/** Neighbours without clocks become one expression. */
export function joined(op: "and" | "or", all: readonly Condition[]): Condition {
  const operands: Condition[] = [];
  let run: Expression[] = [];
  for (const operand of [...all.flatMap((c) => (c.op === op ? c.operands : [c])), undefined]) {
    if (operand?.op === "discrete") {
      run.push(operand.expression);
      continue;
    }
    const expression = junction(op, run);
    if (!isConstant(expression) || settles(op, expression)) operands.push(discrete(expression));
    if (!operand || settles(op, expression) || (expression.op === op && settles(op, expression.operands.at(-1)!)))
      break;
    operands.push(operand);
    run = [];
  }
  return operands.length > 1 ? { op, operands } : (operands[0] ?? discrete(constant(Number(op === "and"))));
}

/** A disjunction can be a guard if only one of its sides has clocks: the others say when those count. */
export function asGuard(whole: Condition, origin: Origin, at: Site): Guard {
  function convert(part: Condition, isNegated: boolean): Guard {
    if (part.op === "discrete") return { condition: isNegated ? not(part.expression) : part.expression, clocks: [] };
    if (part.op === "not") return convert(part.operand, !isNegated);
    if (part.op === "deadlock") throw new Mistake("type", "“deadlock” can only be used in a query.", at);
    if (part.op === "clock") {
      const { left, right, isStrict, bound } = part.constraint;
      const opposite = {
        left: right,
        right: left,
        isStrict: !isStrict,
        bound: arithmetic("-", constant(0), bound, origin),
      };
      return { condition: ALWAYS, clocks: [isNegated ? opposite : part.constraint] };
    }
    const guards = part.operands.map((operand) => convert(operand, isNegated));
    const conditions = (of: Guard[]) => of.map(({ condition }) => condition);
    if ((part.op === "and") !== isNegated)
      return { condition: junction("and", conditions(guards)), clocks: guards.flatMap(({ clocks }) => clocks) };
    const timed = guards.filter(({ clocks }) => clocks.length > 0);
    if (timed.length > 1) {
      const advice =
        "edge" in at.place ? "Draw one edge for each alternative." : "Use one location for each alternative.";
      throw new Mistake("not-convex", `Clock constraints can only be joined by &&, and cannot use !=. ${advice}`, at);
    }
    const counts = not(junction("or", conditions(guards.filter(({ clocks }) => clocks.length === 0))));
    const clocks = (timed[0]?.clocks ?? []).map(({ when = ALWAYS, ...rest }) => ({
      ...rest,
      when: junction("and", [counts, when]),
    }));
    return { condition: junction("or", conditions(guards)), clocks };
  }

  const { condition, clocks } = convert(whole, false);
  return {
    condition,
    clocks: clocks.flatMap(({ when = ALWAYS, ...rest }) =>
      !isConstant(when) ? [{ ...rest, when }] : when.value ? [rest] : [],
    ),
  };
}
