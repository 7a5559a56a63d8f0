// The trail from left to right, by level. Each implied literal has its antecedent clause beneath it.
import { type ReactNode, useEffect, useRef } from "react";
import type { Assignment } from "../../../engine/sat-lab/cdcl/implication-graph.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { numeral } from "../../../logic/wording.ts";
import { MathText } from "../notation.tsx";
import type { Shown } from "./useRecording.ts";
import { ClauseName } from "./words.tsx";

const MOST_SHOWN = 120;

interface Props extends Shown {
  onStep(step: number): void;
}

export function Trail({
  recording: { names, decisions },
  frame: { descent, size, event },
  step,
  onStep,
}: Props): ReactNode {
  const end = event.kind === "backjump" || event.kind === "restart" ? descent.trail.length : size;
  const start = Math.max(0, Math.min(size - MOST_SHOWN / 4, end - MOST_SHOWN));
  const shown = descent.trail.slice(start, Math.min(end, start + MOST_SHOWN));
  const levels = [...new Set(shown.map(({ level }) => level))];
  const latest = descent.trail[size - 1] as Assignment | undefined;
  const area = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const current = area.current!.querySelector<HTMLElement>(".latest");
    const left = current ? current.offsetLeft + current.closest("div")!.offsetLeft : 0;
    area.current!.scrollLeft = left - 0.8 * area.current!.clientWidth;
  }, [latest]);

  function entry(assignment: Assignment): ReactNode {
    const { literal, reason } = assignment;
    const text = literalText(literal, names);
    const isNew = assignment === latest && (event.kind === "decide" || event.kind === "imply");
    const before = () => decisions.findLast((made) => made.step <= step && made.literal === literal)!.step - 1;
    return (
      <li key={literal} className={assignment === latest ? "latest" : undefined} aria-current={isNew}>
        {reason ? (
          <>
            <MathText>{text}</MathText>
            <small>
              <span className="visually-hidden"> by </span>
              <ClauseName clause={reason} />
            </small>
          </>
        ) : (
          <button
            aria-label={`Go back to before the decision ${text}`}
            title="Go back to before this decision"
            onClick={() => onStep(before())}
          >
            <MathText>{text}</MathText>
          </button>
        )}
      </li>
    );
  }

  return (
    <div ref={area} className="cdcl-trail" role="group" aria-label="Trail" tabIndex={0}>
      <h3>Trail</h3>
      {shown.length === 0 && <span className="muted">empty</span>}
      {start > 0 && <span className="muted">{numeral(start)} earlier…</span>}
      {levels.map((level) => {
        const isUndone = level > (latest?.level ?? 0);
        return (
          <div key={level} className={isUndone ? "cdcl-level undone" : "cdcl-level"}>
            <small aria-hidden>@{level}</small>
            <ol aria-label={`Level ${level}${isUndone ? ", undone" : ""}`}>
              {shown.filter((one) => one.level === level).map(entry)}
            </ol>
          </div>
        );
      })}
    </div>
  );
}
