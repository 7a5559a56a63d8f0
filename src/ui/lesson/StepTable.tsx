import { type ReactNode, useEffect, useRef } from "react";
import { useSize } from "../widgets/useSize.ts";

/** Scrolls by itself to keep the element that has `aria-current` or `data-followed` in sight. */
export function Following({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  // Present mode changes the size, and nothing else that would render it again.
  useSize(area);
  useEffect(() => {
    area.current!.querySelector('[aria-current="true"], [data-followed]')?.scrollIntoView({ block: "nearest" });
  });
  return (
    <div ref={area} className="lesson-scroll" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

interface Props {
  label: string;
  head: ReactNode[];
  rows: ReactNode[][];
  /** The row that the step is about. */
  current?: number;
  /** The column before which a line is drawn. */
  ruled?: number;
}

export function StepTable({ label, head, rows, current, ruled }: Props): ReactNode {
  const look = (column: number) => (column === ruled ? "ruled" : undefined);
  return (
    <Following label={label}>
      <table className="lesson-table">
        <thead>
          <tr>
            {head.map((cell, i) => (
              <th key={i} scope="col" className={look(i)}>
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, r) => (
            <tr key={r} aria-current={r === current}>
              {row.map((cell, i) => (
                <td key={i} className={look(i)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Following>
  );
}
