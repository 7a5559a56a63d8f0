// The clauses with their states and watches, and the variables with their activities.
import type { ReactNode } from "react";
import type { ClauseRow, Frame } from "../../../engine/sat-lab/cdcl/recording.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { numeral } from "../../../logic/wording.ts";
import { Panel } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { ClauseText, MathText, truthUnder } from "../notation.tsx";
import type { Shown } from "./useRecording.ts";
import { ClauseName } from "./words.tsx";

const SIGNS: Record<ClauseRow["state"], string> = {
  satisfied: "✓",
  unit: "unit",
  conflicting: "✗",
  open: "",
  tautology: "⊤",
};

const truthAt = ({ descent, size }: Frame) => truthUnder(descent.trail.slice(0, size).map(({ literal }) => literal));

export function Clauses({ recording: { names, given }, frame }: Shown): ReactNode {
  const { event, rows, counts, descent, size } = frame;
  const truthOf = truthAt(frame);
  const current =
    event.kind === "backjump"
      ? event.learned
      : event.kind === "imply"
        ? descent.trail[size - 1].reason
        : event.kind === "conflict" && descent.conflict;
  const note = rows.length < counts.clauses ? `${rows.length} of ${numeral(counts.clauses)}` : "watches are boxed";
  return (
    <Panel label="Clauses" note={note} grow={2.3}>
      <Following label="States of the clauses">
        <table className="cdcl-clauses">
          <tbody>
            {rows.map(({ clause, state, watches }) => (
              <tr
                key={clause.number}
                className={clause.number > given ? `${state} learned` : state}
                aria-current={clause === current}
              >
                <th scope="row">
                  <ClauseName clause={clause} />
                  {clause.number > given && <span className="visually-hidden"> learned</span>}
                </th>
                <td>
                  <ClauseText
                    {...{ clause: clause.literals, names, truthOf }}
                    isMarked={(literal, i) => watches.includes(literal) && clause.literals.indexOf(literal) === i}
                  />
                </td>
                <td title={state}>
                  <span aria-hidden>{SIGNS[state]}</span>
                  <span className="visually-hidden">
                    {state}
                    {watches.length > 0 &&
                      `, watched by ${watches.map((literal) => literalText(literal, names)).join(" and ")}`}
                  </span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Following>
    </Panel>
  );
}

export function Activities({
  recording: { names },
  frame,
  onDecide,
}: Shown & { onDecide?: (literal: Literal) => void }): ReactNode {
  const { event, activities, mayDecide } = frame;
  const truthOf = truthAt(frame);
  const bumped = new Set(event.kind === "backjump" ? event.bumped : []);
  const most = Math.max(1, ...activities.map(({ activity }) => activity));
  return (
    <Panel
      label="Activity"
      heading={mayDecide ? "Click to decide" : bumped.size > 0 ? "▲ Bumped" : "Activity"}
      grow={1.2}
    >
      <Following label="Variables">
        <ul className="cdcl-activities">
          {activities.map(({ variable, activity }) => (
            <li key={variable} className={bumped.has(variable) ? "bumped" : undefined}>
              {[variable, -variable].map((literal) => (
                <button
                  key={literal}
                  className={`is-${truthOf(literal) ?? "open"}`}
                  aria-label={`Decide ${literalText(literal, names)}`}
                  title={literalText(literal, names)}
                  aria-disabled={!mayDecide || truthOf(literal) !== undefined}
                  onClick={() => mayDecide && truthOf(literal) === undefined && onDecide?.(literal)}
                >
                  <MathText>{literalText(literal, names)}</MathText>
                </button>
              ))}
              <span
                role="img"
                aria-label={`Activity ${activity.toFixed(2)}${bumped.has(variable) ? ", bumped" : ""}`}
                title={activity.toFixed(2)}
              >
                <i style={{ width: `${(100 * activity) / most}%` }} />
                {bumped.has(variable) && "▲"}
              </span>
            </li>
          ))}
        </ul>
      </Following>
      {activities.length < names.length && (
        <small className="cdcl-note muted">The {activities.length} most active</small>
      )}
    </Panel>
  );
}
