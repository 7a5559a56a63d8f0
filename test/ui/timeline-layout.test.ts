import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../../src/logic/rational.ts";
import { INSET, layOutTimeline, stateAt } from "../../src/ui/timed/timeline-layout.ts";

const measure = (text) => 7 * text.length;
const names = {
  processes: ["P", "Q", "R", "S"].map((name) => ({ name, template: 0, locations: ["a", "waiting", "a_long_name"] })),
  variables: ["n"],
  clocks: ["x"],
};

/** A step is a delay, or actions as lists of [process, location]. Every action counts in n, and those of P reset x. */
function runOf(script, ending = "open") {
  const states = [{ time: "0", locations: [0, 0, 0, 0], variables: ["0"], clocks: ["0"] }];
  const steps = script.map((step) => {
    const state = structuredClone(states.at(-1));
    states.push(state);
    if (typeof step === "string") {
      const later = (value) => String(Rational.parse(value).plus(Rational.parse(step)));
      Object.assign(state, { time: later(state.time), clocks: state.clocks.map(later) });
      return { delay: step };
    }
    state.variables = [String(Number(state.variables[0]) + 1)];
    const actions = step.map((moves) => ({
      channel: moves.length > 1 ? "channel[1]" : undefined,
      moves: moves.map(([process, to]) => {
        const from = state.locations[process];
        state.locations[process] = to;
        if (process === 0) state.clocks = ["0"];
        return { process, from, to };
      }),
    }));
    return { actions };
  });
  return { names, states, steps, ending };
}

const layOut = (run, room = 600) => layOutTimeline(run, { rows: ["x", "n"], room, measure });
const widthOf = ({ from, to }) => to - from;

const moves = fc.uniqueArray(fc.tuple(fc.nat(3), fc.nat(2)), { minLength: 1, selector: ([process]) => process });
const actions = fc
  .tuple(moves, fc.nat(3))
  .map(([all, cut]) => [all.slice(0, cut), all.slice(cut)].filter((a) => a.length));
const scripts = fc.array(fc.oneof(fc.constantFrom("1", "1/3", "0.001", "1000"), actions, actions), { maxLength: 20 });
const runs = fc.tuple(scripts, fc.constantFrom("open", "waits", "deadlock")).map((parts) => runOf(...parts));
const always = (holds) =>
  fc.assert(
    fc.property(runs, (run) => void holds(run, layOut(run))),
    { seed: 8 },
  );

test("every text fits in its place, and no arrow crosses one", () => {
  always((_, { rows, arrows, instants, delays, width }) => {
    for (const stretch of [...instants, ...delays, ...rows.flatMap(({ bars }) => bars)])
      expect(widthOf(stretch)).toBeGreaterThan(measure(stretch.text) + INSET);
    const texts = [
      ...rows.flatMap(({ bars, top, height }) =>
        bars.map(({ from, text }) => ({ x: from, y: top + height / 2, text })),
      ),
      ...arrows.map(({ x, textY, text }) => ({ x, y: textY, text })),
    ].map(({ x, y, text }) => ({ left: x + INSET, right: x + INSET + measure(text), y }));
    for (const text of texts) {
      expect(text.right).toBeLessThan(width);
      const covers = (other) => Math.abs(other.y - text.y) < 12 && other.left < text.right && text.left < other.right;
      expect(texts.filter(covers)).toEqual([text]);
      const crosses = ({ x, from, to }) =>
        text.left < x && x < text.right && Math.min(from, ...to) < text.y && text.y < Math.max(from, ...to);
      expect(arrows.filter(crosses)).toEqual([]);
    }
  });
});

test("each state has a place of its own, where the lanes show its values and a pointer finds it", () => {
  always(({ states }, layout) => {
    states.forEach(({ time, locations, variables }, i) => {
      const x = layout.xs[i];
      const at = (stretches) => stretches.find(({ from, to }) => from < x && x < to)?.text;
      expect(stateAt(layout, x)).toBe(i);
      expect(at(layout.instants)).toBe(time);
      const shown = layout.rows.filter(({ kind }) => kind !== "clock").map(({ bars }) => at(bars));
      expect(shown).toEqual([...locations.map((l, p) => names.processes[p].locations[l]), ...variables]);
    });
  });
});

test("delays are to scale, and fill the room", () => {
  const { delays, width } = layOut(runOf(["2", [[[0, 1]]], "6", [[[1, 1]]], "4"]));
  const [two, six, four] = delays.map(widthOf);
  expect(six / two).toBeCloseTo(3);
  expect(four / two).toBeCloseTo(2);
  expect(width).toBeGreaterThan(590);
  expect(width).toBeLessThanOrEqual(600);
});

test("independent actions share a column, unless an arrow would cross one", () => {
  const starts = (step) =>
    layOut(runOf([step]))
      .rows.slice(0, 3)
      .map(({ bars }) => bars[1].from);
  expect(new Set(starts([[[0, 1]], [[1, 1]], [[2, 1]]])).size).toBe(1);
  const [p, q, r] = starts([
    [
      [0, 1],
      [2, 1],
    ],
    [[1, 1]],
  ]);
  expect(p).toBe(r);
  expect(q).toBeGreaterThan(p);
});

test("a clock rises in a delay, and falls where it is reset", () => {
  const { rows, delays } = layOut(runOf(["4", [[[0, 1]]], "2"]));
  const { points, top, height, greatest } = rows.find(({ kind }) => kind === "clock");
  const heights = (x) => points.filter((point) => point.x === x).map(({ y }) => top + height - y);
  const [peak] = heights(delays[0].to);
  expect(greatest).toBe("4");
  expect(heights(delays[0].from)).toEqual([0]);
  expect(heights(rows[0].bars[1].from)).toEqual([peak, 0]);
  expect(heights(delays[1].to)).toEqual([peak / 2]);
});
