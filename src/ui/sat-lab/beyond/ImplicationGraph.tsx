// The graph of the binary clauses, with one strongly connected component and its mirror image marked.
import type { ReactNode } from "react";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { DagPicture } from "../../lesson/DagPicture.tsx";

interface Arrow {
  from: Literal;
  to: Literal;
}

/** Depth first, each after all that it leads to: except by the arrows that close a cycle. */
function finishingOrder(arrows: Arrow[], starts: Literal[]): Literal[] {
  const [met, finished] = [new Set<Literal>(), [] as Literal[]];
  function visit(literal: Literal): void {
    if (met.size === met.add(literal).size) return;
    for (const { from, to } of arrows) if (from === literal) visit(to);
    finished.push(literal);
  }
  for (const literal of [...starts, ...arrows.map(({ from }) => from)]) visit(literal);
  return finished;
}

export function ImplicationGraph({
  arrows,
  component,
  names,
}: {
  arrows: Arrow[];
  component: Literal[];
  names: string[];
}): ReactNode {
  const order = finishingOrder(arrows, component).reverse();
  const toneOf = (...literals: Literal[]) =>
    literals.every((l) => component.includes(l))
      ? "accent"
      : literals.every((l) => component.includes(-l))
        ? "trace"
        : undefined;
  return (
    <DagPicture
      name="Binary implication graph"
      arrows
      nodes={order.map((id) => ({
        id,
        text: literalText(id, names),
        tone: toneOf(id),
        shape: toneOf(id) ? "square" : "pill",
      }))}
      edges={arrows.map(({ from, to }) => ({
        ...(order.indexOf(from) < order.indexOf(to) ? { from, to } : { from: to, to: from, backwards: true }),
        tone: toneOf(from, to),
      }))}
      followed={component[0]}
    />
  );
}
