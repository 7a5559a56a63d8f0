import { type ReactNode, useState } from "react";
import * as v from "valibot";
import { clashes, resolvent, subsumes } from "../../../logic/propositional/clause.ts";
import { Lesson, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { ClauseText, LiteralText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import {
  clausesIn,
  ClausesPanel,
  DerivationPanel,
  DerivationResult,
  DerivationSentence,
  lastStepOf,
  type Moment,
  setAt,
} from "./derivation.tsx";
import { ClauseNames, ForgetButton, useRunOf } from "./parts.tsx";

type Pair = [number, number];

const CHOICES = v.object({ picked: v.fallback(v.array(v.tuple([v.number(), v.number()])), []) });

/** Why resolving the two would add nothing, if that is so. */
function objection(moment: Moment, pair: Pair): ReactNode {
  const { names } = moment.answer;
  const { clauses } = moment.run;
  const [first, second] = pair.map((id) => clauses[id].clause);
  const both = <ClauseNames ids={pair} />;
  const literals = clashes(first, second);
  if (literals.length === 0) return <>{both} have no clashing literal, so they cannot be resolved.</>;
  const clause = resolvent(first, second, literals[0]);
  const text = <ClauseText clause={clause} names={names} />;
  if (literals.length > 1) {
    const [one, other] = literals.map((literal) => (
      <LiteralText key={literal} literal={Math.abs(literal)} names={names} />
    ));
    return (
      <>
        <b>Careful:</b> {both} clash on both {one} and {other}, and dropping both at once is a mistake. Resolving on{" "}
        {one} gives {text}, which is valid, so no clause is produced.
      </>
    );
  }
  const stronger = [...setAt(moment).live].find((id) => subsumes(clauses[id].clause, clause));
  return (
    stronger !== undefined && (
      <>
        {both} give {text}, which is nothing new: <ClauseNames ids={[stronger]} /> subsumes it.
      </>
    )
  );
}

export default function ResolutionLesson(): ReactNode {
  const subject = useRunOf();
  const [{ picked }, choose] = useChoices("resolution", CHOICES);
  const { answer, instead } = useSatAnswer("resolution", { picked });
  const last = lastStepOf(answer?.run);
  const [step, setStep] = useStep(subject, last);
  const [selection, select] = useState({ answer, step, ids: [] as number[] });
  const selected = selection.answer === answer && selection.step === step ? selection.ids : [];
  const moment = answer?.run && { answer, run: answer.run, step };
  // The given clauses are simplified before any two are resolved.
  const start = moment?.run.steps.filter(({ rule }) => rule === "valid" || rule === "subsume").length ?? 0;
  const simplified = moment && { ...moment, step: Math.max(step, start) };
  const isRefuted = moment?.run.empty !== undefined && setAt(moment).live.has(moment.run.empty);

  function onSelect(id: number): void {
    const { run, step: from } = simplified!;
    const ids = selected.length !== 1 ? [id] : selected[0] === id ? [] : [selected[0], id];
    if (ids.length < 2 || objection(simplified!, ids as Pair)) {
      setStep(from);
      return select({ answer, step: from, ids: ids.filter((other) => setAt(simplified!).live.has(other)) });
    }
    const past = run.steps.slice(0, from).filter(({ rule }) => rule === "resolve");
    choose({ picked: [...past.map(({ premises }) => premises as Pair), ids as Pair] });
    setStep(start + past.length + 1);
  }

  return (
    <Lesson
      title={<Subject>Resolution</Subject>}
      controls={<ForgetButton picked={picked} onClick={() => choose({ picked: [] })} />}
      footer={
        moment && (
          <Stepper step={step} last={last} onStep={setStep}>
            {selected.length === 2 ? (
              objection(moment, selected as Pair)
            ) : selected.length === 1 ? (
              <>
                Choose a clause to resolve with <ClauseNames ids={selected} />.
              </>
            ) : (
              <DerivationSentence {...moment}>
                Resolution looks for the empty clause, from {clausesIn(answer)}. Step on to have short clauses resolved
                first, or choose two clauses yourself.
              </DerivationSentence>
            )}
          </Stepper>
        )
      }
    >
      {moment ? (
        <>
          <ClausesPanel {...moment} selected={selected} onSelect={isRefuted ? undefined : onSelect} />
          <DerivationPanel {...moment} />
        </>
      ) : answer ? (
        <DerivationResult answer={answer} />
      ) : (
        instead
      )}
    </Lesson>
  );
}
