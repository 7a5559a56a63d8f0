// Fair EG, after Emerson and Lei:   EG p = νZ. p ∧ ⋀ₖ EX E[Z U (Z ∧ Fₖ)]
//
// From each state of Z, every justice set Fₖ can be reached again in at least one step, without leaving Z. Doing that
// for each in turn, for ever, is a fair path. A justice set may read inputs, so Z and the inner fixpoints range over
// moves; without inputs, a move is just a state.
import { greatestFixpoint, leastFixpoint, type Watcher } from "./fixpoint.ts";
import type { MoveSet, StateSet, StateSpace } from "./state-space.ts";

/** The states with a fair path that stays in p. There must be at least one justice set. */
export function existsFairGlobally(space: StateSpace, p: StateSet, watch?: Watcher): StateSet {
  const ex = (moves: MoveSet) => space.movesInto(space.statesOf(moves));

  function refine(z: MoveSet, round: number): MoveSet {
    return space.justice.reduce((kept, justice, constraint) => {
      const goal = z.and(justice);
      const observe = watch?.({ kind: "until-justice", round, constraint });
      return kept.and(ex(leastFixpoint(space, (y) => goal.or(z.and(ex(y))), observe)));
    }, p);
  }

  return space.statesOf(greatestFixpoint(space, refine, watch?.({ kind: "fair-globally" })));
}
