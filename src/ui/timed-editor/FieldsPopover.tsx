// The texts of a location or an edge, in fields beside it. The drawing follows the typing. Enter or leaving the fields
// keeps the texts, and Escape drops them.
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { EDGE_TEXTS, type Template, type TimedDiagnostic } from "../../formats/timed/document.ts";
import type { GraphCanvas } from "../graph-editor/canvas.ts";
import { type Editing, setEditor, useEditor } from "../graph-editor/editor-state.ts";
import { type Box, boxAround, boxesMeet, cheapest, type Point } from "../graph-editor/geometry.ts";
import { useLingeringOutline } from "../timed/store.ts";
import { changeEdge, changeLocations } from "./edits.ts";
import { followLocation, withTemplate } from "./network-edits.ts";
import { boxOfEdge } from "./scene.ts";
import { currentTemplate, editNetwork, setSheet, useSheet } from "./store.ts";
import { currentScene, nameOf } from "./template-graph.ts";

type Texts = Record<string, string>;

const FIELDS: Record<string, { label: string; example: string }> = {
  name: { label: "Name", example: "Idle" },
  invariant: { label: "Invariant", example: "x <= 5" },
  select: { label: "Select", example: "i : int[0, 3]" },
  guard: { label: "Guard", example: "x >= 2" },
  sync: { label: "Sync", example: "go!" },
  update: { label: "Update", example: "x = 0" },
};

const MARGIN = 6;
/** Room for the texts to grow in, as they are typed. */
const CLEARANCE = { x: 56, y: 30 };

function formFor(
  editing: Editing,
): { title: string; texts: Texts; isAbout(problem: TimedDiagnostic): boolean } | undefined {
  const template = currentTemplate();
  if ("transition" in editing) {
    const edge = template.edges.at(editing.transition);
    return (
      edge && {
        title: `Edge from ${nameOf(template, edge.from)} to ${nameOf(template, edge.to)}`,
        texts: Object.fromEntries(EDGE_TEXTS.map((kind) => [kind, edge[kind]])),
        isAbout: ({ place }) => "edge" in place && place.edge === editing.transition,
      }
    );
  }
  const index = template.locations.findIndex(({ id }) => id === editing.state);
  if (index < 0) return undefined;
  const { name, invariant } = template.locations[index];
  return {
    title: "Location",
    texts: { name, invariant },
    isAbout: ({ place }) => "location" in place && place.location === index,
  };
}

const changed = (template: Template, editing: Editing, texts: Texts): Template =>
  "state" in editing
    ? changeLocations(template, [editing.state], texts)
    : changeEdge(template, editing.transition, texts);

/** The top left corner of the popover: beside what it edits, in sight, and over as few locations as may be. */
function placeFor(
  editing: Editing,
  canvas: GraphCanvas,
  { offsetWidth: width, offsetHeight: height }: HTMLElement,
): Point {
  const { states, arrows } = currentScene();
  const onScreen = (box: Box): Box => ({
    ...canvas.toScreen(box),
    ...{ width: box.width * canvas.cy.zoom(), height: box.height * canvas.cy.zoom() },
  });
  const discs = states.map((state) => onScreen(boxAround([state], state.r)));
  const own =
    "state" in editing
      ? discs[states.findIndex(({ name }) => name === editing.state)]
      : onScreen(boxOfEdge(arrows[editing.transition]));
  const within = (at: number, size: number, room: number) =>
    Math.max(size / 2 + MARGIN, Math.min(room - size / 2 - MARGIN, at));
  const sides = [
    [0, 1],
    [1, 0],
    [-1, 0],
    [0, -1],
    [1, 1],
    [-1, 1],
    [1, -1],
    [-1, -1],
  ];
  const boxes = sides.map(([dx, dy]): Box => ({
    x: within(own.x + dx * ((own.width + width) / 2 + CLEARANCE.x), width, canvas.cy.width()),
    y: within(own.y + dy * ((own.height + height) / 2 + CLEARANCE.y), height, canvas.cy.height()),
    ...{ width, height },
  }));
  const kept = { ...own, width: own.width + CLEARANCE.x, height: own.height + CLEARANCE.y };
  const { x, y } = cheapest(
    boxes,
    (box) => 10 * Number(boxesMeet(box, kept)) + discs.filter((disc) => boxesMeet(box, disc)).length,
  )!;
  return { x: x - width / 2, y: y - height / 2 };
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

  function onKeyDown(event: KeyboardEvent): void {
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
              onChange={({ target }) => type(key, target.value)}
            />
          </label>
        );
      })}
    </div>
  );
}
