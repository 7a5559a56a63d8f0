// Watches the solver search. The search is the same every time, so each request runs it anew and keeps only some steps.
import type { CdclChoices } from "../../../formats/sat-lab/cdcl.ts";
import { readLiterals } from "../../../formats/sat-lab/literals.ts";
import type { SatInput } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { fromDimacs, toDimacs } from "../../../sat/literal.ts";
import type { Outcome } from "../../../sat/solver.ts";
import { type ClauseSet, clausesOf } from "../problem.ts";
import { type Assignment, ImplicationGraph, type NumberedClause, resolve } from "./implication-graph.ts";
import type { Analysis, Descent, Event, Frame, Recording } from "./recording.ts";
import { WatchedSolver } from "./watched-solver.ts";

export interface CdclRequest extends Omit<CdclChoices, "predict"> {
  input: SatInput;
  /** The step that must be among the frames, unless the run is shorter. */
  around: number;
}

const FRAMES = 200;
/** From then on the solver forgets clauses, and moves the others. */
const MAX_CONFLICTS = 2000;
const MAX_STEPS = 200_000;
const DRAWN = { whole: 30, nodes: 80, edges: 240 };

function drawnOf({ trail, conflict, analysis }: Descent): Descent["drawn"] {
  const fits = (part: Assignment[], edges: (NumberedClause | undefined)[]) =>
    part.length <= DRAWN.nodes &&
    edges.reduce((sum, clause) => sum + (clause?.literals.length ?? 1) - 1, 0) <= DRAWN.edges;
  const fitsWhole = fits(trail, [conflict, ...trail.map(({ reason }) => reason)]);
  if (fitsWhole && (!conflict || trail.length <= DRAWN.whole)) return { extent: "all", trail };
  if (!conflict) return { extent: "none", trail: [] };
  const graph = new ImplicationGraph(trail, conflict);
  const cuts = {
    cone: graph.walk(() => true),
    resolved: graph.walk(analysis ? passing(analysis.pivots) : () => false),
  };
  for (const extent of ["cone", "resolved"] as const) {
    const { clause, side } = cuts[extent];
    const part = graph.ordered([...clause, ...side]).map((literal) => graph.assignmentOf(literal)!);
    if (fits(part, [conflict, ...side.map((literal) => graph.assignmentOf(literal)!.reason)]))
      return { extent, trail: part };
  }
  return { extent: "none", trail: [] };
}

function passing(literals: Literal[]): (assignment: Assignment) => boolean {
  const passed = new Set(literals);
  return ({ literal }) => passed.has(literal);
}

/** Writes out what the solver has done. `isNear` tells which resolutions are worth their room. */
function analysisOf(
  graph: ImplicationGraph,
  pivots: Literal[],
  lesson: Literal[],
  isNear: (index: number) => boolean,
): Analysis {
  const clause = new Set(graph.conflict.literals);
  const resolutions = pivots.map((pivot, index) => {
    const antecedent = graph.assignmentOf(pivot)!.reason!;
    resolve(clause, pivot, antecedent);
    return isNear(index) ? { pivot, antecedent, resolvent: graph.ordered(clause) } : undefined;
  });
  return {
    pivots,
    resolutions,
    settled: graph.ordered(clause).filter((literal) => graph.assignmentOf(literal)!.level === 0),
    firstUip: graph.cut(passing(pivots)),
    lastUip: graph.lastUipCut(),
    decision: graph.decisionCut(),
    learned: { clause: graph.ordered(lesson), side: graph.cutAt(lesson).side },
  };
}

const newDescent = (): Descent => ({ trail: [], drawn: { extent: "none", trail: [] } });

class Recorder {
  readonly frames: Frame[] = [];
  readonly conflicts: Recording["conflicts"] = [];
  readonly decisions: Recording["decisions"] = [];
  steps = 0;
  readonly #watched: WatchedSolver;
  readonly #counts = { decisions: 0, conflicts: 0, restarts: 0 };
  /** The user's decisions, of which so many are used up. */
  readonly #wanted: Literal[];
  #used = 0;
  #descent = newDescent();
  #pivots: Literal[] = [];
  #sinceRestart = 0;
  #activities?: Frame["activities"];

  constructor(
    { clauses, names }: ClauseSet,
    readonly request: CdclRequest,
    readonly first: number,
  ) {
    this.#wanted = readLiterals(request.decisions, names).literals;
    this.#watched = new WatchedSolver(clauses, names.length, {
      minimise: request.minimise,
      restart: request.restarts === "solver",
      onImply: () => this.#imply(),
      onResolve: (pivot) => this.#pivots.push(toDimacs(pivot)),
    });
    this.#show({ kind: "start" });
    this.#addShortClauses();
    this.#show(this.#search());
    this.#endDescent();
  }

  #addShortClauses(): void {
    for (const clause of this.#watched.short) {
      const value = clause.literals.length === 0 ? -1 : this.#watched.valueOf(clause.literals[0]);
      this.#watched.solver.addClause(clause.literals.map(fromDimacs));
      if (value < 0) return this.#conflict(clause);
      if (value === 0) this.#imply(clause);
    }
  }

  #search(): Event {
    const { solver, probe } = this.#watched;
    solver.begin();
    for (let outcome: Outcome | undefined; this.steps < MAX_STEPS || outcome === "conflict";) {
      const next = outcome === "decided" || outcome === "conflict" ? this.#used : this.#nextWanted();
      const wanted = this.#wanted.at(next);
      outcome =
        outcome === "propagated" && this.#isRestartDue() ? solver.restart() : solver.step(wanted && fromDimacs(wanted));
      if (outcome === "decided") this.#decide(next);
      else if (outcome === "conflict") this.#conflict(this.#watched.conflict);
      else if (outcome === "learned") this.#learn(probe.lesson().map(toDimacs));
      else if (outcome === "restarted") this.#restart();
      else if (outcome === "propagated") this.#rest();
      else return { kind: "answer", isSatisfiable: outcome === "satisfiable" };
      if (this.#counts.conflicts >= MAX_CONFLICTS && outcome === "learned") break;
    }
    return { kind: "unwatched" };
  }

  #nextWanted(): number {
    let next = this.#used;
    while (next < this.#wanted.length && this.#watched.valueOf(this.#wanted[next]) !== 0) next++;
    return next;
  }

  #isRestartDue(): boolean {
    const { restarts } = this.request;
    const { level, trail, solver } = this.#watched;
    return (
      typeof restarts === "number" && this.#sinceRestart >= restarts && level > 0 && trail.length < solver.variables
    );
  }

  #decide(next: number): void {
    const { literal } = this.#watched.follow();
    const skipped = this.#wanted.slice(this.#used, next);
    const isGiven = next < this.#wanted.length;
    this.#used = next + Number(isGiven);
    this.#counts.decisions++;
    if (this.#isKept(this.steps - 1)) this.frames.at(-1)!.mayDecide = true;
    if (this.steps <= this.first + FRAMES) this.decisions.push({ step: this.steps, literal });
    this.#show({ kind: "decide", isGiven, skipped });
  }

  #imply(unit?: NumberedClause, isAsserted = false): void {
    this.#watched.follow(unit);
    this.#show({ kind: "imply", isAsserted });
  }

  /** Watches go on moving after the last literal is implied, and its step shows where they end. */
  #rest(): void {
    if (this.#isKept(this.steps - 1)) this.frames.at(-1)!.rows = this.#watched.rows();
  }

  #conflict(clause: NumberedClause): void {
    this.#descent.conflict = clause;
    this.#pivots = [];
    this.#counts.conflicts++;
    this.#sinceRestart++;
    this.conflicts.push({ step: this.steps, level: this.#watched.level });
    this.#show({ kind: "conflict" });
  }

  /** The solver has analysed, learned, jumped back and asserted, all in one step. */
  #learn(lesson: Literal[]): void {
    const [watched, descent, start] = [this.#watched, this.#descent, this.steps];
    this.#pivots.forEach((_, index) => this.#show({ kind: "resolve", index }));
    this.#show({ kind: "uip" });
    if (this.request.minimise) this.#show({ kind: "minimise" });

    const isNear = (index: number) => Math.abs(start + index - this.first) <= FRAMES;
    if (this.#isDescentKept)
      descent.analysis = analysisOf(
        new ImplicationGraph(watched.trail, descent.conflict!),
        this.#pivots,
        lesson,
        isNear,
      );
    const bumped = [...this.#pivots, ...(descent.analysis?.firstUip.clause ?? [])].map(Math.abs);
    this.#endDescent();
    const learned = watched.enlist(watched.ordered(lesson), "learned");
    this.#activities = undefined;
    watched.undoTo(watched.probe.trailSize() - 1);
    this.#show({ kind: "backjump", learned, bumped });
    this.#descent = newDescent();
    this.#imply(learned, true);
  }

  #restart(): void {
    this.#counts.restarts++;
    this.#sinceRestart = 0;
    this.#endDescent();
    this.#watched.undoTo(this.#watched.probe.trailSize());
    this.#show({ kind: "restart" });
    this.#descent = newDescent();
  }

  #isKept(step: number): boolean {
    return step >= this.first && step < this.first + FRAMES;
  }

  /** With the one step that it may still get. */
  get #isDescentKept(): boolean {
    return this.frames.at(-1)?.descent === this.#descent || this.#isKept(this.steps);
  }

  #endDescent(): void {
    if (!this.#isDescentKept) return;
    this.#descent.trail = [...this.#watched.trail];
    this.#descent.drawn = drawnOf(this.#descent);
  }

  #show(event: Event): void {
    if (!this.#isKept(this.steps++)) return;
    const [watched, descent] = [this.#watched, this.#descent];
    this.frames.push({
      event,
      descent,
      size: watched.trail.length,
      counts: { ...this.#counts, clauses: watched.clauses.length },
      rows: watched.rows(descent.conflict),
      activities: (this.#activities ??= watched.activities()),
      mayDecide: false,
    });
  }
}

export function recordCdcl(request: CdclRequest): Recording {
  const set = clausesOf(request.input);
  const around = (step: number) => new Recorder(set, request, step - (step % FRAMES));
  const wanted = around(request.around);
  const { first, steps, frames, conflicts, decisions } = wanted.frames.length > 0 ? wanted : around(wanted.steps - 1);
  const { question, names, originals, clauses } = set;
  return { question, names, originals, given: clauses.length, last: steps - 1, first, frames, conflicts, decisions };
}
