// The SAT engines as the page uses them, in a worker of their own. Each method is one of `SatCalls`.
import { BddLimitError } from "../bdd/manager.ts";
import type { UntimedDocument } from "../formats/document.ts";
import type { Question } from "../formats/smv/compile.ts";
import { isError } from "../logic/diagnostic.ts";
import type { ParsedFormula } from "../logic/parser.ts";
import type { Trace } from "../model/trace.ts";
import type { Solver } from "../sat/solver.ts";
import type { AnswerTrace, Progress, SatEvidence } from "./answers.ts";
import { Budget } from "./budget.ts";
import { diametersOf } from "./diameters-report.ts";
import type { Measurement, ReportDiameter, SatCalls, SatLesson, SatQuestion } from "./sat-answers.ts";
import { type SatAnswer, SatCheck, type SatEngine } from "./sat-check.ts";
import { lessonOf } from "./sat-lesson.ts";
import { type SatModel, satModelOf } from "./sat-model.ts";
import { invariantOf } from "./sat-report.ts";

const STAGES: Record<SatEngine, string> = { bmc: "BMC: bound", induction: "k-induction: depth", ic3: "IC3: frame" };

export class SatSession {
  readonly #model: SatModel;
  readonly #check: SatCheck;
  #diameters?: Generator<ReportDiameter>;

  constructor(
    document: UntimedDocument,
    private readonly report?: (progress: Progress) => void,
  ) {
    this.#model = satModelOf(document);
    this.#check = new SatCheck(this.#model.system, this.#model.hasTemporalFairness);
  }

  read(text: string): ParsedFormula {
    const { formula, diagnostics } = this.#model.ask(text);
    return { formula, diagnostics };
  }

  answer(asked: SatCalls["answer"]["input"]): SatCalls["answer"]["output"] {
    const { loaded, table, system } = this.#model;
    const { formula, question } = this.#model.ask(asked.formula);
    const { verdict, reason, trace, evidence, milliseconds } = this.#search(asked);
    const finding = evidence?.finding;
    const sat: SatEvidence = { engine: asked.engine, depth: finding?.depth, milliseconds };
    if (finding?.kind === "proof" && finding.excluded) {
      sat.invariant = invariantOf(system, finding.excluded);
      sat.hasObserver = !evidence!.goal.isPlain;
    }
    if (finding?.kind === "unknown" && finding.stepCase)
      sat.stepCase = table.showAll({ steps: this.#check.goals.stepsOf(finding.stepCase), loop: null });
    const shown = trace && this.#shown(trace);
    const failing = shown?.states.slice(0, 1) ?? [];
    return { loaded, answer: { verdict, reason, formula, logic: question?.logic, failing, trace: shown, sat } };
  }

  measure({ engine, ...asked }: SatCalls["measure"]["input"]): Measurement {
    if (engine === "bdd") return this.#measureBdds(asked.formula);
    const { verdict, reason, evidence, milliseconds, solvers } = this.#search({ engine, ...asked });
    const sum = (what: "variables" | "clauses" | "conflicts") =>
      solvers.reduce((total, { statistics }) => total + statistics[what], 0);
    const size = evidence && { variables: sum("variables"), clauses: sum("clauses"), conflicts: sum("conflicts") };
    return { verdict, remark: reason, milliseconds, depth: evidence?.finding.depth, size };
  }

  lesson(asked: SatQuestion): SatLesson | string {
    const question = this.#questionOf(asked.formula);
    return typeof question === "string" ? question : lessonOf(this.#model, this.#check, question, asked);
  }

  diameter({ isFirst }: SatCalls["diameter"]["input"]): ReportDiameter | undefined {
    if (isFirst) this.#diameters = diametersOf(this.#check.goals.machine);
    return this.#diameters!.next().value as ReportDiameter | undefined;
  }

  /** Or what is wrong with it. */
  #questionOf(text: string): Question | string {
    const { question, diagnostics } = this.#model.ask(text);
    return question ?? diagnostics.find(isError)!.message;
  }

  #search({ formula, engine, bound, seconds }: SatCalls["answer"]["input"]): SatAnswer & {
    milliseconds: number;
    solvers: readonly Solver[];
  } {
    const question = this.#questionOf(formula);
    const [budget, start] = [new Budget({ timeout: seconds }), performance.now()];
    let [stage, solvers] = [`${STAGES[engine]} 0`, [] as readonly Solver[]];
    let answer: SatAnswer | undefined;
    budget.spend([], (limits) => {
      const poll = () => (limits.poll(), this.report?.({ stage, nodes: 0 }));
      const onDepth = (depth: number, inUse: readonly Solver[]) =>
        void ([stage, solvers] = [`${STAGES[engine]} ${depth}`, inUse]);
      if (typeof question === "string") answer = { verdict: "unknown", reason: question };
      else if ("property" in question && !this.#check.hasInitialState(poll))
        answer = { verdict: "holds", reason: "No state is initial." };
      else answer = this.#check.answer(question, engine, { bound, poll, onDepth });
    });
    answer ??= { verdict: "unknown", reason: budget.unanswered };
    return { ...answer, milliseconds: performance.now() - start, solvers };
  }

  #measureBdds(text: string): Measurement {
    const question = this.#questionOf(text);
    if (typeof question === "string") return { verdict: "unknown", remark: question, milliseconds: 0 };
    const [start, size] = [performance.now(), { nodes: 0 }];
    const poll = (nodes: number) => {
      size.nodes = Math.max(size.nodes, nodes);
      this.report?.({ stage: "BDD", ...size });
    };
    try {
      const { verdict, value, reason } = this.#model.byBdds(text, { poll });
      return { verdict, remark: value ?? reason, milliseconds: performance.now() - start, size };
    } catch (error) {
      if (!(error instanceof BddLimitError)) throw error;
      return { verdict: "unknown", remark: error.message, milliseconds: performance.now() - start, size };
    }
  }

  /** No subformula has a set of states here, so the trace makes no claims about them. */
  #shown(trace: Trace): AnswerTrace {
    const { stateAt, table } = this.#model;
    const { steps, loop } = trace;
    return {
      ...(stateAt ? { states: steps.map(stateAt) } : { states: [], steps: table.showAll(trace) }),
      ...{ loop, claims: steps.map(() => []), temporal: steps.length > 1 || loop !== null, complete: true },
    };
  }
}
