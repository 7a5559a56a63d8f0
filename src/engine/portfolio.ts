// `auto` as a portfolio. While the BDD engine is at work on a program, the SAT engines may try it on another core.
import { analyseSmv, type CompiledSmv, type Question } from "../formats/smv/compile.ts";
import { openDocument } from "../formats/open.ts";
import { linearTwin } from "../logic/linear-twin.ts";
import { SatLimitError } from "../sat/solver.ts";
import type { CheckOptions } from "./report.ts";
import type { Rival, SatResult } from "./rival.ts";
import { SAT_ENGINES, SatCheck } from "./sat-check.ts";
import { resultOf, type SatReport } from "./sat-report.ts";
import { smvOptionsOf } from "./smv-options.ts";

const FIRST_TURN_MS = 200;
const GROWTH = 3;

class TurnOver extends Error {}
class Overtaken extends Error {}

/**
 * A poll for the BDD engine that collects the rival's answers, and ends the work once every property has one from either.
 * The rival is left alone if some property is beyond it, since the reachable states must then be found in any case.
 */
export function racing(
  rival: Rival | undefined,
  { properties, temporalJustice }: CompiledSmv,
  own: readonly unknown[],
  { results }: SatReport,
  poll: () => void,
): () => void {
  const suits = (question: Question) =>
    question.logic === "invariant" || ("property" in question && linearTwin(question.property.formula) !== undefined);
  if (!rival || temporalJustice.length > 0 || properties.length === 0 || !properties.every(suits)) return poll;
  return () => {
    poll();
    const theirs = rival();
    if (theirs.size === 0) return;
    for (const [index, result] of theirs) results[index] = result;
    if (properties.every((_, i) => own[i] ?? results[i])) throw new Overtaken();
  };
}

export function untilOvertaken(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Overtaken)) throw error;
  }
}

/**
 * The other core's part, for a program without errors. The engines take ever longer turns at each open property, starting
 * afresh each time. It returns only if it has answered all, or run out of memory.
 */
export function raceBySat(
  source: string | Uint8Array,
  options: CheckOptions,
  onResult: (index: number, result: SatResult) => void,
): void {
  const { document } = openDocument(source).smv!;
  const { system, properties } = analyseSmv(document.program, [], smvOptionsOf(document, options)).compiled!;
  const check = new SatCheck(system);
  let tries = SAT_ENGINES.flatMap((engine) => [...properties.keys()].map((index) => ({ engine, index })));

  for (let turn = FIRST_TURN_MS; tries.length > 0; turn *= GROWTH) {
    for (const attempt of tries) {
      if (!tries.includes(attempt)) continue;
      const until = performance.now() + turn;
      const poll = () => {
        if (performance.now() > until) throw new TurnOver();
      };
      try {
        const answer = check.answer(properties[attempt.index], attempt.engine, { bound: Infinity, poll });
        if (answer.verdict !== "unknown") onResult(attempt.index, resultOf(check, answer));
        tries = tries.filter(({ index }) => index !== attempt.index);
      } catch (error) {
        if (error instanceof SatLimitError) tries = tries.filter((other) => other !== attempt);
        else if (!(error instanceof TurnOver)) throw error;
      }
    }
  }
}
