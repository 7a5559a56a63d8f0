// The implication graph of a trail, and its cuts. A cut has the conflict on one side and every decision on the other.
// The literals whose edges cross it cannot all be true, and its clause says so. Level 0 is true for good, and is left out.
import type { Literal } from "../../../logic/propositional/dag.ts";

export interface NumberedClause {
  /** From 1, in the input's order, and then as they are learned. */
  number: number;
  literals: Literal[];
}

export interface Assignment {
  literal: Literal;
  level: number;
  /** Its antecedent clause. A decision has none. */
  reason?: NumberedClause;
}

export interface Cut {
  clause: Literal[];
  /** The true literals on the conflict's side. */
  side: Literal[];
}

/** The clause has the pivot's negation, and the antecedent has the pivot. */
export function resolve(clause: Set<Literal>, pivot: Literal, antecedent: NumberedClause): void {
  clause.delete(-pivot);
  for (const literal of antecedent.literals) if (literal !== pivot) clause.add(literal);
}

export class ImplicationGraph {
  readonly #places: Map<number, number>;

  constructor(
    readonly trail: readonly Assignment[],
    readonly conflict: NumberedClause,
  ) {
    this.#places = new Map(trail.map(({ literal }, place) => [Math.abs(literal), place]));
  }

  get level(): number {
    return this.trail.at(-1)?.level ?? 0;
  }

  /** That of its variable. */
  assignmentOf(literal: Literal): Assignment | undefined {
    return this.trail[this.#places.get(Math.abs(literal)) ?? -1];
  }

  /** False literals, in the order of the trail. So the one that a learned clause asserts comes last. */
  ordered(literals: Iterable<Literal>): Literal[] {
    return [...literals].sort((a, b) => this.#places.get(Math.abs(a))! - this.#places.get(Math.abs(b))!);
  }

  /** Goes back from the conflict, through each literal that it is told to `pass`. The clause negates those where it stops. */
  walk(pass: (assignment: Assignment) => boolean): Cut {
    const clause = new Set(this.conflict.literals);
    const side: Literal[] = [];
    for (const assignment of this.trail.toReversed()) {
      const { literal, reason } = assignment;
      if (!clause.has(-literal) || !reason || !pass(assignment)) continue;
      resolve(clause, literal, reason);
      side.push(literal);
    }
    return { clause: this.ordered(clause), side };
  }

  cut(pass: (assignment: Assignment) => boolean): Cut {
    const { clause, side } = this.walk((assignment) => assignment.level > 0 && pass(assignment));
    return { clause: clause.filter((literal) => this.assignmentOf(literal)!.level > 0), side };
  }

  /** Until the clause has only decisions. */
  decisionCut(): Cut {
    return this.cut(() => true);
  }

  /** Until the clause's only literal of the present level is the decision. */
  lastUipCut(): Cut {
    return this.cut(({ level }) => level === this.level);
  }

  /** Up to the clause's literals, or else to the decisions. It has that very clause if and only if some cut has. */
  cutAt(clause: readonly Literal[]): Cut {
    const stops = new Set(clause);
    return this.cut(({ literal }) => !stops.has(-literal));
  }
}
