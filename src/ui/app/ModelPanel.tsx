import { FileCode2, Scale } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { Warnings } from "../checking/Warnings.tsx";
import { convertToSmv } from "../files/actions.ts";
import { GraphEditor } from "../graph-editor/GraphEditor.tsx";
import { useDrawing } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { Dock } from "./Dock.tsx";
import { History, Legend, SimulateButton } from "./ModelBar.tsx";

const StateTable = lazy(() => import("../table/StateTable.tsx"));

const FairnessEditor = lazy(() => import("../formulas/FairnessEditor.tsx"));

const VIEWS = [
  ["drawing", "Drawing"],
  ["table", "Table"],
] as const;

export function ModelPanel(): ReactNode {
  const modelView = useFocus((focus) => focus.modelView);
  const description = useDrawing((drawing) => drawing.description);
  const isEmpty = useDrawing((drawing) => drawing.states.length === 0);
  const hasFairness = useDrawing((drawing) => drawing.fairness.length > 0);
  const [editingFairness, setEditingFairness] = useState(false);

  return (
    <section className="model-panel" aria-label="Model">
      <div className="bar model-bar">
        <Segmented
          label="View of the model"
          value={modelView}
          options={VIEWS}
          onChange={(modelView) => setFocus({ modelView })}
        />
        <Legend />
        {!isEmpty && <SimulateButton />}
        <IconButton
          icon={Scale}
          label="Fairness"
          captioned
          aria-expanded={editingFairness}
          onClick={() => setEditingFairness(!editingFairness)}
        />
        <IconButton
          icon={FileCode2}
          label="Write as SMV"
          captioned="SMV"
          disabled={isEmpty}
          onClick={() => void convertToSmv()}
        />
        <History />
      </div>
      {/* The constraints are in sight whenever there are any, since they change every answer. */}
      <Suspense>{(editingFairness || hasFairness) && <FairnessEditor editing={editingFairness} />}</Suspense>
      {description && !editingFairness && (
        <p className="description" title={description}>
          {description}
        </p>
      )}
      <Suspense fallback={<div className="grow" />}>
        {modelView === "drawing" ? <GraphEditor /> : <StateTable />}
      </Suspense>
      <Warnings />
      <Dock />
    </section>
  );
}
