// Answers, runs and steps as sentences.
import type { ActionView, DelayWindow, RunView, TimedAnswer } from "../../engine/timed/answers.ts";
import { listOf, numeral, plural } from "../../logic/wording.ts";
import type { ShownStep } from "./store.ts";

export const loopOf = ({ ending }: RunView): number | undefined =>
  typeof ending === "object" ? ending.loop : undefined;

export function movesInto({ run, index }: ShownStep): ActionView["moves"] {
  const step = index > 0 ? run.steps[index - 1] : undefined;
  return step && "actions" in step ? step.actions.flatMap(({ moves }) => moves) : [];
}

export const runName = ({ verdict }: TimedAnswer): string =>
  ({ holds: "Witness", fails: "Counterexample", unknown: "Run to the fault" })[verdict];

function whatToTry({ run, zones, bmc }: TimedAnswer): string {
  if (run || (!zones && !bmc)) return "";
  if (zones && bmc) return " Under “Engine”, try a greater bound.";
  return bmc ? " Under “Engine”, try Automatic, or a greater bound." : " Under “Engine”, try Automatic.";
}

/** How the verdict is known. */
export function groundsOf(answer: TimedAnswer): string {
  const { verdict, reason = "", run, by, zones, bmc } = answer;
  if (verdict === "unknown") return reason + whatToTry(answer);
  const explored = zones ? plural(zones.explored, "zone") : "the zones";
  const sought = verdict === "holds" ? "counterexample" : "witness";
  if (!run) return `There is no ${sought}: a complete search, of ${explored}, found none.`;
  const found = runName(answer).toLowerCase();
  if (by === "bmc") return `BMC found a ${found} of ${plural(bmc?.bound ?? run.steps.length, "step")}.`;
  return `A ${found} was found ${zones?.explored === 0 ? "in the first zone" : `after exploring ${explored}`}.`;
}

function endingInWords({ ending, states }: RunView): string {
  if (ending === "open") return "";
  if (ending === "waits") return "From here, time passes for ever.";
  if (ending === "deadlock") return "This is a deadlock: no action is possible, now or later.";
  const { loop, isExact, diverges } = ending;
  const since = loop === 0 ? "All these steps" : `The steps after step ${loop} (time ${states[loop].time})`;
  return `${since} can be repeated for ever${isExact ? "" : ", with other delays"}${diverges ? "" : ", perhaps in finite time"}.`;
}

/** Where the cursor is, what led there, and what is special about it. */
export function stepInWords({ run, index }: ShownStep): [where: string, what: string, remark: string] {
  const step = index > 0 ? run.steps[index - 1] : undefined;
  const where = `${step ? `Step ${numeral(index)} of ${numeral(run.steps.length)}` : "Start"}, time ${run.states[index].time}.`;
  const texts = step && "actions" in step ? step.actions.map(({ text }) => text) : [];
  const what = !step
    ? "Every process is in its initial location."
    : "delay" in step
      ? `A delay of ${step.delay}.`
      : texts.length > 1
        ? `${texts.length} independent actions: ${listOf(texts, 3)}.`
        : `${texts[0]}.`;
  const remarks = [
    index === run.from && "The left side of --> holds here, and the right side never does from here on.",
    index === loopOf(run) && index < run.steps.length && "The loop begins here.",
    index === run.steps.length && endingInWords(run),
  ];
  return [where, what, remarks.filter(Boolean).join(" ")];
}

/** Such as "now", "any time" or "2 < delay ≤ 5". */
export function windowInWords({ from, includesFrom, to, includesTo }: DelayWindow): string {
  if (from === to) return from === "0" ? "now only" : `delay = ${from}`;
  const isFromNow = from === "0" && includesFrom;
  if (to === undefined) return isFromNow ? "any time" : `delay ${includesFrom ? "≥" : ">"} ${from}`;
  return `${isFromNow ? "" : `${from} ${includesFrom ? "≤" : "<"} `}delay ${includesTo ? "≤" : "<"} ${to}`;
}
