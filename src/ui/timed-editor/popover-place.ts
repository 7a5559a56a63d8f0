// Where the fields of a location or an edge open.
import type { GraphCanvas } from "../graph-editor/canvas.ts";
import type { Editing } from "../graph-editor/editor-state.ts";
import { type Box, boxAround, boxesMeet, cheapest, type Point } from "../graph-editor/geometry.ts";
import { boxOfEdge, LINE_HEIGHT, type SceneEdge } from "./scene.ts";
import { currentScene } from "./template-graph.ts";

const MARGIN = 6;
/** Room for the texts to grow in, as they are typed. */
const CLEARANCE = { x: 56, y: 30 };

/** An edge that has no texts yet may get three lines, on either side. */
const grown = (edge: SceneEdge): Box => ({ ...boxOfEdge(edge), ...(!edge.block && { height: 5 * LINE_HEIGHT }) });

/** The top left corner of the popover: beside what it edits, in sight, and over as few locations as may be. */
export function placeFor(
  editing: Editing,
  canvas: GraphCanvas,
  { offsetWidth: width, offsetHeight: height }: HTMLElement,
): Point {
  const { states, arrows } = currentScene();
  const onScreen = (box: Box): Box => ({
    ...canvas.toScreen(box),
    ...{ width: box.width * canvas.cy.zoom(), height: box.height * canvas.cy.zoom() },
  });
  const discs = states.map((state) => onScreen(boxAround([state], state.r)));
  const own =
    "state" in editing
      ? discs[states.findIndex(({ name }) => name === editing.state)]
      : onScreen(grown(arrows[editing.transition]));
  const within = (at: number, size: number, room: number) =>
    Math.max(size / 2 + MARGIN, Math.min(room - size / 2 - MARGIN, at));
  const sides = [
    [0, 1],
    [1, 0],
    [-1, 0],
    [0, -1],
    [1, 1],
    [-1, 1],
    [1, -1],
    [-1, -1],
  ];
  const boxes = sides.map(([dx, dy]): Box => ({
    x: within(own.x + dx * ((own.width + width) / 2 + CLEARANCE.x), width, canvas.cy.width()),
    y: within(own.y + dy * ((own.height + height) / 2 + CLEARANCE.y), height, canvas.cy.height()),
    ...{ width, height },
  }));
  const kept = { ...own, width: own.width + CLEARANCE.x, height: own.height + CLEARANCE.y };
  const { x, y } = cheapest(
    boxes,
    (box) => 10 * Number(boxesMeet(box, kept)) + discs.filter((disc) => boxesMeet(box, disc)).length,
  )!;
  return { x: x - width / 2, y: y - height / 2 };
}
