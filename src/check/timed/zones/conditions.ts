// Where in a zone an action is possible, and where a condition is true.
import { type Bound, type Offer, offersIn, perform } from "../../../model/timed/actions.ts";
import { Evaluator, type Reset } from "../../../model/timed/evaluate.ts";
import { Fault } from "../../../model/timed/expression.ts";
import type { Condition } from "../../../model/timed/query.ts";
import { boundIn } from "../../../model/timed/state.ts";
import { down, meeting, up, type Zone } from "./dbm.ts";
import { failing, type Federation, federationOf, without } from "./federation.ts";
import type { Site, Sites } from "./sites.ts";

/** A fault that is met only where the offer's guards let it be tried. */
export class FaultOfOffer extends Fault {
  constructor(
    readonly fault: Fault,
    readonly offer: Offer,
  ) {
    super(fault.message, fault.origin);
  }
}

/** All that a zone within the invariant can become by waiting. */
export const futureOf = (site: Site, zone: Zone): Zone => (site.mayDelay ? meeting(up(zone), site.invariant)! : zone);

/** All from which waiting leads into the zone, if it starts within the invariant. */
export const pastOf = (site: Site, zone: Zone): Zone => (site.mayDelay ? down(zone) : zone);

export const guarded = (zone: Zone, { guard, unless }: Offer): Federation =>
  unless.reduce(failing, federationOf(meeting(zone, guard)));

/** What must be true before the resets for the bound to be met after them. */
function before(resets: readonly Reset[], bound: Bound): Bound {
  let { left, right, ticks } = bound;
  for (let last = resets.length - 1; last >= 0; last--) {
    const reset = resets[last];
    if (reset.clock === left) [left, ticks] = [0, ticks - reset.ticks];
    if (reset.clock === right) [right, ticks] = [0, ticks + reset.ticks];
  }
  return { left, right, isStrict: bound.isStrict, ticks };
}

interface Firing {
  /** Where the guards are true, and the invariant will be. */
  zones: Federation;
  resets: readonly Reset[];
  next: Site;
}

export function firingOf(sites: Sites, site: Site, zone: Zone, offer: Offer): Firing | undefined {
  const open = guarded(zone, offer);
  if (open.length === 0) return undefined;
  try {
    const { next: discrete, resets } = perform(sites.network, site, offer.action);
    const next = sites.of(discrete);
    if (!next) return undefined;
    const bounds = next.invariant.map((bound) => before(resets, bound));
    const zones: Zone[] = [];
    for (const part of open) zones.push(...federationOf(meeting(part, bounds)));
    return { zones, resets, next };
  } catch (error) {
    throw error instanceof Fault ? new FaultOfOffer(error, offer) : error;
  }
}

/** Z ∖ ⋃ (where an action is possible)↓. */
export function deadlocksIn(sites: Sites, site: Site, zone: Zone): Federation {
  const future = futureOf(site, zone);
  const possible = offersIn(sites.network, site).flatMap((offer) => firingOf(sites, site, future, offer)?.zones ?? []);
  if (possible.includes(future)) return [];
  return without(
    [zone],
    possible.map((part) => pastOf(site, part)),
  );
}

/** The part of the zones, which are within the invariant, in which the condition has this value. */
export function where(sites: Sites, site: Site, zones: Federation, condition: Condition, value = true): Federation {
  switch (condition.op) {
    case "discrete":
      return new Evaluator(sites.network, site).holds(condition.expression) === value ? zones : [];
    case "clock": {
      const bounds = [boundIn(sites.network, site, condition.constraint)];
      return value ? zones.flatMap((zone) => federationOf(meeting(zone, bounds))) : failing(zones, bounds);
    }
    case "deadlock":
      return zones.flatMap((zone) => {
        const deadlocks = deadlocksIn(sites, site, zone);
        return value ? deadlocks : without([zone], deadlocks);
      });
    case "not":
      return where(sites, site, zones, condition.operand, !value);
    case "and":
    case "or": {
      // Each operand settles some of what those before it left open.
      const settling = condition.op === "or";
      let [settled, open]: Federation[] = [[], zones];
      for (const operand of condition.operands) {
        if (value === settling) settled = [...settled, ...where(sites, site, open, operand, settling)];
        open = where(sites, site, open, operand, !settling);
        if (operand.op === "discrete" && new Evaluator(sites.network, site).holds(operand.expression) === settling)
          break;
      }
      return value === settling ? settled : open;
    }
  }
}
