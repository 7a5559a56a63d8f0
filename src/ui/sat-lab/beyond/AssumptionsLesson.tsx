import { type ReactNode, useState } from "react";
import * as v from "valibot";
import type { ScriptRun, ScriptStep } from "../../../engine/sat-lab/beyond/assumptions.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { ClauseText, LiteralSet, LiteralText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { clauseCell, setCell, type Table, useTableExport } from "../table-export.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { Rows } from "./shared.tsx";

const CHOICES = v.object({ script: v.fallback(v.string(), "") });

interface StepProps {
  run: ScriptRun;
  at: ScriptStep;
}

function Line({ run: { names }, at: { kind, selector, count, search } }: StepProps): ReactNode {
  if (search)
    return (
      <>solve {search.assumptions.length > 0 && <LiteralSet literals={search.assumptions} names={names} most={8} />}</>
    );
  return kind === "add" ? (
    `add ${plural(count, "clause")}`
  ) : (
    <>
      {kind} <LiteralText literal={selector!} names={names} />
    </>
  );
}

function Search({ run: { names, originals }, at: { stack, count, search } }: StepProps): ReactNode {
  const { assumptions, model, failed = [], blocks = [] } = search!;
  const set = (literals: number[], of?: number) => <LiteralSet literals={literals} names={names} of={of} most={12} />;
  return (
    <>
      Assuming {set([...stack, ...assumptions])}: {model ? "satisfiable" : "unsatisfiable"}, with{" "}
      {plural(count, "clause")} learned. {model && <>A model is {set(model, originals)}.</>}
      {failed.length > 0 && <>The failed assumptions are {set(failed)}. </>}
      {blocks.length > 0 && <>The refutation uses the blocks {set(blocks)}.</>}
      {!model && failed.length + blocks.length === 0 && "The clauses outside all blocks are enough for that."}
    </>
  );
}

function Sentence({ run, at }: StepProps): ReactNode {
  const literal = (sign: number) => <LiteralText literal={sign * at.selector!} names={run.names} />;
  switch (at.kind) {
    case "push":
      return (
        <>
          A push opens a block with the fresh selector {literal(1)}. Each search assumes it, until the block is popped.
        </>
      );
    case "add":
      return at.selector ? (
        <>
          The block gets {plural(at.count, "clause")}. With {literal(-1)} in it, a clause counts only while {literal(1)}{" "}
          is assumed.
        </>
      ) : (
        `The solver gets ${plural(at.count, "clause")} outside all blocks, for good.`
      );
    case "pop":
      return (
        <>
          The pop makes {literal(1)} false, which switches off each clause with {literal(-1)}, given or learned. Learned
          clauses: {numeral(at.kept)} kept, {numeral(at.off)} off.
        </>
      );
    case "solve":
      return <Search run={run} at={at} />;
  }
}

function Clauses({
  run: { names, steps },
  step,
  kind,
}: {
  run: ScriptRun;
  step: number;
  kind: "add" | "solve";
}): ReactNode {
  const sofar = steps.slice(0, step + 1);
  const popped = new Set(sofar.flatMap((one) => (one.kind === "pop" ? [-one.selector!] : [])));
  const rows = sofar.flatMap((one, line) => (one.kind === kind ? one.clauses.map((clause) => ({ clause, line })) : []));
  const unlisted = sofar.reduce((sum, one) => sum + (one.kind === kind ? one.count : 0), -rows.length);
  if (rows.length === 0) return <p className="placeholder">None so far.</p>;
  return (
    <>
      <Rows
        label={kind === "add" ? "The given clauses" : "The learned clauses"}
        head={["Step", "Clause", "Is"]}
        wide={1}
        count={rows.length}
        followed={rows.length - 1}
        row={(i) => {
          const { clause, line } = rows[i];
          const isOff = clause.some((literal) => popped.has(literal));
          return {
            cells: [
              line + 1,
              <ClauseText clause={clause} names={names} />,
              isOff ? "off" : line === step ? "new" : "on",
            ],
            look: isOff ? "gone" : line === step ? "marked" : undefined,
          };
        }}
      />
      {unlisted > 0 && <p className="sat-note muted">And {numeral(unlisted)} more.</p>}
    </>
  );
}

function Editor({ text, problem, onRun }: { text: string; problem?: string; onRun(script: string): void }): ReactNode {
  const [typed, setTyped] = useState(text);
  return (
    <div className="sat-script">
      <textarea
        className="field"
        aria-label="Script"
        aria-invalid={problem !== undefined}
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {problem && (
        <p className="sat-note" role="alert">
          {problem}
        </p>
      )}
      <p className="sat-note muted">
        A line is <code>push</code>, <code>pop</code>, <code>add !a | b</code>, <code>add #1-3</code> for clauses of the
        input, or <code>solve a !b</code>. The input’s other clauses are there from the start.
      </p>
      <div className="bar">
        <button className="sat-offer" onClick={() => onRun(typed)}>
          Run
        </button>
        <button className="link" onClick={() => onRun("")}>
          Use the usual script
        </button>
      </div>
    </div>
  );
}

function tableOf({ steps, names }: ScriptRun): Table {
  const rowsOf = ({ kind, selector, clauses, search }: ScriptStep, i: number): Table => {
    const given = (command: string) => clauses.map((clause) => [i + 1, command, clauseCell(clause, names), ""]);
    if (search)
      return [[i + 1, kind, setCell(search.assumptions, names), search.model ? "sat" : "unsat"], ...given("learned")];
    return kind === "add" ? given(kind) : [[i + 1, kind, clauseCell([selector!], names), ""]];
  };
  return [["Step", "Command", "With", "Answer"], ...steps.flatMap(rowsOf)];
}

export default function AssumptionsLesson(): ReactNode {
  const [{ script }, choose] = useChoices("assumptions", CHOICES);
  const { answer: run, instead } = useSatAnswer("script", { script });
  const [isEditing, setEditing] = useState(false);
  const last = (run?.steps.length ?? 0) - 1;
  const [step, setStep] = useStep(run, last);
  const at = run?.steps[step];
  const text = run ? run.text : script || undefined;
  useTableExport(at && "Script", () => tableOf(run!));
  function finish(typed: string): void {
    choose({ script: typed });
    setEditing(false);
  }
  return (
    <Lesson
      title={<Subject>Assumptions, push and pop</Subject>}
      controls={
        text !== undefined && (
          <button className="sat-offer" aria-pressed={isEditing} onClick={() => setEditing(!isEditing)}>
            Edit the script
          </button>
        )
      }
      footer={
        at && (
          <Stepper step={step} last={last} onStep={setStep}>
            <Sentence run={run} at={at} />
          </Stepper>
        )
      }
    >
      {text !== undefined && (isEditing || run?.problem) ? (
        <Panel label="Your script">
          <Editor key={text} text={text} problem={run?.problem} onRun={finish} />
        </Panel>
      ) : (
        run && (
          <Panel label="Script">
            <Rows
              label="The script’s steps"
              head={["Step", "Command", "Answer"]}
              wide={1}
              count={last + 1}
              current={step}
              row={(i) => {
                const search = i <= step && run.steps[i].search;
                return {
                  cells: [i + 1, <Line run={run} at={run.steps[i]} />, search && (search.model ? "sat" : "unsat")],
                };
              }}
            />
          </Panel>
        )
      )}
      {at && (
        <>
          <Panel
            label="Given"
            note={
              <>
                stack <LiteralSet literals={at.stack} names={run.names} most={5} />
              </>
            }
            grow={1.1}
          >
            <Clauses run={run} step={step} kind="add" />
          </Panel>
          <Panel label="Learned" note={`${numeral(at.kept)} kept, ${numeral(at.off)} off`} grow={1.1}>
            <Clauses run={run} step={step} kind="solve" />
          </Panel>
        </>
      )}
      {!run && instead}
    </Lesson>
  );
}
