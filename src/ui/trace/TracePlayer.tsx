import "./trace.css";
import { Fragment, type ReactNode, useEffect, useRef } from "react";
import type { AnswerTrace, ExplainedAnswer } from "../../engine/answers.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { plural } from "../../logic/wording.ts";
import { useAnswer } from "../checking/results.ts";
import { numbered } from "../checking/SubjectName.tsx";
import { useDocument } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { FormulaText } from "../widgets/Math.tsx";
import { Player } from "../widgets/Player.tsx";

const STEPS_IN_SIGHT = 40;
const MAX_CLAIMS = 6;

const goTo = (traceStep: number): void => setFocus({ traceStep });

export function TracePlayer(): ReactNode {
  const document = useDocument((store) => store.document);
  const answer = useAnswer();
  const step = useFocus((focus) => focus.traceStep);
  const trace = answer?.trace;
  if (!trace) return <p className="dock-text muted">{answer && withoutTrace(answer)}</p>;

  return (
    <>
      <div className="bar">
        <Player step={step} last={trace.states.length - 1} loop={trace.loop} onStep={goTo} />
        <Steps trace={trace} step={step} document={document} />
      </div>
      <p className="dock-text" aria-live="polite" tabIndex={0}>
        {step === undefined ? (
          <Summary {...{ answer, trace, document }} />
        ) : (
          <Claims {...{ answer, trace, document, step }} />
        )}
      </p>
    </>
  );
}

function withoutTrace({ verdict, reason }: ExplainedAnswer): string {
  if (verdict === "unknown" || reason) return "There is no path to show.";
  return "There is no counterexample, and no single path shows why the formula holds. Its subformulas and fixpoints do.";
}

interface Shown {
  answer: ExplainedAnswer;
  trace: AnswerTrace;
  document: GraphDocument;
}

function Steps({ trace, step, document }: Omit<Shown, "answer"> & { step?: number }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(
    () =>
      void list.current?.querySelector("[aria-current=step]")?.scrollIntoView({ block: "nearest", inline: "center" }),
    [step],
  );
  const { states, loop } = trace;
  const first = Math.max(0, Math.min((step ?? 0) - STEPS_IN_SIGHT / 2, states.length - STEPS_IN_SIGHT));
  const end = Math.min(first + STEPS_IN_SIGHT, states.length);
  const name = (i: number) => document.states[states[i]].name;

  return (
    <ol ref={list} className="steps" aria-label="Trace">
      {first > 0 && <li>…</li>}
      {states.slice(first, end).map((_, offset) => {
        const i = first + offset;
        return (
          <li key={i} className={loop !== null && i >= loop ? "in-loop" : undefined}>
            <button aria-current={i === step ? "step" : undefined} onClick={() => goTo(i)}>
              {name(i)}
            </button>
            {i < states.length - 1 ? <span aria-hidden>→</span> : loop !== null && <span>↺ {name(loop)}</span>}
          </li>
        );
      })}
      {end < states.length && <li>…</li>}
    </ol>
  );
}

function Summary({ answer, trace, document }: Shown): ReactNode {
  const { states, loop, temporal, complete } = trace;
  const name = (i: number) => document.states[states[i]].name;
  if (!temporal) {
    return `It fails in ${name(0)}${complete ? ", by that state’s labels." : ", and no single path shows why: that is a claim about all paths. See its subformulas and fixpoints."}`;
  }
  const steps = loop ?? states.length - 1;
  const stem = steps === 0 ? `${name(0)} itself` : `${plural(steps, "step")} from ${name(0)} to ${name(steps)}`;
  const cycle =
    loop !== null &&
    `a ${document.fairness.length > 0 ? "fair " : ""}loop of ${plural(states.length - loop, "step")}, for ever`;
  return (
    <>
      <strong className="trace-kind">{answer.verdict === "fails" ? "Counterexample" : "Witness"}:</strong>{" "}
      {!cycle ? stem : steps === 0 ? `from ${name(0)}, ${cycle}` : `${stem}, then ${cycle}`}.{" "}
      <span className="muted">
        {complete ? "" : "The rest of the reason is not one path: step through it to see what."}
      </span>
    </>
  );
}

function Claims({ answer, trace, document, step }: Shown & { step: number }): ReactNode {
  const subformulas = numbered(answer.formula!);
  const claims = trace.claims[step].slice(0, MAX_CLAIMS);
  const from = document.states[trace.states[step]].name;
  const next = step + 1 < trace.states.length ? step + 1 : trace.loop;
  const to = next === null ? undefined : document.states[trace.states[next]].name;
  const label = document.transitions.find((t) => t.from === from && t.to === to && t.label)?.label;
  return (
    <>
      <strong className="trace-kind">In {from}</strong>
      {claims.map(({ subformula, holds }, i) => (
        <Fragment key={i}>
          {i === 0 ? ": " : ", "}
          <FormulaText formula={subformulas[subformula]} /> {holds ? "holds" : "fails"}
        </Fragment>
      ))}
      .{" "}
      <span className="muted">
        {next === null
          ? "The path ends here."
          : `${next <= step ? "Back" : "On"} to ${to}${label ? ` by “${label}”` : ""}${next <= step ? ", and round for ever" : ""}.`}
      </span>
    </>
  );
}
