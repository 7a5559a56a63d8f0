// What each kind of goal asks of a run of k steps. What holds for every bound is asserted as the run grows, and only how it
// ends is assumed, so that one solver serves all bounds.
import { FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import type { Condition, Goal } from "../../../model/timed/query.ts";
import type { TimedRun } from "../../../model/timed/run.ts";
import { conditionIn, isMetIn } from "./conditions.ts";
import { deadlockIn } from "./deadlock.ts";
import type { Loop } from "./loop.ts";
import type { SymbolicState } from "./state.ts";
import type { Step } from "./step.ts";
import { negated } from "./time.ts";

export interface Ending {
  isMet: Literal;
  readFrom(holds: (literal: Literal) => boolean): Omit<TimedRun, "steps">;
}

export interface GoalEncoding {
  /** Gives the condition that, if this step and the one before are both delays, their sum would do as well. */
  extend(step: Step): Literal;
  endingIn(state: SymbolicState): Ending;
}

export function reaching(target: Condition): GoalEncoding {
  return {
    extend: () => TRUE,
    endingIn: (state) => ({ isMet: isMetIn(state, conditionIn(state, target)), readFrom: () => ({ ending: "open" }) }),
  };
}

export function staying({ after, within }: Extract<Goal, { kind: "stay" }>, loop: Loop): GoalEncoding {
  /** For each state: whether the part of the run that stays has begun. */
  const begun: Literal[] = [];
  let isLooping = FALSE;

  function hasBegunIn(state: SymbolicState): Literal {
    if (!after) return TRUE;
    const { formula } = state.scope;
    if (begun.length === state.index) {
      const begins = formula.boolean(`stay begins@${state.index}`);
      formula.require(not(begins), isMetIn(state, conditionIn(state, after)));
      begun.push(formula.circuit.or(begun.at(-1) ?? FALSE, begins));
    }
    return begun[state.index];
  }
  function staysIn(state: SymbolicState, isAllowed: SymbolicState["canWaitFor"]): Literal {
    const { holds, fault } = conditionIn(state, within);
    return not(state.circuit.or(fault, state.scope.time.sometime(negated(holds), state.now, isAllowed)));
  }

  return {
    extend(step) {
      const { from, to, isDelay } = step;
      const { formula } = from.scope;
      const c = formula.circuit;
      const hasBegun = hasBegunIn(from);
      formula.require(
        not(hasBegun),
        staysIn(from, (point) => c.and(isDelay, to.now(point))),
      );
      isLooping = c.or(isLooping, c.and(hasBegun, formula.boolean(`in loop@${from.index}`)));
      loop.extend(step, isLooping);
      return after ? c.or(not(hasBegun), begun[from.index - 1] ?? FALSE) : TRUE;
    },
    endingIn(state) {
      const c = state.circuit;
      const { formula } = state.scope;
      // A guess, so that the model tells which it is whatever values the reals are given.
      const [loops, waits] = ["loops", "waits"].map((name) => formula.boolean(`${name}@${state.index}`));
      const stops = c.ite(waits, state.canWaitForEver, isMetIn(state, deadlockIn(state)));
      const ends = c.all([hasBegunIn(state), stops, staysIn(state, state.canWaitFor)]);
      return {
        isMet: c.ite(loops, c.and(loop.closesIn(state), loop.hasAction), ends),
        readFrom: (holds) => ({
          ending: holds(loops) ? { loop: loop.startIn(holds) } : holds(waits) ? "waits" : "deadlock",
          ...(after && { from: begun.findIndex(holds) }),
        }),
      };
    },
  };
}
