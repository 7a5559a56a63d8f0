// Depth-first search settles whether there is a maximal run, but the one that it finds may wander. This looks
// breadth-first, and not far, for ones that are easier to read.
import { includes, lasting } from "./dbm.ts";
import type { Work } from "./effort.ts";
import { type Path, pathOf, type SymbolicState, type ZoneGraph } from "./graph.ts";
import type { Site } from "./sites.ts";
import type { Lasso } from "./stay.ts";

const MAX_STATES = 2000;
const MAX_HEADS = 200;
const MAX_LASSOS = 60;

interface Node extends SymbolicState {
  incoming: { from: Node; offer: number }[];
  outgoing: { to: Node; offer: number }[];
}

/** The nearest end, if one is near; and otherwise some lassos with cycles, the shortest first. */
export function* shortLassos(graph: ZoneGraph, starts: readonly SymbolicState[]): Work<Lasso[]> {
  const { effort } = graph.sites;
  const nodes: Node[] = [];
  const bySite = new Map<Site, Node[]>();
  function nodeOf({ site, zone, trail }: SymbolicState): Node | undefined {
    const known = bySite.get(site) ?? [];
    const same = known.find((other) => includes(other.zone, zone) && includes(zone, other.zone));
    if (same || nodes.length >= MAX_STATES) return same;
    const node = { site, zone: lasting(zone), trail, incoming: [], outgoing: [] };
    bySite.set(site, known.concat(node));
    nodes.push(node);
    return node;
  }

  starts.forEach(nodeOf);
  for (const from of nodes) {
    if (graph.ends(from)) return [{ stem: pathOf(from.trail) }];
    for (const state of graph.successors(from)) {
      if (effort.isTimeToPause()) yield effort.counts;
      const [to, offer] = [nodeOf(state), state.trail!.last];
      if (!to) continue;
      from.outgoing.push({ to, offer });
      to.incoming.push({ from, offer });
    }
  }

  // A cycle is entered at a start, or at a node with a second way in.
  const heads = nodes.filter(({ incoming }, index) => incoming.length > (index < starts.length ? 0 : 1));
  const lassos = new Map<string, Required<Lasso>>();
  for (const head of heads.slice(0, MAX_HEADS)) {
    const stem = pathOf(head.trail);
    for (const cycle of cyclesThrough(head)) lassos.set(`${stem};${cycle}`, { stem, cycle });
    if (effort.isTimeToPause()) yield effort.counts;
  }
  const lengthOf = ({ stem, cycle }: Required<Lasso>) => stem.length + cycle.length;
  return [...lassos.values()].sort((a, b) => lengthOf(a) - lengthOf(b)).slice(0, MAX_LASSOS);
}

/** A shortest one for each edge that leaves the node, so that a Zeno cycle does not hide the others. */
function cyclesThrough(head: Node): Path[] {
  const wayBack = new Map<Node, Node["outgoing"][number] | undefined>([[head, undefined]]);
  for (const to of wayBack.keys())
    for (const { from, offer } of to.incoming) if (!wayBack.has(from)) wayBack.set(from, { to, offer });
  return head.outgoing
    .filter(({ to }) => wayBack.has(to))
    .map((first) => {
      const cycle: number[] = [];
      for (let edge: typeof first | undefined = first; edge; edge = wayBack.get(edge.to)) cycle.push(edge.offer);
      return cycle;
    });
}
