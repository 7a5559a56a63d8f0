// The classic conversion to CNF: in negation normal form, (α ∧ β) ∨ γ becomes (α ∨ γ) ∧ (β ∨ γ). The result is
// equivalent to the formula, and may be exponentially larger. Each function here takes a negation normal form.
import { fold, type Literal, literalAt, type Prop, reached } from "./dag.ts";

export interface CnfSize {
  clauses: bigint;
  literals: bigint;
}

/** For each node, the size of its clauses, which are not built: ∧ adds their numbers, and ∨ multiplies them. */
export function distributedSizes(nnf: Prop): CnfSize[] {
  return fold<CnfSize>(nnf, ({ op }, sizes) => {
    if (op === "atom" || op === "not") return { clauses: 1n, literals: 1n };
    if (op === "and" || op === "true")
      return sizes.reduce((a, b) => ({ clauses: a.clauses + b.clauses, literals: a.literals + b.literals }), {
        clauses: 0n,
        literals: 0n,
      });
    return sizes.reduce(
      (a, b) => ({ clauses: a.clauses * b.clauses, literals: a.literals * b.clauses + b.literals * a.clauses }),
      { clauses: 1n, literals: 0n },
    );
  });
}

/** One clause for each way to choose a clause of every operand. */
function product(operands: Literal[][][]): Literal[][] {
  const count = operands.reduce((all, { length }) => all * length, 1);
  return Array.from({ length: count }, (_, choice) => {
    let stride = count;
    return operands.flatMap((clauses) => clauses[Math.floor(choice / (stride /= clauses.length)) % clauses.length]);
  });
}

export function distribution(nnf: Prop, observe?: (node: number, clauses: Literal[][]) => void): Literal[][] {
  // In ⊤ ∨ ψ there is no clause, however many ψ has.
  const sizes = distributedSizes(nnf);
  const nodes = nnf.nodes.map((node, id) =>
    sizes[id]?.clauses === 0n ? { ...node, op: "true" as const, operands: [] } : node,
  );
  const cnf = new Array<Literal[][]>(nodes.length);
  for (const id of reached({ nodes, root: nnf.root })) {
    const { op, operands } = nodes[id];
    const below = operands.map((operand) => cnf[operand]);
    if (op === "atom" || op === "not") cnf[id] = [[literalAt(nodes, id)!]];
    else {
      cnf[id] = op === "and" || op === "true" ? below.flat() : product(below);
      observe?.(id, cnf[id]);
    }
  }
  return cnf[nnf.root];
}

/** Without repeated literals, repeated clauses, and clauses that have a literal beside its negation. */
export function tidied(clauses: readonly Literal[][]): Literal[][] {
  const seen = new Set<string>();
  return clauses.flatMap((clause) => {
    const literals = new Set(clause);
    const key = [...literals].sort().join();
    if (seen.has(key) || clause.some((literal) => literals.has(-literal))) return [];
    seen.add(key);
    return [[...literals]];
  });
}
