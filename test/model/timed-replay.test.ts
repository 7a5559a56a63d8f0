// The replay is the last guard against a wrong answer, so it must refuse every kind of false run.
import { expect, test } from "vitest";
import { Rational } from "../../src/logic/rational.ts";
import { confirm } from "../../src/model/timed/replay.ts";
import { compiledOf } from "../support/timed.js";

const wait = (text) => ({ delay: Rational.parse(text) });
/** Each argument is a process and one of its edges. */
const take = (...moves) => ({ actions: [moves.map(([process, edge]) => ({ process, edge }))] });

function judge(model, query, steps, ending = "open", from) {
  const { network, queries } = compiledOf(model, [query]);
  try {
    confirm(network, queries[0].query.goal, { steps, ending, from });
    return "confirmed";
  } catch (error) {
    return /replay: (.*)\. This/.exec(error.message)[1];
  }
}

const lamp = {
  declarations: "clock x, y;",
  templates: { P: { locations: { On: "x < 3" }, edges: ["Off -> On; update x = 0", "On -> Off; guard x > 1"] } },
};
const [on, off] = [take([0, 0]), take([0, 1])];

test.each([
  ["1.5", "confirmed"],
  ["1", "step 3 is not possible"],
  ["3", "step 2 is not possible"],
  ["0", "step 2 is not possible"],
])("strict bounds are strict: a delay of %s", (delay, outcome) => {
  expect(judge(lamp, "E<> P.Off", [on, wait(delay), off])).toBe(outcome);
});

test("a run must end in the target", () => {
  expect(judge(lamp, "E<> P.On && x > 2", [on, wait("2")])).toBe("it does not end in the target");
});

test("a condition is watched within a delay, and not just at its ends", () => {
  const cycle = [on, wait("2"), off];
  expect(judge(lamp, "E[] x != 1", [...cycle, ...cycle], { loop: 3 })).toBe("it leaves the condition");
  expect(judge(lamp, "E[] x <= 2", [...cycle, ...cycle], { loop: 3 })).toBe("confirmed");
  expect(judge(lamp, "E[] x <= 2", [], "waits")).toBe("it leaves the condition");
  expect(judge(lamp, "G x != 1", [...cycle, ...cycle], { loop: 3 })).toBe("confirmed");
  expect(judge(lamp, "G x <= 2", [...cycle, ...cycle], { loop: 3 })).toBe("it does not satisfy the formula");
});

test("an ending must be true", () => {
  expect(judge(lamp, "E[] true", [on], "waits")).toMatch(/not true that it ends/);
  expect(judge(lamp, "E[] true", [on], "deadlock")).toMatch(/not true that it ends/);
  expect(judge(lamp, "E[] true", [on])).toBe("it does not say how it goes on");
  expect(judge(lamp, "E[] y < 9", [on, wait("2"), off, on], { loop: 1 })).toBe("its loop does not close");
});

test("a Zeno loop is a maximal run, but no run of an LTL formula", () => {
  const model = { declarations: "clock x;", templates: { P: { locations: { A: "x < 1" }, edges: ["A -> A"] } } };
  const steps = [wait("1/2"), take([0, 0]), wait("1/4")];
  expect(judge(model, "E[] P.A", steps, { loop: 1 })).toBe("confirmed");
  expect(judge(model, "F !P.A", steps, { loop: 1 })).toBe("time does not diverge");
});

test("whoever can receive a broadcast must, and a committed process goes first", () => {
  const model = {
    declarations: "clock x; broadcast chan b;",
    templates: {
      S: { locations: { B: "committed" }, edges: ["A -> B; sync b!", "B -> A"] },
      R: ["A -> B; guard x >= 1; sync b?", "B -> A"],
    },
  };
  const both = take([0, 0], [1, 0]);
  expect(judge(model, "E<> true", [take([0, 0])])).toBe("confirmed");
  expect(judge(model, "E<> true", [wait("1"), take([0, 0])])).toBe("step 2 is not possible");
  expect(judge(model, "E<> true", [wait("1"), both, take([0, 1]), take([1, 1])])).toBe("confirmed");
  expect(judge(model, "E<> true", [wait("1"), both, take([1, 1])])).toBe("step 3 is not possible");
  expect(judge(model, "E<> true", [wait("1"), both, wait("1")])).toBe("step 3 is not possible");
});
