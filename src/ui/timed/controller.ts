// Keeps the workers at what the document and the screen call for. Each job has a worker of its own, so none waits for a check.
import type { Simulation, StepView, TimedAnswer } from "../../engine/timed/answers.ts";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";
import { timedChoiceOf } from "../../formats/timed/engine-choice.ts";
import { isError } from "../../logic/diagnostic.ts";
import { Stopped } from "../checking/engine-client.ts";
import { useDocument } from "../state/document.ts";
import { LatestClient, modelOf, TimedClient } from "./client.ts";
import { answersIn, checkedOf, currentNetwork, outlinedOf, shownQueryOf, useTimedStore } from "./store.ts";

/** A check that is no longer wanted may be about to end, which is quicker than starting a new worker. */
const GRACE_MS = 150;
/** After this, a check can be cancelled even if it has reported nothing. */
const SLOW_MS = 500;

interface Job {
  of: string;
  query: string;
  ending?: ReturnType<typeof setTimeout>;
}

const { getState, setState } = useTimedStore;

const reader = new LatestClient();
const simulator = new LatestClient();
const checker = new TimedClient(({ stage }) => running && setState({ checking: { query: running.query, stage } }));

let asked: { outlined: string; draft: string } | undefined;
let running: Job | undefined;
let simulated: { model: string; steps: readonly StepView[] } | undefined;
let isActive = false;

const failure = (message: string): TimedDiagnostic => ({
  ...{ severity: "error", code: "checker-failed", message },
  place: { text: "system" },
});

function read(): void {
  const [document, { draft }] = [currentNetwork(), getState()];
  const [outlined, model] = [outlinedOf(document), modelOf(document)];
  if (asked?.outlined === outlined && asked.draft === draft) return;
  asked = { outlined, draft };
  reader.run(
    async (client) => {
      if (getState().outline?.of !== outlined)
        setState({ outline: { of: outlined, outline: await client.ask(outlined, "outline", undefined) } });
      const reading = draft.trim() === "" ? { diagnostics: [] } : await client.ask(outlined, "read", { query: draft });
      setState({ reading: { model, query: draft, ...reading } });
    },
    (message) =>
      setState(({ outline }) => ({
        outline: outline?.of === outlined ? outline : { of: outlined, outline: { diagnostics: [failure(message)] } },
        reading: { model, query: draft, diagnostics: [{ ...failure(message), place: { text: "query", query: 0 } }] },
      })),
  );
}

/** The queries that have no answer yet, the shown one first. */
function unanswered(): string[] {
  const [document, store] = [currentNetwork(), getState()];
  if (!isActive || store.cancelled === checkedOf(document)) return [];
  const answers = answersIn(store, document);
  const all = [shownQueryOf(document), ...document.queries.map(({ formula }) => formula.trim())];
  return all.filter((query) => query !== "" && !answers?.has(query));
}

function check(): void {
  const [document, { outline }] = [currentNetwork(), getState()];
  const [of, waiting] = [checkedOf(document), unanswered()];
  if (running) {
    const mustYield = waiting[0] === shownQueryOf(document) && waiting[0] !== running.query;
    if (running.of !== of || mustYield || !waiting.includes(running.query))
      running.ending ??= setTimeout(() => checker.stop(), GRACE_MS);
    return;
  }
  if (waiting.length === 0 || outline?.of !== outlinedOf(document) || !outline.outline.names) return;

  const [query] = waiting;
  const job: Job = (running = { of, query });
  const slow = setTimeout(
    () => getState().checking?.stage ?? setState({ checking: { query, stage: "Checking" } }),
    SLOW_MS,
  );
  const finish = (answer?: TimedAnswer) => {
    clearTimeout(slow);
    clearTimeout(job.ending);
    running = undefined;
    const now = currentNetwork();
    const all = answer && of === checkedOf(now) && new Map(answersIn(getState(), now)).set(query, answer);
    setState({ checking: undefined, ...(all && { answers: { of, all } }) });
  };
  setState({ checking: { query } });
  checker.ask(modelOf(document), "check", { query, choice: timedChoiceOf(document) }).then(finish, (error: Error) => {
    if (error instanceof Stopped) finish();
    else finish({ verdict: "unknown", reason: error.message, diagnostics: [], milliseconds: 0 });
  });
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

function simulate(): void {
  const [model, { tab, steps }] = [modelOf(currentNetwork()), getState()];
  if (tab !== "simulate" || (simulated?.model === model && simulated.steps === steps)) return;
  const job = (simulated = { model, steps });
  const show = (simulation: Simulation) => job === simulated && setState({ simulation: { model, ...simulation } });
  const delays = { from: "0", includesFrom: true, to: "0", includesTo: true };
  simulator.run(
    async (client) => void show(await client.ask(model, "simulate", { steps })),
    (message) => show({ diagnostics: [failure(message)], delays, choices: [] }),
  );
}

function update(): void {
  read();
  simulate();
  check();
}

let opened: unknown;

function followDocument(): void {
  const { opening } = useDocument.getState();
  if (opening === opened) return;
  opened = opening;
  asked = simulated = undefined;
  setState({ ...useTimedStore.getInitialState(), draft: shownQueryOf(currentNetwork()) }, true);
}

/** Works until the function that it returns is called. */
export function startController(): () => void {
  let shown = shownQueryOf(currentNetwork());
  isActive = true;
  followDocument();
  const ends = [
    useTimedStore.subscribe(update),
    useDocument.subscribe(() => {
      followDocument();
      const before = shown;
      shown = shownQueryOf(currentNetwork());
      if (shown !== before) setState({ draft: shown, editing: undefined });
      update();
    }),
  ];
  checker.start();
  update();
  return () => {
    isActive = false;
    asked = simulated = undefined;
    for (const end of ends) end();
    reader.stop();
    simulator.stop();
    checker.stop();
  };
}
