// Keeps the results up with the document and the focus: it asks the worker for whatever is missing, most wanted first.
import type { OverviewRequest, Subject, ViewRequest } from "../../engine/answers.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { currentDocument, shownFormulaOf, useDocument } from "../state/document.ts";
import { type Focus, useFocus } from "../state/focus.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import { EngineClient, Stopped } from "./engine-client.ts";
import { type Results, useResultsStore } from "./results.ts";

/** Work that takes longer shows its progress, and is cut short when the model changes. */
const NOTICEABLE_MS = 250;
const HEAD_START_MS = 25;
const MAX_OVERVIEW = 48;
/** A larger model shows its verdict first, and gets its fixpoints afterwards. */
const MAX_STATES_TO_RECORD_AT_ONCE = 500;

type Looking = Pick<Focus, "subject" | "iterate" | "unfolded" | "draggedOrder">;

const client = new EngineClient((progress) => {
  if (useResultsStore.getState().progress) useResultsStore.setState({ progress });
});

/** What the worker holds, and the view that it was last asked for. */
let results: Results | undefined;
let requested: ViewRequest | undefined;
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
  if (!useResultsStore.getState().halted) return;
  useResultsStore.setState({ halted: undefined });
  void catchUp();
}

function stopIfOutdated(): void {
  if (workingOn && workingOn !== meaningOf(currentDocument()) && useResultsStore.getState().progress) client.stop();
}

/**
 * Calls `commit`, which is to make `formula` the shown one. An idle worker gets a head start of about a frame, so that
 * question and answer are drawn together; drawing "Checking…" in between would take longer than most checks do.
 */
export function checkFormula(formula: string, commit: () => void): void {
  const document = currentDocument();
  const known = knownAbout(document);
  if (workingOn || !known) return commit();
  let waiting = true;
  const commitOnce = () => {
    if (!waiting) return;
    waiting = false;
    commit();
  };
  setTimeout(commitOnce, HEAD_START_MS);
  void catchUp(async () => {
    publish(await show(document, formula, { subject: 0, unfolded: [] }, known));
    commitOnce();
  });
}

function knownAbout(document: GraphDocument): Results | undefined {
  return results?.meaning === meaningOf(document) && client.isRunning ? results : undefined;
}

async function catchUp(first?: () => Promise<void>): Promise<void> {
  if (workingOn) return stopIfOutdated();
  let task = first ?? nextTask();
  if (!task) return;
  const timer = setTimeout(() => {
    useResultsStore.setState({ progress: { stage: "Checking", nodes: 0 } });
    stopIfOutdated();
  }, NOTICEABLE_MS);

  for (; task; task = nextTask()) {
    const meaning = (workingOn = meaningOf(currentDocument()));
    try {
      await task();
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

function publish(fresh: Results): void {
  results = fresh;
  useResultsStore.setState({ latest: results, halted: undefined });
}

function nextTask(): (() => Promise<void>) | undefined {
  const document = currentDocument();
  const shown = shownFormulaOf(document);
  const meaning = meaningOf(document);
  if (shown === undefined || useResultsStore.getState().halted?.meaning === meaning) return undefined;
  const known = knownAbout(document);
  const focus = useFocus.getState();
  if (known?.shown !== shown) return async () => publish(await show(document, shown, focus, known));

  const request = viewRequest(document, shown, focus);
  if (differs(request, requested)) {
    return async () => publish({ ...known, view: await look(request) });
  }
  const overview = focus.overview ? overviewRequest(document, shown, known) : undefined;
  if (differs(overview, known.overview?.request)) {
    return async () =>
      publish({ ...known, overview: overview && { ...(await client.call("overview", overview)), request: overview } });
  }
  const unanswered = document.formulas.find((formula) => !known.answers.has(formula));
  if (unanswered === undefined) return undefined;
  return async () =>
    publish({ ...known, answers: new Map(known.answers).set(unanswered, await client.call("answer", unanswered)) });
}

/** Asks for model, answer and view in one go, so that the worker never waits for the page. */
async function show(document: GraphDocument, shown: string, focus: Looking, known?: Results): Promise<Results> {
  const request = viewRequest(document, shown, focus);
  const [loaded, answer, view] = await Promise.all([
    known ?? client.call("load", JSON.stringify(document)),
    known?.answers.get(shown) ?? client.call("answer", shown),
    look(
      document.states.length > MAX_STATES_TO_RECORD_AT_ONCE && !focus.iterate ? { ...request, quick: true } : request,
    ),
  ]);
  const answers = new Map(known?.answers).set(shown, answer);
  return { ...loaded, meaning: meaningOf(document), shown, answers, view, overview: undefined };
}

async function look(request: ViewRequest): Promise<Results["view"]> {
  requested = request;
  const view = await client.call("view", request);
  return view && { ...view, request };
}

const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

function viewRequest(document: GraphDocument, formula: string, focus: Looking): ViewRequest {
  const { iterate, unfolded, draggedOrder: order = document.order } = focus;
  const subject: Subject =
    typeof focus.subject === "string" ? { set: focus.subject } : { formula, subformula: focus.subject };
  return { subject, iterate, unfolded, order, dontCares: document.dontCares };
}

function overviewRequest(
  { order, dontCares }: GraphDocument,
  formula: string,
  { answers }: Results,
): OverviewRequest | undefined {
  const counts = answers.get(formula)?.counts;
  return counts && { formula, subformulas: [...counts.slice(0, MAX_OVERVIEW).keys()], order, dontCares };
}
