import type { SatInput } from "../../formats/sat-lab/state.ts";
import { type Prop, reached } from "../../logic/propositional/dag.ts";
import { truthTable, valueInRow } from "../../logic/propositional/truth-table.ts";
import { numeral, plural } from "../../logic/wording.ts";
import { betterMethod, conclude, type Conclusion } from "./method.ts";
import { problemOf } from "./problem.ts";
import { Refusal } from "./refusal.ts";

const MAX_SHOWN_VARIABLES = 14;
const MAX_COLUMNS = 120;
/** Words of 32 rows. */
const MAX_WORK = 100_000_000;

export interface Table {
  formula: Prop;
  sides: number[];
  /** The subformulas but for the variables, from the inside out. Where they are too many, just φ, ψ and the whole. */
  columns: { node: number; words: number[] }[];
  isAbridged: boolean;
}

export interface TableAnswer extends Conclusion {
  rows: number;
  /** How many rows make the deciding formula true. */
  trueRows: number;
  table?: Table;
}

function bitsIn(word: number): number {
  let count = 0;
  for (; word !== 0; word &= word - 1) count++;
  return count;
}

export function answerTable({ input }: { input: SatInput }): TableAnswer {
  const { question, formula, sides } = problemOf(input);
  const { names, nodes, root } = formula;
  const [ids, rows] = [reached(formula), 2 ** names.length];
  const size = ids.reduce((sum, id) => sum + 1 + nodes[id].operands.length, 8);
  if (size * (rows / 32) > MAX_WORK) {
    const count = names.length > 1000 ? `2 to the power of ${numeral(names.length)}` : numeral(BigInt(rows));
    const message = `A truth table of ${plural(names.length, "variable")} has ${count} rows, here of ${plural(ids.length, "column")}.`;
    throw new Refusal(message, betterMethod(names));
  }
  const compound = ids.filter((id) => nodes[id].op !== "atom" || id === root);
  const isAbridged = compound.length > MAX_COLUMNS;
  const shown = isAbridged ? compound.filter((id) => id === root || sides.includes(id)) : compound;
  const columns = names.length > MAX_SHOWN_VARIABLES ? [] : shown.map((node) => ({ node, words: [] as number[] }));
  let trueRows = 0;
  let firstTrue: number | undefined;
  truthTable(formula, (words, first) => {
    for (const column of columns) column.words.push(words[column.node]);
    if (words[root] !== 0) firstTrue ??= first + 31 - Math.clz32(words[root] & -words[root]);
    trueRows += bitsIn(words[root]);
  });
  const literals = (row: number) => names.map((_, i) => (valueInRow(row, i + 1, names.length) ? i + 1 : -i - 1));
  return {
    ...conclude(input, { question, names }, firstTrue === undefined ? undefined : literals(firstTrue)),
    rows,
    trueRows,
    table: columns.length > 0 ? { formula, sides, columns, isAbridged } : undefined,
  };
}
