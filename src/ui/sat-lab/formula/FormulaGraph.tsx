import type { ReactNode } from "react";
import { type Prop, reached } from "../../../logic/propositional/dag.ts";
import { nameText, SYMBOLS } from "../../../logic/propositional/text.ts";
import type { DagNode } from "../../lesson/dag-scene.ts";
import { DagPicture } from "../../lesson/DagPicture.tsx";

export function nodeLook({ nodes, names }: Prop, node: number): Pick<DagNode, "text" | "shape"> {
  const { op, variable } = nodes[node];
  return op === "atom" ? { text: nameText(names[variable - 1]), shape: "square" } : { text: SYMBOLS[op] };
}

interface Props {
  name: string;
  prop: Prop;
  /** The node that the step is about. */
  current?: number;
  tagOf?: (node: number) => string | undefined;
  longestTag?: string;
}

/** A formula with its equal subformulas shared. Operands may change places, so the edge to the left side of → is dashed. */
export function FormulaGraph({ name, prop, current, tagOf, longestTag }: Props): ReactNode {
  const ids = reached(prop).reverse();
  const toneOf = (id: number) => (id === current ? "accent" : undefined);
  return (
    <DagPicture
      name={name}
      followed={current}
      longestTag={longestTag}
      nodes={ids.map((id) => ({ id, ...nodeLook(prop, id), tone: toneOf(id), tag: tagOf?.(id) }))}
      edges={ids.flatMap((from) => {
        const { op, operands } = prop.nodes[from];
        return operands.map((to, i) => ({ from, to, tone: toneOf(from), dashed: op === "implies" && i === 0 }));
      })}
    />
  );
}
