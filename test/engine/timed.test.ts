import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../src/engine/index.ts";
import { exportModel } from "../../src/engine/export.ts";
import { exportTimed } from "../../src/engine/timed/export.ts";
import { TimedSession } from "../../src/engine/timed/session.ts";
import { writeTimed } from "../../src/formats/timed/write.ts";
import { writeUppaal } from "../../src/formats/uppaal/write.ts";
import { documentOf } from "../support/timed.js";

const lamp = {
  declarations: "clock x; bool used;",
  templates: {
    P: { locations: { On: "x <= 2.5" }, edges: ["Off -> On; update x = 0, used = true", "On -> Off; guard x > 1"] },
  },
};
const checked = (model, formulas, options) => check(writeTimed(documentOf(model)), { formulas, ...options });
const verdicts = (...args) => checked(...args).results.map(({ verdict }) => verdict);

test("a result has the logic timed, and a trace with exact times", () => {
  expect(checked(lamp, ["A[] P.On imply x < 2.5"])).toEqual({
    results: [
      {
        ...{ formula: "A[] P.On imply x < 2.5", logic: "timed", instance: "", verdict: "fails", engine: "zones" },
        trace: {
          states: [
            { P: "Off", used: "false", x: "0" },
            { P: "On", used: "true", x: "0" },
            { P: "On", used: "true", x: "2.5" },
          ],
          inputs: [{ action: "P: Off → On" }, { delay: "2.5" }, {}],
          loop: null,
          times: ["0", "0", "2.5"],
        },
      },
    ],
    diagnostics: [],
  });
});

test("each engine says only what it can know", () => {
  const queries = ["E<> P.On", "E<> P.On && x > 3", "P.On --> P.Off", "A<> P.On", "G (P.On -> F P.Off)", "GF P.On"];
  expect(verdicts(lamp, queries, { bound: 6 })).toEqual(["holds", "fails", "holds", "fails", "holds", "fails"]);
  expect(verdicts(lamp, queries, { engine: "zones" })).toEqual([
    "holds",
    "fails",
    "holds",
    "fails",
    "holds",
    "unknown",
  ]);
  expect(verdicts(lamp, queries, { engine: "bmc", bound: 6 })).toEqual([
    "holds",
    "unknown",
    "unknown",
    "fails",
    "unknown",
    "fails",
  ]);
  expect(verdicts(lamp, ["E<> P.On"], { engine: "ic3" })).toEqual(["unknown"]);
  expect(verdicts(lamp, ["E<> P.On"], { timeout: 1e-9 })).toEqual(["unknown"]);
});

test.each(["public/examples/oven.kripke.json", "smv", "aag"])("zones cannot check %s", (kind) => {
  const texts = { smv: "MODULE main VAR a : boolean; INVARSPEC a", aag: "aag 1 1 0 1 0\n2\n2\n" };
  const { results } = check(texts[kind] ?? readFileSync(kind), { engine: "zones" });
  expect([...new Set(results.map(({ verdict }) => verdict))]).toEqual(["unknown"]);
});

test("a Zeno counterexample is called one, and refutes no LTL formula", () => {
  const model = {
    declarations: "clock x;",
    templates: { P: { locations: { A: "x <= 1" }, edges: ["A -> A", "A -> B"] } },
  };
  const { results, diagnostics } = checked(model, ["A<> P.B", "F P.B"], { bound: 5 });
  expect(results.map(({ verdict, trace }) => [verdict, trace?.ending])).toEqual([
    ["fails", "zeno-loop"],
    ["unknown", undefined],
  ]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["zeno-run"]);
});

test("a value out of range is an error, with its place and the way to it", () => {
  const xml = writeUppaal(
    documentOf({ declarations: "int[0,2] n;", templates: { P: ["A -> A; update n++"] }, queries: ["A[] n < 5"] }),
  );
  const { results, diagnostics } = check(xml);
  const [{ code, message, line, column, trace }] = diagnostics;
  expect([results, code, message]).toEqual([[], "run-time-error", "This sets n to 3, outside its range of 0 to 2."]);
  expect(xml.split("\n")[line - 1].slice(column - 1)).toMatch(/^n\+\+/);
  expect(trace.states.map(({ n }) => n)).toEqual(["0", "1", "2"]);
});

test("no run waits where a guard goes wrong, and the clocks hide no fault of a query", () => {
  const model = (guard) => ({ declarations: "clock x; int n;", templates: { P: [`A -> B; guard ${guard}`] } });
  const codes = (...args) => checked(...args).diagnostics.map(({ code }) => code);
  expect(codes(model("1 / n > 0"), ["E[] P.A"])).toEqual(["run-time-error"]);
  expect(verdicts(model("1 / n > 0"), ["E[] P.A"], { engine: "bmc", bound: 3 })).toEqual(["unknown"]);
  for (const query of ["E<> x < 1 || 1 / n > 0", "G (x < 1 || 1 / n > 0)", "(x < 1 || 1 / n > 0) -> false U false"])
    expect(codes(model("true"), [query]), query).toEqual(["run-time-error"]);
  expect(verdicts(model("true"), ["E<> n == 0 || x < 1 / n"])).toEqual(["holds"]);
});

test("a broadcast that can be received in 2³⁰ ways is left to BMC", () => {
  const model = {
    declarations: "broadcast chan c;",
    templates: { S: ["A -> B; sync c!"], "R(const int[1,30] i)": ["A -> B; sync c?", "A -> C; sync c?"] },
  };
  const tooMany = expect.stringContaining("more than 100,000 actions");
  expect(checked(model, ["E<> R(1).B && R(30).C", "A[] not deadlock"]).results).toMatchObject([
    { verdict: "holds", engine: "bmc" },
    { verdict: "unknown", reason: tooMany },
  ]);
  expect(new TimedSession(documentOf(model)).simulate({ steps: [] }).diagnostics).toMatchObject([{ message: tooMany }]);
});

test("loops within loops meet a limit, which loops in a row do not share", () => {
  const model = (body) => ({ declarations: `int n; void f() { ${body} }`, templates: { P: ["A -> B; update f()"] } });
  const square = "for (i : int[1,800]) for (j : int[1,800]) n = i;";
  expect(verdicts(model(square + square), ["E<> n == 800"], { engine: "zones" })).toEqual(["holds"]);
  const cube = model(`for (k : int[1,9000]) ${square}`);
  expect(checked(cube, ["E<> P.B"], { engine: "zones" }).diagnostics[0].message).toMatch(/beyond 1000000 rounds/);
  expect(checked(cube, ["E<> P.B"], { engine: "bmc" }).results[0].reason).toMatch(/cannot unroll/);
});

test("the automatic engine does not search on and on for a run of an LTL formula", () => {
  // Twelve pigeons never all sit in eleven holes. Zones cannot read the past, and BMC finds it hard.
  const model = {
    declarations: "bool taken[11];",
    templates: { "P(const int[1,12] i)": ["A -> B; select h : int[0,10]; guard !taken[h]; update taken[h] = true"] },
  };
  const [{ verdict, reason }] = checked(model, ["G !O forall (i : int[1,12]) P(i).B"], { symmetry: false }).results;
  expect([verdict, reason]).toEqual(["unknown", expect.stringContaining("limit of effort")]);
});

test("a network that cannot start is an error, and headings are no queries", () => {
  const stuck = { declarations: "clock x;", templates: { P: { locations: { A: "x < 0" } } } };
  expect(checked(stuck, ["A[] false"]).diagnostics.map(({ code }) => code)).toEqual(["no-initial-state"]);
  const { results } = checked({ ...lamp, queries: [{ formula: "", comment: "Safety" }, "E<> used\n\t\t\t"] });
  expect(results.map(({ formula }) => formula)).toEqual(["E<> used"]);
  expect(checked(lamp, [" "]).diagnostics.map(({ severity }) => severity)).toEqual(["error"]);
});

test("the simulator offers each action with its delays, and says what keeps time from passing", () => {
  const session = new TimedSession(documentOf(lamp));
  const steps = [{ actions: [session.simulate({ steps: [] }).choices[0].action] }, { delay: "1/3" }];
  const { choices, limit, run } = session.simulate({ steps });
  expect(run.states.at(-1)).toEqual({ time: "1/3", locations: [1], variables: ["true"], clocks: ["1/3"] });
  expect(choices).toMatchObject([
    { window: { from: "2/3", includesFrom: false, to: "13/6", includesTo: true }, delay: "1" },
  ]);
  expect(limit).toBe("The invariant of P.On lets at most 13/6 pass.");
  expect(session.simulate({ steps: [...steps, { delay: "3" }] })).toMatchObject({
    refused: `A delay of 3 is not possible. ${limit}`,
    run: { steps },
  });
});

test("a timed model is exported as SMT-LIB or XML, and never as a circuit", () => {
  const source = writeTimed(documentOf({ ...lamp, queries: ["E<> used", "A[] !used"] }));
  const written = (options) => new TextDecoder().decode(exportTimed(source, options).bytes);
  expect(written({ format: "smt2", property: 2, bound: 1 })).toContain("(check-sat)");
  expect(check(written({ format: "uppaal" }))).toEqual(check(source));
  for (const { bytes, diagnostics } of [
    exportTimed(source, { format: "smt2" }),
    exportModel(source, { format: "aag" }),
  ])
    expect([bytes, diagnostics.map(({ code }) => code)]).toEqual([undefined, ["usage"]]);
});
