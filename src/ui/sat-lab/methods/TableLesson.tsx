import { type ReactNode, useMemo } from "react";
import type { Table, TableAnswer } from "../../../engine/sat-lab/table.ts";
import { writeCsv } from "../../../formats/csv.ts";
import { latexTruthTable } from "../../../formats/latex/documents.ts";
import { DECIDED_BY, modelWord } from "../../../formats/sat-lab/outcome.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { useExportable } from "../../state/exportables.ts";
import { LiteralSet, MathText, Subject } from "../notation.tsx";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { ResultOnly, Verdict } from "./parts.tsx";
import { columnsOf, headingOf } from "./table-columns.ts";

const PAGE = 64;
const MAX_LATEX_ROWS = 1024;
const MAX_HEADING = 30;

const TITLE = <Subject>Truth table</Subject>;

function tally({ question, rows, trueRows }: TableAnswer): ReactNode {
  return (
    <>
      <MathText>{DECIDED_BY[question]}</MathText> is true in {trueRows === 0 ? "none" : numeral(trueRows)} of{" "}
      {plural(rows, "row")}.
    </>
  );
}

function Steps({ answer, table }: { answer: TableAnswer; table: Table }): ReactNode {
  const { question, names, rows } = answer;
  const columns = useMemo(() => columnsOf(table), [table]);
  const all = useMemo(() => [...new Array<void>(rows).keys()], [rows]);
  const deciding = useMemo(() => all.filter((row) => columns.at(-1)!.valueIn(row)), [all, columns]);
  const [step, setStep] = useStep(answer, rows + 1);
  const current = step > rows ? deciding.at(0) : step > 0 ? step - 1 : undefined;
  const first = (current ?? 0) - ((current ?? 0) % PAGE);
  const next = deciding.find((row) => row >= step) ?? deciding.at(0);

  const values = () => all.map((row) => columns.map((column) => column.valueIn(row)));
  useExportable(rows <= MAX_LATEX_ROWS ? "Truth table" : undefined, () => ({
    latex: latexTruthTable(columns.map(headingOf), names.length, values()),
  }));
  useExportable("Truth table as CSV", () => ({
    text: writeCsv([columns.map(headingOf), ...values().map((row) => row.map(Number))]),
    ending: "csv",
  }));

  const whole = <MathText>{DECIDED_BY[question]}</MathText>;
  function sentence(): ReactNode {
    if (step === 0)
      return (
        <>
          With {plural(names.length, "variable")}, the table has {plural(rows, "row")}. Each is filled from the smallest
          subformulas up, in search of one where {whole} is true.
        </>
      );
    if (step > rows)
      return (
        <>
          {tally(answer)} <Verdict {...answer} />
        </>
      );
    const literals = names.map((_, i) => (columns[i].valueIn(step - 1) ? i + 1 : -i - 1));
    return (
      <>
        Under <LiteralSet literals={literals} names={names} />, {whole} is{" "}
        {deciding.includes(step - 1) ? <b>true: this row is a {modelWord(question)}</b> : "false"}.
      </>
    );
  }

  const look = (i: number) => (i === columns.length - 1 ? "whole" : i === names.length ? "ruled" : "");
  return (
    <Lesson
      title={TITLE}
      controls={
        next !== undefined && (
          <button className="sat-offer" onClick={() => setStep(next + 1)}>
            Next {modelWord(question)}
          </button>
        )
      }
      footer={
        <Stepper step={step} last={rows + 1} onStep={setStep}>
          {sentence()}
        </Stepper>
      }
    >
      <Panel
        label="Table"
        heading={rows > PAGE ? `Rows ${numeral(first + 1)} to ${numeral(first + PAGE)} of ${numeral(rows)}` : "Table"}
        note={
          table.isAbridged
            ? "There are too many subformulas to give each a column."
            : `◂ marks a ${modelWord(question)}`
        }
      >
        <Following label="Rows">
          <table className="lesson-table method-truth">
            <thead>
              <tr>
                {columns.map((column, i) => (
                  <th key={i} scope="col" className={look(i)} title={headingOf(column)}>
                    {column.name && (
                      <div>
                        <MathText>{column.name}</MathText>
                      </div>
                    )}
                    <MathText>
                      {column.text.length > MAX_HEADING ? `${column.text.slice(0, MAX_HEADING - 8)}…` : column.text}
                    </MathText>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {all.slice(first, first + PAGE).map((row) => {
                const decides = row < step && columns.at(-1)!.valueIn(row);
                return (
                  <tr key={row} aria-current={row === current} className={decides ? "decides" : undefined}>
                    {columns.map((column, i) => (
                      <td key={i} className={`${look(i)} is-${column.valueIn(row)}`}>
                        {(i < names.length || row < step) && (column.valueIn(row) ? "⊤" : "⊥")}
                        {decides && look(i) === "whole" && (
                          <span role="img" aria-label={modelWord(question)}>
                            ◂
                          </span>
                        )}
                      </td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </table>
        </Following>
      </Panel>
    </Lesson>
  );
}

export default function TableLesson(): ReactNode {
  const { answer, instead } = useSatAnswer("table", {});
  if (answer?.table) return <Steps answer={answer} table={answer.table} />;
  return <Lesson title={TITLE}>{answer ? <ResultOnly answer={answer}>{tally(answer)}</ResultOnly> : instead}</Lesson>;
}
