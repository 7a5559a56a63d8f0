import type { ReactNode } from "react";
import type { Fix } from "../../logic/diagnostic.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { FormulaText } from "../widgets/Math.tsx";

const MAX_SHOWN = 2;

interface Props {
  /** That of the text box. */
  id: string;
  /** Missing while the box is empty. */
  parsed?: ParsedFormula;
  /** For a query that is no formula of ours. */
  inWords?: string;
  onFix(fix: Fix): void;
}

/** How the text in a formula box was read, and what is wrong with it. */
export function Reading({ id, parsed, inWords, onFix }: Props): ReactNode {
  return (
    <div id={`${id}-reading`} className="reading">
      {parsed?.formula && (
        <p className="ellipsis">
          <span className="muted">Read as</span> <FormulaText formula={parsed.formula} />
        </p>
      )}
      {inWords && (
        <p className="ellipsis" title={inWords}>
          <span className="muted">Read as</span> {inWords}
        </p>
      )}
      {parsed?.diagnostics.slice(0, MAX_SHOWN).map(({ severity, message, fixes }, i) => (
        <p key={i} className={`problem ${severity}`}>
          {message}
          {fixes?.map((fix) => (
            <button key={fix.title} type="button" className="link" onClick={() => onFix(fix)}>
              {fix.title}
            </button>
          ))}
        </p>
      ))}
    </div>
  );
}
