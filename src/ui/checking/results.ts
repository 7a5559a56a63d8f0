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
import { shownFormulaOf, useDocument } from "../state/document.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import { memo } from "../state/memo.ts";

/** All that the engine has said so far about one meaning of the document. */
export interface Results extends Loaded {
  meaning: Meaning;
  /** The formula that was shown when the views were asked for. */
  shown: string;
  /** By the formula's text. */
  answers: ReadonlyMap<string, ExplainedAnswer>;
  /** The view that was asked for last. There is none if its set is not known. */
  requested: ViewRequest;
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

/** Undefined unless they are about this very model and its shown formula, so an old answer cannot be shown as current. */
export function resultsFor(document: GraphDocument, { latest }: ResultsStore): Results | undefined {
  if (latest?.meaning !== meaningOf(document) || !answerIn(latest, document)) return undefined;
  return latest.shown === shownFormulaOf(document) ? latest : withoutViews(latest);
}

const withoutViews = memo((results: Results): Results => ({ ...results, view: undefined, overview: undefined }));

/** The answer for the shown formula. */
export function answerIn(results: Results | undefined, document: GraphDocument): ExplainedAnswer | undefined {
  const formula = shownFormulaOf(document);
  return formula === undefined ? undefined : results?.answers.get(formula);
}

export function useResults(): Results | undefined {
  const document = useDocument((store) => store.document);
  return useResultsStore((store) => resultsFor(document, store));
}

export function useAnswer(): ExplainedAnswer | undefined {
  return answerIn(
    useResults(),
    useDocument((store) => store.document),
  );
}

/** The answers for all formulas, as far as they are known. */
export function useAnswers(): Results["answers"] | undefined {
  const meaning = useDocument((store) => meaningOf(store.document));
  return useResultsStore(({ latest }) => (latest?.meaning === meaning ? latest.answers : undefined));
}

/**
 * For panels that would blink at every edit: the old results stay, marked as outdated, for the moment that a check
 * usually takes. If it takes long enough to notice they go. The verdict and the lit states never linger.
 */
export function useLingeringResults(): { results?: Results; answer?: ExplainedAnswer; outdated: boolean } {
  const document = useDocument((store) => store.document);
  const store = useResultsStore();
  const current = resultsFor(document, store);
  const { latest, progress, halted } = store;
  const lingers = current !== latest && latest && !progress && !halted && document.formulas.length > 0;
  if (!lingers) return { results: current, answer: answerIn(current, document), outdated: false };
  return { results: latest, answer: latest.answers.get(latest.shown), outdated: true };
}
