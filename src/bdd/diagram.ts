// A BDD as plain data for drawing. A big one is cut off below its first rows.
import type { Bdd } from "./bdd.ts";
import { isTerminal, nodeCount } from "./inspect.ts";

export interface DiagramNode {
  /** 0 and 1 are the terminals. An id lasts for as long as the BDD lives and the order stays. */
  id: number;
  level: number;
  /** Missing if the node is folded: what lies below it is left out. */
  branches?: { low: number; high: number };
}

export interface Diagram {
  root: number;
  /** Decision nodes only, parents before children. */
  nodes: DiagramNode[];
  /** The number of nodes of the whole BDD, terminals included. */
  size: number;
}

export interface DiagramLimits {
  /** A BDD up to this size is shown whole. A larger one shows about half as many nodes. */
  whole: number;
  /** Folded nodes that the user has opened. */
  unfolded?: readonly number[];
}

export function diagramOf(f: Bdd, { whole, unfolded = [] }: DiagramLimits): Diagram {
  const { manager } = f;
  const size = nodeCount(f);
  const budget = size <= whole ? Infinity : whole / 2;
  const opened = new Set(unfolded);

  const nodes = new Map<number, DiagramNode>();
  const add = (id: number) => {
    if (!isTerminal(id) && !nodes.has(id)) nodes.set(id, { id, level: manager.levelOf(manager.variableAt(id)) });
  };
  const open = (node: DiagramNode) => {
    node.branches = { low: manager.low(node.id), high: manager.high(node.id) };
    add(node.branches.low);
    add(node.branches.high);
  };

  add(f.edge);
  for (const node of nodes.values()) if (nodes.size < budget) open(node);
  for (const node of nodes.values()) if (opened.has(node.id)) open(node);
  return { root: f.edge, nodes: [...nodes.values()].sort((a, b) => a.level - b.level), size };
}
