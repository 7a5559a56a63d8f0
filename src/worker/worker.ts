import type { Progress } from "../engine/answers.ts";
import type { SatSession } from "../engine/sat-session.ts";
import { Session } from "../engine/session.ts";
import type { SmvSession } from "../engine/smv-session.ts";
import type { TimedSession } from "../engine/timed/session.ts";
import type { UntimedDocument } from "../formats/document.ts";
import type { GraphDocument } from "../formats/graph/document.ts";
import type { SmvDocument } from "../formats/smv/document.ts";
import type { TimedDocument } from "../formats/timed/document.ts";
import type { Calls, Reply, Request } from "./protocol.ts";

const PROGRESS_INTERVAL_MS = 100;

let session: Session | SmvSession | undefined;
let sat: { document: string; session: SatSession } | undefined;
let timed: { document: string; session: TimedSession } | undefined;
let lastProgress = 0;
let queue = Promise.resolve();

const reply = (message: Reply): void => postMessage(message);

function report(progress: Progress): void {
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  reply({ kind: "progress", progress });
}

async function handle({ call, input }: Request): Promise<Calls[keyof Calls]["output"]> {
  // The old session's memory may be needed for the new one, and must not answer for it if that fails.
  if (call === "load" || call === "compile") session = undefined;
  if (call === "load") return (session = new Session(JSON.parse(input) as GraphDocument, report)).loaded;
  if (call === "compile") {
    const { SmvSession } = await import("../engine/smv-session.ts");
    return (session = new SmvSession(JSON.parse(input) as SmvDocument, report)).outline;
  }
  if (call === "sat") {
    const { SatSession } = await import("../engine/sat-session.ts");
    if (sat?.document !== input.document)
      sat = {
        document: input.document,
        session: new SatSession(JSON.parse(input.document) as UntimedDocument, report),
      };
    return sat.session[input.call](input.request as never);
  }
  if (call === "timed") {
    const { TimedSession } = await import("../engine/timed/session.ts");
    if (timed?.document !== input.document)
      timed = {
        document: input.document,
        session: new TimedSession(JSON.parse(input.document) as TimedDocument, report),
      };
    return timed.session[input.call](input.request as never);
  }
  if (call === "translate") return (await import("../engine/export.ts")).exportModel(input.source, input.options);
  if (call === "decide") return (await import("../engine/decide.ts")).decide(input, report);
  if (call === "exercise")
    return (await import("../engine/exercise/index.ts")).answerExercise(input.call, input.request);
  if (call === "bddLab")
    return (await import("../engine/bdd-lab/index.ts")).answerLab(input.kind, input.request, report);
  if (call === "satLab") return (await import("../engine/sat-lab/index.ts")).answerSatLab(input.kind, input.request);
  if (call === "insight" && session) {
    const { insightOf } = await import("../engine/insights/index.ts");
    return insightOf(session.inspected(), input.kind, input.request);
  }
  if (!session || call === "insight" || !(call in session))
    throw new Error("Nothing has been loaded that can answer this.");
  return (session as SmvSession)[call](input as never);
}

async function answer(request: Request): Promise<void> {
  lastProgress = performance.now();
  try {
    reply({ kind: "done", output: await handle(request) });
  } catch (error) {
    reply({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
}

// A rejected promise would go unnoticed, and leave the page waiting. A reported error tells it that the worker is dead.
addEventListener("message", ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => answer(data)).catch(reportError);
});
