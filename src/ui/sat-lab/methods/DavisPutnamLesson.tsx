import type { ReactNode } from "react";
import * as v from "valibot";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { LiteralText, Subject } from "../notation.tsx";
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
} from "./derivation.tsx";
import { ChoiceTable, ForgetButton, Option, useRunOf, withPick } from "./parts.tsx";

const ORDERS = { fewest: "Fewest resolvents", first: "First in order" };

const CHOICES = v.object({
  order: v.fallback(v.picklist(["fewest", "first"]), "fewest"),
  picked: v.fallback(v.array(v.nullable(v.string())), []),
});

function Candidates({
  answer,
  run,
  step,
  onPick,
}: Moment & { onPick: (turn: number, name: string, step: number) => void }): ReactNode {
  const past = run.steps.slice(0, step);
  const at = past.findLastIndex(({ rule }) => rule !== "resolve");
  const { candidates, literals } = past[at] ?? {};
  const turn = past.filter(({ rule }) => rule === "select").length - 1;
  return (
    <div className="method-side">
      <Panel label="Variables">
        {candidates ? (
          <Following label="Variables to select">
            <ChoiceTable
              head={["Select", "Pairs"]}
              rows={candidates.map(({ variable, positive, negative }) => ({
                cells: [
                  <LiteralText key={0} literal={variable} names={answer.names} />,
                  `${positive} × ${negative} = ${positive * negative}`,
                ],
                isChosen: variable === literals[0],
                choose: () => onPick(turn, answer.names[variable - 1], at + 1),
              }))}
            />
          </Following>
        ) : (
          <p className="method-hint">When a variable is selected, you can take another one here.</p>
        )}
      </Panel>
    </div>
  );
}

export default function DavisPutnamLesson(): ReactNode {
  const [{ order, picked }, choose] = useChoices("dp", CHOICES);
  const { answer, instead } = useSatAnswer("dp", { order, picked });
  const last = lastStepOf(answer?.run);
  const [step, setStep] = useStep(useRunOf(order), last);
  const moment = answer?.run && { answer, run: answer.run, step };

  function onPick(turn: number, name: string, at: number): void {
    choose({ picked: withPick(picked, turn, name) });
    setStep(at);
  }

  return (
    <Lesson
      title={<Subject>Davis-Putnam</Subject>}
      controls={
        <>
          <ForgetButton picked={picked} onClick={() => choose({ picked: [] })} />
          <Option label="Variable" value={order} titles={ORDERS} onChange={(order) => choose({ order, picked: [] })} />
        </>
      }
      footer={
        moment && (
          <Stepper step={step} last={last} onStep={setStep}>
            <DerivationSentence {...moment}>
              Davis-Putnam drops one variable at a time from {clausesIn(answer)}. Unit propagation and the removal of
              valid and subsumed clauses come first.
            </DerivationSentence>
          </Stepper>
        )
      }
    >
      {moment ? (
        <>
          <ClausesPanel {...moment} />
          <DerivationPanel {...moment} />
          {moment.run.steps.some(({ candidates }) => candidates) && <Candidates {...moment} onPick={onPick} />}
        </>
      ) : answer ? (
        <DerivationResult answer={answer} />
      ) : (
        instead
      )}
    </Lesson>
  );
}
