// Which actions may share a step. Each edge reads some resources and writes some, and a resource that one action of a step
// writes is used by no other. The resources are chosen so that the actions can then be taken in any order, with the same
// result, and through states that are all allowed:
//
// - Each variable and each clock.
// - Each process. Its own edges write it, and so do those that write what its invariants read, or what a guard of it that
//   may have a fault reads. So between the actions, each of those has the value that it has before or after them all.
//   A broadcast reads the processes that might receive it, and what their guards read.
// - The network. All edges read it; those that enter or leave a committed location write it, and so act alone.
// - The view of a goal that watches every state. At most one action changes what it sees.
import { FALSE, type Literal, not } from "../../../model/circuit.ts";
import { partsOf } from "../../../model/timed/parts.ts";
import type { Edge, TimedNetwork } from "../../../model/timed/network.ts";
import { type Condition, leavesOf } from "../../../model/timed/query.ts";
import {
  cellsOf,
  clockCellsOf,
  expressionsOf,
  expressionsOfLeaf,
  isReceiving,
  isTotal,
  readsOf,
  writesOf,
} from "./footprints.ts";
import type { SmtFormula } from "./formula.ts";
import { grouped } from "./grouped.ts";
import type { Switch } from "./step.ts";

/** A cell; or the name of something else. */
type Resource = number | string;

/** For each resource that an edge uses: whether it writes it. */
type Uses = Map<Resource, boolean>;

/** The edges of one action have the same actor, since a step uses a channel once and moves a process once. */
const actorOf = ({ move, edge }: Switch): number => (edge.sync ? -1 - edge.sync.channel : move.process);

export class Independence {
  readonly #uses: Uses[][];

  /** `watched` are the conditions that the goal asks of every state. */
  constructor(network: TimedNetwork, watched: readonly Condition[], isParallel: boolean) {
    const leaves = watched.flatMap(leavesOf);
    const isSerial = !isParallel || leaves.some(({ op }) => op === "deadlock");
    this.#uses = isSerial
      ? network.processes.map(({ edges }) => edges.map(() => new Map([["network", true]])))
      : usesIn(network, leaves);
  }

  require(formula: SmtFormula, switches: readonly Switch[]): void {
    const c = formula.circuit;
    const uses = switches.flatMap((user) =>
      [...this.#uses[user.move.process][user.move.edge]].map(([resource, writes]) => ({ user, resource, writes })),
    );
    for (const all of grouped(uses, ({ resource }) => resource).values()) {
      if (!all.some(({ writes }) => writes) || all.every(({ user }) => user.move.process === all[0].user.move.process))
        continue;
      let [wasUsed, wasWritten]: Literal[] = [FALSE, FALSE];
      for (const own of grouped(all, ({ user }) => actorOf(user)).values()) {
        const isUsed = c.any(own.map(({ user }) => user.isTaken));
        const isWritten = c.any(own.flatMap(({ user, writes }) => (writes ? user.isTaken : [])));
        formula.require(not(isWritten), not(wasUsed));
        if (isUsed !== isWritten) formula.require(not(isUsed), not(wasWritten));
        [wasUsed, wasWritten] = [c.or(wasUsed, isUsed), c.or(wasWritten, isWritten)];
      }
    }
  }
}

function usesIn(network: TimedNetwork, leaves: readonly Condition[]): Uses[][] {
  const { processes, channels } = network;
  const seen = leaves.flatMap(expressionsOfLeaf);
  const seenLocations = seen.flatMap(partsOf).filter((part) => part.op === "at");
  const dependents = grouped(
    [
      ...processes.flatMap(({ locations, edges }, process) => {
        const fallible = edges.flatMap(({ guard }) =>
          expressionsOf(guard).every((expression) => isTotal(network, expression)) ? [] : expressionsOf(guard),
        );
        const cells = locations.flatMap(({ invariant }) => readsOf(network, invariant));
        return [...new Set([...cells, ...cellsOf(network, fallible, "read")])].map((cell) => ({
          cell,
          resource: `process ${process}`,
        }));
      }),
      ...[
        ...cellsOf(network, seen, "read"),
        ...leaves.flatMap((leaf) => (leaf.op === "clock" ? clockCellsOf(leaf.constraint) : [])),
      ].map((cell) => ({ cell, resource: "view" })),
    ],
    ({ cell }) => cell,
  );
  const listeners = channels.map((): Resource[] => []);
  processes.forEach(({ edges }, process) => {
    for (const { sync, guard } of edges.filter(isReceiving))
      if (channels[sync!.channel].isBroadcast)
        listeners[sync!.channel].push(`process ${process}`, ...readsOf(network, guard));
  });

  function usesOf(edge: Edge, process: number): Uses {
    const { from, to, guard, update, sync } = edge;
    const written = writesOf(network, edge);
    const reads = ["network", ...readsOf(network, guard), ...cellsOf(network, update, "read")];
    const writes = [`process ${process}`, ...written];
    if (sync?.sends) reads.push(...new Set(listeners[sync.channel]));
    for (const cell of written) writes.push(...(dependents.get(cell) ?? []).map(({ resource }) => resource));
    if ([from, to].some((location) => processes[process].locations[location].kind === "committed"))
      writes.push("network");
    if (from !== to && seenLocations.some((at) => at.process === process && [from, to].includes(at.location)))
      writes.push("view");
    return new Map([
      ...reads.map((resource) => [resource, false] as const),
      ...writes.map((resource) => [resource, true] as const),
    ]);
  }
  return processes.map(({ edges }, process) => edges.map((edge) => usesOf(edge, process)));
}
