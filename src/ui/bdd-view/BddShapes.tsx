import type { ReactNode } from "react";
import type { Spot } from "./layout.ts";
import type { Path } from "./paths.ts";
import { NODE_HEIGHT, nodeText, type Picture } from "./picture.ts";

interface Props {
  picture: Picture;
  paths?: Path[];
  pointed?: number;
}

/** A smooth line through the first `count` spots. It passes a waypoint heading for the next, as do all that share it. */
function curveThrough(spots: Spot[], count: number, y: (spot: Spot) => number): string {
  const segments = spots.slice(1, count).map((b, i) => {
    const a = spots[i];
    const [dx, dy] = [(b.x - a.x) / 3, (y(b) - y(a)) / 3];
    const arriving = b.id === undefined ? (spots[i + 2].x - b.x) / 3 : dx;
    return `C${[a.x + dx, y(a) + dy, b.x - arriving, y(b) - dy, b.x, y(b)].map((n) => n.toFixed(1))}`;
  });
  return `M${spots[0].x},${y(spots[0])}${segments.join("")}`;
}

/** The textbook picture: dashed edges for 0, solid ones for 1, square terminals. A node's id is its `data-node`. */
export function BddShapes({ picture, paths = [], pointed }: Props): ReactNode {
  const { rows, rowHeight, named, diagram } = picture;
  const y = ({ row }: Spot) => (row + 0.5) * rowHeight;
  const litNodes = new Set([...paths.flat(), pointed]);
  const litWires = new Set(paths.flatMap((path) => path.slice(1).map((to, i) => `${path[i]} ${to}`)));
  const folded = new Set(diagram.nodes.filter(({ branches }) => !branches).map(({ id }) => id));
  const wires = picture.wires.map((wire) => ({ ...wire, lit: litWires.has(`${wire.from} ${wire.to}`) }));

  // Edges share their waypoints. A shared stretch is drawn once, or the dashes would fill each other's gaps.
  const drawn = new Set<Spot>();
  function undrawn(spots: Spot[]): number {
    const joins = spots.findIndex((spot) => drawn.has(spot));
    for (const spot of spots) if (spot.id === undefined) drawn.add(spot);
    return joins < 0 ? spots.length : joins + 1;
  }

  // One element for each look, not for each edge, keeps a new diagram quick to show. The lit ones come out on top.
  const strokes = new Map<string, string>();
  for (const { to, high, spots, lit } of wires.toSorted((a, b) => Number(b.lit) - Number(a.lit))) {
    const look = `wire ${high ? "high" : "low"} ${lit ? "lit" : to === 0 ? "to-zero" : ""}`;
    strokes.set(look, (strokes.get(look) ?? "") + curveThrough(spots, undrawn(spots), y));
  }

  return (
    <>
      {[...strokes].reverse().map(([look, d]) => (
        <path key={look} className={look} d={d} />
      ))}
      {picture.nodes.map((spot, i) => {
        const { id, width, row } = spot;
        const terminal = row === rows.length;
        const height = Math.min(width, NODE_HEIGHT);
        const kind = terminal ? `terminal-${id}` : folded.has(id!) ? "folded" : "decision";
        return (
          <g
            key={i}
            data-node={id}
            className={`node ${kind}${litNodes.has(id) ? " lit" : ""}`}
            transform={`translate(${spot.x},${y(spot)})`}
          >
            <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={terminal ? 4 : height / 2} />
            {(terminal || named) && <text>{terminal ? id : nodeText(rows[row])}</text>}
            {kind === "folded" && (
              <text className="more" y={named ? height / 2 + 6 : -1}>
                +
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}
