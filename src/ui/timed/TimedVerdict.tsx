import type { ReactNode } from "react";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";
import { isError } from "../../logic/diagnostic.ts";
import { plural } from "../../logic/wording.ts";
import { ProgressLine, VerdictBox } from "../checking/Verdict.tsx";
import { type Tone, toneOf, WORDS } from "../checking/verdict-words.ts";
import { cancel } from "./checks.ts";
import { Problem } from "./Problem.tsx";
import { isWrong, useReading } from "./queries.ts";
import { checkedOf, shownQueryOf, useAnswer, useIsHidden, useNetwork, useOutline, useTimedStore } from "./store.ts";
import { groundsOf } from "./words.ts";

const MAX_PROBLEMS = 2;

const ofModel = ({ place }: TimedDiagnostic): boolean => !("query" in place);

/** Where the formula box is not shown, its draft does not count. */
export function TimedVerdict({ ofDraft = true }: { ofDraft?: boolean }): ReactNode {
  const [document, outline, answer, read] = [useNetwork(), useOutline(), useAnswer(), useReading()];
  const { draft: typed, checking, cancelled } = useTimedStore();
  const [shown, isHidden] = [shownQueryOf(document), useIsHidden()];
  const [draft, reading] = ofDraft ? [typed, read] : [shown];
  const errors = outline?.diagnostics.filter(ofModel).filter(isError) ?? [];
  const isShown = draft.trim() === shown;
  const isCancelled = cancelled === checkedOf(document);

  let tone: Tone = "waiting";
  let words: [string, string];
  if (errors.length > 0) [tone, words] = ["unknown", ["Unknown.", `The model has ${plural(errors.length, "error")}.`]];
  else if (draft.trim() === "") words = ["Not checked.", "Type a query, then press Enter."];
  else if (isWrong(reading)) [tone, words] = ["unknown", ["Unknown.", "The query is not complete or has an error."]];
  else if (!isShown) words = ["Not checked.", "Press Enter to check this query."];
  else if (isHidden) words = ["Does it hold?", ""];
  else if (answer) [tone, words] = [toneOf(answer), [`${WORDS[answer.verdict]}.`, groundsOf(answer)]];
  else if (isCancelled) [tone, words] = ["unknown", ["Unknown.", "The check was cancelled. Press Check to try again."]];
  else words = ["Checking…", ""];

  // What the editor or the box already shows is not said twice.
  const told = [...(outline?.diagnostics ?? []), ...(reading?.diagnostics ?? [])].map(({ message }) => message);
  const found = (isShown ? answer?.diagnostics : undefined)?.filter(({ message }) => !told.includes(message)) ?? [];
  const problems = errors.length > 0 ? errors.slice(0, 1) : found.slice(0, MAX_PROBLEMS);
  return (
    <>
      <VerdictBox tone={tone} words={words} />
      {problems.map((problem, i) => (
        <Problem key={i} diagnostic={words[1].includes(problem.message) ? { ...problem, message: "" } : problem} />
      ))}
      {checking?.stage && (
        <ProgressLine stage={checking.stage} onCancel={cancel}>
          {checking.query !== shown && ` · ${checking.query}`}
        </ProgressLine>
      )}
    </>
  );
}
