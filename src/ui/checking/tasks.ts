// What to ask of the worker next: whatever is missing from the results, most wanted first.
import type { OverviewRequest, Subject, ViewRequest } from "../../engine/answers.ts";
import type { GraphRequest } from "../../engine/smv-answers.ts";
import { isSmv, isTimed, type LabDocument, type UntimedDocument } from "../../formats/document.ts";
import { isSatChosen } from "../../formats/engine-choice.ts";
import type { SmvDocument } from "../../formats/smv/document.ts";
import { runRequestOf, useRun } from "../simulator/run.ts";
import { currentDocument, editQuietly, shownFormulaOf, useDocument } from "../state/document.ts";
import { showing } from "../state/edits.ts";
import { type Focus, setFocus, useFocus } from "../state/focus.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import { EngineClient } from "./engine-client.ts";
import { dueErrand } from "./errands.ts";
import { codesOf, dockOf, walkOf } from "./highlight.ts";
import { answerIn, formulasOf, type Results, resultsFor, useResultsStore } from "./results.ts";

const MAX_OVERVIEW = 48;
const BATCH_MS = 25;
/** A larger model shows its verdict before its fixpoints are recorded, and is not checked ahead. */
const SMALL_MODEL = 500;
const SMALL_FORMULA = 500;
/** A large program's graph follows a path by this many states at a time. */
const WALK_WINDOW = 12;

type Task = () => Promise<void>;
type Looking = Pick<Focus, "subject" | "iterate" | "unfolded" | "draggedOrder">;

export const client = new EngineClient((progress) => {
  if (useResultsStore.getState().progress) useResultsStore.setState({ progress });
});

/** What the worker holds: a compiled program, and then an explored model. */
let compiled: Meaning | undefined;
let results: Results | undefined;
/**
 * The results for the text in the formula box, worked out while it is typed and shown only if it is checked. A small
 * check takes less than a frame, but waiting for it would cost one, drawn only to say "Checking…".
 */
let ahead: Results | undefined;

/** Which of a program's properties was shown when it last had no error. */
let shownPlace = 0;
/** The formula that is being checked though it is not shown, and those that the user would not wait for. */
let aside: string | undefined;
const skipped = new WeakMap<Meaning, Set<string>>();

/** Leaves the formula that is being checked on the side until it is shown. False if there is none. */
export function skipAside(meaning: Meaning): boolean {
  if (aside !== undefined) skipped.set(meaning, new Set(skipped.get(meaning)).add(aside));
  return aside !== undefined;
}

export function forgetWorker(): void {
  compiled = results = ahead = undefined;
}

function publish(fresh: Results): void {
  results = fresh;
  useResultsStore.setState({ latest: results, halted: undefined });
}

const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** What needs no asking is published on the way. */
export function nextTask(): Task | undefined {
  const document = currentDocument();
  const meaning = meaningOf(document);
  aside = undefined;
  if (useResultsStore.getState().halted?.meaning === meaning) return undefined;
  if (!client.isRunning || (compiled ?? results?.meaning) !== meaning) forgetWorker();
  if (isTimed(document)) return undefined;
  if (isSmv(document)) return programTask(document);
  if (results || formulaForBdds(document) !== undefined) return modelTask(document);
  return wantsStates(document) ? () => explore(document) : undefined;
}

const formulaForBdds = (document: UntimedDocument) => (isSatChosen(document) ? undefined : shownFormulaOf(document));

/** Whether the user is looking at something that takes BDDs, whichever engine checks the formulas. */
export function wantsStates(document: LabDocument): boolean {
  const { dock, programView } = useFocus.getState();
  return dock === "simulate" || (isSmv(document) && programView === "graph") || !!dueErrand(meaningOf(document));
}

/** A program is compiled before it is explored, so that its errors show at once however large it is. */
function programTask(document: SmvDocument): Task | undefined {
  const meaning = meaningOf(document);
  if (!compiled) return () => compile(document);
  const { outline, reading } = useResultsStore.getState();
  // The same program may have been opened again.
  const { opening } = useDocument.getState();
  if (outline!.opening !== opening) useResultsStore.setState({ outline: { ...outline!, opening } });
  if (!outline!.runs) return undefined;
  const text = useFocus.getState().draft;
  if (text.trim() !== "" && (reading?.meaning !== meaning || reading.text !== text))
    return async () =>
      useResultsStore.setState({ reading: { meaning, text, parsed: await client.call("read", text) } });
  if (!results && (!isSatChosen(document) || wantsStates(document))) return () => explore(document);

  const formulas = formulasOf(document, outline);
  if (formulas.includes(document.shown!) || document.shown === formulas[0]) return modelTask(document);
  return async () => showInstead(formulas[0]);
}

async function compile(document: SmvDocument): Promise<void> {
  const meaning = meaningOf(document);
  const { opening } = useDocument.getState();
  const outline = { ...(await client.call("compile", JSON.stringify(document))), meaning, opening };
  const { outline: last, latest } = useResultsStore.getState();
  const before = last?.opening === opening ? last : undefined;
  compiled = meaning;
  // With an error, the last properties that are still written stay in the list, so that it does not jump about.
  const written = outline.runs ? "" : document.program.replace(/\s+/g, " ");
  const isWritten = ({ text }: { text: string }) =>
    written.includes(text.replace(/^([A-Z]+SPEC|COMPUTE) | IN \S+$/g, ""));
  const properties = outline.runs ? outline.properties : (before?.properties.filter(isWritten) ?? []);
  useResultsStore.setState({ outline: { ...outline, properties }, latest: outline.runs ? latest : undefined });

  // A property that is being rewritten is shown again when it is whole.
  if (!before) shownPlace = 0;
  else if (before.runs)
    shownPlace = Math.max(
      0,
      before.properties.findIndex(({ text }) => text === document.shown),
    );
  const isGone = !formulasOf(document, { ...outline, properties }).includes(document.shown!);
  if (isGone && meaningOf(currentDocument()) === meaning)
    showInstead(outline.runs ? (properties[shownPlace] ?? properties[0])?.text : undefined);
}

/** The user has not asked for this, so what they were typing in the formula box stays. */
function showInstead(formula?: string): void {
  const { draft } = useFocus.getState();
  const isTheirOwn = draft.trim() !== "" && draft !== shownFormulaOf(currentDocument());
  editQuietly((latest) => showing(latest, formula));
  if (isTheirOwn) setFocus({ draft });
}

async function explore(document: UntimedDocument): Promise<void> {
  publish({ ...(await load(document)), meaning: meaningOf(document), answers: new Map() });
}

const load = (document: UntimedDocument) =>
  isSmv(document) ? client.call("explore", document.order) : client.call("load", JSON.stringify(document));

function modelTask(document: UntimedDocument): Task | undefined {
  const shown = formulaForBdds(document);
  const focus = useFocus.getState();
  const request = shown === undefined ? undefined : viewRequest(document, shown, focus);
  if (results && ahead && ahead.shown === shown && results.shown !== shown && !differs(request, ahead.requested)) {
    const { view, requested, answers } = ahead;
    publish({
      ...results,
      shown,
      view,
      requested,
      overview: undefined,
      answers: new Map([...results.answers, ...answers]),
    });
  }
  const known = results;
  if (request && (!known || known.shown !== shown))
    return async () => publish(await show(document, shown!, request, known));
  if (!known) return undefined;
  const trace = answerIn(resultsFor(document, useResultsStore.getState()), document)?.trace;

  const run = focus.dock === "simulate" ? runRequestOf(useRun.getState()) : undefined;
  if (run && differs(run, known.choices?.request))
    return async () => publish({ ...known, choices: { ...(await client.call("choices", run)), request: run } });

  const drawsGraph = isSmv(document) && focus.programView === "graph" && !known.graph?.isWhole;
  const graph = drawsGraph && graphRequest(walkOf(focus, useRun.getState(), known, trace), focus);
  if (graph && differs(graph, known.graph?.request))
    return async () => publish({ ...known, graph: { ...(await client.call("graph", graph)), request: graph } });

  const wanted = request && (dockOf(focus, trace) === "fixpoint" ? request : quickIfLarge(request, document));
  if (wanted && differs(wanted, known.requested)) return async () => publish({ ...known, ...(await look(wanted)) });

  const overview = focus.overview && shown !== undefined ? overviewRequest(document, shown, known) : undefined;
  if (differs(overview, known.overview?.request)) {
    return async () =>
      publish({ ...known, overview: overview && { ...(await client.call("overview", overview)), request: overview } });
  }
  const errand = dueErrand(known.meaning);
  if (errand) return () => errand.run(client);
  if (isSatChosen(document)) return undefined;
  const unanswered = formulasOf(document, useResultsStore.getState().outline).filter(
    (text) => !known.answers.has(text) && !skipped.get(known.meaning)?.has(text),
  );
  if (unanswered.length > 0) return () => answerAside(known, unanswered);
  const draft = focus.draft.trim();
  if (!request || draft === shown || draft === ahead?.shown || !isSmall(document) || draft.length > SMALL_FORMULA)
    return undefined;
  return async () =>
    void (ahead = await show(document, draft, viewRequest(document, draft, { subject: 0, unfolded: [] }), known));
}

/** Answers as many as it can within a frame or two, so that a long list is not drawn again for each. */
async function answerAside(known: Results, formulas: readonly string[]): Promise<void> {
  const answers = new Map(known.answers);
  const until = performance.now() + BATCH_MS;
  for (const formula of formulas) {
    answers.set((aside = formula), await client.call("answer", formula));
    if (performance.now() > until) break;
  }
  publish({ ...known, answers });
}

/** Asks for model, answer and view in one go, so that the worker never waits for the page. */
async function show(document: UntimedDocument, shown: string, request: ViewRequest, known?: Results): Promise<Results> {
  const [loaded, answer, looked] = await Promise.all([
    known ?? load(document),
    known?.answers.get(shown) ?? client.call("answer", shown),
    look(quickIfLarge(request, document)),
  ]);
  const answers = new Map(known?.answers).set(shown, answer);
  return { ...loaded, ...looked, meaning: meaningOf(document), shown, answers, overview: undefined };
}

/** The size of a program does not tell how long it takes. */
const isSmall = (document: UntimedDocument): boolean => !isSmv(document) && document.states.length <= SMALL_MODEL;

function quickIfLarge(request: ViewRequest, document: UntimedDocument): ViewRequest {
  return isSmall(document) || request.iterate ? request : { ...request, quick: true };
}

async function look(request: ViewRequest): Promise<Pick<Results, "view" | "requested">> {
  const view = await client.call("view", request);
  return { view: view && { ...view, request }, requested: request };
}

function viewRequest(document: UntimedDocument, formula: string, focus: Looking): ViewRequest {
  const { iterate, unfolded, draggedOrder: order = document.order } = focus;
  const subject: Subject =
    typeof focus.subject === "string" ? { set: focus.subject } : { formula, subformula: focus.subject };
  const drawn = results?.graph && codesOf(results);
  return { subject, iterate, unfolded, order, dontCares: document.dontCares, drawn };
}

function graphRequest({ codes, at = 0 }: ReturnType<typeof walkOf>, { opened }: Focus): GraphRequest {
  const first = Math.max(0, WALK_WINDOW * Math.floor(at / WALK_WINDOW) - 1);
  return { from: codes.slice(first, first + WALK_WINDOW + 1), opened };
}

function overviewRequest(
  { order, dontCares }: UntimedDocument,
  formula: string,
  { answers }: Results,
): OverviewRequest | undefined {
  const counts = answers.get(formula)?.counts;
  const subformulas = counts && [...counts.keys()].filter((i) => counts[i] !== undefined).slice(0, MAX_OVERVIEW);
  return subformulas && { formula, subformulas, order, dontCares };
}
