import type { ReactNode } from "react";
import type { CdclChoices } from "../../../formats/sat-lab/cdcl.ts";
import { readLiterals } from "../../../formats/sat-lab/literals.ts";
import { plural, quote } from "../../../logic/wording.ts";
import { CommitField } from "../../widgets/CommitField.tsx";

const INTERVALS = [1, 2, 3, 5, 10];

interface Props {
  choices: CdclChoices;
  names?: string[];
  onChoose(some: Partial<CdclChoices>): void;
}

export function Controls({ choices: { decisions, minimise, restarts, predict }, names, onChoose }: Props): ReactNode {
  function decide(text: string): string | undefined {
    const unknown = names && readLiterals(text, names).unknown.at(0);
    if (unknown !== undefined) return `There is no variable ${quote(unknown)}.`;
    onChoose({ decisions: text });
    return undefined;
  }
  return (
    <>
      <div className="cdcl-decisions">
        <CommitField
          label="Decisions"
          placeholder="Your decisions, as in ¬A1, A3"
          value={decisions}
          onCommit={decide}
        />
      </div>
      <select
        className="field cdcl-restarts"
        aria-label="Restarts"
        value={restarts}
        onChange={({ target: { value } }) =>
          onChoose({ restarts: value === "solver" || value === "never" ? value : Number(value) })
        }
      >
        <option value="solver">Solver’s restarts</option>
        <option value="never">No restarts</option>
        {[...new Set(typeof restarts === "number" ? [...INTERVALS, restarts] : INTERVALS)].map((interval) => (
          <option key={interval} value={interval}>
            Restart after {plural(interval, "conflict")}
          </option>
        ))}
      </select>
      <label>
        <input type="checkbox" checked={minimise} onChange={({ target }) => onChoose({ minimise: target.checked })} />
        Minimise
      </label>
      <label title="Ask for each learned clause before it is shown">
        <input type="checkbox" checked={predict} onChange={({ target }) => onChoose({ predict: target.checked })} />
        Predict
      </label>
    </>
  );
}
