// The panels and sentences of plain resolution and of Davis-Putnam.
import type { ReactNode } from "react";
import type { ResolutionAnswer, ResolutionRun } from "../../../engine/sat-lab/resolution.ts";
import { isValid } from "../../../logic/propositional/clause.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { plural } from "../../../logic/wording.ts";
import { Panel } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { ClauseText, LiteralSet, MathText, truthUnder } from "../notation.tsx";
import { ancestry, Refutation } from "../Refutation.tsx";
import { originOf } from "../titles.ts";
import { nameOfId, ClauseNames, ResultOnly, Verdict } from "./parts.tsx";

/** A larger derivation is drawn only in part. */
const MAX_DRAWN_WHOLE = 24;
/** More given clauses, with no resolvent below them, are only a row that is too small to read. */
const MAX_IN_A_ROW = 6;

/** Step 0 shows the given clauses, and the one after the run's last step gives the answer. */
export interface Moment {
  answer: ResolutionAnswer;
  run: ResolutionRun;
  step: number;
}

export const lastStepOf = (run?: ResolutionRun): number => (run ? run.steps.length + 1 : 0);

const eventAt = ({ run, step }: Moment) => (step > 0 ? run.steps.at(step - 1) : undefined);

/** Γ after the step, and how many clauses have been made by then. */
export function setAt({ answer, run, step }: Moment): { live: Set<number>; made: number } {
  const past = run.steps.slice(0, step);
  const made = answer.given + past.reduce((sum, { added }) => sum + added.length, 0);
  const live = new Set(new Array<void>(made).keys());
  for (const id of past.flatMap(({ removed }) => removed)) live.delete(id);
  return { live, made };
}

export function DerivationSentence({ children, ...moment }: Moment & { children: ReactNode }): ReactNode {
  const { answer, run, step } = moment;
  const { names } = answer;
  const event = eventAt(moment);
  if (step === 0) return children;
  if (!event)
    return (
      <>
        {run.empty === undefined
          ? "The empty clause cannot be derived."
          : run.empty < answer.given
            ? "The empty clause is one of those given."
            : `The empty clause is derived, and ${plural(ancestry(run.clauses, [run.empty]).filter((id) => id >= answer.given).length, "resolution step")} led to it.`}{" "}
        <Verdict {...answer} />
      </>
    );
  const { premises, added, removed, literals, isPicked } = event;
  const [from, gone] = [premises, removed].map((ids, i) => <ClauseNames key={i} ids={ids} />);
  const math = (literal: number) => <MathText>{literalText(literal, names)}</MathText>;
  const variable = literals.length > 0 && math(Math.abs(literals[0]));
  const verb = (one: string, many: string) => (removed.length === 1 ? one : many);
  switch (event.rule) {
    case "valid":
      return (
        <>
          <b>Valid clauses:</b> {gone} {verb("has", "have")} a literal beside its negation, and {verb("is", "are")}{" "}
          removed.
        </>
      );
    case "subsume":
      return (
        <>
          <b>Subsumption:</b> {gone} {verb("has", "have")} all the literals of {from}, and {verb("is", "are")} removed.
        </>
      );
    case "resolve": {
      const { clause } = run.clauses[added[0]];
      return (
        <>
          <b>{isPicked ? "Your step" : "Resolution"}:</b> {from} clash on {variable}, and give{" "}
          <ClauseText clause={clause} names={names} />.{removed.length > 0 && <> That subsumes {gone}.</>}
          {isValid(clause) && " They clash on another variable too, so the resolvent is valid and says nothing."}
        </>
      );
    }
    case "unit": {
      const shortened = added.map((id) => run.clauses[id].parents![1]);
      const subsumed = removed.filter((id) => !shortened.includes(id));
      return (
        <>
          <b>Unit propagation</b> of {math(literals[0])}, from {from}.
          {shortened.length > 0 && (
            <>
              {" "}
              Unit resolution takes {math(-literals[0])} out of <ClauseNames ids={shortened} />.
            </>
          )}
          {subsumed.length > 0 && (
            <>
              {" "}
              Unit subsumption removes <ClauseNames ids={subsumed} />.
            </>
          )}
        </>
      );
    }
    case "select": {
      const { positive, negative } = event.candidates!.find((candidate) => candidate.variable === literals[0])!;
      return (
        <>
          <b>
            {isPicked ? "You select" : "Select"} {variable}.
          </b>{" "}
          It is positive in {plural(positive, "clause")} and negative in {negative}, which makes{" "}
          {plural(positive * negative, "pair")} to resolve.
        </>
      );
    }
    case "eliminate":
      return (
        <>
          <b>{variable} is eliminated:</b> the resolvents take the place of {gone}.
        </>
      );
    case "pure":
      return (
        <>
          <b>No two clauses clash.</b> A model starts from the literals left,{" "}
          <LiteralSet literals={literals} names={names} />. The eliminated variables follow in reverse order, and any
          other is false.
        </>
      );
    case "assign":
      return (
        <>
          <b>
            {run.steps[step - 2]?.rule === "assign" || run.steps[step - 2]?.rule === "pure"
              ? "Model:"
              : "No new resolvent is left, so a model is built in order:"}
          </b>{" "}
          {premises.length > 0 ? (
            <>
              {from} needs {math(literals[0])}, as none of its other literals is true.
            </>
          ) : (
            <>no clause needs a value of {variable} yet, so it is made false.</>
          )}
        </>
      );
  }
}

interface ClausesProps extends Moment {
  selected?: readonly number[];
  onSelect?: (id: number) => void;
}

export function ClausesPanel({ selected = [], onSelect, ...moment }: ClausesProps): ReactNode {
  const { answer, run, step } = moment;
  const { live } = setAt(moment);
  const event = eventAt(moment);
  const { premises = [], added = [], removed = [], literals = [] } = event ?? {};
  const current = added.at(-1) ?? premises.at(0) ?? removed.at(0) ?? (step > 0 ? run.empty : undefined);
  const building = run.steps.slice(0, step).filter(({ rule }) => rule === "pure" || rule === "assign");
  // A model is built for the given clauses, so they are listed again.
  const given = new Array<void>(building.length > 0 ? answer.given : 0).keys();
  const truthOf = truthUnder(building.flatMap((past) => past.literals));
  const isPivot = (literal: number) => event?.rule !== "pure" && Math.abs(literal) === Math.abs(literals[0]);
  return (
    <Panel label="Clauses" note={building.length > 0 ? "given and left" : `${live.size} in the set`}>
      <Following label="Clause set">
        <ul className="method-clauses">
          {[...new Set([...live, ...removed, ...premises, ...given])]
            .sort((a, b) => a - b)
            .map((id) => {
              const { clause, parents } = run.clauses[id];
              const isInvolved = premises.includes(id) || removed.includes(id);
              const state = added.includes(id) ? "new" : removed.includes(id) ? "removed" : isInvolved ? "used" : "";
              const row = (
                <>
                  <MathText>{nameOfId(id)}</MathText>
                  <ClauseText
                    clause={clause}
                    names={answer.names}
                    truthOf={truthOf}
                    isMarked={isInvolved ? isPivot : undefined}
                  />
                  <small>
                    {state === "removed" ? state : parents && <MathText>{parents.map(nameOfId).join(", ")}</MathText>}
                  </small>
                </>
              );
              return (
                <li key={id} className={state} aria-current={id === current}>
                  {onSelect && live.has(id) ? (
                    <button aria-pressed={selected.includes(id)} onClick={() => onSelect(id)}>
                      {row}
                    </button>
                  ) : (
                    <div>{row}</div>
                  )}
                </li>
              );
            })}
        </ul>
      </Following>
    </Panel>
  );
}

export function DerivationPanel(moment: Moment): ReactNode {
  const { answer, run, step } = moment;
  const { live, made } = setAt(moment);
  const isOver = step === lastStepOf(run);
  const refutation = new Set(run.empty === undefined ? [] : ancestry(run.clauses, [run.empty]));
  const isWhole = run.clauses.length <= MAX_DRAWN_WHOLE;
  const latest = made > answer.given ? [made - 1] : [];
  // A resolvent that the refutation does not use is drawn by itself, with what it comes from.
  const current = eventAt(moment)?.added.at(-1);
  const isRefutation = refutation.size > 0 && (isWhole ? isOver : current === undefined || refutation.has(current));
  const roots = isRefutation ? [run.empty!] : isWhole ? [...run.clauses.keys()] : latest;
  const name = isRefutation ? "Refutation" : "Derivation";
  return (
    <Panel
      label={name}
      grow={2}
      heading={
        isRefutation || isWhole || latest.length === 0 ? (
          name
        ) : (
          <>
            Derivation of <ClauseNames ids={latest} />
          </>
        )
      }
      note={`${plural(made - answer.given, "resolvent")}${isOver ? "" : " so far"}`}
    >
      {roots.length === 0 || (made === answer.given && made > MAX_IN_A_ROW && !isOver) ? (
        <p className="placeholder">Nothing has been derived yet.</p>
      ) : (
        <Refutation
          name={name}
          clauses={run.clauses}
          names={answer.names}
          roots={roots}
          shown={made}
          current={current}
          tone={(id) => (live.has(id) || isOver ? undefined : "faint")}
        />
      )}
    </Panel>
  );
}

export const clausesIn = ({ given, conversion }: ResolutionAnswer): string =>
  plural(given, "clause") + originOf(conversion);

export function DerivationResult({ answer }: { answer: ResolutionAnswer }): ReactNode {
  return (
    <ResultOnly answer={answer}>
      It took {plural(answer.resolvents, "resolvent")}, from {clausesIn(answer)}.
    </ResultOnly>
  );
}
