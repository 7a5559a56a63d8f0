// The shape of every arrow, chosen so that things keep clear of each other: arrows between the same two states fan
// out, an arrow bends round a state in its way, loops and entry arrows take the widest gaps, and labels move aside.
import {
  along,
  angleBetween,
  angleTo,
  between,
  type Box,
  boxAround,
  boxesMeet,
  cheapest,
  type Circle,
  distance,
  distanceToBox,
  type Point,
} from "./geometry.ts";

export interface RoutedState extends Circle {
  initial: boolean;
}

/** Between two states, by their indices. */
export interface Arrow {
  from: number;
  to: number;
  label?: { width: number; height: number };
  /** Its course from rim to rim, if that is settled. The others keep clear of it, and it gets no label. */
  points?: Point[];
}

export interface Route {
  /** How far the control point lies to the right of the straight line; for a loop, from the state's centre. */
  bend: number;
  /** The direction of a loop. */
  angle?: number;
  /** Evenly spaced along the curve. The middle one is its midpoint. */
  points: Point[];
  label?: Box;
}

export interface Routing {
  routes: Route[];
  /** For each initial state, the direction from which its entry arrow comes. */
  entries: (number | undefined)[];
  /** For each state, a direction in which a small sign on its rim hides no arrow. */
  signs: number[];
}

export const ENTRY_LENGTH = 34;
/** The angle between a loop's two ends. */
export const LOOP_SWEEP = 0.85;

const LOOP_HEIGHT = 34;
const SAMPLES = 24;
const FAN = 46;
const CLEARANCE = 10;
const DETOURS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6.5, -6.5].map((n) => n * 44);
export const DIRECTIONS = Array.from({ length: 24 }, (_, i) => (i * Math.PI) / 12);
const [LEFT, UP] = [Math.PI, -Math.PI / 2];

export const midpointOf = ({ points }: Route): Point => points[SAMPLES / 2];

export function routeArrows(states: readonly RoutedState[], arrows: readonly Arrow[]): Routing {
  const groups = new Map<string, number[]>();
  arrows.forEach(({ from, to, points }, i) => {
    if (points) return;
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    groups.set(key, [...(groups.get(key) ?? []), i]);
  });

  const routes: Route[] = [];
  // The directions that are in use around each state.
  const taken = states.map((): number[] => []);
  function settle(i: number, route: Route): void {
    const { from, to } = arrows[i];
    routes[i] = route;
    taken[from].push(angleTo(states[from], route.points[0]));
    taken[to].push(angleTo(states[to], route.points.at(-1)!));
  }
  arrows.forEach(({ points }, i) => points && settle(i, { bend: 0, points }));
  for (const group of groups.values()) {
    if (arrows[group[0]].from === arrows[group[0]].to) continue;
    group.sort((i, j) => arrows[j].from - arrows[i].from);
    fanOut(
      states,
      group.map((i) => arrows[i]),
    ).forEach((route, k) => settle(group[k], route));
  }

  const passing = routes
    .flatMap(({ points }) => [points.slice(3, -3)])
    .map((points) => ({ points, box: boxAround(points) }));
  function freeDirection(index: number, preferred: number, wantedGap: number): number {
    const state = states[index];
    const reach = { ...state, width: 2 * state.r + 100, height: 2 * state.r + 100 };
    const others = states.filter((other) => other !== state && distanceToBox(other, reach) < other.r);
    const points = passing.flatMap(({ points, box }) => (boxesMeet(box, reach) ? points : []));
    return cheapest(DIRECTIONS, (angle) => {
      const tip = along(state, angle, state.r + 22);
      const gap = Math.min(wantedGap, ...taken[index].map((used) => angleBetween(angle, used)));
      const blocked =
        2 * others.filter((other) => distance(other, tip) < other.r + 22).length +
        Number(points.some((point) => distance(point, tip) < 22));
      return 8 * (wantedGap - gap) + 3 * blocked + 0.3 * angleBetween(angle, preferred);
    })!;
  }

  const centre = states.length > 0 ? boxAround(states) : { x: 0, y: 0 };
  arrows.forEach(({ from, to }, i) => {
    if (from !== to || routes[i]) return;
    const angle = freeDirection(from, states[from].y > centre.y + 1 ? -UP : UP, 1.1);
    taken[from].push(angle - LOOP_SWEEP / 2, angle, angle + LOOP_SWEEP / 2);
    routes[i] = loop(states[from], angle);
  });
  const entries = states.map(({ initial }, i) => (initial ? freeDirection(i, LEFT, 0.8) : undefined));

  const entryPoints = states.flatMap((state, i) =>
    entries[i] === undefined ? [] : [[8, 21, ENTRY_LENGTH].map((far) => along(state, entries[i]!, state.r + far))],
  );
  placeLabels(states, arrows, routes, entryPoints);
  const signs = taken.map((used, i) => {
    const gap = (angle: number) =>
      Math.min(0.55, ...[...used, entries[i] ?? Math.PI].map((other) => angleBetween(angle, other)));
    return cheapest(DIRECTIONS, (angle) => 20 * (0.55 - gap(angle)) + angleBetween(angle, UP / 2))!;
  });
  return { routes, entries, signs };
}

export const quadratic = (a: Point, control: Point, b: Point, t: number): Point =>
  between(between(a, control, t), between(control, b, t), t);
export const rim = (state: Circle, towards: Point): Point => along(state, angleTo(state, towards), state.r);
const sampled = (at: (t: number) => Point): Point[] => Array.from({ length: SAMPLES + 1 }, (_, i) => at(i / SAMPLES));

function curve(from: Circle, to: Circle, bend: number): Route {
  const control = along(between(from, to, 0.5), angleTo(from, to) + Math.PI / 2, bend);
  const [start, end] = [rim(from, control), rim(to, control)];
  return { bend, points: sampled((t) => quadratic(start, control, end, t)) };
}

function loop(state: Circle, angle: number): Route {
  const bend = (state.r + LOOP_HEIGHT) / Math.cos(LOOP_SWEEP / 2);
  const [out, back] = [-1, 1].map((side) => along(state, angle + (side * LOOP_SWEEP) / 2, bend));
  const tip = between(out, back, 0.5);
  const at = (t: number) =>
    t < 0.5 ? quadratic(rim(state, out), out, tip, 2 * t) : quadratic(tip, back, rim(state, back), 2 * t - 1);
  return { bend, angle, points: sampled(at) };
}

/** How far a label reaches from its centre in a direction. */
export const extent = ({ width, height }: { width: number; height: number }, angle: number): number =>
  (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2;

/** Routes for all the arrows between two states. */
function fanOut(states: readonly Circle[], group: Arrow[]): Route[] {
  const [a, b] = [states[group[0].from], states[group[0].to]];
  const across = angleTo(a, b) + Math.PI / 2;
  // With more than two, a label must fit between neighbours; a curve strays half as far as its control point.
  const widest = group.length > 2 ? Math.max(...group.map(({ label }) => (label ? extent(label, across) : 0))) : 0;
  const spacing = Math.max(FAN, 4 * widest + 20);
  const corridor = boxAround([a, b], Math.max(...DETOURS) + spacing * group.length);
  const others = states.filter((state) => state !== a && state !== b && distanceToBox(state, corridor) < state.r);

  const fan = (detour: number) =>
    group.map(({ from, to }, k) => {
      const bend = detour + (k - (group.length - 1) / 2) * spacing;
      return curve(states[from], states[to], states[from] === a ? bend : -bend);
    });
  function collisions({ points }: Route): number {
    const box = boxAround(points, CLEARANCE);
    return others.filter(
      (state) =>
        distanceToBox(state, box) < state.r && points.some((point) => distance(point, state) < state.r + CLEARANCE),
    ).length;
  }
  return fan(cheapest(DETOURS, (detour) => fan(detour).reduce((sum, route) => sum + collisions(route), 0))!);
}

function placeLabels(
  states: readonly Circle[],
  arrows: readonly Arrow[],
  routes: Route[],
  entryPoints: Point[][],
): void {
  const lines = [...routes.map(({ points }) => points), ...entryPoints].map((points) => ({
    points,
    box: boxAround(points, 4),
  }));
  const placed: Box[] = [];
  const crosses = (points: Point[], box: Box) =>
    points.some((point, i) =>
      [point, between(point, points[i + 1] ?? point, 0.5)].some((p) => distanceToBox(p, box) < 2),
    );

  arrows.forEach(({ label }, i) => {
    if (!label || arrows[i].points) return;
    const { points, bend, angle } = routes[i];
    const outside = bend < 0 || angle !== undefined ? -1 : 1;
    const candidates = [0, -3, 3, -6, 6, -8, 8].flatMap((shift) =>
      [outside, -outside].map((side): Box => {
        const at = SAMPLES / 2 + shift;
        const normal = angleTo(points[at - 1], points[at + 1]) + (side * Math.PI) / 2;
        return { ...along(points[at], normal, extent(label, normal) + 4), ...label };
      }),
    );
    const cost = (box: Box) =>
      4 * states.filter((state) => distanceToBox(state, box) < state.r + 2).length +
      4 * placed.filter((other) => boxesMeet(box, other)).length +
      lines.filter((line) => boxesMeet(box, line.box) && crosses(line.points, box)).length;
    placed.push((routes[i].label = cheapest(candidates, cost)!));
  });
}
