// The messages between the page and its worker. The worker answers each request once, in order.
import type { Checked, Overview, OverviewRequest, Progress, View, ViewRequest } from "../engine/answers.ts";
import type { GraphDocument } from "../formats/graph/document.ts";

/** `view` and `overview` are about the document of the last `check`. */
export interface Calls {
  check: { input: GraphDocument; output: Checked };
  view: { input: ViewRequest; output: View };
  overview: { input: OverviewRequest; output: Overview };
}

export type Request = { [Call in keyof Calls]: { call: Call; input: Calls[Call]["input"] } }[keyof Calls];

export type Reply =
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: Calls[keyof Calls]["output"] }
  | { kind: "failed"; message: string };
