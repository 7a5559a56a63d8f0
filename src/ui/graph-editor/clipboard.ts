// Copied states travel as a small document of their own, so they can be pasted into another tab.
import { plural } from "../../logic/wording.ts";
import { useFocus } from "../state/focus.ts";
import { announce, notify } from "../state/notices.ts";
import type { EditedGraph } from "./edited-graph.ts";
import { boxAround, distance, type Point } from "./geometry.ts";

/** An unknown field that tells a selection, which is added to the drawing, from a whole document, which is opened. */
export const COPY_MARK = { copiedSelection: true };
const CLEAR_OF_OTHERS = 110;

export const isFragment = (text: string): boolean => text.startsWith("{") && text.includes('"copiedSelection"');

export function copySelection(graph: EditedGraph, cut: boolean): string | undefined {
  const { selection } = useFocus.getState();
  if (selection.states.length === 0) return undefined;
  const text = graph.copy(selection.states);
  if (cut) graph.remove(selection);
  announce(`${cut ? "Cut" : "Copied"} ${plural(selection.states.length, graph.words.state)}.`);
  return text;
}

export const refusePaste = (cause: string): void =>
  notify({ severity: "error", title: "Could not paste.", details: [cause] });

/** The shift that takes copies to the nearest free space to the right or below. */
export function shiftClearOf(copied: readonly Point[], taken: readonly Point[]): Point {
  const { width, height } = copied.length > 0 ? boxAround(copied) : { width: 0, height: 0 };
  const by = { x: 0, y: 0 };
  const isClose = ({ x, y }: Point) =>
    taken.some((other) => distance({ x: x + by.x, y: y + by.y }, other) < CLEAR_OF_OTHERS);
  while (copied.some(isClose)) by[width > height ? "y" : "x"] += 75;
  return by;
}
