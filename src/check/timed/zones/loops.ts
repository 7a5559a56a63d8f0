// Turns a lasso of zones into a run. Its cycle can be taken any number of times and there are finitely many regions, so
// with enough laps the run comes back to a region in which it has been. Early delays tend to give a Zeno loop, in which
// time stands still, so laps that must take some time are tried first.
import { type Ceilings, ceilingsOf } from "../../../model/timed/ceilings.ts";
import type { Goal } from "../../../model/timed/query.ts";
import { diverges, regionOf, repeatsExactly } from "../../../model/timed/repeats.ts";
import { replay } from "../../../model/timed/replay.ts";
import type { TimedRun } from "../../../model/timed/run.ts";
import { AT_MOST_ZERO, type Limit, limitOf } from "./dbm.ts";
import { type Timing, timingOf } from "./delays.ts";
import { GiveUp, type Work } from "./effort.ts";
import type { Sites } from "./sites.ts";
import type { Lasso } from "./stay.ts";
import { Trace } from "./trace.ts";

const FIRST_LAPS = 3;

/** Actions to spend on the search for a loop in which time diverges: for one lasso's laps, and in all. */
const DIVERGING = { each: 1500, all: 30_000 };

const MAX_ACTIONS = 100_000;

/** How many earlier visits to a region a state is compared with. */
const MAX_VISITS = 8;

export class LassoRuns {
  readonly #ceilings: Ceilings;
  #spent = 0;

  constructor(
    private readonly sites: Sites,
    private readonly goal: Extract<Goal, { kind: "stay" }>,
  ) {
    this.#ceilings = ceilingsOf(sites.network, goal);
  }

  /** Along the first of the lassos that is found to have a run that is not Zeno; or else along the very first. */
  *best(lassos: readonly Lasso[]): Work<TimedRun> {
    for (const { stem, cycle } of lassos) {
      const run = cycle ? yield* this.#diverging({ stem, cycle }) : yield* this.#ending(stem);
      if (run) return run;
    }
    const { stem, cycle = [] } = lassos[0];
    const bytesPerAction = 24 * (this.sites.network.clocks.length + 1) ** 2 + 2000;
    const most = Math.min(MAX_ACTIONS, this.sites.effort.maxBytes / bytesPerAction);
    for (let laps = FIRST_LAPS; laps === FIRST_LAPS || laps * cycle.length <= most; laps *= 2) {
      const timing = yield* this.#unrolled({ stem, cycle }, laps, AT_MOST_ZERO);
      if (!timing) throw new Error("A cycle of zones cannot be repeated. This is a bug in Kripke Lab.");
      const closed = this.#closed(timing);
      if (closed) return closed.run;
    }
    throw new GiveUp("The zones have a cycle, but a run along it takes too many steps to repeat itself.");
  }

  *#ending(stem: Lasso["stem"]): Work<TimedRun> {
    const trace = new Trace(this.sites, this.goal);
    yield* trace.follow(stem);
    const ends = new Map(trace.legs.map((leg) => [leg, trace.graph.ends(leg)]));
    const timing = yield* timingOf(this.sites, trace.legs, (leg) => ends.get(leg)?.zones ?? []);
    if (!timing) throw new Error("A path of zones has no end. This is a bug in Kripke Lab.");
    return { ...timing, ending: [...ends.values()].find((end) => end)!.ending };
  }

  *#diverging(lasso: Required<Lasso>): Work<TimedRun | undefined> {
    // A lap of a unit reads best. One that outlasts every constant saves waiting for idle clocks to pass theirs.
    const { ticksPerUnit } = this.sites.network;
    const longest = (Math.floor(Math.max(0, ...this.#ceilings.clocks) / ticksPerUnit) + 1) * ticksPerUnit;
    const lengths = new Set([ticksPerUnit, 1, 0, longest]);
    for (let laps = FIRST_LAPS; laps === FIRST_LAPS || laps * lasso.cycle.length <= DIVERGING.each; laps *= 2)
      for (const ticks of lengths) {
        if (this.#spent > DIVERGING.all) return undefined;
        this.#spent += lasso.stem.length + laps * lasso.cycle.length;
        const timing = yield* unlessTooLarge(this.#lasting(lasso, laps, ticks));
        const closed = timing && this.#closed(timing);
        if (closed?.diverges) return closed.run;
        // Laps that merely take some time can go on shrinking for ever.
        if (!timing || (ticks === 0 && laps > 2 * FIRST_LAPS)) lengths.delete(ticks);
      }
    return undefined;
  }

  /** Each lap takes at least so many ticks, and more than none. */
  *#lasting(lasso: Required<Lasso>, laps: number, ticks: number): Work<Timing | undefined> {
    return yield* this.#unrolled(lasso, laps, limitOf(-ticks, ticks === 0));
  }

  *#unrolled({ stem, cycle }: Required<Lasso>, laps: number, limit: Limit): Work<Timing | undefined> {
    const trace = new Trace(this.sites, this.goal);
    yield* trace.follow(stem);
    trace.lap(AT_MOST_ZERO);
    for (let lap = 0; lap < laps; lap++) {
      yield* trace.follow(cycle);
      trace.lap(limit);
    }
    return yield* timingOf(this.sites, trace.legs, ({ zone }) => [zone]);
  }

  /** Cuts the run where it first closes a loop of the best kind that it has: time diverges, and it repeats exactly. */
  #closed(timing: Timing): { run: TimedRun; diverges: boolean } | undefined {
    const states = replay(this.sites.network, timing);
    const visits = new Map<string, number[]>();
    let best: { first: number; last: number; merit: number } | undefined;
    let lastAction = -1;
    for (let last = timing.from ?? 0; last < states.length && best?.merit !== 3; last++) {
      if (last > 0 && "actions" in timing.steps[last - 1]) lastAction = last - 1;
      const region = regionOf(states[last], this.#ceilings);
      const earlier = visits.get(region) ?? [];
      for (const first of earlier.filter((first) => first <= lastAction)) {
        const loop = [states[first], states[last], this.#ceilings] as const;
        const merit = (diverges(...loop) ? 2 : 0) + (repeatsExactly(...loop) ? 1 : 0);
        if (!best || merit > best.merit) best = { first, last, merit };
      }
      visits.set(region, [last, ...earlier].slice(0, MAX_VISITS));
    }
    if (!best) return undefined;
    const run = { ...timing, steps: timing.steps.slice(0, best.last), ending: { loop: best.first } };
    return { run, diverges: best.merit >= 2 };
  }
}

function* unlessTooLarge<Result>(work: Work<Result>): Work<Result | undefined> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof GiveUp) return undefined;
    throw error;
  }
}
