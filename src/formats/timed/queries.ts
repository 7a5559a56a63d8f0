// Turns a query into the run to look for.
import type { Formula, Infix, Prefix } from "../../logic/formula.ts";
import type { Condition, Query } from "../../model/timed/query.ts";
import type { Context } from "./builder.ts";
import { negation } from "./conditions.ts";
import { conditionOf } from "./operands.ts";
import { inserting, Mistake, spanOf } from "./report.ts";
import type { Node, NodeOf } from "./syntax.ts";
import { eachValue } from "./types.ts";

export interface CompiledQuery {
  query: Query;
  /** What it asks, in one sentence. */
  reading: string;
}

/** The operands of what can join temporal formulas. */
function operandsOf(node: Node): Node[] {
  if (node.op === "not") return [node.operand];
  if (node.op === "quantified") return node.quantifier === "sum" ? [] : [node.body];
  if (node.op === "imply" || node.op === "xor" || node.op === "iff") return [node.left, node.right];
  return "operands" in node ? node.operands : [];
}

function isTemporal(node: Node): boolean {
  for (const pending = [node]; pending.length > 0;) {
    const next = pending.pop()!;
    if (next.op === "temporal") return true;
    for (const operand of operandsOf(next)) pending.push(operand);
  }
  return false;
}

const under = (operator: NodeOf<"temporal">["operator"], node: Node | undefined): Node | undefined =>
  node?.op === "temporal" && node.operator === operator ? node.operands[0] : undefined;

const ofState = (node: Node | undefined): Node | undefined => (node && !isTemporal(node) ? node : undefined);

export function compileQuery(node: Node, context: Context): CompiledQuery {
  const { builder } = context;
  const said = ({ at }: Node) => `“${builder.source(at).replace(/\s+/g, " ")}”`;
  if (!isTemporal(node)) {
    builder.report.attempt(() => conditionOf(node, context));
    const fixes = [
      inserting(node.at.start, "E<> ", "Can it happen? E<>"),
      inserting(node.at.start, "A[] ", "Is it always so? A[]"),
    ];
    const message = "Say when this should be true: E<> asks if it can ever be, and A[] if it always is.";
    throw new Mistake("no-quantifier", message, node.at, fixes);
  }
  if (node.op === "not" && (under("A", node.operand) ?? under("E", node.operand) ?? under("-->", node.operand))) {
    const { query, reading } = compileQuery(node.operand, context);
    return {
      query: { goal: query.goal, ifFound: query.ifFound === "holds" ? "fails" : "holds" },
      reading: `It is not so that ${reading[0].toLowerCase()}${reading.slice(1)}`,
    };
  }

  const [all, some] = [under("A", node), under("E", node)];
  const path = all ?? some ?? node;
  const ifFound = some ? "holds" : "fails";
  const [always, eventually] = [under("G", path), under("F", path)];
  const [cause, effect] = responseIn(node, all && always) ?? [];
  if (cause && effect) {
    const [after, awaited] = builder.report.all([cause, effect], (side) => conditionOf(side, context));
    const reading = `Whenever ${said(cause)} is true, every run from there comes to a state where ${said(effect)} is.`;
    return { query: { goal: { kind: "stay", after, within: negation(awaited) }, ifFound }, reading };
  }
  const state = path !== node && ofState(always ?? eventually);
  if (state) {
    const condition = some ? conditionOf(state, context) : negation(conditionOf(state, context));
    const reaches = some ? eventually : always;
    const goal = reaches
      ? ({ kind: "reach", target: condition } as const)
      : ({ kind: "stay", within: condition } as const);
    return { query: { goal, ifFound }, reading: readingOf(state, said(state), Boolean(some), Boolean(reaches)) };
  }
  if (!isTemporal(path))
    throw new Mistake("no-quantifier", `A temporal operator must follow, as in ${some ? "E<>" : "A[]"}.`, node.at);

  const atoms: Condition[] = [];
  const asked = formulaOf(path, context, atoms, new Map());
  const formula: Formula = some ? asked : { op: "not", operands: [asked], span: asked.span };
  const reading = `${some ? "Some" : "Every"} run on which time goes on for ever satisfies ${said(path)}.`;
  return { query: { goal: { kind: "ltl", formula, atoms }, ifFound }, reading };
}

/** p and q, from `p --> q` or from `A[] (p imply A<> q)`. */
function responseIn(node: Node, invariant: Node | undefined): (Node | undefined)[] | undefined {
  if (node.op === "temporal" && node.operator === "-->") {
    if (!node.operands.some(isTemporal)) return node.operands;
    throw new Mistake(
      "nested-query",
      "Both sides of --> are conditions on one state, without temporal operators.",
      node.sign,
    );
  }
  return invariant?.op === "imply"
    ? [ofState(invariant.left), ofState(under("F", under("A", invariant.right)))]
    : undefined;
}

function readingOf(state: Node, text: string, isSome: boolean, reaches: boolean): string {
  if (reaches && isSome)
    return state.op === "deadlock"
      ? "Some run comes to a deadlock."
      : `Some run comes to a state where ${text} is true.`;
  if (reaches && state.op === "not" && state.operand.op === "deadlock") return "No run ever comes to a deadlock.";
  if (reaches) return `At every instant of every run, ${text} is true.`;
  return isSome
    ? `On some run, ${text} stays true for as long as the run can go on.`
    : `Every run comes to a state where ${text} is true.`;
}

/** `indices` has the atoms so far by their contents, so that each is there once. */
function formulaOf(node: Node, context: Context, atoms: Condition[], indices: Map<string, number>): Formula {
  const span = spanOf(node.at);
  context.builder.spend(50, node.at);
  if (!isTemporal(node)) {
    const atom = conditionOf(node, context);
    if (atom.op === "discrete" && atom.expression.op === "constant")
      return { op: atom.expression.value ? "true" : "false", span };
    const key = JSON.stringify(atom);
    if (!indices.has(key)) indices.set(key, atoms.push(atom) - 1);
    return { op: "atom", name: { text: String(indices.get(key)), span }, span };
  }
  if (node.op === "quantified") {
    const operands = eachValue(node.binding, context).map(({ context }) =>
      formulaOf(node.body, context, atoms, indices),
    );
    return operands.length === 1 ? operands[0] : { op: node.quantifier === "forall" ? "and" : "or", operands, span };
  }
  if (node.op === "temporal" && /^(A|E|-->)$/.test(node.operator)) {
    const message = `${context.builder.quoted(node.sign)} must stand for the whole query: path quantifiers cannot be nested or combined. Ask each part on its own, or use -->, or LTL's G and F.`;
    throw new Mistake("nested-query", message, node.sign);
  }
  const op = (node.op === "temporal" ? node.operator : node.op === "imply" ? "implies" : node.op) as Prefix | Infix;
  let { isIdle } = context;
  const operands = context.builder.report.all(operandsOf(node), (operand) => {
    const formula = context.builder.nested(node.at, () => formulaOf(operand, { ...context, isIdle }, atoms, indices));
    isIdle ||= /^(and false|implies false|or true)$/.test(`${op} ${formula.op}`);
    return formula;
  });
  return { op, operands, span };
}
