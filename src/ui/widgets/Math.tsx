import type { ReactNode } from "react";
import type { Formula } from "../../logic/formula.ts";
import { type Glyphs, typeset } from "../../logic/print.ts";

/** More would be cut off on the screen anyway. */
const MAX_RUNS = 400;

export function Runs({ runs }: { runs: readonly Glyphs[] }): ReactNode {
  return runs.map(({ role, text }, i) =>
    role === "symbol" ? (
      text
    ) : (
      <span key={i} className={role}>
        {text}
      </span>
    ),
  );
}

export function FormulaText({ formula }: { formula: Formula }): ReactNode {
  const runs = typeset(formula);
  return (
    <span className="math">
      <Runs runs={runs.slice(0, MAX_RUNS)} />
      {runs.length > MAX_RUNS && "…"}
    </span>
  );
}

/** Z₂ */
export function Indexed({ name, index }: { name: string; index?: number }): ReactNode {
  return (
    <span className="math">
      <span className="name">{name}</span>
      {index !== undefined && <sub>{index}</sub>}
    </span>
  );
}
