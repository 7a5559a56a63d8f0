import { describe, expect, test } from "vitest";
import * as dbm from "../../../src/check/timed/zones/dbm.ts";
import { GiveUp } from "../../../src/check/timed/zones/effort.ts";
import { extrapolated } from "../../../src/check/timed/zones/extrapolation.ts";
import { failing, without } from "../../../src/check/timed/zones/federation.ts";
import { dice, seeds } from "../../support/random-timed.js";

// Points have two clocks and are in sixths of a tick. Those in thirds meet every region, and sixths lie between them.
const [SIZE, GRAIN] = [3, 6];
const upTo = (last, stride) => Array.from({ length: last / stride + 1 }, (_, i) => i * stride);
const POINTS = upTo(7 * GRAIN, 2).flatMap((x) => upTo(7 * GRAIN, 2).map((y) => [0, x, y]));
const VALUES = upTo(14 * GRAIN, 1);

const meets = (point, bounds) =>
  bounds.every(({ left, right, isStrict, ticks }) => point[left] - point[right] < ticks * GRAIN + (isStrict ? 0 : 1));
const has = (zone, point) =>
  !!zone &&
  zone.every(
    (limit, at) =>
      limit === dbm.UNLIMITED || point[Math.floor(at / SIZE)] - point[at % SIZE] < (limit >> 1) * GRAIN + (limit & 1),
  );
const shifted = ([, x, y], delay) => [0, x + delay, y + delay];
const withClock = (point, clock, value) => point.map((old, i) => (i === clock ? value : old));

const EVERYTHING = dbm.freed(dbm.freed(dbm.allZero(SIZE), 1), 2);

function randomBounds({ below, chance }) {
  return Array.from({ length: 1 + below(4) }, () => {
    const left = below(SIZE);
    const right = (left + 1 + below(SIZE - 1)) % SIZE;
    return {
      left,
      right,
      isStrict: chance(0.5),
      ticks: left === 0 ? -below(3) : right === 0 ? below(4) : below(5) - 2,
    };
  });
}

const cases = seeds(120).flatMap((seed) => {
  const random = dice(seed);
  const [bounds, others] = [randomBounds(random), randomBounds(random)];
  const zone = dbm.meeting(EVERYTHING, bounds);
  return zone ? { zone, bounds, others, other: dbm.meeting(EVERYTHING, others), random } : [];
});

/** The zones are canonical, and together have just the points that they should. */
function expectPoints(zones, belongs) {
  const list = [zones ?? []].flat();
  for (const zone of list) expect(dbm.closed(zone.slice())).toEqual(zone);
  expect(POINTS.find((point) => list.some((zone) => has(zone, point)) !== belongs(point))).toBeUndefined();
}

describe("zones have the points that they should after", () => {
  test("constraints and intersection", () => {
    for (const { zone, bounds, other, others } of cases) {
      expectPoints(zone, (point) => meets(point, bounds));
      const inBoth = (point) => meets(point, bounds) && meets(point, others);
      expectPoints(dbm.meeting(zone, others), inBoth);
      expectPoints(other && dbm.intersection(zone, other), inBoth);
      if (other)
        expect(dbm.includes(other, zone)).toBe(POINTS.every((point) => !has(zone, point) || has(other, point)));
    }
  });

  test("time", () => {
    for (const { zone, bounds } of cases) {
      const wasIn = (point) =>
        VALUES.some((d) => d <= Math.min(point[1], point[2]) && meets(shifted(point, -d), bounds));
      expectPoints(dbm.up(zone), wasIn);
      expectPoints(dbm.down(zone), (point) => VALUES.some((d) => meets(shifted(point, d), bounds)));
    }
  });

  test("resets", () => {
    for (const { zone, bounds, random } of cases) {
      const [clock, ticks] = [1 + random.below(2), random.below(3)];
      const hadSome = (point) => VALUES.some((value) => meets(withClock(point, clock, value), bounds));
      expectPoints(dbm.freed(zone, clock), hadSome);
      expectPoints(
        dbm.afterResets(zone, [{ clock, ticks }]),
        (point) => point[clock] === ticks * GRAIN && hadSome(point),
      );
    }
  });

  test("subtraction", () => {
    for (const { zone, bounds, other, others } of cases) {
      const isLeft = (point) => meets(point, bounds) && !meets(point, others);
      expectPoints(failing([zone], others), isLeft);
      if (other) expectPoints(without([zone], [other]), isLeft);
    }
  });

  test("extrapolation, which adds only points that one of the zone's simulates", () => {
    for (const { zone, random } of cases.slice(0, 40)) {
      const bounds = [0, 0, ...[1, 2, 3, 4].map(() => random.below(4) - 1)];
      const wide = extrapolated(zone, bounds);
      expect(dbm.includes(wide, zone)).toBe(true);
      const standsFor = (clock, value) => (real) =>
        real === value || (real < value ? real > bounds[2 * clock] * GRAIN : value > bounds[2 * clock + 1] * GRAIN);
      const isSimulated = ([, x, y]) => {
        const [xs, ys] = [VALUES.filter(standsFor(1, x)), VALUES.filter(standsFor(2, y))];
        return xs.some((realX) => ys.some((realY) => has(zone, [0, realX, realY])));
      };
      expect(POINTS.find((point) => has(wide, point) && !has(zone, point) && !isSimulated(point))).toBeUndefined();
    }
  });
});

test("a limit that does not fit is refused, and never wraps around", () => {
  const lead = (left, right, ticks) => ({ left, right, isStrict: false, ticks });
  expect(() => dbm.meeting(EVERYTHING, [lead(1, 0, 2 ** 30)])).toThrow(GiveUp);
  expect(() => dbm.meeting(EVERYTHING, [lead(1, 2, 1e9), lead(2, 0, 1e9)])).toThrow(GiveUp);
  expect(() => dbm.meeting(EVERYTHING, [lead(1, 2, -1e9), lead(0, 1, -1e9)])).toThrow(GiveUp);
  expect(() => dbm.afterResets(EVERYTHING, [{ clock: 1, ticks: 2 ** 31 - 1 }])).toThrow(GiveUp);
});
