import "./verdict.css";
import { Check, CircleHelp, Ellipsis, Equal, Hourglass, type LucideIcon, TriangleAlert, X } from "lucide-react";
import { lazy, memo, type ReactNode, Suspense } from "react";
import { isSmv } from "../../formats/document.ts";
import { isError } from "../../logic/diagnostic.ts";
import { plural } from "../../logic/wording.ts";
import { useDraft } from "../formulas/draft.ts";
import { useUntimed } from "../state/document.ts";
import { meaningOf } from "../state/meaning.ts";
import { cancel } from "./controller.ts";
import { useAnswer, useOutline, useResults, useResultsStore } from "./results.ts";
import { type Judged, type Tone, toneOf, WORDS, wordsFor } from "./verdict-words.ts";

const SatStatus = lazy(() => import("../engines/SatStatus.tsx"));

const ICONS: Record<Tone, LucideIcon> = {
  holds: Check,
  vacuous: TriangleAlert,
  fails: X,
  unknown: CircleHelp,
  waiting: Ellipsis,
  value: Equal,
};

/** The verdict as one sign, for lists. */
export const VerdictSign = memo(function VerdictSign({ answer }: { answer?: Judged }): ReactNode {
  const tone = toneOf(answer);
  const Icon = ICONS[tone];
  return (
    <span className={`verdict-sign ${tone}`} role="img" aria-label={WORDS[tone]} title={WORDS[tone]}>
      <Icon size={16} strokeWidth={2.75} />
    </span>
  );
});

export function VerdictBox({ tone, words }: { tone: Tone; words: [headline: string, sentence: string] }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`verdict ${tone}`}>
      <Icon size={22} strokeWidth={2.75} />
      <p role="status" aria-label="Verdict">
        <strong>{words[0]}</strong> {words[1]}
      </p>
    </div>
  );
}

export function ProgressLine(props: { stage: string; children?: ReactNode; onCancel(): void }): ReactNode {
  return (
    <div className="progress">
      <Hourglass size={15} />
      <span className="ellipsis" role="progressbar" aria-label={props.stage}>
        {props.stage}
        {props.children}
      </span>
      <button className="button" onClick={props.onCancel}>
        Cancel
      </button>
    </div>
  );
}

export function Verdict(): ReactNode {
  const document = useUntimed();
  const { progress, halted, bySat, satProgress } = useResultsStore();
  const answer = useAnswer();
  const results = useResults();
  const outline = useOutline();
  const errors = outline?.diagnostics.filter(isError).length;
  const draft = useDraft();
  const haltedBy = halted?.meaning === meaningOf(document) ? halted.reason : undefined;

  let tone: Tone = "waiting";
  let words: [string, string];
  if (errors) [tone, words] = ["unknown", ["Unknown.", `The program has ${plural(errors, "error")}.`]];
  else if (isSmv(document) && !outline && !haltedBy) words = ["Checking…", ""];
  else if (draft.isEmpty && !haltedBy) words = ["Not checked.", "Type a formula, then press Enter."];
  else if (!draft.isShown && draft.parsed.diagnostics.some(isError))
    [tone, words] = ["unknown", ["Unknown.", "The formula is not complete or has an error."]];
  else if (!draft.isShown && !draft.isEmpty) words = ["Not checked.", "Press Enter to check this formula."];
  else if (answer) [tone, words] = [toneOf(answer), wordsFor(answer, document, results!)];
  else if (haltedBy && !satProgress) [tone, words] = ["unknown", ["Unknown.", `${haltedBy} Press Check to try again.`]];
  else words = ["Checking…", ""];

  return (
    <>
      <VerdictBox tone={tone} words={words} />
      {progress && (
        <ProgressLine stage={progress.stage} onCancel={cancel}>
          {progress.nodes > 0 && ` · ${plural(progress.nodes, "BDD node")}`}
          {progress.bytes && ` · ${plural(progress.iterations!, "iteration")} · ${Math.round(progress.bytes / 1e6)} MB`}
        </ProgressLine>
      )}
      <Suspense>{(satProgress ?? bySat) && <SatStatus />}</Suspense>
      {haltedBy && answer && <p className="progress">{haltedBy} Press Check to go on.</p>}
    </>
  );
}
