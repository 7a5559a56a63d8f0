import type { ReactNode } from "react";
import { isSmv, isTimed, type LabDocument } from "../../formats/document.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";
import { boxAround, type Point } from "../graph-editor/geometry.ts";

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

interface Shape {
  states: GraphDocument["states"];
  transitions: readonly { from: string; to: string; nails?: readonly Point[] }[];
}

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
  const all = [...states, ...transitions.flatMap(({ nails = [] }) => nails)].map(({ x = 0, y = 0 }) => ({ x, y }));
  const box = boxAround(all);
  const scale = (SIZE - 2 * MARGIN) / Math.max(box.width, box.height, 1);
  const fitted = ({ x = 0, y = 0 }: Partial<Point>) => [x - box.x, y - box.y].map((at) => SIZE / 2 + scale * at);
  const points = new Map(states.map((state) => [state.name, fitted(state)]));
  const line = ({ from, to, nails = [] }: Shape["transitions"][number]) =>
    `M${[points.get(from), ...nails.map(fitted), points.get(to)].join("L")}`;
  return (
    <svg className="thumbnail" width={SIZE} height={SIZE} aria-hidden>
      <path d={transitions.map(line).join("")} />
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
