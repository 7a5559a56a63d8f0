import { describe, expect, test } from "vitest";
import { searchZones } from "../../../src/check/timed/zones/search.ts";
import { ceilingsOf } from "../../../src/model/timed/ceilings.ts";
import { ALWAYS, constant, Fault } from "../../../src/model/timed/expression.ts";
import { diverges } from "../../../src/model/timed/repeats.ts";
import { confirm, replay } from "../../../src/model/timed/replay.ts";
import { choicesIn } from "../../../src/model/timed/state.ts";
import { ASKING, automaton, CRITICAL, edge, FIRST_TWO_CRITICAL, fischer, is } from "../../support/networks.js";
import { isAt, isNotAt, networkOf, WAITING } from "../../support/networks.js";
import { assign, randomCase, read, reset, seeds } from "../../support/random-timed.js";
import { decideByRegions } from "../../support/regions.js";

/** Confirms any run that it finds. */
function search(network, goal, options) {
  const steps = searchZones(network, goal, options);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value.kind === "found" ? { ...value, states: confirm(network, goal, value.run) } : value;
  }
}

const reach = (target) => ({ kind: "reach", target });
const clock = ([constraint]) => ({ op: "clock", constraint });
const DEADLOCK = reach({ op: "deadlock" });
const ANY_RUN = { kind: "stay", within: { op: "discrete", expression: ALWAYS } };

/** Its delays, with a dot for each action. */
const shapeOf = ({ run }) => run.steps.map((step) => step.delay ?? "·").join(" ");

describe("zones agree with the region graph", () => {
  test.each([
    ["reach", { kind: "reach" }],
    ["stay", { kind: "stay" }],
    ["diagonals", { diagonals: true, nonZeroResets: true }],
    ["broadcasts", { broadcast: true, sharedClocks: true }],
    ["faults", { faults: true }],
  ])("on %s", { timeout: 60_000 }, (_, options) => {
    const kinds = [];
    for (const seed of seeds(150)) {
      const { network, goal } = randomCase(seed, options);
      const expected = decideByRegions(network, goal, { limit: 1500 });
      if (!expected) continue;
      const outcome = search(network, goal);
      const why = `seed ${seed}`;
      kinds.push(outcome.kind);
      if (outcome.kind === "fault") {
        expect(() => choicesIn(network, replay(network, outcome.run).at(-1)), why).toThrow(Fault);
        continue;
      }
      expect(outcome.kind, why).toBe(expected.exists ? "found" : "none");
      if (goal.kind === "reach" && !expected.exists) expect(expected.hasFault, why).toBe(false);
      if (goal.kind === "reach" && expected.exists && !expected.hasFault)
        expect(outcome.run.steps.filter((step) => step.actions).length, why).toBe(expected.actions);
    }
    for (const kind of ["found", "none"]) expect(kinds.filter((other) => other === kind).length).toBeGreaterThan(20);
  });
});

describe("traps", () => {
  test("extrapolation does not forget that two differences are equal", () => {
    // After Bouyer. The loop lets c and d outgrow every constant, while a and b keep the gap that is between them.
    const [a, b, c, d] = [1, 2, 3, 4];
    const withLast = (guard) =>
      networkOf(4, [
        automaton([
          edge(0, 1, is(c, "<=", 4), [reset(a), reset(c)]),
          edge(1, 2, is(b, "==", 4), [reset(b)]),
          edge(2, 3, is(a, "==", 3), [reset(a)]),
          edge(3, 2, is(b, "==", 3), [reset(b)]),
          edge(2, 4, is(a, "==", 4), [reset(a)]),
          edge(4, 5, guard),
        ]),
      ]);
    const gaps = (below) => [...is(b, ">", 2, a), ...is(d, "<", below, c)];
    expect(search(withLast(gaps(2)), reach(isAt(0, 5))).kind).toBe("none");
    expect(search(withLast(gaps(3)), reach(isAt(0, 5))).kind).toBe("found");
  });

  test("a point that only extrapolation adds is neither a deadlock nor the end of a run", () => {
    // x2 is never ahead of x1, so the last edge is always open; but no lower limit on x2 makes that worth keeping.
    const edges = [edge(0, 1, [], [reset(2)]), edge(1, 2, is(2, "<=", 3)), edge(2, 2)];
    const network = networkOf(2, [automaton(edges, { 0: is(1, "<=", 1), 1: is(1, "<=", 3) })]);
    expect(search(network, DEADLOCK).kind).toBe("none");
    expect(search(network, { kind: "stay", within: isNotAt(0, 2) }).kind).toBe("none");
  });

  test("a way back into a smaller zone is not a cycle", () => {
    const edges = [edge(0, 0, is(1, ">=", 1), [reset(1)]), edge(0, 1)];
    const network = networkOf(2, [automaton(edges, { 0: is(2, "<=", 5) })]);
    expect(search(network, { kind: "stay", within: isAt(0, 0) }).kind).toBe("none");
  });

  test("a delay cannot jump over an instant at which the condition is false", () => {
    const network = networkOf(1, [automaton([])]);
    const apartFrom = (relation) => ({ op: "or", operands: [clock(is(1, relation, 2)), clock(is(1, ">", 2))] });
    expect(search(network, { kind: "stay", within: apartFrom("<") }).kind).toBe("none");
    expect(search(network, { kind: "stay", within: apartFrom("<=") }).run.ending).toBe("waits");
  });

  test("a broadcast is not missed by a process whose guard is surely true", () => {
    // The sender's last edge has a fault unless the receiver has set the variable.
    const on = (sends, plain) => ({ ...plain, sync: { channel: 0, sends } });
    const lower = edge(2, 3, [], [assign(0, constant(1), "-")]);
    const sender = automaton([edge(0, 1, is(1, ">=", 3)), on(true, edge(1, 2)), lower]);
    const receiver = automaton([on(false, edge(0, 1, is(2, ">=", 2), [assign(0, constant(1))]))]);
    const channels = [{ name: "b", isBroadcast: true, isUrgent: false }];
    expect(search({ ...networkOf(2, [sender, receiver], [1]), channels }, reach(isAt(0, 4))).kind).toBe("none");
  });

  test("a reset that a function may return before does not end a clock's interest", () => {
    const body = [{ op: "if", condition: ALWAYS, then: [{ op: "return" }], otherwise: [] }, reset(1)];
    const call = { op: "evaluate", expression: { op: "call", body, isVoid: true, origin: 0 } };
    const edges = [edge(0, 1, is(1, ">=", 3)), edge(1, 2, [], [call]), edge(2, 3, is(1, "<", 2))];
    expect(search(networkOf(1, [automaton(edges)]), reach(isAt(0, 3))).kind).toBe("none");
  });

  test("a larger zone that is further away does not hide the shortest run", () => {
    const edges = [edge(0, 1), edge(0, 2, is(1, ">=", 2)), edge(1, 2), edge(2, 3, is(1, "<=", 5))];
    expect(shapeOf(search(networkOf(1, [automaton(edges)]), reach(isAt(0, 3))))).toBe("2 · ·");
  });

  test("the goal's constants count where the network has none", () => {
    const network = networkOf(1, [automaton([edge(0, 1, is(1, ">=", 7))])]);
    const early = (relation) => reach({ op: "and", operands: [isAt(0, 1), clock(is(1, relation, 7))] });
    expect(search(network, early("<")).kind).toBe("none");
    expect(shapeOf(search(network, early("<=")))).toBe("7 ·");
  });
});

describe("Fischer's protocol", () => {
  test("has mutual exclusion and no deadlock, in few zones", () => {
    const outcome = search(fischer(6), FIRST_TWO_CRITICAL);
    expect(outcome.kind).toBe("none");
    expect(outcome.stored).toBeLessThan(3000);
    expect(search(fischer(5), DEADLOCK).kind).toBe("none");
  });

  test("loses it with ≥", () => {
    expect(shapeOf(search(fischer(3, ">="), FIRST_TWO_CRITICAL))).toBe("· · · 2 · · 2 ·");
  });

  test("lets one who asks wait, but perhaps for ever", () => {
    const leadsTo = (location) => ({ kind: "stay", after: isAt(0, ASKING), within: isNotAt(0, location) });
    expect(search(fischer(4), leadsTo(WAITING)).kind).toBe("none");
    expect(search(fischer(4), leadsTo(CRITICAL)).run).toMatchObject({ from: 1, ending: "waits" });
  });
});

describe("runs", () => {
  const twoSteps = (first, second) => networkOf(2, [automaton([edge(0, 1, first, [reset(2)]), edge(1, 2, second)])]);
  const shapeTo2 = (network) => shapeOf(search(network, reach(isAt(0, 2))));

  test("have whole delays if they can, and else halves or quarters", () => {
    expect(shapeTo2(twoSteps(is(1, ">", 2), []))).toBe("3 · ·");
    expect(shapeTo2(twoSteps([], [...is(1, ">", 2), ...is(2, "<", 2)]))).toBe("2 · 1 ·");
    expect(shapeTo2(twoSteps(is(1, ">", 0), is(1, "<", 1)))).toBe("0.5 · ·");
    expect(shapeTo2(twoSteps(is(1, ">", 0), [...is(1, "<", 1), ...is(2, ">", 0)]))).toBe("0.5 · 0.25 ·");
    expect(shapeTo2({ ...twoSteps(is(1, ">", 20), []), ticksPerUnit: 10 })).toBe("30 · ·");
  });

  function loopOf(network) {
    const outcome = search(network, ANY_RUN);
    const { states, run } = outcome;
    return [shapeOf(outcome), diverges(states[run.ending.loop], states.at(-1), ceilingsOf(network, ANY_RUN))];
  }

  test("let time pass in a loop, unless it cannot", () => {
    const looping = (edges) => networkOf(1, [automaton(edges, { 0: is(1, "<=", 2) })]);
    expect(loopOf(looping([edge(0, 0), edge(0, 0, [], [reset(1)])]))).toEqual(["· 1 ·", true]);
    expect(loopOf(looping([edge(0, 0)]))).toEqual(["·", false]);
  });

  test("go round until a clock that is never set has passed its constants", () => {
    const edges = [edge(0, 0, is(1, "==", 1), [reset(1)]), edge(1, 1, is(2, ">", 3000))];
    const { run } = search(networkOf(2, [automaton(edges, { 0: is(1, "<=", 1) })]), ANY_RUN);
    expect(run.steps.length - run.ending.loop).toBe(2);
  });

  test("lead to where a fault is met", () => {
    const network = networkOf(
      1,
      [automaton([edge(0, 0, is(1, ">=", 2), [reset(1), assign(0, constant(1), "+")])])],
      [1],
    );
    const outcome = search(network, reach(isAt(0, 1)));
    expect(outcome.fault.message).toBe("This sets v0 to 2, outside its range of 0 to 1.");
    expect(shapeOf(outcome)).toBe("2 · 2");
  });
});

describe("the search gives up", () => {
  const reasonOf = (...call) => search(...call).reason;

  test("at its memory limit", () => {
    expect(reasonOf(fischer(7), FIRST_TWO_CRITICAL, { maxBytes: 2 ** 20 })).toMatch(/more than 1 MB/);
  });

  test("on times that do not fit", () => {
    const edges = [edge(0, 1, is(1, ">=", 1e9), [reset(1)]), edge(1, 2, is(1, ">=", 1e9))];
    expect(reasonOf(networkOf(2, [automaton(edges)]), reach(isAt(0, 2)))).toMatch(/too large/);
  });

  test("on a difference that may be compared with very many values, unless they never change", () => {
    const guard = [{ left: 1, right: 2, isStrict: true, bound: read(0) }];
    const setting = (update) =>
      networkOf(2, [automaton([edge(0, 1, [], [reset(2), ...update]), edge(1, 2, guard)])], [32767]);
    expect(reasonOf(setting([assign(0, constant(1))]), reach(isAt(0, 2)))).toMatch(/narrower ranges/);
    expect(search(setting([]), reach(isAt(0, 2))).kind).toBe("none");
  });

  test("on a network that has no initial state", () => {
    expect(reasonOf(networkOf(1, [automaton([], { 0: is(1, ">", 0) })]), DEADLOCK)).toMatch(/initial state/);
  });
});
