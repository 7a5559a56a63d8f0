import type { SatInput } from "../../formats/sat-lab/state.ts";
import { plural } from "../../logic/wording.ts";
import { davisPutnam, type Selection } from "../../sat/textbook/davis-putnam.ts";
import { Derivation, type Derived, type ResolutionStep } from "../../sat/textbook/derivation.ts";
import { saturate } from "../../sat/textbook/saturation.ts";
import { betterMethod, conclude, type Conclusion, isListable, Recorder } from "./method.ts";
import { type ClauseSet, clausesOf } from "./problem.ts";
import { Refusal } from "./refusal.ts";

const MAX_STEPS = 1500;
const MAX_GIVEN = 300;
const MAX_WORK = 150_000_000;

export interface ResolutionRun {
  /** The given clauses, and then the resolvents. */
  clauses: Derived[];
  steps: ResolutionStep[];
  /** The empty clause. */
  empty?: number;
}

export interface ResolutionAnswer extends Conclusion, Pick<ClauseSet, "conversion"> {
  given: number;
  resolvents: number;
  run?: ResolutionRun;
}

function derive(
  input: SatInput,
  title: string,
  method: (gamma: Derivation, names: string[]) => Set<number> | undefined,
): ResolutionAnswer {
  const set = clausesOf(input);
  const given = set.clauses.length;
  const recorder = new Recorder<ResolutionStep>(MAX_STEPS, MAX_WORK, () => {
    const resolvents = gamma.all.length - given;
    const literals = set.clauses.reduce((sum, { length }) => sum + length, 0);
    const reason =
      resolvents === 0
        ? `would have to compare ${plural(given, "clause")}, with ${plural(literals, "literal")}, in pairs`
        : `is still unfinished after ${plural(resolvents, "resolvent")}, with ${plural(gamma.live.size, "clause")} in the set`;
    return new Refusal(`${title} ${reason}.`, betterMethod(set.names));
  });
  const gamma: Derivation = new Derivation(set.clauses, recorder);
  const trueVariables = method(gamma, set.names);
  const literals = trueVariables && set.names.map((_, i) => (trueVariables.has(i + 1) ? i + 1 : -i - 1));
  const { steps } = recorder;
  const isShown = steps && isListable(set.clauses, MAX_GIVEN) && gamma.all.length <= MAX_GIVEN + MAX_STEPS;
  return {
    ...conclude(input, set, literals),
    conversion: set.conversion,
    given,
    resolvents: gamma.all.length - given,
    run: isShown ? { clauses: gamma.all, steps, empty: gamma.empty } : undefined,
  };
}

export const answerResolution = ({
  input,
  picked,
}: {
  input: SatInput;
  picked: [number, number][];
}): ResolutionAnswer => derive(input, "Resolution", (gamma) => saturate(gamma, picked));

interface DavisPutnamRequest extends Pick<Selection, "order"> {
  input: SatInput;
  /** By name, for each elimination in turn. */
  picked: (string | null)[];
}

export const answerDavisPutnam = ({ input, order, picked }: DavisPutnamRequest): ResolutionAnswer =>
  derive(input, "Davis-Putnam", (gamma, names) =>
    davisPutnam(gamma, { order, picked: picked.map((name) => (name === null ? undefined : names.indexOf(name) + 1)) }),
  );
