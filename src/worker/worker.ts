import type { Progress } from "../engine/answers.ts";
import { Session } from "../engine/session.ts";
import type { GraphDocument } from "../formats/graph/document.ts";
import type { Calls, Reply, Request } from "./protocol.ts";

const PROGRESS_INTERVAL_MS = 100;

let session: Session | undefined;
let lastProgress = 0;

const reply = (message: Reply): void => postMessage(message);

function report(progress: Progress): void {
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  reply({ kind: "progress", progress });
}

function handle(request: Request): Calls[keyof Calls]["output"] {
  if (request.call === "load") {
    // The old session's memory may be needed for the new one, and must not answer for it if that fails.
    session = undefined;
    session = new Session(JSON.parse(request.input) as GraphDocument, report);
    return session.loaded;
  }
  if (!session) throw new Error("Nothing has been loaded.");
  if (request.call === "answer") return session.answer(request.input);
  return request.call === "view" ? session.view(request.input) : session.overview(request.input);
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  lastProgress = performance.now();
  try {
    reply({ kind: "done", output: handle(data) });
  } catch (error) {
    reply({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
});
