// A propositional formula as a graph in which equal subformulas are one node. Operands come before the nodes that use
// them, so a loop over the nodes works from the bottom up, and nothing needs recursion.
import { type Connective, type Formula, operandsOf, preorder } from "../formula.ts";

export type PropOp = "atom" | "true" | "false" | "not" | Connective;

export interface PropNode {
  op: PropOp;
  /** Indices of nodes. "and" and "or" have two or more. */
  operands: number[];
  /** An atom's, counted from 1. It is 0 for any other node. */
  variable: number;
}

/** Plain data. It may have nodes that the root does not reach. */
export interface Prop {
  nodes: PropNode[];
  root: number;
  /** Variable v is called `names[v - 1]`. */
  names: string[];
}

/** As in DIMACS: a variable's number, or minus that for its negation. */
export type Literal = number;

export class Dag {
  readonly nodes: PropNode[] = [];
  readonly #unique = new Map<string, number>();

  /** The given nodes keep their indices. */
  constructor(nodes: readonly PropNode[] = []) {
    for (const node of nodes) this.#intern(node);
  }

  atom(variable: number): number {
    return this.#intern({ op: "atom", operands: [], variable });
  }

  literal(literal: Literal): number {
    return literal > 0 ? this.atom(literal) : this.not(this.atom(-literal));
  }

  not(operand: number): number {
    return this.make("not", [operand]);
  }

  /** It simplifies nothing, except that an "and" or "or" of fewer than two operands is what that stands for. */
  make(op: Exclude<PropOp, "atom">, operands: number[] = []): number {
    if ((op === "and" || op === "or") && operands.length < 2)
      return operands[0] ?? this.make(op === "and" ? "true" : "false");
    return this.#intern({ op, operands, variable: 0 });
  }

  /** The formula must be propositional. */
  add(formula: Formula, variableOf: (name: string) => number): number {
    const ids = new Map<Formula, number>();
    for (const node of preorder(formula, (parent) => operandsOf(parent).toReversed()).reverse()) {
      const operands = operandsOf(node).map((operand) => ids.get(operand)!);
      ids.set(node, node.op === "atom" ? this.atom(variableOf(node.name.text)) : this.make(node.op as "and", operands));
    }
    return ids.get(formula)!;
  }

  #intern(node: PropNode): number {
    const key = `${node.op}${node.variable} ${node.operands.join()}`;
    let id = this.#unique.get(key);
    if (id === undefined) this.#unique.set(key, (id = this.nodes.push(node) - 1));
    return id;
  }
}

type Rooted = Pick<Prop, "nodes" | "root">;

/** The nodes that the root reaches, operands first. */
export function reached({ nodes, root }: Rooted): number[] {
  const isReached = new Uint8Array(root + 1).fill(1, root);
  const ids: number[] = [];
  for (let id = root; id >= 0; id--) {
    if (!isReached[id]) continue;
    ids.push(id);
    for (const operand of nodes[id].operands) isReached[operand] = 1;
  }
  return ids.reverse();
}

/** A value for each node that the root reaches, made from those of its operands. */
export function fold<T>(prop: Rooted, valueOf: (node: PropNode, operands: T[], id: number) => T): T[] {
  const values = new Array<T>(prop.root + 1);
  for (const id of reached(prop)) {
    const node = prop.nodes[id];
    const operands = node.operands.map((operand) => values[operand]);
    values[id] = valueOf(node, operands, id);
  }
  return values;
}

/** The truth value of each node that the root reaches. */
export function evaluate(prop: Rooted, isTrue: (variable: number) => boolean): boolean[] {
  return fold<boolean>(prop, ({ op, variable }, values) => {
    switch (op) {
      case "atom":
        return isTrue(variable);
      case "true":
      case "and":
        return !values.includes(false);
      case "false":
      case "or":
        return values.includes(true);
      case "not":
        return !values[0];
      case "implies":
        return !values[0] || values[1];
      case "iff":
        return values[0] === values[1];
      case "xor":
        return values[0] !== values[1];
    }
  });
}

/** How many nodes the formula has when it is written out. */
export const treeSize = (prop: Rooted): bigint =>
  fold<bigint>(prop, (_, sizes) => sizes.reduce((sum, size) => sum + size, 1n))[prop.root];

/** The literal that a node is, under any number of negations; or undefined. */
export function literalAt(nodes: readonly PropNode[], id: number): Literal | undefined {
  let sign = 1;
  for (; nodes[id].op === "not"; id = nodes[id].operands[0]) sign = -sign;
  return nodes[id].op === "atom" ? sign * nodes[id].variable : undefined;
}

/** From left to right, the operands of a chain of one connective, however it is bracketed. */
export function chainAt(nodes: readonly PropNode[], id: number, op: "and" | "or"): number[] {
  const parts: number[] = [];
  for (const pending = [id]; pending.length > 0;) {
    const next = pending.pop()!;
    if (nodes[next].op === op) for (const operand of nodes[next].operands.toReversed()) pending.push(operand);
    else if (nodes[next].op !== (op === "and" ? "true" : "false")) parts.push(next);
  }
  return parts;
}

/** The clause that a node is, with its literals as they are written; or undefined. */
export function clauseAt(nodes: readonly PropNode[], id: number): Literal[] | undefined {
  const literals = chainAt(nodes, id, "or").map((part) => literalAt(nodes, part));
  return literals.every((literal) => literal !== undefined) ? literals : undefined;
}

/** The clauses of a formula that is in conjunctive normal form; or undefined. */
export function asClauses({ nodes, root }: Rooted): Literal[][] | undefined {
  const clauses = chainAt(nodes, root, "and").map((part) => clauseAt(nodes, part));
  return clauses.every((clause) => clause !== undefined) ? clauses : undefined;
}
