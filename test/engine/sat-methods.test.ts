import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { answerDpll, compareHeuristics } from "../../src/engine/sat-lab/dpll.ts";
import { Refusal } from "../../src/engine/sat-lab/refusal.ts";
import { answerDavisPutnam, answerResolution } from "../../src/engine/sat-lab/resolution.ts";
import { answerTable } from "../../src/engine/sat-lab/table.ts";
import { answerTableau } from "../../src/engine/sat-lab/tableau.ts";
import { latexTable, latexTruthTable } from "../../src/formats/latex/documents.ts";
import { CONVERSIONS, QUESTIONS, satInput } from "../../src/formats/sat-lab/state.ts";
import { clauseText, literalText, propText } from "../../src/logic/propositional/text.ts";
import { columnsOf, headingOf } from "../../src/ui/sat-lab/methods/table-columns.ts";
import { seeded, textOf } from "../support/random.ts";

const HEURISTICS = ["first", "moms", "jw", "satz", "vsids"];
const NAMES = ["A1", "A2", "A3", "A4", "A5", "A6", "A7"];
const OPERATORS = {
  "!": (a) => !a,
  "&": (a, b) => a && b,
  "|": (a, b) => a || b,
  "->": (a, b) => !a || b,
  "<->": (a, b) => a === b,
  xor: (a, b) => a !== b,
};
const valueOf = (tree, row) =>
  typeof tree === "string"
    ? tree === "true" || row.has(tree)
    : OPERATORS[tree[0]](...tree.slice(1).map((part) => valueOf(part, row)));
const rowsOf = (names) =>
  Array.from(
    { length: 2 ** names.length },
    (_, r) => new Set(names.filter((_, i) => (r >> (names.length - 1 - i)) & 1)),
  );

function trees(depth) {
  const leaf = fc.constantFrom(...NAMES.slice(0, 4), ...NAMES.slice(0, 3), "true", "false");
  if (depth === 0) return leaf;
  const inner = trees(depth - 1);
  const binary = fc.tuple(fc.constantFrom("&", "|", "->", "<->", "xor"), inner, inner);
  return fc.oneof(leaf, fc.tuple(fc.constant("!"), inner), binary, binary, binary);
}

const formulas = fc
  .tuple(trees(3), trees(2), fc.constantFrom(...QUESTIONS), fc.constantFrom(...CONVERSIONS))
  .map(([phi, psi, question, conversion]) => ({
    input: satInput({ first: textOf(phi), second: textOf(psi), question, conversion }),
    decides(row) {
      const [a, b] = [valueOf(phi, row), valueOf(psi, row)];
      return { satisfiable: a, valid: !a, equivalent: a !== b, entails: a && !b }[question];
    },
  }));

const dimacs = (variables, clauses) =>
  satInput({
    source: "dimacs",
    dimacs: `p cnf ${variables} ${clauses.length}\n${clauses.map((c) => `${c.join(" ")} 0\n`).join("")}`,
  });
const literals = fc.constantFrom(...NAMES.flatMap((_, i) => [i + 1, -i - 1]));
const clauseSets = fc
  .oneof(
    fc.array(fc.array(literals, { maxLength: 4 }), { maxLength: 6 }),
    fc.array(fc.array(literals, { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 14 }),
    fc.array(fc.array(literals, { minLength: 2, maxLength: 3 }), { minLength: 14, maxLength: 24 }),
  )
  .map((clauses) => ({
    input: dimacs(7, clauses),
    decides: (row) => clauses.every((clause) => clause.some((l) => row.has(`A${Math.abs(l)}`) === l > 0)),
  }));
const problems = fc.oneof(formulas, clauseSets);

function expectRight({ names, originals, model }, decides) {
  const rows = rowsOf(names.slice(0, originals));
  expect(model !== undefined).toBe(rows.some(decides));
  if (!model) return;
  const agreeing = rows.filter((row) => model.every((l) => row.has(names[Math.abs(l) - 1]) === l > 0));
  expect(agreeing.length).toBe(2 ** (originals - model.length));
  expect(agreeing.every(decides)).toBe(true);
}

function expectSound({ run, given, model }) {
  const live = new Set(new Array(given).keys());
  for (const { added, removed } of run.steps) {
    for (const id of added) {
      const { clause, parents, pivot } = run.clauses[id];
      expect(parents.every((parent) => live.has(parent))).toBe(true);
      const [c, d] = parents.map((parent) => run.clauses[parent].clause);
      const sign = c.includes(pivot) && d.includes(-pivot) ? pivot : -pivot;
      expect(c.includes(sign) && d.includes(-sign)).toBe(true);
      expect(new Set(clause)).toEqual(new Set([...c.filter((l) => l !== sign), ...d.filter((l) => l !== -sign)]));
      live.add(id);
    }
    for (const id of removed) expect(live.delete(id)).toBe(true);
  }
  expect(run.clauses[run.empty]?.clause).toEqual(model ? undefined : []);
}

describe("against a truth table", () => {
  const holds = (extra, check) => fc.assert(fc.property(problems, extra, check), seeded(250));

  test("the truth table has its rows and count", () =>
    holds(fc.constant(0), ({ input, decides }) => {
      const answer = answerTable({ input });
      expectRight(answer, decides);
      const expected = rowsOf(answer.names).map(decides);
      const whole = columnsOf(answer.table).at(-1);
      expect(expected.map((_, row) => whole.valueIn(row))).toEqual(expected);
      expect(answer.trueRows).toBe(expected.filter(Boolean).length);
    }));

  test("resolution is right, whatever pairs are picked", () =>
    holds(fc.array(fc.tuple(fc.nat(12), fc.nat(12))), ({ input, decides }, picked) => {
      const answer = answerResolution({ input, picked });
      expectRight(answer, decides);
      expectSound(answer);
    }));

  test("Davis-Putnam is right in any order", () =>
    holds(fc.array(fc.constantFrom(...NAMES, "gone", null)), ({ input, decides }, picked) => {
      for (const order of ["fewest", "first"]) {
        const answer = answerDavisPutnam({ input, order, picked });
        expectRight(answer, decides);
        expectSound(answer);
      }
    }));

  test("the tableau is right in both orders", () =>
    holds(fc.boolean(), ({ input, decides }, looksAhead) =>
      expectRight(answerTableau({ input, looksAhead }), decides),
    ));

  test("DPLL is right with each heuristic, and its sizes are those compared", () =>
    holds(
      fc.tuple(fc.boolean(), fc.array(fc.option(fc.tuple(fc.constantFrom(...NAMES, "gone"), fc.boolean())))),
      ({ input, decides }, [usesPure, picked]) => {
        const sizes = compareHeuristics({ input, usesPure });
        expect(sizes.map(({ heuristic }) => heuristic)).toEqual(HEURISTICS);
        for (const { heuristic, splits, assignments } of sizes) {
          const answer = answerDpll({ input, heuristic, usesPure, picked: [] });
          expectRight(answer, decides);
          expect(answer).toMatchObject({ splits, assignments });
          if (!answer.model) expect(answer.conflicts).toBe(splits + 1);
          if (!usesPure) expect(answer.run.steps.map(({ rule }) => rule)).not.toContain("pure");
          expectRight(answerDpll({ input, heuristic, usesPure, picked }), decides);
        }
      },
    ));
});

describe("worked examples", () => {
  const FOUR = satInput({ first: "(A1 | A2) & (A1 | !A2) & (!A1 | A2) & (!A1 | !A2)" });
  function resolvents(input, picked) {
    const { run, given, names } = answerDavisPutnam({ input, order: "first", picked });
    return run.clauses.slice(given).map(({ clause }) => clauseText(clause, names));
  }

  test("Davis-Putnam", () => {
    expect(resolvents(FOUR, [])).toEqual(["A₂", "A₂ ∨ ¬A₂", "A₂ ∨ ¬A₂", "¬A₂", "⊥"]);
    const satisfiable = satInput({ first: "(a | b | c) & (b | !c | !f) & (!b | e)" });
    expect(resolvents(satisfiable, [])).toEqual(["a ∨ c ∨ e", "¬c ∨ e ∨ ¬f", "a ∨ e ∨ ¬f"]);
    const units = satInput({ first: "(a | b) & (a | !b) & (!a | c) & (!a | !c)" });
    expect(resolvents(units, ["b"])).toEqual(["a", "c", "¬c", "⊥"]);
  });

  test("the resolution rule", () => {
    const { run, names } = answerResolution({
      input: satInput({ first: "(a | b | c | d | e) & (a | b | !c | f)" }),
      picked: [],
    });
    expect(clauseText(run.clauses[2].clause, names)).toBe("a ∨ b ∨ d ∨ e ∨ f");
    expect(
      answerResolution({ input: satInput({ first: "(a | b | c) & (!a | !b | d)" }), picked: [[0, 1]] }).resolvents,
    ).toBe(0);
  });

  test.each([
    ["a & b", "a, b"],
    ["!(a | b)", "¬a, ¬b"],
    ["!(a -> b)", "a, ¬b"],
    ["!!a", "a"],
    ["a | b", "a | b"],
    ["!(a & b)", "¬a | ¬b"],
    ["a -> b", "¬a | b"],
    ["a <-> b", "a, b | ¬a, ¬b"],
    ["!(a <-> b)", "a, ¬b | ¬a, b"],
    ["a xor b", "a, ¬b | ¬a, b"],
    ["!(a xor b)", "a, b | ¬a, ¬b"],
  ])("the tableau rule for %s", (first, expected) => {
    const { formula, steps } = answerTableau({ input: satInput({ first }), looksAhead: false }).run;
    const parts = steps[0].alternatives.map((all) => all.map((root) => propText({ ...formula, root })).join(", "));
    expect(parts.join(" | ")).toBe(expected);
  });

  test("the tableau of the four clauses closes on clashing pairs", () => {
    const { run, closed } = answerTableau({ input: FOUR, looksAhead: false });
    expect(closed).toBe(9);
    for (const { clash } of run.steps.filter(({ rule }) => rule === "close"))
      expect(run.formula.nodes[clash[1]]).toMatchObject({ op: "not", operands: [clash[0]] });
  });

  test("chronological backtracking on the nine clauses", () => {
    const nine = [
      [-1, 2],
      [-1, 3, 9],
      [-2, -3, 4],
      [-4, 5, 10],
      [-4, 6, 11],
      [-5, -6],
      [1, 7, -12],
      [1, 8],
      [-7, -8, -13],
    ];
    const picked = [-9, -10, -11, 12, 13, 1].map((l) => [`A${Math.abs(l)}`, l > 0]);
    const { run, names } = answerDpll({ input: dimacs(13, nine), heuristic: "first", usesPure: false, picked });
    const told = run.steps.map(
      (step) => `${step.rule} ${step.literal ? literalText(step.literal, names) : step.clause + 1}`,
    );
    expect(told.slice(5, 17).join(", ")).toBe(
      "split A₁, unit A₂, unit A₃, unit A₄, unit A₅, unit A₆, conflict 6, " +
        "backtrack ¬A₁, unit A₇, unit A₈, conflict 9, backtrack ¬A₁₃",
    );
  });

  test.each([
    ["moms", { literal: -2, score: 2 }],
    ["jw", { literal: 4, score: 0.625 }],
    ["vsids", { literal: 4, score: 5 }],
    ["satz", { literal: 2, score: 0, fails: true }],
  ])("%s scores as it is defined", (heuristic, best) => {
    const clauses = [
      [1, -2],
      [-1, -2],
      [4, 3, 5],
      [4, -3, 5],
      [4, 3, -5],
      [4, 1, 6],
      [4, -1, -6],
      [-4, -3, -5],
      [-4, 3, 6],
    ];
    const { run } = answerDpll({ input: dimacs(6, clauses), heuristic, usesPure: false, picked: [] });
    expect(run.steps[0].ranking[0]).toEqual(best);
  });

  test("the table's headings name long subformulas, also in LaTeX", () => {
    const input = satInput({ first: "((p & q) | r) -> x_10", question: "valid" });
    const head = columnsOf(answerTable({ input }).table).map(headingOf);
    expect(head.slice(4)).toEqual(["p ∧ q", "α₁ = (p ∧ q) ∨ r", "φ = α₁ → x₁₀", "¬φ"]);
    expect(latexTruthTable(["50%", "¬x₁₀"], 1, [[false, true]])).toContain(
      String.raw`$50\textit{{\%}}$ & $\neg x{}_{10}$`,
    );
  });

  test("LaTeX tables fit the page's width", () => {
    const long = "a ∨ ".repeat(12) + "a";
    expect(latexTruthTable(["a", long, long], 1, [[true, true, true]]).match(/begin\{tabular\}.*/g)).toEqual([
      "begin{tabular}{c|cl}",
      "begin{tabular}{c|cl}",
    ]);
    const table = latexTable([
      ["No.", "Model", "Clause"],
      [1, { math: "{a', ¬b}" }, { math: long }],
    ]);
    expect(table).toContain(String.raw`{llp{0.70\linewidth}}`);
    expect(table).toContain(String.raw`1 & $\{a{}',\allowbreak  \neg b\}$`);
  });
});

describe("large input", () => {
  const chain = (length) =>
    dimacs(
      length,
      Array.from({ length: length - 1 }, (_, i) => [-i - 1, i + 2]),
    );

  test("a table is counted without its rows, and then refused with its size", () => {
    expect(answerTable({ input: chain(20) })).toMatchObject({ trueRows: 21, table: undefined });
    expect(() => answerTable({ input: chain(40) })).toThrow(/40 variables has 1.0… × 10¹² rows/);
  });

  test("a table with very many subformulas keeps only the whole", () => {
    const clauses = Array.from({ length: 127 }, (_, r) => NAMES.map((_, i) => ((r >> i) & 1 ? i + 1 : -i - 1)));
    const { table, model } = answerTable({ input: dimacs(7, clauses) });
    expect([table.isAbridged, table.columns.length]).toEqual([true, 1]);
    expect(model).toEqual([-1, -2, -3, -4, -5, -6, -7]);
  });

  test("a tableau that explodes is given up", () => {
    const pairs = Array.from({ length: 40 }, (_, i) => [i + 2, i + 42]);
    const input = dimacs(82, [...pairs, [1, 82], [1, -82], [-1, 82], [-1, -82]]);
    expect(() => answerTableau({ input, looksAhead: false })).toThrow(Refusal);
    expect(answerDavisPutnam({ input, order: "fewest", picked: [] }).model).toBeUndefined();
  });
});
