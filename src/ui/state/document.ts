// The document is the single truth: the drawing, the table and the results are all views of it.
import { temporal } from "zundo";
import { create } from "zustand";
import { attachmentOf } from "../../formats/attachments.ts";
import { isDrawing, isSmv, isTimed, type LabDocument, type UntimedDocument } from "../../formats/document.ts";
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import { carryMeaning } from "./meaning.ts";

/** One opening of a document, which lasts through its edits. Undoing past an opening returns to the one before. */
export interface Opening {
  /** Whether it is the user's own work, and not an untouched example or an empty page. */
  worthKeeping: boolean;
  isFromUppaal?: boolean;
}

export interface DocumentStore {
  document: LabDocument;
  opening: Opening;
}

const UNDO_STEPS = 500;

export const useDocument = create<DocumentStore>()(
  temporal((): DocumentStore => ({ document: EMPTY_DOCUMENT, opening: { worthKeeping: false } }), {
    limit: UNDO_STEPS,
  }),
);

useDocument.subscribe(({ document }, before) => carryMeaning(before.document, document));

export const currentDocument = (): LabDocument => useDocument.getState().document;

/** Views may still be listening when another kind of document is opened. They then see an empty drawing. */
export const drawingOf = (document: LabDocument): GraphDocument => (isDrawing(document) ? document : EMPTY_DOCUMENT);

export const untimedOf = (document: LabDocument): UntimedDocument => (isTimed(document) ? EMPTY_DOCUMENT : document);

export const useUntimed = (): UntimedDocument => useDocument((store) => untimedOf(store.document));

export const currentDrawing = (): GraphDocument => drawingOf(currentDocument());

export function useDrawing<T>(select: (drawing: GraphDocument) => T): T {
  return useDocument((store) => select(drawingOf(store.document)));
}

export const kindName = (document: LabDocument): string =>
  isTimed(document) ? "timed model" : isSmv(document) ? "program" : "drawing";

export const useIsProgram = (): boolean => useDocument((store) => isSmv(store.document));

export const useIsTimed = (): boolean => useDocument((store) => isTimed(store.document));

export const isExercise = (document: LabDocument): boolean =>
  !isTimed(document) && attachmentOf(document, "exercise") != null;

export const useIsExercise = (): boolean => useDocument((store) => isExercise(store.document));

type Change = (document: LabDocument) => LabDocument;

/** Makes one step that can be undone. */
export function edit(change: Change): void {
  const { document, opening } = useDocument.getState();
  const changed = change(document);
  if (changed === document) return;
  opening.worthKeeping = true;
  useDocument.setState({ document: changed });
}

export function editDrawing(change: (drawing: GraphDocument) => GraphDocument): void {
  edit((document) => (isDrawing(document) ? change(document) : document));
}

/** A change that the user would not think of as an edit, and so takes no undo step. */
export function editQuietly(change: Change): void {
  const history = useDocument.temporal.getState();
  const document = change(currentDocument());
  if (document === currentDocument()) return;
  history.pause();
  useDocument.setState({ document });
  history.resume();
}

export function openInEditor(document: LabDocument, opening: Opening): void {
  useDocument.setState({ document, opening });
}

export const undo = (): void => useDocument.temporal.getState().undo();
export const redo = (): void => useDocument.temporal.getState().redo();

/** An exercise shows none, since its result might be the answer. */
export function shownFormulaOf(document: LabDocument): string | undefined {
  if (isTimed(document) || isExercise(document)) return undefined;
  return isSmv(document) ? document.shown : document.formulas[document.shownFormula];
}
