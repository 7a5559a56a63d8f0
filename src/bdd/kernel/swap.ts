// Rudell's exchange of two adjacent levels. Nodes are rewritten in place, so every edge keeps its meaning.
import { levelOfVariable, setLevel } from "./layout";
import {
  capacity,
  high,
  link,
  low,
  makeNode,
  nodeHigh,
  nodeLow,
  nodeVariable,
  setNode,
  unlink,
  variableOf,
} from "./nodes";

export function countNodesOf(variable: u32): u32 {
  let count: u32 = 0;
  for (let node: u32 = 1; node < capacity; node++) if (nodeVariable(node) == variable) count++;
  return count;
}

/**
 * Moves x from just above y to just below it:   x ? (y ? a : b) : (y ? c : d)   becomes   y ? (x ? a : c) : (x ? b : d).
 * A swap cannot be abandoned half-way, so two free nodes are required for each node of x.
 */
export function swapAdjacent(x: u32, y: u32): void {
  for (let node: u32 = 1; node < capacity; node++) {
    if (nodeVariable(node) != x) continue;
    const f0 = nodeLow(node);
    const f1 = nodeHigh(node);
    if (variableOf(f0) != y && variableOf(f1) != y) continue;
    unlink(node);
    // The low edge of f0 is not complemented, so neither is the new low edge.
    setNode(node, y, makeNode(x, low(f0, y), low(f1, y)), makeNode(x, high(f0, y), high(f1, y)));
    link(node);
  }
  const level = levelOfVariable(x);
  setLevel(x, level + 1);
  setLevel(y, level);
}
