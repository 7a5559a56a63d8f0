// Which query is checked when. One worker takes them in order, each for as long as it needs. While it is held up, a second
// gives the others turns, short ones first, so that a slow query does not keep back the quick answers after it.
import type { TimedAnswer } from "../../engine/timed/answers.ts";
import { timedChoiceOf } from "../../formats/timed/engine-choice.ts";
import { isError } from "../../logic/diagnostic.ts";
import { Stopped } from "../checking/engine-client.ts";
import { modelOf } from "../state/meaning.ts";
import { TimedClient } from "./client.ts";
import { answersIn, checkedOf, currentNetwork, outlinedOf, shownQueryOf, useTimedStore } from "./store.ts";

/** A check that is no longer wanted may be about to end, which is quicker than starting a new worker. */
const GRACE_MS = 150;
/** After this, a check can be cancelled even if it has reported nothing, and the other queries get their turns. */
const SLOW_MS = 500;
/** A worker cannot be paused, so each of a query's turns starts afresh. */
const TURNS_MS = [2500, 10_000, 40_000];

interface Job {
  of: string;
  query: string;
  isSlow?: boolean;
  ending?: ReturnType<typeof setTimeout>;
}

const { getState, setState } = useTimedStore;

const checker = new TimedClient(({ stage }) => running && setState({ checking: { query: running.query, stage } }));
const second = new TimedClient(() => {});

let running: Job | undefined;
let turn: Job | undefined;
/** How many turns have been too short for each query. */
let spent = { of: "", turns: new Map<string, number>() };
let isActive = false;

const turnsOf = (query: string): number => spent.turns.get(query) ?? 0;

/** The queries that have no answer yet, the shown one first. */
function unanswered(): string[] {
  const [document, store] = [currentNetwork(), getState()];
  if (!isActive || store.cancelled === checkedOf(document)) return [];
  const answers = answersIn(store, document);
  const all = [shownQueryOf(document), ...document.queries.map(({ formula }) => formula.trim())];
  return all.filter((query) => query !== "" && !answers?.has(query));
}

/** Undefined if the worker was stopped. */
function answerBy(client: TimedClient, query: string): Promise<TimedAnswer | undefined> {
  const document = currentNetwork();
  return client
    .ask(modelOf(document), "check", { query, choice: timedChoiceOf(document) })
    .catch((error: Error): TimedAnswer | undefined =>
      error instanceof Stopped
        ? undefined
        : { verdict: "unknown", reason: error.message, diagnostics: [], milliseconds: 0 },
    );
}

/** The change to the store, which is none if the model has changed meanwhile. The first answer to a query stays. */
function answered({ of, query }: Job, answer?: TimedAnswer) {
  const all = new Map(answersIn(getState(), currentNetwork()));
  return answer && of === checkedOf(currentNetwork()) && !all.has(query)
    ? { answers: { of, all: all.set(query, answer) } }
    : {};
}

async function run(job: Job): Promise<void> {
  running = job;
  const answer = answerBy(checker, job.query);
  const timer = setTimeout(() => {
    job.isSlow = true;
    setState({ checking: { query: job.query, stage: getState().checking?.stage ?? "Checking" } });
  }, SLOW_MS);
  setState({ checking: { query: job.query } });
  const change = answered(job, await answer);
  clearTimeout(timer);
  clearTimeout(job.ending);
  running = undefined;
  setState({ checking: undefined, ...change });
}

async function giveTurn(job: Job): Promise<void> {
  turn = job;
  const [{ turns }, before] = [spent, turnsOf(job.query)];
  const timer = setTimeout(() => {
    turns.set(job.query, before + 1);
    second.stop();
  }, TURNS_MS[before]);
  const change = answered(job, await answerBy(second, job.query));
  clearTimeout(timer);
  turn = undefined;
  setState(change);
}

/** Starts what is due, and stops what is no longer wanted. */
export function check(): void {
  const [document, { outline }] = [currentNetwork(), getState()];
  const [of, waiting] = [checkedOf(document), unanswered()];
  const isWanted = (job: Job) => job.of === of && waiting.includes(job.query);
  if (spent.of !== of) spent = { of, turns: new Map() };

  if (!running) {
    if (waiting.length > 0 && outline?.of === outlinedOf(document) && outline.outline.names)
      void run({ of, query: waiting[0] });
  } else if (!isWanted(running) || (waiting[0] === shownQueryOf(document) && waiting[0] !== running.query))
    running.ending ??= setTimeout(() => checker.stop(), GRACE_MS);

  if (turn) return void (isWanted(turn) || second.stop());
  const isHeldUp = running?.isSlow && !running.ending;
  const others = isHeldUp ? waiting.filter((one) => one !== running!.query && turnsOf(one) < TURNS_MS.length) : [];
  const query = others.sort((a, b) => turnsOf(a) - turnsOf(b)).at(0);
  if (query === undefined) second.stop();
  else void giveTurn({ of, query });
}

export function cancel(): void {
  setState({ cancelled: checkedOf(currentNetwork()) });
  checker.stop();
}

/** Goes on after Cancel, and tries the shown query again if the worker died of it. */
export function resume(): void {
  const [document, store] = [currentNetwork(), getState()];
  const all = new Map(answersIn(store, document));
  const answer = all.get(shownQueryOf(document));
  if (answer?.milliseconds === 0 && answer.verdict === "unknown" && !answer.diagnostics.some(isError))
    all.delete(shownQueryOf(document));
  setState({ cancelled: undefined, answers: { of: checkedOf(document), all } });
}

/** Lets `check` work until the function that this returns is called. */
export function startChecking(): () => void {
  isActive = true;
  checker.start();
  return () => {
    isActive = false;
    checker.stop();
    second.stop();
  };
}
