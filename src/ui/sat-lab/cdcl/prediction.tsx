// The student says which clause a conflict will teach, before it is shown.
import { type ReactNode, useState } from "react";
import type { Judgement } from "../../../engine/sat-lab/cdcl/guess.ts";
import { readLiterals, writeLiterals } from "../../../formats/sat-lab/literals.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { quote } from "../../../logic/wording.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import type { NamedCut } from "./cuts.ts";
import type { Search, Shown } from "./useRecording.ts";
import { Literals } from "./words.tsx";

const CUT_NAMES = { "last-uip": "the last UIP’s cut", decision: "the decision cut", cut: "another valid cut" };

function Feedback({ judgement, names }: { judgement: Judgement; names: string[] }): ReactNode {
  const { kind, notFalse, present, needless, uncut, model } = judgement;
  const named = (literals: Literal[]) => <Literals of={literals} names={names} />;
  const notAsserting =
    notFalse.length > 0 ? (
      <>the trail does not falsify {named(notFalse)}.</>
    ) : present.length > 1 ? (
      <>{named(present)} are of the present level, where only one may be.</>
    ) : (
      present.length === 0 && "it has no literal of the present level."
    );
  const leak = <>A path from {named(uncut.slice(0, 1))} reaches the conflict past its literals.</>;
  if (kind === "first-uip")
    return (
      <>
        <strong>Right:</strong> that is the first-UIP clause.
      </>
    );
  if (kind === "minimised")
    return (
      <>
        <strong>Right:</strong> that is the first-UIP clause, minimised.
      </>
    );
  if (kind === "undecided")
    return (
      <>
        <strong>No cut.</strong> {leak} Whether it is implied was too hard to tell.
      </>
    );
  if (kind === "not-implied")
    return (
      <>
        <strong>Not implied.</strong> {leak} The clauses are true, and yours is false, under {named(model!)}.
      </>
    );
  if (notAsserting)
    return (
      <>
        <strong>{kind === "cut" ? "A valid cut, so implied" : "Implied"}, but not asserting:</strong> {notAsserting}
      </>
    );
  if (kind === "weaker")
    return (
      <>
        <strong>Implied, but longer than its cut’s clause,</strong> which does without {named(needless)}.
      </>
    );
  if (kind === "implied")
    return (
      <>
        <strong>Implied, but no cut of this graph.</strong> {leak}
      </>
    );
  return (
    <>
      <strong>That is {CUT_NAMES[kind]}.</strong> Its clause is implied and asserting, but the first UIP’s cut is nearer
      the conflict.
    </>
  );
}

interface Prediction {
  picked: Literal[];
  onPick: (literal: Literal) => void;
  cuts: NamedCut[];
  form: ReactNode;
  sentence: ReactNode;
}

/** `conflict` is the step at which the question stands, if it does. */
export function usePrediction(
  conflict: Shown | undefined,
  search: Search,
  onReveal: () => void,
): Prediction | undefined {
  const [typed, setTyped] = useState({ at: conflict?.frame, text: "", isSent: false });
  const { text, isSent } = conflict && typed.at === conflict.frame ? typed : { text: "", isSent: false };
  const names = conflict?.recording.names ?? [];
  const { literals: guess, unknown } = readLiterals(text, names);
  const isAsked = isSent && unknown.length === 0 && guess.length > 0;
  const { answer, instead } = useSatAnswer(
    "cdclGuess",
    isAsked ? { ...search, around: conflict!.step, guess } : undefined,
  );
  if (!conflict) return undefined;

  const type = (text: string, isSent = false) => setTyped({ at: conflict.frame, text, isSent });
  return {
    picked: guess.map((literal) => -literal),
    onPick: (node) =>
      type(
        writeLiterals(guess.includes(-node) ? guess.filter((one) => one !== -node) : [...guess, -node], names, " ∨ "),
      ),
    cuts: answer?.cut ? [{ ...answer.cut, name: "your cut", tone: "accent" }] : [],
    form: (
      <>
        {isAsked && !answer && <div className="cdcl-waiting">{instead}</div>}
        <form
          className="bar cdcl-prediction"
          onSubmit={(event) => {
            event.preventDefault();
            type(text, true);
          }}
        >
          <input
            type="text"
            className="field"
            aria-label="Your clause"
            aria-invalid={isSent && !isAsked}
            placeholder="Your clause"
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            value={text}
            onChange={({ target }) => type(target.value)}
          />
          <button className="button primary">Check clause</button>
          <button type="button" className="button" onClick={onReveal}>
            Show analysis
          </button>
        </form>
      </>
    ),
    sentence: answer ? (
      <Feedback judgement={answer} names={names} />
    ) : isSent && unknown.length > 0 ? (
      `There is no variable ${quote(unknown[0])}.`
    ) : (
      "Conflict. Which clause will be learned? Type it, or click the nodes whose negations it has."
    ),
  };
}
