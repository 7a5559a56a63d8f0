// Weighted partial MaxSAT by cores: OLL, after Andres and others, and Morgado, Dodaro and Marques-Silva.
//
// The solver assumes goals, which at first are the soft clauses. One goal of a core must fail, so the least weight w in it
// is a penalty that cannot be avoided: it goes from each of them to the lower bound. In their place comes the goal, of
// weight w, that at most one of them fails; and when "at most k" is itself in a core, "at most k + 1" follows it.
// Each model gives an upper bound, and the bounds meet. Heavy goals are assumed first, and new ones wait for a model.
// Where that takes long and the variables are few, branch and bound takes turns with it.
import type { Literal } from "../../logic/propositional/dag.ts";
import { BranchAndBound } from "./branch-and-bound.ts";
import {
  checkModel,
  type Formula,
  type Model,
  NumberedSolver,
  satisfies,
  type ToolOptions,
} from "./numbered-solver.ts";
import { Totalizer } from "./totalizer.ts";

/** The effort for a search that may be done without. */
const QUICK_CONFLICTS = 200;
const MAX_BRANCHED_VARIABLES = 200;
const CONFLICTS_A_TURN = 2000;
const BRANCHING_WORK_A_TURN = 5_000_000;

export interface SoftClause {
  clause: readonly Literal[];
  weight: bigint;
}

export interface Solution {
  model: Model;
  /** The indices of the soft clauses that it falsifies, and the sum of their weights. */
  givenUp: number[];
  cost: bigint;
}

/** That a soft clause holds, or that at most so many goals of an earlier core fail. Both are counted from 0. */
export type Goal = { soft: number } | { core: number; atMost: number };

export type MaxSatStep =
  | ({ kind: "model" } & Solution)
  | { kind: "core"; goals: Goal[]; weight: bigint; lower: bigint }
  | { kind: "exhausted"; lower: bigint };

function branchingFor({ variables, clauses }: Formula, soft: readonly SoftClause[]): BranchAndBound | undefined {
  const total = soft.reduce((sum, { weight }) => sum + weight, 0n);
  if (variables > MAX_BRANCHED_VARIABLES || total > Number.MAX_SAFE_INTEGER) return undefined;
  return new BranchAndBound(variables, [
    ...clauses.map((clause) => ({ clause, weight: Infinity })),
    ...soft.map(({ clause, weight }) => ({ clause, weight: Number(weight) })),
  ]);
}

function shrunk(solver: NumberedSolver, core: Literal[]): Literal[] {
  for (const literal of core.toReversed()) {
    const rest = core.filter((other) => other !== literal);
    if (rest.length > 0 && rest.length < core.length && solver.solve(rest, QUICK_CONFLICTS) === false)
      core = solver.failed(rest);
  }
  return core;
}

/** A model of the hard clauses with the least cost, if they have any. The observer sees each better model, and each core. */
export function maxSat(
  hard: Formula,
  soft: readonly SoftClause[],
  options?: ToolOptions,
  observe?: (step: MaxSatStep) => void,
): Solution | undefined {
  const solver = new NumberedSolver(hard, options);
  const goals = new Map<Literal, Goal>();
  /** What is left of each goal's weight, while that is above 0. */
  const weights = new Map<Literal, bigint>();
  const failures: Totalizer[] = [];
  const waiting: { core: number; atMost: number; weight: bigint }[] = [];
  let best: Solution | undefined;
  let lower = 0n;

  function aimAt(literal: Literal, goal: Goal, weight: bigint): void {
    goals.set(literal, goal);
    if (weight > 0n) weights.set(literal, (weights.get(literal) ?? 0n) + weight);
  }

  function noteModel(model: Model): void {
    const givenUp = soft.flatMap(({ clause }, i) => (satisfies(model, clause) ? [] : [i]));
    const cost = givenUp.reduce((sum, i) => sum + soft[i].weight, 0n);
    if (best && best.cost <= cost) return;
    checkModel(model, hard.clauses);
    best = { model, givenUp, cost };
    observe?.({ kind: "model", ...best });
  }

  function payFor(core: Literal[]): void {
    const weight = core.map((literal) => weights.get(literal)!).reduce((a, b) => (a < b ? a : b));
    lower += weight;
    for (const literal of core) {
      const [goal, left] = [goals.get(literal)!, weights.get(literal)! - weight];
      if (left > 0n) weights.set(literal, left);
      else weights.delete(literal);
      if ("core" in goal) waiting.push({ core: goal.core, atMost: goal.atMost + 1, weight });
    }
    const failing = core.map((literal) => -literal);
    solver.add(failing);
    waiting.push({ core: failures.length, atMost: 1, weight });
    failures.push(new Totalizer(solver, failing));
    observe?.({ kind: "core", goals: core.map((literal) => goals.get(literal)!), weight, lower });
  }

  function relax(): void {
    for (const { core, atMost, weight } of waiting.splice(0))
      if (atMost < failures[core].size) aimAt(-failures[core].atLeast(atMost + 1), { core, atMost }, weight);
  }

  /** To fail a goal that weighs more than the gap between the bounds is worse than the best model. */
  function harden(gap: bigint): void {
    for (const [literal, weight] of weights) {
      if (weight <= gap) continue;
      solver.add([literal]);
      weights.delete(literal);
    }
  }

  const branching = branchingFor(hard, soft);
  const nodes = branching?.search();
  let turnAt = CONFLICTS_A_TURN;

  /** True if it has been through the whole tree. */
  function branch(): boolean {
    turnAt = solver.conflicts + CONFLICTS_A_TURN;
    if (!branching || !nodes) return false;
    branching.upper = Number(best!.cost);
    for (const until = branching.work + BRANCHING_WORK_A_TURN; branching.work < until;) {
      const node = nodes.next();
      if (node.done) return true;
      if (node.value) noteModel(node.value);
    }
    return false;
  }

  soft.forEach(({ clause, weight }, i) => aimAt(solver.addSelectable(clause), { soft: i }, weight));
  if (!solver.solve()) return undefined;
  noteModel(solver.model());

  const heaviest = (all: bigint[]) => all.reduce((a, b) => (a > b ? a : b), 0n);
  let floor = heaviest([...weights.values()]) / 2n;
  while (lower < best!.cost) {
    if (solver.conflicts >= turnAt) {
      if (branch()) observe?.({ kind: "exhausted", lower: (lower = best!.cost) });
      continue;
    }
    const assumed = [...weights].filter(([, weight]) => weight > floor).sort(([, a], [, b]) => Number(b - a));
    const literals = assumed.map(([literal]) => literal);
    const isMet = solver.solve(literals, CONFLICTS_A_TURN);
    if (isMet === false) payFor(shrunk(solver, solver.failed(literals)));
    if (!isMet) continue;
    noteModel(solver.model());
    if (waiting.length > 0) relax();
    else floor = heaviest([...weights.values()].filter((weight) => weight <= floor)) / 2n;
    harden(best!.cost - lower);
  }
  return best;
}
