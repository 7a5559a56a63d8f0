import "./beyond.css";
import { type ReactNode, useState } from "react";
import { readInput } from "../../../formats/sat-lab/input.ts";
import { listOf, numeral } from "../../../logic/wording.ts";
import { Following } from "../../lesson/StepTable.tsx";
import { useInput } from "../store.ts";

const MAX_ROWS = 120;

export const headingOf = (noun: string): string => (noun === "clause" ? "Clause" : "Conjunct");

/** Parts by their numbers, from their indices. */
export const numbers = (indices: number[]): string =>
  listOf(
    indices.map((index) => String(index + 1)),
    8,
  );

export interface Row {
  cells: ReactNode[];
  /** A cell must say the same in words. */
  look?: "gone" | "good" | "bad" | "marked";
}

interface RowsProps {
  label: string;
  head: string[];
  /** The column that takes the room left over, and may wrap. */
  wide: number;
  count: number;
  row(index: number): Row;
  /** What is said while there are no rows. */
  empty?: string;
  current?: number;
  /** It is kept in sight. */
  followed?: number;
}

/** A table of any length, of which a long one shows the rows around the one that is followed. */
export function Rows({ label, head, wide, count, row, empty, current, followed = current }: RowsProps): ReactNode {
  const [paged, setPaged] = useState<{ followed?: number; start: number }>();
  const wanted = paged && paged.followed === followed ? paged.start : (followed ?? 0) - MAX_ROWS / 2;
  const start = Math.max(0, Math.min(wanted, count - MAX_ROWS));
  const turn = (text: string, by: number) => (
    <button className="link" onClick={() => setPaged({ followed, start: start + by })}>
      {text}
    </button>
  );
  const indices = Array.from({ length: Math.min(count, MAX_ROWS) }, (_, i) => start + i);
  const classOf = (column: number) => (column === wide ? "wide" : undefined);
  if (count === 0 && empty) return <p className="placeholder">{empty}</p>;
  return (
    <Following label={label}>
      <table className="lesson-table sat-rows">
        <thead>
          <tr>
            {head.map((text, i) => (
              <th key={i} scope="col" className={classOf(i)}>
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {indices.map((index) => {
            const { cells, look } = row(index);
            return (
              <tr
                key={index}
                className={look}
                aria-current={index === current}
                data-followed={index === followed || undefined}
              >
                {cells.map((cell, i) => (
                  <td key={i} className={classOf(i)}>
                    {cell}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {count > MAX_ROWS && (
        <p className="sat-note muted">
          Rows {numeral(start + 1)} to {numeral(start + MAX_ROWS)} of {numeral(count)}.{" "}
          {start > 0 && turn("Earlier rows", -MAX_ROWS)} {start + MAX_ROWS < count && turn("Later rows", MAX_ROWS)}
        </p>
      )}
    </Following>
  );
}

/** The last answer about the present input, so that controls which are made from it stay while the next is worked out. */
export function useLatest<Answer>(answer: Answer | undefined): Answer | undefined {
  const reading = readInput(useInput());
  const [kept, keep] = useState({ reading, answer });
  if (answer && (answer !== kept.answer || reading !== kept.reading)) keep({ reading, answer });
  return answer ?? (kept.reading === reading ? kept.answer : undefined);
}
