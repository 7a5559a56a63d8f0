// An incremental CDCL solver. The algorithms are in kernel/, a technique to a file, beginning with search.ts.
import { type Host, instantiateKernel, itemsOf, type Kernel, LISTS, NO_LITERAL, OUTCOMES } from "./kernel-instance.ts";
import type { Clause, SatLiteral } from "./literal.ts";
import { type Probe, probeOf, type Snapshot, snapshotOf } from "./snapshot.ts";
import { type Theory, theoryHost } from "./theory.ts";

export interface SolverOptions {
  /** Both are on by default. */
  minimise?: boolean;
  restart?: boolean;
  /** Whether clauses are rid of what level 0 settles. It is on by default, unless there is an `onResolve`. */
  simplify?: boolean;
  /** Gets each line of a DRAT proof. With a theory, or an answer that rests on assumptions, the lines refute nothing. */
  proof?(kind: "add" | "delete", clause: Clause): void;
  theory?: Theory;
  /** Gets each literal on which conflict analysis resolves. */
  onResolve?(pivot: SatLiteral): void;
  /** Gets each literal that unit propagation assigns, at once. It may look at the solver, but not change it. */
  onImply?(literal: SatLiteral): void;
  /** Called before each search and now and then within it. It may throw, after which the solver can be used again. */
  poll?(): void;
  maxMegabytes?: number;
}

export type Outcome = (typeof OUTCOMES)[number];

export interface Statistics {
  variables: number;
  clauses: number;
  learned: number;
  conflicts: number;
  decisions: number;
  propagations: number;
  restarts: number;
  bytes: number;
}

/** The solver that throws it is of no further use. */
export class SatLimitError extends Error {}

const MAX_MEGABYTES = 1536;
const PROPAGATIONS_PER_POLL = 100_000;

export class Solver {
  readonly #kernel: Kernel;
  readonly #poll?: () => void;
  #variables = 0;
  #hasEliminated = false;
  /** The last step's, until something is changed. */
  #outcome?: Outcome;

  constructor(options: SolverOptions = {}) {
    const { minimise = true, restart = true, proof, theory, onResolve, onImply } = options;
    const { simplify = !onResolve, maxMegabytes = MAX_MEGABYTES } = options;
    const host: Host = {
      ...theoryHost(theory!, () => this.#kernel),
      resolved: (pivot) => onResolve!(pivot),
      implied: (literal) => onImply!(literal),
      prove: (isDeletion, address, size) =>
        proof!(isDeletion ? "delete" : "add", [...new Uint32Array(this.#kernel.memory.buffer, address, size)]),
      outOfMemory() {
        throw new SatLimitError(`The SAT solver outgrew its limit of ${maxMegabytes} MB.`);
      },
    };
    this.#poll = options.poll;
    this.#kernel = instantiateKernel(host);
    this.#kernel.configure(minimise, restart, simplify, Boolean(proof), Boolean(theory));
    this.#kernel.report(Boolean(onResolve), Boolean(onImply));
    this.#kernel.limitMemory(16 * maxMegabytes);
  }

  get variables(): number {
    return this.#variables;
  }

  get conflicts(): number {
    return this.#kernel.conflicts.value;
  }

  /** Returns its positive literal. */
  newVariable(): SatLiteral {
    this.#variables++;
    this.#outcome = undefined;
    return this.#kernel.newVariable();
  }

  /** It may be empty, and may repeat literals. */
  addClause(clause: Clause): void {
    this.#handOver(clause);
    this.#kernel.addIncoming();
  }

  /** Keeps preprocessing from eliminating a variable that later clauses or assumptions will name. */
  freeze(literal: SatLiteral): void {
    this.#kernel.freeze(this.#checked(literal));
  }

  /** Makes this the phase that a decision tries, until the variable has had a value. */
  prefer(literal: SatLiteral): void {
    this.#kernel.prefer(this.#checked(literal));
  }

  /** Simplifies the clauses so far. Models still give every variable a value that satisfies them. */
  preprocess({ subsume = true, eliminate = true } = {}): void {
    this.#outcome = undefined;
    this.#hasEliminated ||= eliminate;
    this.#kernel.preprocess(subsume, eliminate);
  }

  /** Whether the clauses have a model in which the assumptions are true. Undefined if it takes more conflicts to tell. */
  solve(assumptions?: Clause): boolean;
  solve(assumptions: Clause, maxConflicts: number): boolean | undefined;
  solve(assumptions: Clause = [], maxConflicts = Infinity): boolean | undefined {
    this.begin(assumptions);
    return this.#search(maxConflicts === Infinity ? Infinity : this.conflicts + maxConflicts);
  }

  /** Notes that a variable's clauses make it a function of others, for `solveLocally`. */
  define(gate: SatLiteral, operands: Clause): void {
    this.#handOver([gate], operands);
    this.#kernel.defineIncoming();
  }

  /** For the variables of any clause that is no definition. */
  keepInScope(literal: SatLiteral): void {
    this.#kernel.keepInScope(this.#checked(literal));
  }

  /**
   * As `solve`, with one more clause for this time only, unless that is empty. It assigns only the variables that these
   * literals and the kept ones are defined by, and takes any clause with another variable as satisfied.
   */
  solveLocally(assumptions: Clause, clause?: Clause): boolean;
  solveLocally(assumptions: Clause, clause: Clause, maxConflicts: number): boolean | undefined;
  solveLocally(assumptions: Clause, clause: Clause = [], maxConflicts = Infinity): boolean | undefined {
    this.#handOver(assumptions, clause);
    this.#kernel.assumeIncoming(assumptions.length, true);
    return this.#search(maxConflicts === Infinity ? Infinity : this.conflicts + maxConflicts);
  }

  /** In the model that was just found, which any change to the solver ends. Undefined outside a local one. */
  partialValue(literal: SatLiteral): boolean | undefined {
    if (this.#outcome !== "satisfiable") throw new Error("The solver has no model now.");
    const value = this.#kernel.valueOf(this.#declared(literal));
    return value === 1 ? true : value === -1 ? false : undefined;
  }

  value(literal: SatLiteral): boolean {
    return this.partialValue(literal) === true;
  }

  /** The literals that are true now, in the order in which they became so. */
  trail(): SatLiteral[] {
    return itemsOf(this.#kernel, LISTS.trail);
  }

  /** After an answer of no: some of the assumptions, which are enough for it. None if the clauses alone are. */
  core(): SatLiteral[] {
    if (this.#outcome !== "unsatisfiable") throw new Error("The solver has no core now.");
    return itemsOf(this.#kernel, LISTS.core);
  }

  /** Starts a search that `step` is to carry out. */
  begin(assumptions: Clause = []): void {
    this.#handOver(assumptions);
    this.#kernel.assumeIncoming(assumptions.length, false);
  }

  /** One step of the search. If it comes to a free decision, and `decision` has no value yet, that is the one. */
  step(decision?: SatLiteral): Outcome {
    const wanted = decision === undefined ? NO_LITERAL : this.#checked(decision);
    if (!this.#isAnswered) this.#outcome = OUTCOMES[this.#kernel.step(wanted)];
    return this.#outcome!;
  }

  /** Gives up the decisions, as the next step. The last one must have been "propagated". */
  restart(): Outcome {
    if (this.#outcome !== "propagated") throw new Error("The solver can restart only when it has propagated.");
    return (this.#outcome = OUTCOMES[this.#kernel.restart()]);
  }

  probe(): Probe {
    return probeOf(this.#kernel);
  }

  snapshot(): Snapshot {
    return snapshotOf(this.#kernel, this.#variables);
  }

  get statistics(): Statistics {
    const kernel = this.#kernel;
    return {
      variables: this.#variables,
      clauses: kernel.sizeOf(LISTS.originals),
      learned: kernel.sizeOf(LISTS.learned),
      conflicts: kernel.conflicts.value,
      decisions: kernel.decisions.value,
      propagations: kernel.propagations.value,
      restarts: kernel.restartCount.value,
      bytes: kernel.memory.buffer.byteLength,
    };
  }

  get #isAnswered(): boolean {
    return this.#outcome === "satisfiable" || this.#outcome === "unsatisfiable";
  }

  #search(untilConflicts: number): boolean | undefined {
    do {
      this.#poll?.();
      this.#outcome = OUTCOMES[this.#kernel.search(untilConflicts, PROPAGATIONS_PER_POLL)];
      if (this.#isAnswered) return this.#outcome === "satisfiable";
    } while (this.#kernel.conflicts.value < untilConflicts);
    return undefined;
  }

  #handOver(literals: Clause, more: Clause = []): void {
    this.#outcome = undefined;
    this.#kernel.clearIncoming();
    for (let i = 0; i < literals.length; i++) this.#kernel.pushIncoming(this.#checked(literals[i]));
    for (let i = 0; i < more.length; i++) this.#kernel.pushIncoming(this.#checked(more[i]));
  }

  /** The kernel checks no bounds. */
  #declared(literal: SatLiteral): SatLiteral {
    if (!(literal >= 0 && literal < 2 * this.#variables)) throw new RangeError(`There is no literal ${literal}.`);
    return literal;
  }

  #checked(literal: SatLiteral): SatLiteral {
    this.#declared(literal);
    if (this.#hasEliminated && this.#kernel.isEliminated(literal))
      throw new Error(`The variable of literal ${literal} was eliminated. Freeze it before preprocessing.`);
    return literal;
  }
}
