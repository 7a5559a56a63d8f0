// The document's Kripke structure, as the editor edits it.
import { EMPTY_DOCUMENT } from "../../formats/graph/document.ts";
import { writeGraph } from "../../formats/graph/write.ts";
import { openNative } from "../../formats/open-native.ts";
import { listOf, plural } from "../../logic/wording.ts";
import { currentHighlight } from "../checking/highlight.ts";
import { useResultsStore } from "../checking/results.ts";
import { useRun } from "../simulator/run.ts";
import { currentDrawing, editDrawing, useDocument } from "../state/document.ts";
import {
  addState,
  addTransition,
  type Fragment,
  fragmentOf,
  insertFragment,
  placeStates,
  remove,
  toggleInitial,
} from "../state/edits.ts";
import { selectStates } from "../state/focus.ts";
import { memo } from "../state/memo.ts";
import { announce } from "../state/notices.ts";
import { COPY_MARK, refusePaste, shiftClearOf } from "./clipboard.ts";
import type { EditedGraph } from "./edited-graph.ts";
import { setEditor, useEditor } from "./editor-state.ts";
import type { Point } from "./geometry.ts";
import { paintDrawing } from "./painter.ts";
import { automaticPositions, savedPositions } from "./placement.ts";
import { isDrawnWhole, sceneOf } from "./scene.ts";
import { LINE_HEIGHT, lineOffset } from "./state-text.ts";

type Positions = ReadonlyMap<string, Point>;

const NOTHING_DRAWN: Positions = new Map();

/** Keeps states that were added or renamed in an excerpt's picture. */
export function addToExcerpt(positions: Iterable<readonly [string, Point]>): void {
  const { excerpt } = useEditor.getState();
  if (excerpt) setEditor({ excerpt: new Map([...excerpt, ...positions]) });
}

const latestScene = memo((excerpt: Positions | undefined, dragged: Positions, ..._others: unknown[]) =>
  sceneOf(currentDrawing(), new Map([...(excerpt ?? savedPositions(currentDrawing())), ...dragged])),
);

/** In an excerpt the move is for the eye alone. */
function move(positions: Positions): void {
  const { excerpt = [] } = useEditor.getState();
  if (isDrawnWhole(currentDrawing())) editDrawing((document) => placeStates(document, positions));
  else setEditor({ excerpt: new Map([...excerpt, ...positions]) });
}

function insert(fragment: Fragment): void {
  const by = shiftClearOf([...savedPositions(fragment).values()], [...savedPositions(currentDrawing()).values()]);
  const states = fragment.states.map((state) =>
    state.x === undefined || state.y === undefined ? state : { ...state, x: state.x + by.x, y: state.y + by.y },
  );
  const before = currentDrawing().states.length;
  editDrawing((document) => insertFragment(document, { ...fragment, states }));
  const added = currentDrawing().states.slice(before);
  addToExcerpt(savedPositions({ states: added }));
  selectStates(added.map(({ name }) => name));
  announce(`Added ${plural(added.length, "state")}.`);
}

export const KRIPKE_GRAPH: EditedGraph = {
  words: { state: "state", transition: "transition" },
  stores: [useResultsStore, useRun],
  version: () => ({ graph: useDocument.getState().opening, states: currentDrawing().states }),
  scene(dragged, fonts) {
    const document = currentDrawing();
    const excerpt = isDrawnWhole(document) ? undefined : (useEditor.getState().excerpt ?? NOTHING_DRAWN);
    return latestScene(excerpt, dragged, document.states, document.transitions, document.deadEnds, fonts);
  },
  paint: (pen, painting) => paintDrawing(pen, { ...painting, highlight: currentHighlight() }),
  fieldAt: ({ lines, y }, point) =>
    lines.length > 1 && point.y < y + lineOffset(0, lines.length) + LINE_HEIGHT / 2 ? "name" : "labels",
  describeState({ name, index }) {
    const { states, transitions } = currentDrawing();
    const { lit } = currentHighlight();
    const successors = transitions.filter((t) => t.from === name).map(({ to }) => to);
    const facts = [
      states[index].initial && "initial",
      lit && (lit.has(index) ? "lit" : "not lit"),
      `labels: ${listOf(states[index].labels, 10) || "none"}`,
      `successors: ${listOf(successors, 10) || "none"}`,
    ];
    return [name, ...facts.filter(Boolean)].join(", ");
  },
  describeArrow: ({ from, to, label }) => `Transition from ${from.name} to ${to.name} ${label}`,

  addState(at, from) {
    const added = addState(currentDrawing(), at);
    const { name } = added.states.at(-1)!;
    editDrawing(() => (from === undefined ? added : addTransition(added, from, name)));
    addToExcerpt([[name, at]]);
    selectStates([name]);
    setEditor({ editing: { state: name } });
    return name;
  },
  connect(from, to) {
    editDrawing((document) => addTransition(document, from, to));
    announce(`Added a transition from ${from} to ${to}.`);
  },
  move,
  async layOut({ states }) {
    const names = states.map(({ name }) => name);
    move(await automaticPositions(currentDrawing(), names));
  },
  toggleInitial: (names) => editDrawing((document) => toggleInitial(document, names)),
  remove: (selection) => editDrawing((document) => remove(document, selection)),
  copy: (names) => writeGraph({ ...EMPTY_DOCUMENT, ...fragmentOf(currentDrawing(), names), unknown: COPY_MARK }),
  paste(text) {
    const { graph, diagnostics, needsImporter } = openNative(text);
    if (graph) insert(graph.document);
    else refusePaste(needsImporter ? "Locations belong in a timed model." : diagnostics[0].message);
  },
};
