// The graph editor on a template, with what the shown step and the compiler have to say of it.
import { type ReactNode, useEffect, useMemo, useSyncExternalStore } from "react";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";
import { isError } from "../../logic/diagnostic.ts";
import type { GraphCanvas } from "../graph-editor/canvas.ts";
import { useEditor } from "../graph-editor/editor-state.ts";
import { DOUBLE_CLICK, EditorFrame } from "../graph-editor/EditorFrame.tsx";
import { useExportable } from "../state/exportables.ts";
import { useFocus } from "../state/focus.ts";
import { useNetwork, useOutline, useShownStep } from "../timed/store.ts";
import { automatonFigure } from "./automaton-figure.ts";
import { AutomatonShapes, type Faults } from "./AutomatonShapes.tsx";
import { selectedLocations, TEMPLATE_COMMANDS } from "./commands.ts";
import { FieldsPopover } from "./FieldsPopover.tsx";
import { stepIn } from "./shown-step.ts";
import { currentTemplate } from "./store.ts";
import { currentScene, TEMPLATE_GRAPH } from "./template-graph.ts";
import { tokensIn } from "./tokens.ts";
import type { LineKind } from "./typeset.ts";

export function TemplateEditor({ index }: { index: number }): ReactNode {
  const { name, edges } = useNetwork().templates[index];
  const editing = useEditor((editor) => editor.editing);
  const { states } = useFocus((focus) => focus.selection);
  const outline = useOutline();
  const errors = useMemo(
    () =>
      outline?.diagnostics.filter((one) => isError(one) && "template" in one.place && one.place.template === index) ??
      [],
    [outline, index],
  );
  const selected = selectedLocations();

  let hint = `${DOUBLE_CLICK} to add a location, or to edit. Drag from a rim to add an edge${edges.length > 0 ? ", or an edge to bend it" : ""}.`;
  if (editing) hint = "Tab goes to the next field. Enter keeps the texts.";
  return (
    <EditorFrame
      graph={TEMPLATE_GRAPH}
      commands={TEMPLATE_COMMANDS}
      forSelection={[
        { name: "edit", captioned: states.length === 0 },
        { name: "connect" },
        { name: "initial", captioned: true, pressed: selected.every(({ initial }) => initial) },
        ...["urgent", "committed"].map((name) => ({
          name,
          captioned: true,
          pressed: selected.every(({ kind }) => kind === name),
        })),
        { name: "straighten", captioned: true },
        { name: "duplicate" },
        { name: "delete" },
      ]}
      label={`Drawing of ${name}`}
      description="N adds a location, T an edge, and Enter edits. The arrow keys go from location to location, E through its edges, and the question mark lists all keys."
      hint={hint}
    >
      {(canvas) => (
        <>
          <Shapes canvas={canvas} index={index} errors={errors} />
          {editing && (
            <FieldsPopover key={JSON.stringify(editing)} editing={editing} canvas={canvas} problems={errors} />
          )}
        </>
      )}
    </EditorFrame>
  );
}

function faultsOf(errors: readonly TimedDiagnostic[]): Faults {
  const [locations, edges] = [new Map<number, LineKind[]>(), new Map<number, LineKind[]>()];
  for (const { place } of errors) {
    if ("edge" in place) edges.set(place.edge, [...(edges.get(place.edge) ?? []), place.text]);
    if ("location" in place) locations.set(place.location, [...(locations.get(place.location) ?? []), place.text]);
  }
  return { locations, edges };
}

function Shapes({
  canvas,
  index,
  errors,
}: {
  canvas: GraphCanvas;
  index: number;
  errors: readonly TimedDiagnostic[];
}): ReactNode {
  const scene = useSyncExternalStore(canvas.subscribe, currentScene);
  const transform = useSyncExternalStore(canvas.subscribe, () => {
    const { x, y } = canvas.cy.pan();
    return `translate(${x} ${y}) scale(${canvas.cy.zoom()})`;
  });
  const selection = useFocus((focus) => focus.selection);
  const shown = useShownStep();
  const marks = useMemo(() => {
    const { processes, taken } = stepIn(shown, index);
    return { current: [...processes.keys()], taken, tokens: tokensIn(scene, processes), faults: faultsOf(errors) };
  }, [shown, index, scene, errors]);
  useExportable(`Template ${currentTemplate().name}`, () =>
    automatonFigure(currentTemplate(), marks.current, marks.taken),
  );

  // What is pasted may have found room only out of sight. A location that is being named was put where it is wanted.
  useEffect(() => {
    if (!useEditor.getState().editing) canvas.keepInSight(useFocus.getState().selection.states);
  }, [canvas, scene.states.length]);
  return (
    <svg className="shapes" aria-hidden>
      <g transform={transform}>
        <AutomatonShapes scene={scene} selection={selection} {...marks} />
      </g>
    </svg>
  );
}
