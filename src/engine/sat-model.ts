// A drawing or a program, compiled and no more, in the one form that the page's SAT work needs.
import type { BddOptions } from "../bdd/manager.ts";
import { staticOrder } from "../check/symbolic/variable-order.ts";
import { isSmv, type UntimedDocument } from "../formats/document.ts";
import { compileGraph } from "../formats/graph/compile.ts";
import type { GraphDocument } from "../formats/graph/document.ts";
import type { Question } from "../formats/smv/compile.ts";
import type { SmvDocument } from "../formats/smv/document.ts";
import { isError } from "../logic/diagnostic.ts";
import { logicOf } from "../logic/formula.ts";
import type { ParsedFormula } from "../logic/parser.ts";
import { codeIn, type Step } from "../model/trace.ts";
import type { TransitionSystem } from "../model/transition-system.ts";
import type { Answer, Loaded } from "./answers.ts";
import { GraphCheck } from "./graph-check.ts";
import { SmvCheck } from "./smv-check.ts";
import { SmvSession } from "./smv-session.ts";
import { StepTable } from "./step-table.ts";
import { deadEnds } from "./warnings.ts";

export interface SatModel {
  system: TransitionSystem;
  hasTemporalFairness: boolean;
  table: StepTable;
  /** A program's `total` is not known, and is 0. */
  loaded: Loaded;
  /** Without a question, an error among the diagnostics says why. */
  ask(text: string): ParsedFormula & { question?: Question };
  /** For a drawing: the index of a step's state. */
  stateAt?(step: Step): number;
  /** For a comparison. */
  byBdds(text: string, options: BddOptions): Pick<Answer, "verdict" | "value" | "reason">;
}

export const satModelOf = (document: UntimedDocument): SatModel =>
  isSmv(document) ? programModel(document) : drawingModel(document);

const hasFairness = ({ justice, compassion }: TransitionSystem) => justice.length + compassion.length > 0;

function programModel(document: SmvDocument): SatModel {
  const session = new SmvSession(document);
  if (!session.outline.runs) throw new Error("The program has an error.");
  const { compiled, propertyOf } = session.unexplored;
  const { system } = compiled;
  const table = new StepTable(system, staticOrder(system), compiled.definitions);
  return {
    ...{ system, table, hasTemporalFairness: compiled.temporalJustice.length > 0 },
    loaded: {
      ...{ encoding: { kind: "binary", bits: [], codes: [] }, total: 0n, columns: table.columns },
      ...{ fairnessKnown: true, hasFairness: hasFairness(system), warnings: [] },
    },
    ask: (text) => ({ ...session.read(text), question: propertyOf(text) }),
    byBdds: (text, options) => new SmvCheck(compiled, options).answer(propertyOf(text)!),
  };
}

function drawingModel(document: GraphDocument): SatModel {
  const compiled = compileGraph(document);
  const { system, encoding } = compiled;
  const [state] = system.variables;
  const table = new StepTable(system, state.bits);
  const fairnessKnown = !compiled.fairness.flat().some(isError);
  const warning = deadEnds({ document, compiled });
  return {
    ...{ system, table, hasTemporalFairness: false },
    loaded: {
      ...{ encoding, total: BigInt(document.states.length), columns: table.columns },
      ...{ fairnessKnown, hasFairness: hasFairness(system), warnings: warning ? [warning] : [] },
    },
    ask(text) {
      const { property, diagnostics } = compiled.formula(text);
      const question = property && { logic: logicOf(property.formula), property };
      if (fairnessKnown) return { formula: property?.formula, diagnostics, question };
      const message = "A fairness constraint has an error.";
      return { formula: property?.formula, diagnostics: [{ severity: "error", code: "bad-fairness", message }] };
    },
    stateAt: (step) => encoding.codes.indexOf(codeIn(step, state)),
    byBdds: (text, options) => new GraphCheck(document, compiled, options).answer(text),
  };
}
