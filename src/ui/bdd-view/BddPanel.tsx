import "./bdd.css";
import { FlaskConical, LayoutGrid, Pin, SlidersHorizontal, UnfoldHorizontal } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { plural } from "../../logic/wording.ts";
import { useLingeringResults } from "../checking/results.ts";
import { SetSummary, ViewName } from "../checking/SubjectName.tsx";
import {
  edit,
  editDrawing,
  shownFormulaOf,
  untimedOf,
  useDocument,
  useDrawing,
  useIsProgram,
} from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { useSize } from "../widgets/useSize.ts";
import { BddOverview } from "./BddOverview.tsx";
import { BddView } from "./BddView.tsx";

const ENCODINGS = [
  ["labels", "By labels"],
  ["binary", "In binary"],
] as const;

export function BddPanel(): ReactNode {
  const { results, answer } = useLingeringResults();
  const isProgram = useIsProgram();
  const unchecked = useDocument((store) => shownFormulaOf(store.document) === undefined);
  const overview = useFocus((focus) => focus.overview);
  const enlarged = useFocus((focus) => focus.enlarged);
  const dontCares = useDocument((store) => untimedOf(store.document).dontCares);
  const [showOptions, setShowOptions] = useState(false);
  const area = useRef<HTMLElement>(null);
  const size = useSize(area);
  const view = overview ? undefined : results?.view;

  let content: ReactNode;
  if (results && view) content = <BddView view={view} bits={results.encoding.bits} size={size} />;
  else if (overview && results?.overview) content = <BddOverview results={results} />;
  else if (unchecked) content = <p className="placeholder">Check a formula to see the BDD of each of its parts.</p>;
  else if (answer?.verdict === "unknown")
    content = <p className="placeholder">This formula has no answer, and so no BDD.</p>;
  else if (answer && !answer.counts)
    content = (
      <p className="placeholder">
        {answer.logic === "compute" || answer.logic === "invariant"
          ? "This is not a set of states, and so has no BDD."
          : "This formula is too large to take apart."}
      </p>
    );

  return (
    <div className="bdd-panel">
      <div className="bar">
        <h2 className="heading">BDD</h2>
        <span className="ellipsis grow">
          {overview ? "All subformulas" : results && view && <ViewName results={results} />}
        </span>
        {results && view && (
          <IconButton
            icon={FlaskConical}
            label="Bring to the lab"
            onClick={() =>
              void import("../bdd-lab/bring.ts").then(({ bringToLab }) => bringToLab(view, results.encoding.bits))
            }
          />
        )}
        {results?.foundOrder && <KeepOrder found={results.foundOrder} />}
        {!overview && (
          <IconButton
            icon={UnfoldHorizontal}
            label="Widen"
            aria-pressed={enlarged}
            onClick={() => setFocus({ enlarged: !enlarged })}
          />
        )}
        <IconButton
          icon={LayoutGrid}
          label="Overview"
          captioned={overview}
          aria-pressed={overview}
          onClick={() => setFocus({ overview: !overview })}
        />
        {!isProgram && (
          <IconButton
            icon={SlidersHorizontal}
            label="Encoding options"
            aria-expanded={showOptions}
            onClick={() => setShowOptions(!showOptions)}
          />
        )}
      </div>
      {showOptions && !isProgram && <Options />}
      {view?.summary && (
        <p className="set-summary" tabIndex={0}>
          <SetSummary summary={view.summary} />
        </p>
      )}
      {view?.diagram.nodes.some(({ branches }) => !branches) && (
        <p className="folded-note">Only its top is shown. Click a + to unfold.</p>
      )}
      <section ref={area} className="bdd-area" aria-label="BDD">
        {content}
      </section>
      {!overview && (
        <div className="bdd-key">
          {view && (
            <>
              <strong aria-live="polite">{plural(view.diagram.size, "node")}</strong>
              <label
                className="bar grow"
                title={`Let the BDD take any value on codes that are no ${isProgram ? "reachable " : ""}state, so that it can be smaller`}
              >
                <input
                  type="checkbox"
                  checked={dontCares}
                  onChange={() => edit((document) => ({ ...document, dontCares: !dontCares }))}
                />
                don’t-cares
              </label>
              <span className="sample low">false</span>
              <span className="sample high">true</span>
            </>
          )}
        </div>
      )}
    </div>
  );
}

/** Saves with the document the order that the checker found, or lets it look again. */
function KeepOrder({ found }: { found: readonly string[] }): ReactNode {
  const isKept = useDocument(({ document }) => untimedOf(document).order.length > 0);
  const toggle = () => edit((document) => ({ ...document, order: isKept ? [] : found }));
  return <IconButton icon={Pin} label="Keep this variable order" aria-pressed={isKept} onClick={toggle} />;
}

function Options(): ReactNode {
  const encoding = useDrawing((drawing) => drawing.encoding);
  return (
    <div className="bdd-options">
      <Segmented
        label="Encoding of the states"
        value={encoding}
        options={ENCODINGS}
        onChange={(encoding) => editDrawing((document) => ({ ...document, encoding }))}
      />
      <button className="link" onClick={() => setFocus({ modelView: "table" })}>
        Show the codes
      </button>
      <p className="muted">
        Each state is a code of true and false. Variables id0, id1, … tell apart states with the same labels.
      </p>
    </div>
  );
}
