import type { SatInput } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { minimalCore } from "../../../sat/tools/minimal-core.ts";
import { type Parts, partsOf, shownModel } from "./parts.ts";

export interface CoreRun extends Parts {
  /** The first tries no part. One that has a model finds its part needed. */
  steps: { tried?: number; unused: number[]; model?: Literal[] }[];
  /** Missing if there is a model of all parts. */
  core?: number[];
}

export function coreRun({ input, asClauses }: { input: SatInput; asClauses: boolean }): CoreRun {
  const { parts, background, clauses } = partsOf(input, asClauses);
  const steps: CoreRun["steps"] = [];
  const found = minimalCore(background, clauses, {}, (step) =>
    steps.push(
      step.kind === "needed"
        ? { tried: step.tried, unused: [], model: shownModel(step.model, parts.names.length) }
        : step,
    ),
  );
  return { ...parts, steps, core: found.model ? undefined : found.core };
}
