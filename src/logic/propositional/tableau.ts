// Semantic tableaux (Smullyan): take the formula apart, depth first, in search of a branch with no ψ beside ¬ψ.
import { type Dag, type Literal, literalAt } from "./dag.ts";
import type { Watcher } from "./watcher.ts";

/** Formulas are nodes of the Dag. The tableau's own nodes are numbered as they are made, from 0 for the root. */
export type TableauStep =
  /** A child of `node` is made for each alternative. */
  | { rule: "expand"; node: number; formula: number; alternatives: number[][] }
  /** A formula and its negation, or just ⊥ or ¬⊤. */
  | { rule: "close"; node: number; clash: number[] }
  | { rule: "open"; node: number };

/** The elimination rules: a formula holds just if all of some alternative does. A literal has no rule. */
function alternativesOf(dag: Dag, formula: number): number[][] | undefined {
  const isNegated = dag.nodes[formula].op === "not";
  const { op, operands } = dag.nodes[isNegated ? dag.nodes[formula].operands[0] : formula];
  const [a, b] = operands;
  const not = (operand: number) => dag.not(operand);
  const each = (parts: number[]) => parts.map((part) => [part]);
  switch (op) {
    case "not":
      return [[a]];
    case "and":
      return isNegated ? each(operands.map(not)) : [operands];
    case "or":
      return isNegated ? [operands.map(not)] : each(operands);
    case "implies":
      return isNegated ? [[a, not(b)]] : each([not(a), b]);
    case "iff":
    case "xor": {
      const [withA, withoutA] = (op === "iff") === isNegated ? [not(b), b] : [b, not(b)];
      return [
        [a, withA],
        [not(a), withoutA],
      ];
    }
    default:
      return undefined;
  }
}

function remembered<T>(valueOf: (formula: number) => T): (formula: number) => T {
  const values = new Map<number, T>();
  return (formula) => (values.has(formula) ? values : values.set(formula, valueOf(formula))).get(formula)!;
}

/**
 * The literals of an open branch, or undefined if all close. Rules that do not branch come first. With `looksAhead`,
 * the formula that leaves fewest branches open is next, and one with an alternative already on the branch is skipped.
 */
export function tableau(
  dag: Dag,
  root: number,
  looksAhead: boolean,
  watcher: Watcher<TableauStep>,
): Literal[] | undefined {
  const rule = remembered((formula) => alternativesOf(dag, formula));
  const negation = remembered((formula) => dag.not(formula));
  const falsities = [dag.make("false"), dag.not(dag.make("true"))];
  const [branch, expanded]: number[][] = [[], []];
  const [isOnBranch, isExpanded]: boolean[][] = [[], []];

  function clashOf(formula: number): number[] | undefined {
    const { op, operands } = dag.nodes[formula];
    if (falsities.includes(formula)) return [formula];
    if (op === "not" && isOnBranch[operands[0]]) return [operands[0], formula];
    return isOnBranch[negation(formula)] ? [formula, negation(formula)] : undefined;
  }

  function cost(formula: number): number {
    const alternatives = rule(formula);
    if (!alternatives || isExpanded[formula]) return Infinity;
    if (alternatives.length === 1) return -1;
    if (!looksAhead) return 0;
    watcher.spend(4 * alternatives.length);
    if (alternatives.some((parts) => parts.every((part) => isOnBranch[part]))) return Infinity;
    return alternatives.filter((parts) => !parts.some(clashOf)).length;
  }

  function cheapest(): number | undefined {
    let [best, least]: [number | undefined, number] = [undefined, Infinity];
    watcher.spend(branch.length);
    for (const formula of branch) {
      const price = cost(formula);
      if (price < least) [best, least] = [formula, price];
    }
    return best;
  }

  const pending = [{ node: 0, formulas: [root], inherited: 0, done: 0 }];
  for (let nodes = 1; pending.length > 0;) {
    const { node, formulas, inherited, done } = pending.pop()!;
    for (const formula of branch.splice(inherited)) isOnBranch[formula] = false;
    for (const formula of expanded.splice(done)) isExpanded[formula] = false;
    watcher.spend(20 + formulas.length);
    for (const formula of formulas) {
      if (!isOnBranch[formula]) branch.push(formula);
      isOnBranch[formula] = true;
    }

    const clash = formulas.map(clashOf).find((found) => found);
    if (clash) {
      watcher.observe({ rule: "close", node, clash });
      continue;
    }
    const formula = cheapest();
    if (formula === undefined) {
      watcher.observe({ rule: "open", node });
      return branch.flatMap((part) => (rule(part) ? [] : (literalAt(dag.nodes, part) ?? [])));
    }
    const alternatives = rule(formula)!;
    watcher.observe({ rule: "expand", node, formula, alternatives });
    expanded.push(formula);
    isExpanded[formula] = true;
    for (let i = alternatives.length - 1; i >= 0; i--)
      pending.push({ node: nodes + i, formulas: alternatives[i], inherited: branch.length, done: expanded.length });
    nodes += alternatives.length;
  }
  return undefined;
}
