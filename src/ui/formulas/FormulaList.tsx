import { Trash2, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { isSmv } from "../../formats/document.ts";
import { formulasOf, useAnswers, useLingeringOutline } from "../checking/results.ts";
import { VerdictSign } from "../checking/Verdict.tsx";
import { edit, shownFormulaOf, useUntimed } from "../state/document.ts";
import { removeFormula } from "../state/edits.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { FormulaText } from "../widgets/Math.tsx";
import { showFormula, useVocabulary } from "./draft.ts";

export function FormulaList(): ReactNode {
  const document = useUntimed();
  const formulas = formulasOf(document, useLingeringOutline());
  const shown = isSmv(document) ? formulas.indexOf(shownFormulaOf(document)!) : document.shownFormula;
  const answers = useAnswers();
  const vocabulary = useVocabulary();
  const parsed = useMemo(
    () => document.formulas.map((text) => vocabulary.readFormula(text)),
    [document.formulas, vocabulary],
  );
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const rows = list.current;
    if (!rows) return undefined;
    // It is called in the next frame, and again when something above takes some of the list's room.
    const observer = new ResizeObserver(() => {
      const [row, box] = [rows.children[shown]?.getBoundingClientRect(), rows.getBoundingClientRect()];
      if (row) rows.scrollTop += Math.min(row.top - box.top, Math.max(0, Math.ceil(row.bottom - box.bottom)));
    });
    observer.observe(rows);
    return () => observer.disconnect();
  }, [shown, formulas.length]);
  if (formulas.length === 0) return null;

  return (
    <div className="formula-list">
      <h2 className="heading">Formulas</h2>
      <ul ref={list}>
        {formulas.map((text, i) => {
          // A program's formulas are listed as they are written.
          const { formula, diagnostics = [] } = isSmv(document) ? {} : parsed[i];
          const own = isSmv(document) ? document.formulas.indexOf(text) : i;
          const warning = diagnostics.find(({ severity }) => severity !== "info");
          return (
            <li key={i} className={i === shown ? "shown" : undefined}>
              <button
                className="row"
                aria-current={i === shown}
                title={warning?.message ?? text}
                onClick={() => showFormula(text)}
              >
                <VerdictSign answer={answers?.get(text)} />
                <span className="ellipsis">{formula ? <FormulaText formula={formula} /> : text}</span>
                {warning && <TriangleAlert className="vacuous verdict-sign" size={14} aria-label={warning.message} />}
              </button>
              {own >= 0 && (
                <IconButton
                  icon={Trash2}
                  label={`Remove ${text}`}
                  onClick={() => edit((document) => removeFormula(document, own))}
                />
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
