// What CodeMirror needs to know about formulas: colours from our own lexer, underlines, and completion.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Vocabulary } from "../../formats/graph/vocabulary.ts";
import type { Diagnostic } from "../../logic/diagnostic.ts";
import { isQuantifier, isTemporal } from "../../logic/formula.ts";
import { tokenize } from "../../logic/lexer.ts";
import { MEANINGS } from "../../logic/notation.ts";
import { quoteName } from "../../logic/print.ts";

const MAX_COLOURED_LENGTH = 20_000;

/** What the page knows about the text in the editor. */
export interface Reading {
  vocabulary: Vocabulary;
  diagnostics?: readonly Diagnostic[];
}

export const setReading = StateEffect.define<Reading>();

const reading = StateField.define<{ vocabulary?: Vocabulary; marks: DecorationSet }>({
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
  const colours = tokenize(text.slice(0, MAX_COLOURED_LENGTH), vocabulary.names).tokens.flatMap((token) => {
    const temporal = "op" in token && (isTemporal(token.op) || isQuantifier(token.op));
    return temporal ? mark("temporal", token.span.start, token.span.end) : [];
  });
  const underlines = diagnostics.flatMap(({ severity, span }) => {
    if (!span) return [];
    const end = Math.min(Math.max(span.end, span.start + 1), text.length);
    return mark(`underline-${severity}`, Math.max(0, Math.min(span.start, end - 1)), end);
  });
  return Decoration.set([...colours, ...underlines], true);
}

function completeAtom(context: CompletionContext): CompletionResult | null {
  const { vocabulary } = context.state.field(reading);
  const typed = context.matchBefore(/[\p{L}\p{M}\p{N}_]+/u);
  const before = context.state.sliceDoc(0, typed?.from ?? context.pos);
  const [, variable = ""] = /([\p{L}\p{N}_.]+)\s*(?:[!=]?=|≠)\s*$/u.exec(before.slice(-200)) ?? [];
  if (!vocabulary || (!typed && !variable && !context.explicit)) return null;

  const prefix = typed?.text ?? "";
  const names =
    vocabulary.variables.get(variable)?.values ?? [...vocabulary.names].filter((name) => !name.includes("="));
  // A, AG and the like are most likely operators, and a name that is complete needs no help.
  const fits = (name: string) =>
    (/^[A-Z]+$/.test(prefix) ? name : name.toLowerCase()).startsWith(
      /^[A-Z]+$/.test(prefix) ? prefix : prefix.toLowerCase(),
    );
  if ((names.includes(prefix) || MEANINGS.has(prefix.toLowerCase()) || /^\d+$/.test(prefix)) && !context.explicit)
    return null;
  const options = names
    .filter(fits)
    .map((name): Completion => ({ label: name, apply: /^-?[\d.]+$/.test(name) ? name : quoteName(name) }));
  return { from: typed?.from ?? context.pos, options, filter: false };
}

export const formulaLanguage: Extension = [
  reading,
  autocompletion({ override: [completeAtom], icons: false, interactionDelay: 0 }),
];
