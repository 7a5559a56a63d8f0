// The finite paths of an SMV program under the BDD engine: as traces, and as warnings where they cannot start or go on.
import type { ForwardSearch } from "../check/symbolic/reachability.ts";
import type { MoveSet, StateSpace } from "../check/symbolic/state-space.ts";
import { somePath } from "../check/symbolic/way.ts";
import type { Diagnostic } from "../logic/diagnostic.ts";
import { plural } from "../logic/wording.ts";
import { checkedByReplay } from "../model/replay.ts";
import type { Trace } from "../model/trace.ts";
import { NO_INITIAL_STATE } from "./warnings.ts";

/** How much further a search that no property needs goes on, to look for a deadlock. */
const SPARE_ROUNDS = 1000;

export function traceOf(space: StateSpace, path: MoveSet[]): Trace {
  return checkedByReplay(space.system, { steps: path.map((move) => space.stepOf(move)), loop: null });
}

export function pathWarnings(space: StateSpace, search: ForwardSearch): (Diagnostic & { trace?: Trace })[] {
  if (space.initial.isFalse) return [NO_INITIAL_STATE];
  if (space.system.isTotal) return [];
  return space.manager.scope(() => {
    const hasEnded = search.advance(space.none, SPARE_ROUNDS);
    const { reached } = search;
    const stuck = reached.minus(space.preImage(hasEnded ? reached : reached.or(space.image(reached))));
    const path = stuck.isFalse ? undefined : somePath(space, space.initial, stuck);
    if (!path && hasEnded) return [];
    if (!path) {
      const message = `No deadlock lies within ${plural(search.rounds - 1, "step")} of the start, and the search went no further.`;
      return [{ severity: "warning", code: "deadlock-unchecked", message }];
    }
    const message = `A state with no successor is reached in ${plural(path.length - 1, "step")}. Temporal verdicts cover infinite paths only.`;
    return [{ severity: "warning", code: "deadlock", message, trace: traceOf(space, path) }];
  });
}
