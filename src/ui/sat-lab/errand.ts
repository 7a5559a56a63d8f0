import type { SatLabAnswer, SatLabKind, SatLabRequest } from "../../engine/sat-lab/index.ts";
import { EngineClient, Stopped } from "../checking/engine-client.ts";
import { notify } from "../state/notices.ts";

const PATIENCE_MS = 700;

/** Asks a worker once, for a click. A notice offers to cancel slow work, and says why there is no answer. */
export async function errand<Kind extends SatLabKind>(
  kind: Kind,
  request: SatLabRequest<Kind>,
): Promise<SatLabAnswer<Kind> | undefined> {
  const client = new EngineClient(() => {});
  const slow = setTimeout(
    () => notify({ severity: "info", title: "Working…", action: { label: "Cancel", run: () => client.stop() } }),
    PATIENCE_MS,
  );
  try {
    const reply = await client.call("satLab", { kind, request });
    notify("refusal" in reply ? { severity: "warning", title: reply.refusal } : undefined);
    return "answer" in reply ? (reply.answer as SatLabAnswer<Kind>) : undefined;
  } catch (error) {
    notify(error instanceof Stopped ? undefined : { severity: "error", title: (error as Error).message });
    return undefined;
  } finally {
    clearTimeout(slow);
    client.stop();
  }
}
