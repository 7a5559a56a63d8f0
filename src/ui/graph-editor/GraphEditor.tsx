// The editor for a Kripke structure.
import { LocateFixed } from "lucide-react";
import { type ReactNode, useLayoutEffect } from "react";
import { plural } from "../../logic/wording.ts";
import { stateIndex } from "../checking/highlight.ts";
import { newProgram, newTimedModel } from "../files/actions.ts";
import { currentDrawing, useDrawing } from "../state/document.ts";
import { useFocus } from "../state/focus.ts";
import { showDialog } from "../state/notices.ts";
import type { Command } from "../widgets/commands.tsx";
import { keepArranged, showNeighbourhood } from "./arranging.ts";
import type { GraphCanvas } from "./canvas.ts";
import { editorCommands } from "./commands.ts";
import { useEditor } from "./editor-state.ts";
import { DOUBLE_CLICK, EditorFrame } from "./EditorFrame.tsx";
import { InPlaceEditor } from "./InPlaceEditor.tsx";
import { KRIPKE_GRAPH } from "./kripke-graph.ts";
import { isDrawnWhole } from "./scene.ts";

const ADD_A_STATE = `${DOUBLE_CLICK} to add a state.`;

export const DRAWING_COMMANDS: Record<string, Command<GraphCanvas>> = {
  ...editorCommands(KRIPKE_GRAPH.words),
  explore: {
    label: "Explore from here",
    keys: ["X"],
    icon: LocateFixed,
    enabled: () => useFocus.getState().selection.states.length === 1 && !isDrawnWhole(currentDrawing()),
    run: (canvas) => void showNeighbourhood(canvas, useFocus.getState().selection.states[0]),
  },
};

export function GraphEditor(): ReactNode {
  const states = useDrawing((drawing) => drawing.states);
  const hasTransitions = useDrawing((document) => document.transitions.length > 0 || document.deadEnds === "stop");
  const isWhole = useDrawing((drawing) => isDrawnWhole(drawing));
  const selected = useFocus((focus) => focus.selection.states);
  const editing = useEditor((editor) => editor.editing);
  const captioned = isWhole || selected.length !== 1;

  let hint = states.length === 0 ? "" : `${ADD_A_STATE} Drag from a rim to add a transition.`;
  if (states.length > 0 && !hasTransitions)
    hint = "Drag from a rim to add a transition. Until then, a state steps to itself.";
  if (!isWhole) hint = `A part of ${plural(states.length, "state")}. Select one to explore from it.`;
  if (editing)
    hint =
      "state" in editing
        ? "Type the labels that are true here, such as p, q. Enter keeps them."
        : "Enter keeps the label.";

  return (
    <EditorFrame
      graph={KRIPKE_GRAPH}
      commands={DRAWING_COMMANDS}
      forSelection={[
        { name: "explore", captioned: true },
        { name: "edit", captioned },
        { name: "connect", captioned },
        {
          name: "initial",
          captioned,
          pressed: selected.every((name) => states[stateIndex(states).get(name)!]?.initial),
        },
        { name: "duplicate" },
        { name: "delete" },
      ]}
      label="Drawing"
      description="N adds a state, the arrow keys go from state to state, and the question mark lists all keys. The Table view has the same model as text."
      hint={hint}
    >
      {(canvas) => (
        <>
          <Arranging canvas={canvas} />
          {states.length === 0 && <Invitation />}
          {editing && <InPlaceEditor key={JSON.stringify(editing)} editing={editing} canvas={canvas} />}
        </>
      )}
    </EditorFrame>
  );
}

function Arranging({ canvas }: { canvas: GraphCanvas }): ReactNode {
  useLayoutEffect(() => keepArranged(canvas), [canvas]);
  return null;
}

function Invitation(): ReactNode {
  const link = (text: string, run: () => unknown) => (
    <button className="link" onClick={() => void run()}>
      {text}
    </button>
  );
  return (
    <div className="empty-canvas">
      <p>
        <strong>{ADD_A_STATE}</strong>
      </p>
      <p>Then drag from its rim to add a transition.</p>
      <p>
        Or {link("start from an example", () => showDialog("examples"))},{" "}
        {link("type a model", () => showDialog("edge-list"))}, {link("write SMV", newProgram)},
        <br />
        {link("draw timed automata", newTimedModel)}, or drop or paste a file.
      </p>
    </div>
  );
}
