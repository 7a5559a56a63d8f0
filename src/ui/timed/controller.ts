// Keeps the workers at what the document and the screen call for. Each job has a worker of its own, so none waits for a check.
import type { Simulation, StepView } from "../../engine/timed/answers.ts";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";
import { useDocument } from "../state/document.ts";
import { modelOf } from "../state/meaning.ts";
import { check, startChecking } from "./checks.ts";
import { LatestClient } from "./client.ts";
import { currentNetwork, outlinedOf, shownQueryOf, useTimedStore } from "./store.ts";

const { getState, setState } = useTimedStore;

const reader = new LatestClient();
const simulator = new LatestClient();

let asked: { outlined: string; draft: string } | undefined;
let simulated: { model: string; steps: readonly StepView[] } | undefined;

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
    startChecking(),
  ];
  update();
  return () => {
    asked = simulated = undefined;
    for (const end of ends) end();
    reader.stop();
    simulator.stop();
  };
}
