// The texts of a location or an edge, in fields beside it. The drawing follows the typing. Enter or leaving the fields
// keeps the texts, and Escape drops them.
import {
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { EDGE_TEXTS, type Template, type TimedDiagnostic } from "../../formats/timed/document.ts";
import type { GraphCanvas } from "../graph-editor/canvas.ts";
import { type Editing, setEditor, useEditor } from "../graph-editor/editor-state.ts";
import { useLingeringOutline } from "../timed/store.ts";
import { changeEdge, changeLocations, nameOf } from "./edits.ts";
import { followLocation, withTemplate } from "./network-edits.ts";
import { placeFor } from "./popover-place.ts";
import { currentTemplate, editNetwork, setSheet, useSheet } from "./store.ts";

type Texts = Record<string, string>;

const FIELDS: Record<string, { label: string; example: string }> = {
  name: { label: "Name", example: "Idle" },
  invariant: { label: "Invariant", example: "x <= 5" },
  select: { label: "Select", example: "i : int[0, 3]" },
  guard: { label: "Guard", example: "x >= 2" },
  sync: { label: "Sync", example: "go!" },
  update: { label: "Update", example: "x = 0" },
  comment: { label: "Comment", example: "" },
};

function formFor(
  editing: Editing,
): { title: string; texts: Texts; isAbout(problem: TimedDiagnostic): boolean } | undefined {
  const template = currentTemplate();
  if ("transition" in editing) {
    const edge = template.edges.at(editing.transition);
    return (
      edge && {
        title: `Edge from ${nameOf(template, edge.from)} to ${nameOf(template, edge.to)}`,
        texts: { ...Object.fromEntries(EDGE_TEXTS.map((kind) => [kind, edge[kind]])), comment: edge.comment ?? "" },
        isAbout: ({ place }) => "edge" in place && place.edge === editing.transition,
      }
    );
  }
  const index = template.locations.findIndex(({ id }) => id === editing.state);
  if (index < 0) return undefined;
  const { name, invariant, comment = "" } = template.locations[index];
  return {
    title: "Location",
    texts: { name, invariant, comment },
    isAbout: ({ place }) => "location" in place && place.location === index,
  };
}

function changed(template: Template, editing: Editing, texts: Texts): Template {
  const changes = texts.comment === "" ? { ...texts, comment: undefined } : texts;
  return "state" in editing
    ? changeLocations(template, [editing.state], changes)
    : changeEdge(template, editing.transition, changes);
}

interface Props {
  editing: Editing;
  canvas: GraphCanvas;
  /** Those of this template. */
  problems: readonly TimedDiagnostic[];
}

export function FieldsPopover({ editing, canvas, problems }: Props): ReactNode {
  const [form] = useState(() => formFor(editing));
  const [texts, setTexts] = useState(form?.texts ?? {});
  const processes = useLingeringOutline()?.names?.processes ?? [];
  const popover = useRef<HTMLDivElement>(null);
  const closed = useRef(false);
  const isTabbing = useRef(false);

  useLayoutEffect(() => {
    const element = popover.current;
    if (!element) return setEditor({ editing: undefined });
    const { x, y } = placeFor(editing, canvas, element);
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
    const field = element.querySelector<HTMLTextAreaElement>(
      `[name=${editing.field ?? ("state" in editing ? "name" : "guard")}]`,
    )!;
    field.focus({ preventScroll: true });
    field.setSelectionRange(editing.span?.start ?? 0, editing.span?.end ?? field.value.length);
    return undefined;
  }, [editing, canvas]);
  useEffect(() => () => setSheet({ draft: undefined }), []);
  if (!form) return null;

  function type(key: string, text: string): void {
    const typed = { ...texts, [key]: key === "name" ? text.replace(/\s/g, "_") : text };
    setTexts(typed);
    setSheet({ draft: changed(currentTemplate(), editing, typed) });
  }

  function close(keep: boolean): void {
    if (closed.current || useEditor.getState().editing !== editing) return;
    closed.current = true;
    const { template } = useSheet.getState();
    const typed = Object.entries(texts).filter(([key, text]) => text !== form!.texts[key]);
    if (keep && typed.length > 0) {
      const own = [currentTemplate(), ...processes.filter((process) => process.template === template)];
      const trimmed = Object.fromEntries(typed.map(([key, text]) => [key, text.trim()]));
      editNetwork((network) => {
        const edited = withTemplate(network, template, changed(currentTemplate(), editing, trimmed));
        return trimmed.name
          ? followLocation(
              edited,
              own.map(({ name }) => name),
              form!.texts.name,
              trimmed.name,
            )
          : edited;
      });
    }
    setSheet({ draft: undefined });
    setEditor({ editing: undefined });
  }

  /** Tab selects a field's text, as it does that of a one-line input. A textarea would put what is typed before it. */
  function onFocus({ target }: FocusEvent<HTMLTextAreaElement>): void {
    if (isTabbing.current) target.select();
    isTabbing.current = false;
  }

  function onKeyDown(event: KeyboardEvent): void {
    isTabbing.current = event.key === "Tab";
    if (event.nativeEvent.isComposing || !(event.key === "Escape" || (event.key === "Enter" && !event.shiftKey)))
      return;
    event.preventDefault();
    close(event.key === "Enter");
    canvas.container.focus();
  }

  return (
    <div
      ref={popover}
      className="fields-popover"
      role="group"
      aria-label={form.title}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || close(true)}
    >
      {Object.entries(texts).map(([key, text]) => {
        const problem = problems.find((one) => form.isAbout(one) && one.place.text === key && text === form.texts[key]);
        return (
          <label key={key} className={key}>
            <span>{FIELDS[key].label}</span>
            <textarea
              name={key}
              className="field"
              rows={text.split("\n").length}
              placeholder={FIELDS[key].example}
              aria-invalid={problem !== undefined}
              aria-description={problem?.message}
              spellCheck={false}
              autoCapitalize="off"
              value={text}
              onFocus={onFocus}
              onChange={({ target }) => type(key, target.value)}
            />
          </label>
        );
      })}
    </div>
  );
}
