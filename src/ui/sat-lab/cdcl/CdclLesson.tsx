// Conflict-driven clause learning, as the solver itself does it.
import "./cdcl.css";
import { SkipBack, SkipForward } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { CDCL_CHOICES } from "../../../formats/sat-lab/cdcl.ts";
import { writeLiterals } from "../../../formats/sat-lab/literals.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { Lesson, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { IconButton } from "../../widgets/IconButton.tsx";
import { Subject } from "../notation.tsx";
import { useChoices, useInput } from "../store.ts";
import { OfferButton } from "../Instead.tsx";
import { AnalysisPanel } from "./AnalysisPanel.tsx";
import { Controls } from "./Controls.tsx";
import { cutsAt } from "./cuts.ts";
import { GraphPanel } from "./GraphPanel.tsx";
import { usePrediction } from "./prediction.tsx";
import { Sentence } from "./Sentence.tsx";
import { Activities, Clauses } from "./StatePanels.tsx";
import { Trail } from "./Trail.tsx";
import { useRecording } from "./useRecording.ts";

export default function CdclLesson(): ReactNode {
  const [choices, choose] = useChoices("cdcl", CDCL_CHOICES);
  const { predict, ...search } = choices;
  const { source, question, first, second, dimacs, conversion, labelAll } = useInput();
  const subject = useMemo(
    () => [source, question, first, second, dimacs, conversion, labelAll],
    [source, question, first, second, dimacs, conversion, labelAll],
  );
  const [isWide, setWide] = useState(false);
  const [wanted, setStep] = useStep(subject, Infinity);
  const { shown, isStale, instead } = useRecording(subject, search, wanted);
  const step = shown && !isStale ? shown.step : wanted;

  // A prediction holds the stepper at the next conflict that teaches a clause, until that one's analysis is asked for.
  const conflicts = shown?.recording.conflicts ?? [];
  const asked = predict ? conflicts.find((conflict) => conflict.step >= step && conflict.level > 0)?.step : undefined;
  const last = asked ?? shown?.recording.last ?? 0;
  const prediction = usePrediction(!isStale && asked === step ? shown : undefined, search, () => setStep(step + 1));

  const controls = (
    <Controls
      choices={choices}
      names={shown?.recording.names}
      onChoose={(some) => {
        choose(some);
        if (some.predict === undefined) setStep(0);
      }}
    />
  );
  const title = <Subject>CDCL</Subject>;
  if (!shown) return <Lesson {...{ title, controls }}>{instead}</Lesson>;

  const { recording, frame } = shown;
  function decide(literal: Literal): void {
    const made = recording.decisions.filter((decision) => decision.step <= step).map((decision) => decision.literal);
    choose({ decisions: writeLiterals([...made, literal], recording.names) });
    setStep(step + 1);
  }
  const jump = (label: string, icon: typeof SkipBack, to?: { step: number }) => (
    <IconButton {...{ label, icon }} aria-disabled={!to} onClick={() => to && setStep(to.step)} />
  );
  const cuts = cutsAt(frame);
  const footer = (
    <Stepper step={Math.min(step, last)} last={last} onStep={setStep}>
      {prediction?.sentence ?? <Sentence {...shown} />}{" "}
      {frame.event.kind === "unwatched" && <OfferButton offer={{ lesson: "question" }} />}
    </Stepper>
  );
  return (
    <Lesson {...{ title, controls, footer }}>
      <div className="cdcl" aria-busy={isStale}>
        <div className="cdcl-top">
          <Trail {...shown} onStep={setStep} />
          <div className="bar chrome">
            {jump(
              "Previous conflict",
              SkipBack,
              conflicts.findLast((conflict) => conflict.step < step),
            )}
            <span className="muted" aria-hidden>
              Conflict
            </span>
            {jump(
              "Next conflict",
              SkipForward,
              conflicts.find((conflict) => conflict.step > step && conflict.step <= last),
            )}
          </div>
        </div>
        <div className="cdcl-panels">
          <div className="cdcl-state" hidden={isWide}>
            {cuts.length > 0 ? (
              <AnalysisPanel {...shown} cuts={cuts} />
            ) : (
              <>
                <Clauses {...shown} />
                <Activities {...shown} onDecide={isStale ? undefined : decide} />
              </>
            )}
          </div>
          <GraphPanel
            {...shown}
            isWide={isWide}
            onWide={setWide}
            cuts={prediction?.cuts ?? cuts}
            picked={prediction?.picked}
            onPick={prediction?.onPick}
          >
            {prediction?.form}
            {isStale && <div className="cdcl-waiting">{instead}</div>}
          </GraphPanel>
        </div>
      </div>
    </Lesson>
  );
}
