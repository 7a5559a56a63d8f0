// The solver, with its trail and clauses in the input's terms. Nothing here decides, propagates or learns.
import type { Literal } from "../../../logic/propositional/dag.ts";
import { fromDimacs, toDimacs } from "../../../sat/literal.ts";
import type { ClauseId, Probe } from "../../../sat/snapshot.ts";
import { Solver, type SolverOptions } from "../../../sat/solver.ts";
import type { Assignment, NumberedClause } from "./implication-graph.ts";
import type { ClauseRow, Frame } from "./recording.ts";

const MAX_CLAUSES_LISTED = 300;
const LATEST_LISTED = 20;
const MAX_VARIABLES_LISTED = 60;

export class WatchedSolver {
  readonly solver: Solver;
  readonly clauses: NumberedClause[] = [];
  /** It follows the solver's by `follow` and `undoTo`. */
  readonly trail: Assignment[] = [];
  /** The clauses of one literal or none, in order. The solver does not have them yet, as it would shorten the others. */
  readonly short: NumberedClause[] = [];
  readonly probe: Probe;
  readonly #given: number;
  /** For each variable, its place on the trail from 1, negative if it is false; or 0. */
  readonly #places: Int32Array;
  readonly #stored = new Map<ClauseId, NumberedClause>();
  readonly #ids: ClauseId[] = [];

  constructor(clauses: Literal[][], variables: number, options: SolverOptions) {
    this.solver = new Solver({ ...options, simplify: false });
    this.probe = this.solver.probe();
    this.#given = clauses.length;
    this.#places = new Int32Array(variables + 1);
    while (this.solver.variables < variables) this.solver.newVariable();
    for (const literals of clauses) {
      const isShort = literals.every((literal) => literal === literals[0]);
      if (!isShort) this.solver.addClause(literals.map(fromDimacs));
      const clause = this.enlist(literals, "originals");
      if (isShort) this.short.push(clause);
    }
  }

  get level(): number {
    return this.trail.at(-1)?.level ?? 0;
  }

  get conflict(): NumberedClause {
    return this.#stored.get(this.probe.conflict())!;
  }

  /** 1 if it is true, -1 if it is false, and otherwise 0. */
  valueOf(literal: Literal): number {
    return Math.sign(literal * this.#places[Math.abs(literal)]);
  }

  /** In the order of the trail. */
  ordered(literals: Literal[]): Literal[] {
    const placeOf = (literal: Literal) => Math.abs(this.#places[Math.abs(literal)]);
    return literals.toSorted((a, b) => placeOf(a) - placeOf(b));
  }

  /** Numbers the clause that the solver has just been given or has just learned. */
  enlist(literals: Literal[], list: "originals" | "learned"): NumberedClause {
    const clause = { number: this.clauses.length + 1, literals };
    this.clauses.push(clause);
    const id = this.probe.newest(list);
    if (id !== 0 && !this.#stored.has(id)) {
      this.#stored.set(id, clause);
      this.#ids[clause.number] = id;
    }
    return clause;
  }

  /** Takes in the solver's next assignment. The solver keeps no reason that is a unit clause, so that must be given. */
  follow(unit?: NumberedClause): Assignment {
    const { literal, level, reason } = this.probe.assignmentAt(this.trail.length);
    const assignment = { literal: toDimacs(literal), level, reason: this.#stored.get(reason) ?? unit };
    this.#places[Math.abs(assignment.literal)] = Math.sign(assignment.literal) * this.trail.push(assignment);
    return assignment;
  }

  undoTo(size: number): void {
    for (const { literal } of this.trail.splice(size)) this.#places[Math.abs(literal)] = 0;
  }

  rows(conflict?: NumberedClause): ClauseRow[] {
    return this.#listed(conflict).map((clause) => {
      const id = this.#ids[clause.number];
      return { clause, state: this.#stateOf(clause), watches: id ? this.probe.watchesOf(id).map(toDimacs) : [] };
    });
  }

  activities(): Frame["activities"] {
    const all = Array.from({ length: this.solver.variables }, (_, i) => ({
      variable: i + 1,
      activity: this.probe.activityOf(fromDimacs(i + 1)),
    }));
    if (all.length <= MAX_VARIABLES_LISTED) return all;
    return all.sort((a, b) => b.activity - a.activity).slice(0, MAX_VARIABLES_LISTED);
  }

  #listed(conflict?: NumberedClause): NumberedClause[] {
    if (this.clauses.length <= MAX_CLAUSES_LISTED) return this.clauses;
    const used = [conflict, ...this.trail.slice(-LATEST_LISTED).map(({ reason }) => reason)];
    const learned = this.clauses.slice(Math.max(this.#given, this.clauses.length - LATEST_LISTED));
    const latest = new Set([...used.filter((clause) => clause !== undefined), ...learned]);
    return latest.size > 0 ? [...latest].sort((a, b) => a.number - b.number) : this.clauses.slice(0, LATEST_LISTED);
  }

  #stateOf({ number, literals }: NumberedClause): ClauseRow["state"] {
    if (!this.#ids[number] && literals.some((literal) => literal !== literals[0])) return "tautology";
    if (literals.some((literal) => this.valueOf(literal) > 0)) return "satisfied";
    const open = new Set(literals.filter((literal) => this.valueOf(literal) === 0));
    return open.size === 0 ? "conflicting" : open.size === 1 ? "unit" : "open";
  }
}
