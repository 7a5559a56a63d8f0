import type { ReactNode } from "react";
import { isSmv, isTimed, type LabDocument } from "../../formats/document.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";

const SIZE = 72;
const MARGIN = 9;

/** A model's bare shape, to tell it from others at a glance. */
export function Thumbnail({ model }: { model?: LabDocument }): ReactNode {
  if (model && isTimed(model)) return <GraphShape graph={shapeOf(model)} />;
  if (!model || !isSmv(model)) return <GraphShape graph={model} />;
  const lines = model.program
    .slice(0, 5000)
    .split("\n")
    .filter((line) => !/^\s*(--|$)/.test(line));
  const stroke = (line: string, i: number) =>
    `M${MARGIN + 2 * line.search(/\S/)},${MARGIN + 2 + 5.5 * i}H${Math.min(SIZE - MARGIN, MARGIN + 2 * line.length)}`;
  return (
    <svg className="thumbnail" width={SIZE} height={SIZE} aria-hidden>
      <path d={lines.slice(0, 10).map(stroke).join("")} strokeWidth={2} />
    </svg>
  );
}

type Shape = Pick<GraphDocument, "states" | "transitions">;

/** A network is known by its largest template. */
function shapeOf({ templates }: TimedDocument): Shape | undefined {
  const largest = templates.toSorted((a, b) => b.locations.length - a.locations.length).at(0);
  return (
    largest && {
      states: largest.locations.map(({ id, initial, x, y }) => ({ name: id, labels: [], initial, x, y })),
      transitions: largest.edges,
    }
  );
}

function GraphShape({ graph }: { graph?: Shape }): ReactNode {
  const { states = [], transitions = [] } = graph ?? {};
  const [xs, ys] = [states.map(({ x = 0 }) => x), states.map(({ y = 0 }) => y)];
  const extent = (values: number[]) => Math.max(...values) - Math.min(...values);
  const scale = (SIZE - 2 * MARGIN) / Math.max(extent(xs), extent(ys), 1);
  const fitted = (values: number[], i: number) =>
    SIZE / 2 + scale * (values[i] - Math.min(...values) - extent(values) / 2);
  const points = new Map(states.map(({ name }, i) => [name, [fitted(xs, i), fitted(ys, i)]]));
  return (
    <svg className="thumbnail" width={SIZE} height={SIZE} aria-hidden>
      <path d={transitions.map(({ from, to }) => `M${points.get(from)}L${points.get(to)}`).join("")} />
      {states.map(({ name, initial }) => (
        <circle
          key={name}
          cx={points.get(name)![0]}
          cy={points.get(name)![1]}
          r={4.5}
          className={initial ? "initial" : undefined}
        />
      ))}
    </svg>
  );
}
