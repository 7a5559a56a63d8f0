import { type FocusEvent, type KeyboardEvent, type ReactNode, useRef, useState, useSyncExternalStore } from "react";
import { cleanName } from "../../formats/text.ts";
import { stateIndex } from "../checking/highlight.ts";
import { currentDrawing, editDrawing } from "../state/document.ts";
import { changeState, labelTransition, nameProblem } from "../state/edits.ts";
import { selectStates } from "../state/focus.ts";
import { formatLabels, parseLabels } from "../../formats/graph/lists.ts";
import { notify } from "../state/notices.ts";
import { SANS, textWidth } from "../widgets/text-width.ts";
import { addToExcerpt } from "./kripke-graph.ts";
import type { GraphCanvas } from "./canvas.ts";
import { type Editing, setEditor } from "./editor-state.ts";
import type { Point } from "./geometry.ts";
import { midpointOf } from "./routing.ts";

type Texts = Record<string, string>;

interface Form {
  at: Point;
  fields: { key: string; label: string; placeholder: string; text: string }[];
  problem?(texts: Texts): string | undefined;
  apply(texts: Texts): void;
}

function formFor(editing: Editing, { scene }: GraphCanvas): Form | undefined {
  const { states, transitions } = currentDrawing();
  if ("transition" in editing) {
    const route = scene.arrows.find(({ index }) => index === editing.transition)?.route;
    if (!route) return undefined;
    return {
      at: route.label ?? midpointOf(route),
      fields: [
        {
          key: "label",
          label: "Label of the transition",
          placeholder: "label",
          text: transitions[editing.transition].label ?? "",
        },
      ],
      apply: ({ label }) => editDrawing((document) => labelTransition(document, editing.transition, cleanName(label))),
    };
  }

  const old = editing.state;
  const at = scene.states.find(({ name }) => name === old);
  if (!at) return undefined;
  const problem = ({ name }: Texts) => nameProblem(currentDrawing(), old, cleanName(name));
  return {
    at,
    fields: [
      { key: "name", label: "Name", placeholder: "name", text: old },
      {
        key: "labels",
        label: "Labels",
        placeholder: "labels",
        text: formatLabels(states[stateIndex(states).get(old)!].labels),
      },
    ],
    problem,
    apply(texts) {
      const refusal = problem(texts);
      if (refusal) notify({ severity: "info", title: `${refusal} It is still called ${old}.` });
      const name = refusal ? old : cleanName(texts.name);
      editDrawing((document) => changeState(document, old, { name, labels: parseLabels(texts.labels) }));
      addToExcerpt([[name, at]]);
      selectStates([name]);
    },
  };
}

/** Text fields on top of a state or an arrow. Enter or leaving them keeps the text, and Escape drops it. */
export function InPlaceEditor({ editing, canvas }: { editing: Editing; canvas: GraphCanvas }): ReactNode {
  const [form] = useState(() => formFor(editing, canvas));
  const [texts, setTexts] = useState<Texts>(() =>
    Object.fromEntries(form?.fields.map(({ key, text }) => [key, text]) ?? []),
  );
  const closed = useRef(false);
  const place = useSyncExternalStore(canvas.subscribe, () => form && JSON.stringify(canvas.toScreen(form.at)));
  if (!form || !place) return null;
  const problem = form.problem?.(texts);

  function close(keep: boolean): void {
    if (closed.current) return;
    closed.current = true;
    if (keep) form!.apply(texts);
    setEditor({ editing: undefined });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || !(event.key === "Escape" || (event.key === "Enter" && !problem))) return;
    event.preventDefault();
    close(event.key === "Enter");
    canvas.container.focus();
  }

  const { x, y } = JSON.parse(place) as Point;
  return (
    <div
      className="in-place"
      style={{ left: x, top: y }}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget, relatedTarget }: FocusEvent) => currentTarget.contains(relatedTarget) || close(true)}
    >
      {form.fields.map(({ key, label, placeholder }) => (
        <input
          key={key}
          type="text"
          className={key}
          aria-label={label}
          aria-invalid={key === "name" && problem !== undefined}
          placeholder={placeholder}
          autoFocus={!("state" in editing) || (editing.field ?? "labels") === key}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          style={{ width: Math.min(320, textWidth(texts[key] || placeholder, `700 16px ${SANS}`) + 12) }}
          value={texts[key]}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setTexts({ ...texts, [key]: target.value })}
        />
      ))}
      {problem && <p role="alert">{problem}</p>}
    </div>
  );
}
