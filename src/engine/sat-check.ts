// A transition system under one of the SAT engines. It builds no BDD.
import { boundedModelCheck, BoundedRuns } from "../check/bounded/bmc.ts";
import { type Goal, Goals, isSafetyFormula } from "../check/bounded/goals.ts";
import { ic3 } from "../check/bounded/ic3.ts";
import { induction } from "../check/bounded/induction.ts";
import type { Finding, SafetyEngine, Search } from "../check/bounded/safety.ts";
import type { Question } from "../formats/smv/compile.ts";
import { linearTwin } from "../logic/linear-twin.ts";
import { boundedSteps, MAX_BOUNDED_STEPS } from "../logic/tableau.ts";
import { plural } from "../logic/wording.ts";
import { TRUE } from "../model/circuit.ts";
import { machineOf } from "../model/machine.ts";
import type { Trace } from "../model/trace.ts";
import type { TransitionSystem } from "../model/transition-system.ts";
import type { Verdict } from "./report.ts";
import { PSL_UNCHECKED } from "./warnings.ts";

export const SAT_ENGINES = ["bmc", "induction", "ic3"] as const;

export type SatEngine = (typeof SAT_ENGINES)[number];

const ENGINES: Record<SatEngine, SafetyEngine> = { bmc: boundedModelCheck, induction, ic3 };

export const DEFAULT_BOUNDS: Record<SatEngine, number> = { bmc: 30, induction: 30, ic3: Infinity };

export interface SatAnswer {
  verdict: Verdict;
  reason?: string;
  /** It has been replayed. */
  trace?: Trace;
  /** What was asked of the engine last, and what it found; unless the property is none for these engines. */
  evidence?: { goal: Goal; finding: Finding };
}

const unknown = (reason: string): SatAnswer => ({ verdict: "unknown", reason });

function outOfBound(engine: SatEngine, depth: number, { needsLoop, isPlain }: Goal): string {
  const none = `No counterexample${needsLoop ? " that ends in a loop" : ""} has ${plural(depth, "step")} or fewer`;
  if (engine === "bmc") return `${none}. A longer one may exist.`;
  if (engine === "ic3") return `${none}, and ${plural(depth, "frame")} gave no invariant.`;
  if (depth === 0) return `${none}. Induction begins at depth 1.`;
  const hidden = isPlain ? "" : " The formula’s observer, which is not shown, may start in any state too.";
  return `${none}, but the induction step fails at depth ${depth}, on a path that may be unreachable.${hidden}`;
}

export class SatCheck {
  readonly goals: Goals;

  /** `hasTemporalFairness` is for CMU SMV's CTL constraints, which the system's own lists lack. */
  constructor(
    system: TransitionSystem,
    private readonly hasTemporalFairness = false,
  ) {
    this.goals = new Goals(system, machineOf(system));
  }

  hasInitialState(poll?: () => void): boolean {
    return new BoundedRuns({ machine: this.goals.machine, bad: TRUE }, poll).deepen() !== undefined;
  }

  /** For the engine to try in turn; or why there are none. Only the last one's runs are counterexamples. */
  goalsFor(question: Question, engine: SatEngine): (() => Goal)[] | string {
    const { goals } = this;
    if (question.logic === "invariant") return [() => goals.invariant(question.condition, question.onSteps)];
    if (question.logic === "psl") return PSL_UNCHECKED;
    if (question.logic === "compute") return "Only the BDD engine answers a COMPUTE.";
    if (this.hasTemporalFairness) return "Only the BDD engine takes CTL formulas as fairness constraints.";
    const formula = linearTwin(question.property.formula);
    if (!formula)
      return "Only the BDD engine checks this. The SAT engines take invariants, LTL, and CTL formulas that have a plain LTL twin, such as AG (p -> AF q).";
    if (boundedSteps(formula) > MAX_BOUNDED_STEPS)
      return `The bounds of its operators add up to more than the limit of ${plural(MAX_BOUNDED_STEPS, "step")}.`;

    // A finite path is a counterexample only if it surely goes on, and fairly. That there is none is a proof in any case.
    const property = { ...question.property, formula };
    const always = goals.always(property);
    const lassos = () => goals.temporal(property, { lassos: true, prefixes: goals.extendsPaths && engine === "bmc" });
    if (!isSafetyFormula(formula) || (engine === "bmc" && !(always && goals.extendsPaths))) return [lassos];
    const prefixes = () => always ?? goals.temporal(property, { prefixes: true });
    return goals.extendsPaths ? [prefixes] : [prefixes, lassos];
  }

  answer(question: Question, engine: SatEngine, options: Partial<Search> = {}): SatAnswer {
    const goals = this.goalsFor(question, engine);
    if (typeof goals === "string") return unknown(goals);
    const search = { ...options, bound: options.bound ?? DEFAULT_BOUNDS[engine] };
    for (let i = 0; ; i++) {
      const goal = goals[i]();
      const finding = ENGINES[engine](goal, search);
      const evidence = { goal, finding };
      if (finding.kind === "proof") return { verdict: "holds", evidence };
      if (i < goals.length - 1) continue;
      if (finding.kind === "run") return { verdict: "fails", trace: goal.traceOf(finding.run), evidence };
      return { ...unknown(outOfBound(engine, finding.depth, goal)), evidence };
    }
  }
}
