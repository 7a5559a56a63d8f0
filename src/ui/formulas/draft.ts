// The formula in the box, and how it becomes one of the document's.
import type { GraphState } from "../../formats/graph/document.ts";
import { Vocabulary } from "../../formats/graph/vocabulary.ts";
import { applyFix, type Diagnostic, type Fix } from "../../logic/diagnostic.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { resume } from "../checking/controller.ts";
import { currentDocument, edit, editQuietly, shownFormulaOf, useDocument } from "../state/document.ts";
import { addFormula } from "../state/edits.ts";
import { selectSubject, setFocus, useFocus } from "../state/focus.ts";
import { memo } from "../state/memo.ts";

const vocabularyOf = memo((states: readonly GraphState[]) => new Vocabulary(states));
const read = memo((vocabulary: Vocabulary, text: string) => vocabulary.readFormula(text));

/** Leaves out the warning about a last word that may still become a label. */
const whileTyping = memo((parsed: ParsedFormula, { names }: Vocabulary, text: string): ParsedFormula => {
  const unfinished = ({ code, span }: Diagnostic) =>
    code === "unknown-atom" &&
    /^[)\]]*$/.test(text.slice(span!.end)) &&
    [...names].some(
      (name) => name !== text.slice(span!.start, span!.end) && name.startsWith(text.slice(span!.start, span!.end)),
    );
  return parsed.diagnostics.some(unfinished)
    ? { ...parsed, diagnostics: parsed.diagnostics.filter((diagnostic) => !unfinished(diagnostic)) }
    : parsed;
});

export function useVocabulary(): Vocabulary {
  return vocabularyOf(useDocument((store) => store.document.states));
}

export interface Draft {
  text: string;
  parsed: ParsedFormula;
  isEmpty: boolean;
  /** Whether it is the formula whose results are shown. */
  isShown: boolean;
}

export function useDraft(): Draft {
  const text = useFocus((focus) => focus.draft);
  const shown = useDocument((store) => shownFormulaOf(store.document));
  const vocabulary = useVocabulary();
  const parsed = read(vocabulary, text);
  const isShown = text.trim() === shown?.trim();
  return {
    text,
    parsed: isShown ? parsed : whileTyping(parsed, vocabulary, text),
    isEmpty: text.trim() === "",
    isShown,
  };
}

export function showFormula(index: number): void {
  if (currentDocument().shownFormula !== index) editQuietly((document) => ({ ...document, shownFormula: index }));
  setFocus({ draft: currentDocument().formulas[index] });
  selectSubject(0);
  resume();
}

/** Adds the draft to the document's formulas, unless it is among them, and shows it. False if it is no formula. */
export function checkDraft(): boolean {
  const { draft } = useFocus.getState();
  const { states, formulas } = currentDocument();
  const known = formulas.findIndex((formula) => formula.trim() === draft.trim());
  if (known >= 0) showFormula(known);
  else if (read(vocabularyOf(states), draft).formula) edit((document) => addFormula(document, draft.trim()));
  else return false;

  resume();
  return true;
}

/** A fix to a formula of the document corrects it there, so that the slip does not stay in the list. */
export function fixDraft({ text, isShown }: Draft, fix: Fix): void {
  const fixed = applyFix(text, fix);
  if (isShown)
    edit((document) => ({ ...document, formulas: document.formulas.with(document.shownFormula, fixed.trim()) }));
  else setFocus({ draft: fixed });
}
