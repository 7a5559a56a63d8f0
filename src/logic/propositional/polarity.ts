// A subformula occurs positively under an even number of negations, where the left side of → counts as negated.
// Under ↔ and ⊕ it occurs both ways.
import { type Prop, type PropOp, reached } from "./dag.ts";

/** A set of the two polarities. It is 0 for a node that the root does not reach. */
export type Polarity = number;

export const [POSITIVE, NEGATIVE, BOTH] = [1, 2, 3];

export function operandPolarity(op: PropOp, index: number, own: Polarity): Polarity {
  if (op === "iff" || op === "xor" || own === BOTH) return BOTH;
  return op === "not" || (op === "implies" && index === 0) ? BOTH - own : own;
}

/** For each node, the polarities of all its occurrences. */
export function polarities(prop: Prop): Polarity[] {
  const all = new Array<Polarity>(prop.nodes.length).fill(0);
  all[prop.root] = POSITIVE;
  for (const id of reached(prop).reverse()) {
    const { op, operands } = prop.nodes[id];
    operands.forEach((operand, i) => (all[operand] |= operandPolarity(op, i, all[id])));
  }
  return all;
}
