// Interval arithmetic: bounds on what an expression can be, in any state and without a fault.
import type { Expression, Place } from "./expression.ts";
import type { TimedNetwork } from "./network.ts";

export interface Range {
  low: number;
  high: number;
}

const ANY: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 };
const TRUTH: Range = { low: 0, high: 1 };

const around = (values: readonly number[]): Range => ({
  low: Math.max(
    ANY.low,
    values.reduce((a, b) => Math.min(a, b)),
  ),
  high: Math.min(
    ANY.high,
    values.reduce((a, b) => Math.max(a, b)),
  ),
});

const hull = (ranges: readonly Range[]): Range => around(ranges.flatMap(({ low, high }) => [low, high]));

/** The slots that a place may be. */
export function slotsOf({ base, indices }: Place): number[] {
  return indices.reduce(
    (slots, { size, stride }) => slots.flatMap((slot) => Array.from({ length: size }, (_, i) => slot + i * stride)),
    [base],
  );
}

export function rangeOf(network: TimedNetwork, expression: Expression): Range {
  const of = (operand: Expression) => rangeOf(network, operand);
  switch (expression.op) {
    case "constant":
      return { low: expression.value, high: expression.value };
    case "read":
    case "assign":
      return hull(slotsOf(expression.place).map((slot) => network.slots[slot]));
    case "if":
      return hull([of(expression.then), of(expression.otherwise)]);
    case "within": {
      const { low, high } = of(expression.operand);
      return around([Math.max(low, expression.low), Math.min(high, expression.high)]);
    }
    case "call":
      return hull([{ low: 0, high: 0 }, ...returned(expression.body).map(of)]);
    case "arithmetic":
      return arithmeticRange(expression.operator, of(expression.left), of(expression.right));
    default:
      return TRUTH;
  }
}

function returned(body: Extract<Expression, { op: "call" }>["body"]): Expression[] {
  return body.flatMap((statement) => {
    if (statement.op === "if") return [...returned(statement.then), ...returned(statement.otherwise)];
    if (statement.op === "while") return returned(statement.body);
    return statement.op === "return" && statement.value ? [statement.value] : [];
  });
}

export function arithmeticRange(operator: string, a: Range, b: Range): Range {
  const atCorners = (f: (x: number, y: number) => number) =>
    around([f(a.low, b.low), f(a.low, b.high), f(a.high, b.low), f(a.high, b.high)]);
  const size = Math.max(-a.low, a.high);
  switch (operator) {
    case "+":
      return atCorners((x, y) => x + y);
    case "-":
      return atCorners((x, y) => x - y);
    case "*":
      return atCorners((x, y) => x * y);
    case "min":
    case "max":
      return atCorners(Math[operator]);
    case "/":
      return b.low > 0 || b.high < 0 ? atCorners((x, y) => Math.trunc(x / y)) : around([-size, size]);
    case "%": {
      const most = Math.max(0, Math.min(size, Math.max(-b.low, b.high) - 1));
      return { low: a.low < 0 ? -most : 0, high: a.high > 0 ? most : 0 };
    }
    case ">>":
      return around([0, a.low, a.high]);
    case "<<":
      return hull([a, atCorners((x, y) => x * 2 ** Math.min(31, Math.max(0, y)))]);
    default: {
      // The bitwise operators need no more bits than their operands have.
      const limit = 2 ** Math.ceil(Math.log2(Math.max(size, -b.low, b.high) + 1));
      return around([Math.min(a.low, b.low) < 0 ? -limit : 0, limit - 1]);
    }
  }
}
