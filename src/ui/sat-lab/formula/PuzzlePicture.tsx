import type { ReactNode } from "react";
import { frameOf } from "../../../formats/figure/look.ts";
import { useExportable } from "../../state/exportables.ts";
import type { Puzzle } from "./puzzles.ts";

export function PuzzlePicture({ name, inWords, figure }: Puzzle): ReactNode {
  useExportable(name, () => figure);
  const { left, top, width, height } = frameOf(figure);
  return (
    <svg
      className="sat-puzzle"
      viewBox={`${left} ${top} ${width} ${height}`}
      style={{ maxWidth: 1.5 * width }}
      role="img"
      aria-label={`${name}: ${inWords}`}
    >
      {figure.edges.map(({ points: [a, b] }, i) => (
        <line key={i} x1={a.x} y1={a.y} x2={b.x} y2={b.y} />
      ))}
      {figure.nodes.map(({ shape, x, y, width: side, lines, tone }, i) => (
        <g key={i} className={tone} transform={`translate(${x},${y})`}>
          {shape !== "text" && (
            <rect x={-side / 2} y={-side / 2} width={side} height={side} rx={shape === "circle" ? side : 4} />
          )}
          <text>{lines[0]}</text>
        </g>
      ))}
    </svg>
  );
}
