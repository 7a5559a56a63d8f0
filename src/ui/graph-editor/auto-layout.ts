// A force-directed layout. It starts at random, so small graphs get several tries, and the clearest is kept.
import cytoscape from "cytoscape";
import fcose from "cytoscape-fcose";
import type { Fragment } from "../state/edits.ts";
import { along, angleTo, between, boxAround, cheapest, distance, type Point } from "./geometry.ts";

cytoscape.use(fcose);

type Link = [number, number];

const TRIES_TIMES_STATES = 80;
const MAX_TRIES = 12;
const ORIGIN = { x: 0, y: 0 };

export function layOutGraph({ states, transitions }: Fragment, radius: number, hurried: boolean): Map<string, Point> {
  const index = new Map(states.map(({ name }, i) => [name, i]));
  const pairs = transitions.map(({ from, to }) => [index.get(from)!, index.get(to)!].sort((a, b) => a - b).join());
  const links = [...new Set(pairs)].map((pair) => pair.split(",").map(Number) as Link).filter(([a, b]) => a !== b);
  const gap = transitions.some(({ label }) => label) ? 110 : 80;

  const tries = hurried ? 1 : Math.min(MAX_TRIES, Math.ceil(TRIES_TIMES_STATES / states.length));
  const layouts = Array.from({ length: tries }, () =>
    spreadOut(forceLayout(states.length, links, radius, gap), 2 * radius + 0.6 * gap),
  );
  const best = cheapest(layouts, (points) => 1 + clutter(points, links, radius))!;
  const points = upright(
    best,
    Math.max(
      0,
      states.findIndex(({ initial }) => initial),
    ),
  );
  return new Map(states.map(({ name }, i) => [name, points[i]]));
}

function forceLayout(count: number, links: Link[], radius: number, gap: number): Point[] {
  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    style: [{ selector: "node", style: { width: 2 * radius, height: 2 * radius } }],
    elements: [
      ...Array.from({ length: count }, (_, i) => ({ data: { id: `${i}` } })),
      ...links.map(([a, b]) => ({ data: { source: `${a}`, target: `${b}` } })),
    ],
  });
  const options = {
    name: "fcose",
    animate: false,
    fit: false,
    quality: "default",
    idealEdgeLength: gap,
    nodeRepulsion: 60_000,
    tilingPaddingVertical: gap,
    tilingPaddingHorizontal: gap,
  };
  cy.layout(options).run();
  const points = cy.nodes().map((node) => ({ ...node.position() }));
  cy.destroy();
  return points;
}

/** Pushes apart whatever the forces left too close. */
function spreadOut(points: Point[], least: number): Point[] {
  for (let round = 0, moved = true; moved && round < 100; round++) {
    moved = false;
    for (let i = 0; i < points.length; i++) {
      for (let j = 0; j < i; j++) {
        const overlap = least - distance(points[i], points[j]);
        if (overlap < 1) continue;
        const angle = angleTo(points[i], points[j]);
        [points[i], points[j], moved] = [
          along(points[i], angle, -overlap / 2),
          along(points[j], angle, overlap / 2),
          true,
        ];
      }
    }
  }
  return points;
}

/** Crossings, and links that run through a state. */
function clutter(points: Point[], links: Link[], radius: number): number {
  const side = (a: number, b: number, c: number) =>
    Math.sign(Math.sin(angleTo(points[a], points[b]) - angleTo(points[a], points[c])));
  const crosses = ([a, b]: Link, [c, d]: Link) =>
    new Set([a, b, c, d]).size === 4 && side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
  const hides = ([a, b]: Link, c: number) =>
    c !== a &&
    c !== b &&
    [0.3, 0.4, 0.5, 0.6, 0.7].some((t) => distance(between(points[a], points[b], t), points[c]) < radius);
  return links.reduce(
    (sum, link, i) =>
      sum +
      links.slice(0, i).filter((other) => crosses(link, other)).length +
      points.filter((_, c) => hides(link, c)).length,
    0,
  );
}

/** Turns the picture to fit a screen best, with the initial state towards the top left. */
function upright(points: Point[], initial: number): Point[] {
  const turned = (by: number) =>
    points.map((point) => along(ORIGIN, angleTo(ORIGIN, point) + by, distance(ORIGIN, point)));
  return cheapest(
    Array.from({ length: 72 }, (_, i) => turned((i * Math.PI) / 36)),
    (candidate) => {
      const box = boxAround(candidate, 50);
      return (
        Math.max(box.width / 1.4, box.height) + 0.1 * (candidate[initial].x - box.x + candidate[initial].y - box.y)
      );
    },
  )!;
}
