// Chooses the delays of a run. Going backwards, each leg's zone is cut down to the points from which the rest can still be
// done; going forwards, each delay is then the simplest that leads to such a point. All this is done on a grid: of whole
// ticks if there is a solution there, and otherwise of halves, quarters and so on. With n legs, parts of 1/(n + 1) will do.
import { Rational } from "../../../logic/rational.ts";
import type { TimedRun, TimedStep } from "../../../model/timed/run.ts";
import { pastOf } from "./conditions.ts";
import { freed, intersection, onGrid, sizeOf, ticksOf, UNLIMITED, type Zone } from "./dbm.ts";
import type { Work } from "./effort.ts";
import type { Federation } from "./federation.ts";
import type { Sites } from "./sites.ts";
import type { Leg } from "./trace.ts";

export type Timing = Pick<TimedRun, "steps" | "from">;

/** How many of the ways to the end are compared. */
const MAX_WAYS = 8;

/** A run through one of the legs, to a point of its target. Undefined if none has a target. */
export function* timingOf(
  sites: Sites,
  legs: readonly Leg[],
  targetOf: (leg: Leg) => Federation,
): Work<Timing | undefined> {
  const ways = legs.flatMap((leg) => targetOf(leg).map((target) => ({ leg, target }))).slice(0, MAX_WAYS);
  for (let parts = 1; ways.length > 0; parts *= 2) {
    let best: (Timing & { duration: number }) | undefined;
    for (const { leg, target } of ways) {
      const exits = yield* backwards(sites, leg, target, parts);
      const timing = exits && forwards(exits, parts, sites.network.ticksPerUnit);
      if (timing && (!best || timing.duration < best.duration)) best = timing;
    }
    if (best) return { steps: best.steps, ...(best.from !== undefined && { from: best.from }) };
  }
  return undefined;
}

/** The points of the grid at which a leg's delay may end. */
interface Exit {
  leg: Leg;
  zone: Zone;
}

function* backwards({ effort }: Sites, last: Leg, target: Zone, parts: number): Work<Exit[] | undefined> {
  const both = (a: Zone | undefined, b: Zone | undefined) => a && b && intersection(a, b);
  const exits: Exit[] = [];
  let zone = onGrid(target, parts);
  for (let leg: Leg | undefined = last; leg && zone; leg = leg.previous) {
    exits.push({ leg, zone });
    // The entry may be less than all that the resets give, but it has their values.
    const entry = both(onGrid(leg.entry, parts), pastOf(leg.site, zone));
    zone = both(onGrid(leg.taken, parts), entry && leg.resets.reduce((rest, { clock }) => freed(rest, clock), entry));
    if (effort.isTimeToPause()) yield effort.counts;
  }
  return zone && exits.reverse();
}

function forwards(exits: readonly Exit[], parts: number, ticksPerUnit: number): Timing & { duration: number } {
  const clocks = new Array<number>(sizeOf(exits[0].zone)).fill(0);
  const strides = stridesOf(parts, ticksPerUnit);
  const steps: TimedStep[] = [];
  let from: number | undefined;
  let [duration, written] = [0, 0];
  const writeDelay = () => {
    if (duration > written) steps.push({ delay: Rational.of(duration - written, parts) });
    written = duration;
  };
  for (const { leg, zone } of exits) {
    if (leg.event) writeDelay();
    if (leg.event === "begin") from = steps.length;
    else if (leg.event) steps.push({ actions: [leg.event] });
    for (const { clock, ticks } of leg.resets) clocks[clock] = ticks * parts;
    const delay = leg.site.mayDelay ? simplestDelay(clocks, zone, strides) : 0;
    for (let clock = 1; clock < clocks.length; clock++) clocks[clock] += delay;
    duration += delay;
  }
  writeDelay();
  return { steps, from, duration };
}

/** What a delay should be a multiple of, the best first: the model's unit, its half, and so on down to one part. */
function stridesOf(parts: number, ticksPerUnit: number): number[] {
  const strides = [1, 2, 4, 10, 100, 1000].map((divisor) => (parts * ticksPerUnit) / divisor).filter(Number.isInteger);
  for (let stride = parts; stride >= 1; stride /= 2) strides.push(stride);
  return strides;
}

function simplestDelay(clocks: readonly number[], zone: Zone, strides: readonly number[]): number {
  let [least, most] = [0, Infinity];
  for (let clock = 1; clock < clocks.length; clock++) {
    const upper = zone[clock * clocks.length];
    least = Math.max(least, -ticksOf(zone[clock]) - clocks[clock]);
    if (upper !== UNLIMITED) most = Math.min(most, ticksOf(upper) - clocks[clock]);
  }
  return strides.map((stride) => Math.ceil(least / stride) * stride).find((delay) => delay <= most)!;
}
