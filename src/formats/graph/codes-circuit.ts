import { type Circuit, FALSE, type Literal, not, TRUE } from "../../model/circuit.ts";

/** A leaf of the circuit, and its value in each item. */
export interface Column {
  leaf: Literal;
  values: Uint8Array;
}

/**
 * The characteristic function of a set of items: ⋁ over the items of ⋀ over the columns.
 * It is written as its Shannon expansion along the columns. If they are in the BDD's order, then each gate costs the
 * BDD one node, where a plain sum of products would make and discard many.
 */
export function characteristic(circuit: Circuit, items: readonly number[], columns: readonly Column[]): Literal {
  const sorted = Uint32Array.from(items);

  function cube(item: number, depth: number): Literal {
    let rest = TRUE;
    for (let i = columns.length - 1; i >= depth; i--)
      rest = circuit.and(columns[i].values[item] === 1 ? columns[i].leaf : not(columns[i].leaf), rest);
    return rest;
  }

  function expand(from: number, to: number, depth: number): Literal {
    if (from === to) return FALSE;
    if (to - from === 1 || depth === columns.length) return cube(sorted[from], depth);
    const { leaf, values } = columns[depth];
    let split = from;
    for (let i = from; i < to; i++) {
      const item = sorted[i];
      if (values[item] === 1) continue;
      sorted[i] = sorted[split];
      sorted[split++] = item;
    }
    return circuit.or(
      circuit.and(not(leaf), expand(from, split, depth + 1)),
      circuit.and(leaf, expand(split, to, depth + 1)),
    );
  }

  return expand(0, sorted.length, 0);
}
