// What the editors of programs and of timed models' declarations share.
import { acceptCompletion, autocompletion, completionKeymap, type CompletionSource } from "@codemirror/autocomplete";
import { standardKeymap } from "@codemirror/commands";
import { Annotation, type Extension, Prec, type Range, type Text } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic } from "../../logic/diagnostic.ts";
import { edit, editQuietly, redo, undo, useDocument } from "../state/document.ts";
import { lineKeys } from "./line-commands.ts";

/** Marks a change that comes from the document, and so need not go back to it. */
const fromDocument = Annotation.define<boolean>();

// The document's history is the only one, so that undo is the same everywhere on the page.
export const codeEditing = (label: string, comment: string, onType: (text: string) => void): Extension => [
  lineNumbers(),
  highlightActiveLine(),
  keymap.of([
    { key: "Mod-z", run: () => (undo(), true), shift: () => (redo(), true) },
    { key: "Mod-y", run: () => (redo(), true) },
    { key: "Tab", run: acceptCompletion },
    ...lineKeys(comment),
    ...standardKeymap,
  ]),
  EditorView.contentAttributes.of({
    "aria-label": label,
    "aria-description": "Tab indents. To leave the editor, press Escape and then Tab.",
    tabindex: "0",
  }),
  EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged && !transactions.some((one) => one.annotation(fromDocument))) onType(state.doc.toString());
  }),
];

/** Replaces only what differs, so that the view stays where it is and the cursor goes to the change. */
export function follow(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text) return;
  let [from, tail] = [0, 0];
  while (from < old.length && old[from] === text[from]) from++;
  while (tail < Math.min(old.length, text.length) - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
    selection: { anchor: text.length - tail },
    scrollIntoView: true,
    annotations: fromDocument.of(true),
  });
}

/** Keystrokes closer together than this are undone together. */
const UNDO_PAUSE_MS = 700;

let lastTyped = { time: -Infinity, text: "" };

/** The way to make the edit that types one text over another: as a new step, or as a part of the last. */
export function typingStep(old: string, text: string): typeof edit {
  const goesOn = lastTyped.text === old && performance.now() - lastTyped.time < UNDO_PAUSE_MS;
  const hasUndone = useDocument.temporal.getState().futureStates.length > 0;
  lastTyped = { time: performance.now(), text };
  return goesOn && !hasUndone ? editQuietly : edit;
}

/** Tab accepts, and Enter always begins a new line: a new name may be the start of an old one. */
export const completingWith = (source: CompletionSource): Extension => [
  autocompletion({ override: [source], icons: false, interactionDelay: 0, defaultKeymap: false }),
  Prec.highest(keymap.of(completionKeymap.filter(({ key }) => key !== "Enter"))),
];

export const underlinesOf = (diagnostics: readonly Diagnostic[], text: Text): Range<Decoration>[] =>
  diagnostics.flatMap(({ severity, message, span }) => {
    if (!span || text.length === 0) return [];
    // A missing mark has no width, so the character before it is marked.
    const end = Math.max(1, Math.min(span.end, text.lineAt(Math.min(span.start, text.length)).to));
    const mark = Decoration.mark({ class: `underline-${severity}`, attributes: { title: message } });
    return [mark.range(Math.min(span.start, end - 1), end)];
  });
