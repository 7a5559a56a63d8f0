// The timeline as a figure for export.
import type { RunView } from "../../engine/timed/answers.ts";
import type { Figure, FigureEdge, FigureNode, Tone } from "../../formats/figure/figure.ts";
import { INSET, layOutTimeline, type Stretch, type TimelineOptions } from "./timeline-layout.ts";
import { loopOf } from "./words.ts";

/** A figure's type is 16 pixels high, and the timeline's 12. */
const ZOOM = 4 / 3;
const AXIS = -20;
/** The dot that an arrow starts from, as it passes behind the bars between its ends. */
const SENDER = 6;

export function timelineFigure(run: RunView, options: TimelineOptions): Figure {
  const { rows, arrows, instants, delays, ending, xs, height } = layOutTimeline(run, options);
  const { measure } = options;
  const [nodes, edges]: [FigureNode[], FigureEdge[]] = [[], []];
  const at = (x: number, y: number) => ({ x: x * ZOOM, y: y * ZOOM });
  const write = (text: string, x: number, y: number, tone?: Tone) =>
    nodes.push({ shape: "text", ...at(x, y), width: measure(text) * ZOOM, height: 18, lines: [text], tone });
  const over = ({ from, to, text }: Stretch, tone?: Tone) => write(text, (from + to) / 2, AXIS, tone);
  const line = ([x1, y1, x2, y2]: number[], look?: Partial<FigureEdge>) =>
    edges.push({ from: 0, to: 0, points: [at(x1, y1), at(x2, y2)], hasArrow: false, ...look });

  for (const instant of instants) {
    over(instant);
    for (const x of [instant.from, instant.to]) line([x, AXIS - 8, x, 0], { tone: "faint" });
    line([instant.from, AXIS - 8, instant.to, AXIS - 8], { tone: "faint" });
  }
  for (const delay of delays) over(delay, "accent");
  if (ending) over(ending, run.ending === "deadlock" ? "fails" : "trace");
  const loop = loopOf(run);
  if (loop !== undefined) line([ending!.from, -5, xs[loop], -5], { tone: "trace", hasArrow: true });
  if (run.ending === "deadlock") line([ending!.from + 2, 0, ending!.from + 2, height], { tone: "fails" });

  for (const { name, greatest, top, height, bars, points } of rows) {
    const [title, y] = [greatest === undefined ? name : `${name} (0 to ${greatest})`, top + height / 2];
    write(title, -measure(title) / 2 - 2 * INSET, y);
    for (const { from, to, text } of bars) {
      nodes.push({
        shape: "square",
        ...at((from + to) / 2, y),
        width: (to - from) * ZOOM,
        height: height * ZOOM,
        lines: [],
      });
      write(text, from + INSET + measure(text) / 2, y);
    }
    points.slice(1).forEach(({ x, y }, i) => {
      if (x !== points[i].x || y !== points[i].y) line([points[i].x, points[i].y, x, y]);
    });
  }
  for (const { x, from, to, text, textY } of arrows) {
    for (const y of to) line([x, from, x, y], { hasArrow: true, tone: "accent" });
    nodes.push({ shape: "circle", ...at(x, from), width: SENDER, height: SENDER, lines: [], tone: "accent" });
    write(text, x + INSET + 2 + measure(text) / 2, textY);
  }
  return { kind: "chart", nodes, edges, note: "Time stands still beneath each grey bracket." };
}
