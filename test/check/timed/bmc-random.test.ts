// BMC against the search of zones, against the replay of its runs, against itself in other variants, and against z3.
import { describe, expect, test } from "vitest";
import { searchBounded } from "../../../src/check/timed/bmc/search.ts";
import { boundAsSmtLib } from "../../../src/check/timed/bmc/smt-lib.ts";
import { searchZones } from "../../../src/check/timed/zones/search.ts";
import { confirm } from "../../../src/model/timed/replay.ts";
import { outcomeOf } from "../../support/fischer.js";
import { randomCase, seeds } from "../../support/random-timed.js";
import { apply, atom, ltlCase } from "../../support/random-timed-ltl.js";
import { testWithZ3, z3Answers } from "../../support/z3.js";

const CASES = Number(process.env.CASES ?? 60);
const BOUND = 5;
const PLAIN = { mergeDelays: false, parallel: false, symmetry: false, loops: "idle" };

const variant = (i) => ({
  mergeDelays: !!(i & 1),
  parallel: !!(i & 2),
  symmetry: !!(i & 4),
  loops: i & 8 ? "exact" : "idle",
});

/** The fewest steps, or Infinity. The run is replayed. */
function leastSteps({ network, goal, seed }, encoding, bound = BOUND) {
  const outcome = outcomeOf(searchBounded(network, goal, { ...encoding, bound }));
  const where = `seed ${seed}, ${JSON.stringify(encoding)}`;
  expect(outcome.kind, where).not.toBe("gave-up");
  if (outcome.kind === "none") return Infinity;
  expect(() => confirm(network, goal, outcome.run), where).not.toThrow();
  expect(outcome.run.steps, where).toHaveLength(outcome.bound);
  return outcome.bound;
}

const caseOf = (seed, options) => (options.kind === "ltl" ? ltlCase(seed) : { seed, ...randomCase(seed, options) });

describe.each(["reach", "stay"])("a goal to %s", (kind) => {
  test("is found just if zones find it, and in no more steps", () => {
    let found = 0;
    for (const seed of seeds(2 * CASES)) {
      // Zones may find the target by waiting where a guard has a fault, and BMC takes no step from there.
      const mayHaveFaults = seed % 7 === 0;
      const problem = caseOf(seed, { kind, faults: mayHaveFaults });
      const zones = outcomeOf(searchZones(problem.network, problem.goal));
      // A loop of zones need only come back to its region, and so may be shorter than one that repeats its delays.
      const most = zones.kind === "found" && typeof zones.run.ending === "string" ? zones.run.steps.length : undefined;
      const steps = leastSteps(problem, variant(seed % 16), most ?? BOUND);
      if (zones.kind === "none") expect(steps, `seed ${seed}`).toBe(Infinity);
      if (most !== undefined && !(mayHaveFaults && kind === "reach"))
        expect(steps, `seed ${seed}`).toBeLessThanOrEqual(most);
      if (steps < Infinity) found++;
    }
    expect(found).toBeGreaterThan(CASES / 2);
  });
});

test("F p is found only if zones reach p", () => {
  for (const seed of seeds(CASES)) {
    const { network, goal } = caseOf(seed, { kind: "reach" });
    const eventually = { kind: "ltl", formula: apply("F", atom(0)), atoms: [goal.target] };
    if (leastSteps({ seed, network, goal: eventually }, variant(seed % 16)) < Infinity)
      expect(outcomeOf(searchZones(network, goal)).kind, `seed ${seed}`).not.toBe("none");
  }
});

test("G p is found where p is kept while time passes for ever, if it has no clocks", () => {
  let waiting = 0;
  for (const seed of seeds(CASES)) {
    const { network, goal } = caseOf(seed, { kind: "stay", clocks: false, deadlock: false, faults: false });
    const { run } = outcomeOf(searchZones(network, { kind: "stay", within: goal.within }));
    if (run?.ending !== "waits") continue;
    const always = { kind: "ltl", formula: apply("G", atom(0)), atoms: [goal.within] };
    expect(
      leastSteps({ seed, network, goal: always }, variant(seed % 16), run.steps.length),
      `seed ${seed}`,
    ).toBeLessThan(Infinity);
    waiting++;
  }
  expect(waiting).toBeGreaterThan(CASES / 20);
});

test.each(["reach", "stay", "ltl"])("no variant lengthens the shortest run for %s", (kind) => {
  for (const seed of seeds(CASES)) {
    const problem = caseOf(seed + 5000, { kind });
    const plain = leastSteps(problem, PLAIN);
    expect(leastSteps(problem, { ...PLAIN, mergeDelays: true }), `seed ${seed}`).toBe(plain);
    expect(leastSteps(problem, { ...PLAIN, parallel: true }), `seed ${seed}`).toBeLessThanOrEqual(plain);
    if (kind !== "reach")
      expect(leastSteps(problem, { ...PLAIN, loops: "exact" }), `seed ${seed}`).toBeGreaterThanOrEqual(plain);
  }
});

test("symmetry does not change the least bound", () => {
  let symmetric = 0;
  for (const seed of seeds(3 * CASES)) {
    const problem = caseOf(seed, { family: true });
    const encoding = { ...variant(seed % 16), symmetry: true };
    if (searchBounded(problem.network, problem.goal, { ...encoding, bound: 0 }).next().value.symmetric.length === 0)
      continue;
    expect(leastSteps(problem, encoding), `seed ${seed}`).toBe(leastSteps(problem, { ...encoding, symmetry: false }));
    symmetric++;
  }
  expect(symmetric).toBeGreaterThan(CASES / 4);
});

testWithZ3("z3 gives the same answers on the exported formulas", () => {
  const asked = seeds(CASES).flatMap((seed) => {
    const [problem, encoding] = [caseOf(seed, { kind: ["reach", "stay", "ltl"][seed % 3] }), variant(seed % 16)];
    const steps = leastSteps(problem, encoding, 4);
    return [Math.min(steps - 1, 4), steps]
      .filter((bound) => bound >= 0 && bound < Infinity)
      .map((bound) => ({
        seed,
        bound,
        isMet: bound === steps,
        ...boundAsSmtLib(problem.network, problem.goal, encoding, bound),
      }));
  });
  const answers = z3Answers(asked.map(({ text }) => text));
  expect(asked.filter(({ isMet }, i) => isMet !== answers[i]).map(({ seed, bound }) => ({ seed, bound }))).toEqual([]);
});
