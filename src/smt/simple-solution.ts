// A solution that people can read. Each `< c` becomes `≤ c − margin`, for the first of ever smaller margins that leaves a
// solution. For differences, the values are then multiples of that margin or whole, and as near below 0 as they can be.
import { Rational } from "../logic/rational.ts";
import { DifferenceLogic } from "./difference-logic.ts";
import { asDifference, type Inequality, isMet } from "./inequality.ts";
import { Simplex } from "./simplex.ts";

function* margins(unit: number): Generator<Rational, never> {
  if (unit > 1) yield Rational.of(unit);
  if (unit > 2 && unit % 2 === 0) yield Rational.of(unit / 2);
  for (let parts = 1n; ; parts *= 2n) yield Rational.of(1, parts);
}

/** Of the differences among the inequalities. */
function byDifferences(inequalities: readonly Inequality[], reals: number, margin: Rational): Rational[] | undefined {
  const graph = new DifferenceLogic<undefined>();
  for (const inequality of inequalities) {
    const ends = asDifference(inequality);
    const whole = inequality.bound * Number(margin.denominator) - (inequality.isStrict ? Number(margin.numerator) : 0);
    if (ends && graph.add({ from: ends.right, to: ends.left, whole, deltas: 0, reason: undefined })) return undefined;
  }
  return Array.from({ length: reals }, (_, real) => Rational.of(graph.potentialOf(real), margin.denominator));
}

function bySimplex(inequalities: readonly Inequality[], reals: number, margin: Rational): Rational[] | undefined {
  const simplex = new Simplex<undefined>();
  for (const { terms, bound, isStrict } of inequalities) {
    const standard = Rational.of(bound).minus(isStrict ? margin : Rational.ZERO);
    if (simplex.add(terms, { standard, deltas: Rational.ZERO }, undefined)) return undefined;
  }
  return simplex.check() ? undefined : Array.from({ length: reals }, (_, real) => simplex.valueOf(real).standard);
}

/** The inequalities must have a solution. `unit` is the margin to try first. */
export function simpleSolution(inequalities: readonly Inequality[], reals: number, unit = 1): Rational[] {
  for (const untried = margins(unit); ;) {
    const margin = untried.next().value;
    const values = byDifferences(inequalities, reals, margin);
    if (!values) continue;
    if (inequalities.every((inequality) => isMet(inequality, values))) return values;
    const general = bySimplex(inequalities, reals, margin);
    if (general) return general;
  }
}
