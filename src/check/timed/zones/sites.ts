// The discrete parts of states. Each is kept once, so that it can be a key.
import { type Bound, invariantOf, urgencyIn } from "../../../model/timed/actions.ts";
import type { Discrete } from "../../../model/timed/evaluate.ts";
import { Fault } from "../../../model/timed/expression.ts";
import type { TimedNetwork } from "../../../model/timed/network.ts";
import type { Effort } from "./effort.ts";

/** Locations and values, with what they ask of time. */
export interface Site extends Discrete {
  invariant: readonly Bound[];
  mayDelay: boolean;
}

export class Sites {
  readonly #known = new Map<string, Site>();

  constructor(
    readonly network: TimedNetwork,
    readonly effort: Effort,
  ) {}

  /** Undefined if its invariant is false whatever the clocks are. */
  of(discrete: Discrete): Site | undefined {
    const key = keyOf(discrete);
    const known = this.#known.get(key);
    if (known) return known;
    const invariant = invariantOf(this.network, discrete);
    if (!invariant) return undefined;
    const { locations, values } = discrete;
    const site = { locations, values, invariant, mayDelay: this.#mayDelay(discrete) };
    this.effort.allocate(10 * (locations.length + values.length) + 64 * invariant.length);
    this.#known.set(key, site);
    return site;
  }

  #mayDelay(discrete: Discrete): boolean {
    try {
      return !urgencyIn(this.network, discrete);
    } catch (error) {
      // A guard has a fault. If the site is really reached, that is met again when its actions are listed.
      if (error instanceof Fault) return false;
      throw error;
    }
  }
}

/** A character for each small number, and three for any other. */
function keyOf({ locations, values }: Discrete): string {
  const codes: number[] = [];
  for (const numbers of [locations, values])
    for (const number of numbers) {
      if (number >= 0 && number < 255) codes.push(number);
      else codes.push(255, number >>> 16, number & 0xffff);
    }
  let key = "";
  for (let at = 0; at < codes.length; at += 4096) key += String.fromCharCode(...codes.slice(at, at + 4096));
  return key;
}
