// Conflict-driven clause learning. The search is one step, repeated; so whoever watches it step by step sees the same.
import { nextDecision, offerForDecision, refillQueueFrom } from "./activity";
import { learnFrom } from "./analyse";
import { arena, NO_CLAUSE, watchClause } from "./clauses";
import { collect } from "./collect";
import { blame, core, findCore } from "./core";
import { extendModel, retractExtension } from "./extend";
import { propagate, propagations } from "./propagate";
import { isReductionDue, reduce } from "./reduce";
import { isRestartDue, noteConflict, noteRestart } from "./restart";
import { enterScope, isScoped, leaveScope, noteNewVariable } from "./scope";
import { hasTheory, restarts, simplifies } from "./settings";
import { adopt, normalise, settled, simplify } from "./simplify";
import { theoryConflict } from "./theory";
import { assign, backtrack, DECIDED, isRefuted, levels, openLevel, propagated, refute, trail } from "./trail";
import { appendVariable, NO_LITERAL, valueOf, variableCount } from "./variables";
import { incoming, Vector } from "./vector";

/** What a step has done. ../kernel-instance.ts lists the same. */
enum Outcome {
  Satisfiable,
  Unsatisfiable,
  Propagated,
  Conflict,
  Learned,
  Restarted,
  Decided,
}

const assumptions = new Vector();
/** A clause for this search alone, or none. It is met by a decision after the assumptions, so nothing learned rests on it. */
const required = new Vector();
/** The false clause that the next step will learn from. */
export let conflict = NO_CLAUSE;
export let conflicts: f64 = 0;
export let decisions: f64 = 0;
/** Cleaning visits every clause, so it waits until propagation has done about as much. */
let cleanAt: f64 = 0;

/** Back to level 0, where clauses can be added. */
export function reset(): void {
  if (conflict != NO_CLAUSE && levels.size == 0) refute();
  conflict = NO_CLAUSE;
  retractExtension();
  if (isScoped && levels.size > 0) refillQueueFrom(0);
  backtrack(0);
}

/** Returns its positive literal. */
export function newVariable(): u32 {
  const index = appendVariable();
  trail.reserve(variableCount);
  offerForDecision(index);
  noteNewVariable(index << 1);
  return index << 1;
}

export function addIncoming(): void {
  reset();
  const size = incoming.size;
  if (isRefuted || !normalise(incoming)) return;
  const clause = adopt(incoming, incoming.size < size);
  if (clause != NO_CLAUSE) watchClause(clause);
}

/** The first so many incoming literals are assumed, and any others are the required clause. */
export function assumeIncoming(assumed: i32, withinScope: bool): void {
  reset();
  core.size = assumptions.size = required.size = 0;
  for (let i = 0; i < incoming.size; i++) (i < assumed ? assumptions : required).push(incoming.get(i));
  if (withinScope) enterScope(assumptions, required);
  else leaveScope();
}

function tidy(): void {
  if (levels.size == 0 && settled < trail.size && propagations >= cleanAt && simplifies && !isScoped) {
    simplify();
    collect();
    cleanAt = propagations + arena.size;
  }
  if (isReductionDue(conflicts)) reduce(conflicts);
}

function decide(literal: u32): Outcome {
  openLevel();
  if (valueOf(literal) == 0) assign(literal, DECIDED);
  return Outcome.Decided;
}

/** With all propagated, and no conflict. */
export function restart(): Outcome {
  noteRestart();
  backtrack(assumptions.size);
  return Outcome.Restarted;
}

function meetRequired(): Outcome {
  let best = required.get(0);
  for (let i = 1; i < required.size; i++) if (valueOf(required.get(i)) > valueOf(best)) best = required.get(i);
  if (valueOf(best) >= 0) return decide(best);
  for (let i = 0; i < required.size; i++) blame(required.get(i));
  findCore();
  return Outcome.Unsatisfiable;
}

function askTheory(isComplete: bool): bool {
  conflict = theoryConflict(isComplete);
  return conflict != NO_CLAUSE || propagated < trail.size;
}

/** If the step is a free decision, it is `wanted`; unless that is NO_LITERAL or has a value. */
export function step(wanted: u32): Outcome {
  if (conflict != NO_CLAUSE && levels.size == 0) refute();
  if (isRefuted) return Outcome.Unsatisfiable;
  if (conflict != NO_CLAUSE) {
    conflicts++;
    noteConflict(learnFrom(conflict));
    conflict = NO_CLAUSE;
    return Outcome.Learned;
  }
  if (propagated < trail.size) {
    conflict = propagate();
    return conflict == NO_CLAUSE ? Outcome.Propagated : Outcome.Conflict;
  }
  if (hasTheory && askTheory(false)) return conflict == NO_CLAUSE ? Outcome.Propagated : Outcome.Conflict;
  if (restarts && isRestartDue()) return restart();
  tidy();

  if (levels.size < assumptions.size) {
    const assumed = assumptions.get(levels.size);
    if (valueOf(assumed) >= 0) return decide(assumed);
    core.push(assumed);
    blame(assumed);
    findCore();
    return Outcome.Unsatisfiable;
  }
  if (levels.size == assumptions.size && required.size > 0) return meetRequired();
  const literal = wanted != NO_LITERAL && valueOf(wanted) == 0 ? wanted : nextDecision();
  if (literal != NO_LITERAL) {
    decisions++;
    return decide(literal);
  }
  if (hasTheory && askTheory(true)) return conflict == NO_CLAUSE ? Outcome.Propagated : Outcome.Conflict;
  extendModel();
  return Outcome.Satisfiable;
}

/** Steps until there is an answer, or the count of conflicts is reached, or so many more literals have been propagated. */
export function search(untilConflicts: f64, morePropagations: f64): Outcome {
  const untilPropagations = propagations + morePropagations;
  let outcome: Outcome;
  do outcome = step(NO_LITERAL);
  while (outcome > Outcome.Unsatisfiable && conflicts < untilConflicts && propagations < untilPropagations);
  return outcome;
}
