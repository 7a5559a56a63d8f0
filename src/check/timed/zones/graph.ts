// The zone graph. A symbolic state is a site with a zone, and a step is an action followed by any delay.
import { initialDiscrete, type Offer, offersIn } from "../../../model/timed/actions.ts";
import type { Reset } from "../../../model/timed/evaluate.ts";
import { Fault } from "../../../model/timed/expression.ts";
import type { Condition } from "../../../model/timed/query.ts";
import type { ClockBounds } from "./clock-bounds.ts";
import { deadlocksIn, firingOf, futureOf, pastOf, where } from "./conditions.ts";
import { afterResets, allZero, meeting, up, type Zone } from "./dbm.ts";
import { GiveUp } from "./effort.ts";
import { abstracted } from "./extrapolation.ts";
import { type Federation, federationOf, without } from "./federation.ts";
import type { Site, Sites } from "./sites.ts";

/** Each number is an index into the offers of the site that those before it lead to; or BEGIN. */
export type Path = readonly number[];

/** No action, but the instant from which a run must stay within a condition. */
export const BEGIN = -1;

/** A path from its end, so that paths share their beginnings. The empty one is undefined. */
export type Trail = { before: Trail; last: number } | undefined;

export function pathOf(trail: Trail): Path {
  const path: number[] = [];
  for (let rest = trail; rest; rest = rest.before) path.push(rest.last);
  return path.reverse();
}

export interface SymbolicState {
  site: Site;
  zone: Zone;
  trail: Trail;
}

/** With how it came about: from `taken` in the state before, by the resets, to `entry`, and on by waiting. */
export interface Arrival extends SymbolicState {
  taken: Zone;
  resets: readonly Reset[];
  entry: Zone;
}

/** A fault, and the way to it. */
export class Mishap extends Error {
  constructor(
    readonly fault: Fault,
    readonly trail: Trail,
  ) {
    super(fault.message);
  }
}

function blaming<Result>(trail: Trail, compute: () => Result): Result {
  try {
    return compute();
  } catch (error) {
    throw error instanceof Fault ? new Mishap(error, trail) : error;
  }
}

export class ZoneGraph {
  /** Without `bounds` the zones are exact. With `within`, the graph has only the runs that never leave it. */
  constructor(
    readonly sites: Sites,
    private readonly bounds?: ClockBounds,
    private readonly within?: Condition,
  ) {}

  /** There may be more clocks than the network's. */
  initial(size = this.sites.network.clocks.length): Arrival[] {
    const site = blaming(undefined, () => this.sites.of(initialDiscrete(this.sites.network)));
    const zone = site && meeting(allZero(size), site.invariant);
    if (!zone) throw new GiveUp("The initial state breaks an invariant, so the network has no runs.");
    return this.arrivals(site, zone, [], undefined);
  }

  /** One at a time, so that a search can pause between them. */
  *successors(state: SymbolicState): Generator<Arrival> {
    const offers = this.offers(state);
    for (let index = 0; index < offers.length; index++) yield* this.through(state, offers[index], index);
  }

  offers({ site, trail }: SymbolicState): Offer[] {
    return blaming(trail, () => offersIn(this.sites.network, site));
  }

  through({ site, zone, trail }: SymbolicState, offer: Offer, index: number): Arrival[] {
    const firing = blaming(trail, () => firingOf(this.sites, site, zone, offer));
    const arrivals: Arrival[] = [];
    for (const taken of firing?.zones ?? [])
      arrivals.push(...this.arrivals(firing!.next, taken, firing!.resets, { before: trail, last: index }));
    return arrivals;
  }

  /** Takes over the part of a state, of another graph, that meets the condition. */
  begin(state: SymbolicState, after: Condition): Arrival[] {
    const trail = { before: state.trail, last: BEGIN };
    return this.where(state, after).flatMap((taken) => this.arrivals(state.site, taken, [], trail));
  }

  arrivals(site: Site, taken: Zone, resets: readonly Reset[], trail: Trail): Arrival[] {
    const arrivals: Arrival[] = [];
    const landed = afterResets(taken, resets);
    for (const entry of this.within ? this.where({ site, zone: landed, trail }, this.within) : [landed])
      for (const exact of this.#waiting({ site, zone: entry, trail }))
        for (const wide of this.bounds ? abstracted(exact, site.locations, this.bounds) : [exact])
          arrivals.push({ site, zone: meeting(wide, site.invariant)!, trail, taken, resets, entry });
    return arrivals;
  }

  where({ site, zone, trail }: SymbolicState, condition: Condition, value = true): Federation {
    return blaming(trail, () => where(this.sites, site, [zone], condition, value));
  }

  /** Where a maximal run can end: no delay leaves the condition, and time passes for ever or no action is possible. */
  ends(state: SymbolicState): { ending: "waits" | "deadlock"; zones: Federation } | undefined {
    const { site, zone, trail } = state;
    const outside = this.#outside({ site, zone: futureOf(site, zone), trail });
    const safe = without(
      federationOf(zone),
      outside.map((part) => pastOf(site, part)),
    );
    if (safe.length === 0) return undefined;
    if (site.mayDelay && !site.invariant.some(({ left, right }) => left !== 0 && right === 0)) {
      this.offers(state); // A run does not wait where a guard has a fault: it goes wrong there.
      return { ending: "waits", zones: safe };
    }
    const zones = blaming(trail, () => safe.flatMap((part) => deadlocksIn(this.sites, site, part)));
    return zones.length > 0 ? { ending: "deadlock", zones } : undefined;
  }

  /**
   * Z↑ ∖ (Z↑ ∖ within)↑, for a zone Z that is within the condition. Since Z is convex, the line along which one of its
   * points waits meets it in one stretch, so that all from the first bad point of that line on is lost, and no more.
   */
  #waiting({ site, zone, trail }: SymbolicState): Federation {
    if (!site.mayDelay) return [zone];
    const future = futureOf(site, zone);
    return this.within ? without([future], this.#outside({ site, zone: future, trail }).map(up)) : [future];
  }

  #outside(state: SymbolicState): Federation {
    return this.within ? this.where(state, this.within, false) : [];
  }
}
