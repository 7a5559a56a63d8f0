// What the editor needs of the thing that it edits: a Kripke structure, or a template of timed automata. To the editor
// both have states, which it knows by name, and transitions, which it knows by index.
import type { Selection } from "../state/edits.ts";
import type { Editing } from "./editor-state.ts";
import type { Point } from "./geometry.ts";
import type { Painting } from "./painter.ts";
import type { Scene, SceneArrow, SceneState } from "./scene.ts";

/** What the user calls them. */
export interface Words {
  state: string;
  transition: string;
}

/** A transition or a text under the pointer. */
export interface Grip {
  /** What a tap selects, and a double tap edits. */
  part: Editing;
  drag(to: Point): void;
  drop(keep: boolean): void;
}

/** Each change is one step that can be undone. */
export interface EditedGraph {
  words: Words;
  /** The stores that the picture depends on, beside the document, the focus and the editor's own. */
  stores: { subscribe(listener: () => void): () => void }[];
  /** `graph` changes when another is to be shown, and `states` at an edit that the view should not follow. */
  version(): { graph: unknown; states: unknown };
  /** The same object for as long as nothing has changed. `fonts` counts the fonts that have come. */
  scene(dragged: ReadonlyMap<string, Point>, fonts: number): Scene;
  /** Paints over the canvas's own circles and arrows. */
  paint?(pen: CanvasRenderingContext2D, painting: Painting): void;
  /** A graph that draws all its shapes by itself must tell what is within `reach` of a point. */
  gripAt?(point: Point, reach: number): Grip | undefined;
  /** The text that a double tap at this point of a state edits. */
  fieldAt?(state: SceneState, point: Point): string;
  describeState(state: SceneState): string;
  describeArrow(arrow: SceneArrow): string;

  /** Adds a state, with a transition to it if `from` is given, and starts to edit it. Gives its name. */
  addState(at: Point, from?: string): string;
  connect(from: string, to: string): void;
  move(positions: ReadonlyMap<string, Point>): void;
  layOut(scene: Scene): Promise<void>;
  toggleInitial(names: readonly string[]): void;
  remove(selection: Selection): void;
  /** The states and the transitions among them, as a text that `paste` takes. */
  copy(names: readonly string[]): string;
  paste(text: string): void;
}
