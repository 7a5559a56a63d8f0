// The same input goes through every request, and each answer is compared with a truth table that is made here.
import fc from "fast-check";
import { expect, test } from "vitest";
import { answerSatLab } from "../../../src/engine/sat-lab/index.ts";
import { clausesOf } from "../../../src/engine/sat-lab/problem.ts";
import { outcomeOf } from "../../../src/formats/sat-lab/outcome.ts";
import { CONVERSIONS, QUESTIONS, satInput } from "../../../src/formats/sat-lab/state.ts";
import { chainAt, evaluate } from "../../../src/logic/propositional/dag.ts";
import { RULES } from "../../../src/logic/propositional/simplification-rules.ts";
import { nameText } from "../../../src/logic/propositional/text.ts";
import { seeded, textOf } from "../../support/random.ts";

const OPERATORS = {
  "!": (a) => !a,
  "&": (a, b) => a && b,
  "|": (a, b) => a || b,
  "->": (a, b) => !a || b,
  "<-": (a, b) => a || !b,
  "<->": (a, b) => a === b,
  xor: (a, b) => a !== b,
};

/** Names of labels and selectors, one of them in two spellings; a temporal operator; and one that needs its quotes. */
const ATOMS = { B1: "B₁", B_1: "B₁", "B₃": "B₃", S1: "S₁", F: "F", '"x->y"': "x->y" };

const valueOf = (tree, isTrue) =>
  typeof tree === "string"
    ? tree === "true" || (tree !== "false" && isTrue(ATOMS[tree]))
    : OPERATORS[tree[0]](...tree.slice(1).map((part) => valueOf(part, isTrue)));

function trees(depth) {
  const leaf = fc.constantFrom(...Object.keys(ATOMS), "true", "false");
  if (depth === 0) return leaf;
  const inner = trees(depth - 1);
  const binary = fc.tuple(fc.constantFrom("&", "&", "|", "->", "<-", "<->", "xor"), inner, inner);
  return fc.oneof(leaf, fc.tuple(fc.constant("!"), inner), binary, binary, binary);
}

const rowsOf = (count) =>
  Array.from({ length: 2 ** count }, (_, r) =>
    Array.from({ length: count }, (_, i) => ((r >> i) & 1 ? i + 1 : -i - 1)),
  );
const meets = (row, clause) => clause.some((literal) => row.includes(literal));
const sorted = (rows) => rows.map(String).sort();

function isSatisfiable(clauses) {
  if (clauses.length === 0) return true;
  const shortest = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  return shortest.some((l) =>
    isSatisfiable(clauses.filter((c) => !c.includes(l)).map((c) => c.filter((k) => k !== -l))),
  );
}

/** `decides` is given a row's literals, and the names. */
async function expectAgreement(input, decides) {
  const ask = async (kind, more = {}) => {
    const reply = await answerSatLab(kind, { input, ...more });
    expect(reply.refusal, kind).toBeUndefined();
    return reply.answer;
  };
  const answer = await ask("question");
  const { names } = answer;
  const rows = rowsOf(names.length);
  const models = rows.filter((row) => decides(row, names));
  const hasModel = models.length > 0;
  const { clauses, names: all } = clausesOf(input);
  expect(new Set(all.map(nameText)).size).toBe(all.length);

  /** Whatever values the other variables have. */
  function expectModel(model, kind, isWhole = false) {
    expect(model !== undefined, kind).toBe(hasModel);
    if (!model) return;
    const agreeing = models.filter((row) => model.every((literal) => row.includes(literal)));
    expect(agreeing.length, kind).toBe(isWhole ? 1 : 2 ** (names.length - model.length));
  }
  expectModel(
    answer.model?.values.map((is, i) => (is ? i + 1 : -i - 1)),
    "question",
    true,
  );

  const { formula } = await ask("shape");
  for (const prop of [formula, (await ask("nnf")).result])
    expect(rows.filter((row) => evaluate(prop, (v) => row.includes(v))[prop.root])).toEqual(models);
  expect(rows.filter((row) => isSatisfiable([...row.map((literal) => [literal]), ...clauses]))).toEqual(models);
  const conversions = await ask("conversions");
  if (!conversions.isGiven) expect(conversions.result.count).toBe(clauses.length);
  const saved = clausesOf(satInput({ source: "dimacs", dimacs: await ask("file", { format: "cnf" }) }));
  expect([saved.clauses, saved.names]).toEqual([clauses, all]);

  const table = await ask("table");
  expect([table.rows, table.trueRows]).toEqual([rows.length, models.length]);
  expectModel(table.model, "table", true);
  expectModel((await ask("resolution", { picked: [] })).model, "resolution", true);
  expectModel((await ask("dp", { order: "fewest", picked: [] })).model, "dp", true);
  for (const isOn of [false, true]) {
    expectModel((await ask("tableau", { looksAhead: isOn })).model, "tableau");
    expectModel((await ask("dpll", { heuristic: isOn ? "satz" : "vsids", usesPure: isOn, picked: [] })).model, "dpll");
    const { frames } = await ask("cdcl", { decisions: "", minimise: isOn, restarts: isOn ? 1 : "solver", around: 1e6 });
    const { event, descent } = frames.at(-1);
    expect(event).toEqual({ kind: "answer", isSatisfiable: hasModel });
    const own = descent.trail.map(({ literal }) => literal).filter((literal) => Math.abs(literal) <= names.length);
    if (hasModel) expectModel(own, "cdcl", true);
  }

  for (const shown of [names, names.slice(0, 1), names.filter((_, i) => i % 2 === 0)]) {
    const projected = new Set(sorted(models.map((row) => row.filter((_, i) => shown.includes(names[i])))));
    expect(sorted((await ask("models", { shown })).models)).toEqual([...projected]);
    expect((await ask("modelCount", { shown })).count).toBe(BigInt(projected.size));
  }
  for (const rules of [RULES, ...RULES.map((rule) => [rule])])
    expectModel((await ask("carriedModel", { rules })).carried?.model, String(rules), true);
  expectModel((await ask("script", { script: "solve" })).steps.at(-1).search.model, "script", true);
  expect((await ask("script", { script: "" })).problem).toBeUndefined();
  expect((await ask("proof")).proof?.lines.at(-1).clause).toEqual(hasModel ? undefined : []);
  for (const [kind, format] of [["trace"], ["file", "drat"]])
    expect("refusal" in (await answerSatLab(kind, { input, format }))).toBe(hasModel);

  const { keys, noun } = await ask("weights", { weights: {} });
  const parts =
    noun === "clause"
      ? clausesOf({ ...input, conversion: "tseitin" }).clauses.map((clause) => (row) => meets(row, clause))
      : chainAt(formula.nodes, formula.root, "and").map((id) => (row) => evaluate(formula, (v) => row.includes(v))[id]);
  expect(keys.length).toBe(parts.length);
  for (const asClauses of [false, true]) {
    const { core } = await ask("core", { asClauses });
    const canHold = (ids) =>
      asClauses ? isSatisfiable(ids.map((i) => clauses[i])) : rows.some((row) => ids.every((i) => parts[i](row)));
    expect(core && canHold(core)).toBe(hasModel ? undefined : false);
    for (const spared of core ?? []) expect(canHold(core.filter((i) => i !== spared))).toBe(true);
  }
  const weights = keys.map((_, i) => [3n, "hard", 2n ** 64n + 1n, 0n, 2n ** 64n][i % 5]);
  const costs = rows
    .map((row) => weights.filter((_, i) => !parts[i](row)))
    .filter((lost) => !lost.includes("hard"))
    .map((lost) => lost.reduce((sum, weight) => sum + weight, 0n));
  const steps = await ask("maxsat", { weights: Object.fromEntries(keys.map((key, i) => [key, String(weights[i])])) });
  expect(steps.findLast(({ kind }) => kind === "model")?.cost).toBe(costs.sort((a, b) => Number(a - b))[0]);
}

test("all requests agree on a formula, under each question and conversion", async () => {
  const examples = [
    ["true", "false", false],
    ["false", "false", true],
    [["|", "B1", ["!", "B_1"]], ["&", '"x->y"', '"x->y"'], false],
  ];
  const agree = fc.asyncProperty(trees(3), trees(2), fc.boolean(), async (phi, psi, labelAll) => {
    for (const question of QUESTIONS)
      for (const conversion of CONVERSIONS) {
        const input = satInput({ first: textOf(phi), second: textOf(psi), question, conversion, labelAll });
        await expectAgreement(input, (row, names) => {
          const [a, b] = [phi, psi].map((tree) => valueOf(tree, (name) => row[names.map(nameText).indexOf(name)] > 0));
          return { satisfiable: a, valid: !a, equivalent: a !== b, entails: a && !b }[question];
        });
      }
  });
  await fc.assert(agree, { ...seeded(12), examples });
});

test("all requests agree on DIMACS, with odd clauses and unused variables", async () => {
  const literals = fc.constantFrom(1, -1, 2, -2, 4, -4, 5, -5);
  const clauseSets = fc.oneof(
    fc.array(fc.array(literals, { maxLength: 4 }), { maxLength: 4 }),
    fc.array(fc.array(literals, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 14 }),
  );
  const examples = [
    [0, []],
    [0, [[]]],
    [3, []],
    [1, [[1, -1]]],
    [
      1,
      [
        [1, 1],
        [-1, -1],
      ],
    ],
  ];
  const agree = fc.asyncProperty(fc.constantFrom(5, 6), clauseSets, (variables, clauses) => {
    const dimacs = `p cnf ${variables} ${clauses.length}\n${clauses.map((c) => `${c.join(" ")} 0\n`).join("")}`;
    const input = satInput({ source: "dimacs", question: "valid", dimacs });
    return expectAgreement(input, (row) => clauses.every((clause) => meets(row, clause)));
  });
  await fc.assert(agree, { ...seeded(100), examples });
});

test("an outcome is worded for its question", () => {
  expect(QUESTIONS.flatMap((question) => [true, false].map((is) => outcomeOf(question, is)))).toEqual([
    "φ is satisfiable.",
    "φ is unsatisfiable.",
    "¬φ is satisfiable, so φ is not valid.",
    "¬φ is unsatisfiable, so φ is valid.",
    "¬(φ ↔ ψ) is satisfiable, so φ and ψ are not equivalent.",
    "¬(φ ↔ ψ) is unsatisfiable, so φ and ψ are equivalent.",
    "φ ∧ ¬ψ is satisfiable, so φ does not entail ψ.",
    "φ ∧ ¬ψ is unsatisfiable, so φ entails ψ.",
  ]);
});
