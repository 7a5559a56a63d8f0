// The formula in the box, and how it becomes one of the document's.
import type { Outline } from "../../engine/smv-answers.ts";
import { isSmv, type LabDocument } from "../../formats/document.ts";
import type { GraphState } from "../../formats/graph/document.ts";
import { Vocabulary } from "../../formats/graph/vocabulary.ts";
import { applyFix, type Diagnostic, type Fix, isError } from "../../logic/diagnostic.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { resume } from "../checking/controller.ts";
import { formulasOf, type ResultsStore, useLingeringOutline, useResultsStore } from "../checking/results.ts";
import {
  currentDocument,
  drawingOf,
  edit,
  editQuietly,
  shownFormulaOf,
  untimedOf,
  useDocument,
  useDrawing,
  useIsProgram,
} from "../state/document.ts";
import { addFormula, showing } from "../state/edits.ts";
import { selectSubject, setFocus, useFocus } from "../state/focus.ts";
import { meaningOf } from "../state/meaning.ts";
import { memo } from "../state/memo.ts";
import type { Words } from "./editor-extensions.ts";

const vocabularyOf = memo((states: readonly GraphState[]) => new Vocabulary(states));
const read = memo((vocabulary: Vocabulary, text: string) => vocabulary.readFormula(text));

/** Leaves out the warning about a last word that may still become a label. */
const whileTyping = memo((parsed: ParsedFormula, { names }: Words, text: string): ParsedFormula => {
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
  return vocabularyOf(useDrawing((drawing) => drawing.states));
}

const wordsOf = memo(({ names, values }: Outline): Words => {
  return { names: new Set(names), variables: new Map(values.map(([name, values]) => [name, { values }])) };
});

/** The names that the formula box colours and completes by. */
export function useWords(): Words {
  const [vocabulary, outline, isProgram] = [useVocabulary(), useLingeringOutline(), useIsProgram()];
  return isProgram && outline ? wordsOf(outline) : vocabulary;
}

export interface Draft {
  text: string;
  parsed: ParsedFormula;
  isEmpty: boolean;
  /** Whether it is the formula whose results are shown. */
  isShown: boolean;
}

const UNREAD: ParsedFormula = { diagnostics: [] };

/** A drawing's formula is read here. A program's is read by the engine, and undefined until it has been. */
function readingOf(document: LabDocument, text: string, { reading }: ResultsStore): ParsedFormula | undefined {
  if (!isSmv(document)) return read(vocabularyOf(drawingOf(document).states), text);
  return reading?.meaning === meaningOf(document) && reading.text === text ? reading.parsed : undefined;
}

export function useDraft(): Draft {
  const text = useFocus((focus) => focus.draft);
  const document = useDocument((store) => store.document);
  const parsed = useResultsStore((store) => readingOf(document, text, store)) ?? UNREAD;
  const words = useWords();
  const isShown = text.trim() === shownFormulaOf(document)?.trim();
  return { text, parsed: isShown ? parsed : whileTyping(parsed, words, text), isEmpty: text.trim() === "", isShown };
}

export function showFormula(formula: string): void {
  editQuietly((document) => showing(document, formula));
  setFocus({ draft: formula });
  selectSubject(0);
  resume();
}

/** Adds the draft to the document's formulas, unless it is among them, and shows it. False if it is no formula. */
export function checkDraft(): boolean {
  const { draft } = useFocus.getState();
  const document = currentDocument();
  const store = useResultsStore.getState();
  const known = formulasOf(document, store.outline).find((formula) => formula.trim() === draft.trim());
  const parsed = readingOf(document, draft, store);
  if (known !== undefined) showFormula(known);
  else if (draft.trim() === "" || parsed?.diagnostics.some(isError)) return false;
  else if (parsed) edit((document) => addFormula(document, draft.trim()));
  else setFocus({ submitted: draft });

  resume();
  return true;
}

useResultsStore.subscribe(({ reading }, before) => {
  const { draft, submitted } = useFocus.getState();
  if (reading === before.reading || reading?.text !== submitted) return;
  setFocus({ submitted: undefined });
  if (draft === submitted) checkDraft();
});

/** A fix to a formula of the document corrects it there, so that the slip does not stay in the list. */
export function fixDraft({ text, isShown }: Draft, fix: Fix): void {
  const fixed = applyFix(text, fix);
  const document = untimedOf(currentDocument());
  const index = isShown ? document.formulas.indexOf(shownFormulaOf(document)!) : -1;
  if (index < 0) return setFocus({ draft: fixed });
  edit(() => showing({ ...document, formulas: document.formulas.with(index, fixed.trim()) }, fixed.trim()));
}
