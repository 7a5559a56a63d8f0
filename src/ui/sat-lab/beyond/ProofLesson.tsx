import { type ReactNode, useMemo } from "react";
import type { ProofLine, ProofRun } from "../../../engine/sat-lab/beyond/proof.ts";
import { outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import type { SatInput } from "../../../formats/sat-lab/state.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { download } from "../../files/actions.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { currentDocument } from "../../state/document.ts";
import { errand } from "../errand.ts";
import { ClauseText, LiteralText, Subject } from "../notation.tsx";
import { MAX_DRAWN_CLAUSES, Refutation } from "../Refutation.tsx";
import { useInput } from "../store.ts";
import { Instead } from "../Instead.tsx";
import { clauseCell, useTableExport } from "../table-export.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { Rows } from "./shared.tsx";

function Sentence({ run, index }: { run: ProofRun; index?: number }): ReactNode {
  const { lines, resolutions, leaves } = run.proof!;
  if (index === undefined)
    return `The solver’s refutation, cut down to what ⊥ rests on, has ${plural(resolutions, "resolution")}. Its leaves, ${numeral(leaves)} of the ${plural(run.clauses, "clause")}, are an unsatisfiable core.`;
  const { clause, parents, pivot, isLearned } = lines[index];
  const text = (literals: number[]) => (
    <ClauseText clause={literals} names={run.names} isMarked={(literal) => Math.abs(literal) === pivot} />
  );
  return (
    <span className="sat-resolution">
      {text(lines[parents![0]].clause)} and {text(lines[parents![1]].clause)} resolve to {text(clause)}
      {clause.length === 0
        ? `. ${outcomeOf(run.question, false)} Each step has been checked.`
        : isLearned
          ? ", which the solver learned."
          : "."}
    </span>
  );
}

/** One chain of resolutions, with all that it takes from elsewhere as leaves. */
function chainAround(lines: ProofLine[], index: number): { clauses: ProofLine[]; places: Map<number, number> } {
  const start = lines.findLastIndex(({ isLearned }, i) => isLearned && i < index) + 1;
  const end = lines.findIndex(({ isLearned }, i) => isLearned && i >= index);
  const clauses: ProofLine[] = [];
  const places = new Map<number, number>();
  const leaf = (at: number) => places.get(at) ?? clauses.push({ clause: lines[at].clause }) - 1;
  for (let at = start; at <= end; at++) {
    const parents = lines[at].parents?.map(leaf);
    if (parents) places.set(at, clauses.push({ ...lines[at], parents }) - 1);
  }
  return { clauses, places };
}

function Steps({ run: { names }, lines, index }: { run: ProofRun; lines: ProofLine[]; index?: number }): ReactNode {
  const chain = lines.length > MAX_DRAWN_CLAUSES ? chainAround(lines, index ?? lines.length - 1) : undefined;
  const current = index === undefined ? undefined : (chain?.places.get(index) ?? index);
  useTableExport("Lines", () => [
    ["Line", "Clause", "From"],
    ...lines.map(({ clause, given, parents }, i) => [
      i + 1,
      clauseCell(clause, names),
      parents ? `lines ${parents[0] + 1} and ${parents[1] + 1}` : `clause ${given}`,
    ]),
  ]);
  return (
    <>
      <Panel label="Proof" note={plural(lines.length, "line")}>
        <Rows
          label="The proof’s lines"
          head={["Line", "Clause", "From"]}
          wide={1}
          count={index === undefined ? lines.length : index + 1}
          current={index}
          row={(i) => {
            const { clause, given, parents, pivot } = lines[i];
            const source = parents ? (
              <>
                {parents[0] + 1}, {parents[1] + 1} on <LiteralText literal={pivot!} names={names} />
              </>
            ) : (
              `clause ${given}`
            );
            return {
              cells: [i + 1, <ClauseText clause={clause} names={names} />, source],
              look: index !== undefined && lines[index].parents!.includes(i) ? "marked" : undefined,
            };
          }}
        />
      </Panel>
      <Panel label="Refutation" note={chain && "one chain, since the whole is too large to draw"} grow={1.7}>
        <Refutation
          clauses={chain?.clauses ?? lines}
          names={names}
          current={current}
          shown={current === undefined ? undefined : current + 1}
        />
      </Panel>
    </>
  );
}

async function save(input: SatInput): Promise<void> {
  const text = await errand("trace", { input });
  if (text !== undefined) download({ title: `${currentDocument().title ?? ""} formula` }, "trace", text);
}

export default function ProofLesson(): ReactNode {
  const { answer: run, instead } = useSatAnswer("proof", {});
  const input = useInput();
  const proof = run?.proof;
  const resolvents = useMemo(() => proof?.lines.flatMap(({ parents }, i) => (parents ? [i] : [])) ?? [], [proof]);
  const [step, setStep] = useStep(run, resolvents.length);
  const index = step === 0 ? undefined : resolvents[step - 1];
  return (
    <Lesson
      title={<Subject>Resolution proof</Subject>}
      controls={
        proof && (
          <button className="sat-offer" onClick={() => void save(input)}>
            Save as TraceCheck
          </button>
        )
      }
      footer={
        proof &&
        proof.lines.length > 0 && (
          <Stepper step={step} last={resolvents.length} onStep={setStep}>
            <Sentence run={run} index={index} />
          </Stepper>
        )
      }
    >
      {!run ? (
        instead
      ) : !proof ? (
        <Instead offer={{ lesson: "models" }} example="pigeonhole">
          {outcomeOf(run.question, true)} There is no refutation.
        </Instead>
      ) : proof.lines.length === 0 ? (
        <Instead offer={{ lesson: "core" }}>
          {outcomeOf(run.question, false)} The proof has {plural(proof.resolutions, "resolution")}, all checked. That is
          too many to show, but it can be saved.
        </Instead>
      ) : (
        <Steps run={run} lines={proof.lines} index={index} />
      )}
    </Lesson>
  );
}
