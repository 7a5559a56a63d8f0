// The canvas with its keys and its tools, for any kind of graph.
import "./graph-editor.css";
import { type ReactNode, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react";
import { useFocus } from "../state/focus.ts";
import { type Command, CommandButton, runKey } from "../widgets/commands.tsx";
import { GraphCanvas } from "./canvas.ts";
import type { EditedGraph } from "./edited-graph.ts";
import { setEditor, useEditor } from "./editor-state.ts";
import { listenToGestures } from "./gestures.ts";

export const DOUBLE_CLICK = `Double-${matchMedia("(pointer: coarse)").matches ? "tap" : "click"}`;

interface Props {
  graph: EditedGraph;
  commands: Record<string, Command<GraphCanvas>>;
  /** The commands that get a button when they apply to the selection. One with `pressed` is a switch. */
  forSelection: { name: string; captioned?: boolean; pressed?: boolean }[];
  label: string;
  description: string;
  hint: string;
  children(canvas: GraphCanvas): ReactNode;
}

export function EditorFrame(props: Props): ReactNode {
  const { graph, commands, label, description, children } = props;
  const container = useRef<HTMLDivElement>(null);
  const [canvas, setCanvas] = useState<GraphCanvas>();

  useLayoutEffect(() => {
    const created = new GraphCanvas(container.current!, graph);
    const stopListening = listenToGestures(created);
    setCanvas(created);
    setEditor({ graph });
    return () => {
      stopListening();
      created.destroy();
      setEditor({ graph: undefined });
    };
  }, [graph]);

  return (
    <div className="graph-editor">
      <div
        ref={container}
        className="canvas"
        role="application"
        aria-label={label}
        aria-description={description}
        tabIndex={0}
        onKeyDown={(event) => canvas && runKey(Object.values(commands), canvas, event)}
      />
      {canvas && children(canvas)}
      {canvas && <Tools {...props} canvas={canvas} />}
    </div>
  );
}

/** The bottom edge of the canvas: what can be done with the selection, or else a hint; and the tools. */
function Tools({ canvas, commands, forSelection, hint }: Props & { canvas: GraphCanvas }): ReactNode {
  // The commands are enabled by these two.
  useSyncExternalStore(canvas.subscribe, () => canvas.scene.states.length);
  useFocus((focus) => focus.selection);
  const editing = useEditor((editor) => editor.editing);
  const choosingTarget = useEditor(({ connecting }) => connecting && !connecting.point);
  const selectingSeveral = useEditor((editor) => editor.selectingSeveral);
  const offered = forSelection.filter(({ name }) => commands[name].enabled!(canvas));

  // After a button, the keys should go on working on the drawing.
  const backToCanvas = () => useEditor.getState().editing || canvas.container.focus();
  return (
    <div className="tools" onClick={backToCanvas}>
      {offered.length > 0 && !editing && !choosingTarget ? (
        <div className="tray selection-tools" role="group" aria-label="Selection">
          {offered.map(({ name, ...look }) => (
            <CommandButton key={name} command={commands[name]} context={canvas} {...look} />
          ))}
        </div>
      ) : (
        <p className="hint" aria-live="polite">
          {choosingTarget ? "Choose the target: tap it, or use the arrow keys and Enter." : hint}
        </p>
      )}
      <div className="tray" role="group" aria-label="Tools">
        <CommandButton command={commands.add} context={canvas} />
        <CommandButton command={commands.several} context={canvas} pressed={selectingSeveral} />
        <CommandButton command={commands.layout} context={canvas} />
        <CommandButton command={commands.fit} context={canvas} />
      </div>
    </div>
  );
}
