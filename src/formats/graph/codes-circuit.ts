// Characteristic functions of sets of states, and of pairs of them, as circuits.
//
// They are written as Shannon expansions along the bits, down to where one state or pair is left. If the bits are in
// the BDD's order, then each gate costs the BDD about one node, where a sum of products would make and discard many.
import { type Circuit, FALSE, type Literal, not, TRUE } from "../../model/circuit.ts";

/** One copy of the state bits, the current or the next. */
export class CodeBits {
  /** For each bit, its value in each state. */
  readonly values: Uint8Array[] = [];
  /** For each bit, and one past the last: the conjunction that spells each state's code from that bit on. */
  readonly suffixes: Uint32Array[] = [];

  /** `positions` says where each leaf's bit stands in a code. */
  constructor(
    circuit: Circuit,
    codes: readonly string[],
    positions: readonly number[],
    readonly leaves: readonly Literal[],
  ) {
    this.suffixes[leaves.length] = new Uint32Array(codes.length).fill(TRUE);
    for (let bit = leaves.length - 1; bit >= 0; bit--) {
      const values = (this.values[bit] = new Uint8Array(codes.length));
      const suffixes = (this.suffixes[bit] = new Uint32Array(codes.length));
      for (let state = 0; state < codes.length; state++) {
        values[state] = codes[state][positions[bit]] === "1" ? 1 : 0;
        suffixes[state] = circuit.and(values[state] ? leaves[bit] : not(leaves[bit]), this.suffixes[bit + 1][state]);
      }
    }
  }
}

/** Item i of a set has the state `states[i]` in this copy of the bits. */
export interface Side {
  bits: CodeBits;
  states: readonly number[];
}

/** ⋁ over the items of ⋀ over the sides of the state's code. The sides' bits are interleaved. */
export function characteristic(circuit: Circuit, sides: readonly Side[]): Literal {
  const items = Uint32Array.from(sides[0].states.keys());
  const lastDepth = sides.length * sides[0].bits.leaves.length;

  function rest(item: number, depth: number): Literal {
    let all = TRUE;
    for (let side = 0; side < sides.length; side++) {
      const { bits, states } = sides[side];
      all = circuit.and(all, bits.suffixes[Math.floor((depth + sides.length - 1 - side) / sides.length)][states[item]]);
    }
    return all;
  }

  function expand(from: number, to: number, depth: number): Literal {
    if (from === to) return FALSE;
    if (to - from === 1 || depth === lastDepth) return rest(items[from], depth);
    const { bits, states } = sides[depth % sides.length];
    const bit = Math.floor(depth / sides.length);
    const values = bits.values[bit];
    let split = from;
    for (let i = from; i < to; i++) {
      const item = items[i];
      if (values[states[item]] === 1) continue;
      items[i] = items[split];
      items[split++] = item;
    }
    const leaf = bits.leaves[bit];
    return circuit.or(
      circuit.and(not(leaf), expand(from, split, depth + 1)),
      circuit.and(leaf, expand(split, to, depth + 1)),
    );
  }

  return expand(0, items.length, 0);
}
