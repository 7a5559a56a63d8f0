// Depth-first search for a maximal run, in a zone graph that is confined to a condition: a path to where a run can end,
// or a cycle. A cycle of zones has a cycle of regions in it, since every point of a zone comes from one of the zone
// before (Bouajjani, Tripakis and Yovine 1997). That is also true of a path back to a larger zone, but not of one back to
// a smaller zone. So only a finished state, from which there is known to be no such run, may subsume another.
import { includes, lasting } from "./dbm.ts";
import type { Work } from "./effort.ts";
import { type Path, pathOf, type SymbolicState, type ZoneGraph } from "./graph.ts";
import type { Site } from "./sites.ts";

/** With no cycle, a run can end after the stem. */
export interface Lasso {
  stem: Path;
  cycle?: Path;
}

interface Node extends SymbolicState {
  /** The successors that are still to be tried. Undefined once it is finished. */
  untried?: SymbolicState[];
}

const bare = ({ site, zone, trail }: SymbolicState): SymbolicState => ({ site, zone: lasting(zone), trail });

export class MaximalRuns {
  readonly #seen = new Map<Site, Node[]>();

  constructor(private readonly graph: ZoneGraph) {}

  /** What it learns is kept for the next call, which may be made only if it finds nothing. */
  *from(starts: readonly SymbolicState[]): Work<Lasso | undefined> {
    const { effort } = this.graph.sites;
    const stack: Node[] = [];
    const first = starts.map(bare).reverse();
    while (stack.length > 0 || first.length > 0) {
      if (effort.isTimeToPause()) yield effort.counts;
      const state = (stack.at(-1)?.untried ?? first).pop();
      if (!state) {
        this.#finish(stack.pop()!);
        continue;
      }
      if (stack.length > 0) effort.release(state.zone.byteLength);
      const known = this.#seen.get(state.site) ?? [];
      if (known.some(({ zone, untried }) => !untried && includes(zone, state.zone))) continue;
      const head = known.find(({ zone, untried }) => untried && includes(state.zone, zone));
      if (head) {
        const stem = pathOf(head.trail);
        return { stem, cycle: pathOf(state.trail).slice(stem.length) };
      }
      if (this.graph.ends(state)) return { stem: pathOf(state.trail) };

      effort.explored++;
      const untried: SymbolicState[] = [];
      for (const next of this.graph.successors(state)) {
        effort.allocate(next.zone.byteLength);
        untried.push(bare(next));
        if (effort.isTimeToPause()) yield effort.counts;
      }
      const node = { ...state, untried: untried.reverse() };
      this.#seen.set(node.site, known.concat(node));
      effort.keep(node.zone);
      stack.push(node);
    }
    return undefined;
  }

  #finish(node: Node): void {
    node.untried = undefined;
    const kept = this.#seen.get(node.site)!.filter((other) => {
      if (other === node || other.untried || !includes(node.zone, other.zone)) return true;
      this.graph.sites.effort.drop(other.zone);
      return false;
    });
    this.#seen.set(node.site, kept);
  }
}
