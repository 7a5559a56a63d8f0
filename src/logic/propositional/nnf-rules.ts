// Negation normal form a rule at a time: first →, ↔ and ⊕ are expanded, and then negations are pushed down.
// A rule rewrites a node of the graph, and so every occurrence of that subformula.
import { Dag, fold, type Prop, reached } from "./dag.ts";

export type NnfRule = "implies" | "iff" | "xor" | "not-and" | "not-or" | "not-not" | "not-true" | "not-false";

export interface NnfRewrite {
  rule: NnfRule;
  from: number;
  to: number;
  /** The whole formula afterwards. */
  root: number;
}

function nextRewrite(dag: Dag, root: number): Omit<NnfRewrite, "root"> | undefined {
  const { nodes } = dag;
  const ids = reached({ nodes, root });
  const or = (...operands: number[]) => dag.make("or", operands);
  for (const from of ids) {
    const { op, operands } = nodes[from];
    if (op !== "implies" && op !== "iff" && op !== "xor") continue;
    const [a, b] = operands;
    if (op === "implies") return { rule: op, from, to: or(dag.not(a), b) };
    const halves = op === "iff" ? [or(dag.not(a), b), or(a, dag.not(b))] : [or(a, b), or(dag.not(a), dag.not(b))];
    return { rule: op, from, to: dag.make("and", halves) };
  }
  for (const from of ids.reverse()) {
    if (nodes[from].op !== "not") continue;
    const { op, operands } = nodes[nodes[from].operands[0]];
    if (op === "not") return { rule: "not-not", from, to: operands[0] };
    if (op !== "and" && op !== "or" && op !== "true" && op !== "false") continue;
    const negated = operands.map((operand) => dag.not(operand));
    return { rule: `not-${op}`, from, to: dag.make(op === "and" || op === "true" ? "or" : "and", negated) };
  }
  return undefined;
}

/** The result's nodes include those of every formula on the way. */
export function nnfByRules(prop: Prop, observe?: (rewrite: NnfRewrite) => void): Prop {
  const dag = new Dag(prop.nodes);
  let { root } = prop;
  for (let next = nextRewrite(dag, root); next; next = nextRewrite(dag, root)) {
    const { from, to } = next;
    root = fold<number>({ nodes: dag.nodes, root }, ({ op }, operands, id) =>
      id === from ? to : op === "atom" ? id : dag.make(op, operands),
    )[root];
    observe?.({ ...next, root });
  }
  return { nodes: dag.nodes, root, names: prop.names };
}
