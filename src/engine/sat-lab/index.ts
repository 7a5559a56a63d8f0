// What the SAT lab can ask. Each request holds all that its answer depends on, and both are plain data.
import { answerQuestion, fileOf } from "./question.ts";
import { type Offer, Refusal } from "./refusal.ts";

const REQUESTS = {
  // Formula
  question: answerQuestion,
  file: fileOf,

  // Methods

  // CDCL

  // Beyond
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
