import "./verdict.css";
import { Check, CircleHelp, Ellipsis, Hourglass, type LucideIcon, TriangleAlert, X } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { ExplainedAnswer } from "../../engine/answers.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { listOf, plural } from "../../logic/wording.ts";
import { useDraft } from "../formulas/draft.ts";
import { useDocument } from "../state/document.ts";
import { meaningOf } from "../state/meaning.ts";
import { cancel } from "./controller.ts";
import { useAnswer, useResultsStore } from "./results.ts";

type Tone = "holds" | "vacuous" | "fails" | "unknown" | "waiting";

const ICONS: Record<Tone, LucideIcon> = {
  holds: Check,
  vacuous: TriangleAlert,
  fails: X,
  unknown: CircleHelp,
  waiting: Ellipsis,
};
const WORDS: Record<Tone, string> = {
  holds: "Holds",
  vacuous: "Holds vacuously",
  fails: "Fails",
  unknown: "Unknown",
  waiting: "Not checked",
};

function toneOf(answer?: ExplainedAnswer): Tone {
  if (!answer) return "waiting";
  return answer.verdict === "holds" && answer.reason ? "vacuous" : answer.verdict;
}

/** The verdict as one sign, for lists. */
export const VerdictSign = memo(function VerdictSign({ answer }: { answer?: ExplainedAnswer }): ReactNode {
  const tone = toneOf(answer);
  const Icon = ICONS[tone];
  return (
    <span className={`verdict-sign ${tone}`} role="img" aria-label={WORDS[tone]} title={WORDS[tone]}>
      <Icon size={16} strokeWidth={2.75} />
    </span>
  );
});

function wordsFor(answer: ExplainedAnswer, { states, fairness, deadEnds }: GraphDocument): [string, string] {
  if (answer.reason) return [`${WORDS[toneOf(answer)]}.`, answer.reason];
  const count = `True in ${answer.states!.length.toLocaleString("en")} of ${plural(states.length, "state")}${fairness.length > 0 ? ", on fair paths" : ""}.`;
  if (answer.verdict === "fails")
    return [`Fails in ${listOf(answer.failing.map((state) => states[state].name))}.`, count];
  const initial = states.filter((state) => state.initial);
  const every = fairness.length > 0 || deadEnds === "stop" ? "every fair initial state" : "every initial state";
  return [`Holds in ${initial.length === 1 ? initial[0].name : every}.`, count];
}

export function Verdict(): ReactNode {
  const document = useDocument((store) => store.document);
  const { progress, halted } = useResultsStore();
  const answer = useAnswer();
  const draft = useDraft();
  const haltedBy = halted?.meaning === meaningOf(document) ? halted.reason : undefined;

  let tone: Tone = "waiting";
  let words: [string, string];
  if (draft.isEmpty) words = ["Not checked.", "Type a formula, then press Enter."];
  else if (!draft.isShown && !draft.parsed.formula)
    [tone, words] = ["unknown", ["Unknown.", "The formula is not complete or has an error."]];
  else if (!draft.isShown) words = ["Not checked.", "Press Enter to check this formula."];
  else if (answer) [tone, words] = [toneOf(answer), wordsFor(answer, document)];
  else if (haltedBy) [tone, words] = ["unknown", ["Unknown.", `${haltedBy} Press Check to try again.`]];
  else words = ["Checking…", ""];

  const Icon = ICONS[tone];
  return (
    <>
      <div className={`verdict ${tone}`}>
        <Icon size={22} strokeWidth={2.75} />
        <p role="status" aria-label="Verdict">
          <strong>{words[0]}</strong> {words[1]}
        </p>
      </div>
      {progress && (
        <div className="progress">
          <Hourglass size={15} />
          <span className="ellipsis" role="progressbar" aria-label={progress.stage}>
            {progress.stage}
            {progress.nodes > 0 && ` · ${plural(progress.nodes, "BDD node")}`}
          </span>
          <button className="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
      {haltedBy && answer && <p className="progress">{haltedBy} Press Check to go on.</p>}
    </>
  );
}
