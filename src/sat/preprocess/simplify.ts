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
  const chosen = RULES.filter((rule) => rules.includes(rule));
  const { variables } = base;
  const agendas = new Map(chosen.map((rule) => [rule, new Set(variables)]));

  /** Whether it changes anything. */
  function giveTurn(rule: Rule): boolean {
    const touched = [...agendas.get(rule)!].sort((a, b) => a - b);
    const changed = new Set<number>();
    agendas.set(rule, new Set());
    base.poll();
    for (const change of FINDERS[rule](base, touched)) {
      base.poll();
      observe?.(rule, change);
      base.apply(rule, change);
      if (base.isRefuted) return true;
      for (const clause of change.removed.concat(change.added ?? []))
        for (const literal of clause) changed.add(Math.abs(literal));
    }
    for (const agenda of agendas.values()) for (const variable of changed) agenda.add(variable);
    return changed.size > 0;
  }

  // After a rule has changed something, the cheaper ones have their turn again.
  while (!base.isRefuted && chosen.some(giveTurn));
}
