// What happened at a step.
import type { ReactNode } from "react";
import { modelWord, outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { plural } from "../../../logic/wording.ts";
import { ClauseText, LiteralSet } from "../notation.tsx";
import type { Shown } from "./useRecording.ts";
import { ClauseName, Literals } from "./words.tsx";

export function Sentence({ recording, frame }: Shown): ReactNode {
  const { names, question, originals } = recording;
  const { event, size, counts, descent } = frame;
  const { trail, conflict, analysis } = descent;
  const { literal, level = 0, reason } = trail[size - 1] ?? {};
  const named = (...literals: Literal[]) => <Literals of={literals} names={names} />;
  const written = (clause: Literal[]) => <ClauseText clause={clause} names={names} />;
  const work = `${plural(counts.decisions, "decision")} and ${plural(counts.conflicts, "conflict")}`;

  switch (event.kind) {
    case "start":
      return <>Nothing is assigned yet. Each clause is watched by two of its literals, which are boxed.</>;
    case "decide":
      return (
        <>
          No clause is unit. {event.isGiven ? "Decide" : "The solver decides"} {named(literal)}
          {!event.isGiven && counts.conflicts > 0 && ", as no open variable is more active"}. That opens level {level}.
          {event.skipped.length > 0 && (
            <>
              {" "}
              Skipped, as already assigned: <Literals of={event.skipped} names={names} />.
            </>
          )}
        </>
      );
    case "imply":
      return (
        <>
          {event.isAsserted && "The learned clause "}
          <ClauseName clause={reason!} /> is unit, so it implies {named(literal)} at level {level}.
        </>
      );
    case "conflict":
      return (
        <>
          Conflict: <ClauseName clause={conflict!} />{" "}
          {conflict!.literals.length === 0 ? "is the empty clause" : "has only false literals"}.
          {level === 0 && " At level 0 there is no decision to take back."}
        </>
      );
    case "resolve": {
      const { pivot, antecedent, resolvent } = analysis!.resolutions[event.index]!;
      const present = new Set(trail.flatMap((one) => (one.level === level ? -one.literal : [])));
      return (
        <>
          {named(pivot)} was assigned last. Resolving with its antecedent <ClauseName clause={antecedent} /> leaves{" "}
          {plural(resolvent.filter((one) => present.has(one)).length, "literal")} of level {level}.
        </>
      );
    }
    case "uip": {
      const [first, last] = [analysis!.firstUip, analysis!.lastUip].map(({ clause }) => -clause.at(-1)!);
      return (
        <>
          {named(first)} is the first UIP:{" "}
          {first === last ? (
            "no node after this decision lies on all its paths to the conflict."
          ) : (
            <>the node nearest the conflict that lies on every path to it from the decision {named(last)}.</>
          )}{" "}
          Its cut gives {written(analysis!.firstUip.clause)}.
        </>
      );
    }
    case "minimise": {
      const kept = new Set(analysis!.learned.clause);
      const removed = analysis!.firstUip.clause.filter((one) => !kept.has(one));
      if (removed.length === 0) return <>Minimisation finds no literal that is false only because the others are.</>;
      return (
        <>
          Minimisation removes <Literals of={removed} names={names} />, which the other literals make false. That leaves{" "}
          {written(analysis!.learned.clause)}.
        </>
      );
    }
    case "backjump":
      return (
        <>
          Learn <ClauseName clause={event.learned} />: {written(event.learned.literals)}. Jump back from level{" "}
          {trail.at(-1)!.level} to level {level},{" "}
          {level === 0 ? "as it has only one literal." : "the lowest at which the clause is unit."}
        </>
      );
    case "restart":
      return <>Restart: every decision is taken back. The learned clauses, the activities and the saved phases stay.</>;
    case "unwatched":
      return <>The lesson follows the solver no further than these {work}.</>;
    case "answer": {
      const model = trail.map((one) => one.literal).filter((one) => Math.abs(one) <= originals);
      return (
        <>
          <strong>{outcomeOf(question, event.isSatisfiable)}</strong> It took {work}.
          {event.isSatisfiable && model.length > 0 && (
            <>
              {" "}
              A {modelWord(question)} is{" "}
              <LiteralSet literals={model.sort((a, b) => Math.abs(a) - Math.abs(b))} names={names} />.
            </>
          )}
        </>
      );
    }
  }
}
