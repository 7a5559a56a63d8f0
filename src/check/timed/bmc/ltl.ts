// LTL on lassos along which time diverges. The formula is watched by the observer of untimed BMC, whose size is linear in
// the bound. It sees only the states between steps, so a delay may change the atoms at its very start or at its very end,
// but not in between and not at both. Without X, Y and Z, no formula tells that word from the one of all instants.
import { tableauOf } from "../../../logic/tableau.ts";
import { Circuit, FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import { addInput, type Machine } from "../../../model/machine.ts";
import type { Goal } from "../../../model/timed/query.ts";
import { addLassoMonitor } from "../../bounded/lasso-monitor.ts";
import { Unrolling } from "../../bounded/unrolling.ts";
import { conditionIn } from "./conditions.ts";
import type { GoalEncoding } from "./goals.ts";
import type { Loop } from "./loop.ts";
import type { Scope, SymbolicState } from "./state.ts";
import type { Point, Timed } from "./time.ts";

export function satisfying(goal: Extract<Goal, { kind: "ltl" }>, { formula, time }: Scope, loop: Loop): GoalEncoding {
  const c = formula.circuit;
  const machine: Machine = {
    ...{ circuit: new Circuit(), latches: [], inputs: [], translate: (literals) => [...literals] },
    ...{ invariant: TRUE, initial: TRUE, step: TRUE },
  };
  const inputs = goal.atoms.map(() => addInput(machine));
  const { closed, looping } = addLassoMonitor(
    machine,
    [],
    { justice: [], compassion: [] },
    tableauOf(goal.formula),
    (leaf) => (leaf.op === "atom" ? inputs[Number(leaf.name.text)] : FALSE),
  );
  const observer = new Unrolling(machine, true, c);

  const atoms: Timed[][] = [];
  function atomsIn(state: SymbolicState): Timed[] {
    return (atoms[state.index] ??= goal.atoms.map((atom, i) => {
      const { holds, fault } = conditionIn(state, atom);
      formula.require(not(fault));
      formula.require(
        c.iff(formula.named(`atom ${i + 1}@${state.index}`, observer.at(inputs[i], state.index)), holds(state.now)),
      );
      return holds;
    }));
  }
  /** That as time passes in a state, the atoms are as at `like`, from `first` on and for as long as is allowed. */
  function areSteady(state: SymbolicState, like: Point, first: Point, isAllowed: (point: Point) => Literal): Literal {
    const changes = atomsIn(state).map((atom) => {
      const value = atom(time.momentAt(like));
      return time.sometime((moment) => c.xor(atom(moment), value), time.momentAt(first), isAllowed);
    });
    return not(c.any(changes));
  }

  let wasSteady = TRUE;
  return {
    extend(step) {
      const { from, to, isDelay } = step;
      const [start, end] = [from.instant, to.instant];
      const beforeEnd = areSteady(from, start, start, (point) => not(time.momentAt(point)(end)));
      const afterStart = areSteady(from, end, { ...start, isJustAfter: true }, to.now);
      formula.require(not(isDelay), beforeEnd, afterStart);
      loop.extend(step, observer.at(looping, to.index));
      const isSteady = c.and(beforeEnd, afterStart);
      const mayMerge = c.and(wasSteady, isSteady);
      wasSteady = isSteady;
      return mayMerge;
    },
    endingIn(state) {
      const { index, instant } = state;
      const loops = c.all([observer.at(closed, index), loop.closesIn(state), loop.hasDelay]);
      // To the observer, waiting for ever is a loop of the last state alone.
      const waits = c.all([
        not(observer.at(looping, index)),
        observer.at(closed, index + 1),
        state.canWaitForEver,
        areSteady(state, instant, instant, () => TRUE),
      ]);
      return {
        isMet: c.or(loops, waits),
        readFrom: (holds) => ({ ending: holds(observer.at(looping, index)) ? { loop: loop.startIn(holds) } : "waits" }),
      };
    },
  };
}
