// What the SAT lab can ask. Each request holds all that its answer depends on, and both are plain data.
import { scriptRun } from "./beyond/assumptions.ts";
import { coreRun } from "./beyond/core.ts";
import { maxSatSteps, weightedParts } from "./beyond/maxsat.ts";
import { modelCount, modelsRun } from "./beyond/models.ts";
import { carriedModel, preprocessRun } from "./beyond/preprocess.ts";
import { proofRun, traceFile } from "./beyond/proof.ts";
import type { BmcRequest, BmcStep } from "./bmc-step.ts";
import { conversionSteps } from "./conversions.ts";
import { judgeGuess } from "./cdcl/guess.ts";
import { recordCdcl } from "./cdcl/record.ts";
import { trials } from "./phase.ts";
import { answerQuestion, fileOf } from "./question.ts";
import { nnfSteps, shapeOf, sidesAsText } from "./shapes.ts";
import { type Offer, Refusal } from "./refusal.ts";
import { answerDavisPutnam, answerResolution } from "./resolution.ts";
import { answerTable } from "./table.ts";
import { answerTableau } from "./tableau.ts";
import { answerDpll, compareHeuristics } from "./dpll.ts";

const REQUESTS = {
  // Formula
  question: answerQuestion,
  file: fileOf,
  shape: shapeOf,
  nnf: nnfSteps,
  conversions: conversionSteps,
  sides: sidesAsText,
  trials,
  bmcStep: async (request: BmcRequest): Promise<BmcStep> => (await import("./bmc-step.ts")).bmcStep(request),

  // Methods
  table: answerTable,
  resolution: answerResolution,
  dp: answerDavisPutnam,
  tableau: answerTableau,
  dpll: answerDpll,
  heuristics: compareHeuristics,

  // CDCL
  cdcl: recordCdcl,
  cdclGuess: judgeGuess,

  // Beyond
  script: scriptRun,
  core: coreRun,
  proof: proofRun,
  trace: traceFile,
  models: modelsRun,
  modelCount,
  weights: weightedParts,
  maxsat: maxSatSteps,
  preprocess: preprocessRun,
  carriedModel,
};

export type SatLabKind = keyof typeof REQUESTS;
export type SatLabRequest<Kind extends SatLabKind> = Parameters<(typeof REQUESTS)[Kind]>[0];
export type SatLabAnswer<Kind extends SatLabKind> = Awaited<ReturnType<(typeof REQUESTS)[Kind]>>;

export type SatLabReply<Answer = unknown> = { answer: Answer } | { refusal: string; offer?: Offer };

export async function answerSatLab(kind: SatLabKind, request: unknown): Promise<SatLabReply> {
  try {
    return { answer: await Promise.resolve<unknown>(REQUESTS[kind](request as never)) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message, offer: error.offer };
    throw error;
  }
}
