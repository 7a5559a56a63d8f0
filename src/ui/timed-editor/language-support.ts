// Colours, completion and underlines for declarations.
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { KEYWORDS, type Token, tokenize } from "../../formats/timed/lexer.ts";
import type { Diagnostic } from "../../logic/diagnostic.ts";
import { completingWith, underlinesOf } from "../smv/code-editing.ts";
import { currentNetwork } from "../timed/store.ts";

const CLASSES: Partial<Record<Token["kind"], string>> = {
  comment: "smv-comment",
  keyword: "smv-keyword",
  number: "smv-constant",
};

const coloursOf = (text: Text): DecorationSet =>
  Decoration.set(
    tokenize(text.toString()).flatMap(({ kind, start, end }) =>
      CLASSES[kind] ? Decoration.mark({ class: CLASSES[kind] }).range(start, end) : [],
    ),
  );

export const setDiagnostics = StateEffect.define<readonly Diagnostic[]>();

/** An underline moves with its text until the model is read again. */
const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const said = effects.find((effect) => effect.is(setDiagnostics))?.value as Diagnostic[] | undefined;
    return said ? Decoration.set(underlinesOf(said, newDoc), true) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function complete(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/[A-Za-z_]\w*/);
  const own = tokenize(context.state.doc.toString());
  if (!typed || own.some(({ kind, start, end }) => kind === "comment" && start < typed.to && typed.to <= end))
    return null;
  const { declarations, templates } = currentNetwork();
  const tokens = [
    ...own.filter(({ start }) => start !== typed.from),
    ...tokenize(declarations).filter(({ text }) => text !== typed.text),
  ];
  const names = tokens.flatMap(({ kind, text }) => (kind === "name" ? text : []));
  const all = new Set([...names, ...templates.map(({ name }) => name), ...KEYWORDS]);
  if (all.has(typed.text)) return null;
  const options = [...all].filter((name) => name.startsWith(typed.text)).map((label) => ({ label }));
  return { from: typed.from, options, filter: false };
}

export const languageSupport: Extension = [
  EditorView.decorations.compute(["doc"], ({ doc }) => coloursOf(doc)),
  underlines,
  completingWith(complete),
];
