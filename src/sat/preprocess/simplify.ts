// Preprocessing to be watched, rule by rule. The solver has a quicker one of its own, in kernel/preprocess.ts.
import { type Rule, RULES } from "../../logic/propositional/simplification-rules.ts";
import type { Change, ClauseBase } from "./clause-base.ts";
import { elimination, equivalence, pure, strengthening, subsumption, tautology, unit } from "./rules.ts";

const FINDERS = { tautology, unit, pure, subsumption, strengthening, equivalence, elimination };

/** Until no rule applies, or ⊥ is there. The observer sees each change just before it is made. */
export function simplify(
  base: ClauseBase,
  rules: readonly Rule[],
  observe?: (rule: Rule, change: Change) => void,
): void {
  function exhaust(rule: Rule): boolean {
    let hasChanged = false;
    for (const change of FINDERS[rule](base)) {
      base.poll();
      observe?.(rule, change);
      base.apply(rule, change);
      hasChanged = true;
      if (base.isRefuted) break;
    }
    return hasChanged;
  }

  // After a rule has changed something, the cheaper ones have their turn again.
  const chosen = RULES.filter((rule) => rules.includes(rule));
  while (!base.isRefuted && chosen.some(exhaust));
}
