// Formulas and tables as LaTeX, and the whole documents around these and pictures.
import type { Formula } from "../../logic/formula.ts";
import { type GraphDocument, successorsOf } from "../graph/document.ts";
import { latexFormula } from "./formula.ts";
import { latexText, MATH_SYMBOLS } from "./text.ts";

/** A table is cut into parts that fit a page. */
const MAX_ROWS = 36;
const MAX_COLUMNS = 8;
/** In characters, with three for the space around each column. */
const MAX_WIDTH = 105;
/** A column of more characters is broken into lines. */
const MAX_CELL = 40;

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

function tabulars(columns: string, head: string[], rows: string[][], most = MAX_ROWS): string[] {
  const line = (cells: string[]) => `  ${cells.join(" & ")} \\\\\n`;
  return chunks(rows, most).map(
    (part) =>
      `\\noindent\\begin{tabular}{${columns}}\n${line(head)}  \\hline\n${part.map(line).join("")}\\end{tabular}\n`,
  );
}

const joined = (parts: string[]): string => parts.join("\n\\bigskip\n");

/** A paragraph each, so that a long one is broken into lines. */
export const latexFormulas = (formulas: readonly Formula[]): string =>
  formulas.map((formula) => `$${latexFormula(formula)}$\n`).join("\n");

/** An arrow marks an initial state. */
export function latexStateTable(drawing: GraphDocument): string {
  const names = drawing.states.map(({ name }) => latexText(name));
  const successors = successorsOf(drawing);
  const rows = drawing.states.map(({ labels, initial }, i) => [
    initial ? "$\\rightarrow$" : "",
    names[i],
    labels.length > 0 ? labels.map((label) => `\\textit{${latexText(label)}}`).join(", ") : "$\\emptyset$",
    successors[i].map((target) => names[target]).join(", "),
  ]);
  return joined(tabulars("r@{\\,}l|l|l", ["", "State", "Labels", "Successors"], rows));
}

export interface Labelling {
  states: readonly string[];
  rows: readonly { formula: Formula; holdsIn: ReadonlySet<number> }[];
}

/** A row for each subformula and a column for each state, with a dot where it holds. */
export function latexLabelling({ states, rows }: Labelling): string {
  const formulas = rows.map(({ formula }) => `$${latexFormula(formula)}$`);
  return joined(
    chunks([...states.keys()], MAX_COLUMNS).flatMap((part) =>
      tabulars(
        `l|${"c".repeat(part.length)}`,
        ["", ...part.map((state) => latexText(states[state]))],
        rows.map(({ holdsIn }, i) => [formulas[i], ...part.map((state) => (holdsIn.has(state) ? "$\\bullet$" : ""))]),
      ),
    ),
  );
}

/** Plain text such as "¬A₁₀ ∨ b", for math mode. */
function latexMath(text: string): string {
  return text.replace(/[₀-₉]+(?:,[₀-₉]+)*|[a-z]+|[^ ()=\d]\p{M}*/giu, (piece) => {
    if (/^[₀-₉]/.test(piece)) return `{}_{${piece.normalize("NFKC")}}`;
    if (/^[a-z]+$/i.test(piece)) return piece.length === 1 ? piece : `\\mathit{${piece}}`;
    if (piece === "'") return "{}'";
    if (piece === ",") return ",\\allowbreak ";
    if (piece === "{" || piece === "}") return `\\${piece}`;
    return MATH_SYMBOLS.has(piece) ? `${MATH_SYMBOLS.get(piece)} ` : `\\textit{${latexText(piece)}}`;
  });
}

/** The first columns are the variables', and are repeated in each part. An arrow marks a row whose last value is true. */
export function latexTruthTable(head: readonly string[], variables: number, rows: readonly boolean[][]): string {
  const all = [...head.keys()];
  const widthOf = (columns: number[]) => columns.reduce((sum, i) => sum + head[i].length + 3, 0);
  const room = MAX_WIDTH - widthOf(all.slice(0, variables));
  const parts: number[][] = [];
  for (const column of all.slice(variables))
    if (parts.length > 0 && widthOf([...parts.at(-1)!, column]) <= room) parts.at(-1)!.push(column);
    else parts.push([column]);
  return joined(
    parts.flatMap((part) => {
      const columns = [...all.slice(0, variables), ...part];
      return tabulars(
        `${"c".repeat(variables)}|${"c".repeat(part.length)}l`,
        [...columns.map((column) => `$${latexMath(head[column])}$`), ""],
        rows.map((row) => [...columns.map((i) => (row[i] ? "$\\top$" : "$\\bot$")), row.at(-1) ? "$\\leftarrow$" : ""]),
      );
    }),
  );
}

export type TableCell = string | number | bigint | { math: string };

/** The first row is the head. */
export function latexTable(table: readonly (readonly TableCell[])[]): string {
  const written = (cell: TableCell) =>
    typeof cell === "object" ? cell.math && `$${latexMath(cell.math)}$` : latexText(String(cell));
  const lengthOf = (cell: TableCell) => (typeof cell === "object" ? cell.math : String(cell)).length;
  const lengths = table[0].map((_, i) => table.reduce((most, row) => Math.max(most, lengthOf(row[i])), 0));
  const wide = lengths.filter((length) => length > MAX_CELL).length;
  const columns = lengths.map((length) => (length > MAX_CELL ? `p{${(0.7 / wide).toFixed(2)}\\linewidth}` : "l"));
  const [head, ...rows] = table.map((row) => row.map(written));
  const most = Math.ceil(MAX_ROWS / Math.ceil(Math.max(1, ...lengths) / MAX_CELL));
  return joined(tabulars(columns.join(""), head, rows, most));
}

export const wholeArticle = (body: string): string =>
  `\\documentclass{article}\n\\pagestyle{empty}\n\\addtolength{\\textwidth}{4cm}\n\\addtolength{\\oddsidemargin}{-2cm}\n\\begin{document}\n${body}\\end{document}\n`;

/** One page of the picture's own size, for \includegraphics. Not every installation has the class standalone. */
export const wholePicture = (picture: string): string => String.raw`\documentclass{article}
\usepackage{tikz}
\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}
${picture}\end{lrbox}
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\dimexpr\wd\figurebox+8pt\relax
\pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox+8pt\relax
\hoffset=\dimexpr4pt-1in\relax
\voffset=\hoffset
\shipout\box\figurebox
\end{document}
`;
