import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/engine/index.ts";
import { example, file } from "../support/documents.ts";

const first = (source, formula, options) => check(source, { formulas: [formula], ...options }).results[0];
const codes = (source, ...formulas) => check(source, { formulas }).diagnostics.map(({ code }) => code);
const path = ({ trace }) => [trace.states.map(({ state }) => state).join(" "), trace.loop];

describe("known answers of the course", () => {
  test("the assignment's model (a)", () => {
    const edges = [
      [0, 1],
      [0, 2],
      [1, 1],
      [1, 2],
      [2, 0],
      [2, 1],
      [2, 2],
      [3, 0],
      [3, 1],
      [3, 3],
    ].map((edge) => `(${edge})`);
    const { results } = check(`4\n[${edges}]\n[("x1","x2"),("x1"),(),("x2")]\nAG +(x1)(-x2)\n("x1")`);
    expect(results).toMatchObject([{ verdict: "holds", states: ["0", "1", "2"] }]);
  });

  test("the assignment's model (b)", () => {
    const { results } = check('3\n[(0,2),(1,0),(1,1),(2,0),(2,1)]\n[("x1"),("x2"),()]\nEU(x2)(x1)\n("x2")');
    expect(results).toMatchObject([{ verdict: "holds", states: ["0", "1"] }]);
  });

  test("states with equal labels stay distinct, and all are of interest", () => {
    const { results, diagnostics } = check('3\n[(0,1),(1,2),(2,2)]\n[("x1"),("x1"),("x2")]\nEX x2\n("x1")');
    expect(results).toMatchObject([{ verdict: "fails", states: ["1", "2"], failing: ["0"] }]);
    expect(diagnostics).toMatchObject([{ code: "ambiguous-state", line: 5 }]);
  });

  test("the oven's counterexample goes through both operators", () => {
    expect(path(first(example("oven"), "AG (start -> AF heat)"))).toEqual(["s1 s2 s5", 1]);
    expect(first(example("oven"), "AF heat").states).toEqual(["s4", "s6", "s7"]);
  });
});

test("each example gives the verdicts that its sentence promises, with no stray warning", () => {
  const verdicts = {
    counter: "holds fails holds holds",
    "dead-end": "fails holds fails",
    "linear-time": "holds fails fails holds",
    "mutex-queue": "holds holds holds fails",
    "mutex-starving": "fails holds holds fails",
    "oven-fair": "holds holds holds holds",
    oven: "fails fails holds holds",
    starter: "fails holds holds holds",
    "traffic-light": "holds holds fails holds",
  };
  expect(
    readdirSync("public/examples")
      .filter((name) => name.includes(".") && !name.startsWith("timed-"))
      .sort(),
  ).toEqual(
    Object.keys(verdicts)
      .map((name) => `${name}.kripke.json`)
      .sort(),
  );
  for (const [name, expected] of Object.entries(verdicts)) {
    const { results, diagnostics } = check(example(name));
    expect([name, results.map(({ verdict }) => verdict).join(" ")]).toEqual([name, expected]);
    expect(diagnostics.map(({ code }) => code)).toEqual(name === "dead-end" ? ["deadlock"] : []);
  }
});

describe("meaning", () => {
  const states = { "*a": "p", b: "q" };

  test("a dead end steps to itself, or ends the path", () => {
    expect(first(file(states, "a a, a b"), "EF EG q").verdict).toBe("holds");
    const stopping = file(states, "a a, a b", { deadEnds: "stop" });
    expect(first(stopping, "EF q").verdict).toBe("fails");
    expect(check(stopping).diagnostics).toMatchObject([
      { code: "deadlock", message: expect.stringContaining("(a → b)"), line: 7 },
    ]);
    expect(codes(file(states, "a a"))).toEqual(["unreachable-deadlock"]);
  });

  test("with no fair initial state everything holds, vacuously", () => {
    expect(first(file({ a: "p", b: "" }, "a b, b a"), "p")).toMatchObject({
      verdict: "holds",
      reason: "No state is initial.",
      states: ["a"],
    });
    expect(codes(file(states, "a a, b b", { fairness: ["q"] }), "false")).toEqual(["no-fair-path"]);
    expect(codes(file({ "*a": "p", "*b": "" }, "a a, b b", { fairness: ["p"] }), "p")).toEqual([
      "unfair-initial-state",
    ]);
    expect(first(file({}, ""), "EX true")).toMatchObject({ verdict: "holds", states: [] });
  });

  test("weak and strong fairness are checked, and so are LTL and CTL*", () => {
    const model = (fairness) => file(states, "a a, a b, b b", { fairness });
    expect(first(model([]), "AF q").verdict).toBe("fails");
    expect(first(model(["FG p -> GF q"]), "AF q").verdict).toBe("holds");
    expect(first(model(["GF p -> GF q"]), "AF q").verdict).toBe("holds");
    expect(first(model([]), "F q")).toMatchObject({ verdict: "fails", logic: "ltl" });
    expect(first(model([]), "E F G q")).toMatchObject({ verdict: "holds", logic: "ctl*" });
  });

  test("a request that comes and goes is served under strong fairness, but not under weak", () => {
    const model = (fairness) => file({ "*a": "p", b: "", c: "q" }, "a b, b a, a c, c c", { fairness });
    expect(first(model(["FG p -> GF q"]), "AF q").verdict).toBe("fails");
    expect(first(model(["GF p -> GF q"]), "AF q").verdict).toBe("holds");
  });

  const valued = file(
    { "*a": "x=2 y=2 light=red on=true red", b: "x=10 y=3 light=green on=false p", c: "x=-1 y=0 light=red on=true" },
    "a b, b c, c a",
  );
  test.each([
    ["x > 1", "a b"],
    ["2 >= x", "a c"],
    ["x = 02", "a"],
    ["x = -1", "c"],
    ["x > y", "b"],
    ["x = y", "a"],
    ["light = red", "a c"],
    ["red != light", "b"],
    ['"x=2"', "a"],
    ["on", "a c"],
    ["on = FALSE", "b"],
    ["on = red", "a b"],
    ["p = TRUE", "b"],
    ["p != red", "a b"],
  ])("%s holds in %s", (formula, expected) => {
    const { results, diagnostics } = check(valued, { formulas: [formula] });
    expect([results[0].states.join(" "), diagnostics]).toEqual([expected, []]);
  });

  test.each([
    ["EF rde", "unknown-atom", ["EF red"]],
    ["EF (green)", "unknown-atom", ["EF (light = green)"]],
    ["light = gren", "unknown-atom", ["light = green"]],
    ["ligth = red", "unknown-atom", ["light = red"]],
    ["b", "unknown-atom", undefined],
    ["light > 1", "not-a-number", undefined],
  ])("%s is false with the warning %s", (formula, code, suggestions) => {
    const { results, diagnostics } = check(valued, { formulas: [formula] });
    expect([results[0].states, diagnostics[0].code, diagnostics[0].suggestions]).toEqual([[], code, suggestions]);
  });

  test.each([
    ["x=1 1", "x=0", "x = 1", "a", []],
    ["on=true", "on=false", "on != ture", "a b", ["unknown-atom"]],
    ["s=01", "s=001", "s = 01", "a", []],
    ["a=b b=a", "a=c b=c", "a = b", "a", []],
    ["x=1e3", "x=11", "x > 10", "b", ["not-a-number"]],
    ["x>1", "", "x>1", "", ["unknown-atom"]],
    ["x=9007199254740993", "x=9007199254740992", "x > 9007199254740992", "a", []],
  ])("with the labels “%s” and “%s”, %s holds in “%s”", (a, b, formula, expected, warnings) => {
    const source = file({ "*a": a, b }, "a b, b a");
    expect([first(source, formula).states.join(" "), codes(source, formula)]).toEqual([expected, warnings]);
  });

  test("a comparison warns of states that have no value", () => {
    expect(codes(file({ "*a": "x=1", b: "" }, "a b, b a"), "x != 1")).toEqual(["partial-variable"]);
  });

  test("a drawing with a label for each of its many states is numbered in binary", () => {
    const size = 3000;
    const ring = [...Array(size).keys()];
    const source = file(
      Object.fromEntries(ring.map((i) => [`${i ? "" : "*"}s${i}`, `at${i}`])),
      ring.map((i) => `s${i} s${(i + 1) % size}`).join(),
    );
    const { results, diagnostics, reachable } = check(source, { formulas: ["EX at7"], reachable: true });
    expect([results[0].states, diagnostics[0].code, reachable]).toEqual([["s6"], "binary-encoding", "3000"]);
  });
});

test("an error in a formula has its place in the file, and there are no results", () => {
  const source = file({ "*a": "p" }, "a a", { formulas: ['"p" & )'] });
  const { results, diagnostics } = check(source);
  const [{ line, column }] = diagnostics;
  expect([results, source.split("\n")[line - 1].slice(column - 1)]).toEqual([[], '& )"']);
});

test("the deepest and the longest formulas are checked", () => {
  expect(first(example("oven"), `${"EX ".repeat(125)}heat`).trace.states).toHaveLength(126);
  expect(first(example("oven"), Array(20_000).fill("heat").join(" | ")).states).toEqual(["s4", "s7"]);
});

test("a time limit or another engine gives unknown", () => {
  expect(first(example("oven"), "AF heat", { timeout: 1e-9 })).toMatchObject({
    verdict: "unknown",
    reason: expect.stringContaining("time limit"),
  });
  expect(first(example("oven"), "AG EF heat", { engine: "bmc" }).verdict).toBe("unknown");
});
