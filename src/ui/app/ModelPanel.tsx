import { Scale } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { useResults } from "../checking/results.ts";
import { ViewName } from "../checking/SubjectName.tsx";
import { Warnings } from "../checking/Warnings.tsx";
import { FairnessEditor } from "../formulas/FairnessEditor.tsx";
import { GraphEditor } from "../graph-editor/GraphEditor.tsx";
import { useDocument } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { StateTable } from "../table/StateTable.tsx";
import { CommandButton } from "../widgets/commands.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { APP_COMMANDS } from "./commands.ts";
import { Dock } from "./Dock.tsx";

const VIEWS = [
  ["drawing", "Drawing"],
  ["table", "Table"],
] as const;

export function ModelPanel(): ReactNode {
  const modelView = useFocus((focus) => focus.modelView);
  const description = useDocument((store) => store.document.description);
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
        <IconButton
          icon={Scale}
          label="Fairness"
          captioned
          aria-expanded={editingFairness}
          onClick={() => setEditingFairness(!editingFairness)}
        />
        <History />
      </div>
      <FairnessEditor editing={editingFairness} />
      {description && !editingFairness && (
        <p className="description" title={description}>
          {description}
        </p>
      )}
      {modelView === "drawing" ? <GraphEditor /> : <StateTable />}
      <Warnings />
      <Dock />
    </section>
  );
}

function History(): ReactNode {
  // The two are enabled by the history.
  useStore(useDocument.temporal);
  return [APP_COMMANDS.undo, APP_COMMANDS.redo].map((command) => (
    <CommandButton key={command.label} command={command} context={undefined} />
  ));
}

/** Says which set the lit states are. */
function Legend(): ReactNode {
  const results = useResults();
  const { subject, iterate } = results?.view?.request ?? {};
  return (
    <div className="legend grow">
      {results && subject && !results.view?.isRelation && (
        <>
          <span className="lit-sign" role="img" aria-label="Lit states" />
          <span className="ellipsis">
            <span className="muted">{iterate ? "are in " : "formula" in subject && "satisfy "}</span>
            <ViewName results={results} />
          </span>
        </>
      )}
    </div>
  );
}
