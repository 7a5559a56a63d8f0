import { BoxSelect, CirclePlus, Copy, LogIn, Maximize, MoveUpRight, Pencil, Trash2, Waypoints } from "lucide-react";
import { NO_SELECTION, selectStates, setFocus, useFocus } from "../state/focus.ts";
import { announce } from "../state/notices.ts";
import type { Command } from "../widgets/commands.tsx";
import type { GraphCanvas } from "./canvas.ts";
import type { Words } from "./edited-graph.ts";
import { setEditor, useEditor } from "./editor-state.ts";
import { along, angleBetween, angleTo, cheapest, distance } from "./geometry.ts";
import { freeSpot } from "./placement.ts";
import type { SceneState } from "./scene.ts";

export const NUDGE = 20;
export const DIRECTIONS: Record<string, number> = {
  ArrowRight: 0,
  ArrowDown: Math.PI / 2,
  ArrowLeft: Math.PI,
  ArrowUp: -Math.PI / 2,
};

const selection = () => useFocus.getState().selection;
const connecting = () => useEditor.getState().connecting;
const hasStates = () => selection().states.length > 0;
const hasOneState = () => selection().states.length === 1;
const isDrawn = ({ scene }: GraphCanvas) => scene.states.length > 0;

/** The state that the keys act from. */
function cursor({ scene }: GraphCanvas): SceneState | undefined {
  const arrow = scene.arrows.find(({ index }) => index !== undefined && index === selection().transitions[0]);
  const name = connecting()?.to ?? selection().states.at(-1) ?? arrow?.from.name;
  return scene.states.find((state) => state.name === name);
}

function neighbour(canvas: GraphCanvas, key: string): SceneState {
  const from = cursor(canvas);
  if (!from) return canvas.scene.states[0];
  const aside = (state: SceneState) => angleBetween(angleTo(from, state), DIRECTIONS[key]);
  const ahead = canvas.scene.states.filter((state) => state !== from && aside(state) < 1.45);
  return cheapest(ahead, (state) => distance(from, state) * (1 + 1.5 * aside(state))) ?? from;
}

function goTo(canvas: GraphCanvas, state: SceneState, extending = false): void {
  const { name } = state;
  const from = connecting()?.from;
  if (from !== undefined) setEditor({ connecting: { from, to: name } });
  else selectStates([...(extending ? selection().states.filter((other) => other !== name) : []), name]);
  canvas.reveal(name);
  announce(canvas.graph.describeState(state));
}

function stepThroughStates(canvas: GraphCanvas, by: number): void {
  const { states } = canvas.scene;
  const from = cursor(canvas);
  goTo(canvas, states.at(from ? (states.indexOf(from) + by) % states.length : 0)!);
}

function nextTransition(canvas: GraphCanvas): void {
  const leaving = canvas.scene.arrows.filter(({ from, index }) => from === cursor(canvas) && index !== undefined);
  const next = leaving[(leaving.findIndex(({ index }) => index === selection().transitions[0]) + 1) % leaving.length];
  const { graph } = canvas;
  if (next) setFocus({ selection: { states: [], transitions: [next.index!] } });
  announce(next ? graph.describeArrow(next) : `No ${graph.words.transition} leaves this ${graph.words.state}.`);
}

/** In order: where two share a key, the first that is enabled takes it. */
export const editorCommands = ({ state, transition }: Words): Record<string, Command<GraphCanvas>> => ({
  add: {
    label: `Add ${state}`,
    keys: ["N"],
    icon: CirclePlus,
    run(canvas) {
      const name = canvas.graph.addState(
        freeSpot(cursor(canvas) ?? canvas.toDrawing(canvas.centre), canvas.scene.states),
        connecting()?.from,
      );
      canvas.keepInSight([name]);
    },
  },
  go: {
    label: `Go to a neighbouring ${state}`,
    keys: ["Arrows"],
    enabled: isDrawn,
    run: (canvas, key) => goTo(canvas, neighbour(canvas, key!)),
  },
  next: {
    label: `Go to the next ${state}`,
    keys: ["PageDown", "]"],
    enabled: isDrawn,
    run: (canvas) => stepThroughStates(canvas, 1),
  },
  previous: {
    label: `Go to the previous ${state}`,
    keys: ["PageUp", "["],
    enabled: isDrawn,
    run: (canvas) => stepThroughStates(canvas, -1),
  },
  connect: {
    label: `Add ${transition}`,
    keys: ["T"],
    icon: MoveUpRight,
    enabled: hasOneState,
    run() {
      const [from] = selection().states;
      setEditor({ connecting: { from, to: from } });
    },
  },
  finish: {
    label: `Finish the ${transition}`,
    keys: ["Enter"],
    enabled: () => connecting()?.to !== undefined,
    run({ graph }) {
      const { from, to } = connecting()!;
      graph.connect(from, to!);
      selectStates([to!]);
    },
  },
  edit: {
    label: "Edit",
    keys: ["Enter", "F2"],
    icon: Pencil,
    enabled: () => selection().states.length + selection().transitions.length === 1,
    run(_, key) {
      const { states, transitions } = selection();
      setEditor({
        editing:
          states.length > 0
            ? { state: states[0], field: key === "F2" ? "name" : undefined }
            : { transition: transitions[0] },
      });
    },
  },
  initial: {
    label: "Initial",
    keys: ["I"],
    icon: LogIn,
    enabled: hasStates,
    run: ({ graph }) => graph.toggleInitial(selection().states),
  },
  transition: {
    label: `Select the ${state}’s next ${transition}`,
    keys: ["E"],
    enabled: (canvas) => cursor(canvas) !== undefined,
    run: nextTransition,
  },
  extend: {
    label: "Select a neighbour too",
    keys: ["Shift+Arrows"],
    enabled: isDrawn,
    run: (canvas, key) => goTo(canvas, neighbour(canvas, key!), true),
  },
  all: { label: "Select all", keys: ["Mod+A"], run: ({ scene }) => selectStates(scene.states.map(({ name }) => name)) },
  several: {
    label: "Select several",
    keys: [],
    icon: BoxSelect,
    run: () => setEditor(({ selectingSeveral }) => ({ selectingSeveral: !selectingSeveral })),
  },
  move: {
    label: "Move the selection",
    keys: ["Mod+Arrows"],
    enabled: hasStates,
    run(canvas, key) {
      const chosen = canvas.scene.states.filter(({ name }) => selection().states.includes(name));
      canvas.move(new Map(chosen.map((state) => [state.name, along(state, DIRECTIONS[key!], NUDGE)])));
      canvas.reveal(selection().states.at(-1)!);
    },
  },
  duplicate: {
    label: "Duplicate",
    keys: ["Mod+D"],
    icon: Copy,
    enabled: hasStates,
    run: ({ graph }) => graph.paste(graph.copy(selection().states)),
  },
  delete: {
    label: "Delete",
    keys: ["Delete", "Backspace"],
    icon: Trash2,
    enabled: () => hasStates() || selection().transitions.length > 0,
    run({ graph }) {
      graph.remove(selection());
      announce("Deleted.");
    },
  },
  cancel: {
    label: "Cancel, or select nothing",
    keys: ["Escape"],
    run: () => (connecting() ? setEditor({ connecting: undefined }) : setFocus({ selection: NO_SELECTION })),
  },
  layout: {
    label: "Lay out",
    keys: ["L"],
    icon: Waypoints,
    enabled: isDrawn,
    async run(canvas) {
      await canvas.graph.layOut(canvas.scene);
      canvas.fit();
    },
  },
  fit: { label: "Zoom to fit", keys: ["F"], icon: Maximize, run: (canvas) => canvas.fit() },
  zoomIn: { label: "Zoom in", keys: ["+", "="], run: (canvas) => canvas.zoomBy(1.25) },
  zoomOut: { label: "Zoom out", keys: ["-"], run: (canvas) => canvas.zoomBy(0.8) },
});
