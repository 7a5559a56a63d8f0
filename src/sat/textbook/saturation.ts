// Resolution (Robinson): add resolvents until the empty clause appears, or each new one is valid or subsumed.
// The shortest clause that has not had its turn is resolved with all that have.
import { clashes, resolvent, subsumes } from "../../logic/propositional/clause.ts";
import type { Derivation } from "./derivation.ts";

function tryPair(gamma: Derivation, first: number, second: number, isPicked = false): void {
  if (gamma.empty !== undefined || !gamma.live.has(first) || !gamma.live.has(second)) return;
  const [c, d] = [gamma.clause(first), gamma.clause(second)];
  gamma.watcher.spend(4 + c.length * d.length);
  // With two clashes, the resolvent is valid.
  const literals = clashes(c, d);
  if (literals.length !== 1) return;
  const clause = resolvent(c, d, literals[0]);
  if (gamma.where((other) => subsumes(other, clause), Math.ceil(clause.length / 8)).length > 0) return;
  const id = gamma.resolve(first, second, literals[0]);
  const removed = clause.length > 0 ? gamma.subsumedBy(id) : [];
  gamma.step("resolve", { premises: [first, second], added: [id], removed, literals, isPicked });
}

/**
 * Variables get values in order, each from the clauses that end in it. If two of those needed opposite values, their
 * resolvent, or what subsumes it, would already be false.
 */
function modelOf(gamma: Derivation): Set<number> {
  const endingIn = new Map<number, number[]>();
  for (const id of gamma.live) for (const literal of gamma.clause(id)) endingIn.set(Math.abs(literal), []);
  for (const id of gamma.live) endingIn.get(Math.abs(gamma.clause(id).at(-1)!))!.push(id);
  const trueVariables = new Set<number>();
  for (const [variable, ids] of [...endingIn].sort(([a], [b]) => a - b)) gamma.assign(variable, ids, trueVariables);
  return trueVariables;
}

/** The true variables of a model, or undefined. The picked pairs are resolved first. */
export function saturate(gamma: Derivation, picked: readonly [number, number][] = []): Set<number> | undefined {
  if (gamma.empty !== undefined) return undefined;
  gamma.removeValid();
  gamma.removeSubsumed();
  for (const [first, second] of picked) tryPair(gamma, first, second, true);
  const done = new Set<number>();
  while (gamma.empty === undefined) {
    const waiting = gamma.where((_, id) => !done.has(id));
    if (waiting.length === 0) return modelOf(gamma);
    const given = waiting.reduce((best, id) => (gamma.clause(id).length < gamma.clause(best).length ? id : best));
    for (const other of gamma.where((_, id) => done.has(id))) tryPair(gamma, other, given);
    done.add(given);
  }
  return undefined;
}
