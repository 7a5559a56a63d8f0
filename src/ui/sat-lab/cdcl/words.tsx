import { Fragment, type ReactNode } from "react";
import type { NumberedClause } from "../../../engine/sat-lab/cdcl/implication-graph.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { numeral } from "../../../logic/wording.ts";
import { clauseName, MathText } from "../notation.tsx";

const MOST_NAMED = 14;

export function ClauseName({ clause }: { clause: NumberedClause }): ReactNode {
  return <MathText>{clauseName(clause.number)}</MathText>;
}

/** "A, ¬B, C" */
export function Literals({ of, names }: { of: readonly Literal[]; names: readonly string[] }): ReactNode {
  return (
    <>
      {of.slice(0, MOST_NAMED).map((literal, i) => (
        <Fragment key={i}>
          {i > 0 && ", "}
          <MathText>{literalText(literal, names)}</MathText>
        </Fragment>
      ))}
      {of.length > MOST_NAMED && ` and ${numeral(of.length - MOST_NAMED)} more`}
    </>
  );
}
