// A lesson's table, offered for export as LaTeX and as CSV.
import { writeCsv } from "../../formats/csv.ts";
import { latexTable, type TableCell } from "../../formats/latex/documents.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import { clauseText, literalText } from "../../logic/propositional/text.ts";
import { useExportable } from "../state/exportables.ts";

/** The first row is the head. */
export type Table = TableCell[][];

export const clauseCell = (clause: readonly Literal[], names: readonly string[]): TableCell => ({
  math: clauseText(clause, names),
});

export const setCell = (literals: readonly Literal[], names: readonly string[]): TableCell => ({
  math: `{${literals.map((literal) => literalText(literal, names)).join(", ")}}`,
});

export function useTableExport(name: string | undefined, make: () => Table): void {
  useExportable(name, () => ({ latex: latexTable(make()) }));
  useExportable(name && `${name} as CSV`, () => ({
    text: writeCsv(make().map((row) => row.map((cell) => (typeof cell === "object" ? cell.math : cell)))),
    ending: "csv",
  }));
}
