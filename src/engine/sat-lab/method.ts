// What the textbook methods share: a limit on their work and on their record, and a checked conclusion.
import type { Question, SatInput } from "../../formats/sat-lab/state.ts";
import { evaluate, type Literal } from "../../logic/propositional/dag.ts";
import type { Watcher } from "../../logic/propositional/watcher.ts";
import { type ClauseSet, problemOf } from "./problem.ts";
import type { Offer, Refusal } from "./refusal.ts";

export interface Conclusion {
  question: Question;
  /** The input's variables, and then any labels. */
  names: string[];
  originals: number;
  /** Literals of the input's variables, in order. The deciding formula holds whatever values the others have. */
  model?: Literal[];
}

/** Steps are kept only while there are at most `most`. All are counted. */
export class Recorder<Step extends { rule: string }> implements Watcher<Step> {
  steps: Step[] | undefined = [];
  total = 0;
  readonly #counts = new Map<string, number>();
  #work: number;

  constructor(
    readonly most: number,
    work: number,
    readonly refusal: () => Refusal,
  ) {
    this.#work = work;
  }

  observe(step: Step): void {
    this.#counts.set(step.rule, this.count(step.rule) + 1);
    if (++this.total > this.most) this.steps = undefined;
    this.steps?.push(step);
  }

  spend(work: number): void {
    if ((this.#work -= work) < 0) throw this.refusal();
  }

  count(rule: Step["rule"]): number {
    return this.#counts.get(rule) ?? 0;
  }
}

/** DPLL, or the solver where there are too many variables for that as well. */
export const betterMethod = (names: readonly string[]): Offer => ({ lesson: names.length > 100 ? "question" : "dpll" });

export const isListable = (clauses: readonly (readonly Literal[])[], most: number): boolean =>
  clauses.length <= most && clauses.reduce((sum, { length }) => sum + length, 0) <= 10 * most;

export function conclude(
  input: SatInput,
  { question, names, originals = names.length }: Pick<ClauseSet, "question" | "names"> & { originals?: number },
  literals: readonly Literal[] | undefined,
): Conclusion {
  if (!literals) return { question, names, originals };
  const model = literals.filter((literal) => Math.abs(literal) <= originals).sort((a, b) => Math.abs(a) - Math.abs(b));
  const [{ formula }, chosen] = [problemOf(input), new Set(model)];
  if (!evaluate(formula, (variable) => chosen.has(variable))[formula.root])
    throw new Error("Internal error: the method’s model falsifies the formula.");
  return { question, names, originals, model };
}
