// Difference logic, after Cotton and Maler. A constraint `to − from ≤ weight` is an edge of a graph, and the constraints
// have a solution unless a cycle is negative. One solution, the potential, is kept all along. A new edge that it breaks
// lowers its target, and Dijkstra's algorithm passes that on; if it comes back to the edge's source, there is the cycle.
// Taking an edge away costs nothing, since the potential remains a solution.
//
// A number is `whole + deltas · δ` for an infinitesimal δ, so that `< c` is `≤ c − δ`.
import { Heap } from "./heap.ts";
import type { Real } from "./inequality.ts";

interface DifferenceEdge<Reason> {
  from: Real;
  to: Real;
  whole: number;
  deltas: number;
  reason: Reason;
}

/** The potential that an edge asks of its target, how far down that is, and the lowering of its source that caused it. */
interface Lowering<Reason> {
  edge: DifferenceEdge<Reason>;
  whole: number;
  deltas: number;
  byWhole: number;
  byDeltas: number;
  cause?: Lowering<Reason>;
}

/** The solver that throws it is of no further use. */
export class SmtLimitError extends Error {}

/** Sums of three numbers of this size are exact. */
const MAX_MAGNITUDE = 2 ** 51;

const isFurther = <Reason>(a: Lowering<Reason>, b: Lowering<Reason>): boolean =>
  (a.byWhole - b.byWhole || a.byDeltas - b.byDeltas) < 0;

export class DifferenceLogic<Reason> {
  readonly #edges: DifferenceEdge<Reason>[] = [];
  readonly #outgoing: DifferenceEdge<Reason>[][] = [];
  readonly #whole: number[] = [];
  readonly #deltas: number[] = [];

  /** If no edge was ever taken away or had deltas, these are the greatest solution that has no value above 0. */
  potentialOf(real: Real): number {
    return this.#whole[real] ?? 0;
  }

  /** If the edge would close a negative cycle, it is left out, and the result is the reasons along the cycle. */
  add(edge: DifferenceEdge<Reason>): Reason[] | undefined {
    while (this.#outgoing.length <= Math.max(edge.from, edge.to)) {
      this.#outgoing.push([]);
      this.#whole.push(0);
      this.#deltas.push(0);
    }
    const first = this.#loweringBy(edge);
    const cycle = first && this.#repair(first);
    if (cycle) return cycle;
    this.#edges.push(edge);
    this.#outgoing[edge.from].push(edge);
    return undefined;
  }

  removeLast(): void {
    this.#outgoing[this.#edges.pop()!.from].pop();
  }

  #loweringBy(edge: DifferenceEdge<Reason>, cause?: Lowering<Reason>): Lowering<Reason> | undefined {
    const whole = this.#whole[edge.from] + edge.whole;
    const deltas = this.#deltas[edge.from] + edge.deltas;
    if (Math.max(-whole, -deltas, Math.abs(edge.whole)) > MAX_MAGNITUDE)
      throw new SmtLimitError("The numbers grew too large for the SMT solver to keep them exact.");
    const byWhole = whole - this.#whole[edge.to];
    const byDeltas = deltas - this.#deltas[edge.to];
    return (byWhole || byDeltas) < 0 ? { edge, whole, deltas, byWhole, byDeltas, cause } : undefined;
  }

  /** The furthest lowering comes first, so each variable is lowered once. */
  #repair(first: Lowering<Reason>): Reason[] | undefined {
    const done = new Map<Real, Lowering<Reason>>();
    const pending = new Heap<Lowering<Reason>>(isFurther);
    for (let next: Lowering<Reason> | undefined = first; next; next = pending.pop()) {
      const real = next.edge.to;
      if (real === first.edge.from) return (this.#undo(done.values()), reasonsFor(next));
      if (done.has(real)) continue;
      done.set(real, next);
      this.#whole[real] = next.whole;
      this.#deltas[real] = next.deltas;
      for (const edge of this.#outgoing[real]) {
        const lowering = this.#loweringBy(edge, next);
        if (lowering) pending.push(lowering);
      }
    }
    return undefined;
  }

  #undo(lowerings: Iterable<Lowering<Reason>>): void {
    for (const { edge, byWhole, byDeltas } of lowerings) {
      this.#whole[edge.to] -= byWhole;
      this.#deltas[edge.to] -= byDeltas;
    }
  }
}

function reasonsFor<Reason>(last: Lowering<Reason>): Reason[] {
  const reasons: Reason[] = [];
  for (let lowering: Lowering<Reason> | undefined = last; lowering; lowering = lowering.cause)
    reasons.push(lowering.edge.reason);
  return reasons;
}
