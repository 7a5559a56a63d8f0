import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { freshName, readWorkbook } from "../../src/formats/bdd-lab/functions.ts";
import { parseBoolean } from "../../src/logic/propositional/parse.ts";
import { readLabState } from "../../src/formats/bdd-lab/state.ts";
import { printFormula } from "../../src/logic/print.ts";
import { seeded } from "../support/random.ts";

const { bddLab } = JSON.parse(readFileSync("test/formats/samples/version-1.bdd-lab.kripke.json", "utf8"));

const codesOf = (functions) =>
  readWorkbook({ functions: functions.map(([name, formula]) => ({ name, formula })), order: [] }).functions.map(
    ({ diagnostics }) => diagnostics[0]?.code,
  );

test("the frozen sample is read whole", () => {
  expect(readLabState(bddLab)).toEqual(bddLab);
  const { functions, order } = readWorkbook(readLabState(bddLab));
  expect(functions.map(({ variables }) => variables.join(""))).toEqual(["abc", "b", "abc"]);
  expect(order).toEqual(["c", "b", "a"]);
});

test("unknown fields are kept, and one bad field costs no other", () => {
  const functions = [{ name: "f", formula: "a", colour: "red" }];
  expect(readLabState({ lesson: 7, order: "a", functions, later: [1] })).toEqual({
    lesson: "reduce",
    order: [],
    functions,
    later: [1],
  });
});

test.each([
  ["a loop", { id: 2, level: 0, low: 2, high: 1 }],
  ["an edge to nothing", { id: 2, level: 0, low: 9, high: 1 }],
  ["a level with no variable", { id: 2, level: 1, low: 0, high: 1 }],
  ["a terminal's id", { id: 1, level: 0, low: 0, high: 0 }],
])("a diagram with %s is not used", (_, node) => {
  const diagram = { variables: ["a"], nodes: [node], roots: [{ id: node.id }] };
  expect(readLabState({ functions: [{ name: "f", diagram }] }).functions).toEqual([{ name: "f" }]);
});

test("any JSON gives a state that can be read", () => {
  const values = fc.oneof(
    fc.jsonValue(),
    fc.record({
      functions: fc.array(fc.record({ name: fc.jsonValue(), formula: fc.jsonValue(), diagram: fc.jsonValue() })),
    }),
  );
  fc.assert(
    fc.property(values, (value) => Array.isArray(readWorkbook(readLabState(value)).order)),
    seeded(200),
  );
});

test.each([
  ["a·b + c", "(a ∧ b) ∨ c"],
  ["a*b + !c", "(a ∧ b) ∨ ¬c"],
  ["a and not b OR c", "(a ∧ ¬b) ∨ c"],
  [String.raw`$\neg x_1 \land x_2$`, "¬x_1 ∧ x_2"],
  ["+(a)(-b)", "a ∨ ¬b"],
  ["A·F + X·Y", "(A ∧ F) ∨ (X ∧ Y)"],
  ["AX -> Go", "AX → Go"],
])("%s is read as %s", (text, read) => expect(printFormula(parseBoolean(text).formula)).toBe(read));

test("what is no Boolean function is refused, with the reason", () => {
  expect(
    codesOf([
      ["f", "[] a"],
      ["g", "x = 2"],
      ["h", "k"],
      ["k", "f"],
      ["k", "a"],
      ["", "a"],
      ["m", "m"],
      ["n", " "],
    ]),
  ).toEqual([
    "not-boolean",
    "not-boolean",
    "later-function",
    "unusable-function",
    "name-taken",
    "no-name",
    "later-function",
    undefined,
  ]);
});

test("a new function is not named as a variable is", () => {
  expect(freshName({ functions: [{ name: "f", formula: "g & a" }], order: [] })).toBe("h");
});
