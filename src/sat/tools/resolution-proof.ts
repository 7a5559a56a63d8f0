// The solver's refutation as a resolution proof. The solver lists the clauses that it derives, and each follows from
// earlier ones by unit propagation. Going back from ⊥, as Goldberg and Novikov do, finds those that are needed and what
// they rest on. Going forward again, each propagation is read backwards as a chain of resolutions, which are carried out.
import type { Literal } from "../../logic/propositional/dag.ts";
import { checkModel, type Formula, type Model, NumberedSolver, type ToolOptions } from "./numbered-solver.ts";
import { type Propagation, UnitRefuter } from "./unit-refuter.ts";

export interface ProofClause {
  /** A given clause has its index, and the others come after those. */
  id: number;
  clause: Literal[];
  /** None for a given clause. Else it is the first resolved with the second, that with the third, and so on. */
  antecedents: ProofClause[];
}

export interface Proof {
  /** Only what ⊥ rests on, each clause after its antecedents. */
  clauses: ProofClause[];
}

/** The rule itself, and so the check of each step: the clauses must clash in exactly one literal, given as the first has it. */
export function resolve(first: readonly Literal[], second: readonly Literal[]): { clause: Literal[]; pivot: Literal } {
  const literals = new Set(first);
  const clashing = second.filter((literal) => literals.has(-literal));
  if (clashing.length !== 1) throw new Error("Internal error: a step of the proof is no resolution.");
  for (const literal of second) literals.add(literal);
  literals.delete(clashing[0]);
  literals.delete(-clashing[0]);
  return { clause: [...literals], pivot: -clashing[0] };
}

/** The given and the derived clauses, and the order in which they came (id) and went (~id). */
class Log {
  readonly clauses: Literal[][] = [];
  readonly events: number[] = [];
  readonly #present = new Map<string, number[]>();

  note(kind: "add" | "delete", literals: readonly Literal[]): void {
    const clause = [...new Set(literals)];
    const key = clause.toSorted((a, b) => a - b).join();
    const copies = this.#present.get(key) ?? [];
    if (kind === "add") {
      this.#present.set(key, copies);
      copies.push(this.clauses.length);
      this.events.push(this.clauses.push(clause) - 1);
    } else if (copies.length > 0) this.events.push(~copies.pop()!);
  }
}

/** By id, and latest first: how each derived clause follows that the last one needs. */
function justify(
  { clauses, events }: Log,
  { variables, clauses: given }: Formula,
  poll?: () => void,
): Map<number, Propagation> {
  const refuter = new UnitRefuter(variables, clauses.length);
  const deleted = new Set(events.filter((event) => event < 0));
  clauses.forEach((clause, id) => deleted.has(~id) || refuter.add(id, clause));
  const needed = new Set([clauses.length - 1]);
  const justified = new Map<number, Propagation>();
  for (const event of events.slice(given.length).reverse()) {
    if (event < 0) refuter.add(~event, clauses[~event]);
    else refuter.remove(event);
    if (!needed.has(event)) continue;
    poll?.();
    const propagation = refuter.derive(clauses[event]);
    if (!propagation) throw new Error("Internal error: a clause of the solver's proof does not follow.");
    justified.set(event, propagation);
    needed.add(propagation.conflict);
    for (const { reason } of propagation.reasons) needed.add(reason);
  }
  return justified;
}

/** A chain may give a part of the clause that the solver wrote. Later chains then have steps to spare. */
function chain(id: number, { conflict, reasons }: Propagation, proved: ProofClause[], poll?: () => void): ProofClause {
  let antecedents = [proved[conflict]];
  let { clause } = antecedents[0];
  for (const { literal, reason } of reasons) {
    poll?.();
    if (!clause.includes(-literal)) continue;
    const next = proved[reason];
    if (next.clause.includes(literal)) {
      clause = resolve(clause, next.clause).clause;
      antecedents.push(next);
    } else [clause, antecedents] = [next.clause, [next]];
  }
  return antecedents.length === 1 ? antecedents[0] : { id, clause, antecedents };
}

export function resolutionProof(
  formula: Formula,
  options: ToolOptions = {},
): (Proof & { model?: undefined }) | { model: Model } {
  const log = new Log();
  for (const clause of formula.clauses) log.note("add", clause);
  const solver = new NumberedSolver(formula, { ...options, proof: (kind, clause) => log.note(kind, clause) });
  if (solver.solve()) {
    const model = solver.model();
    checkModel(model, formula.clauses);
    return { model };
  }
  const given = formula.clauses.length;
  log.note("add", []);

  const proved = log.clauses.map((clause, id): ProofClause => ({ id, clause, antecedents: [] }));
  for (const [id, propagation] of [...justify(log, formula, options.poll)].reverse())
    proved[id] = chain(id, propagation, proved, options.poll);
  const bottom = proved[proved.length - 1];
  if (bottom.clause.length > 0) throw new Error("Internal error: the proof does not end in the empty clause.");

  const used = new Set([bottom]);
  for (const { antecedents } of used) for (const antecedent of antecedents) used.add(antecedent);
  const clauses = [...used].sort((a, b) => a.id - b.id);
  clauses.filter(({ id }) => id >= given).forEach((clause, i) => (clause.id = given + i));
  return { clauses };
}
