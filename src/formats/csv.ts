// Tables for spreadsheets, as RFC 4180 has them.

export type Cell = string | number | bigint | null;

const FORMULA = /^\s*[=+\-@＝＋－＠']|^[\t\r\n]/;
const NUMBER_OR_DATE = /^[\s$€£(.]*\d[\d\s.,:/%()$€£+\-eT]*([ap]m)?$/i;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const WORD_VALUE = new RegExp(`^\\s*(true|false|#[a-z/0!?]+|(\\d+\\W*${MONTH}|${MONTH}\\W*\\d)[\\d\\W]*)\\s*$`, "i");

/** A spreadsheet would run =A1, and turn 007 into 7 and 1-2 into a date, even in quotes. An apostrophe stops it. */
function written(cell: Cell): string {
  if (typeof cell !== "string" || cell === "") return String(cell ?? "");
  const isAtRisk = [FORMULA, NUMBER_OR_DATE, WORD_VALUE].some((pattern) => pattern.test(cell));
  return `"${isAtRisk ? "'" : ""}${cell.replaceAll('"', '""')}"`;
}

/** It begins with a byte-order mark, without which Excel does not read UTF-8. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(written).join(",")}\r\n`).join("")}`;
}
