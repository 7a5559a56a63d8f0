// Arithmetic on vectors of literals, least significant bit first. Operands and results have one width, and wrap around.
import { type Circuit, FALSE, type Literal, not, TRUE } from "./circuit.ts";

export type Bits = readonly Literal[];

export function constant(value: bigint, width: number): Bits {
  return Array.from({ length: width }, (_, i) => ((value >> BigInt(i)) & 1n ? TRUE : FALSE));
}

export const signOf = (a: Bits): Literal => a[a.length - 1];

/** Cut, or extended with zeros or with the sign. */
export function resized(a: Bits, width: number, signed: boolean): Bits {
  return Array.from({ length: width }, (_, i) => a[i] ?? (signed ? signOf(a) : FALSE));
}

export function choose(c: Circuit, condition: Literal, a: Bits, b: Bits): Bits {
  return a.map((bit, i) => (bit === b[i] ? bit : c.or(c.and(condition, bit), c.and(not(condition), b[i]))));
}

/** A ripple-carry adder. */
export function add(c: Circuit, a: Bits, b: Bits, carry: Literal = FALSE): Bits {
  return a.map((bit, i) => {
    const half = c.xor(bit, b[i]);
    const sum = c.xor(half, carry);
    carry = c.or(c.and(bit, b[i]), c.and(half, carry));
    return sum;
  });
}

export const subtract = (c: Circuit, a: Bits, b: Bits): Bits => add(c, a, b.map(not), TRUE);
export const negate = (c: Circuit, a: Bits): Bits => subtract(c, constant(0n, a.length), a);

export function multiply(c: Circuit, a: Bits, b: Bits): Bits {
  const row = (shift: number) => a.map((_, i) => (i < shift ? FALSE : c.and(a[i - shift], b[shift])));
  return b.reduce((sum: Bits, _, shift) => add(c, sum, row(shift)), constant(0n, a.length));
}

export function equal(c: Circuit, a: Bits, b: Bits): Literal {
  return a.reduce((all, bit, i) => c.and(all, not(c.xor(bit, b[i]))), TRUE);
}

export function less(c: Circuit, a: Bits, b: Bits, signed: boolean): Literal {
  return a.reduce((below, _, i) => {
    const [x, y] = signed && i === a.length - 1 ? [b[i], a[i]] : [a[i], b[i]];
    return c.or(c.and(not(x), y), c.and(not(c.xor(x, y)), below));
  }, FALSE);
}

/** Long division. As in C, the quotient is rounded towards zero, and the remainder has the dividend's sign. */
export function divide(c: Circuit, a: Bits, b: Bits, signed: boolean): { quotient: Bits; remainder: Bits } {
  const negatedIf = (condition: Literal, bits: Bits) => (signed ? choose(c, condition, negate(c, bits), bits) : bits);
  const dividend = negatedIf(signOf(a), a);
  const divisor = [...negatedIf(signOf(b), b), FALSE];
  const quotient: Literal[] = [];
  let remainder = constant(0n, a.length);
  for (let i = a.length - 1; i >= 0; i--) {
    const shifted = [dividend[i], ...remainder];
    quotient[i] = not(less(c, shifted, divisor, false));
    remainder = choose(c, quotient[i], subtract(c, shifted, divisor), shifted).slice(0, -1);
  }
  return { quotient: negatedIf(c.xor(signOf(a), signOf(b)), quotient), remainder: negatedIf(signOf(a), remainder) };
}

/** A barrel shifter. The amount is unsigned, and `fill` comes in. */
export function shift(c: Circuit, a: Bits, amount: Bits, direction: "left" | "right", fill: Literal): Bits {
  return amount.reduce((bits: Bits, condition, power) => {
    const by = direction === "left" ? -(2 ** power) : 2 ** power;
    return choose(
      c,
      condition,
      bits.map((_, i) => bits[i + by] ?? fill),
      bits,
    );
  }, a);
}
