import { Heading, Pencil, Trash2, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { VerdictSign } from "../checking/Verdict.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { addHeading, changeQuery, removeQuery, showQuery } from "./queries.ts";
import { focusQueryBox } from "./QueryBar.tsx";
import { scrolledTo } from "./scrolling.ts";
import { useAnswers, useNetwork, useOutline, useTimedStore } from "./store.ts";

function startEditing(index: number): void {
  showQuery(index);
  useTimedStore.setState({ editing: index });
  focusQueryBox();
}

export function QueryList(): ReactNode {
  const { queries, shownQuery } = useNetwork();
  const [answers, outline] = [useAnswers(), useOutline()];
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const rows = list.current;
    if (!rows) return undefined;
    // It is called in the next frame, and again when a run takes some of the list's room.
    const observer = new ResizeObserver(() => {
      const row = rows.querySelector<HTMLElement>(".shown");
      if (row)
        rows.scrollTop = scrolledTo(row.offsetTop, row.offsetTop + row.offsetHeight, rows.scrollTop, rows.clientHeight);
    });
    observer.observe(rows);
    return () => observer.disconnect();
  }, [shownQuery, queries.length]);
  if (queries.length === 0) return null;

  function appendHeading(): void {
    addHeading();
    requestAnimationFrame(() => {
      const field = list.current?.querySelector<HTMLTextAreaElement>("li:last-child textarea");
      field?.focus();
      field?.select();
    });
  }

  return (
    <section className="formula-list query-list" aria-label="Queries">
      <ul ref={list}>
        {queries.map(({ formula: written, comment }, i) => {
          const formula = written.trim();
          const remove = (
            <IconButton icon={Trash2} label={`Remove ${formula || comment}`} onClick={() => removeQuery(i)} />
          );
          if (formula === "")
            return (
              <li key={i} className="query-heading">
                <Comment index={i} label="Heading" text={comment} />
                {remove}
              </li>
            );
          const problem = outline?.diagnostics.find(
            ({ place, severity }) => "query" in place && place.query === i && severity !== "info",
          );
          const isShown = i === shownQuery;
          return (
            <li key={i} className={isShown ? "shown" : undefined}>
              <button
                className="row"
                aria-current={isShown}
                title={problem?.message ?? `${formula}\n${comment}`.trim()}
                onClick={() => showQuery(i)}
              >
                <VerdictSign answer={answers?.get(formula)} />
                <span className="ellipsis">{formula}</span>
                {problem && <TriangleAlert className="vacuous verdict-sign" size={14} aria-label={problem.message} />}
                {!isShown && <span className="ellipsis muted">{comment}</span>}
              </button>
              {isShown && <Comment index={i} label="Comment" text={comment} />}
              <span className="query-tools">
                <IconButton icon={Pencil} label={`Edit ${formula}`} onClick={() => startEditing(i)} />
                {isShown && <IconButton icon={Heading} label="Add a heading at the end" onClick={appendHeading} />}
                {remove}
              </span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** It makes one edit, when it is left. */
function Comment({ index, label, text }: { index: number; label: string; text: string }): ReactNode {
  const shown = text.trim().replace(/\r\n?/g, "\n");
  return (
    <textarea
      key={shown}
      rows={1}
      aria-label={label}
      placeholder={`Add a ${label.toLowerCase()}`}
      defaultValue={shown}
      onBlur={({ target }) => target.value.trim() !== shown && changeQuery(index, { comment: target.value.trim() })}
      onKeyDown={({ key, shiftKey, currentTarget, nativeEvent }) => {
        if (key === "Escape") currentTarget.value = shown;
        if (key !== "Enter" || shiftKey || nativeEvent.isComposing) return;
        nativeEvent.preventDefault();
        currentTarget.blur();
      }}
    />
  );
}
