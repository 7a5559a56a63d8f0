// The resolution steps from the conflicting clause to the first UIP, and the clauses of the cuts.
import { Fragment, type ReactNode } from "react";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { plural } from "../../../logic/wording.ts";
import { Panel } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { ClauseText, MathText } from "../notation.tsx";
import type { NamedCut } from "./cuts.ts";
import type { Shown } from "./useRecording.ts";
import { ClauseName } from "./words.tsx";

const MOST_SHOWN = 40;

export function AnalysisPanel({
  recording: { names },
  frame: { event, descent },
  cuts,
}: Shown & { cuts: NamedCut[] }): ReactNode {
  const { pivots, resolutions, settled, firstUip } = descent.analysis!;
  const { level } = descent.trail.at(-1)!;
  const present = new Set(descent.trail.flatMap((one) => (one.level === level ? -one.literal : [])));
  const isDone = event.kind !== "resolve";
  const end = isDone ? pivots.length : event.index + 1;
  const start = Math.max(0, end - MOST_SHOWN);
  const cell = (clause: Literal[]) => (
    <td>
      <ClauseText clause={clause} names={names} isMarked={(literal) => present.has(literal)} />
    </td>
  );
  return (
    <Panel label="Conflict analysis" note={`false at level ${level} is boxed`}>
      <Following label="Resolution steps">
        <table className="cdcl-analysis">
          <tbody>
            <tr>
              <th scope="row">
                <ClauseName clause={descent.conflict!} />
              </th>
              {cell(descent.conflict!.literals)}
            </tr>
            {start > 0 && (
              <tr>
                <th scope="row">…</th>
                <td className="muted">{plural(start, "step")}</td>
              </tr>
            )}
            {resolutions.slice(start, end).map((resolution, i) => {
              const { pivot, antecedent, resolvent } = resolution!;
              return (
                <Fragment key={pivot}>
                  <tr>
                    <th scope="row">
                      <ClauseName clause={antecedent} />
                    </th>
                    {cell(antecedent.literals)}
                  </tr>
                  <tr className="resolvent" aria-current={start + i === end - 1 && !(isDone && settled.length > 0)}>
                    <th scope="row">
                      on <MathText>{literalText(Math.abs(pivot), names)}</MathText>
                    </th>
                    {cell(resolvent)}
                  </tr>
                </Fragment>
              );
            })}
            {isDone && settled.length > 0 && (
              <tr className="resolvent" aria-current>
                <th scope="row">without level 0</th>
                {cell(firstUip.clause)}
              </tr>
            )}
          </tbody>
        </table>
      </Following>
      {isDone && (
        <div className="cdcl-cuts" role="group" aria-label="Cuts" tabIndex={0}>
          <table className="cdcl-analysis">
            <tbody>
              {cuts.map(({ name, tone, clause }) => (
                <tr key={name} className={`cut-${tone}`}>
                  <th scope="row">{name}</th>
                  {cell(clause)}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Panel>
  );
}
