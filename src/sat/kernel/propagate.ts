// Unit propagation with two watched literals, after Chaff. A clause needs attention only when one of its two watches
// becomes false, and none at all on backtracking. If the blocker beside the watch is true, the clause is not even read.
import { addWatch, arena, BINARY, Clause, NO_CLAUSE } from "./clauses";
import { implied } from "./host";
import { reportsImplied } from "./settings";
import { assign, propagated, setPropagated, trail } from "./trail";
import { listOf, values } from "./variables";

export let propagations: f64 = 0;

/** Assigns all that the clauses imply. Returns a clause that has become false, or else NO_CLAUSE. */
export function propagate(): u32 {
  return reportsImplied ? propagateFor<Watcher>() : propagateFor<Nobody>();
}

type Watcher = f32;
type Nobody = i32;

/** It is compiled once for each audience, so the loop that runs for nobody has no trace of the report. */
function propagateFor<Audience>(): u32 {
  // Neither moves meanwhile, and locals stay in registers.
  const value = values;
  const clauses = arena.data;
  let conflict = NO_CLAUSE;
  let next = propagated;

  while (conflict == NO_CLAUSE && next < trail.size) {
    const falsified = trail.get(next++) ^ 1;
    const watches = listOf(falsified);
    const end = watches.data + (watches.size << 2);
    let read = watches.data;
    let kept = read;

    while (read < end) {
      const blocker = load<u32>(read);
      const offset = load<u32>(read, 4);
      store<u32>(kept, blocker);
      store<u32>(kept, offset, 4);
      read += 8;
      kept += 8;
      let other = blocker;
      let otherValue = load<i8>(value + blocker);
      if (otherValue > 0) continue;

      if (!(offset & BINARY)) {
        const clause = changetype<Clause>(clauses + offset);
        other = clause.at(0) ^ clause.at(1) ^ falsified;
        otherValue = load<i8>(value + other);
        store<u32>(kept - 8, other);
        if (otherValue > 0) continue;

        const last = clause.literals + (clause.size << 2);
        let candidate = clause.literals + 8;
        while (candidate < last && load<i8>(value + load<u32>(candidate)) < 0) candidate += 4;
        if (candidate < last) {
          const replacement = load<u32>(candidate);
          clause.put(0, other);
          clause.put(1, replacement);
          store<u32>(candidate, falsified);
          inline.always(addWatch(replacement, other, offset));
          kept -= 8;
          continue;
        }
      }
      if (otherValue < 0) {
        conflict = offset & ~BINARY;
        break;
      }
      inline.always(assign(other, offset & ~BINARY));
      if (isFloat<Audience>()) implied(other);
    }

    for (; read < end; read += 8, kept += 8) store<u64>(kept, load<u64>(read));
    watches.size = <i32>((kept - watches.data) >> 2);
  }
  propagations += next - propagated;
  setPropagated(next);
  return conflict;
}
