// Makes expressions, and works out what is constant. What would be a fault is left as it is, to be met if it is reached.
import { calculate, compare } from "../../model/timed/evaluate.ts";
import { type Arithmetic, type Comparison, constant, type Expression, Fault } from "../../model/timed/expression.ts";
import type { Origin } from "../../model/timed/expression.ts";
import type { Range } from "../../model/timed/ranges.ts";

export const isConstant = (e: Expression): e is Expression & { op: "constant" } => e.op === "constant";

export function arithmetic(operator: Arithmetic, left: Expression, right: Expression, origin: Origin): Expression {
  try {
    if (isConstant(left) && isConstant(right)) return constant(calculate(operator, left.value, right.value, origin));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  const neutral = operator === "*" ? 1 : operator === "+" || operator === "-" ? 0 : NaN;
  if (isConstant(right) && right.value === neutral) return left;
  if (isConstant(left) && left.value === neutral && operator !== "-") return right;
  return { op: "arithmetic", operator, left, right, origin };
}

/** A balanced tree, so that a long sum is not a deep one. */
export function sum(terms: readonly Expression[], origin: Origin): Expression {
  if (terms.length < 2) return terms[0] ?? constant(0);
  const middle = (terms.length + 1) >> 1;
  return arithmetic("+", sum(terms.slice(0, middle), origin), sum(terms.slice(middle), origin), origin);
}

export function comparison(relation: Comparison, left: Expression, right: Expression): Expression {
  if (isConstant(left) && isConstant(right)) return constant(compare(relation, left.value, right.value));
  return { op: "compare", relation, left, right };
}

/** 1 for anything but 0. */
export const truth = (e: Expression): Expression =>
  /^(not|and|or|compare|at)$/.test(e.op) ? e : comparison("!=", e, constant(0));

export function not(operand: Expression): Expression {
  if (isConstant(operand)) return constant(Number(operand.value === 0));
  return operand.op === "not" ? truth(operand.operand) : { op: "not", operand };
}

export const settles = (op: "and" | "or", e: Expression): boolean => isConstant(e) && (e.value !== 0) === (op === "or");

export function junction(op: "and" | "or", all: readonly Expression[]): Expression {
  const operands: Expression[] = [];
  for (const operand of all.flatMap((e) => (e.op === op ? e.operands : [e]))) {
    if (!isConstant(operand) || settles(op, operand)) operands.push(operand);
    if (settles(op, operand)) break;
  }
  return operands.length > 1 ? { op, operands } : truth(operands[0] ?? constant(Number(op === "and")));
}

export function within(operand: Expression, { low, high }: Range, what: string, origin: Origin): Expression {
  if (isConstant(operand) && low <= operand.value && operand.value <= high) return operand;
  if (operand.op === "within" && low <= operand.low && operand.high <= high) return operand;
  return { op: "within", operand, low, high, what, origin };
}
