import type { TimedAnswer } from "../../engine/timed/answers.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";
import { timedChoiceOf } from "../../formats/timed/engine-choice.ts";
import { modelOf } from "../state/meaning.ts";
import type { TimedClient } from "./client.ts";
import { shownQueryOf } from "./store.ts";

const SMALL_BOUND = 5;

/** That of the run, if there is one. */
export const boundOfInterest = (document: TimedDocument, answer?: TimedAnswer): number =>
  (answer?.by === "bmc" ? answer.bmc?.bound : answer?.run?.steps.length) ??
  timedChoiceOf(document).bound ??
  SMALL_BOUND;

/** The formula of the shown query. It is rejected with the reason if there is none. */
export async function smtLibOf(client: TimedClient, document: TimedDocument, bound: number): Promise<string> {
  const query = shownQueryOf(document);
  if (query === "") throw new Error("Check a query first.");
  const answer = await client.ask(modelOf(document), "smtLib", { query, choice: timedChoiceOf(document), bound });
  if ("reason" in answer) throw new Error(answer.reason);
  return answer.text;
}
