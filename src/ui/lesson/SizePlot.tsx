import "./size-plot.css";
import { type ReactNode, useRef } from "react";
import type { Figure, FigureEdge, FigureNode, FigurePoint } from "../../formats/figure/figure.ts";
import { numeral } from "../../logic/wording.ts";
import { useExportable } from "../state/exportables.ts";
import { useSize } from "../widgets/useSize.ts";

interface Props {
  /** What runs along the bottom, and the name of each place there, which may be blank. */
  axis: string;
  ticks: readonly string[];
  /** One or two. A place may have no size. */
  series: readonly { title: string; sizes: readonly (number | undefined)[] }[];
  /** The place whose sizes are written out. */
  at: number;
  /** The axis goes at least this high, so that it can stand still as points are added. */
  top?: number;
  logarithmic?: boolean;
  /** What is counted, if not nodes. */
  measure?: string;
  /** With a name, it is offered for export. */
  name?: string;
  /** The pointer moves over a place, or clicks there. */
  onPoint?(place: number): void;
  onPick?(place: number): void;
}

const PAD = { left: 62, right: 30, top: 26, bottom: 50 };

/** Round numbers from the bottom of the axis to `most` or just beyond. */
function gridOf(most: number, logarithmic: boolean): number[] {
  if (logarithmic) return Array.from({ length: Math.max(1, Math.ceil(Math.log10(most))) + 1 }, (_, i) => 10 ** i);
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  const pitch = [1, 2, 5, 10].map((k) => k * power).find((pitch) => most / pitch <= 5)!;
  return Array.from({ length: Math.ceil(most / pitch) + 1 }, (_, i) => i * pitch);
}

/** Numbers of nodes, as lines. The second differs from the first in its dashes and its marks. */
export function SizePlot(props: Props): ReactNode {
  const { axis, ticks, series, at, top = 1, logarithmic = false, measure = "Nodes", name, onPoint, onPick } = props;
  const area = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(area);
  const grid = gridOf(Math.max(top, ...series.flatMap(({ sizes }) => sizes.map((size) => size ?? 1))), logarithmic);
  const scaled = (size: number) => (logarithmic ? Math.log(size) : size);
  const floor = height - PAD.bottom;
  const x = (i: number) => PAD.left + ((width - PAD.left - PAD.right) * (i + 0.25)) / (ticks.length - 0.75);
  const y = (size: number) => floor - ((floor - PAD.top) * scaled(size)) / scaled(grid.at(-1)!);
  const every = Math.ceil((ticks.filter(Boolean).length * 20) / Math.max(1, width - PAD.left - PAD.right));
  const lines = series.map(({ title, sizes }) => ({
    title,
    points: sizes.flatMap((size, i) => (size === undefined ? [] : [{ i, size }])),
  }));
  const inWords = lines.map(({ title, points }) => `${title}: ${points.map(({ size }) => size).join(", ")}.`);
  // Of two numbers, the smaller goes below its point, unless the axis is in the way.
  const isBelow = (k: number, size: number) =>
    series.some(({ sizes }, other) => (other < k ? sizes[at]! >= size : sizes[at]! > size)) && y(size) < floor - 24;

  function figure(): Figure {
    const text = (x: number, y: number, line: string): FigureNode => ({
      shape: "text",
      x,
      y,
      width: 0,
      height: 20,
      lines: [line],
    });
    const stroke = (points: FigurePoint[], look: Partial<FigureEdge>) => ({
      from: 0,
      to: 0,
      points,
      hasArrow: false,
      ...look,
    });
    const middle = (width + PAD.left - PAD.right) / 2;
    const curves = lines.map(({ points }) => points.map(({ i, size }) => ({ x: x(i), y: y(size) })));
    return {
      kind: "chart",
      nodes: [
        text(middle, PAD.top - 22, `${name}: ${measure.toLowerCase()}`),
        text(middle, floor + 40, axis),
        ...grid.map((size) => text(PAD.left - 10 - 4.5 * numeral(size).length, y(size), numeral(size))),
        ...ticks.flatMap((tick, i) => (tick && i % every === 0 ? text(x(i), floor + 16, tick) : [])),
      ],
      edges: [
        ...grid.map((size) =>
          stroke(
            [PAD.left, width - PAD.right / 2].map((x) => ({ x, y: y(size) })),
            { tone: "faint" },
          ),
        ),
        // Piece by piece, as a longer line would be smoothed.
        ...curves.flatMap((points, k) =>
          points
            .slice(1)
            .map((point, i) => stroke([points[i], point], { tone: k === 0 ? "accent" : "trace", dashed: k > 0 })),
        ),
      ],
    };
  }
  useExportable(name, figure);

  return (
    <div className="size-plot">
      <div ref={area}>
        <svg width={width} height={height} role="img" aria-label={`${measure} by ${axis}. ${inWords.join(" ")}`}>
          {grid.map((size) => (
            <g key={size} transform={`translate(0,${y(size)})`}>
              <line x1={PAD.left} x2={width - PAD.right / 2} />
              <text className="size" x={PAD.left - 6}>
                {numeral(size)}
              </text>
            </g>
          ))}
          {ticks.map(
            (tick, i) =>
              i % every === 0 && (
                <text key={i} x={x(i)} y={floor + 16}>
                  {tick}
                </text>
              ),
          )}
          <text x={(width + PAD.left - PAD.right) / 2} y={floor + 38}>
            {axis}
          </text>
          {lines.map(({ title, points }, k) => (
            <g key={title} className={`series-${k}`}>
              <polyline points={points.map(({ i, size }) => `${x(i)},${y(size)}`).join(" ")} />
              {points.map(({ i, size }) => (
                <g key={i} transform={`translate(${x(i)},${y(size)})`}>
                  <rect x={-5} y={-5} width={10} height={10} rx={k === 0 ? 5 : 0} />
                  {i === at && (
                    <text className="value" y={isBelow(k, size) ? 18 : -17}>
                      {numeral(size)}
                    </text>
                  )}
                </g>
              ))}
            </g>
          ))}
          {onPick &&
            ticks.map((_, i) => (
              <rect
                key={i}
                className="place"
                x={x(i - 0.5)}
                y={PAD.top - 10}
                width={Math.max(0, x(1) - x(0))}
                height={Math.max(0, floor - PAD.top + 20)}
                onPointerMove={() => onPoint?.(i)}
                onClick={() => onPick(i)}
              />
            ))}
        </svg>
      </div>
      {series.length > 1 && (
        <ul aria-hidden>
          {series.map(({ title }, k) => (
            <li key={title} className={`series-${k}`}>
              {k === 0 ? "●" : "■"} {title}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
