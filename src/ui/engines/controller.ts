// Runs the SAT engines beside the BDD worker. A chosen engine answers every formula, the shown one first. Under
// “Automatic”, BMC and IC3 race the BDDs for the shown formula once those have taken a second.
import type { ExplainedAnswer, Loaded } from "../../engine/answers.ts";
import type { SatEngine } from "../../engine/sat-answers.ts";
import { isSmv, isTimed, type LabDocument } from "../../formats/document.ts";
import { engineOf, isSatChosen } from "../../formats/engine-choice.ts";
import { Stopped } from "../checking/engine-client.ts";
import { answerIn, formulasOf, resultsFor, useResultsStore, yields } from "../checking/results.ts";
import { currentDocument, shownFormulaOf, useDocument } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { type Meaning, meaningOf } from "../state/meaning.ts";
import { SatClient } from "./sat-client.ts";

const NOTICEABLE_MS = 250;
/** Counted from when the BDDs' work became noticeable. */
const HEAD_START_MS = 750;
const RACING_BOUND = 200;

type Attempt = { engine: SatEngine; bound?: number; seconds?: number };

/** What each worker tries in turn. The BDDs keep a core, and without two more, IC3 waits a little for BMC. */
function racers(): Attempt[][] {
  const bmc = { engine: "bmc", bound: RACING_BOUND } as const;
  return navigator.hardwareConcurrency > 2
    ? [[bmc], [{ engine: "ic3" }]]
    : [[{ ...bmc, seconds: 3 }, { engine: "ic3" }]];
}

/** All that is known for one meaning and one choice of engine. */
interface Round {
  meaning: Meaning;
  choice: string;
  /** The formulas that were cancelled or failed, or that a race has left open. Check takes them up again. */
  givenUp: Set<string>;
}

interface Job {
  round: Round;
  formula: string;
  /** Until it is noticeable, a job that is outdated runs on, which is quicker than starting a worker again. */
  phase: "waiting" | "running" | "noticeable";
  timer?: ReturnType<typeof setTimeout>;
}

const NOTHING_LOADED: Loaded = {
  ...{ encoding: { kind: "binary", bits: [], codes: [] }, total: 0n, columns: [] },
  ...{ fairnessKnown: true, hasFairness: false, warnings: [] },
};

const workers = [new SatClient(showProgress), new SatClient(showProgress)];
const reader = new SatClient();
let round: Round | undefined;
let job: Job | undefined;
let isReading = false;

export function startSatChecking(): void {
  const soon = () => queueMicrotask(catchUp);
  useDocument.subscribe(() => (renewRound(), soon()));
  useFocus.subscribe(soon);
  useResultsStore.subscribe((store, before) => {
    if (store.attempts !== before.attempts) takeUpAgain();
    // The BDDs' trace takes the place of a SAT engine's, and may be shorter.
    const document = currentDocument();
    const [now, then] = [store, before].map((state) => answerIn(resultsFor(document, state), document));
    if (then?.sat && now !== then) setFocus({ traceStep: undefined });
    soon();
  });
  renewRound();
  catchUp();
}

function renewRound(): void {
  const document = currentDocument();
  const [meaning, choice] = [meaningOf(document), JSON.stringify([engineOf(document), isSatChosen(document)])];
  if (round?.meaning === meaning && round.choice === choice) return;
  if (round?.meaning === meaning) setFocus({ subject: 0, iterate: undefined, traceStep: undefined, dock: undefined });
  round = { meaning, choice, givenUp: new Set() };
  useResultsStore.setState({ bySat: undefined });
}

function takeUpAgain(): void {
  const [shown, { bySat }] = [shownFormulaOf(currentDocument())!, useResultsStore.getState()];
  if (!round!.givenUp.delete(shown) || !bySat) return;
  useResultsStore.setState({ bySat: { ...bySat, answers: new Map([...bySat.answers].filter(([f]) => f !== shown)) } });
}

function dueFormula(document: LabDocument): string | undefined {
  const { outline, latest, bySat, progress, halted } = useResultsStore.getState();
  const [meaning, shown] = [meaningOf(document), shownFormulaOf(document)];
  if (isTimed(document)) return undefined;
  if (isSmv(document) && !(outline?.meaning === meaning && outline.runs)) return undefined;
  const isOpen = (formula?: string) =>
    formula !== undefined && !bySat?.answers.has(formula) && !round!.givenUp.has(formula);
  if (isSatChosen(document)) return [shown, ...formulasOf(document, outline)].find(isOpen);

  const byBdds = latest?.meaning === meaning ? answerIn(latest, document) : undefined;
  const haltedHere = halted?.meaning === meaning ? halted : undefined;
  if (engineOf(document).name !== "auto" || !isOpen(shown) || !yields(byBdds) || haltedHere?.isCancelled)
    return undefined;
  const isStuck = byBdds ? byBdds.formula && latest!.fairnessKnown : (progress ?? haltedHere);
  return isStuck ? shown : undefined;
}

function catchUp(): void {
  const document = currentDocument();
  void readIfBusy(document);
  const formula = dueFormula(document);
  if (job && job.phase !== "running" && (job.round !== round || job.formula !== formula)) end();
  if (job) return;
  if (formula === undefined) return isSatChosen(document) ? undefined : workers.forEach((worker) => worker.stop());
  const next: Job = (job = { round: round!, formula, phase: "waiting" });
  // Where a SAT engine has won before, the BDDs get no head start.
  if (isSatChosen(document) || useResultsStore.getState().bySat) void run(next, document);
  else next.timer = setTimeout(() => void run(next, document), HEAD_START_MS);
}

/** `areIdle` keeps the workers, and the model that they have compiled. */
function end(areIdle = false): void {
  clearTimeout(job!.timer);
  job = undefined;
  if (!areIdle) for (const worker of workers) worker.stop();
  useResultsStore.setState({ satProgress: undefined });
}

async function run(running: Job, document: LabDocument): Promise<void> {
  const isChosen = isSatChosen(document);
  const { name, bound } = engineOf(document);
  const lanes = isChosen ? [[{ engine: name as SatEngine, bound }]] : racers();
  running.phase = "running";
  running.timer = setTimeout(() => ((running.phase = "noticeable"), showProgress()), NOTICEABLE_MS);

  async function follow(attempts: Attempt[], worker: SatClient): Promise<void> {
    for (const attempt of attempts) {
      if (job !== running) return;
      try {
        const { loaded, answer } = await worker.ask(document, "answer", { formula: running.formula, ...attempt });
        worker.progress = undefined;
        if (job !== running || (!isChosen && answer.verdict === "unknown")) continue;
        end(isChosen);
        publish(running, answer, loaded);
      } catch (error) {
        if (!(error instanceof Stopped) && job === running && isChosen) giveUp((error as Error).message);
      }
    }
  }
  await Promise.all(lanes.map((attempts, i) => follow(attempts, workers[i])));
  if (job === running) giveUp();
}

/** A race that is given up leaves the formula to the BDDs. */
function giveUp(cause = "The check was cancelled."): void {
  const [ended, document] = [job!, currentDocument()];
  ended.round.givenUp.add(ended.formula);
  end();
  if (!isSatChosen(document)) return;
  const sat = { engine: engineOf(document).name as SatEngine, milliseconds: 0 };
  publish(ended, { verdict: "unknown", reason: `${cause} Press Check to try again.`, failing: [], sat });
}

function publish(ended: Job, answer: ExplainedAnswer, loaded?: Loaded): void {
  if (ended.round !== round) return;
  const { bySat } = useResultsStore.getState();
  const answers = new Map(bySat?.answers).set(ended.formula, answer);
  useResultsStore.setState({ bySat: { ...(loaded ?? bySat ?? NOTHING_LOADED), meaning: round.meaning, answers } });
}

function showProgress(): void {
  if (job?.phase !== "noticeable") return;
  const stages = workers.flatMap(({ progress }) => progress?.stage ?? []).join(" · ") || "Starting the SAT solver";
  const stage = job.formula === shownFormulaOf(currentDocument()) ? stages : `${stages}, for ${job.formula}`;
  useResultsStore.setState({ satProgress: { stage, stop: () => job && giveUp() } });
}

/** The BDD worker reads what is typed about a program. While it is busy, another does, so that Check still works. */
async function readIfBusy(document: LabDocument): Promise<void> {
  const { progress, halted, outline, reading } = useResultsStore.getState();
  const [meaning, text] = [meaningOf(document), useFocus.getState().draft];
  if (!progress && halted?.meaning !== meaning) return reader.stop();
  const isRead = text.trim() === "" || (reading?.meaning === meaning && reading.text === text);
  if (isReading || isRead || !isSmv(document) || outline?.meaning !== meaning || !outline.runs) return;
  isReading = true;
  const parsed = await reader.ask(document, "read", text).catch(() => undefined);
  isReading = false;
  if (parsed) useResultsStore.setState({ reading: { meaning, text, parsed } });
}
