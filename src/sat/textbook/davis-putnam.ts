// Davis and Putnam's procedure: drop one variable at a time, by putting all resolvents on it in place of its clauses.
// Unit propagation, and the removal of valid and subsumed clauses, come first.
import type { Derivation, Occurrences } from "./derivation.ts";

export interface Selection {
  order: "fewest" | "first";
  /** The variable for each elimination in turn. Where there is none, or it cannot be resolved on, `order` decides. */
  picked?: readonly (number | undefined)[];
}

/** The variables that occur with both signs. */
function resolvable(gamma: Derivation): Occurrences[] {
  const counts = new Map<number, Occurrences>();
  for (const id of gamma.live)
    for (const literal of gamma.clause(id)) {
      const variable = Math.abs(literal);
      if (!counts.has(variable)) counts.set(variable, { variable, positive: 0, negative: 0 });
      counts.get(variable)![literal > 0 ? "positive" : "negative"]++;
    }
  return [...counts.values()]
    .filter(({ positive, negative }) => positive > 0 && negative > 0)
    .sort((a, b) => a.variable - b.variable);
}

/** Unit resolution and unit subsumption, with the first unit clause whose variable occurs elsewhere. */
function propagateUnit(gamma: Derivation): boolean {
  for (const unit of gamma.where((clause) => clause.length === 1)) {
    const [literal] = gamma.clause(unit);
    const removed = gamma.where((clause, id) => id !== unit && (clause.includes(literal) || clause.includes(-literal)));
    if (removed.length === 0) continue;
    const shortened = removed.filter((id) => !gamma.clause(id).includes(literal));
    const added = shortened.map((id) => gamma.resolve(unit, id, literal));
    gamma.step("unit", { premises: [unit], added, removed, literals: [literal] });
    return true;
  }
  return false;
}

/** Returns the clauses that it drops. */
function eliminate(gamma: Derivation, variable: number, candidates: Occurrences[], isPicked: boolean): number[] {
  const [positive, negative] = [variable, -variable].map((literal) => gamma.where((c) => c.includes(literal)));
  const [parents, literals] = [[...positive, ...negative], [variable]];
  gamma.step("select", { premises: parents, literals, candidates, isPicked });
  for (const first of positive)
    for (const second of negative)
      gamma.step("resolve", { premises: [first, second], added: [gamma.resolve(first, second, variable)], literals });
  gamma.step("eliminate", { removed: parents, literals });
  return parents;
}

/** The true variables of a model, or undefined. */
export function davisPutnam(gamma: Derivation, { order, picked = [] }: Selection): Set<number> | undefined {
  const eliminated: { variable: number; clauses: number[] }[] = [];
  for (;;) {
    gamma.removeValid();
    while (gamma.empty === undefined && propagateUnit(gamma));
    if (gamma.empty !== undefined) return undefined;
    gamma.removeSubsumed();
    const candidates = resolvable(gamma);
    if (candidates.length === 0) break;
    if (order === "fewest") candidates.sort((a, b) => a.positive * a.negative - b.positive * b.negative);
    const pick = candidates.find(({ variable }) => variable === picked[eliminated.length]);
    const { variable } = pick ?? candidates[0];
    eliminated.push({ variable, clauses: eliminate(gamma, variable, candidates, pick !== undefined) });
  }

  // Every literal that is left is pure. A model of all resolvents on a variable extends to that variable's clauses.
  const literals = [...new Set([...gamma.live].flatMap((id) => gamma.clause(id)))];
  gamma.step("pure", { literals });
  const trueVariables = new Set(literals.filter((literal) => literal > 0));
  for (const { variable, clauses } of eliminated.reverse()) gamma.assign(variable, clauses, trueVariables);
  return trueVariables;
}
