import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { searchBounded } from "../../../src/check/timed/bmc/search.ts";
import { boundAsSmtLib } from "../../../src/check/timed/bmc/smt-lib.ts";
import { symmetriesOf } from "../../../src/check/timed/bmc/symmetry.ts";
import { openDocument } from "../../../src/formats/open.ts";
import { confirm } from "../../../src/model/timed/replay.ts";
import { ALL_WAIT, EXCLUSION, FAIRNESS, fischerModel, outcomeOf, problemOf } from "../../support/fischer.js";
import { dice, seeds } from "../../support/random-timed.js";
import { testWithZ3, z3Answers } from "../../support/z3.js";

const ALL_ON = { mergeDelays: true, parallel: true, symmetry: true, loops: "exact" };

/** A shortest run, replayed; or undefined. */
function runOf(model, formula, options = {}) {
  const { network, goal } = problemOf(model, formula);
  const outcome = outcomeOf(searchBounded(network, goal, { ...ALL_ON, bound: 10, ...options }));
  expect(outcome.reason).toBeUndefined();
  if (outcome.run) confirm(network, goal, outcome.run);
  return outcome.run;
}

const stepsOf = (...args) => runOf(...args)?.steps.length;
const delaysOf = (run) => run.steps.flatMap(({ delay }) => (delay ? String(delay) : []));

function groupsOf(model, formula) {
  const { network, goal } = problemOf(model, formula);
  return symmetriesOf(network, goal).groups.map((group) =>
    group.map((process) => network.processes[process].name).join(" "),
  );
}

describe.each([{ withFlag: false }, { withFlag: true }])("Fischer's protocol, %o,", (options) => {
  test.each([2, 3, 7, 19])("has all %i waiting in N + 1 steps, and not in fewer", (n) => {
    expect(stepsOf(fischerModel(n, options), ALL_WAIT, { bound: n })).toBeUndefined();
    expect(stepsOf(fischerModel(n, options), ALL_WAIT, { bound: 99 })).toBe(n + 1);
  });

  test.each([2, 3, 4, 8])("of %i is unfair in N + 5 steps, and not in fewer", (n) => {
    expect(stepsOf(fischerModel(n, options), FAIRNESS, { bound: n + 4 })).toBeUndefined();
    expect(stepsOf(fischerModel(n, options), FAIRNESS, { bound: 99 })).toBe(n + 5);
  });

  test("needs as many steps without symmetry, and 2N without parallel steps", () => {
    expect(stepsOf(fischerModel(4, options), ALL_WAIT, { symmetry: false })).toBe(5);
    expect(stepsOf(fischerModel(4, options), FAIRNESS, { symmetry: false })).toBe(9);
    expect(stepsOf(fischerModel(4, options), ALL_WAIT, { parallel: false })).toBe(8);
  });

  test("is unfair in 8 steps however many there are, if clocks may stay idle", () => {
    expect([3, 4, 12].map((n) => stepsOf(fischerModel(n, options), FAIRNESS, { loops: "idle" }))).toEqual([8, 8, 8]);
  });
});

test.each([2, 3, 6])("the gallery's Fischer has the same counts for %i processes", (n) => {
  const text = readFileSync("public/examples/timed-fischer.kripke.json", "utf8");
  const { document } = openDocument(text.replace(/N = \d+/, `N = ${n}`)).timed;
  expect(stepsOf(document, "E<> forall (i : pid_t) P(i).C", { bound: 99 })).toBe(n + 1);
  expect(stepsOf(document, FAIRNESS, { bound: 99 })).toBe(n + 5);
});

describe("symmetry", () => {
  test("is among the processes that the goal and the initial values do not single out", () => {
    expect(groupsOf(fischerModel(4), ALL_WAIT)).toEqual(["P(1) P(2) P(3) P(4)"]);
    expect(groupsOf(fischerModel(4), EXCLUSION)).toEqual(["P(1) P(2) P(3) P(4)"]);
    expect(groupsOf(fischerModel(4), "E<> (sum (i : id_t) P(i).CS) > 1")).toEqual(["P(1) P(2) P(3) P(4)"]);
    expect(groupsOf(fischerModel(4), "E<> forall (i : id_t) P(i).C && P(i).x > 1")).toEqual(["P(1) P(2) P(3) P(4)"]);
    expect(groupsOf(fischerModel(4), "E<> P(2).CS")).toEqual(["P(1) P(3) P(4)"]);
    expect(groupsOf(fischerModel(4), "E<> id == 3")).toEqual(["P(1) P(2) P(4)"]);
    expect(groupsOf(fischerModel(4), "E<> P(1).B && P(2).C && P(3).B && P(4).C")).toEqual(["P(1) P(3)", "P(2) P(4)"]);
    expect(groupsOf(fischerModel(4, { withFlag: true }), ALL_WAIT)).toEqual(["P(1) P(2) P(3)"]);
  });

  const family = (declarations, edges, others = {}) => ({
    declarations: `typedef int[1,3] id_t; ${declarations}`,
    templates: { "P(const id_t pid)": { declarations: "clock x; int[0,3] own;", edges }, ...others },
  });
  const SOME_DONE = "E<> exists (i : id_t) P(i).Z";

  test.each([
    [
      "elements of an array",
      family("bool up[id_t];", ["A -> Z; guard !exists (i : id_t) up[i]; update up[pid] = true"]),
    ],
    [
      "channels of an array",
      family("chan go[id_t];", ["A -> Z; sync go[pid]?"], { G: ["S -> S; select e : id_t; sync go[e]!"] }),
    ],
    [
      "ids that only a controller names",
      family("chan ask[id_t], go[id_t]; int id;", ["A -> B; sync ask[pid]!", "B -> Z; sync go[pid]?"], {
        G: [
          "S -> T; select e : id_t; sync ask[e]?; update id = e",
          "T -> S; select e : id_t; guard id == e; sync go[e]!",
        ],
      }),
    ],
    [
      "ids that a function passes",
      family("int id; void take(int who) { id = who; }", ["A -> Z; update take(pid), own = id"]),
    ],
  ])("exchanges %s", (_, model) => expect(groupsOf(model, SOME_DONE)).toEqual(["P(1) P(2) P(3)"]));

  test.each([
    ["ordered", family("int id;", ["A -> Z; guard id < pid; update id = pid"])],
    ["added", family("int n;", ["A -> Z; update n += pid"])],
    ["a bound of a clock", family("", ["A -> Z; guard x > pid"])],
    ["a bound by way of a variable", family("int id;", ["A -> B; update id = pid", "B -> Z; guard x > id"])],
    [
      "an index",
      family("int id = 0; const int wait[4] = {0, 1, 2, 3};", [
        "A -> B; update id = pid",
        "B -> Z; guard wait[id] == 3",
      ]),
    ],
    ["a row of different initial values", family("int a[id_t] = {5, 6, 7};", ["A -> Z; guard a[pid] == 7"])],
    [
      "written by the receivers of a broadcast, in their order",
      family("broadcast chan b; int id;", ["A -> Z; sync b?; update id = pid"], { G: ["S -> T; sync b!"] }),
    ],
  ])("is not found where ids are %s", (_, model) => {
    expect(groupsOf(model, SOME_DONE)).toEqual([]);
  });

  test("leaves out a process whose id another template names, or a range excludes", () => {
    const edges = ["A -> Z; update id = pid"];
    expect(groupsOf(family("int id;", edges, { G: ["S -> T; guard id == 2"] }), SOME_DONE)).toEqual(["P(1) P(3)"]);
    expect(groupsOf(family("int[0,2] id;", edges), SOME_DONE)).toEqual(["P(1) P(2)"]);
  });

  test("keeps the least bound of random protocols with ids", () => {
    let symmetric = 0;
    for (const seed of seeds(Number(process.env.CASES ?? 60))) {
      const { below, chance, pick } = dice(seed);
      const seldom = (...odd) => (chance(0.15) ? odd : []);
      const guard = () =>
        pick([
          "",
          "",
          "id == 0",
          "id == pid",
          "id != pid",
          "own != id",
          "x > 1",
          "x < 1",
          "!exists (i : id_t) up[i]",
          ...seldom("id == 1", "id < pid", "up[2]"),
        ]);
      const update = () =>
        pick([
          "x = 0",
          "id = pid",
          "id = pid, x = 0",
          "id = 0",
          "own = id",
          "id = own",
          "up[pid] = !up[pid]",
          ...seldom("id = 3", "own = 2"),
        ]);
      const sync = () => pick(["", "", "", "", "", "c!", "c?", "b!", "b?"]);
      const ends = ["A -> B", "B -> Z", "Z -> A", pick(["B -> A", "B -> B", "A -> Z"])];
      const model = family(
        `int[0,3] id = ${chance(0.8) ? 0 : 1 + below(3)}; bool up[id_t]; chan c; broadcast chan b;`,
        ends.map((way) => `${way}; guard ${guard()}; sync ${sync()}; update ${update()}`),
      );
      const formula = pick([
        "E<> forall (i : id_t) P(i).Z",
        "E<> P(3).Z && id != 3",
        "E<> exists (i : id_t) P(i).Z && id == i",
        "P(2).B --> P(2).A",
        "FG !P(3).Z",
      ]);
      const options = { bound: 6, parallel: chance(0.7), loops: "idle" };
      if (groupsOf(model, formula).length === 0) continue;
      expect(stepsOf(model, formula, options), `seed ${seed}`).toBe(
        stepsOf(model, formula, { ...options, symmetry: false }),
      );
      symmetric++;
    }
    expect(symmetric).toBeGreaterThan(30);
  });
});

describe("a parallel step", () => {
  const pair = (declarations, p, q, locations = {}) => ({
    declarations,
    templates: { P: { edges: [`A -> B; ${p}`], locations }, Q: [`A -> B; ${q}`] },
  });

  test.each([
    ["has actions that only read the same", pair("int n;", "guard n == 0", "guard n == 0"), 1],
    ["has no write with a read", pair("int n;", "update n = 1", "guard n < 2"), 2],
    ["has no two writes", pair("int n;", "update n = 1", "update n = 1"), 2],
    ["has no reset with a read of the clock", pair("clock x;", "update x = 0", "guard x < 2"), 2],
    ["has no write to what a mover's invariant reads", pair("int n;", "guard true", "update n = 1", { B: "n < 2" }), 2],
    ["enters a committed location alone", pair("", "guard true", "guard true", { B: "committed" }), 2],
  ])("%s", (_, model, steps) => expect(stepsOf(model, "E<> P.B && Q.B")).toBe(steps));

  test("cannot hide a state from a formula", () => {
    const model = pair("", "guard true", "guard true");
    expect(runOf(model, "!(F (P.B && Q.B) && G !(P.B && Q.A) && G !(P.A && Q.B))")).toBeUndefined();
  });
});

describe("time", () => {
  const one = (edges, locations = {}) => ({ declarations: "clock x, y;", templates: { P: { edges, locations } } });

  test("has delays that are whole if they can be, and otherwise halves", () => {
    expect(delaysOf(runOf(one(["A -> B; guard x > 2"]), "E<> P.B"))).toEqual(["3"]);
    expect(delaysOf(runOf(one(["A -> B; guard x > 2 && x < 3"]), "E<> P.B"))).toEqual(["2.5"]);
  });

  test("passes through every instant", () => {
    const model = one(["A -> B; guard x > 5"]);
    expect(runOf(model, "F x == 1")).toBeUndefined();
    expect(runOf(model, "F (x > 1 && x < 2)")).toBeUndefined();
    expect(runOf(model, "A<> x == 1")).toBeUndefined();
    expect(runOf(model, "G !(x == 1)").ending).toBe("waits");
    expect(runOf(model, "x < 1 U x > 1")).toBeDefined();
  });

  test("must diverge for LTL, but not for a run that stays", () => {
    const zeno = one(["A -> A", "A -> B; guard x >= 1"], { A: "x <= 1" });
    expect(runOf(zeno, "F P.B", { loops: "idle" })).toBeUndefined();
    expect(runOf(zeno, "A<> P.B").ending).toEqual({ loop: 0 });
  });

  test("brings every clock back in an exact loop", () => {
    const beat = one(["A -> A; guard x == 1; update x = 0", "A -> B; guard y == 2"], { A: "x <= 1" });
    expect(runOf(beat, "F P.B")).toBeUndefined();
    expect(runOf(beat, "F P.B", { loops: "idle" }).ending).toHaveProperty("loop");
  });

  test("can end in a deadlock part of the way through a delay", () => {
    expect(delaysOf(runOf(one(["A -> A; guard x <= 4"]), "E<> deadlock"))).toEqual(["5"]);
    expect(runOf(one(["A -> A; guard x <= 4"], { A: "x <= 4" }), "E<> deadlock")).toBeUndefined();
  });
});

test("a step with a fault is not taken, nor one from a state in which a guard has one", () => {
  const counter = (...edges) => ({ declarations: "int[0,2] n;", templates: { P: edges } });
  expect(stepsOf(counter("A -> B; update n = 2", "B -> C; update n++"), "E<> P.C")).toBeUndefined();
  expect(stepsOf(counter("A -> B", "B -> C", "B -> A; guard 1 / n > 0"), "E<> P.B")).toBe(1);
  expect(stepsOf(counter("A -> B", "B -> C", "B -> A; guard 1 / n > 0"), "E<> P.C")).toBeUndefined();
});

test("deadlock is refused with a reason where a broadcast has too many ways", () => {
  const templates = { S: ["A -> A; sync b!"], "R(const int[1,12] i)": ["A -> B; guard x > i; sync b?"] };
  const { network, goal } = problemOf({ declarations: "broadcast chan b; clock x;", templates }, "E<> deadlock");
  const reason = expect.stringContaining("a broadcast on b");
  expect(outcomeOf(searchBounded(network, goal, { ...ALL_ON, bound: 3 }))).toMatchObject({ kind: "gave-up", reason });
  expect(boundAsSmtLib(network, goal, ALL_ON, 1)).toEqual({ reason });
});

testWithZ3("an exported formula stays well formed whatever the names are", () => {
  const { network, goal } = problemOf(fischerModel(3), FAIRNESS);
  const name = '@a|b\\ ;\n(exit) "é';
  const odd = {
    ...network,
    clocks: network.clocks.map(() => name),
    processes: network.processes.map((one) => ({ ...one, name })),
  };
  expect(z3Answers([7, 8].map((bound) => boundAsSmtLib(odd, goal, ALL_ON, bound).text))).toEqual([false, true]);
});
