import { FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import type { Condition } from "../../../model/timed/query.ts";
import { deadlockIn } from "./deadlock.ts";
import type { Checked, SymbolicState } from "./state.ts";
import { SymbolicEvaluator } from "./symbolic-evaluator.ts";
import { allOf, negated, type Timed } from "./time.ts";

/** A condition of a query, in a state and as time passes from it. */
export function conditionIn(state: SymbolicState, condition: Condition): Checked {
  const c = state.circuit;
  const evaluator = new SymbolicEvaluator(state);
  switch (condition.op) {
    case "discrete": {
      const truth = evaluator.holds(condition.expression);
      return { holds: () => truth, fault: evaluator.fault };
    }
    case "clock":
      return { holds: state.constraint(condition.constraint, evaluator), fault: evaluator.fault };
    case "deadlock":
      return deadlockIn(state);
    case "not": {
      const { holds, fault } = conditionIn(state, condition.operand);
      return { holds: negated(holds), fault };
    }
    case "and":
    case "or": {
      const signed = (holds: Timed) => (condition.op === "or" ? negated(holds) : holds);
      let [isOpen, fault] = [TRUE, FALSE];
      const parts = condition.operands.map((operand) => {
        const part = conditionIn(state, operand);
        fault = c.or(fault, c.and(isOpen, part.fault));
        if (operand.op === "discrete") isOpen = c.and(isOpen, signed(part.holds)(state.now));
        return signed(part.holds);
      });
      return { holds: signed(allOf(c, parts)), fault };
    }
  }
}

export const isMetIn = (state: SymbolicState, { holds, fault }: Checked): Literal =>
  state.circuit.and(holds(state.now), not(fault));
