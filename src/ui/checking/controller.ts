// Keeps the results up with the document and the focus: it asks the worker for whatever is missing, most wanted first.
import type { OverviewRequest, Subject, ViewRequest } from "../../engine/answers.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { currentDocument, shownFormulaOf, useDocument } from "../state/document.ts";
import { type Focus, useFocus } from "../state/focus.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import { EngineClient, Stopped } from "./engine-client.ts";
import { dockOf } from "./highlight.ts";
import { type Results, useResultsStore } from "./results.ts";

/** Work that takes longer shows its progress, and is cut short when the model changes. */
const NOTICEABLE_MS = 250;
const MAX_OVERVIEW = 48;
/** A larger model shows its verdict before its fixpoints are recorded, and is not checked ahead. */
const SMALL_MODEL = 500;
const SMALL_FORMULA = 500;

type Looking = Pick<Focus, "subject" | "iterate" | "unfolded" | "draggedOrder">;

const client = new EngineClient((progress) => {
  if (useResultsStore.getState().progress) useResultsStore.setState({ progress });
});

/** What the worker holds. */
let results: Results | undefined;
/**
 * The results for the text in the formula box, worked out while it is typed and shown only if it is checked. A small
 * check takes less than a frame, but waiting for it would cost one, drawn only to say "Checking…".
 */
let ahead: Results | undefined;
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

/** The next thing to ask of the worker. What needs no asking is published on the way. */
function nextTask(): (() => Promise<void>) | undefined {
  const document = currentDocument();
  const shown = shownFormulaOf(document);
  const meaning = meaningOf(document);
  if (shown === undefined || useResultsStore.getState().halted?.meaning === meaning) return undefined;
  if (results?.meaning !== meaning || !client.isRunning) results = ahead = undefined;
  const focus = useFocus.getState();
  const request = viewRequest(document, shown, focus);

  if (results && ahead?.shown === shown && results.shown !== shown && !differs(request, ahead.requested)) {
    publish({ ...ahead, answers: new Map([...results.answers, ...ahead.answers]) });
  }
  const known = results;
  if (known?.shown !== shown) return async () => publish(await show(document, shown, request, known));
  const stepsInSight = dockOf(focus, known.answers.get(shown)?.trace) === "fixpoint";
  const wanted = stepsInSight ? request : quickIfLarge(request, document);
  if (differs(wanted, known.requested)) return async () => publish({ ...known, ...(await look(wanted)) });

  const overview = focus.overview ? overviewRequest(document, shown, known) : undefined;
  if (differs(overview, known.overview?.request)) {
    return async () =>
      publish({ ...known, overview: overview && { ...(await client.call("overview", overview)), request: overview } });
  }
  const unanswered = document.formulas.find((formula) => !known.answers.has(formula));
  if (unanswered !== undefined) {
    return async () =>
      publish({ ...known, answers: new Map(known.answers).set(unanswered, await client.call("answer", unanswered)) });
  }
  const draft = focus.draft.trim();
  if (draft === shown || draft === ahead?.shown || document.states.length > SMALL_MODEL || draft.length > SMALL_FORMULA)
    return undefined;
  return async () =>
    void (ahead = await show(document, draft, viewRequest(document, draft, { subject: 0, unfolded: [] }), known));
}

/** Asks for model, answer and view in one go, so that the worker never waits for the page. */
async function show(document: GraphDocument, shown: string, request: ViewRequest, known?: Results): Promise<Results> {
  const [loaded, answer, looked] = await Promise.all([
    known ?? client.call("load", JSON.stringify(document)),
    known?.answers.get(shown) ?? client.call("answer", shown),
    look(quickIfLarge(request, document)),
  ]);
  const answers = new Map(known?.answers).set(shown, answer);
  return { ...loaded, ...looked, meaning: meaningOf(document), shown, answers, overview: undefined };
}

function quickIfLarge(request: ViewRequest, { states }: GraphDocument): ViewRequest {
  return states.length > SMALL_MODEL && !request.iterate ? { ...request, quick: true } : request;
}

async function look(request: ViewRequest): Promise<Pick<Results, "view" | "requested">> {
  const view = await client.call("view", request);
  return { view: view && { ...view, request }, requested: request };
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
