import type { SatInput } from "../../formats/sat-lab/state.ts";
import type { Literal } from "../../logic/propositional/dag.ts";
import { plural } from "../../logic/wording.ts";
import { BRANCHINGS, type Heuristic } from "../../sat/textbook/branching.ts";
import { dpll, type DpllOptions, type DpllStep } from "../../sat/textbook/dpll.ts";
import { conclude, type Conclusion, isListable, Recorder } from "./method.ts";
import { type ClauseSet, clausesOf } from "./problem.ts";
import { Refusal } from "./refusal.ts";

const MAX_STEPS = 500;
const MAX_CLAUSES = 300;
const MAX_WORK = 100_000_000;

export interface TreeSize {
  splits: number;
  conflicts: number;
  /** The literals assigned, which are the tree's nodes. */
  assignments: number;
}

export interface DpllAnswer extends Conclusion, TreeSize, Pick<ClauseSet, "conversion"> {
  run?: { clauses: Literal[][]; steps: DpllStep[] };
}

interface DpllRequest extends Omit<DpllOptions, "picked"> {
  input: SatInput;
  /** For each split in turn. */
  picked: ([name: string, value: boolean] | null)[];
}

function sizeOf(recorder: Recorder<DpllStep>): TreeSize {
  const conflicts = recorder.count("conflict");
  return { splits: recorder.count("split"), conflicts, assignments: recorder.total - conflicts };
}

function recorderFor(steps: number, work: number): Recorder<DpllStep> {
  const recorder: Recorder<DpllStep> = new Recorder(steps, work, () => {
    const { assignments, conflicts } = sizeOf(recorder);
    const size = `${plural(assignments, "assignment")} and ${plural(conflicts, "conflict")}`;
    return new Refusal(`DPLL is still unfinished after ${size}. The solver learns from conflicts, and goes further.`, {
      lesson: "question",
    });
  });
  return recorder;
}

export function answerDpll({ input, picked, ...options }: DpllRequest): DpllAnswer {
  const set = clausesOf(input);
  const recorder = recorderFor(isListable(set.clauses, MAX_CLAUSES) ? MAX_STEPS : -1, MAX_WORK);
  const literals = picked.map((pick) => (pick ? (set.names.indexOf(pick[0]) + 1) * (pick[1] ? 1 : -1) : undefined));
  const model = dpll(set.clauses, { ...options, picked: literals }, recorder);
  const { steps } = recorder;
  return {
    ...conclude(input, set, model),
    ...sizeOf(recorder),
    conversion: set.conversion,
    run: steps && { clauses: set.clauses, steps },
  };
}

export type Comparison = (TreeSize & { heuristic: Heuristic; isFinished: boolean })[];

export function compareHeuristics({ input, usesPure }: { input: SatInput; usesPure: boolean }): Comparison {
  const { clauses } = clausesOf(input);
  return (Object.keys(BRANCHINGS) as Heuristic[]).map((heuristic) => {
    const recorder = recorderFor(0, MAX_WORK);
    try {
      dpll(clauses, { heuristic, usesPure }, recorder);
      return { heuristic, isFinished: true, ...sizeOf(recorder) };
    } catch (error) {
      if (error instanceof Refusal) return { heuristic, isFinished: false, ...sizeOf(recorder) };
      throw error;
    }
  });
}
