// What is known about the network in the editor, and what of it is shown. Every result is kept with what it was computed
// from, and the readers here give it out only while that is current.
import { useMemo } from "react";
import { create } from "zustand";
import type {
  RunView,
  Simulation,
  StepView,
  TimedAnswer,
  TimedCalls,
  TimedOutline,
} from "../../engine/timed/answers.ts";
import { isTimed, type LabDocument } from "../../formats/document.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";
import { timedChoiceOf } from "../../formats/timed/engine-choice.ts";
import { useSettings } from "../present/settings.ts";
import { useDocument } from "../state/document.ts";
import { modelOf } from "../state/meaning.ts";
import { memo } from "../state/memo.ts";
import { usePresenting } from "../state/mode.ts";

export interface TimedStore {
  outline?: { of: string; outline: TimedOutline };
  reading?: { model: string; query: string } & TimedCalls["read"]["answer"];
  /** By the text of the query. */
  answers?: { of: string; all: ReadonlyMap<string, TimedAnswer> };
  /** The query that is being checked. */
  checking?: { query: string; stage?: string };
  /** Set by Cancel: nothing more is checked until the user asks, or the model changes. */
  cancelled?: string;
  simulation?: { model: string } & Simulation;

  /** The text in the box. */
  draft: string;
  /** A draft that Enter was pressed on before it had been read. */
  submitted?: string;
  /** The index of the query that the draft is to replace. */
  editing?: number;
  tab: "run" | "simulate";
  /** What the user has asked the simulator to do. */
  steps: readonly StepView[];
  cursor?: { run: RunView; index: number };
  process?: number;
  /** Names of the clocks and variables that have rows in the timeline. */
  rows?: readonly string[];
  isEnlarged: boolean;
  /** The query whose answer the audience has been shown. */
  revealed?: string;
}

export const useTimedStore = create<TimedStore>(() => ({ draft: "", tab: "run", steps: [], isEnlarged: false }));

const NO_NETWORK: TimedDocument = { declarations: "", templates: [], system: "", queries: [], shownQuery: 0 };

/** These views may still be listening when another kind of document is opened. They then see an empty network. */
const networkOf = (document: LabDocument): TimedDocument => (isTimed(document) ? document : NO_NETWORK);

export const currentNetwork = (): TimedDocument => networkOf(useDocument.getState().document);

export const useNetwork = (): TimedDocument => useDocument((store) => networkOf(store.document));

/** The model with its queries, which is what an outline is of. */
export const outlinedOf: (document: TimedDocument) => string = memo((document: TimedDocument) =>
  JSON.stringify({
    ...(JSON.parse(modelOf(document)) as TimedDocument),
    queries: document.queries.map(({ formula }) => ({ formula, comment: "" })),
  }),
);

/** The model with the choice of engine, which is what answers are of. */
export const checkedOf: (document: TimedDocument) => string = memo(
  (document: TimedDocument) => JSON.stringify(timedChoiceOf(document)) + modelOf(document),
);

export const shownQueryOf = ({ queries, shownQuery }: TimedDocument): string =>
  queries[shownQuery]?.formula.trim() ?? "";

/** Undefined from an edit until the worker has read it. */
export function useOutline(): TimedOutline | undefined {
  const wanted = outlinedOf(useNetwork());
  return useTimedStore(({ outline }) => (outline?.of === wanted ? outline.outline : undefined));
}

/** The last outline of the open document, for what would otherwise flicker. Its places may no longer exist. */
export const useLingeringOutline = (): TimedOutline | undefined => useTimedStore(({ outline }) => outline?.outline);

export const answersIn = (
  { answers }: TimedStore,
  document: TimedDocument,
): ReadonlyMap<string, TimedAnswer> | undefined => (answers?.of === checkedOf(document) ? answers.all : undefined);

export function useAnswers(): ReadonlyMap<string, TimedAnswer> | undefined {
  const document = useNetwork();
  return useTimedStore((store) => answersIn(store, document));
}

/** Whether the audience is still to guess the answer to the shown query. */
export function useIsHidden(): boolean {
  const [query, { hideAnswers }] = [shownQueryOf(useNetwork()), useSettings()];
  const isPresenting = usePresenting((mode) => mode.isPresenting);
  const isRevealed = useTimedStore(({ revealed }) => revealed === query);
  return isPresenting && hideAnswers && query !== "" && !isRevealed;
}

export function useAnswer(): TimedAnswer | undefined {
  const [query, answers] = [shownQueryOf(useNetwork()), useAnswers()];
  return useIsHidden() ? undefined : answers?.get(query);
}

const simulationIn = ({ simulation }: TimedStore, document: TimedDocument): Simulation | undefined =>
  simulation?.model === modelOf(document) ? simulation : undefined;

export function useSimulation(): Simulation | undefined {
  const document = useNetwork();
  return useTimedStore((store) => simulationIn(store, document));
}

export const shownRunIn = (store: TimedStore, document: TimedDocument): RunView | undefined =>
  (store.tab === "simulate" ? simulationIn(store, document) : answersIn(store, document)?.get(shownQueryOf(document)))
    ?.run;

export interface ShownStep {
  run: RunView;
  /** Of a state. The step that led to it is `steps[index - 1]`. */
  index: number;
}

/** A run is shown at its end, which is its point; but to an audience from its start. */
export function useShownStep(): ShownStep | undefined {
  const isSimulating = useTimedStore(({ tab }) => tab === "simulate");
  const cursor = useTimedStore(({ cursor }) => cursor);
  const isPresenting = usePresenting((mode) => mode.isPresenting);
  const document = useNetwork();
  const isHidden = useIsHidden() && !isSimulating;
  const run = useTimedStore((store) => (isHidden ? undefined : shownRunIn(store, document)));
  const index =
    run && cursor?.run === run ? cursor.index : isPresenting && !isSimulating ? 0 : (run?.steps.length ?? 0);
  return useMemo(() => run && { run, index }, [run, index]);
}

export const showStep = (run: RunView, index: number): void => useTimedStore.setState({ cursor: { run, index } });

/** An index into the processes of the outline and of the run. */
export function useFocusedProcess(): number | undefined {
  return useTimedStore(({ process, outline }) =>
    process !== undefined && process < (outline?.outline.names?.processes.length ?? 0) ? process : undefined,
  );
}

export const focusProcess = (process: number | undefined): void => useTimedStore.setState({ process });
