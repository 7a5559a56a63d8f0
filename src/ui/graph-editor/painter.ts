// Paints over cytoscape's shapes, in the drawing's own coordinates: text, entry arrows, the selection and all results.
// A result is shown in a few milliseconds this way. Restyling and redrawing cytoscape's elements takes tens.
import type { Highlight } from "../checking/highlight.ts";
import type { Selection } from "../state/edits.ts";
import { SANS } from "../widgets/text-width.ts";
import type { Palette } from "./cy-style.ts";
import type { Connecting } from "./editor-state.ts";
import { along, angleTo, distance, type Point } from "./geometry.ts";
import { ENTRY_LENGTH } from "./routing.ts";
import { ARROW_FONT, type Scene, type SceneState } from "./scene.ts";
import { LABEL_FONT, lineOffset, NAME_FONT } from "./state-text.ts";

export interface Painting {
  scene: Scene;
  colour: Palette;
  zoom: number;
  selection: Selection;
  /** Its text is in the editor instead. */
  edited?: string;
  connecting?: Connecting;
  rim?: { state: string; angle: number };
}

type Highlighted = Painting & { highlight: Highlight };

type Pen = CanvasRenderingContext2D;

const LEGIBLE_ZOOM = 0.25;
const SIGN_RADIUS = 11;

/** Strokes within a circle of radius 11. True and false differ by more than colour. */
const SIGNS = {
  holds: new Path2D("M-5,0.500 L-1.500,4 L5,-3.500"),
  fails: new Path2D("M-4,-4 L4,4 M4,-4 L-4,4"),
  plus: new Path2D("M-5,0 H5 M0,-5 V5"),
  minus: new Path2D("M-5,0 H5"),
  more: new Path2D("M-5,0 h0.100 M0,0 h0.100 M5,0 h0.100"),
};

const PEN_STYLE = { textAlign: "center", textBaseline: "middle", lineCap: "round", lineJoin: "round" };

export function paintDrawing(pen: Pen, painting: Highlighted): void {
  Object.assign(pen, PEN_STYLE);
  paintMarkedArrows(pen, painting);
  if (painting.zoom >= LEGIBLE_ZOOM) paintArrowLabels(pen, painting);
  for (const state of painting.scene.states) paintState(pen, state, painting);
}

/** The rim under the pointer, or the transition that is being drawn. `fresh` is the caption of the state that it would add. */
export function paintGesture(pen: Pen, painting: Painting, fresh: string): void {
  const { scene, colour, rim, zoom } = painting;
  Object.assign(pen, PEN_STYLE);
  const named = (name?: string) => scene.states.find((state) => state.name === name);
  const [from, to, touched] = [named(painting.connecting?.from), named(painting.connecting?.to), named(rim?.state)];
  if (from) paintConnection(pen, from, to, painting, fresh);
  else if (rim && touched) {
    ring(pen, touched, touched.r, colour.accent, 3);
    sign(
      pen,
      along(touched, rim.angle, touched.r),
      SIGNS.plus,
      colour.accent,
      colour.panel,
      Math.min(1.5, 0.85 / zoom),
    );
  }
}

/** The trace, and the arrows that are selected or linked to a BDD node. */
function paintMarkedArrows(pen: Pen, { scene, highlight, selection, colour }: Highlighted): void {
  const { trace, traceStep = Infinity, linkedTransitions } = highlight;
  // The step at which the trace first takes each transition.
  const steps = new Map<string, number>();
  const walk = !trace ? [] : trace.loop === null ? trace.states : [...trace.states, trace.states[trace.loop]];
  const drawn = new Set(scene.states.map(({ index }) => index));
  for (let i = walk.length - 2; i >= 0; i--) if (drawn.has(walk[i])) steps.set(`${walk[i]} ${walk[i + 1]}`, i);

  for (const { index, from, to, route } of scene.arrows) {
    const step = steps.get(`${from.index} ${to.index}`);
    steps.delete(`${from.index} ${to.index}`);
    const marked = index !== undefined && (linkedTransitions.has(index) || selection.transitions.includes(index));
    if (!marked && step === undefined) continue;
    pen.globalAlpha = !marked && step! > traceStep ? 0.4 : 1;
    // A dead end's loop stays dashed.
    pen.setLineDash(index === undefined ? [4, 7] : []);
    curvedArrow(pen, route.points, marked ? colour.accent : colour.trace, 4);
  }
  pen.globalAlpha = 1;
  pen.setLineDash([]);
}

function paintArrowLabels(pen: Pen, { scene, colour }: Painting): void {
  Object.assign(pen, { font: ARROW_FONT, fillStyle: colour.muted, strokeStyle: colour.canvas, lineWidth: 4 });
  for (const { label, route } of scene.arrows) {
    if (!route.label) continue;
    pen.strokeText(label, route.label.x, route.label.y);
    pen.fillText(label, route.label.x, route.label.y);
  }
}

function paintState(pen: Pen, state: SceneState, { highlight, colour, zoom, selection, edited }: Highlighted): void {
  const { index, r, lines } = state;
  const lit = highlight.lit?.has(index);
  const { trace, traceStep } = highlight;

  if (lit) {
    pen.fillStyle = colour.lit;
    pen.fill(circle(state, r + 1.5));
  } else if (highlight.left.has(index)) {
    pen.setLineDash([7, 9]);
    ring(pen, state, r - 3, colour.lit, 4);
    pen.setLineDash([]);
  }
  if (state.entry !== undefined) {
    const startsTrace = trace?.temporal && trace.states[0] === index;
    arrow(
      pen,
      along(state, state.entry, r + ENTRY_LENGTH),
      along(state, state.entry, r + 1),
      startsTrace ? colour.trace : colour.text,
      startsTrace ? 4 : 2.5,
    );
  }
  if (highlight.linkedStates.has(index)) ring(pen, state, r + 7, colour.accent, 7);
  else if (traceStep !== undefined && trace?.states[traceStep] === index) ring(pen, state, r + 6, colour.trace, 6);
  else if (selection.states.includes(state.name)) ring(pen, state, r + 5, colour.accent, 3);
  if (zoom < LEGIBLE_ZOOM) return;

  pen.fillStyle = lit ? colour["on-lit"] : colour.text;
  for (const [i, line] of state.name === edited ? [] : lines.entries()) {
    pen.font = i === 0 ? NAME_FONT : LABEL_FONT;
    pen.fillText(line, state.x, state.y + lineOffset(i, lines.length) + 0.5);
  }

  const corner = along(state, state.signAngle, r + 4);
  if (highlight.joined.has(index)) sign(pen, corner, SIGNS.plus, colour.text, colour.panel, 1.15);
  else if (highlight.left.has(index)) sign(pen, corner, SIGNS.minus, colour.text, colour.panel, 1.15);
  else if (highlight.failing.has(index)) sign(pen, corner, SIGNS.fails, colour.fails, colour.panel, 1.15);
  else if (lit) sign(pen, corner, SIGNS.holds, colour.panel, colour.holds);
  if (state.leadsOut)
    sign(pen, along(state, state.signAngle + Math.PI / 2, r + 4), SIGNS.more, colour.panel, colour.muted, 0.9);
}

function paintConnection(
  pen: Pen,
  from: SceneState,
  to: SceneState | undefined,
  { connecting, colour }: Painting,
  fresh: string,
): void {
  const { point } = connecting!;
  if (to) ring(pen, to, to.r + 5, colour.accent, 3);
  if (to === from) {
    const angle = point && distance(point, from) > 4 ? angleTo(from, point) : -Math.PI / 2;
    const [start, end] = [-0.42, 0.42].map((side) => along(from, angle + side, from.r + 2));
    const [out, back] = [-0.5, 0.5].map((side) => along(from, angle + side, from.r + 56));
    stroke(
      pen,
      new Path2D(`M${start.x},${start.y}C${out.x},${out.y} ${back.x},${back.y} ${end.x},${end.y}`),
      colour.accent,
      3,
    );
    arrow(pen, along(end, angle + 0.35, 13), end, colour.accent, 3);
    return;
  }
  const end = to ? along(to, angleTo(to, from), to.r + 6) : point;
  if (!end || distance(end, from) <= from.r + 12) return;
  arrow(pen, along(from, angleTo(from, end), from.r), end, colour.accent, 3);
  if (!to && isFarEnough(from, end)) {
    pen.setLineDash([6, 7]);
    ring(pen, end, from.r, colour.faint, 2);
    pen.setLineDash([]);
    pen.font = `500 13px ${SANS}`;
    pen.fillStyle = colour.muted;
    pen.fillText(fresh, end.x, end.y + from.r + 13);
  }
}

/** Whether a transition that is dropped on the background here makes a new state. */
export const isFarEnough = (from: SceneState, point: Point): boolean => distance(from, point) > 2 * from.r + 50;

function stroke(pen: Pen, path: Path2D, colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke(path);
}

function circle({ x, y }: Point, r: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, r, 0, 2 * Math.PI);
  return path;
}

function ring(pen: Pen, centre: Point, r: number, colour: string, width: number): void {
  stroke(pen, circle(centre, r), colour, width);
}

function sign(pen: Pen, { x, y }: Point, mark: Path2D, background: string, colour: string, scale = 1): void {
  pen.save();
  pen.transform(scale, 0, 0, scale, x, y);
  const disc = circle({ x: 0, y: 0 }, SIGN_RADIUS);
  pen.fillStyle = background;
  pen.fill(disc);
  stroke(pen, disc, colour, 1.5);
  stroke(pen, mark, colour, 2.6);
  pen.restore();
}

function arrow(pen: Pen, from: Point, to: Point, colour: string, width: number): void {
  curvedArrow(pen, [from, to], colour, width);
}

function curvedArrow(pen: Pen, points: Point[], colour: string, width: number): void {
  const tip = points[points.length - 1];
  const back = angleTo(tip, points[points.length - 2]);
  const [neck, left, right] = [
    along(tip, back, 11),
    along(tip, back + 0.48, 13 + width),
    along(tip, back - 0.48, 13 + width),
  ];
  const shaft = [...points.filter((point) => distance(point, tip) > 12), neck];
  stroke(pen, new Path2D(`M${shaft.map(({ x, y }) => [x, y]).join("L")}`), colour, width);
  pen.fillStyle = colour;
  pen.fill(new Path2D(`M${tip.x},${tip.y}L${left.x},${left.y}L${right.x},${right.y}Z`));
}
