// Mouse, pen and touch. Cytoscape pans, zooms, selects and drags; a press on a state's rim or on a grip is taken from it.
import type { EventObject } from "cytoscape";
import { NO_SELECTION, selectStates, setFocus, useFocus } from "../state/focus.ts";
import type { GraphCanvas } from "./canvas.ts";
import type { Grip } from "./edited-graph.ts";
import { type Editing, setEditor, useEditor } from "./editor-state.ts";
import { angleTo, distance, type Point } from "./geometry.ts";
import { isFarEnough } from "./painter.ts";
import { type SceneState, stateAt } from "./scene.ts";

const DOUBLE_TAP_MS = 450;
/** In screen pixels. */
const SLOP = { mouse: 8, touch: 28 };
const RIM = { mouse: { inside: 8, outside: 9 }, touch: { inside: 9, outside: 18 } };
const DRAG_THRESHOLD = 9;

/** Returns the function that stops listening. Cytoscape's own listeners end with it. */
export function listenToGestures(canvas: GraphCanvas): () => void {
  const { cy, container, graph } = canvas;
  let device: "mouse" | "touch" = "mouse";
  let press: { on: SceneState | Grip; point: Point; pointerId: number; moved: boolean } | undefined;
  let lastTap: { point: Point; time: number } | undefined;

  const pixels = (length: number) => length / cy.zoom();

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top } = container.getBoundingClientRect();
    return canvas.toDrawing({ x: clientX - left, y: clientY - top });
  }

  function rimAt(point: Point): SceneState | undefined {
    const state = stateAt(canvas.scene, point, pixels(RIM[device].outside));
    return state && distance(state, point) > Math.max(0.7 * state.r, state.r - pixels(RIM[device].inside))
      ? state
      : undefined;
  }

  const gripAt = (point: Point): Grip | undefined =>
    stateAt(canvas.scene, point) ? undefined : graph.gripAt?.(point, pixels(RIM[device].outside));

  /** `part` is what lies there, if that is not a state. */
  function tap(point: Point, part?: Editing): void {
    const state = stateAt(canvas.scene, point);
    const { connecting } = useEditor.getState();
    const isDouble =
      lastTap &&
      performance.now() - lastTap.time < DOUBLE_TAP_MS &&
      distance(lastTap.point, point) < pixels(SLOP[device]);
    lastTap = isDouble || connecting ? undefined : { point, time: performance.now() };

    if (connecting) {
      setEditor({ connecting: undefined });
      if (state) graph.connect(connecting.from, state.name);
    } else if (isDouble && state) setEditor({ editing: { state: state.name, field: graph.fieldAt?.(state, point) } });
    else if (isDouble && part) setEditor({ editing: part });
    else if (isDouble && !rimAt(point)) graph.addState(point);
  }

  function onPointerDown(event: PointerEvent): void {
    device = event.pointerType === "touch" ? "touch" : "mouse";
    // This also ends editing in place, and so brings the scene up to date.
    container.focus({ preventScroll: true });
    const point = pointOf(event);
    const { connecting, selectingSeveral } = useEditor.getState();
    const isPlain = !event.shiftKey && !selectingSeveral;
    const on =
      event.isPrimary && event.button === 0 && (!connecting || press) && ((isPlain && rimAt(point)) || gripAt(point));
    if (press) setEditor({ connecting: undefined });
    if (press && "part" in press.on) press.on.drop(false);
    press = on ? { on, point, pointerId: event.pointerId, moved: false } : undefined;
    if (on && "part" in on) select(on.part, !isPlain);
    if (press) container.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    const point = pointOf(event);
    if (press) {
      press.moved ||= distance(point, press.point) > pixels(DRAG_THRESHOLD);
      const to = stateAt(canvas.scene, point, pixels(RIM[device].outside))?.name;
      if (!press.moved) return;
      if ("part" in press.on) {
        canvas.fitting = false;
        press.on.drag(point);
      } else setEditor({ connecting: { from: press.on.name, to, point } });
    } else if (event.pointerType !== "touch") {
      const state = event.buttons === 0 ? rimAt(point) : undefined;
      if (state || useEditor.getState().rim)
        setEditor({ rim: state && { state: state.name, angle: angleTo(state, point) } });
      container.style.cursor = state
        ? "crosshair"
        : stateAt(canvas.scene, point)
          ? "move"
          : gripAt(point)
            ? "pointer"
            : "";
    }
  }

  function onPointerUp(event: PointerEvent): void {
    if (press?.pointerId !== event.pointerId) return;
    const { on, moved } = press;
    const { connecting } = useEditor.getState();
    const point = pointOf(event);
    press = undefined;
    setEditor({ connecting: undefined });
    const isCancelled = event.type === "pointercancel";
    if ("part" in on && moved) on.drop(!isCancelled);
    else if (isCancelled) return;
    else if ("part" in on) tap(point, on.part);
    else if (!moved) {
      selectStates([on.name]);
      tap(point);
    } else if (connecting?.to !== undefined) graph.connect(on.name, connecting.to);
    else if (
      connecting &&
      isFarEnough(on, point) &&
      container.contains(document.elementFromPoint(event.clientX, event.clientY))
    ) {
      graph.addState(point, on.name);
    }
  }

  /** Cytoscape listens to these older events, which follow the pointer events. */
  function hideFromCytoscape(event: Event): void {
    if (!press) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const listening = new AbortController();
  const options = { capture: true, passive: false, signal: listening.signal };
  container.addEventListener("pointerdown", onPointerDown, options);
  container.addEventListener("pointermove", onPointerMove, options);
  container.addEventListener("pointerleave", () => setEditor({ rim: undefined }), { signal: listening.signal });
  for (const type of ["pointerup", "pointercancel"] as const) container.addEventListener(type, onPointerUp, options);
  for (const type of ["mousedown", "touchstart", "touchmove"])
    container.addEventListener(type, hideFromCytoscape, options);

  // Cytoscape goes on to change its selection after it has reported a tap, so ours waits until it has finished.
  cy.on("tap", ({ position, target }: EventObject) =>
    queueMicrotask(() =>
      tap(position, target !== cy && target.isEdge() ? { transition: target.data("transition") } : undefined),
    ),
  );
  // It also takes the focus away on every press.
  cy.on("tapstart", () => queueMicrotask(() => container.focus({ preventScroll: true })));
  followSelection(canvas);
  followDrags(canvas);
  followPointing(canvas);
  return () => listening.abort();
}

export function select(part: Editing, adding = false): void {
  const { states, transitions } = adding ? useFocus.getState().selection : NO_SELECTION;
  setFocus({
    selection:
      "state" in part
        ? { states: [...new Set([...states, part.state])], transitions }
        : { states, transitions: [...new Set([...transitions, part.transition])] },
  });
}

function followSelection({ cy }: GraphCanvas): void {
  cy.on("tapend boxend", () =>
    queueMicrotask(() => {
      if (useEditor.getState().editing) return;
      const states = cy.nodes(":selected").map((node) => node.data("name") as string);
      setFocus({
        selection: { states, transitions: cy.edges(":selected").map((edge) => edge.data("transition") as number) },
      });
    }),
  );
}

function followDrags(canvas: GraphCanvas): void {
  let moved = new Map<string, Point>();
  let frame = 0;
  canvas.cy.on("drag", "node", ({ target }: EventObject) => {
    moved.set(target.data("name"), { ...target.position() });
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => canvas.preview(new Map(moved)));
  });
  canvas.cy.on("free", "node", () => {
    cancelAnimationFrame(frame);
    const positions = moved;
    moved = new Map();
    if (positions.size > 0) queueMicrotask(() => canvas.move(positions));
  });
}

function followPointing(canvas: GraphCanvas): void {
  const pointAtNothing = () => useFocus.getState().pointed && setFocus({ pointed: undefined });
  canvas.cy.on("mouseover", "node, edge", ({ target }: EventObject) => {
    const state = canvas.scene.states.find(({ name }) => name === target.data("name"));
    setFocus({ pointed: state ? { state: state.index } : { transition: target.data("transition") } });
  });
  canvas.cy.on("mouseout touchstart", pointAtNothing);
}
