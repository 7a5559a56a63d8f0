import { create } from "zustand";
import type {
  ExplainedAnswer,
  Loaded,
  Overview,
  OverviewRequest,
  Progress,
  View,
  ViewRequest,
} from "../../engine/answers.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { useDocument } from "../state/document.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";

/** All that the engine has said so far about one meaning of the document. */
export interface Results extends Loaded {
  meaning: Meaning;
  answers: readonly (ExplainedAnswer | undefined)[];
  view?: View & { request: ViewRequest };
  overview?: Overview & { request: OverviewRequest };
}

export interface ResultsStore {
  /** May be about an older document. Read it through `resultsFor` or `useResults`. */
  latest?: Results;
  /** Present once work has gone on for long enough to notice. */
  progress?: Progress;
  /** Why the work on this meaning was given up. */
  halted?: { meaning: Meaning; reason: string };
}

export const useResultsStore = create<ResultsStore>(() => ({}));

/** Undefined unless they are about this very document, so an old answer cannot be shown as current. */
export function resultsFor(document: GraphDocument, { latest }: ResultsStore): Results | undefined {
  return latest?.meaning === meaningOf(document) ? latest : undefined;
}

export function useResults(): Results | undefined {
  const document = useDocument((store) => store.document);
  return useResultsStore((store) => resultsFor(document, store));
}

/** The answer for the shown formula. */
export function useAnswer(): ExplainedAnswer | undefined {
  const shown = useDocument((store) => store.document.shownFormula);
  return useResults()?.answers[shown];
}
