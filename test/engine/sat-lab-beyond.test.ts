// The lessons beyond yes and no, on formulas that are not in CNF, against the truth table.
import fc from "fast-check";
import { expect, test } from "vitest";
import { scriptRun } from "../../src/engine/sat-lab/beyond/assumptions.ts";
import { coreRun } from "../../src/engine/sat-lab/beyond/core.ts";
import { maxSatSteps, weightedParts } from "../../src/engine/sat-lab/beyond/maxsat.ts";
import { modelCount, modelsRun } from "../../src/engine/sat-lab/beyond/models.ts";
import { preprocessRun } from "../../src/engine/sat-lab/beyond/preprocess.ts";
import { proofRun } from "../../src/engine/sat-lab/beyond/proof.ts";
import { EXAMPLES } from "../../src/formats/sat-lab/examples.ts";
import { CONVERSIONS, satInput } from "../../src/formats/sat-lab/state.ts";
import { RULES } from "../../src/logic/propositional/simplification-rules.ts";
import { seeded, textOf } from "../support/random.ts";

const NAMES = ["a", "b", "c", "d"];
const ROWS = Array.from({ length: 16 }, (_, bits) =>
  Object.fromEntries(NAMES.map((name, i) => [name, Boolean((bits >> i) & 1)])),
);
const OPS = {
  "!": (p) => !p,
  "&": (p, q) => p && q,
  "|": (p, q) => p || q,
  "->": (p, q) => !p || q,
  xor: (p, q) => p !== q,
};
const holds = (tree, row) =>
  typeof tree === "string" ? row[tree] : OPS[tree[0]](...tree.slice(1).map((one) => holds(one, row)));
const atom = fc.constantFrom(...NAMES);
const small = fc.oneof(
  atom,
  fc.tuple(fc.constant("!"), atom),
  fc.tuple(fc.constantFrom("&", "|", "->", "xor"), atom, atom),
);
const conjunct = fc.oneof(fc.tuple(fc.constant("!"), small), fc.tuple(fc.constantFrom("|", "->", "xor"), small, small));
const conjuncts = fc.array(conjunct, { minLength: 1, maxLength: 8 });
const inputOf = (trees, conversion) =>
  satInput({ first: trees.map((tree) => `(${textOf(tree)})`).join(" & "), conversion });
const rowsOf = (trees) => ROWS.filter((row) => trees.every((tree) => holds(tree, row)));
const example = (id) => satInput(EXAMPLES.find((one) => one.id === id).input(3));

test("cores, optima and projected models are in terms of the formula as it was typed", () => {
  const property = fc.property(
    conjuncts,
    fc.constantFrom(...CONVERSIONS),
    fc.subarray(NAMES),
    (trees, conversion, shown) => {
      const input = inputOf(trees, conversion);
      const { core } = coreRun({ input, asClauses: false });
      expect(core === undefined).toBe(rowsOf(trees).length > 0);
      for (const left of core ? [-1, ...core] : [])
        expect(rowsOf(core.filter((i) => i !== left).map((i) => trees[i])).length > 0).toBe(left >= 0);

      const weights = Object.fromEntries(
        weightedParts({ input, weights: {} }).keys.map((key, i) => [key, String(i + 1)]),
      );
      const costs = ROWS.map((row) => trees.reduce((sum, tree, i) => sum + (holds(tree, row) ? 0 : i + 1), 0));
      expect(maxSatSteps({ input, weights }).findLast(({ model }) => model).cost).toBe(BigInt(Math.min(...costs)));

      const run = modelsRun({ input, shown });
      const expected = new Set(
        rowsOf(trees).map((row) => run.shown.map((v) => (row[run.names[v - 1]] ? v : -v)).join()),
      );
      expect(run.models.map(String).sort()).toEqual([...expected].sort());
      expect(modelCount({ input, shown }).count).toBe(BigInt(expected.size));
    },
  );
  fc.assert(property, seeded(120));
});

test("a long parity is counted at once, projected too", () => {
  const names = Array.from({ length: 61 }, (_, i) => `A${i + 1}`);
  const input = satInput({ first: names.join(" xor "), conversion: "distribution" });
  expect(modelCount({ input }).count).toBe(2n ** 60n);
  expect(modelCount({ input, shown: names.slice(1) }).count).toBe(2n ** 60n);
});

test("the notes' MaxSAT example has the penalty 2", () => {
  const input = satInput({ source: "dimacs", dimacs: "h 1 2 0\n4 1 -2 0\n3 -1 2 0\n2 -1 -2 0" });
  expect(maxSatSteps({ input, weights: {} }).findLast(({ model }) => model)).toMatchObject({
    model: [1, 2],
    givenUp: [3],
    cost: 2n,
  });
});

test("a pop switches off just the learned clauses that rest on its block", () => {
  const input = satInput({ first: "(a | b) & (a | !b) & (!a | c | d) & (!a | c | !d)" });
  const { steps, names } = scriptRun({
    input,
    script: "push\nadd #1-2\nsolve !a\npush\nadd #3, #4\nsolve b ¬c\npop\nsolve !c",
  });
  expect(names.slice(4)).toEqual(["S1", "S2"]);
  expect(steps[2]).toMatchObject({ clauses: [[-5, 1]], search: { failed: [-1], blocks: [5] } });
  expect(steps[5]).toMatchObject({ kept: 2, off: 0, search: { failed: [-3], blocks: [5, 6] } });
  expect(steps[6]).toMatchObject({ kept: 1, off: 1, stack: [5] });
  expect(steps[7].search.model).toContain(-3);
});

test.each([
  ["solve\npop", "Line 2: This “pop” has no “push” before it."],
  ["solve !redy", "Line 1: There is no variable “redy”. Did you mean “ready”?"],
  ["add #2-3", "Line 1: “#2-3” is not a part of the input, which has 2 clauses."],
  ["add a & ready", "Line 1: “add” takes one clause, such as ¬a ∨ b."],
])("the script %j is explained", (script, problem) => {
  expect(scriptRun({ input: satInput({ first: "a & ready" }), script }).problem).toBe(problem);
});

test("each line of a proof is given, or the resolvent of its parents", () => {
  const { lines } = proofRun({ input: example("pigeonhole") }).proof;
  expect(lines.at(-1).clause).toEqual([]);
  for (const { clause, parents, pivot } of lines.filter(({ given }) => !given)) {
    const literals = new Set(parents.flatMap((parent) => lines[parent].clause));
    expect([literals.delete(pivot), literals.delete(-pivot), literals]).toEqual([true, true, new Set(clause)]);
  }
});

test("the example for preprocessing shows every rule", () => {
  const { steps } = preprocessRun({ input: example("untidy"), rules: RULES });
  expect(new Set(steps.map(({ rule }) => rule))).toEqual(new Set(RULES));
});
