// Negation normal form: only ∧ and ∨, over literals. On a graph it is linear, as each node has just two forms, that of
// itself and that of its negation.
import { Dag, fold, type Prop } from "./dag.ts";

/**
 * Expanding ↔ first, and negating that, turns ¬(α ↔ β) into (α ∧ ¬β) ∨ (¬α ∧ β). With `conjunctive` it is
 * (α ∨ β) ∧ (¬α ∨ ¬β), which gives far fewer clauses when it is distributed.
 */
export function negationNormalForm(prop: Prop, conjunctive = false): Prop {
  const dag = new Dag();
  const and = (...operands: number[]) => dag.make("and", operands);
  const or = (...operands: number[]) => dag.make("or", operands);
  const forms = fold<[itself: number, negation: number]>(prop, ({ op, variable }, below) => {
    const [plain, negated] = [below.map(([itself]) => itself), below.map(([, negation]) => negation)];
    const [[a, b], [notA, notB]] = [plain, negated];
    const same = () => and(or(notA, b), or(a, notB));
    const different = () => and(or(a, b), or(notA, notB));
    switch (op) {
      case "atom":
        return [dag.literal(variable), dag.literal(-variable)];
      case "not":
        return [notA, a];
      case "true":
      case "and":
        return [dag.make("and", plain), dag.make("or", negated)];
      case "false":
      case "or":
        return [dag.make("or", plain), dag.make("and", negated)];
      case "implies":
        return [or(notA, b), and(a, notB)];
      case "iff":
        return [same(), conjunctive ? different() : or(and(a, notB), and(notA, b))];
      case "xor":
        return [different(), conjunctive ? same() : or(and(notA, notB), and(a, b))];
    }
  });
  return { nodes: dag.nodes, root: forms[prop.root][0], names: prop.names };
}
