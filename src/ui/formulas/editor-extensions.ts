// What CodeMirror needs to know about formulas: colours from our own lexer, and underlines.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Diagnostic, Span } from "../../logic/diagnostic.ts";
import { isQuantifier, isTemporal } from "../../logic/formula.ts";
import { tokenize } from "../../logic/lexer.ts";

const MAX_COLOURED_LENGTH = 20_000;

/** A model's names, and the values of those that have a few. */
export interface Words {
  names: ReadonlySet<string>;
  variables: ReadonlyMap<string, { values: readonly string[] }>;
  /** A language other than our formulas finds its own temporal operators, and completes the text before the cursor. */
  operatorsIn?(text: string): Span[];
  complete?(before: string): { typed: string; names: string[]; isWanted: boolean };
}

/** What the page knows about the text in the editor. */
export interface Reading {
  vocabulary: Words;
  diagnostics?: readonly Diagnostic[];
}

export const setReading = StateEffect.define<Reading>();

export const reading = StateField.define<{ vocabulary?: Words; marks: DecorationSet }>({
  create: () => ({ marks: Decoration.none }),
  update(value, { effects, changes, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setReading))?.value as Reading | undefined;
    if (!fresh) return { ...value, marks: value.marks.map(changes) };
    return { vocabulary: fresh.vocabulary, marks: marksFor(newDoc.toString(), fresh) };
  },
  provide: (field) => EditorView.decorations.from(field, ({ marks }) => marks),
});

function marksFor(text: string, { vocabulary, diagnostics = [] }: Reading): DecorationSet {
  const mark = (name: string, start: number, end: number) =>
    start < end ? [Decoration.mark({ class: name }).range(start, end)] : [];
  const coloured = text.slice(0, MAX_COLOURED_LENGTH);
  const operators =
    vocabulary.operatorsIn?.(coloured) ??
    tokenize(coloured, vocabulary.names).tokens.flatMap((token) =>
      "op" in token && (isTemporal(token.op) || isQuantifier(token.op)) ? token.span : [],
    );
  const colours = operators.flatMap(({ start, end }) => mark("temporal", start, end));
  const underlines = diagnostics.flatMap(({ severity, span }) => {
    if (!span) return [];
    const end = Math.min(Math.max(span.end, span.start + 1), text.length);
    return mark(`underline-${severity}`, Math.max(0, Math.min(span.start, end - 1)), end);
  });
  return Decoration.set([...colours, ...underlines], true);
}
