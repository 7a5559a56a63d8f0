// The messages between the page and its worker. The worker answers each request once, in order.
import type * as Page from "../engine/answers.ts";
import type { LabKind } from "../engine/bdd-lab/index.ts";
import type { DecideRequest, Decision } from "../engine/decide-answers.ts";
import type { ExerciseCall } from "../engine/exercise/index.ts";
import type { Exported, ExportOptions } from "../engine/export.ts";
import type { InsightKind } from "../engine/insights/index.ts";
import type { SatCalls } from "../engine/sat-answers.ts";
import type { SatLabKind, SatLabReply } from "../engine/sat-lab/index.ts";
import type { Conversion, GraphRequest, Outline, StateGraph } from "../engine/smv-answers.ts";
import type { TimedCalls } from "../engine/timed/answers.ts";
import type { ParsedFormula } from "../logic/parser.ts";

/** A drawing is given by `load`; a program by `compile` and then `explore`. The other calls are about the last one. */
export interface Calls {
  /** The document as JSON, which crosses in a third of the time that its objects would take. */
  load: { input: string; output: Page.Loaded };
  answer: { input: string; output: Page.ExplainedAnswer };
  view: { input: Page.ViewRequest; output: Page.View | undefined };
  overview: { input: Page.OverviewRequest; output: Page.Overview };
  insight: { input: { kind: InsightKind; request: unknown }; output: unknown };
  choices: { input: Page.ChoicesRequest; output: Page.Choices };

  compile: { input: string; output: Outline };
  read: { input: string; output: ParsedFormula };
  /** Takes the variable order. */
  explore: { input: readonly string[]; output: Page.Loaded };
  graph: { input: GraphRequest; output: StateGraph };
  /** Takes the formulas that the drawing is to have. */
  drawing: { input: readonly string[]; output: Conversion };

  /** One of `SatCalls`, about the document that it brings along as JSON. The page has other workers for these. */
  sat: { input: { document: string; call: keyof SatCalls; request: unknown }; output: unknown };

  /** Likewise one of `TimedCalls`. */
  timed: { input: { document: string; call: keyof TimedCalls; request: unknown }; output: unknown };

  /** Needs no model. */
  decide: { input: DecideRequest; output: Decision };
  /** Nor do these. */
  translate: { input: { source: string; options: ExportOptions }; output: Exported };
  exercise: { input: { call: ExerciseCall; request: unknown }; output: unknown };
  bddLab: { input: { kind: LabKind; request: unknown }; output: unknown };
  satLab: { input: { kind: SatLabKind; request: unknown }; output: SatLabReply };
}

export type Request = { [Call in keyof Calls]: { call: Call; input: Calls[Call]["input"] } }[keyof Calls];

export type Reply =
  | { kind: "progress"; progress: Page.Progress }
  | { kind: "done"; output: Calls[keyof Calls]["output"] }
  | { kind: "failed"; message: string };
