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

/**
 * For panels that would blink at every edit: the old results stay, marked as outdated, for the moment that a check
 * usually takes. If it takes long enough to notice they go. The verdict and the lit states never linger.
 */
export function useLingeringResults(): { results?: Results; answer?: ExplainedAnswer; outdated: boolean } {
  const document = useDocument((store) => store.document);
  const store = useResultsStore();
  const current = resultsFor(document, store);
  if (current) return { results: current, answer: current.answers[document.shownFormula], outdated: false };
  const { latest, progress, halted } = store;
  if (!latest || progress || halted || document.formulas.length === 0) return { outdated: false };
  return { results: latest, answer: latest.answers[document.shownFormula], outdated: true };
}
