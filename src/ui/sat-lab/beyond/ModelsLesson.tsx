import type { ReactNode } from "react";
import * as v from "valibot";
import type { ModelsRun } from "../../../engine/sat-lab/beyond/models.ts";
import { modelWord, outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import { readLiteralList, writeLiterals } from "../../../formats/sat-lab/literals.ts";
import { nameText } from "../../../logic/propositional/text.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { CommitField } from "../../widgets/CommitField.tsx";
import { Instead } from "../Instead.tsx";
import { ClauseText, LiteralSet, MathText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { setCell, type Table, useTableExport } from "../table-export.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { Rows, useLatest } from "./shared.tsx";

const CHOICES = v.object({ shown: v.fallback(v.array(v.string()), []) });
const MAX_TICKS = 150;
const MAX_DIGITS = 400;

function tableOf({ models, names, shown }: ModelsRun): Table {
  const isWhole = models[0].length === shown.length;
  return [["No.", isWhole ? "Model" : "Model, in part"], ...models.map((model, i) => [i + 1, setCell(model, names)])];
}

function Sentence({
  run: { question, names, shown, models, isAll },
  step,
}: {
  run: ModelsRun;
  step: number;
}): ReactNode {
  const word = modelWord(question);
  if (step === 0)
    return `The solver finds a ${word}, a blocking clause forbids it, and the same solver goes on.${shown.length < names.length ? ` Each is cut down to ${plural(shown.length, "variable")}, so one clause blocks all that agree on those.` : ""}`;
  if (step <= models.length)
    return (
      <>
        The solver finds <LiteralSet literals={models[step - 1]} names={names} of={shown.length} most={16} />. Its
        negation is added as a clause.
      </>
    );
  if (!isAll) return `There are more, and the list ends at ${models.length}. The count needs no list.`;
  return `With the blocking clauses the formula is unsatisfiable, so that is all: ${plural(models.length, word)}.`;
}

function Count({ shown, word }: { shown: string[]; word: string }): ReactNode {
  const { answer, instead } = useSatAnswer("modelCount", { shown });
  if (!answer) return instead;
  const digits = String(answer.count);
  return (
    <>
      <p className="sat-note sat-figure">{plural(answer.count, word)}</p>
      {digits.length > 12 && (
        <p className="sat-note">
          {digits.length > MAX_DIGITS ? `It has ${numeral(digits.length)} digits.` : `Exactly ${digits}.`}
        </p>
      )}
    </>
  );
}

function Projection({
  run: { names },
  shown,
  onChange,
}: {
  run: ModelsRun;
  shown: number[];
  onChange(shown: number[]): void;
}): ReactNode {
  function commit(text: string): string | undefined {
    const literals = readLiteralList(text, names);
    return typeof literals === "string" ? literals : void onChange(literals.map(Math.abs));
  }
  if (names.length > MAX_TICKS)
    return (
      <CommitField
        label="Variables to show"
        placeholder="All, or type names"
        value={shown.length === names.length ? "" : writeLiterals(shown, names)}
        onCommit={commit}
      />
    );
  return (
    <div className="sat-ticks">
      {names.map((name, i) => {
        const isOn = shown.includes(i + 1);
        return (
          <label key={name}>
            <input
              type="checkbox"
              checked={isOn}
              disabled={isOn && shown.length === 1}
              onChange={() => onChange(isOn ? shown.filter((other) => other !== i + 1) : [...shown, i + 1])}
            />
            <MathText>{nameText(name)}</MathText>
          </label>
        );
      })}
    </div>
  );
}

export default function ModelsLesson(): ReactNode {
  const [{ shown }, choose] = useChoices("models", CHOICES);
  const { answer: run, instead } = useSatAnswer("models", { shown });
  const latest = useLatest(run);
  const last = (run?.models.length ?? 0) + 1;
  const [step, setStep] = useStep(run, last);
  const wanted = new Set(shown);
  const chosen = latest?.names.flatMap((name, i) => (wanted.has(name) ? [i + 1] : [])) ?? [];
  useTableExport(run?.models.length ? "Models" : undefined, () => tableOf(run!));
  return (
    <Lesson
      title={<Subject>All models</Subject>}
      footer={
        run &&
        run.models.length > 0 && (
          <Stepper step={step} last={last} onStep={setStep}>
            <Sentence run={run} step={step} />
          </Stepper>
        )
      }
    >
      {latest ? (
        <>
          <Panel label="Enumeration" grow={2.6}>
            {run?.models.length === 0 ? (
              <Instead offer={{ lesson: "core" }} example="pigeons">
                {outcomeOf(run.question, false)} There is no {modelWord(run.question)} to list.
              </Instead>
            ) : run ? (
              <Rows
                label="The models so far"
                head={["No.", run.question === "satisfiable" ? "Model" : "Countermodel", "Blocking clause"]}
                wide={2}
                count={Math.min(step, run.models.length)}
                empty="Step on to find the first."
                current={step - 1}
                row={(i) => ({
                  cells: [
                    i + 1,
                    <span className="sat-part">
                      <LiteralSet literals={run.models[i]} names={run.names} of={run.shown.length} most={40} />
                    </span>,
                    <ClauseText clause={run.models[i].map((literal) => -literal)} names={run.names} />,
                  ],
                })}
              />
            ) : (
              instead
            )}
          </Panel>
          <Panel label="Count">
            <Following label="The count and its variables">
              <Count shown={shown} word={modelWord(latest.question)} />
              <p className="sat-note muted">
                On {numeral(latest.shown.length)} of the {plural(latest.names.length, "variable")}:
              </p>
              <Projection
                run={latest}
                shown={chosen.length > 0 ? chosen : latest.shown}
                onChange={(some) => choose({ shown: some.map((variable) => latest.names[variable - 1]) })}
              />
              {chosen.length > 0 && (
                <p className="sat-note chrome">
                  <button className="link" onClick={() => choose({ shown: [] })}>
                    Reset the variables
                  </button>
                </p>
              )}
            </Following>
          </Panel>
        </>
      ) : (
        instead
      )}
    </Lesson>
  );
}
