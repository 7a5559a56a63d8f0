import type { ReactNode } from "react";
import { along, angleTo, distance, type Point } from "../graph-editor/geometry.ts";

export const written = (points: Point[]): string =>
  points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

export function Arrow({ points }: { points: Point[] }): ReactNode {
  const [before, tip] = points.slice(-2);
  const back = angleTo(tip, before);
  const shaft = [
    ...points.slice(0, points.findLastIndex((point) => distance(point, tip) > 12) + 1),
    along(tip, back, 10),
  ];
  return (
    <>
      <polyline className="shaft" points={written(shaft)} />
      <polygon className="head" points={written([tip, along(tip, back + 0.42, 15), along(tip, back - 0.42, 15)])} />
    </>
  );
}
