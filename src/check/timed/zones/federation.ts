// Unions of zones. Negation needs them, since what is left of a zone without another is seldom convex.
import type { Bound } from "../../../model/timed/actions.ts";
import { includes, intersection, limited, limitOf, meeting, opposite, sizeOf, type Zone } from "./dbm.ts";

/** Its zones may overlap. */
export type Federation = readonly Zone[];

export const federationOf = (zone: Zone | undefined): Zone[] => (zone ? [zone] : []);

/** Z ∖ (c₁ ∧ c₂ ∧ …) = (Z ∧ ¬c₁) ∪ (Z ∧ c₁ ∧ ¬c₂) ∪ …, for a conjunction that meets Z. */
function slices(zone: Zone, limits: readonly (readonly [left: number, right: number, limit: number])[]): Zone[] {
  const outside: Zone[] = [];
  let rest = zone;
  for (const [left, right, limit] of limits) {
    const inside = limited(rest, left, right, limit)!;
    if (inside !== rest) outside.push(limited(rest, right, left, opposite(limit))!);
    rest = inside;
  }
  return outside;
}

/** Where not all of the bounds are met. */
export function failing(zones: Federation, bounds: readonly Bound[]): Zone[] {
  const limits = bounds.map(({ left, right, ticks, isStrict }) => [left, right, limitOf(ticks, isStrict)] as const);
  return zones.flatMap((zone) => (meeting(zone, bounds) ? slices(zone, limits) : [zone]));
}

function withoutZone(zone: Zone, hole: Zone): Zone[] {
  if (includes(hole, zone)) return [];
  if (!intersection(zone, hole)) return [zone];
  const size = sizeOf(zone);
  const limits: [number, number, number][] = [];
  // Limits on single clocks come first. They imply most of those on differences, which then cut nothing.
  for (let at = 0; at < zone.length; at++) {
    const [left, right] = [Math.floor(at / size), at % size];
    if (hole[at] < zone[at]) limits[left === 0 || right === 0 ? "unshift" : "push"]([left, right, hole[at]]);
  }
  return slices(zone, limits);
}

export function without(zones: Federation, holes: Federation): Federation {
  return holes.reduce((rest: Federation, hole) => rest.flatMap((zone) => withoutZone(zone, hole)), zones);
}

/** Those whose zone is in no other's. Of equal ones, the first. */
export function largest<Item>(items: readonly Item[], zoneOf: (item: Item) => Zone): Item[] {
  let kept: Item[] = [];
  for (const item of items) {
    if (kept.some((other) => includes(zoneOf(other), zoneOf(item)))) continue;
    kept = [...kept.filter((other) => !includes(zoneOf(item), zoneOf(other))), item];
  }
  return kept;
}
