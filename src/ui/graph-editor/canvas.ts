// Cytoscape as a view of the stores: whenever one changes, its elements are brought up to date.
import cytoscape, { type Core, type ElementDefinition } from "cytoscape";
import { useTheme } from "../app/theme.ts";
import { useDocument } from "../state/document.ts";
import type { Selection } from "../state/edits.ts";
import { useFocus } from "../state/focus.ts";
import { memo } from "../state/memo.ts";
import { currentPalette, stylesheet } from "./cy-style.ts";
import type { EditedGraph } from "./edited-graph.ts";
import { useEditor } from "./editor-state.ts";
import type { Point } from "./geometry.ts";
import { paintGesture } from "./painter.ts";
import { midpointOf } from "./routing.ts";
import { boundsOf, type Scene, type SceneArrow, type SceneState } from "./scene.ts";

const MAX_FIT_ZOOM = 1.2;
/** The bottom margin leaves room for the tools. */
const FIT_MARGIN = { x: 20, top: 8, bottom: 48 };
const NOTHING_DRAGGED = new Map<string, Point>();

const nodeId = (name: string): string => `state ${name}`;
/** Cytoscape cannot change an edge's ends, so they are part of its id. */
const edgeId = ({ index, from, to }: SceneArrow): string => JSON.stringify([index, from.name, to.name]);

export class GraphCanvas {
  readonly cy: Core;
  scene: Scene = { states: [], arrows: [] };
  /** Whether the view follows the drawing's bounds. It does until the user moves either. */
  fitting = true;

  readonly #overlay: HTMLCanvasElement;
  readonly #cleanUps: (() => void)[];
  #colour = currentPalette();
  #fontsLoaded = 0;
  #frame = 0;
  #shown?: ReturnType<EditedGraph["version"]>;
  /** The positions of the states that are being dragged. */
  #dragged = NOTHING_DRAGGED;

  constructor(
    readonly container: HTMLElement,
    readonly graph: EditedGraph,
  ) {
    this.cy = cytoscape({
      container,
      style: stylesheet(this.#colour),
      minZoom: 0.05,
      maxZoom: 3,
      layout: { name: "preset" },
    });
    this.#overlay = container.appendChild(Object.assign(document.createElement("canvas"), { className: "overlay" }));
    this.cy.on("render", () => this.#paint());
    this.cy.on("dragpan scrollzoom pinchzoom", () => (this.fitting = false));

    const update = () => this.#update();
    const fontsLoaded = () => {
      this.#fontsLoaded++;
      update();
    };
    document.fonts.addEventListener("loadingdone", fontsLoaded);
    const resizes = new ResizeObserver(() => {
      const sawAll = this.#inSight(this.scene.states);
      this.cy.resize();
      if (this.fitting || (sawAll && !this.#inSight(this.scene.states))) this.fit();
    });
    resizes.observe(container);
    this.#cleanUps = [
      ...[useDocument, useFocus, useEditor, ...graph.stores].map((store) => store.subscribe(update)),
      useTheme.subscribe(() => this.cy.style(stylesheet((this.#colour = currentPalette())))),
      () => document.fonts.removeEventListener("loadingdone", fontsLoaded),
      () => resizes.disconnect(),
      () => cancelAnimationFrame(this.#frame),
      () => this.cy.destroy(),
    ];
    update();
  }

  destroy(): void {
    for (const cleanUp of this.#cleanUps) cleanUp();
  }

  /** Listens to the scene and the viewport. Returns the function that stops it. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.cy.on("viewport resize scene", listener);
    return () => void this.cy.off("viewport resize scene", listener);
  };

  toScreen({ x, y }: Point): Point {
    return { x: x * this.cy.zoom() + this.cy.pan().x, y: y * this.cy.zoom() + this.cy.pan().y };
  }

  toDrawing({ x, y }: Point): Point {
    return { x: (x - this.cy.pan().x) / this.cy.zoom(), y: (y - this.cy.pan().y) / this.cy.zoom() };
  }

  get centre(): Point {
    return { x: this.cy.width() / 2, y: this.cy.height() / 2 };
  }

  fit(): void {
    const { cy } = this;
    const box = boundsOf(this.scene, this.scene.margin) ?? { x: 0, y: 0, width: 0, height: 0 };
    const [width, height] = [cy.width() - 2 * FIT_MARGIN.x, cy.height() - FIT_MARGIN.top - FIT_MARGIN.bottom];
    const zoom = Math.max(
      cy.minZoom(),
      Math.min(box.width > 0 ? MAX_FIT_ZOOM : 1, width / box.width, height / box.height),
    );
    cy.viewport({ zoom, pan: { x: cy.width() / 2 - box.x * zoom, y: FIT_MARGIN.top + height / 2 - box.y * zoom } });
    this.fitting = true;
  }

  zoomBy(factor: number): void {
    this.fitting = false;
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition: this.centre });
  }

  /** Zooms out to the whole drawing, if that is needed to show these states. */
  keepInSight(names: readonly string[]): void {
    if (!this.#inSight(this.scene.states.filter(({ name }) => names.includes(name)))) this.fit();
  }

  #inSight(states: readonly SceneState[]): boolean {
    return states.every((state) => {
      const { x, y } = this.toScreen(state);
      const r = 0.7 * state.r * this.cy.zoom();
      return r <= x && x <= this.cy.width() - r && r <= y && y <= this.cy.height() - r - FIT_MARGIN.bottom / 2;
    });
  }

  /** Pans as little as brings a state into sight. */
  reveal(name: string): void {
    const state = this.scene.states.find((state) => state.name === name);
    if (!state) return;
    const { x, y } = this.toScreen(state);
    const r = state.r * this.cy.zoom() + 6;
    const shift = (at: number, size: number) => Math.max(0, r - at) + Math.min(0, size - r - at);
    this.cy.panBy({ x: shift(x, this.cy.width()), y: shift(y, this.cy.height() - FIT_MARGIN.bottom) });
  }

  /** Shows states at positions that are not yet in the document. */
  preview(positions: Map<string, Point>): void {
    this.#dragged = positions;
    this.fitting = false;
    this.#update();
  }

  /** Moves states for good. */
  move(positions: ReadonlyMap<string, Point>): void {
    this.#dragged = NOTHING_DRAGGED;
    this.graph.move(positions);
  }

  #update(): void {
    const version = this.graph.version();
    if (version.graph !== this.#shown?.graph) this.fitting = true;
    else if (version.states !== this.#shown?.states) this.fitting = false;
    this.#shown = version;

    const { selection } = useFocus.getState();
    this.#showScene(this.graph.scene(this.#dragged, this.#fontsLoaded), version.graph);
    this.#showSelection(this.scene, selection);
    const { selectingSeveral } = useEditor.getState();
    this.cy.selectionType(selectingSeveral ? "additive" : "single").userPanningEnabled(!selectingSeveral);
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  readonly #showScene = memo((scene: Scene, _graph: unknown) => {
    this.scene = scene;
    const elements = this.graph.gripAt ? nodesOf(scene, "unseen") : [...nodesOf(scene), ...edgesOf(scene)];
    const wanted = new Map(elements.map((element) => [element.data.id, element]));
    this.cy.startBatch();
    this.cy.remove(this.cy.elements().filter((element) => !wanted.has(element.id())));
    this.cy.add([...wanted.values()].filter(({ data }) => this.cy.getElementById(data.id!).empty()));
    for (const { data, position } of wanted.values()) {
      const element = this.cy.getElementById(data.id!);
      if (Object.entries(data).some(([key, value]) => element.data(key) !== value)) element.data(data);
      if (position && !this.#dragged.has(data.name)) element.position(position);
    }
    this.cy.endBatch();
    if (this.fitting) this.fit();
    this.cy.emit("scene");
  });

  readonly #showSelection = memo((_scene: Scene, selection: Selection) => {
    const [states, transitions] = [new Set(selection.states), new Set(selection.transitions)];
    this.cy.elements().forEach((element) => {
      const wanted = states.has(element.data("name")) || transitions.has(element.data("transition"));
      if (wanted !== element.selected()) element[wanted ? "select" : "unselect"]();
    });
  });

  #paint(): void {
    const { cy } = this;
    const ratio = devicePixelRatio;
    const [width, height] = [cy.width(), cy.height()].map((size) => Math.round(size * ratio));
    if (this.#overlay.width !== width || this.#overlay.height !== height)
      Object.assign(this.#overlay, { width, height });
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const pen = this.#overlay.getContext("2d")!;
    pen.resetTransform();
    pen.clearRect(0, 0, width, height);
    pen.setTransform(ratio * cy.zoom(), 0, 0, ratio * cy.zoom(), ratio * cy.pan().x, ratio * cy.pan().y);
    const { editing, connecting, rim } = useEditor.getState();
    const painting = {
      ...{ scene: this.scene, colour: this.#colour, zoom: cy.zoom(), connecting, rim },
      selection: useFocus.getState().selection,
      edited: editing && "state" in editing ? editing.state : undefined,
    };
    this.graph.paint?.(pen, painting);
    paintGesture(pen, painting, `new ${this.graph.words.state}`);
  }
}

/** Cytoscape puts a loop's control points this many times as far out as it is told. */
const LOOP_SCALE = 1.4;

function nodesOf({ states }: Scene, classes?: string): ElementDefinition[] {
  return states.map(({ name, x, y, r }) => ({
    data: { id: nodeId(name), name, size: 2 * r },
    position: { x, y },
    classes,
  }));
}

function edgesOf({ arrows }: Scene): ElementDefinition[] {
  return arrows.map((arrow): ElementDefinition => {
    const { bend, angle, label } = arrow.route;
    const middle = midpointOf(arrow.route);
    const data = {
      ...{ id: edgeId(arrow), source: nodeId(arrow.from.name), target: nodeId(arrow.to.name), transition: arrow.index },
      bend: angle === undefined ? bend : bend / LOOP_SCALE,
      direction: `${(angle ?? 0) + Math.PI / 2}rad`,
      ...{ label: arrow.label, labelX: label ? label.x - middle.x : 0, labelY: label ? label.y - middle.y : 0 },
    };
    return { data, classes: arrow.index === undefined ? "ghost" : "", selectable: arrow.index !== undefined };
  });
}
