import { Rational } from "../logic/rational.ts";

/** A real variable. They are counted from 0. */
export type Real = number;

/** `Σ coefficient · real < bound`, or `≤`. All its numbers are safe integers. */
export interface Inequality {
  terms: readonly (readonly [coefficient: number, real: Real])[];
  bound: number;
  isStrict: boolean;
}

/** Sums of larger bounds would soon not be exact as numbers, so simplex takes those. */
const MAX_DIFFERENCE = 2 ** 36;

/** `left − right < bound`, or `≤`. */
export const difference = (left: Real, right: Real, bound: number, isStrict: boolean): Inequality => ({
  terms: [
    [1, left],
    [-1, right],
  ],
  bound,
  isStrict,
});

export const opposite = ({ terms, bound, isStrict }: Inequality): Inequality => ({
  terms: terms.map(([coefficient, real]) => [-coefficient, real]),
  bound: -bound,
  isStrict: !isStrict,
});

/** If difference logic can take it. */
export function asDifference({ terms, bound }: Inequality): { left: Real; right: Real } | undefined {
  if (terms.length !== 2 || Math.abs(bound) > MAX_DIFFERENCE) return undefined;
  const [[a, x], [b, y]] = terms;
  if (a * b !== -1) return undefined;
  return a === 1 ? { left: x, right: y } : { left: y, right: x };
}

export function isMet({ terms, bound, isStrict }: Inequality, values: readonly Rational[]): boolean {
  const sum = terms.reduce((sum, [factor, real]) => sum.plus(Rational.of(factor).times(values[real])), Rational.ZERO);
  return sum.compare(Rational.of(bound)) < (isStrict ? 0 : 1);
}
