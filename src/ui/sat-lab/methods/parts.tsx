// What the lessons on methods share.
import "./methods.css";
import { Fragment, type ReactNode, useMemo } from "react";
import type { Conclusion } from "../../../engine/sat-lab/method.ts";
import { readInput } from "../../../formats/sat-lab/input.ts";
import { modelWord, outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import { plural } from "../../../logic/wording.ts";
import { ExampleButton } from "../ExampleMenu.tsx";
import { OfferButton } from "../Instead.tsx";
import { clauseName, LiteralSet, MathText } from "../notation.tsx";
import { useInput, useLab } from "../store.ts";

/** The subject of `useStep`: it changes with the input or an option, but not with a choice made in mid-run. */
export function useRunOf(options = ""): unknown {
  const input = useInput();
  const [reading, { conversion, labelAll }] = [readInput(input), input];
  return useMemo(() => [reading, conversion, labelAll, options], [reading, conversion, labelAll, options]);
}

export const nameOfId = (id: number): string => clauseName(id + 1);

export function ClauseNames({ ids }: { ids: readonly number[] }): ReactNode {
  if (ids.length > 6) return plural(ids.length, "clause");
  return ids.map((id, i) => (
    <Fragment key={id}>
      {i > 0 && (i === ids.length - 1 ? " and " : ", ")}
      <MathText>{nameOfId(id)}</MathText>
    </Fragment>
  ));
}

/** The question's answer, with the model or countermodel if there is one. */
export function Verdict({ question, names, originals, model }: Conclusion): ReactNode {
  return (
    <>
      <b>{outcomeOf(question, model !== undefined)}</b>
      {model && (
        <>
          {" "}
          A {modelWord(question)} is <LiteralSet literals={model} names={names} />
          {model.length < originals && ", with any values for the rest"}.
        </>
      )}
    </>
  );
}

/** In place of a run that is too long to step through. */
export function ResultOnly({ answer, children }: { answer: Conclusion; children: ReactNode }): ReactNode {
  const { lesson } = useLab();
  return (
    <div className="sat-instead" role="status" aria-label="Result">
      <p>
        <Verdict {...answer} />
      </p>
      <p className="muted">There are too many steps to show. {children}</p>
      <div>
        <OfferButton offer={{ lesson: lesson === "dpll" ? "cdcl" : "dpll" }} />
        <ExampleButton id="cycle" />
      </div>
    </div>
  );
}

interface OptionProps<Value> {
  label: string;
  value: Value;
  titles: Record<Value & string, string>;
  onChange(value: Value): void;
}

export function Option<Value extends string>({ label, value, titles, onChange }: OptionProps<Value>): ReactNode {
  return (
    <label>
      {label}
      <select className="field method-option" value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {Object.entries<string>(titles).map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

export function ForgetButton({ picked, onClick }: { picked: readonly unknown[]; onClick(): void }): ReactNode {
  return (
    picked.length > 0 && (
      <button className="link" onClick={onClick}>
        Forget my choices
      </button>
    )
  );
}

/** The choices made before the given turn, and then the new one. */
export const withPick = <Pick,>(picked: readonly (Pick | null)[], turn: number, pick: Pick): (Pick | null)[] => [
  ...Array.from({ length: turn }, (_, i) => picked[i] ?? null),
  pick,
];

interface ChoiceTableProps {
  head: string[];
  /** The first cell is the button. */
  rows: { cells: ReactNode[]; isChosen: boolean; choose(): void }[];
}

export function ChoiceTable({ head, rows }: ChoiceTableProps): ReactNode {
  return (
    <table className="lesson-table method-choices">
      <thead>
        <tr>
          {head.map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, r) => (
          <tr key={r} aria-current={row.isChosen}>
            {row.cells.map((cell, i) => (
              <td key={i}>
                {i > 0 ? (
                  cell
                ) : (
                  <button aria-pressed={row.isChosen} onClick={() => row.choose()}>
                    {cell}
                  </button>
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
