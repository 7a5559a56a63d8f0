import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bmcStep } from "../../src/engine/sat-lab/bmc-step.ts";
import { conversionSteps } from "../../src/engine/sat-lab/conversions.ts";
import { answerSatLab } from "../../src/engine/sat-lab/index.ts";
import { trials } from "../../src/engine/sat-lab/phase.ts";
import { clausesOf, problemOf } from "../../src/engine/sat-lab/problem.ts";
import { answerQuestion, fileOf } from "../../src/engine/sat-lab/question.ts";
import { nnfSteps, shapeOf, sidesAsText } from "../../src/engine/sat-lab/shapes.ts";
import { looksLikeDimacs } from "../../src/formats/dimacs/recognise.ts";
import { openDocument } from "../../src/formats/open.ts";
import { exampleOf, EXAMPLES } from "../../src/formats/sat-lab/examples.ts";
import { readInput } from "../../src/formats/sat-lab/input.ts";
import { isYes, outcomeOf } from "../../src/formats/sat-lab/outcome.ts";
import { randomCnf } from "../../src/formats/sat-lab/random-cnf.ts";
import { CONVERSIONS, FIRST_INPUT, QUESTIONS, readSatLabState, satInput } from "../../src/formats/sat-lab/state.ts";
import { smvDocument } from "../../src/formats/smv/document.ts";
import { parseFormula } from "../../src/logic/parser.ts";
import { printFormula } from "../../src/logic/print.ts";
import { evaluate, reached } from "../../src/logic/propositional/dag.ts";
import { distributedSizes, distribution } from "../../src/logic/propositional/distribution.ts";
import { labelling } from "../../src/logic/propositional/labelling.ts";
import { nnfByRules } from "../../src/logic/propositional/nnf-rules.ts";
import { negationNormalForm } from "../../src/logic/propositional/nnf.ts";
import { propSource, propText } from "../../src/logic/propositional/text.ts";
import { drawing } from "../support/documents.ts";
import { flawInProof } from "../support/drat.ts";
import { seeded } from "../support/random.ts";

const ATOMS = ["A1", "B1", "F", "AG"];
const MEANINGS = {
  "&": (a, b) => a && b,
  "|": (a, b) => a || b,
  "->": (a, b) => !a || b,
  "←": (a, b) => a || !b,
  "<->": (a, b) => a === b,
  xor: (a, b) => a !== b,
};

function trees(depth) {
  const leaf = fc.constantFrom(...ATOMS, ...ATOMS, ...ATOMS, "true", "false");
  if (depth === 0) return leaf;
  const inner = trees(depth - 1);
  return fc.oneof(
    { weight: 1, arbitrary: leaf },
    { weight: 2, arbitrary: fc.tuple(fc.constant("!"), inner) },
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(MEANINGS)), inner, inner) },
  );
}

const textOf = (tree) =>
  typeof tree === "string"
    ? tree
    : tree[0] === "!"
      ? `!${textOf(tree[1])}`
      : `(${textOf(tree[1])} ${tree[0]} ${textOf(tree[2])})`;

function truthOf(tree, row) {
  if (typeof tree === "string") return row[tree] ?? tree === "true";
  const [a, b] = tree.slice(1).map((operand) => truthOf(operand, row));
  return tree[0] === "!" ? !a : MEANINGS[tree[0]](a, b);
}

const rowsOf = (names) =>
  Array.from({ length: 2 ** names.length }, (_, bits) =>
    Object.fromEntries(names.map((name, i) => [name, ((bits >> i) & 1) === 1])),
  );
const ROWS = rowsOf(ATOMS);
const formulaOf = (first) => problemOf(satInput({ first })).formula;
const holds = (prop, row) => evaluate(prop, (variable) => row[prop.names[variable - 1]])[prop.root];
const satisfies = ({ clauses, names }, row) =>
  clauses.every((clause) => clause.some((literal) => row[names[Math.abs(literal) - 1]] === literal > 0));
const tableOf = (tree) => ROWS.map((row) => truthOf(tree, row));
const forTrees = (runs, depth, check) => fc.assert(fc.property(trees(depth), check), seeded(runs));

describe("normal forms", () => {
  test("NNF is equivalent, has only ∧ and ∨ over literals, and is where the rules lead", () => {
    forTrees(200, 4, (tree) => {
      const formula = formulaOf(textOf(tree));
      const roots = [];
      const byRules = nnfByRules(formula, ({ root }) => roots.push(root));
      const forms = [byRules, negationNormalForm(formula), negationNormalForm(formula, true)];
      for (const form of [...forms, ...roots.map((root) => ({ ...byRules, root }))])
        expect(ROWS.map((row) => holds(form, row))).toEqual(tableOf(tree));
      for (const { nodes, root } of forms)
        for (const { op, operands } of reached({ nodes, root }).map((id) => nodes[id]))
          expect(op === "not" ? `not ${nodes[operands[0]].op}` : op).toMatch(/^(and|or|true|false|atom|not atom)$/);
      expect(propSource(byRules)).toBe(propSource(forms[1]));
    });
  });

  test("distribution is equivalent, and as large as was foretold", () => {
    forTrees(200, 3, (tree) => {
      const nnf = negationNormalForm(formulaOf(textOf(tree)), true);
      const clauses = distribution(nnf);
      expect(distributedSizes(nnf)[nnf.root]).toEqual({
        clauses: BigInt(clauses.length),
        literals: BigInt(clauses.flat().length),
      });
      for (const set of [
        { clauses, names: nnf.names },
        clausesOf(satInput({ first: textOf(tree), conversion: "distribution" })),
      ])
        expect(ROWS.map((row) => satisfies(set, row))).toEqual(tableOf(tree));
    });
  });

  test("∃B of a labelling is equivalent, and Tseitin's labels have just one value", () => {
    forTrees(120, 3, (tree) => {
      const formula = formulaOf(textOf(tree));
      for (const options of rowsOf(["byPolarity", "labelAll"])) {
        const set = labelling(formula, options);
        expect(new Set(set.names).size).toBe(set.names.length);
        const labels = rowsOf(set.names.slice(formula.names.length));
        const ways = ROWS.map((row) => labels.filter((more) => satisfies(set, { ...row, ...more })).length);
        expect(ways.map((count) => (options.byPolarity ? Math.min(count, 1) : count))).toEqual(
          tableOf(tree).map(Number),
        );
      }
    });
  });

  test("a formula rises with a variable that is only positive, and falls with one that is only negative", () => {
    forTrees(200, 3, (tree) => {
      const { formula, polarities, tree: occurrences } = shapeOf({ input: satInput({ first: textOf(tree) }) });
      for (const id of reached(formula)) {
        const own = occurrences.filter(({ node }) => node === id);
        expect(own.reduce((all, { polarity }) => all | polarity, 0)).toBe(polarities[id]);
        const name = formula.names[formula.nodes[id].variable - 1];
        if (!name || polarities[id] === 3) continue;
        for (const row of ROWS.filter((row) => truthOf(tree, row)))
          expect(truthOf(tree, { ...row, [name]: polarities[id] === 1 })).toBe(true);
      }
    });
  });

  test("known sizes", () => {
    const sizes = (first, labelAll = false) =>
      Object.values(conversionSteps({ input: satInput({ first, labelAll }) }).sizes).map(({ clauses }) => clauses);
    const example = (id, size) => EXAMPLES.find((one) => one.id === id).input(size).first;
    expect(sizes(example("pairs", 4))).toEqual([16n, 18n, 10n]);
    expect(sizes(example("parity", 100))).toEqual([2n ** 99n, 397n, 395n]);
    expect([sizes("(a | b) & c"), sizes("(a | b) & c", true)]).toEqual([
      [2n, 2n, 2n],
      [2n, 7n, 4n],
    ]);
    const { before, after } = nnfSteps({ input: satInput({ first: example("parity", 100) }) });
    expect([before.graph, after.tree > 2n ** 99n, after.graph < 800]).toEqual([199, true, true]);
  });
});

describe("questions", () => {
  test("the four answers agree with the truth table, and so do their models and proofs", () => {
    const cases = [trees(3), trees(2), fc.constantFrom(...QUESTIONS), fc.constantFrom(...CONVERSIONS)];
    const isWitness = {
      satisfiable: (a) => a,
      valid: (a) => !a,
      equivalent: (a, b) => a !== b,
      entails: (a, b) => a && !b,
    };
    const seen = new Set();
    fc.assert(
      fc.property(...cases, (phi, psi, question, conversion) => {
        const input = satInput({ first: textOf(phi), second: textOf(psi), question, conversion });
        const { model, names } = answerQuestion({ input });
        const sidesIn = (row) => [truthOf(phi, row), truthOf(psi, row)];
        expect(model !== undefined).toBe(ROWS.some((row) => isWitness[question](...sidesIn(row))));
        seen.add(`${question} ${isYes(question, model !== undefined)}`);
        if (model) {
          const sides = sidesIn(Object.fromEntries(names.map((name, i) => [name, model.values[i]])));
          expect(isWitness[question](...sides)).toBe(true);
          expect(model.sides).toEqual(sides.slice(0, model.sides.length));
          return;
        }
        const saved = clausesOf(satInput({ source: "dimacs", dimacs: fileOf({ input, format: "cnf" }) }));
        expect(saved).toMatchObject({ clauses: clausesOf(input).clauses, names: clausesOf(input).names });
        const lines = fileOf({ input, format: "drat" }).split("\n").filter(Boolean);
        const proof = lines.map((line) => ({
          kind: line[0] === "d" ? "delete" : "add",
          clause: line.replace("d ", "").split(" ").slice(0, -1).map(Number),
        }));
        expect(flawInProof(saved.clauses, proof)).toBeUndefined();
      }),
      seeded(400),
    );
    expect(seen.size).toBe(8);
    expect(outcomeOf("valid", false)).toBe("¬φ is unsatisfiable, so φ is valid.");
  });

  test.each([
    ["cycle", 0, true],
    ["peirce", 0, true],
    ["converse", 0, false],
    ["majority", 0, true],
    ["nine", 0, true],
    ["pigeonhole", 1, false],
    ["pigeonhole", 5, false],
    ["pigeons", 5, true],
    ["colouring", 5, false],
    ["colouring", 6, true],
    ["queens", 1, true],
    ["queens", 2, false],
    ["queens", 3, false],
    ["queens", 12, true],
    ["parity", 100, true],
  ])("the example %s of size %i is answered %s", (id, size, answer) => {
    const input = satInput({ ...EXAMPLES.find((one) => one.id === id).input(size), conversion: "distribution" });
    expect(isYes(input.question, answerQuestion({ input }).model !== undefined)).toBe(answer);
    expect(exampleOf({ id, size }, input).size).toBe(size);
    expect(exampleOf({ id, size }, { ...input, first: "a" })).toBeUndefined();
  });

  test("four queens have two solutions, and three pigeons have six", () => {
    const count = (id, size) => {
      const set = clausesOf(satInput(EXAMPLES.find((one) => one.id === id).input(size)));
      return rowsOf(set.names).filter((row) => satisfies(set, row)).length;
    };
    expect([count("queens", 4), count("pigeons", 3), count("colouring", 4)]).toEqual([2, 6, 6]);
  });

  test("random 3-SAT is seeded, and turns from satisfiable to unsatisfiable", () => {
    const one = { variables: 40, clauses: 80, seed: 1, sample: 0 };
    expect(randomCnf(one)).toEqual(randomCnf(one));
    for (const other of [{ seed: 2 }, { sample: 1 }])
      expect(randomCnf({ ...one, ...other })).not.toEqual(randomCnf(one));
    const [easy, middle, over] = [80, 175, 280].map(
      (clauses) => trials({ ...one, clauses, count: 30 }).filter((trial) => trial.isSatisfiable).length,
    );
    expect([easy, middle > 5 && middle < 25, over]).toEqual([30, true, 0]);
  });
});

describe("the input", () => {
  test("clauses stay as they are written, with variables in the order of their names", () => {
    expect(clausesOf(satInput({ first: "(A10 | !A2 | A10) & (!!A_{1} & (A₂ | !A1))" }))).toMatchObject({
      clauses: [[3, -2, 3], [1], [2, -1]],
      names: ["A_1", "A2", "A10"],
      conversion: "given",
    });
    const dimacs = "c var 2 on\np cnf 4 3\n2 -1 0 0 3 0";
    expect(clausesOf(satInput({ source: "dimacs", dimacs }))).toMatchObject({
      clauses: [[2, -1], [], [3]],
      names: ["A1", "on", "A3", "A4"],
    });
    expect(propText(problemOf(satInput({ source: "dimacs", dimacs })).formula)).toBe("(on ∨ ¬A₁) ∧ ⊥ ∧ A₃");
    expect(clausesOf(satInput({ first: "(B1 & B_2) | B₄" })).names.slice(3)).toEqual(["B3", "B5"]);
  });

  test("any word is a variable, and ← is → the other way round", () => {
    expect(formulaOf("X & F | G -> AG & U & Ab & x[0] & a.b").names).toEqual([
      "a.b",
      "Ab",
      "AG",
      "F",
      "G",
      "U",
      "X",
      "x[0]",
    ]);
    const read = (text) => printFormula(parseFormula(text).formula);
    expect(["a <- b", "a ← b ← c", "a & b \\leftarrow c", "x<-1"].map(read)).toEqual([
      "b → a",
      "c → (b → a)",
      "c → a ∧ b",
      "x < -1",
    ]);
  });

  test("what goes to the BDD lab reads the same there, under other names if need be", () => {
    forTrees(100, 4, (tree) => {
      const [text] = sidesAsText({ input: satInput({ first: textOf(tree) }), reserved: [] });
      expect(ROWS.map((row) => holds(formulaOf(text), row))).toEqual(tableOf(tree));
    });
    const input = satInput({ first: `f & f' | "a b" | "or"` });
    expect(sidesAsText({ input, reserved: ["f"] })).toEqual([`(f'' ∧ f') ∨ "a b" ∨ "or"`]);
  });

  test.each([
    ["AG p", /no temporal/],
    ["a U b", /no temporal/],
    [`${"(".repeat(5000)}a${")".repeat(5000)}`, /nested deeper/],
    ["a & ".repeat(60_000), /up to 200,000 characters/],
  ])("an input that cannot be read says why, %#", async (first, message) => {
    expect(readInput(satInput({ first })).sides[0].diagnostics[0].message).toMatch(message);
    expect(await answerSatLab("question", { input: satInput({ first }) })).toEqual({
      refusal: "The formula has an error.",
    });
  });

  test("what would explode is refused with its size and a way out", async () => {
    const first = Array.from({ length: 40 }, (_, i) => `a${i}`).join(" xor ");
    expect(() => clausesOf(satInput({ first, conversion: "distribution" }))).toThrow("549,755,813,888 clauses");
    const dimacs = Array.from({ length: 150_000 }, (_, i) => `${i + 1} -${i + 2} 0`).join("\n");
    const input = satInput({ source: "dimacs", dimacs, conversion: "distribution" });
    expect(await answerSatLab("shape", { input })).toMatchObject({
      refusal: expect.stringContaining("600,001 nodes"),
      offer: { lesson: "question" },
    });
  });

  test("DIMACS is told from other text", () => {
    const texts = [
      "c a -> b\r\n\r\np cnf 1 1\r\n1 0",
      " 1 -2 0\n",
      "p wcnf 1 1 2",
      "c & d\n",
      "3\n(0 1)",
      "p cnfx",
      "p & q",
    ];
    expect(texts.map(looksLikeDimacs)).toEqual([true, true, true, false, false, false, false]);
  });

  test("the frozen sample opens whole, and what is malformed gives way", () => {
    const text = readFileSync("test/formats/samples/version-1.sat-lab.kripke.json", "utf8");
    const { graph, diagnostics } = openDocument(text);
    const state = readSatLabState(graph.document.unknown.satLab);
    expect([diagnostics.filter(({ code }) => code === "unknown-field"), state]).toEqual([[], JSON.parse(text).satLab]);
    expect(exampleOf(state.example, state.input).example.id).toBe("converse");
    expect(answerQuestion(state).model).toEqual({ values: [false, true], sides: [true, false] });
    for (const stored of [undefined, null, 7, { input: 7, lesson: [] }])
      expect(readSatLabState(stored)).toEqual({ lesson: "question", input: FIRST_INPUT });
    expect(readSatLabState({ input: { first: "a", question: "why", later: 1 } }).input).toEqual({
      ...satInput({ first: "a" }),
      later: 1,
    });
  });
});

describe("a BMC step", () => {
  const modelsOf = (text) => {
    const formula = formulaOf(text);
    return rowsOf(formula.names)
      .filter((row) => holds(formula, row))
      .map((row) => formula.names.filter((name) => row[name]).join(" "));
  };

  test("of a drawing has its first steps into bad states as models", () => {
    const document = drawing({ "*a": "", b: "p", c: "q", d: "p q" }, "a b, a c, b d, c c, d d");
    const step = (...formulas) => bmcStep({ document, formulas });
    expect(step("EF p", "AG !p").property).toBe("AG !p");
    expect(modelsOf(step("AG !p").text)).toEqual(["p'"]);
    expect(modelsOf(step("AG !(p & q)").text)).toEqual([]);
    expect(modelsOf(step("EF p").text)).toEqual(["p'", "q'"]);
  });

  test("of a program reads as the program does", () => {
    const program =
      "MODULE main VAR x : boolean; y : boolean; INIT !x & y TRANS (next(x) <-> (x xor y)) & (next(y) <-> !y)";
    const { text } = bmcStep({ document: smvDocument(program), formulas: ["G !x"] });
    expect(modelsOf(text)).toEqual(["x' y"]);
    expect(text).toContain("x' ↔ (x ⊕ y)");
    const withInput = smvDocument("MODULE main IVAR go : boolean; VAR x : boolean; INIT !x TRANS next(x) = go");
    expect(modelsOf(bmcStep({ document: withInput, formulas: ["G !go"] }).text)).toEqual(["go x'"]);
    expect(text.length).toBeLessThan(70);
  });

  test("names the gates of an adder that it would otherwise repeat, and still adds", () => {
    const program =
      "MODULE main VAR a : 0..255; b : 0..255; INIT a = 77 & b = 100 TRANS next(a) = (a + b) mod 256 & next(b) = b";
    const [yes, no] = [177, 178].map(
      (sum) => bmcStep({ document: smvDocument(program), formulas: [`AG a != ${sum}`] }).text,
    );
    expect(yes).toContain("g1 ↔");
    expect([yes, no].map((first) => answerQuestion({ input: satInput({ first }) }).model !== undefined)).toEqual([
      true,
      false,
    ]);
  });
});
