// The document is the single truth: the drawing, the table and the results are all views of it.
import { temporal } from "zundo";
import { create } from "zustand";
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import { carryMeaning } from "./meaning.ts";

/** One opening of a document, which lasts through its edits. Undoing past an opening returns to the one before. */
export interface Opening {
  /** Whether it is the user's own work, and not an untouched example or an empty page. */
  worthKeeping: boolean;
}

interface DocumentStore {
  document: GraphDocument;
  opening: Opening;
}

const UNDO_STEPS = 500;

export const useDocument = create<DocumentStore>()(
  temporal(() => ({ document: EMPTY_DOCUMENT, opening: { worthKeeping: false } as Opening }), { limit: UNDO_STEPS }),
);

useDocument.subscribe(({ document }, before) => carryMeaning(before.document, document));

export const currentDocument = (): GraphDocument => useDocument.getState().document;

type Change = (document: GraphDocument) => GraphDocument;

/** Makes one step that can be undone. */
export function edit(change: Change): void {
  const { document, opening } = useDocument.getState();
  const changed = change(document);
  if (changed === document) return;
  opening.worthKeeping = true;
  useDocument.setState({ document: changed });
}

/** A change that the user would not think of as an edit, and so takes no undo step. */
export function editQuietly(change: Change): void {
  const history = useDocument.temporal.getState();
  history.pause();
  useDocument.setState({ document: change(currentDocument()) });
  history.resume();
}

export function openInEditor(document: GraphDocument, opening: Opening): void {
  useDocument.setState({ document, opening });
}

export const undo = (): void => useDocument.temporal.getState().undo();
export const redo = (): void => useDocument.temporal.getState().redo();

export const shownFormulaOf = ({ formulas, shownFormula }: GraphDocument): string | undefined => formulas[shownFormula];
