// Puts each block of text against its edge or location, clear of all else, and as near as may be to where it is wanted.
import {
  along,
  angleTo,
  type Box,
  boxAround,
  boxesMeet,
  cheapest,
  type Circle,
  distance,
  distanceToBox,
  type Point,
} from "../graph-editor/geometry.ts";
import { DIRECTIONS } from "../graph-editor/routing.ts";

export interface Place extends Box {
  /** The side of its owner that it is on: −1 for the left, 1 for the right, and 0 for above or below. */
  side: number;
}

export interface Wanted {
  width: number;
  height: number;
  owner: Circle | Point[];
  wish: Point;
}

export interface Obstacles {
  circles: readonly Circle[];
  lines: readonly Point[][];
  boxes: readonly Box[];
}

const GAP = 6;
const PLACES_A_SIDE = 18;
/** In pixels of distance from the wish. To be close to another edge is to seem to belong to it. */
const COSTS = { hidden: 3000, crossed: 1000, close: 45 };

/** With its nearest side or corner just off a point, in a direction. */
function against(point: Point, angle: number, { width, height }: Wanted): Place {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)].map((part) => Math.max(-1, Math.min(1, 4 * part)));
  const { x, y } = along(point, angle, GAP);
  return { x: x + (dx * width) / 2, y: y + (dy * height) / 2, width, height, side: Math.round(dx) };
}

function placesFor(wanted: Wanted): Place[] {
  const { owner } = wanted;
  if ("r" in owner) return DIRECTIONS.map((angle) => against(along(owner, angle, owner.r), angle, wanted));
  const stride = Math.ceil(owner.length / PLACES_A_SIDE);
  return owner.flatMap((point, i) =>
    i % stride === 0 && i > 1 && i < owner.length - 2
      ? [1, -1].map((side) => against(point, angleTo(owner[i - 1], owner[i + 1]) + (side * Math.PI) / 2, wanted))
      : [],
  );
}

const grown = (box: Box, by: number): Box => ({ ...box, width: box.width + 2 * by, height: box.height + 2 * by });

/** `clashes` counts the blocks for which no free place was found. */
export function placeBlocks(all: readonly Wanted[], obstacles: Obstacles): { places: Place[]; clashes: number } {
  const lines = obstacles.lines.map((points) => ({ points, box: boxAround(points, 1) }));
  const choices = all.map((wanted) => {
    const places = placesFor(wanted);
    const reach = grown(boxAround([wanted.wish, ...places]), Math.max(wanted.width, wanted.height) / 2 + 3 * GAP);
    const circles = obstacles.circles.filter((circle) => distanceToBox(circle, reach) < circle.r);
    const near = lines.filter(({ box }) => boxesMeet(box, reach));
    function costOf(place: Place): number {
      const hidden = circles.filter((circle) => distanceToBox(circle, place) < circle.r + 2).length;
      let cost = COSTS.hidden * hidden + distance(place, wanted.wish);
      for (const { points, box } of near) {
        if (!boxesMeet(box, grown(place, 2 * GAP))) continue;
        const gap = Math.min(...points.map((point) => distanceToBox(point, place)));
        cost += gap < 2.5 ? COSTS.crossed : gap < 2 * GAP && points !== wanted.owner ? COSTS.close : 0;
      }
      return cost;
    }
    return (places.length > 0 ? places : [against(wanted.wish, 0, wanted)])
      .map((place) => ({ place, cost: costOf(place) }))
      .sort((a, b) => a.cost - b.cost);
  });

  // In later rounds each block makes way for those that came after it.
  const places: Place[] = [];
  const costs: number[] = [];
  for (let round = 0; round < 3; round++) {
    choices.forEach((choice, i) => {
      const reach = grown(boxAround(choice.map(({ place }) => place)), all[i].width + all[i].height);
      const others = [...obstacles.boxes, ...places.filter((_, k) => k !== i)].filter((box) => boxesMeet(box, reach));
      const total = ({ place, cost }: (typeof choice)[number]) =>
        cost +
        COSTS.hidden * others.filter((other) => boxesMeet(grown(place, 2), other)).length +
        COSTS.close * others.filter((other) => boxesMeet(grown(place, 2 * GAP), other)).length;
      const best = cheapest(choice, total)!;
      [places[i], costs[i]] = [best.place, total(best) - distance(best.place, all[i].wish)];
    });
  }
  return { places, clashes: costs.filter((cost) => cost >= COSTS.crossed - 1).length };
}
