// Evaluates every subformula under every assignment. A word holds 32 rows of a column, and only one word of each
// column is kept at a time. Row r is r in binary, with the first variable as the highest digit.
import { type Prop, reached } from "./dag.ts";

/** Bit r of the i-th is digit i of r. */
const LOW_DIGITS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

export const valueInRow = (row: number, variable: number, variables: number): boolean =>
  ((row >>> (variables - variable)) & 1) === 1;

/** `observe` gets each node's word for the rows from `first` on. Bits beyond the last row are 0. At most 30 variables. */
export function truthTable(prop: Prop, observe: (words: Int32Array, first: number) => void): void {
  const [ids, variables] = [reached(prop), prop.names.length];
  const rows = 2 ** variables;
  const all = rows < 32 ? 2 ** rows - 1 : -1;
  const words = new Int32Array(prop.root + 1);

  function wordOf(id: number, first: number): number {
    const { op, operands, variable } = prop.nodes[id];
    switch (op) {
      case "atom":
        return LOW_DIGITS.at(variables - variable) ?? -Number(valueInRow(first, variable, variables));
      case "true":
      case "and":
        return operands.reduce((word, operand) => word & words[operand], -1);
      case "false":
      case "or":
        return operands.reduce((word, operand) => word | words[operand], 0);
      case "not":
        return ~words[operands[0]];
      case "implies":
        return ~words[operands[0]] | words[operands[1]];
      case "iff":
        return ~(words[operands[0]] ^ words[operands[1]]);
      case "xor":
        return words[operands[0]] ^ words[operands[1]];
    }
  }

  for (let first = 0; first < rows; first += 32) {
    for (const id of ids) words[id] = wordOf(id, first) & all;
    observe(words, first);
  }
}
