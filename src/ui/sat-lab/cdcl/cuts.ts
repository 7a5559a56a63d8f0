// The cuts that a step shows, and the line that each draws round the conflict's side of the graph.
import { contours } from "d3-contour";
import type { Cut } from "../../../engine/sat-lab/cdcl/implication-graph.ts";
import type { Frame } from "../../../engine/sat-lab/cdcl/recording.ts";
import type { FigurePoint, Tone } from "../../../formats/figure/figure.ts";
import type { Box } from "../../graph-editor/geometry.ts";
import type { DagEdge, DagScene, NodeId } from "../../lesson/dag-scene.ts";

export interface NamedCut extends Cut {
  name: string;
  tone: Tone;
}

export function cutsAt({ event, descent: { analysis } }: Frame): NamedCut[] {
  if (!analysis) return [];
  const firstUip: NamedCut = { ...analysis.firstUip, name: "1st UIP", tone: "accent" };
  if (event.kind === "resolve") {
    const clause = analysis.resolutions[event.index]!.resolvent;
    return [{ clause, side: analysis.pivots.slice(0, event.index + 1), name: "", tone: "accent" }];
  }
  if (event.kind === "minimise") return [firstUip, { ...analysis.learned, name: "minimised", tone: "lit" }];
  if (event.kind !== "uip") return [];
  return [
    firstUip,
    { ...analysis.lastUip, name: "last UIP", tone: "trace" },
    { ...analysis.decision, name: "decision", tone: "lit" },
  ];
}

/** Each cut's side holds that of the one before, so two that are as large are the same. They get one line. */
export function distinct(cuts: NamedCut[]): NamedCut[] {
  return cuts.flatMap((cut) => {
    const same = cuts.filter(({ side }) => side.length === cut.side.length);
    return same[0] === cut ? { ...cut, name: same.map(({ name }) => name).join(" = ") } : [];
  });
}

const CELL = 4;
const REACH = 60;
/** How far the innermost line stays from the nodes, and each further one from the one within it. */
const [FIRST_MARGIN, NEXT_MARGIN] = [9, 8];

/** What the lines and their names need beyond the graph. */
export const CUT_ROOM = { top: 42, sides: 6 };

/** Where a node's level is written. */
export const tagOf = ({ x, y, width, height }: Box): Box => ({
  x: x + width / 2 - 15,
  y: y - height / 2 - 7,
  width: 22,
  height: 10,
});

function encloses(ring: FigurePoint[], { x, y }: FigurePoint): boolean {
  const crosses = (a: FigurePoint, b: FigurePoint) =>
    a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
  return ring.slice(1).filter((point, i) => crosses(ring[i], point)).length % 2 === 1;
}

/**
 * Closed lines with just these nodes inside. They are the edge of the area that is near the nodes or an edge among them,
 * and nearer than to any other node. `rank` counts the cuts that lie within this one.
 */
export function outline(
  scene: DagScene,
  edges: readonly DagEdge[],
  inside: Set<NodeId>,
  rank: number,
): FigurePoint[][] {
  const { bounds, boxes, lines } = scene;
  const [left, top] = [bounds.x - bounds.width / 2 - REACH, bounds.y - bounds.height / 2 - REACH];
  const [columns, rows] = [bounds.width, bounds.height].map((length) => Math.ceil((length + 2 * REACH) / CELL));

  function distancesFrom(shapes: Box[]): Float32Array {
    const distances = new Float32Array(columns * rows).fill(REACH);
    const cells = (centre: number, extent: number, count: number) =>
      [-1, 1].map((side) => Math.max(0, Math.min(count, Math.round((centre + side * (extent / 2 + REACH)) / CELL))));
    for (const { x, y, width, height } of shapes) {
      const [[fromColumn, toColumn], [fromRow, toRow]] = [
        cells(x - left, width, columns),
        cells(y - top, height, rows),
      ];
      for (let row = fromRow; row < toRow; row++)
        for (let column = fromColumn; column < toColumn; column++) {
          const dx = Math.max(0, Math.abs(left + (column + 0.5) * CELL - x) - (width - height) / 2);
          const dy = top + (row + 0.5) * CELL - y;
          distances[row * columns + column] = Math.min(
            distances[row * columns + column],
            Math.sqrt(dx * dx + dy * dy) - height / 2,
          );
        }
    }
    return distances;
  }

  const along = (points: FigurePoint[]) =>
    points.slice(1).flatMap((to, i) => {
      const from = points[i];
      const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 8);
      return Array.from({ length: count }, (_, k) => ({
        x: from.x + ((to.x - from.x) * k) / count,
        y: from.y + ((to.y - from.y) * k) / count,
        width: 12,
        height: 12,
      }));
    });
  const nodes = (isInside: boolean) =>
    [...boxes].filter(([id]) => inside.has(id) === isInside).flatMap(([, box]) => [box, tagOf(box)]);
  const within = distancesFrom([
    ...nodes(true),
    ...edges.flatMap(({ from, to }, i) => (inside.has(from) && inside.has(to) ? along(lines[i].points) : [])),
  ]);
  const without = distancesFrom(nodes(false));
  const margin = FIRST_MARGIN + rank * NEXT_MARGIN;
  const field = Array.from(within, (near, i) => Math.min(margin - near, (without[i] - near) / 2 + 2 * rank - 1));
  return contours()
    .size([columns, rows])
    .contour(field, 0)
    .coordinates.flat()
    .map((ring) => ring.map(([column, row]) => ({ x: left + column * CELL, y: top + row * CELL })))
    .filter((ring) => [...boxes.values()].some((box) => encloses(ring, box)));
}
