// What the user is in the middle of on the drawing.
import { create } from "zustand";
import type { Span } from "../../logic/diagnostic.ts";
import { useDocument } from "../state/document.ts";
import type { EditedGraph } from "./edited-graph.ts";
import type { Point } from "./geometry.ts";

/** The cursor starts in `field`, or else in the usual one; and `span` of its text is selected, or else all. */
export type Editing = ({ state: string } | { transition: number }) & { field?: string; span?: Span };

/** A transition being drawn. With the pointer it follows `point`; by keys or taps it has only a target. */
export interface Connecting {
  from: string;
  to?: string;
  point?: Point;
}

interface EditorState {
  /** What is on the canvas, if one is shown. */
  graph?: EditedGraph;
  editing?: Editing;
  connecting?: Connecting;
  /** The state whose rim the pointer is on, and where. */
  rim?: { state: string; angle: number };
  /** Taps add to the selection, and dragging the background draws a box: what Shift does, for a touch screen. */
  selectingSeveral: boolean;
  /** For a model that is too large to draw whole: the states that are drawn, and where. It is not saved. */
  excerpt?: ReadonlyMap<string, Point>;
}

export const useEditor = create<EditorState>(() => ({ selectingSeveral: false }));

export const setEditor = useEditor.setState;

useDocument.subscribe(({ opening }, before) => {
  setEditor({
    connecting: undefined,
    rim: undefined,
    ...(opening !== before.opening && { editing: undefined, excerpt: undefined }),
  });
});
