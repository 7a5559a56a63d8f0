import "./formula.css";
import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Answer } from "../../../engine/sat-lab/question.ts";
import { writeCsv } from "../../../formats/csv.ts";
import { DECIDED_BY, isYes, modelWord, outcomeOf, verdictOf } from "../../../formats/sat-lab/outcome.ts";
import { nameText } from "../../../logic/propositional/text.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { download } from "../../files/actions.ts";
import { Lesson, Panel, Remark } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { currentDocument } from "../../state/document.ts";
import { useExportable } from "../../state/exportables.ts";
import { errand } from "../errand.ts";
import { LiteralText, Subject } from "../notation.tsx";
import { showLesson, useExample, useInput } from "../store.ts";
import { useTableExport } from "../table-export.ts";
import { LESSON_TITLES, type LessonId, originOf } from "../titles.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { puzzleOf } from "./puzzles.ts";
import { PuzzlePicture } from "./PuzzlePicture.tsx";

const MAX_VALUES_SHOWN = 1000;

const PROOFS: LessonId[] = ["resolution", "tableau", "dpll", "proof"];
const SEARCHES: LessonId[] = ["table", "dpll", "cdcl", "models"];

export default function QuestionLesson(): ReactNode {
  const { answer, instead } = useSatAnswer("question", {});
  return (
    <Lesson title={<Subject>Answer</Subject>} footer={answer && <Remark>{effortOf(answer)}</Remark>}>
      {answer ? (
        <>
          <Verdict answer={answer} />
          {answer.model && <Model answer={answer} values={answer.model.values} />}
        </>
      ) : (
        instead
      )}
    </Lesson>
  );
}

function effortOf({ question, model, clauses, variables, conversion, statistics }: Answer): string {
  const size = `${plural(clauses, "clause")} over ${plural(variables, "variable")}`;
  const effort = `${plural(statistics.decisions, "decision")} and ${plural(statistics.conflicts, "conflict")}`;
  return `${outcomeOf(question, model !== undefined)} The solver had ${size}${originOf(conversion)}, and needed ${effort}.`;
}

function reasonOf({ question, model }: Answer): string {
  if (!model) return `No assignment makes ${DECIDED_BY[question]} true.`;
  if (question === "satisfiable") return "The model has been checked against it.";
  const [phi, psi] = model.sides;
  return `The ${modelWord(question)} makes φ ${phi}${psi === undefined ? "" : ` and ψ ${psi}`}.`;
}

const tableOf = (names: string[], values: boolean[]): string =>
  writeCsv([["Variable", "Value"], ...names.map((name, i) => [name, Number(values[i])])]);

function Verdict({ answer }: { answer: Answer }): ReactNode {
  const input = useInput();
  const { question, model, names } = answer;
  const title = `${currentDocument().title ?? ""} formula`;
  const yes = isYes(question, model !== undefined);
  useExportable("Clauses as DIMACS", async () => {
    const text = await errand("file", { input, format: "cnf" });
    if (text === undefined) throw new Error("The clauses could not be written.");
    return { text, ending: "cnf" };
  });
  async function save(format: "cnf" | "drat"): Promise<void> {
    const text = await errand("file", { input, format });
    if (text !== undefined) download({ title }, format, text);
  }
  return (
    <Panel label="Verdict">
      <div className="sat-verdict">
        <p className={yes ? "yes" : "no"}>
          {yes ? <Check size={28} /> : <X size={28} />} {verdictOf(question, model !== undefined)}
        </p>
        <p>{reasonOf(answer)}</p>
        <div className="chrome" role="group" aria-label="Lessons on it">
          <p className="muted">{model ? "See how one is found" : "See a proof"}</p>
          {(model ? SEARCHES : PROOFS).map((lesson) => (
            <button key={lesson} className="sat-offer" onClick={() => showLesson(lesson)}>
              {LESSON_TITLES[lesson]}
            </button>
          ))}
        </div>
        <div className="chrome">
          <button className="link" onClick={() => void save("cnf")}>
            Save the clauses as DIMACS
          </button>
          {model ? (
            <button className="link" onClick={() => download({ title }, "csv", tableOf(names, model.values))}>
              Save the {modelWord(question)} as CSV
            </button>
          ) : (
            <button className="link" onClick={() => void save("drat")}>
              Save the proof as DRAT
            </button>
          )}
        </div>
      </div>
    </Panel>
  );
}

function Model({ answer: { question, names }, values }: { answer: Answer; values: boolean[] }): ReactNode {
  const chosen = useExample();
  const puzzle = chosen && puzzleOf(chosen, (name) => values[names.indexOf(name)]);
  const title = question === "satisfiable" ? "Model" : "Countermodel";
  useTableExport(title, () => [
    ["Variable", "Value"],
    ...names.map((name, i) => [{ math: nameText(name) }, Number(values[i])]),
  ]);
  // Of a puzzle's many variables, the few that are true say it all.
  const literals = values.map((value, i) => (value ? i + 1 : -i - 1)).filter((literal) => !puzzle || literal > 0);
  const isCut = literals.length > MAX_VALUES_SHOWN;
  return (
    <Panel
      label={title}
      note={
        puzzle
          ? "all others are false"
          : isCut && `the first ${numeral(MAX_VALUES_SHOWN)} of ${numeral(literals.length)}`
      }
    >
      <Following label={`${title}’s literals`}>
        <ul className={`sat-model${literals.length > 24 ? " crowded" : ""}`}>
          {literals.slice(0, MAX_VALUES_SHOWN).map((literal) => (
            <li key={literal} className={literal > 0 ? "positive" : undefined}>
              <LiteralText literal={literal} names={names} />
            </li>
          ))}
        </ul>
        {names.length === 0 && <p className="placeholder">There are no variables to give values to.</p>}
      </Following>
      {puzzle && <PuzzlePicture {...puzzle} />}
    </Panel>
  );
}
