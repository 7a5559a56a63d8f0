// The deciding formula as a tree and as a graph, and its way to negation normal form.
import type { SatInput } from "../../formats/sat-lab/state.ts";
import { type Prop, reached, treeSize } from "../../logic/propositional/dag.ts";
import { nnfByRules, type NnfRewrite } from "../../logic/propositional/nnf-rules.ts";
import { negationNormalForm } from "../../logic/propositional/nnf.ts";
import { operandPolarity, polarities, type Polarity, POSITIVE } from "../../logic/propositional/polarity.ts";
import { nameText, propSource } from "../../logic/propositional/text.ts";
import { plural } from "../../logic/wording.ts";
import { problemOf } from "./problem.ts";
import { Refusal } from "./refusal.ts";

export const MAX_DRAWN = 250;
const MAX_REWRITTEN = 60;
const MAX_CARRIED = 20_000;

/** In nodes. */
export interface Sizes {
  tree: bigint;
  graph: number;
}

export interface Occurrence {
  node: number;
  /** An index among the occurrences, or -1. */
  parent: number;
  polarity: Polarity;
}

export interface Shape {
  formula: Prop;
  sizes: Sizes;
  polarities: Polarity[];
  /** The tree's nodes, a level at a time, unless they are too many to draw. */
  tree?: Occurrence[];
}

const sizesOf = (prop: Prop): Sizes => ({ tree: treeSize(prop), graph: reached(prop).length });

export function shapeOf({ input }: { input: SatInput }): Shape {
  const { formula } = problemOf(input);
  const sizes = sizesOf(formula);
  if (sizes.graph > MAX_DRAWN) {
    const message = `The tree has ${plural(sizes.tree, "node")} and the graph has ${plural(sizes.graph, "node")}. Up to ${MAX_DRAWN} are drawn.`;
    throw new Refusal(message, { lesson: "question" });
  }
  const shape = { formula, sizes, polarities: polarities(formula) };
  if (sizes.tree > MAX_DRAWN) return shape;
  const tree: Occurrence[] = [{ node: formula.root, parent: -1, polarity: POSITIVE }];
  for (const [parent, { node, polarity }] of tree.entries()) {
    const { op, operands } = formula.nodes[node];
    tree.push(...operands.map((operand, i) => ({ node: operand, parent, polarity: operandPolarity(op, i, polarity) })));
  }
  return { ...shape, tree };
}

export interface NnfSteps {
  before: Sizes;
  after: Sizes;
  /** Unless it is too large to draw. */
  result?: Prop;
  /** If the formula is small: its own root among the result's nodes, and each rewriting. */
  way?: { root: number; steps: (NnfRewrite & Sizes)[] };
}

export function nnfSteps({ input }: { input: SatInput }): NnfSteps {
  const { formula } = problemOf(input);
  const before = sizesOf(formula);
  if (before.graph > MAX_REWRITTEN) {
    const result = negationNormalForm(formula);
    const after = sizesOf(result);
    return { before, after, result: after.graph > MAX_DRAWN ? undefined : result };
  }
  const rewrites: NnfRewrite[] = [];
  const result = nnfByRules(formula, (rewrite) => rewrites.push(rewrite));
  const steps = rewrites.map((rewrite) => ({ ...rewrite, ...sizesOf({ ...result, root: rewrite.root }) }));
  return { before, after: sizesOf(result), result, way: { root: formula.root, steps } };
}

/** φ and ψ as they would be typed. A variable whose name is `reserved` gets a prime. */
export function sidesAsText({ input, reserved }: { input: SatInput; reserved: string[] }): string[] {
  const { formula, sides } = problemOf(input);
  const size = treeSize(formula);
  if (size > MAX_CARRIED)
    throw new Refusal(
      `This formula has ${plural(size, "node")}, and the BDD lab takes up to ${plural(MAX_CARRIED, "node")}.`,
    );
  const taken = new Set([...reserved, ...formula.names].map(nameText));
  const names = formula.names.map((name) => {
    if (!reserved.includes(name)) return name;
    while (taken.has(nameText(name))) name += "'";
    taken.add(nameText(name));
    return name;
  });
  return sides.map((root) => propSource({ ...formula, root, names }));
}
