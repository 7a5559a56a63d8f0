import { describe, expect, test } from "vitest";
import { DifferenceLogic, SmtLimitError } from "../../src/smt/difference-logic.ts";
import { difference, opposite } from "../../src/smt/inequality.ts";
import { simpleSolution } from "../../src/smt/simple-solution.ts";
import { SmtSolver } from "../../src/smt/solver.ts";
import { dice, seeds } from "../support/random-timed.js";
import { testWithZ3, z3Answers } from "../support/z3.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const numeral = (value) => (value < 0 ? `(- ${-value})` : String(value));

/** With whole numbers only, so that it shares no arithmetic with the solver. */
function isTrue({ terms, bound, isStrict }, values) {
  const scale = values.reduce((product, { denominator }) => product * denominator, 1n);
  const scaled = (real) => (values[real].numerator * scale) / values[real].denominator;
  const gap = terms.reduce((sum, [factor, real]) => sum + BigInt(factor) * scaled(real), -BigInt(bound) * scale);
  return isStrict ? gap < 0n : gap <= 0n;
}

/**
 * Adds random clauses in rounds, and solves under assumptions after each. An atom gets the meaning of a polarity only once
 * that occurs. Gives the answers, after checking each model, and a script that asks the same.
 */
function session(seed, { general, scale = 1 }) {
  const { below, chance, pick } = dice(seed);
  const reals = 3 + below(5);
  const atoms = times(8 + below(18), () => {
    const [bound, isStrict, left] = [(below(7) - 3) * scale + (scale > 1 ? below(2) : 0), chance(0.5), below(reals)];
    if (!chance(general))
      return difference(left, chance(0.03) ? left : (left + 1 + below(reals - 1)) % reals, bound, isStrict);
    return { terms: times(1 + below(4), () => [pick([1, 1, -1, -1, 2, -3]), below(reals)]), bound, isStrict };
  });
  const solver = new SmtSolver();
  atoms.forEach(() => solver.newVariable());
  const meaningOf = (literal) => (literal & 1 ? opposite(atoms[literal >> 1]) : atoms[literal >> 1]);
  const known = new Set();
  function someLiteral() {
    const literal = below(2 * atoms.length);
    if (!known.has(literal)) solver.whenever(literal, meaningOf(literal));
    known.add(literal);
    return literal;
  }
  const textOf = (literal) => (literal & 1 ? `(not a${literal >> 1})` : `a${literal >> 1}`);
  const script = [
    "(set-logic QF_LRA)",
    ...times(reals, (real) => `(declare-const x${real} Real)`),
    ...atoms.map(({ terms, bound, isStrict }, i) => {
      const sum = terms.map(([factor, real]) => `(* ${numeral(factor)} x${real})`).join(" ");
      return `(declare-const a${i} Bool) (assert (= a${i} (${isStrict ? "<" : "<="} (+ 0 ${sum}) ${numeral(bound)})))`;
    }),
  ];
  const clauses = [];
  const answers = times(5, () => {
    for (const clause of times(2 + below(6), () => times(pick([1, 2, 2, 2, 3]), someLiteral))) {
      clauses.push(clause);
      solver.addClause(clause);
      script.push(`(assert (or false ${clause.map(textOf).join(" ")}))`);
    }
    const assumptions = times(below(4), someLiteral);
    script.push(`(check-sat-assuming (${assumptions.map(textOf).join(" ")}))`);
    if (!solver.solve(assumptions)) return false;
    const values = simpleSolution(solver.inequalities, reals);
    const holds = (literal) => isTrue(atoms[literal >> 1], values) !== Boolean(literal & 1);
    expect(assumptions.every(holds) && clauses.every((clause) => clause.some(holds)), `seed ${seed}`).toBe(true);
    return true;
  });
  return { answers, script: script.join("\n") };
}

describe.each([
  ["differences", { general: 0 }],
  ["differences and sums", { general: 0.3 }],
  ["sums", { general: 1 }],
  ["differences too large for numbers to add", { general: 0, scale: 2 ** 35 }],
])("random formulas of %s", (_, options) => {
  test("have models that satisfy them", () => {
    const answers = seeds(40).flatMap((seed) => session(seed + 500, options).answers);
    expect(answers.filter(Boolean).length).toBeGreaterThan(40);
  });

  testWithZ3("get the answers of z3", () => {
    const sessions = seeds(120).map((seed) => session(seed, options));
    const answers = sessions.flatMap(({ answers }) => answers);
    expect(answers).toEqual(z3Answers(sessions.map(({ script }) => script)));
    expect(answers.filter((answer) => !answer).length).toBeGreaterThan(100);
  });
});

function solved(...inequalities) {
  const solver = new SmtSolver();
  const literal = solver.newVariable();
  for (const inequality of inequalities) solver.whenever(literal, inequality);
  return solver.solve([literal]) && solver.inequalities;
}
const gapOf = (inequalities, unit) => {
  const [x, y] = simpleSolution(inequalities, 2, unit);
  return String(x.minus(y));
};

test("a strict bound is strict", () => {
  expect(solved(difference(0, 1, 2, true), difference(1, 0, -2, false))).toBe(false);
  expect(gapOf(solved(difference(0, 1, 2, false), difference(1, 0, -2, false)))).toBe("2");
});

test("values are whole if they can be, and otherwise halves", () => {
  expect(gapOf(solved(difference(1, 0, -2, true)))).toBe("3");
  expect(gapOf(solved(difference(1, 0, -2, true), difference(0, 1, 3, true)))).toBe("2.5");
  expect(gapOf(solved(difference(1, 0, -20, true)), 10)).toBe("30");
  expect(gapOf(solved(difference(1, 0, -20, true), difference(0, 1, 30, true)), 10)).toBe("25");
});

test("a meaning that is given to a literal which is already true still counts", () => {
  const solver = new SmtSolver();
  const literal = solver.newVariable();
  solver.addClause([literal]);
  solver.whenever(literal, difference(0, 1, 0, true));
  expect(solver.solve()).toBe(true);
  solver.whenever(literal, difference(1, 0, 0, false));
  expect(solver.solve()).toBe(false);
});

test("difference logic refuses to round", () => {
  const graph = new DifferenceLogic();
  const chain = () =>
    times(9, (from) => graph.add({ from, to: from + 1, whole: -(2 ** 50) - 1, deltas: 0, reason: 0 }));
  expect(chain).toThrow(SmtLimitError);
});
