import { expect, test } from "vitest";
import { searchBounded } from "../../../src/check/timed/bmc/search.ts";
import { refuteByZones } from "../../../src/check/timed/ltl-by-zones.ts";
import { searchZones } from "../../../src/check/timed/zones/search.ts";
import { check } from "../../../src/engine/index.ts";
import { example } from "../../support/documents.ts";
import { outcomeOf } from "../../support/fischer.js";
import { seeds } from "../../support/random-timed.js";
import { apply, atom, ltlCase } from "../../support/random-timed-ltl.js";

const CASES = Number(process.env.CASES ?? 100);
const BMC = { mergeDelays: true, parallel: true, symmetry: false, loops: "idle", bound: 6 };
const FUTURE = ["not", "not", "F", "F", "G", "G", "and", "and", "or", "implies", "iff", "xor", "U", "R", "W"];

const often = (i) => apply("G", apply("F", atom(i)));

function unfairCase(seed) {
  const { network, goal } = ltlCase(seed);
  return { network, goal: { ...goal, formula: apply("not", apply("implies", often(0), often(1))) } };
}

test.each([
  ["any formula", ltlCase],
  ["formulas of the future", (seed) => ltlCase(seed, FUTURE)],
  ["GF p -> GF q", unfairCase],
])("where zones say that there is no run, BMC finds none, and they say so often: %s", (_, caseOf) => {
  let [proved, withoutRun] = [0, 0];
  for (const seed of seeds(CASES)) {
    const { network, goal } = caseOf(seed);
    const zones = outcomeOf(refuteByZones(network, goal, (goal) => searchZones(network, goal))).kind;
    const bmc = outcomeOf(searchBounded(network, goal, BMC)).kind;
    expect(zones, `seed ${seed}`).not.toBe("found");
    if (zones === "none") expect(bmc, `seed ${seed}`).toBe("none");
    proved += Number(zones === "none");
    withoutRun += Number(bmc === "none");
  }
  expect(proved).toBeGreaterThan(withoutRun / 5);
  expect(withoutRun).toBeLessThan(CASES * 0.9);
});

test.each([
  ["G !(P(1).CS && P(2).CS)", "holds"],
  ["G (P(1).B -> F P(1).C)", "holds"],
  ["GF P(1).B -> GF P(1).C", "holds"],
  ["forall (i : pid_t) (GF P(i).B -> GF P(i).C)", "holds"],
  ["F G G P(1).B -> false", "holds"],
  ["(P(1).CS -> id == 1) W false", "holds"],
  ["GF P(1).B -> GF P(1).CS", "unknown"],
])("by zones, in Fischer's protocol, %s: %s", (formula, verdict) => {
  expect(check(example("timed-fischer"), { formulas: [formula], engine: "zones" }).results).toMatchObject([
    { verdict },
  ]);
});
