// Sums of clocks, integers and decimals, and how they become ticks and clock constraints.
import { Rational } from "../../logic/rational.ts";
import { numeral } from "../../logic/wording.ts";
import { type Arithmetic, type Comparison, constant, type Expression } from "../../model/timed/expression.ts";
import type { Condition } from "../../model/timed/query.ts";
import { rangeOf } from "../../model/timed/ranges.ts";
import { type Builder, LIMITS } from "./builder.ts";
import { discrete, joined, negation } from "./conditions.ts";
import { arithmetic, comparison, junction, not, sum, within } from "./fold.ts";
import { asInteger, choicesOf, knownValue, mismatch } from "./references.ts";
import { Mistake } from "./report.ts";
import type { Site } from "./syntax.ts";
import type { Time, Value } from "./values.ts";

const ZERO: Time = { kind: "time", clocks: [], terms: [], offset: Rational.ZERO };
const MINUS_ONE = Rational.of(-1);

const lcm = (a: bigint, b: bigint): bigint => a * Rational.of(a, b).denominator;
const sizeOf = (value: Rational): Rational => (value.sign < 0 ? value.negated() : value);

export const isTime = (value: Value): boolean =>
  value.kind === "time" || (value.kind === "reference" && /^(clock|double)$/.test(value.type.kind));

export function asTime(builder: Builder, value: Value, at: Site): Time {
  if (value.kind === "time") return value;
  const fixed = knownValue(value);
  if (fixed !== undefined) return { ...ZERO, offset: fixed instanceof Rational ? fixed : Rational.of(fixed) };
  if (value.kind !== "reference" || !isTime(value))
    return { ...ZERO, terms: [{ factor: Rational.ONE, expression: asInteger(builder, value, at) }] };
  const { storage } = value;
  if (typeof storage === "string") return { ...ZERO, clocks: [{ sign: 1, clock: value }] };
  const choices = choicesOf(builder, value, at);
  return {
    ...ZERO,
    terms: choices.map(({ id, when }) => ({ factor: storage.entries[id] as Rational, expression: when })),
  };
}

export const scaled = ({ clocks, terms, offset }: Time, by: Rational): Time => ({
  kind: "time",
  clocks: clocks.map(({ sign, clock }) => ({ sign: sign * by.sign, clock })),
  terms: terms.map(({ factor, expression }) => ({ factor: factor.times(by), expression })),
  offset: offset.times(by),
});

const plus = (a: Time, b: Time): Time => ({
  kind: "time",
  clocks: [...a.clocks, ...b.clocks],
  terms: [...a.terms, ...b.terms],
  offset: a.offset.plus(b.offset),
});

export const minus = (a: Time, b: Time): Time => plus(a, scaled(b, MINUS_ONE));

const fixedValue = (time: Time) => knownValue(time) as Rational | undefined;

export function timeArithmetic(operator: Arithmetic, a: Time, b: Time, at: Site): Time {
  const result = combined(operator, a, b, at);
  const numbers = [result.offset, ...result.terms.map(({ factor }) => factor)];
  if (
    numbers.every((n) => n.denominator < 2n ** 256n && sizeOf(n).numerator < 2n ** 256n) &&
    numbers.length < LIMITS.variables
  )
    return result;
  throw new Mistake("out-of-range", "This number has too many digits.", at);
}

function combined(operator: Arithmetic, a: Time, b: Time, at: Site): Time {
  if (operator === "+") return plus(a, b);
  if (operator === "-") return minus(a, b);
  if (a.clocks.length + b.clocks.length > 0)
    throw new Mistake("clock-use", "A clock can only have something added to it or subtracted from it.", at);
  const [left, right] = [fixedValue(a), fixedValue(b)];
  if (operator === "*" && (left || right)) return left ? scaled(b, left) : scaled(a, right!);
  if (operator === "/" && right?.sign === 0) throw new Mistake("fault", "This divides by zero.", at);
  if (operator === "/" && right) return scaled(a, Rational.ONE.over(right));
  if (left && right && (operator === "min" || operator === "max"))
    return left.compare(right) < 0 === (operator === "min") ? a : b;
  throw new Mistake("type", "Decimals can be added and subtracted, and multiplied or divided by a constant.", at);
}

/** `condition ? a : b`, for decimal constants. */
export function chosenTime(condition: Expression, a: Time, b: Time, at: Site): Time {
  if (!fixedValue(a) || !fixedValue(b))
    throw new Mistake("clock-use", "“?:” can choose between integers, decimal constants or whole comparisons.", at);
  return { ...b, terms: [{ factor: a.offset.minus(b.offset), expression: not(not(condition)) }] };
}

const denominatorOf = ({ terms, offset }: Time): bigint =>
  terms.reduce((common, { factor }) => lcm(common, factor.denominator), offset.denominator);

/** Leaves out the clocks, and rounds down what is not whole. */
function whole(builder: Builder, { terms, offset }: Time, at: Site): Expression {
  const origin = builder.origin(at);
  const number = (value: Rational) => {
    if (sizeOf(value).floor() < 2n ** 31n) return constant(Number(value.floor()));
    throw new Mistake("out-of-range", "With its decimals made whole, this does not fit in 32 bits.", at);
  };
  const products = terms.map(({ factor, expression }) => arithmetic("*", expression, number(factor), origin));
  return sum([...products, number(offset)], origin);
}

/** A first pass, with one tick to the unit, rounds decimals and notes how many ticks the second pass needs. */
export function ticksOf(builder: Builder, time: Time, at: Site): Expression {
  const { times, ticksPerUnit } = builder;
  const most = Rational.of(LIMITS.ticks, ticksPerUnit);
  const steps = ticksPerUnit > 1 ? `, since the decimals make time count in steps of 1/${numeral(ticksPerUnit)}` : "";
  times.denominator = lcm(times.denominator, denominatorOf(time));
  if (times.denominator > LIMITS.ticks) {
    times.denominator = 1n;
    throw new Mistake(
      "out-of-range",
      `The decimals up to this one need steps of time finer than 1/${numeral(LIMITS.ticks)}.`,
      at,
    );
  }
  for (const size of [time.offset, ...time.terms.map(({ factor }) => factor)].map(sizeOf)) {
    if (size.compare(most) > 0)
      throw new Mistake("out-of-range", `This time is beyond the limit of ${numeral(most.floor())}${steps}.`, at);
    if (size.compare(times.greatest) > 0) times.greatest = size;
  }
  const ticks = whole(builder, scaled(time, Rational.of(ticksPerUnit)), at);
  const { low, high } = rangeOf(builder, ticks);
  if (-LIMITS.ticks <= low && high <= LIMITS.ticks) return ticks;
  const what = ticksPerUnit > 1 ? `This time, in steps of 1/${ticksPerUnit},` : "This time";
  return within(ticks, { low: -LIMITS.ticks, high: LIMITS.ticks }, what, builder.origin(at));
}

/** `difference ⋈ 0` */
export function timeComparison(builder: Builder, relation: Comparison, difference: Time, at: Site): Condition {
  if (difference.clocks.length === 0) {
    const fixed = fixedValue(difference);
    const sign = fixed
      ? constant(fixed.sign)
      : whole(builder, scaled(difference, Rational.of(denominatorOf(difference))), at);
    return discrete(comparison(relation, sign, constant(0)));
  }
  const below = (time: Time, isStrict: boolean) => belowZero(builder, time, isStrict, at);
  const opposite = scaled(difference, MINUS_ONE);
  if (relation === "==") return joined("and", [below(difference, false), below(opposite, false)]);
  if (relation === "!=") return negation(timeComparison(builder, "==", difference, at));
  return below(relation[0] === "<" ? difference : opposite, relation.length === 1);
}

function belowZero(builder: Builder, time: Time, isStrict: boolean, at: Site): Condition {
  const [lefts, rights] = [1, -1].map((side) => {
    const clocks = time.clocks.filter(({ sign }) => sign === side);
    if (clocks.length > 1)
      throw new Mistake("clock-use", "Only one clock, or the difference of two, can be compared with a bound.", at);
    return clocks.length > 0 ? choicesOf(builder, clocks[0].clock, at) : [{ id: 0, when: constant(1) }];
  });
  builder.spend(lefts.length * rights.length, at);
  const bound = ticksOf(builder, scaled(time, MINUS_ONE), at);
  const cases = lefts.flatMap(({ id: left, when }) =>
    rights.map(({ id: right, when: also }) => {
      const holds: Condition =
        left === right
          ? discrete(comparison(isStrict ? "<" : "<=", constant(0), bound))
          : { op: "clock", constraint: { left, right, isStrict, bound } };
      return joined("or", [discrete(not(junction("and", [when, also]))), holds]);
    }),
  );
  return joined("and", cases);
}

/** What a clock is set to. */
export function resetTicks(builder: Builder, value: Value, at: Site): Expression {
  const time = asTime(builder, value, at);
  if (time.clocks.length > 0) throw mismatch(builder, time, "a number", at);
  return ticksOf(builder, time, at);
}
