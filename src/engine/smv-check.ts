// An SMV program under the BDD engine.
import type { BddOptions } from "../bdd/manager.ts";
import { CtlChecker } from "../check/symbolic/ctl.ts";
import { longestLength, shortestLength } from "../check/symbolic/path-lengths.ts";
import { ForwardSearch, shortestPath } from "../check/symbolic/reachability.ts";
import { type MoveSet, StateSpace } from "../check/symbolic/state-space.ts";
import { staticOrder } from "../check/symbolic/variable-order.ts";
import { structuralOrder } from "../check/symbolic/structural-order.ts";
import { structureOf } from "../model/structure.ts";
import { counterexample, type Witness, witness } from "../check/symbolic/witness.ts";
import type { CompiledSmv, Question } from "../formats/smv/compile.ts";
import { somePath } from "../check/symbolic/way.ts";
import type { Claim } from "../logic/claims.ts";
import { asCtlOperator, type Formula, isPropositional } from "../logic/formula.ts";
import type { Diagnostic } from "../logic/diagnostic.ts";
import { boundedSteps, MAX_BOUNDED_STEPS } from "../logic/tableau.ts";
import { plural } from "../logic/wording.ts";
import { type Literal, not } from "../model/circuit.ts";
import { checkedByReplay } from "../model/replay.ts";
import type { Trace } from "../model/trace.ts";
import { type Bit, bitsOf, type Property, type TransitionSystem } from "../model/transition-system.ts";
import type { Result } from "./report.ts";
import { pathWarnings, traceOf } from "./smv-paths.ts";
import { compassionWarnings, PSL_UNCHECKED } from "./warnings.ts";

/** Its trace has been replayed. */
export interface SmvAnswer extends Pick<Result, "verdict" | "value" | "reason"> {
  trace?: Trace | Witness;
}

function vacuityOf({ initial, hasFairness }: StateSpace): string {
  if (initial.isFalse) return "No state is initial.";
  return hasFairness
    ? "No infinite path from an initial state meets all the fairness constraints."
    : "Every path from an initial state ends in a deadlock.";
}

/** For AG φ and ¬EF φ: what no fair state may be like, and the subformulas around φ. */
function asAlways(formula: Formula): { broken: Claim; outer: Formula[] } | undefined {
  const isNegated = formula.op === "not";
  const quantified = isNegated ? formula.operands[0] : formula;
  const { quantifier, temporal, operands, bounds } = asCtlOperator(quantified) ?? {};
  if (bounds || `${quantifier}${temporal}` !== (isNegated ? "EF" : "AG")) return undefined;
  return { broken: { formula: operands![0], holds: isNegated }, outer: [formula, quantified] };
}

/** A smaller program keeps its variables as declared, which is how its author expects to see its BDDs. */
const MAX_PLAIN_BITS = 24;

const isLarge = (system: TransitionSystem): boolean => bitsOf(system).length > MAX_PLAIN_BITS;

export interface Plan {
  /** A variable order that is to stay, given a way to get the checker's own. */
  order?(own: () => readonly Bit[]): readonly Bit[];
  /** Whether to use the program's structure: for the order, for partitions, and to search in other ways than by breadth. */
  isTuned?: boolean;
}

export class SmvCheck {
  readonly isTuned: boolean;
  readonly #space: StateSpace;
  readonly #search: ForwardSearch;
  #isConfined = false;
  #checker?: CtlChecker;

  constructor(
    private readonly compiled: Pick<CompiledSmv, "system" | "properties" | "temporalJustice">,
    options?: BddOptions,
    { order, isTuned = isLarge(compiled.system) }: Plan = {},
  ) {
    const { system } = compiled;
    const structure = isTuned ? structureOf(system) : undefined;
    const own = () => (structure ? structuralOrder(system, structure) : staticOrder(system));
    this.isTuned = isTuned;
    this.#space = new StateSpace(system, { dynamic: isTuned && !order, ...options, structure }, order?.(own) ?? own());
    this.#search = new ForwardSearch(this.#space);
  }

  /** Verdicts are about the initial states, so all work but the search itself is confined to the reachable ones. */
  get space(): StateSpace {
    const space = this.#space;
    if (this.#isConfined) return space;
    this.#search.advance();
    space.manager.scope(() => space.confineTo(this.#search.reached));
    const { temporalJustice } = this.compiled;
    // A formula that says which paths are fair is itself read over all paths.
    const sets = space.withoutFairness(() => temporalJustice.map((property) => new CtlChecker(space).check(property)));
    for (const set of sets) space.addJustice(set);
    this.#isConfined = true;
    return space;
  }

  /** The most states on a shortest path, unless the check is tuned. */
  get diameter(): number {
    this.#search.advance();
    return this.#search.rounds;
  }

  get checker(): CtlChecker {
    return (this.#checker ??= new CtlChecker(this.space));
  }

  warnings(): (Diagnostic & { trace?: Trace })[] {
    return [...pathWarnings(this.#space, this.#search), ...compassionWarnings(this.compiled)];
  }

  /** Whether it is answered on the way forward, and so may fail long before the reachable states are known. */
  isSearched(question: Question): boolean {
    if (question.logic !== "ctl") return question.logic === "invariant";
    const { system, hasFairness } = this.#space;
    const always = asAlways(question.property.formula);
    // A bad state counts only if it is fair.
    const isAllFair = system.isTotal === true && !hasFairness && this.compiled.temporalJustice.length === 0;
    return (
      this.isTuned && !this.#isConfined && isAllFair && always !== undefined && isPropositional(always.broken.formula)
    );
  }

  answer(question: Question): SmvAnswer {
    const unknown = (reason: string): SmvAnswer => ({ verdict: "unknown", reason });
    if (question.logic === "psl") return unknown(PSL_UNCHECKED);
    if (question.logic !== "compute" && boundedSteps(question.property.formula) > MAX_BOUNDED_STEPS)
      return unknown(
        `The bounds of its LTL operators add up to more than the limit of ${plural(MAX_BOUNDED_STEPS, "step")}.`,
      );
    return this.#space.manager.scope(() => {
      if (question.logic === "invariant") return this.#invariant(question.condition, question.onSteps);
      if (question.logic === "ctl" && this.isSearched(question)) return this.#always(question.property);
      if (question.logic !== "compute") return this.#temporal(question.property);
      const { checker } = this;
      const [from, to] = [question.from, question.to].map((property) => checker.check(property).and(checker.fair));
      const length = (question.which === "MIN" ? shortestLength : longestLength)(this.space, checker.fair, from, to);
      return { value: String(length).toLowerCase() };
    });
  }

  /** For a state formula that holds: a path that shows why, if there is one. */
  witnessOf({ formula }: Property): Witness | undefined {
    const { checker, space } = this;
    const found = space.manager.scope(() =>
      witness(checker, { formula, holds: true }, space.initial.and(checker.fair)),
    );
    return found.temporal ? checkedByReplay(space.system, found) : undefined;
  }

  #temporal(property: Property): SmvAnswer {
    const { checker, space } = this;
    const fairInitial = space.initial.and(checker.fair);
    const { formula } = property;
    const always = asAlways(formula);
    checker.label(property, always?.outer);
    if (fairInitial.isFalse) return { verdict: "holds", reason: vacuityOf(space) };
    // Every state here is reachable, so AG φ needs no fixpoint: it fails if φ does in any fair state.
    if (always && !checker.isOfPaths(always.broken.formula)) {
      if (!checker.statesWhere([always.broken]).intersects(checker.fair)) return { verdict: "holds" };
      const trace = witness(checker, { formula, holds: false }, fairInitial);
      return { verdict: "fails", trace: checkedByReplay(space.system, trace) };
    }
    // For a path formula, only the part of the product that the initial states reach is searched.
    const failing = checker.isOfPaths(formula) ? undefined : fairInitial.minus(checker.statesOf(formula));
    const trace = !failing
      ? counterexample(checker, formula, fairInitial)
      : failing.isFalse
        ? undefined
        : witness(checker, { formula, holds: false }, failing);
    return trace ? { verdict: "fails", trace: checkedByReplay(space.system, trace) } : { verdict: "holds" };
  }

  #always(property: Property): SmvAnswer {
    const space = this.#space;
    if (space.initial.isFalse) return { verdict: "holds", reason: vacuityOf(space) };
    const { broken, outer } = asAlways(property.formula)!;
    const checker = new CtlChecker(space);
    checker.label(property, outer);
    const bad = checker.statesWhere([broken]);
    this.#search.advance(bad);
    const reached = bad.and(this.#search.reached);
    if (reached.isFalse) return { verdict: "holds" };
    return { verdict: "fails", trace: traceOf(space, somePath(space, space.initial, reached)!) };
  }

  /** One that reads an input or a next value is about transitions, and its counterexample ends with the bad one. */
  #invariant(condition: Literal, onSteps: boolean): SmvAnswer {
    const space = this.#space;
    const [bad] = space.setsOf([not(condition)]);
    const goal = onSteps ? space.movesAlong(bad) : bad;
    this.#search.advance(goal);
    const path = this.#pathTo(goal.and(this.#search.reached));
    if (!path) return { verdict: "holds" };
    if (onSteps) path.push(space.pick(space.image(path[path.length - 1].and(bad))));
    return { verdict: "fails", trace: traceOf(space, path) };
  }

  #pathTo(goal: MoveSet): MoveSet[] | undefined {
    return goal.isFalse ? undefined : shortestPath(this.#space, this.#space.initial, this.#space.all, goal);
  }
}
