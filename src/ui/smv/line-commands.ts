// Editing by lines. CodeMirror's own commands for this would bring its parser framework into the page's first load.
import type { ChangeSpec, Line } from "@codemirror/state";
import type { Command, EditorView, KeyBinding } from "@codemirror/view";

const INDENT = "  ";

function selectedLines({ state: { doc, selection } }: EditorView): Line[] {
  const { from, to, empty } = selection.main;
  const [first, last] = [from, empty ? to : to - 1].map((offset) => doc.lineAt(offset).number);
  return Array.from({ length: last - first + 1 }, (_, i) => doc.line(first + i));
}

const onLines =
  (change: (line: Line, all: Line[]) => ChangeSpec): Command =>
  (view) => {
    const changes = view.state.changes(selectedLines(view).map((line, _, all) => change(line, all)));
    view.dispatch({ changes, selection: view.state.selection.map(changes, 1) });
    return true;
  };

const indent = onLines(({ from }) => ({ from, insert: INDENT }));
const outdent = onLines(({ from, text }) => ({ from, to: from + /^(\t| {0,2})/.exec(text)![0].length }));

const toggleComment = (mark: string): Command =>
  onLines(({ from, text }, all) => {
    const [, space, marked = ""] = new RegExp(`^(\\s*)(${mark} ?)?`).exec(text)!;
    if (text.trim() === "") return [];
    const commented = all.every((line) => new RegExp(`^\\s*(${mark}|$)`).test(line.text));
    return {
      from: from + space.length,
      ...(commented ? { to: from + space.length + marked.length } : { insert: `${mark} ` }),
    };
  });

const newLine: Command = (view) => {
  const { doc, selection } = view.state;
  const before = doc.sliceString(doc.lineAt(selection.main.from).from, selection.main.from);
  view.dispatch(view.state.replaceSelection(`\n${/^\s*/.exec(before)![0]}`), { scrollIntoView: true });
  return true;
};

/** `comment` is what begins one. */
export const lineKeys = (comment: string): KeyBinding[] => [
  { key: "Enter", run: newLine, shift: newLine },
  { key: "Tab", run: indent, shift: outdent },
  { key: "Mod-/", run: toggleComment(comment) },
];
