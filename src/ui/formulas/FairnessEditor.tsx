import { X } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { applyFix } from "../../logic/diagnostic.ts";
import { isPropositional } from "../../logic/formula.ts";
import { editDrawing, useDrawing } from "../state/document.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { FormulaText } from "../widgets/Math.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { useVocabulary } from "./draft.ts";
import { FormulaInput } from "./FormulaInput.tsx";
import { Reading } from "./Reading.tsx";

const DEAD_ENDS = [
  ["loop", "steps to itself"],
  ["stop", "ends the path"],
] as const;

export default function FairnessEditor({ editing }: { editing: boolean }): ReactNode {
  const { fairness, deadEnds } = useDrawing((drawing) => drawing);
  const vocabulary = useVocabulary();

  return (
    <div className="fairness">
      <ul>
        {fairness.map((text, i) => {
          const { formula, diagnostics } = vocabulary.readFairness(text);
          const remove = () => editDrawing((document) => ({ ...document, fairness: fairness.toSpliced(i, 1) }));
          return (
            <li key={i}>
              <div className="bar">
                <span className="muted">
                  {formula && isPropositional(formula) ? "Fair paths meet, infinitely often:" : "Fair paths satisfy:"}
                </span>
                <span className="ellipsis grow" title={text}>
                  {formula ? <FormulaText formula={formula} /> : text}
                </span>
                <IconButton icon={X} label={`Remove the constraint ${text}`} onClick={remove} />
              </div>
              {diagnostics.length > 0 && (
                <p className={`problem ${diagnostics[0].severity}`}>{diagnostics[0].message}</p>
              )}
            </li>
          );
        })}
      </ul>
      {editing && (
        <>
          <NewConstraint />
          <div className="bar">
            <span className="muted">A state with no successor</span>
            <Segmented
              label="A state with no successor"
              value={deadEnds}
              options={DEAD_ENDS}
              onChange={(deadEnds) => editDrawing((document) => ({ ...document, deadEnds }))}
            />
          </div>
        </>
      )}
    </div>
  );
}

function NewConstraint(): ReactNode {
  const [text, setText] = useState("");
  const vocabulary = useVocabulary();
  const parsed = useMemo(() => (text.trim() === "" ? undefined : vocabulary.readFairness(text)), [vocabulary, text]);

  function add(): void {
    if (!parsed?.formula) return;
    editDrawing((document) => ({ ...document, fairness: [...new Set([...document.fairness, text.trim()])] }));
    setText("");
  }

  return (
    // A constraint that is typed and then left, as for the Check button, is meant to count.
    <div onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || add()}>
      <div className="formula-row">
        <FormulaInput
          id="fairness"
          label="Fairness constraint"
          placeholder="What must happen infinitely often, such as ¬p"
          value={text}
          vocabulary={vocabulary}
          diagnostics={parsed?.diagnostics}
          onChange={setText}
          onSubmit={add}
        />
        <button className="button" disabled={!parsed?.formula} onClick={add}>
          Add
        </button>
      </div>
      <Reading id="fairness" parsed={parsed} onFix={(fix) => setText(applyFix(text, fix))} />
    </div>
  );
}
