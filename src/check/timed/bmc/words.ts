// Integers as bits, in two's complement. Each knows a range, which gives its width and settles many comparisons at once.
import { add, type Bits, divide, equal, less, multiply } from "../../../model/arithmetic.ts";
import { shift, signOf, subtract } from "../../../model/arithmetic.ts";
import { type Circuit, FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import { calculate } from "../../../model/timed/evaluate.ts";
import { type Arithmetic, type Comparison, Fault } from "../../../model/timed/expression.ts";
import { arithmeticRange, type Range } from "../../../model/timed/ranges.ts";

/** The range is true of the bits wherever their value is used, and no fault came before. */
export interface Word extends Range {
  bits: Bits;
}

export interface Case {
  when: Literal;
  word: Word;
}

const INT_WIDTH = 32;

const widthOf = ({ low, high }: Range): number => INT_WIDTH + 1 - Math.clz32(Math.max(high, -low - 1, 0));

/** Cut, or extended with the sign. */
function fitted(bits: Bits, width: number): Literal[] {
  const result = bits.slice(0, width);
  while (result.length < width) result.push(signOf(bits));
  return result;
}

const extended = ({ bits }: Word, width: number): Bits => (bits.length === width ? bits : fitted(bits, width));

export function wordOf(value: number): Word {
  const word = { low: value, high: value, bits: [] as Literal[] };
  for (let i = 0, width = widthOf(word); i < width; i++) word.bits.push((value >> i) & 1 ? TRUE : FALSE);
  return word;
}

export const ZERO = wordOf(0);
const ONE = wordOf(1);

function inRange(bits: Bits, { low, high }: Range): Word {
  if (low >= high) return wordOf(high);
  const own = fitted(bits, widthOf({ low, high }));
  if (low >= 0) own[own.length - 1] = FALSE;
  return { low, high, bits: own };
}

const isInside = (word: Word, { low, high }: Range): boolean => low <= word.low && word.high <= high;

/** For a word that is known to lie in the range. */
export function narrowed(word: Word, range: Range): Word {
  if (isInside(word, range)) return word;
  const { low, high } = range;
  return inRange(word.bits, { low: Math.max(low, word.low), high: Math.max(low, Math.min(high, word.high)) });
}

export const fromTruth = (truth: Literal): Word =>
  truth === FALSE ? ZERO : truth === TRUE ? ONE : { low: 0, high: 1, bits: [truth, FALSE] };

export const truthOf = (c: Circuit, word: Word): Literal => (word.low > 0 || word.high < 0 ? TRUE : c.any(word.bits));

export function compared(c: Circuit, relation: Comparison, a: Word, b: Word): Literal {
  const width = Math.max(a.bits.length, b.bits.length);
  switch (relation) {
    case "==":
      return a.high < b.low || b.high < a.low ? FALSE : equal(c, extended(a, width), extended(b, width));
    case "<":
      return a.high < b.low ? TRUE : a.low >= b.high ? FALSE : less(c, extended(a, width), extended(b, width), true);
    case "!=":
      return not(compared(c, "==", a, b));
    case ">":
      return compared(c, "<", b, a);
    case "<=":
      return not(compared(c, "<", b, a));
    case ">=":
      return not(compared(c, "<", a, b));
  }
}

export function isOutside(c: Circuit, word: Word, range: Range): Literal {
  if (isInside(word, range)) return FALSE;
  return c.or(compared(c, "<", word, wordOf(range.low)), compared(c, ">", word, wordOf(range.high)));
}

/** No two cases are true at once. Without `otherwise`, the value does not matter where none is. */
export function selected(c: Circuit, all: readonly Case[], otherwise?: Word): Word {
  const given = all.filter(({ when, word }) => when !== FALSE && word !== otherwise);
  const rest = otherwise ? not(c.any(given.map(({ when }) => when))) : FALSE;
  const cases = rest === FALSE ? given : [...given, { when: rest, word: otherwise! }];
  if (cases.length < 2) return cases[0]?.word ?? ZERO;
  const low = cases.reduce((least, { word }) => Math.min(least, word.low), Infinity);
  const high = cases.reduce((most, { word }) => Math.max(most, word.high), -Infinity);
  const bits = Array.from({ length: widthOf({ low, high }) }, (_, i) => {
    const choices = cases.map(({ word }) => word.bits[i] ?? signOf(word.bits));
    if (choices.every((bit) => bit === choices[0])) return choices[0];
    return c.any(cases.map(({ when }, j) => c.and(when, choices[j])));
  });
  return inRange(bits, { low, high });
}

/** As `calculate`, with the condition under which that throws. */
export function calculated(c: Circuit, operator: Arithmetic, a: Word, b: Word): { word: Word; fault: Literal } {
  if (a.low === a.high && b.low === b.high) return calculatedOnNumbers(operator, a.low, b.low);
  if (operator === "min" || operator === "max") {
    const { bits } = selected(c, [{ when: compared(c, operator === "min" ? "<" : ">", a, b), word: a }], b);
    return { word: inRange(bits, arithmeticRange(operator, a, b)), fault: FALSE };
  }
  const { bits, fault = FALSE } = exactBits(c, operator, a, b);
  const range = arithmeticRange(operator, a, b);
  const overflow =
    widthOf(range) < INT_WIDTH ? [] : bits.slice(INT_WIDTH).map((bit) => c.xor(bit, bits[INT_WIDTH - 1]));
  const isAlwaysWrong = range.low > range.high;
  return {
    word: isAlwaysWrong ? ZERO : inRange(bits, range),
    fault: isAlwaysWrong ? TRUE : c.any([fault, ...overflow]),
  };
}

function calculatedOnNumbers(operator: Arithmetic, a: number, b: number): { word: Word; fault: Literal } {
  try {
    return { word: wordOf(calculate(operator, a, b, 0)), fault: FALSE };
  } catch (error) {
    if (error instanceof Fault) return { word: ZERO, fault: TRUE };
    throw error;
  }
}

/** Wide enough that nothing wraps around. */
function exactBits(
  c: Circuit,
  operator: Exclude<Arithmetic, "min" | "max">,
  a: Word,
  b: Word,
): { bits: Bits; fault?: Literal } {
  const width = operator === "*" ? a.bits.length + b.bits.length : Math.max(a.bits.length, b.bits.length) + 1;
  const [x, y] = [extended(a, width), extended(b, width)];
  switch (operator) {
    case "+":
      return { bits: add(c, x, y) };
    case "-":
      return { bits: subtract(c, x, y) };
    case "*":
      return { bits: multiply(c, x, y) };
    case "/":
    case "%": {
      const { quotient, remainder } = divide(c, x, y, true);
      return { bits: operator === "/" ? quotient : remainder, fault: compared(c, "==", b, ZERO) };
    }
    case "<<":
    case ">>": {
      const possible = { low: 0, high: INT_WIDTH - 1 };
      const amount = narrowed(b, possible);
      const bits =
        operator === "<<"
          ? shift(c, extended(a, a.bits.length + amount.high), amount.bits, "left", FALSE)
          : shift(c, a.bits, amount.bits, "right", signOf(a.bits));
      return { bits, fault: isOutside(c, b, possible) };
    }
    default:
      return { bits: x.map((bit, i) => c[operator === "&" ? "and" : operator === "|" ? "or" : "xor"](bit, y[i])) };
  }
}
