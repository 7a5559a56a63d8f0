// Finds processes that are interchangeable. Reading two instances of a template side by side suggests what else must be
// exchanged with them: their clocks, variables and channels, and values such as their ids. That is only a guess. It counts
// if it maps the whole network, its initial state and the goal to themselves. Exchanges of neighbours give every permutation.
import type { Edge, Process, TimedNetwork } from "../../../model/timed/network.ts";
import type { Goal } from "../../../model/timed/query.ts";
import type { Range } from "../../../model/timed/ranges.ts";
import { cellsOf, isReceiving, writesOf } from "./footprints.ts";
import { grouped } from "./grouped.ts";
import { Sorts } from "./sorts.ts";
import { type Kind, type Renaming, Spelling } from "./spelling.ts";

export interface Symmetries {
  /** Each has at least two processes. */
  groups: readonly (readonly number[])[];
  /** The cells that some exchange does not leave in place. */
  movedCells: ReadonlySet<number>;
}

type Mention = readonly [kind: Kind, item: number];

class Exchange implements Renaming {
  readonly #partners = new Map<Kind, Map<number, number>>();

  /** False if either has another partner. */
  pair(kind: Kind, a: number, b: number): boolean {
    if (!this.#partners.has(kind)) this.#partners.set(kind, new Map());
    const partners = this.#partners.get(kind)!;
    if ((partners.get(a) ?? b) !== b || (partners.get(b) ?? a) !== a) return false;
    partners.set(a, b).set(b, a);
    return true;
  }

  moved(kind: Kind): number[] {
    return [...(this.#partners.get(kind)?.keys() ?? [])];
  }

  rename(kind: Kind, item: number): number {
    return this.#partners.get(kind)?.get(item) ?? item;
  }

  keeps(sort: number, { low, high }: Range): boolean {
    const isInside = (value: number) => low <= value && value <= high;
    return this.moved(sort).every((value) => isInside(value) === isInside(this.rename(sort, value)));
  }
}

/** What a process names, in the order of its text. */
function mentionsIn(network: TimedNetwork, sorts: Sorts, process: Process): Mention[] {
  const mentions: Mention[] = [];
  const rename = (kind: Kind, item: number) => (mentions.push([kind, item]), item);
  new Spelling(network, sorts, { rename, keeps: () => true }).process(process);
  return mentions;
}

/** Pairs the things in which two texts differ. False if that cannot be done. */
function align(exchange: Exchange, one: readonly Mention[], other: readonly Mention[]): boolean {
  function fits([kind, a]: Mention, i: number): boolean {
    const [otherKind, b] = other[i];
    if (kind !== otherKind && (typeof kind === "string" || typeof otherKind === "string")) return false;
    return a === b || (exchange.pair(kind, a, b) && exchange.pair(otherKind, a, b));
  }
  return one.length === other.length && one.every(fits);
}

/** A controller that has a channel for each process may know their ids, where they themselves never name them. */
function alignPartners(network: TimedNetwork, sorts: Sorts, exchange: Exchange): void {
  const moved = exchange.moved("channel");
  for (const process of network.processes) {
    const edges = process.edges.filter(({ sync }) => sync && moved.includes(sync.channel));
    const mentionsOf = (edge: Edge) => mentionsIn(network, sorts, { ...process, edges: [edge] });
    for (const copies of grouped(edges, ({ drawn }) => drawn).values())
      if (copies.length === 2) align(exchange, mentionsOf(copies[0]), mentionsOf(copies[1]));
  }
}

/** The receivers of a broadcast update in the order of their processes, so those for which that matters must stay in it. */
function orderedProcesses(network: TimedNetwork): Set<number> {
  const receivers = network.processes.flatMap(({ edges }, process) =>
    edges
      .filter((edge) => isReceiving(edge) && network.channels[edge.sync!.channel].isBroadcast)
      .map((edge) => {
        const writes = writesOf(network, edge);
        return {
          process,
          channel: edge.sync!.channel,
          writes,
          uses: new Set([...writes, ...cellsOf(network, edge.update, "read")]),
        };
      }),
  );
  const ordered = new Set<number>();
  for (const all of grouped(receivers, ({ channel }) => channel).values())
    for (const a of all)
      for (const b of all)
        if (a.process !== b.process && a.writes.some((cell) => b.uses.has(cell))) ordered.add(a.process).add(b.process);
  return ordered;
}

export function symmetriesOf(network: TimedNetwork, goal: Goal, poll?: () => void): Symmetries {
  const { processes, slots, channels, stateSize } = network;
  const sorts = new Sorts(network, goal);
  const mentions = processes.map((process) => mentionsIn(network, sorts, process));
  const unchanged = new Spelling(network, sorts, new Exchange());
  const [texts, goalText] = [processes.map((process) => unchanged.process(process)), unchanged.goal(goal)];

  function isSymmetry(exchange: Exchange, first: number): boolean {
    const spelling = new Spelling(network, sorts, exchange);
    const keepsProcess = (i: number) => spelling.process(processes[i]) === texts[exchange.rename("process", i)];
    const keepsSlot = (slot: number) => {
      const [own, image, sort] = [slots[slot], slots[exchange.rename("cell", slot)], sorts.ofSlot(slot)];
      const isAlike = image !== undefined && own.low === image.low && own.high === image.high;
      return isAlike && exchange.keeps(sort, own) && exchange.rename(sort, own.initial) === image.initial;
    };
    const keepsChannel = (channel: number) => {
      const [own, image] = [channels[channel], channels[exchange.rename("channel", channel)]];
      return own.isBroadcast === image.isBroadcast && own.isUrgent === image.isUrgent;
    };
    return (
      keepsProcess(first) &&
      slots.slice(0, stateSize).every((_, slot) => keepsSlot(slot)) &&
      exchange.moved("channel").every(keepsChannel) &&
      spelling.goal(goal) === goalText &&
      processes.every((_, i) => keepsProcess(i))
    );
  }

  const ordered = orderedProcesses(network);
  const groups: number[][] = [];
  const movedCells = new Set<number>();
  for (const [q, { template }] of processes.entries()) {
    if (ordered.has(q)) continue;
    const home = groups.find((group) => {
      poll?.();
      const p = group.at(-1)!;
      const exchange = new Exchange();
      exchange.pair("process", p, q);
      if (processes[p].template !== template || !align(exchange, mentions[p], mentions[q])) return false;
      alignPartners(network, sorts, exchange);
      if (!isSymmetry(exchange, p)) return false;
      for (const cell of exchange.moved("cell")) movedCells.add(cell);
      return true;
    });
    if (home) home.push(q);
    else groups.push([q]);
  }
  return { groups: groups.filter((group) => group.length > 1), movedCells };
}
