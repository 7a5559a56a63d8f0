// [[A, f]]_k = I(s₀) ∧ R(s₀, s₁) ∧ … ∧ R(sₖ₋₁, sₖ) ∧ [[f]]_k, a step at a time, with the variants of the encoding.
import { FALSE, not } from "../../../model/circuit.ts";
import { ceilingsOf } from "../../../model/timed/ceilings.ts";
import type { TimedNetwork } from "../../../model/timed/network.ts";
import type { Goal } from "../../../model/timed/query.ts";
import type { TimedRun, TimedStep } from "../../../model/timed/run.ts";
import type { Encoding } from "../search.ts";
import { isReceiving } from "./footprints.ts";
import { SmtFormula } from "./formula.ts";
import { type Ending, type GoalEncoding, reaching, staying } from "./goals.ts";
import { Independence } from "./independence.ts";
import { addLemmas, thresholdsOf } from "./lemmas.ts";
import { Loop } from "./loop.ts";
import { satisfying } from "./ltl.ts";
import type { Model } from "./solving.ts";
import { SymbolicState } from "./state.ts";
import { requireInvariant, type Step, stepFrom } from "./step.ts";
import { TurnOrder } from "./symmetry-breaking.ts";
import { symmetriesOf } from "./symmetry.ts";

export class UnrolledNetwork {
  readonly formula: SmtFormula;
  /** The groups of processes that are made to act in order. */
  readonly symmetric: readonly (readonly number[])[];
  readonly #steps: Step[] = [];
  readonly #goal: GoalEncoding;
  readonly #independence: Independence;
  readonly #order: TurnOrder;
  readonly #thresholds: number[][];
  #last: SymbolicState;

  constructor(
    network: TimedNetwork,
    goal: Goal,
    private readonly encoding: Encoding,
    poll?: () => void,
  ) {
    this.formula = new SmtFormula(poll);
    const { scope } = (this.#last = SymbolicState.initial(network, this.formula));
    requireInvariant(this.#last);
    const loop = () => new Loop(scope, encoding.loops === "idle" ? ceilingsOf(network, goal) : undefined);
    if (goal.kind === "reach") this.#goal = reaching(goal.target);
    else this.#goal = goal.kind === "stay" ? staying(goal, loop()) : satisfying(goal, scope, loop());
    const watched = goal.kind === "reach" ? [] : goal.kind === "stay" ? [goal.within] : goal.atoms;
    this.#independence = new Independence(network, watched, encoding.parallel);
    const symmetries = encoding.symmetry
      ? symmetriesOf(network, goal, poll)
      : { groups: [], movedCells: new Set<number>() };
    this.symmetric = symmetries.groups;
    this.#order = new TurnOrder(scope, symmetries, encoding.parallel);
    this.#thresholds = thresholdsOf(network);
  }

  addStep(): void {
    const step = stepFrom(this.#last, (move) => this.#order.allows(move));
    this.#independence.require(this.formula, step.switches);
    this.#order.extend(step);
    addLemmas(step, this.#thresholds);
    const mayMerge = this.#goal.extend(step);
    const wasDelay = this.#steps.at(-1)?.isDelay ?? FALSE;
    if (this.encoding.mergeDelays) this.formula.require(not(wasDelay), not(step.isDelay), not(mayMerge));
    this.#steps.push(step);
    this.#last = step.to;
  }

  /** That the steps so far are a run of the goal. */
  ending(): Ending {
    return this.#goal.endingIn(this.#last);
  }

  runIn({ holds, between }: Model, ending: Ending): TimedRun {
    const steps = this.#steps.map(({ from, to, isDelay, switches }): TimedStep => {
      if (holds(isDelay)) return { delay: between(from.offsets[0], to.offsets[0]) };
      const taken = switches.filter(({ isTaken }) => holds(isTaken));
      const receivers = taken.filter(({ edge }) => isReceiving(edge));
      const actions = taken
        .filter(({ edge }) => !isReceiving(edge))
        .map((first) => [first, ...receivers.filter(({ edge }) => edge.sync!.channel === first.edge.sync?.channel)]);
      return { actions: actions.map((action) => action.map(({ move }) => move)) };
    });
    return { steps, ...ending.readFrom(holds) };
  }
}
