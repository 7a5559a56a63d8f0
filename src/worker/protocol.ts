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
import type { GraphDocument } from "../formats/graph/document.ts";

/** All are about the document of the last `load`. */
export interface Calls {
  load: { input: GraphDocument; output: Loaded };
  answer: { input: number; output: ExplainedAnswer };
  view: { input: ViewRequest; output: View };
  overview: { input: OverviewRequest; output: Overview };
}

export type Request = { [Call in keyof Calls]: { call: Call; input: Calls[Call]["input"] } }[keyof Calls];

export type Reply =
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: Calls[keyof Calls]["output"] }
  | { kind: "failed"; message: string };
