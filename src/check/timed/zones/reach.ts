// Breadth-first search of the zone graph with subsumption: a zone that lies in another of its site has nothing new.
import { includes, lasting } from "./dbm.ts";
import type { SymbolicState, ZoneGraph } from "./graph.ts";
import type { Site } from "./sites.ts";

interface Node extends SymbolicState {
  depth: number;
  isSuperseded: boolean;
}

/** Yields states that cover all that can be reached, those with fewer actions first; and undefined when it is time to pause. */
export function* breadthFirst(graph: ZoneGraph): Generator<SymbolicState | undefined, void> {
  const { effort } = graph.sites;
  const passed = new Map<Site, Node[]>();
  let waiting: Node[] = [];

  function admit({ site, zone, trail }: SymbolicState, depth: number): Node | undefined {
    const known = passed.get(site) ?? [];
    for (const other of known) if (includes(other.zone, zone)) return undefined;
    const node = { site, zone: lasting(zone), trail, depth, isSuperseded: false };
    const kept = known.filter((other) => {
      if (!includes(zone, other.zone)) return true;
      // One that is nearer the start is explored all the same, so that runs are shortest.
      other.isSuperseded = other.depth === depth;
      effort.drop(other.zone);
      return false;
    });
    passed.set(site, kept.concat(node));
    effort.keep(zone);
    waiting.push(node);
    return node;
  }

  yield* graph.initial().flatMap((state) => admit(state, 0) ?? []);
  while (waiting.length > 0) {
    const layer = waiting.reverse();
    waiting = [];
    for (let node = layer.pop(); node; node = layer.pop()) {
      if (node.isSuperseded) continue;
      effort.explored++;
      if (effort.isTimeToPause()) yield undefined;
      for (const state of graph.successors(node)) {
        const admitted = admit(state, node.depth + 1);
        if (admitted) yield admitted;
        if (effort.isTimeToPause()) yield undefined;
      }
    }
  }
}
