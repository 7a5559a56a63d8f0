// An SMV program under the BDD engine.
import type { BddOptions } from "../bdd/manager.ts";
import { CtlChecker } from "../check/symbolic/ctl.ts";
import { longestLength, shortestLength } from "../check/symbolic/path-lengths.ts";
import { reachableStates, shortestPath } from "../check/symbolic/reachability.ts";
import { causesOf } from "../check/symbolic/satisfy.ts";
import { type MoveSet, StateSpace } from "../check/symbolic/state-space.ts";
import { staticOrder } from "../check/symbolic/variable-order.ts";
import { witness } from "../check/symbolic/witness.ts";
import type { CompiledSmv, Question } from "../formats/smv/compile.ts";
import type { Diagnostic } from "../logic/diagnostic.ts";
import { listOf, plural } from "../logic/wording.ts";
import { type Literal, not } from "../model/circuit.ts";
import { checkedByReplay } from "../model/replay.ts";
import { codeIn, type Step, type Trace } from "../model/trace.ts";
import type { Property, Variable } from "../model/transition-system.ts";
import type { ReportTrace, Result } from "./report.ts";

export type SmvAnswer = Pick<Result, "verdict" | "value" | "reason" | "trace">;

const MAX_VALUES_SHOWN = 8;

/** The faults that can happen, each with values that cause it. */
export function faultErrors({ system, faults, types }: CompiledSmv, options?: BddOptions): Diagnostic[] {
  const causes = causesOf(system.circuit, staticOrder(system), types, faults, options);
  const errors = faults.flatMap(({ fault: { code, message, span } }, i): Diagnostic[] => {
    const cause = causes[i];
    if (!cause) return [];
    const values = system.variables.flatMap((variable) =>
      (["current", "next"] as const).flatMap((when) => {
        if (!variable.bits.some((bit) => cause.relevant.has(bit[when]!))) return [];
        const text = variable.textOf(
          variable.bits.map((bit) => (cause.trueLeaves.has(bit[when]!) ? "1" : "0")).join(""),
        );
        return [`${when === "next" ? `next(${variable.name})` : variable.name} = ${text}`];
      }),
    );
    return [
      {
        severity: "error",
        code,
        message: values.length > 0 ? `${message} when ${listOf(values, MAX_VALUES_SHOWN)}.` : `${message}.`,
        span,
      },
    ];
  });
  // A module's fault shows in each of its instances.
  return errors.filter(
    (error, i) => errors.findIndex(({ code, span }) => code === error.code && span!.start === error.span!.start) === i,
  );
}

export class SmvCheck {
  readonly space: StateSpace;
  #checker?: CtlChecker;

  /** Verdicts are about the initial states, so all work is confined to the reachable ones. */
  constructor(
    private readonly compiled: CompiledSmv,
    options?: BddOptions,
  ) {
    this.space = new StateSpace(compiled.system, options, staticOrder(compiled.system));
    this.space.confineTo(reachableStates(this.space));
  }

  warnings(): (Diagnostic & { trace?: ReportTrace })[] {
    const { space } = this;
    if (space.initial.isFalse)
      return [
        {
          severity: "warning",
          code: "no-initial-state",
          message: "No state is initial. So every property holds, vacuously.",
        },
      ];
    return space.manager.scope(() => {
      const path = this.#pathTo(space.complement(space.preImage(space.all)));
      if (!path) return [];
      const message = `A state with no successor is reached in ${plural(path.length - 1, "step")}. Temporal verdicts cover infinite paths only.`;
      return [{ severity: "warning", code: "deadlock", message, trace: this.#traceOf(path) }];
    });
  }

  answer(question: Question): SmvAnswer {
    const unknown = (reason: string): SmvAnswer => ({ verdict: "unknown", reason });
    if (question.logic === "ltl" || question.logic === "psl")
      return unknown(`${question.logic.toUpperCase()} cannot be checked yet.`);
    return this.space.manager.scope(() => {
      if (question.logic === "invariant") return this.#invariant(question.condition, question.onSteps);
      if (this.compiled.system.compassion.length > 0) return unknown("COMPASSION cannot be checked yet.");
      const checker = (this.#checker ??= new CtlChecker(this.space));
      if (question.logic === "ctl") return this.#ctl(checker, question.property);
      const [from, to] = [question.from, question.to].map((property) => checker.check(property).and(checker.fair));
      const length = (question.which === "MIN" ? shortestLength : longestLength)(this.space, checker.fair, from, to);
      return { value: String(length).toLowerCase() };
    });
  }

  #ctl(checker: CtlChecker, property: Property): SmvAnswer {
    const fairInitial = this.space.initial.and(checker.fair);
    if (fairInitial.isFalse) return { verdict: "holds", reason: "No infinite fair path starts in an initial state." };
    const failing = fairInitial.minus(checker.check(property));
    if (failing.isFalse) return { verdict: "holds" };
    return {
      verdict: "fails",
      trace: this.#reported(witness(checker, { formula: property.formula, holds: false }, failing)),
    };
  }

  /** One that reads an input or a next value is about transitions, and its counterexample ends with the bad one. */
  #invariant(condition: Literal, onSteps: boolean): SmvAnswer {
    const { space } = this;
    const [bad] = space.setsOf([not(condition)]);
    const path = this.#pathTo(onSteps ? space.movesAlong(bad) : bad);
    if (!path) return { verdict: "holds" };
    if (onSteps) path.push(space.pick(space.image(path[path.length - 1].and(bad))));
    return { verdict: "fails", trace: this.#traceOf(path) };
  }

  #pathTo(goal: MoveSet): MoveSet[] | undefined {
    return goal.isFalse ? undefined : shortestPath(this.space, this.space.initial, this.space.all, goal);
  }

  #traceOf(path: MoveSet[]): ReportTrace {
    return this.#reported({ steps: path.map((move) => this.space.stepOf(move)), loop: null });
  }

  #reported(trace: Trace): ReportTrace {
    const { system } = this.compiled;
    const { steps, loop } = checkedByReplay(system, trace);
    const valuesIn = (step: Step, variables: Variable[]) =>
      Object.fromEntries(variables.map((variable) => [variable.name, variable.textOf(codeIn(step, variable))]));
    const [inputs, states] = [true, false].map((wanted) =>
      system.variables.filter(({ role }) => (role === "input") === wanted),
    );
    return {
      states: steps.map((step) => valuesIn(step, states)),
      inputs: steps.map((step, i) => (i < steps.length - 1 || loop !== null ? valuesIn(step, inputs) : {})),
      loop,
    };
  }
}
