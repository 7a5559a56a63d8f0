// Tseitin's conversion to CNF. From the bottom up, each connective over literals gives way to a new variable B, and
// clauses say that B ↔ that subformula. The result is linear in size, and ∃B₁…Bₖ of it is equivalent to the formula.
// Plaisted and Greenbaum keep only B → ψ where ψ occurs positively, and only ψ → B where it occurs negatively.
import { chainAt, clauseAt, type Literal, type Prop, type PropOp } from "./dag.ts";
import { BOTH, NEGATIVE, polarities, type Polarity, POSITIVE } from "./polarity.ts";
import { freshNames } from "./text.ts";

export interface LabellingOptions {
  byPolarity?: boolean;
  /** Without it, a conjunction at the top is taken apart, and those of its parts that are clauses stay as they are. */
  labelAll?: boolean;
}

export interface Definition {
  node: number;
  label: number;
  op: PropOp;
  operands: Literal[];
  polarity: Polarity;
  clauses: Literal[][];
}

export interface Labelled {
  /** The definitions' clauses, and then what is left of the formula. */
  clauses: Literal[][];
  /** The formula's own, and then the labels'. */
  names: string[];
}

/** The clauses of b → op(operands). */
function ifLabel(b: Literal, op: PropOp, operands: Literal[]): Literal[][] {
  const [x, y] = operands;
  if (op === "and" || op === "true") return operands.map((operand) => [-b, operand]);
  if (op === "or" || op === "false") return [[-b, ...operands]];
  if (op === "implies") return [[-b, -x, y]];
  const same = op === "iff" ? y : -y;
  return [
    [-b, -x, same],
    [-b, x, -same],
  ];
}

/** The clauses of op(operands) → b, which is ¬b → ¬op(operands). */
function onlyIfLabel(b: Literal, op: PropOp, operands: Literal[]): Literal[][] {
  const [x, y] = operands;
  const negated = operands.map((operand) => -operand);
  if (op === "and" || op === "true") return ifLabel(-b, "or", negated);
  if (op === "or" || op === "false") return ifLabel(-b, "and", negated);
  return op === "implies"
    ? ifLabel(-b, "and", [x, -y])
    : ifLabel(-b, "iff", op === "iff" ? negated.with(1, y) : negated);
}

export function labelling(
  prop: Prop,
  { byPolarity, labelAll }: LabellingOptions = {},
  observe?: (definition: Definition) => void,
): Labelled {
  const { nodes, root } = prop;
  const parts = (labelAll ? [root] : chainAt(nodes, root, "and")).map((id) => ({
    id,
    clause: labelAll ? undefined : clauseAt(nodes, id),
  }));
  const toLabel = {
    op: "and",
    operands: parts.filter(({ clause }) => !clause).map(({ id }) => id),
    variable: 0,
  } as const;
  const occurs = polarities({ ...prop, nodes: [...nodes, toLabel], root: nodes.length });

  const [names, fresh] = [[...prop.names], freshNames("B", prop.names)];
  const literals = new Array<Literal>(nodes.length);
  const clauses: Literal[][] = [];
  nodes.forEach(({ op, variable, operands: below }, node) => {
    if (!occurs[node]) return;
    const operands = below.map((operand) => literals[operand]);
    if (op === "atom" || op === "not") return void (literals[node] = variable || -operands[0]);
    const label = (literals[node] = names.push(fresh.next().value));
    const polarity = byPolarity ? occurs[node] : BOTH;
    const own = [
      ...(polarity & POSITIVE ? ifLabel(label, op, operands) : []),
      ...(polarity & NEGATIVE ? onlyIfLabel(label, op, operands) : []),
    ];
    for (const clause of own) clauses.push(clause);
    observe?.({ node, label, op, operands, polarity, clauses: own });
  });
  for (const { id, clause } of parts) clauses.push(clause ?? [literals[id]]);
  return { clauses, names };
}
