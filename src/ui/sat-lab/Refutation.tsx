// Resolution steps as a graph: each resolvent lies below the two clauses that it comes from.
import type { ReactNode } from "react";
import type { Tone } from "../../formats/figure/figure.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import { clauseText, literalText } from "../../logic/propositional/text.ts";
import { plural } from "../../logic/wording.ts";
import { DagPicture } from "../lesson/DagPicture.tsx";

export const MAX_DRAWN_CLAUSES = 300;
const LITERALS_A_LINE = 4;
const MAX_LITERALS = 16;

export interface DrawnClause {
  clause: readonly Literal[];
  /** Indices of earlier clauses: two, or more for a chain of steps. A given clause has none. */
  parents?: readonly number[];
  /** The variable resolved on. */
  pivot?: number;
}

interface Props {
  /** For screen readers, and in the Export dialog. */
  name?: string;
  clauses: readonly DrawnClause[];
  names: readonly string[];
  /** Only these, and what they come from, are drawn. Unless given, it is the last clause. */
  roots?: readonly number[];
  /** The clauses from this index on keep their room, but are not shown yet. */
  shown?: number;
  /** It is kept in sight, and marked with its parents. */
  current?: number;
  tone?(index: number): Tone | undefined;
  tag?(index: number): string | undefined;
  onSelect?(index: number): void;
}

/** In order, the roots and all that they come from. */
export function ancestry(clauses: readonly DrawnClause[], roots: readonly number[]): number[] {
  const found = new Set(roots);
  for (const index of found) for (const parent of clauses[index].parents ?? []) found.add(parent);
  return [...found].sort((a, b) => a - b);
}

function inLines(clause: readonly Literal[], names: readonly string[]): string {
  const length = Math.min(clause.length, MAX_LITERALS);
  const count = Math.max(1, Math.ceil(length / LITERALS_A_LINE));
  const cut = (line: number) => Math.ceil((line * length) / count);
  const lines = Array.from({ length: count }, (_, i) => clauseText(clause.slice(cut(i), cut(i + 1)), names));
  return lines.join(" ∨\n") + (clause.length > length ? " ∨ …" : "");
}

export function Refutation(props: Props): ReactNode {
  const { name = "Refutation", clauses, names, shown = clauses.length, current, tone, tag, onSelect } = props;
  const drawn = ancestry(clauses, props.roots ?? [...clauses.keys()].slice(-1));
  if (drawn.length > MAX_DRAWN_CLAUSES)
    return <p className="placeholder">With {plural(drawn.length, "clause")}, it is too large to draw.</p>;
  const premises = current === undefined ? [] : (clauses[current].parents ?? []);
  function toneOf(index: number): Tone | undefined {
    if (clauses[index].clause.length === 0) return "fails";
    return index === current ? "trace" : premises.includes(index) ? "accent" : tone?.(index);
  }
  return (
    <DagPicture
      name={name}
      nodes={drawn.map((id) => ({
        id,
        text: inLines(clauses[id].clause, names),
        shape: clauses[id].parents?.length ? "pill" : "square",
        hidden: id >= shown,
        tone: toneOf(id),
        tag: tag?.(id),
      }))}
      edges={drawn.flatMap((to) => {
        const { parents = [], pivot } = clauses[to];
        return parents.map((from, i) => ({
          from,
          to,
          label: pivot && i === parents.length - 1 ? literalText(Math.abs(pivot), names) : undefined,
          tone: to === current ? ("accent" as const) : tone?.(to) === "faint" ? ("faint" as const) : undefined,
        }));
      })}
      followed={current !== undefined && drawn.includes(current) ? current : drawn.findLast((id) => id < shown)}
      onSelect={onSelect && ((id) => onSelect(id as number))}
    />
  );
}
