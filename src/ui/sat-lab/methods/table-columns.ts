// The truth table's columns. A long subformula gets a name, by which the headings after it refer to it.
import type { Table } from "../../../engine/sat-lab/table.ts";
import { Dag } from "../../../logic/propositional/dag.ts";
import { nameText, propText } from "../../../logic/propositional/text.ts";
import { valueInRow } from "../../../logic/propositional/truth-table.ts";

const MAX_REPEATED = 9;
const MAX_HEADING = 2000;

export interface Column {
  name?: string;
  text: string;
  valueIn(row: number): boolean;
}

export const headingOf = ({ name, text }: Column): string => (name ? `${name} = ${text}` : text);

/** The variables' come first, and the deciding formula's is last. */
export function columnsOf({ formula, sides, columns, isAbridged }: Table): Column[] {
  const { nodes, root } = formula;
  const [dag, names] = [new Dag(), [...formula.names]];
  const standIns = new Map<number, number>();
  const standIn = (id: number) => standIns.get(id) ?? dag.atom(nodes[id].variable);
  let count = 0;
  const subformulas = columns.map(({ node, words }): Column => {
    const { op, operands } = nodes[node];
    const valueIn = (row: number) => ((words[row >>> 5] >>> (row & 31)) & 1) === 1;
    const side = sides.includes(node) ? "φψ"[sides.indexOf(node)] : undefined;
    if (isAbridged || op === "atom") return { name: side, text: propText({ ...formula, root: node }, 60), valueIn };
    const short = dag.make(op, operands.map(standIn));
    const text = propText({ nodes: dag.nodes, root: short, names }, MAX_HEADING);
    const name = side ?? (node !== root && text.length > MAX_REPEATED ? `α${++count}` : undefined);
    standIns.set(node, name ? dag.atom(names.push(name)) : short);
    return { name: name && nameText(name), text, valueIn };
  });
  const variables = formula.names.map((name, i, all) => ({
    text: nameText(name),
    valueIn: (row: number) => valueInRow(row, i + 1, all.length),
  }));
  return [...variables, ...subformulas];
}
