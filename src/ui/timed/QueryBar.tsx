import { type ReactNode, useMemo, useRef, useState } from "react";
import { timedChoiceOf } from "../../formats/timed/engine-choice.ts";
import { FormulaInput, type FormulaInputHandle } from "../formulas/FormulaInput.tsx";
import { Reading } from "../formulas/Reading.tsx";
import { ENGINE_NAMES, EngineDialog } from "./EngineDialog.tsx";
import { checkDraft, fixDraft, isWrong, showQuery, useReading } from "./queries.ts";
import { queryWords } from "./query-words.ts";
import { FORMS, QueryGuide } from "./QueryGuide.tsx";
import { useLingeringOutline, useNetwork, useTimedStore } from "./store.ts";

const QUANTIFIER = /^\s*[AE]\s*(<>|\[\s*\])\s*/;

const setDraft = (draft: string): void => useTimedStore.setState({ draft });

export const focusQueryBox = (): void => document.getElementById("formula")?.focus();

export function QueryBar(): ReactNode {
  const input = useRef<FormulaInputHandle>(null);
  const [dialog, setDialog] = useState<"engine" | "guide">();
  const draft = useTimedStore((store) => store.draft);
  const editing = useTimedStore((store) => store.editing);
  const names = useLingeringOutline()?.names;
  const words = useMemo(() => queryWords(names), [names]);
  const reading = useReading();
  const diagnostics = useMemo(() => reading?.diagnostics.filter(({ place }) => "query" in place), [reading]);
  const engine = timedChoiceOf(useNetwork()).name;

  /** A query has one quantifier, so another takes its place. */
  function write(sign: string): void {
    if (sign === "-->") return input.current!.surround(" --> ");
    setDraft(`${sign} ${draft.replace(QUANTIFIER, "")}`);
    focusQueryBox();
  }

  function check(): void {
    checkDraft();
    if (draft.trim() === "" || isWrong(reading)) focusQueryBox();
  }

  return (
    <>
      <div className="formula-row">
        <FormulaInput
          ref={input}
          id="formula"
          label="Formula"
          placeholder="A query, such as A[] not deadlock"
          value={draft}
          vocabulary={words}
          diagnostics={diagnostics}
          onChange={setDraft}
          onSubmit={checkDraft}
        />
        <button className="button primary" onClick={check}>
          Check
        </button>
      </div>
      <div className="bar query-forms">
        {editing === undefined ? (
          <div className="operators" role="group" aria-label="Forms of query">
            {FORMS.map(({ sign, name, meaning }) => (
              <button
                key={sign}
                className="quiet"
                tabIndex={-1}
                title={meaning}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => write(sign)}
              >
                <code>{sign}</code> <span className="caption">{name}</span>
              </button>
            ))}
          </div>
        ) : (
          <p className="muted">
            Check puts this in the place of the old query.{" "}
            <button className="link" onClick={() => showQuery(editing)}>
              Keep the old one
            </button>
          </p>
        )}
        <button
          className="quiet"
          title="What can be asked, with examples"
          aria-haspopup="dialog"
          onClick={() => setDialog("guide")}
        >
          Guide
        </button>
      </div>
      <div className="reading-row">
        <Reading id="formula" parsed={diagnostics && { diagnostics }} inWords={reading?.reading} onFix={fixDraft} />
        <button
          className="quiet"
          title="Choose how queries are checked, and see the formulas of BMC"
          aria-haspopup="dialog"
          onClick={() => setDialog("engine")}
        >
          {engine === "auto" ? "Engine" : `Engine: ${ENGINE_NAMES[engine]}`}
        </button>
      </div>
      {dialog === "engine" && <EngineDialog onClose={() => setDialog(undefined)} />}
      {dialog === "guide" && <QueryGuide names={names} onClose={() => setDialog(undefined)} />}
    </>
  );
}
