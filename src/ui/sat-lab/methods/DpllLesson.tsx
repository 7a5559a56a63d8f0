import type { ReactNode } from "react";
import * as v from "valibot";
import type { Comparison, DpllAnswer } from "../../../engine/sat-lab/dpll.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { DagPicture } from "../../lesson/DagPicture.tsx";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { ClauseText, LiteralSet, LiteralText, MathText, Subject, truthUnder } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { originOf } from "../titles.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import {
  ChoiceTable,
  nameOfId,
  ClauseNames,
  ForgetButton,
  Option,
  ResultOnly,
  useRunOf,
  Verdict,
  withPick,
} from "./parts.tsx";
import { assignmentAt, searchTree } from "./search-tree.ts";

type Heuristic = Comparison[number]["heuristic"];

const TITLES: Record<Heuristic, string> = {
  first: "In order",
  moms: "MOMS",
  jw: "Jeroslow-Wang",
  satz: "Satz",
  vsids: "VSIDS",
};

const REASONS: Record<Heuristic, string> = {
  first: "its variable is the first that still occurs",
  moms: "no literal occurs more often in the shortest clauses",
  jw: "no literal scores more, where a clause with n literals left gives each of them 2⁻ⁿ",
  satz: "of the candidates, it leaves the fewest clauses after unit propagation, and a conflict counts as none",
  vsids: "no literal scores more. Scores start as occurrences, rise with each false clause, and decay",
};

const MAX_RANKED = 200;

const CHOICES = v.object({
  heuristic: v.fallback(v.picklist(Object.keys(TITLES) as Heuristic[]), "first"),
  usesPure: v.fallback(v.boolean(), true),
  picked: v.fallback(v.array(v.nullable(v.tuple([v.string(), v.boolean()]))), []),
});

interface Moment {
  answer: DpllAnswer;
  run: NonNullable<DpllAnswer["run"]>;
  step: number;
  heuristic: Heuristic;
}

const effortOf = ({ assignments, splits, conflicts }: DpllAnswer): string =>
  `It took ${plural(assignments, "assignment")}, ${plural(splits, "split")} and ${plural(conflicts, "conflict")}.`;

function Sentence({ answer, run, step, heuristic }: Moment): ReactNode {
  if (step === 0)
    return `DPLL builds an assignment for ${plural(run.clauses.length, "clause")}${originOf(answer.conversion)}. It splits only where no other rule applies.`;
  const event = run.steps.at(step - 1);
  if (!event)
    return (
      <>
        {answer.model ? "Every clause is true." : "Every branch ends in a conflict."} <Verdict {...answer} />
      </>
    );
  if (event.rule === "conflict")
    return (
      <>
        <b>Conflict:</b> no literal of <ClauseNames ids={[event.clause]} /> can be true.
        {step === run.steps.length && " No split is still open."}
      </>
    );
  const [literal, negation] = [event.literal, -event.literal].map((signed) => (
    <LiteralText key={signed} literal={signed} names={answer.names} />
  ));
  switch (event.rule) {
    case "unit":
      return (
        <>
          <b>Unit:</b> all that is left of <ClauseNames ids={[event.clause]} /> is {literal}, so it must be true.
        </>
      );
    case "pure":
      return (
        <>
          <b>Pure literal:</b> {negation} is in no clause that is left, so making {literal} true can do no harm.
        </>
      );
    case "split":
      return (
        <>
          <b>Split</b> on {literal}
          {event.isPicked ? ", as you chose" : `: ${REASONS[heuristic]}`}.
        </>
      );
    case "backtrack":
      return (
        <>
          <b>Backtrack</b> to the latest open split, {negation}. All after it is undone, and {literal} is tried, which
          closes it.
        </>
      );
  }
}

function Search({ answer, run: { clauses, steps }, step }: Moment): ReactNode {
  const { names } = answer;
  const mu = assignmentAt(steps, step);
  const truthOf = truthUnder(mu);
  const states = clauses.map((clause) => {
    const left = new Set(clause.filter((literal) => truthOf(literal) === undefined));
    return clause.some(truthOf) ? "true" : (["false", "unit"][left.size] ?? "");
  });
  const event = step > 0 ? steps.at(step - 1) : undefined;
  return (
    <>
      <Panel label="Clauses" note={`${states.filter((state) => state !== "true").length} left`} grow={0}>
        <Following label="Clause states">
          <ul className="method-clauses">
            {clauses.map((clause, id) => (
              <li key={id} className={states[id]} aria-current={event && "clause" in event && event.clause === id}>
                <div>
                  <MathText>{nameOfId(id)}</MathText>
                  <ClauseText clause={clause} names={names} truthOf={truthOf} />
                  <small>{states[id]}</small>
                </div>
              </li>
            ))}
          </ul>
        </Following>
      </Panel>
      <Panel
        label="Search tree"
        note={step > steps.length && `${plural(answer.splits, "split")}, ${plural(answer.conflicts, "conflict")}`}
      >
        <DagPicture name="Search tree" {...searchTree(steps, step, answer)} />
        <p className="method-assignment">
          <MathText>μ = </MathText>
          <LiteralSet literals={mu} names={names} />
        </p>
      </Panel>
    </>
  );
}

function Scores({
  answer,
  run,
  step,
  heuristic,
  onPick,
}: Moment & { onPick: (turn: number, literal: Literal, step: number) => void }): ReactNode {
  const at = run.steps.slice(0, step).findLastIndex(({ rule }) => rule === "split");
  const event = at < 0 ? undefined : run.steps[at];
  const turn = run.steps.slice(0, step).filter(({ rule }) => rule === "split").length - 1;
  return (
    <Panel label="Scores" note={event && `at step ${at + 2}`}>
      {event?.rule === "split" ? (
        <Following label="Literals to split on">
          <ChoiceTable
            head={heuristic === "first" ? ["Split on"] : ["Split on", heuristic === "satz" ? "Clauses left" : "Score"]}
            rows={event.ranking.slice(0, MAX_RANKED).map(({ literal, score, fails }) => ({
              cells: [
                <LiteralText key={0} literal={literal} names={answer.names} />,
                ...(heuristic === "first" ? [] : [fails ? "conflict" : Number(score.toPrecision(4))]),
              ],
              isChosen: literal === event.literal,
              choose: () => onPick(turn, literal, at + 1),
            }))}
          />
        </Following>
      ) : (
        <p className="method-hint">At a split, the literals are ranked here, and you can take another one.</p>
      )}
    </Panel>
  );
}

export default function DpllLesson(): ReactNode {
  const [{ heuristic, usesPure, picked }, choose] = useChoices("dpll", CHOICES);
  const { answer, instead } = useSatAnswer("dpll", { heuristic, usesPure, picked });
  // Another heuristic may finish where this one does not.
  const sizes = useSatAnswer("heuristics", { usesPure });
  const last = answer?.run ? answer.run.steps.length + 1 : 0;
  const [step, setStep] = useStep(useRunOf(`${heuristic} ${usesPure}`), last);
  const moment = answer?.run && { answer, run: answer.run, step, heuristic };
  const turnTo = (heuristic: Heuristic) => choose({ heuristic, picked: [] });

  function onPick(turn: number, literal: Literal, at: number): void {
    setStep(at);
    choose({ picked: withPick(picked, turn, [answer!.names[Math.abs(literal) - 1], literal > 0]) });
  }

  return (
    <Lesson
      title={<Subject>DPLL</Subject>}
      controls={
        <>
          <ForgetButton picked={picked} onClick={() => choose({ picked: [] })} />
          <Option label="Heuristic" value={heuristic} titles={TITLES} onChange={turnTo} />
          <label>
            <input type="checkbox" checked={usesPure} onChange={() => choose({ usesPure: !usesPure, picked: [] })} />
            Pure literals
          </label>
        </>
      }
      footer={
        moment && (
          <Stepper step={step} last={last} onStep={setStep}>
            <Sentence {...moment} />
          </Stepper>
        )
      }
    >
      {moment ? <Search {...moment} /> : answer ? <ResultOnly answer={answer}>{effortOf(answer)}</ResultOnly> : instead}
      {(answer || sizes.answer) && (
        <div className="method-side">
          {moment && <Scores {...moment} onPick={onPick} />}
          <Panel label="Tree sizes" grow={0}>
            {sizes.answer ? (
              <ChoiceTable
                head={["Heuristic", "Splits", "Literals"]}
                rows={sizes.answer.map((size) => ({
                  cells: [
                    TITLES[size.heuristic],
                    ...[size.splits, size.assignments].map(
                      (count) => `${size.isFinished ? "" : "≥ "}${numeral(count)}`,
                    ),
                  ],
                  isChosen: size.heuristic === heuristic,
                  choose: () => turnTo(size.heuristic),
                }))}
              />
            ) : (
              sizes.instead
            )}
          </Panel>
        </div>
      )}
    </Lesson>
  );
}
