// Follows a path again with exact zones. Extrapolated ones say that its actions can be taken, but not when.
import type { Goal } from "../../../model/timed/query.ts";
import type { Action } from "../../../model/timed/run.ts";
import { type Limit, limited } from "./dbm.ts";
import type { Work } from "./effort.ts";
import { largest } from "./federation.ts";
import { type Arrival, BEGIN, type Path, ZoneGraph } from "./graph.ts";
import type { Sites } from "./sites.ts";

/** Every point of its zone can really be reached, by way of the legs before it. */
export interface Leg extends Arrival {
  previous?: Leg;
  /** What it starts with. The first leg, and one that starts a lap, start with nothing that a run shows. */
  event?: Action | "begin";
}

export class Trace {
  /** Together, they have all that the path so far can lead to. */
  legs: Leg[];
  #graph: ZoneGraph;
  /** One more clock, which times laps. */
  readonly #stopwatch: number;

  /** Without a goal, runs need not stay within anything. */
  constructor(
    private readonly sites: Sites,
    private readonly goal?: Extract<Goal, { kind: "stay" }>,
  ) {
    this.#graph = new ZoneGraph(sites, undefined, goal?.after ? undefined : goal?.within);
    this.#stopwatch = sites.network.clocks.length;
    this.legs = this.#graph.initial(this.#stopwatch + 1);
  }

  get graph(): ZoneGraph {
    return this.#graph;
  }

  *follow(path: Path): Work<void> {
    for (const index of path) {
      if (this.legs.length === 0) return;
      if (index !== BEGIN) {
        const offer = this.#graph.offers(this.legs[0])[index];
        this.#extend((leg) => this.#graph.through(leg, offer, index), offer.action);
      } else if (this.goal?.after) {
        const { after, within } = this.goal;
        this.#graph = new ZoneGraph(this.sites, undefined, within);
        this.#extend((leg) => this.#graph.begin(leg, after), "begin");
      }
      if (this.sites.effort.isTimeToPause()) yield this.sites.effort.counts;
    }
  }

  /** Starts a new lap, once the last one's length, negated, is within the limit. */
  lap(limit: Limit): void {
    this.#extend(({ site, zone, trail }) => {
      const taken = limited(zone, 0, this.#stopwatch, limit);
      return taken ? this.#graph.arrivals(site, taken, [{ clock: this.#stopwatch, ticks: 0 }], trail) : [];
    });
  }

  #extend(arrivalsFrom: (leg: Leg) => Arrival[], event?: Leg["event"]): void {
    const legs = this.legs.flatMap((previous) => arrivalsFrom(previous).map((next) => ({ ...next, previous, event })));
    this.legs = largest(legs, ({ zone }) => zone);
  }
}
