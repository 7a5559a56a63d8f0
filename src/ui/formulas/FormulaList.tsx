import { Trash2, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { useAnswers } from "../checking/results.ts";
import { VerdictSign } from "../checking/Verdict.tsx";
import { edit, useDocument } from "../state/document.ts";
import { removeFormula } from "../state/edits.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { FormulaText } from "../widgets/Math.tsx";
import { showFormula, useVocabulary } from "./draft.ts";

export function FormulaList(): ReactNode {
  const formulas = useDocument((store) => store.document.formulas);
  const shown = useDocument((store) => store.document.shownFormula);
  const answers = useAnswers();
  const vocabulary = useVocabulary();
  const parsed = useMemo(() => formulas.map((text) => vocabulary.readFormula(text)), [formulas, vocabulary]);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const frame = requestAnimationFrame(() => list.current?.children[shown]?.scrollIntoView({ block: "nearest" }));
    return () => cancelAnimationFrame(frame);
  }, [shown, formulas]);
  if (formulas.length === 0) return null;

  return (
    <div className="formula-list">
      <h2 className="heading">Formulas</h2>
      <ul ref={list}>
        {parsed.map(({ formula, diagnostics }, i) => {
          const warning = diagnostics.find(({ severity }) => severity !== "info");
          return (
            <li key={i} className={i === shown ? "shown" : undefined}>
              <button
                className="row"
                aria-current={i === shown}
                title={warning?.message ?? formulas[i]}
                onClick={() => showFormula(i)}
              >
                <VerdictSign answer={answers?.get(formulas[i])} />
                <span className="ellipsis">{formula ? <FormulaText formula={formula} /> : formulas[i]}</span>
                {warning && <TriangleAlert className="vacuous verdict-sign" size={14} aria-label={warning.message} />}
              </button>
              <IconButton
                icon={Trash2}
                label={`Remove ${formulas[i]}`}
                onClick={() => edit((document) => removeFormula(document, i))}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
