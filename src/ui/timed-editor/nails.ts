// The course of an edge through its nails.
import { along, angleBetween, angleTo, between, type Circle, distance, type Point } from "../graph-editor/geometry.ts";
import { quadratic, rim } from "../graph-editor/routing.ts";

/** How far before a nail its corner begins to be rounded. */
const ROUNDING = 22;
const STEP = 5;
const MAX_STEPS = 60;
/** Half the angle between the two nails of a loop. */
const LOOP_SPREAD = 0.36;

export const loopNails = (centre: Point, angle: number, reach: number): Point[] =>
  [-LOOP_SPREAD, LOOP_SPREAD].map((side) => along(centre, angle + side, reach));

/** Our locations are larger than UPPAAL's, and would swallow a nail that is close to one. */
export function outside(from: Circle, to: Circle, nails: readonly Point[]): Point[] {
  const gap = from === to ? 36 : 16;
  const clear = (nail: Point, end: Circle) =>
    distance(end, nail) < end.r + gap ? along(end, angleTo(end, nail), end.r + gap) : nail;
  return nails.map((nail) => clear(clear(nail, from), to));
}

function sampled(length: number, at: (t: number) => Point): Point[] {
  const steps = Math.min(MAX_STEPS, Math.max(4, Math.ceil(length / STEP)));
  return Array.from({ length: steps }, (_, i) => at((i + 1) / steps));
}

/** From rim to rim. One gentle bend becomes an arc through its nail; otherwise the stretches are straight. */
export function courseThrough(from: Circle, to: Circle, nails: readonly Point[], isStiff = false): Point[] {
  const [first] = nails;
  if (nails.length === 1 && from === to)
    return courseThrough(from, to, loopNails(from, angleTo(from, first), distance(from, first)), isStiff);
  if (nails.length === 1 && !isStiff && angleBetween(angleTo(first, from), angleTo(first, to)) > 1.75) {
    const [start, end] = [rim(from, first), rim(to, first)];
    const control = between(between(start, end, 0.5), first, 2);
    return [start, ...sampled(distance(start, end), (t) => quadratic(start, control, end, t))];
  }

  const corners = [rim(from, first), ...nails, rim(to, nails.at(-1)!)];
  const points = [corners[0]];
  function straightTo(end: Point): void {
    const start = points.at(-1)!;
    if (distance(start, end) > 0.5) points.push(...sampled(distance(start, end), (t) => between(start, end, t)));
  }
  nails.forEach((nail, i) => {
    const [before, after] = [corners[i], corners[i + 2]].map((other) =>
      along(nail, angleTo(nail, other), isStiff ? 0 : Math.min(ROUNDING, distance(nail, other) / 2)),
    );
    straightTo(before);
    points.push(...sampled(2 * ROUNDING, (t) => quadratic(before, nail, after, t)));
  });
  straightTo(corners.at(-1)!);
  return points;
}
