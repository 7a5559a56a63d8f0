// The tools on the solver, and preprocessing, against brute force.
import fc from "fast-check";
import { expect, test } from "vitest";
import { traceLine } from "../../src/formats/dimacs/proofs.ts";
import { RULES } from "../../src/logic/propositional/simplification-rules.ts";
import { ClauseBase } from "../../src/sat/preprocess/clause-base.ts";
import { simplify } from "../../src/sat/preprocess/simplify.ts";
import { allModels } from "../../src/sat/tools/all-models.ts";
import { BranchAndBound } from "../../src/sat/tools/branch-and-bound.ts";
import { countByComponents, countModels } from "../../src/sat/tools/count-models.ts";
import { IncrementalSolver } from "../../src/sat/tools/incremental.ts";
import { maxSat } from "../../src/sat/tools/maxsat.ts";
import { minimalCore } from "../../src/sat/tools/minimal-core.ts";
import { resolutionProof } from "../../src/sat/tools/resolution-proof.ts";
import { seeded } from "../support/random.ts";
import { flawInTrace } from "../support/tracecheck.ts";

const N = 7;
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const ASSIGNMENTS = Array.from({ length: 2 ** N }, (_, bits) =>
  Uint8Array.from([0, ...upTo(N).map((v) => (bits >> (v - 1)) & 1)]),
);
const holds = (model, clause) => clause.some((l) => (l > 0 ? model[l] : !model[-l]));
const modelsOf = (clauses) => ASSIGNMENTS.filter((model) => clauses.every((clause) => holds(model, clause)));
const isSatisfiable = (clauses) => modelsOf(clauses).length > 0;
const units = (literals) => literals.map((l) => [l]);

const literalOf = (n) => fc.noBias(fc.constantFrom(...upTo(n).flatMap((v) => [v, -v])));
const literal = literalOf(N);
const sized = (length, of = literal) => fc.array(of, { minLength: length, maxLength: length });
const clause = fc.noBias(
  fc.oneof(...[1, 8, 60, 60, 10].map((weight, length) => ({ weight, arbitrary: sized(length) }))),
);
const clauses = (maxLength) => fc.array(clause, { maxLength, size: "max" });
const formula = (all) => ({ variables: N, clauses: all });
const check = (runs, ...property) => fc.assert(fc.property(...property), seeded(runs));

test("push, pop and assumptions answer as solving afresh does, and the failed assumptions are enough", () => {
  const command = fc.oneof(
    fc.constantFrom("push", "pop"),
    fc.record({ add: clauses(8) }),
    fc.record({ assume: fc.array(literal, { maxLength: 4 }) }),
  );
  check(200, fc.array(command, { maxLength: 30, size: "max" }), (commands) => {
    const solver = new IncrementalSolver(N);
    const blocks = [[]];
    for (const next of commands) {
      if (next === "push") blocks.push(solver.push() && []);
      else if (next === "pop" && blocks.length > 1) blocks.pop(solver.pop());
      for (const added of next.add ?? []) blocks.at(-1).push(solver.add(added) && added);
      if (!next.assume) continue;
      const { model, failed } = solver.solve(next.assume);
      if (model) expect(modelsOf([...blocks.flat(), ...units(next.assume)])).toContainEqual(model);
      else {
        expect(next.assume).toEqual(expect.arrayContaining(failed));
        expect(isSatisfiable([...blocks.flat(), ...units(failed)])).toBe(false);
      }
    }
  });
});

test("cores are unsatisfiable and minimal", () => {
  check(300, clauses(3), clauses(50), (background, all) => {
    const { core, model } = minimalCore(formula(background), all);
    if (model) return void expect(modelsOf([...background, ...all])).toContainEqual(model);
    const some = (indices) => isSatisfiable([...background, ...indices.map((i) => all[i])]);
    expect(some(core)).toBe(false);
    for (const left of core) expect(some(core.filter((i) => i !== left))).toBe(true);
  });
});

test("proofs pass an independent checker, and have nothing to spare", () => {
  const larger = sized(220, sized(3, literalOf(40)));
  check(300, fc.oneof(clauses(60), larger), (all) => {
    const found = resolutionProof({ variables: 40, clauses: all });
    if (found.model) expect(all.every((one) => holds(found.model, one))).toBe(true);
    else expect(flawInTrace(all, found.clauses.map(traceLine).join(""))).toBeUndefined();
  });
});

test("the models and their count are those of the truth table, under any projection", () => {
  check(400, clauses(18), fc.oneof(fc.constant(upTo(N)), fc.subarray(upTo(N))), (all, shown) => {
    const expected = new Set(modelsOf(all).map((model) => shown.map((v) => (model[v] ? v : -v)).join()));
    expect([...allModels(formula(all), shown)].map(String).sort()).toEqual([...expected].sort());
    for (const count of [countModels, countByComponents])
      expect(count(formula(all), shown)).toBe(BigInt(expected.size));
  });
});

test("the count is that of enumeration where components are large enough to ask the solver", () => {
  check(
    40,
    sized(150, sized(3, literalOf(38))),
    fc.oneof(fc.constant(upTo(38)), fc.subarray(upTo(38))),
    (all, shown) => {
      const large = { variables: 38, clauses: all };
      expect(countByComponents(large, shown)).toBe(BigInt([...allModels(large, shown)].length));
    },
  );
});

test("very many models are counted without listing them", () => {
  const count = (variables, all) => countModels({ variables, clauses: all }, upTo(variables));
  expect(count(60, [])).toBe(2n ** 60n);
  expect(count(200, [upTo(200)])).toBe(2n ** 200n - 1n);
  expect(
    count(
      2000,
      upTo(1999).map((v) => [-v, v + 1]),
    ),
  ).toBe(2001n);
  // No two neighbours are both false: a Fibonacci number.
  expect(
    count(
      98,
      upTo(97).map((v) => [v, v + 1]),
    ),
  ).toBe(354224848179261915075n);
});

test("MaxSAT finds the least cost, and its lower bounds rise to that", () => {
  const weight = fc.oneof(
    fc.constant(1n),
    fc.bigInt(0n, 9n),
    fc.bigInt(0n, 3n).map((w) => 2n ** 70n + w),
  );
  const soft = fc.record({ clause: fc.oneof(clause, sized(1)), weight });
  check(400, clauses(10), fc.array(soft, { maxLength: 40, size: "max" }), (hard, softs) => {
    const costOf = (model) => softs.reduce((sum, one) => sum + (holds(model, one.clause) ? 0n : one.weight), 0n);
    const [least] = modelsOf(hard)
      .map(costOf)
      .sort((a, b) => Number(a - b));
    let lower = 0n;
    const best = maxSat(formula(hard), softs, {}, (step) => (lower = step.lower ?? lower));
    expect(best?.cost).toBe(least);
    if (!best) return;
    expect(modelsOf(hard)).toContainEqual(best.model);
    expect([costOf(best.model), lower]).toEqual([least, least]);
  });
});

test.each([...RULES.map((rule) => [[rule]]), [RULES], [RULES.slice(1)], [RULES.slice(3)]])(
  "%j keeps satisfiability, and every model extends",
  (rules) => {
    let changes = 0;
    check(200, clauses(24), (all) => {
      const base = new ClauseBase(all);
      simplify(base, rules, () => changes++);
      const left = [...base.clauses];
      expect(isSatisfiable(left)).toBe(isSatisfiable(all));
      expect(base.size).toEqual({
        variables: new Set(left.flat().map(Math.abs)).size,
        clauses: left.length,
        literals: left.flat().length,
      });
      simplify(new ClauseBase(left), rules, (rule) => expect.fail(`${rule} still applies.`));
      const extended = modelsOf(left).map((model) => model.slice());
      for (const model of extended) base.extend(model);
      expect(extended.every((model) => all.every((one) => holds(model, one)))).toBe(true);
    });
    expect(changes).toBeGreaterThan(10);
  },
);

test("a cycle of implications collapses to its first literal", () => {
  const base = new ClauseBase([
    [-2, 1],
    [3, 2],
    [-1, -3],
    [2, 4, 5],
    [3, -4, 5],
  ]);
  simplify(base, ["equivalence"]);
  expect([...base.clauses]).toEqual([
    [1, 4, 5],
    [-1, -4, 5],
  ]);
});

test("branch and bound finds the least cost", () => {
  const soft = fc.record({ clause, weight: fc.noBias(fc.nat(9)) });
  check(400, clauses(8), fc.array(soft, { maxLength: 90, size: "max" }), (hard, softs) => {
    const all = [...hard.map((one) => ({ clause: one, weight: Infinity })), ...softs];
    const costOf = (model) => all.reduce((sum, one) => sum + (holds(model, one.clause) ? 0 : one.weight), 0);
    const best = [...new BranchAndBound(N, all).search()].findLast(Boolean);
    expect(best ? costOf(best) : Infinity).toBe(Math.min(...ASSIGNMENTS.map(costOf)));
  });
});

test("branch and bound finishes a dense problem for the cores, with the optimum of brute force", () => {
  const softs = fc.sample(
    fc.record({ clause: sized(2, literalOf(14)), weight: fc.noBias(fc.bigInt(1n, 50n)) }),
    seeded(400),
  );
  let least = Infinity;
  for (let bits = 0; bits < 2 ** 14; bits++) {
    const model = [0, ...upTo(14).map((v) => (bits >> (v - 1)) & 1)];
    least = Math.min(
      least,
      softs.reduce((sum, one) => sum + (holds(model, one.clause) ? 0 : Number(one.weight)), 0),
    );
  }
  let last;
  expect(maxSat({ variables: 14, clauses: [] }, softs, {}, (step) => (last = step)).cost).toBe(BigInt(least));
  expect(last).toEqual({ kind: "exhausted", lower: BigInt(least) });
});
