import fc from "fast-check";
import { expect, test } from "vitest";
import { along, boxesMeet, distance, distanceToBox } from "../../src/ui/graph-editor/geometry.ts";
import { routeArrows } from "../../src/ui/graph-editor/routing.ts";
import { seeded } from "../support/random.ts";

const R = 36;
const state = (point, initial = false) => ({ ...point, r: R, initial });
const pairsOf = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
const middle = ({ points }) => points[(points.length - 1) / 2];

test("between two states, arrows, loops, labels and the entry arrow keep clear of each other", () => {
  const label = fc.option(
    fc.integer({ min: 12, max: 70 }).map((width) => ({ width, height: 18 })),
    { nil: undefined },
  );
  const across = fc.array(
    fc.tuple(fc.nat(1), label).map(([from, label]) => ({ from, to: 1 - from, label })),
    { maxLength: 3 },
  );
  const loops = fc.array(
    fc.tuple(fc.nat(1), label).map(([from, label]) => ({ from, to: from, label })),
    { maxLength: 2 },
  );
  const property = fc.property(
    fc.nat(359),
    fc.integer({ min: 220, max: 400 }),
    across,
    loops,
    (degrees, far, across, loops) => {
      const states = [state({ x: 0, y: 0 }, true), state(along({ x: 0, y: 0 }, (degrees * Math.PI) / 180, far))];
      const { routes, entries } = routeArrows(states, [...across, ...loops]);
      const labels = routes.flatMap(({ label }) => label ?? []);
      const entry = along(states[0], entries[0], R + 15);

      for (const [a, b] of pairsOf(routes)) expect(distance(middle(a), middle(b))).toBeGreaterThan(15);
      for (const [a, b] of pairsOf(labels)) expect(boxesMeet(a, b)).toBe(false);
      for (const box of labels) for (const circle of states) expect(distanceToBox(circle, box)).toBeGreaterThan(R);
      for (const point of routes.flatMap(({ points }) => points)) {
        expect(distance(point, entry)).toBeGreaterThan(8);
        for (const box of labels) expect(distanceToBox(point, box)).toBeGreaterThan(0);
      }
    },
  );
  fc.assert(property, seeded(400));
});

test("an arrow bends round the states in its way", () => {
  const states = [0, 170, 340, 510].map((x) => state({ x, y: 0 }));
  const { routes } = routeArrows(states, [
    { from: 0, to: 3 },
    { from: 3, to: 0 },
    { from: 0, to: 1 },
  ]);
  for (const { points } of routes.slice(0, 2)) {
    expect(
      Math.min(...points.flatMap((point) => [distance(point, states[1]), distance(point, states[2])])),
    ).toBeGreaterThan(R);
  }
  expect(routes[2].bend).toBe(0);
});
