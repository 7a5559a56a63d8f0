// DPLL's search tree at one step: a node for each value of a split, each run of forced literals, and each conflict.
import type { DpllAnswer } from "../../../engine/sat-lab/dpll.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import type { DagEdge, DagNode } from "../../lesson/dag-scene.ts";
import { clauseName } from "../notation.tsx";

export type Steps = NonNullable<DpllAnswer["run"]>["steps"];

/** The numbers, from 1, of the steps that lie on the path to the given one. */
function pathAt(steps: Steps, step: number): number[] {
  const path: number[] = [];
  steps.slice(0, step).forEach(({ depth }, i) => path.splice(depth, Infinity, i + 1));
  return path;
}

const isForced = ({ rule }: Steps[number]): boolean => rule === "unit" || rule === "pure";

/** μ */
export const assignmentAt = (steps: Steps, step: number): Literal[] =>
  pathAt(steps, step).flatMap((at) => {
    const event = steps[at - 1];
    return event.rule === "conflict" ? [] : event.literal;
  });

/** A node's id is the number of its first step. A split's other value is dashed until it is tried. */
export function searchTree(
  steps: Steps,
  step: number,
  { names, model }: DpllAnswer,
): { nodes: DagNode[]; edges: DagEdge[]; followed: number } {
  const isOver = step > steps.length;
  const onPath = new Set(isOver && !model ? [] : pathAt(steps, step));
  const pathTone = isOver ? "lit" : "accent";
  const nodes: DagNode[] = [{ id: 0, text: "∅", shape: "square" }];
  const edges: DagEdge[] = [];
  const path: number[] = [];
  const untried: { split: number; from: number; literal: Literal }[] = [];

  function addOther({ split, from, literal }: (typeof untried)[number], id: number): void {
    const isTried = id > 0 && id <= step;
    const tone = !isTried ? "faint" : onPath.has(id) ? pathTone : undefined;
    const tag = isTried && onPath.has(id) && !isOver ? "closed" : undefined;
    nodes.push({
      id,
      text: literalText(-literal, names),
      hidden: split > step,
      tone: id === step ? "trace" : tone,
      tag,
    });
    edges.push({ from, to: id, tone, dashed: !isTried });
  }

  steps.forEach((event, i) => {
    const [id, from] = [i + 1, path[event.depth - 1] ?? 0];
    const reason = "clause" in event ? clauseName(event.clause + 1) : "pure";
    const text = event.rule === "conflict" ? `✗ ${reason}` : literalText(event.literal, names);
    if (isForced(event) && i > 0 && isForced(steps[i - 1])) {
      const run = nodes.at(-1)!;
      run.text += `\n${text} (${reason})`;
      if (id === step) run.tone = "trace";
      return void path.push(from);
    }
    path.splice(event.depth, Infinity, id);
    if (event.rule === "backtrack") return addOther(untried.pop()!, id);
    const [hidden, tone] = [id > step, onPath.has(id) ? pathTone : undefined] as const;
    edges.push({ from, to: id, tone });
    if (event.rule === "conflict") return void nodes.push({ id, text, shape: "text", hidden, tone: "fails" });
    const look = { id, hidden, tone: id === step ? ("trace" as const) : tone };
    if (event.rule !== "split")
      return void nodes.push({ ...look, text: `${text} (${reason})`, shape: "text", shownLines: step - i });
    nodes.push({ ...look, text, tag: onPath.has(id) && !isOver ? "open" : undefined });
    untried.push({ split: id, from, literal: event.literal });
  });
  for (const other of untried) addOther(other, -other.split);
  if (model) {
    nodes.push({ id: steps.length + 1, text: "✓", shape: "text", hidden: !isOver, tone: "lit" });
    edges.push({ from: path.at(-1) ?? 0, to: steps.length + 1, tone: "lit" });
  }
  return { nodes, edges, followed: Math.max(...nodes.map(({ id }) => id as number).filter((id) => id <= step)) };
}
