// Keeps the results up with the document and the focus: it asks the worker for whatever is missing, most wanted first.
import type { OverviewRequest, Subject, ViewRequest } from "../../engine/answers.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { currentDocument, useDocument } from "../state/document.ts";
import { type Focus, useFocus } from "../state/focus.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import { EngineClient, Stopped } from "./engine-client.ts";
import { type Results, useResultsStore } from "./results.ts";

/** Work that takes longer shows its progress, and is cut short when the model changes. */
const NOTICEABLE_MS = 250;
const MAX_OVERVIEW = 48;

const client = new EngineClient((progress) => {
  if (useResultsStore.getState().progress) useResultsStore.setState({ progress });
});

/** What the worker holds. The store gets it at moments when it makes a whole picture. */
let results: Results | undefined;
let workingOn: Meaning | undefined;

export function startChecking(): void {
  client.start();
  const soon = () => queueMicrotask(() => void catchUp());
  useDocument.subscribe(soon);
  useFocus.subscribe(soon);
}

export function cancel(): void {
  useResultsStore.setState({ halted: { meaning: meaningOf(currentDocument()), reason: "The check was cancelled." } });
  client.stop();
}

/** Takes up work that was cancelled or failed. */
export function resume(): void {
  useResultsStore.setState({ halted: undefined });
  void catchUp();
}

function stopIfOutdated(): void {
  if (workingOn && workingOn !== meaningOf(currentDocument()) && useResultsStore.getState().progress) client.stop();
}

async function catchUp(): Promise<void> {
  if (workingOn) return stopIfOutdated();
  let task = nextTask();
  if (!task) return;
  const timer = setTimeout(() => {
    useResultsStore.setState({ progress: { stage: "Checking", nodes: 0 } });
    stopIfOutdated();
  }, NOTICEABLE_MS);

  for (; task; task = nextTask()) {
    const meaning = (workingOn = meaningOf(currentDocument()));
    try {
      results = await task();
      if (results.view || !nextTask() || useResultsStore.getState().progress)
        useResultsStore.setState({ latest: results, halted: undefined });
    } catch (error) {
      results = undefined;
      if (!(error instanceof Stopped))
        useResultsStore.setState({ halted: { meaning, reason: (error as Error).message } });
    }
  }
  workingOn = undefined;
  clearTimeout(timer);
  useResultsStore.setState({ progress: undefined });
}

function nextTask(): (() => Promise<Results>) | undefined {
  const document = currentDocument();
  const meaning = meaningOf(document);
  if (document.formulas.length === 0 || useResultsStore.getState().halted?.meaning === meaning) return undefined;
  const known = results;
  if (known?.meaning !== meaning || !client.isRunning) {
    return async () => ({
      ...(await client.call("load", document)),
      meaning,
      answers: document.formulas.map(() => undefined),
    });
  }

  const answer = (index: number) => async () => ({
    ...known,
    answers: known.answers.with(index, await client.call("answer", index)),
  });
  if (!known.answers[document.shownFormula]) return answer(document.shownFormula);

  const focus = useFocus.getState();
  const view = wantedView(document, focus, known);
  if (differs(view, known.view?.request)) {
    return async () => ({ ...known, view: view && { ...(await client.call("view", view)), request: view } });
  }
  const overview = wantedOverview(document, focus, known);
  if (differs(overview, known.overview?.request)) {
    return async () => ({
      ...known,
      overview: overview && { ...(await client.call("overview", overview)), request: overview },
    });
  }
  const unanswered = known.answers.indexOf(undefined);
  return unanswered < 0 ? undefined : answer(unanswered);
}

const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

function wantedView(
  document: GraphDocument,
  focus: Focus,
  { answers, fairnessKnown }: Results,
): ViewRequest | undefined {
  const { shownFormula: formula, dontCares } = document;
  const { iterate, unfolded, draggedOrder: order = document.order } = focus;
  const counts = answers[formula]?.counts;
  let subject: Subject | undefined;
  if (typeof focus.subject === "string")
    subject = focus.subject !== "fair" || fairnessKnown ? { set: focus.subject } : undefined;
  else subject = counts && { formula, subformula: focus.subject < counts.length ? focus.subject : 0 };
  return subject && { subject, iterate, unfolded, order, dontCares };
}

function wantedOverview(
  { shownFormula, order, dontCares }: GraphDocument,
  focus: Focus,
  { answers }: Results,
): OverviewRequest | undefined {
  const counts = answers[shownFormula]?.counts;
  if (!focus.overview || !counts) return undefined;
  return { formula: shownFormula, subformulas: [...counts.slice(0, MAX_OVERVIEW).keys()], order, dontCares };
}
