// A verdict as a headline and a sentence.
import type { ExplainedAnswer, Loaded } from "../../engine/answers.ts";
import { isSmv, type UntimedDocument } from "../../formats/document.ts";
import { listOf, numeral, plural } from "../../logic/wording.ts";

export type Tone = "holds" | "vacuous" | "fails" | "unknown" | "waiting" | "value";

export const WORDS: Record<Tone, string> = {
  holds: "Holds",
  vacuous: "Holds vacuously",
  fails: "Fails",
  unknown: "Unknown",
  waiting: "Not checked",
  value: "Computed",
};

export type Judged = Pick<ExplainedAnswer, "verdict" | "reason">;

export function toneOf(answer?: Judged): Tone {
  if (!answer) return "waiting";
  return answer.verdict === "holds" && answer.reason ? "vacuous" : (answer.verdict ?? "value");
}

export function wordsFor(
  answer: ExplainedAnswer,
  document: UntimedDocument,
  { total, hasFairness }: Loaded,
): [string, string] {
  const { verdict, value, reason, counts, logic, trace } = answer;
  if (value !== undefined) return computed(value, answer.which === "MAX");
  if (reason) return [`${WORDS[toneOf(answer)]}.`, reason];

  const all = plural(total, isSmv(document) ? "reachable state" : "state");
  const count = counts
    ? `True in ${isSmv(document) && counts[0] === total ? "all" : `${numeral(counts[0]!)} of`} ${all}${hasFairness && logic !== "invariant" ? ", on fair paths" : ""}.`
    : "";
  if (logic === "invariant") {
    if (verdict === "holds") return ["Holds", counts ? `in all ${all}.` : "wherever the model can go."];
    const steps = trace!.claims.length - 1;
    return [steps === 0 ? "Fails at the start." : `Fails after ${plural(steps, "step")}.`, count];
  }
  const every =
    hasFairness || (!isSmv(document) && document.deadEnds === "stop")
      ? "every fair initial state"
      : "every initial state";
  if (isSmv(document)) return [verdict === "fails" ? "Fails in an initial state." : `Holds in ${every}.`, count];
  if (verdict === "fails")
    return [`Fails in ${listOf(answer.failing.map((state) => document.states[state].name))}.`, count];
  const initial = document.states.filter((state) => state.initial);
  return [`Holds in ${initial.length === 1 ? initial[0].name : every}.`, count];
}

function computed(value: string, isMax: boolean): [string, string] {
  if (value === "undefined")
    return ["Undefined.", "No reachable fair state meets the start, or none meets the target."];
  if (value === "infinity")
    return [
      "Infinity.",
      isMax ? "A path from the start can avoid the target for ever." : "No path leads from the start to the target.",
    ];
  return [
    `${plural(BigInt(value), "step")}.`,
    `That is the ${isMax ? "longest" : "shortest"} way from the start to the target.`,
  ];
}
