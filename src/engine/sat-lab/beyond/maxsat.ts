import { readInput } from "../../../formats/sat-lab/input.ts";
import type { SatInput } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { type Goal, maxSat } from "../../../sat/tools/maxsat.ts";
import { type Parts, partsOf, shownModel } from "./parts.ts";

interface Request {
  input: SatInput;
  /** By the parts' keys: digits, or "hard". Any other part is as its WCNF file says, or else has the weight 1. */
  weights: Record<string, string>;
}

export interface WeightedParts extends Parts {
  /** A part's text, numbered if it is there again. So a weight stays with its part when others come and go. */
  keys: string[];
  /** A hard part has none. */
  weights: (bigint | undefined)[];
}

/** Soft clauses are given by the indices of their parts. */
export type BoundStep =
  | { kind: "model"; model: Literal[]; givenUp: number[]; cost: bigint }
  | { kind: "core"; goals: Goal[]; weight: bigint; lower: bigint }
  | { kind: "exhausted"; lower: bigint };

function weighted({ input, weights: chosen }: Request, parts: Parts): WeightedParts {
  const own = readInput(input).dimacs?.weights;
  const copies = new Map<string, number>();
  const keys = parts.texts.map((text) => {
    const copy = copies.set(text, (copies.get(text) ?? 0) + 1).get(text)!;
    return copy === 1 ? text : `${text} #${copy}`;
  });
  const weights = keys.map((key, i) =>
    chosen[key] === "hard" ? undefined : /^\d+$/.test(chosen[key]) ? BigInt(chosen[key]) : own ? own[i] : 1n,
  );
  return { ...parts, keys, weights };
}

/** It is asked apart from the search, so that the weights can be changed while that runs. */
export const weightedParts = (request: Request): WeightedParts => weighted(request, partsOf(request.input).parts);

/** No steps if the hard parts have no model. */
export function maxSatSteps(request: Request): BoundStep[] {
  const { parts, background, clauses } = partsOf(request.input);
  const { weights } = weighted(request, parts);
  const hard = [...background.clauses, ...clauses.filter((_, i) => weights[i] === undefined)];
  const soft = weights.flatMap((weight, part) =>
    weight === undefined ? [] : [{ clause: clauses[part], weight, part }],
  );
  const steps: BoundStep[] = [];
  maxSat({ variables: background.variables, clauses: hard }, soft, {}, (step) =>
    steps.push(
      step.kind === "model"
        ? { ...step, model: shownModel(step.model, parts.names.length), givenUp: step.givenUp.map((i) => soft[i].part) }
        : step.kind === "exhausted"
          ? step
          : { ...step, goals: step.goals.map((goal) => ("soft" in goal ? { soft: soft[goal.soft].part } : goal)) },
    ),
  );
  return steps;
}
