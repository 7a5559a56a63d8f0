// The messages between the page and its worker. The worker answers each request once, in order.
import type {
  Loaded,
  ExplainedAnswer,
  Overview,
  OverviewRequest,
  Progress,
  View,
  ViewRequest,
} from "../engine/answers.ts";

/** All are about the document of the last `load`. */
export interface Calls {
  /** The document as JSON, which crosses in a third of the time that its objects would take. */
  load: { input: string; output: Loaded };
  answer: { input: string; output: ExplainedAnswer };
  view: { input: ViewRequest; output: View | undefined };
  overview: { input: OverviewRequest; output: Overview };
}

export type Request = { [Call in keyof Calls]: { call: Call; input: Calls[Call]["input"] } }[keyof Calls];

export type Reply =
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: Calls[keyof Calls]["output"] }
  | { kind: "failed"; message: string };
