import { create } from "zustand";
import type {
  Choices,
  ExplainedAnswer,
  Loaded,
  Overview,
  OverviewRequest,
  Progress,
  View,
  ViewRequest,
} from "../../engine/answers.ts";
import type { GraphRequest, Outline, StateGraph } from "../../engine/smv-answers.ts";
import { isSmv, type LabDocument } from "../../formats/document.ts";
import { isSatChosen } from "../../formats/engine-choice.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { drawingOf, type Opening, shownFormulaOf, useDocument } from "../state/document.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import type { RunRequest } from "../simulator/run.ts";
import { memo } from "../state/memo.ts";

/** All that the engine has said so far about one meaning of the document. */
export interface Results extends Loaded {
  meaning: Meaning;
  /** The formula that was shown when the views were asked for. */
  shown?: string;
  /** By the formula's text. */
  answers: ReadonlyMap<string, ExplainedAnswer>;
  /** The view that was asked for last. There is none if its set is not known. */
  requested?: ViewRequest;
  view?: View & { request: ViewRequest };
  overview?: Overview & { request: OverviewRequest };
  graph?: StateGraph & { request: GraphRequest };
  choices?: Choices & { request: RunRequest };
}

export interface ResultsStore {
  /** May be about an older document. Read it through `resultsFor` or `useResults`. */
  latest?: Results;
  /** The last program that was compiled, and how a text in the formula box reads in it. */
  outline?: Outline & { meaning: Meaning; opening: Opening };
  reading?: { meaning: Meaning; text: string; parsed: ParsedFormula };
  /** Present once work has gone on for long enough to notice. */
  progress?: Progress;
  /** Why the work on this meaning was given up. */
  halted?: { meaning: Meaning; reason: string; isCancelled?: boolean };
  /** What SAT engines have answered, in workers of their own. It has no views. */
  bySat?: Results;
  /** How far they have got, once that has taken long enough to notice. */
  satProgress?: { stage: string; stop(): void };
  /** How often the user has asked for a check, which takes up again what was cancelled. */
  attempts?: number;
}

export const useResultsStore = create<ResultsStore>(() => ({}));

/** Undefined unless they are about this very model and its shown formula, so an old answer cannot be shown as current. */
export function resultsFor(document: LabDocument, store: ResultsStore): Results | undefined {
  const [byBdds, bySat] = sourcesFor(document, store);
  const answer = answerIn(byBdds, document);
  if (yields(answer) && answerIn(bySat, document)) return bySat;
  return answer && (byBdds!.shown === shownFormulaOf(document) ? byBdds : withoutViews(byBdds!));
}

function sourcesFor(document: LabDocument, { latest, bySat }: ResultsStore): (Results | undefined)[] {
  const sources = [isSatChosen(document) ? undefined : latest, bySat];
  return sources.map((results) => (results?.meaning === meaningOf(document) ? results : undefined));
}

/** Whether the BDDs leave a formula to the SAT engines. */
export const yields = (answer?: ExplainedAnswer): boolean => !answer || answer.verdict === "unknown";

type Answers = Results["answers"];

const merged = memo((byBdds?: Answers, bySat?: Answers): Answers | undefined =>
  byBdds && bySat
    ? new Map([...byBdds, ...[...bySat].filter(([text]) => yields(byBdds.get(text)))])
    : (byBdds ?? bySat),
);

/** For all the formulas, whichever engine gave them. */
export function useAnswers(): Answers | undefined {
  const document = useDocument((store) => store.document);
  return useResultsStore((store) => merged(...sourcesFor(document, store).map((results) => results?.answers)));
}

/** Whether what is shown comes from a SAT engine, or will. */
export function useIsBySat(): boolean {
  const isChosen = useDocument((store) => isSatChosen(store.document));
  return useAnswer()?.sat !== undefined || isChosen;
}

const withoutViews = memo((results: Results): Results => ({ ...results, view: undefined, overview: undefined }));

/** All that are asked of a model: a program's own properties, and then the document's formulas. */
export function formulasOf(document: LabDocument, outline?: Outline): readonly string[] {
  if (!isSmv(document)) return drawingOf(document).formulas;
  return [...new Set([...(outline?.properties ?? []).map(({ text }) => text), ...document.formulas])];
}

/** The answer for the shown formula. */
export function answerIn(results: Results | undefined, document: LabDocument): ExplainedAnswer | undefined {
  const formula = shownFormulaOf(document);
  return formula === undefined ? undefined : results?.answers.get(formula);
}

/** What is known of this very model, whether or not a formula is shown. */
export function useModelResults(): Results | undefined {
  const meaning = useDocument((store) => meaningOf(store.document));
  return useResultsStore(({ latest }) => (latest?.meaning === meaning ? latest : undefined));
}

/** Undefined until this very program has been compiled. */
export function useOutline(): Outline | undefined {
  const meaning = useDocument((store) => meaningOf(store.document));
  return useResultsStore(({ outline }) => (outline?.meaning === meaning ? outline : undefined));
}

/** May be about the program as it was a few keystrokes ago. */
export function useLingeringOutline(): Outline | undefined {
  const opening = useDocument((store) => store.opening);
  return useResultsStore(({ outline }) => (outline?.opening === opening ? outline : undefined));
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

/**
 * For panels that would blink at every edit: the old results stay, marked as outdated, for the moment that a check
 * usually takes. If it takes long enough to notice they go. The verdict and the lit states never linger.
 */
export function useLingeringResults(): { results?: Results; answer?: ExplainedAnswer; outdated: boolean } {
  const document = useDocument((store) => store.document);
  const store = useResultsStore();
  const current = resultsFor(document, store);
  const { latest, progress, halted } = store;
  const lingers =
    !isSatChosen(document) &&
    (!current || current !== store.bySat) &&
    current !== latest &&
    latest?.shown !== undefined &&
    !progress &&
    !halted &&
    shownFormulaOf(document) !== undefined;
  if (!lingers) return { results: current, answer: answerIn(current, document), outdated: false };
  return { results: latest, answer: latest.answers.get(latest.shown!), outdated: true };
}
