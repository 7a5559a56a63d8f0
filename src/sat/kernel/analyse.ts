// Conflict analysis, after GRASP and Chaff. The false clause is resolved with the reasons of its literals, latest first,
// until just one literal of the present level is left: the first unique implication point. The result follows from the
// clauses, and at the highest level of its other literals it is a unit, so the search jumps back to there.
import { bump, decay } from "./activity";
import { clauseAt, LEARNED, logDerived, makeClause, watchClause } from "./clauses";
import { resolved } from "./host";
import { clearMarks, mark, marked, SEEN, stampLevels } from "./marks";
import { minimise } from "./minimise";
import { noteUse } from "./reduce";
import { minimises, reportsResolved } from "./settings";
import { reasonFor } from "./theory";
import { assign, backtrack, DECIDED, levels, trail } from "./trail";
import { NO_LITERAL, variableOf } from "./variables";
import { Vector } from "./vector";

/** The clause that was learned last, with the literal that it asserts first. */
export const lesson = new Vector();

function resolveToFirstUip(conflict: u32): void {
  lesson.size = 0;
  lesson.push(NO_LITERAL);
  /** How many literals of the present level the resolvent has. */
  let open = 0;
  let position = trail.size;
  for (let reason = conflict; ;) {
    const clause = clauseAt(reason);
    if (clause.state == LEARNED) noteUse(clause);
    for (let i = 0; i < clause.size; i++) {
      const literal = clause.at(i);
      const variable = variableOf(literal);
      if (variable.mark != 0 || variable.level == 0) continue;
      mark(literal, SEEN);
      if (variable.level == levels.size) open++;
      else lesson.push(literal);
    }
    do position--;
    while (variableOf(trail.get(position)).mark == 0);
    const pivot = trail.get(position);
    if (--open == 0) return lesson.set(0, pivot ^ 1);
    if (reportsResolved) resolved(pivot);
    reason = reasonFor(pivot);
  }
}

/** Brings the literal of the highest level but one to the second place, where it is watched, and returns that level. */
function backjumpLevel(): i32 {
  let level = 0;
  for (let i = 1; i < lesson.size; i++) {
    const literal = lesson.get(i);
    if (variableOf(literal).level <= level) continue;
    level = variableOf(literal).level;
    lesson.set(i, lesson.get(1));
    lesson.set(1, literal);
  }
  return level;
}

/** The conflict has a literal of the present level, which is not 0. Learns, jumps back and asserts. Returns the glue. */
export function learnFrom(conflict: u32): i32 {
  resolveToFirstUip(conflict);
  for (let i = 0; i < marked.size; i++) bump(marked.get(i) >> 1);
  decay();
  if (minimises) minimise(lesson);
  clearMarks();
  const glue = stampLevels(lesson.data, lesson.size, levels.size);

  logDerived(lesson);
  backtrack(backjumpLevel());
  let reason = DECIDED;
  if (lesson.size > 1) {
    reason = makeClause(lesson, LEARNED);
    clauseAt(reason).glue = <u16>min(glue, 0xffff);
    watchClause(reason);
  }
  assign(lesson.get(0), reason);
  return glue;
}
