// All models, and their number, on the variables that are chosen: else on the file's, else on all of the input's own.
import { readProjection } from "../../../formats/dimacs/projection.ts";
import { placedMessage } from "../../../formats/sat-lab/input.ts";
import type { Question, SatInput } from "../../../formats/sat-lab/state.ts";
import type { PlacedDiagnostic } from "../../../formats/scanner.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { allModels } from "../../../sat/tools/all-models.ts";
import { countModels } from "../../../sat/tools/count-models.ts";
import { variablesUpTo } from "../../../sat/tools/numbered-solver.ts";
import { type ClauseSet, clausesOf } from "../problem.ts";
import { Refusal } from "../refusal.ts";
import { MAX_LITERALS } from "./parts.ts";

const MAX_MODELS = 200;

interface Request {
  input: SatInput;
  /** Names that the input lacks are ignored. */
  shown?: string[];
}

export interface ModelsRun {
  question: Question;
  /** Those of the input's own variables. */
  names: string[];
  shown: number[];
  /** The first models, each with its first literals. */
  models: Literal[][];
  isAll: boolean;
}

function projection({ input, shown }: Request, { names, originals }: ClauseSet): number[] {
  const wanted = new Set(shown);
  const chosen = variablesUpTo(originals).filter((variable) => wanted.has(names[variable - 1]));
  if (chosen.length > 0) return chosen;
  const diagnostics: PlacedDiagnostic[] = [];
  const read = input.source === "dimacs" ? readProjection(input.dimacs, originals, diagnostics) : {};
  if (!read) throw new Refusal(placedMessage(diagnostics[0]));
  return read.shown ?? variablesUpTo(originals);
}

/** Neither answer depends on the conversion, and this one never explodes. */
const labelled = (input: SatInput): ClauseSet => clausesOf({ ...input, conversion: "tseitin" });

export function modelsRun(request: Request): ModelsRun {
  const set = labelled(request.input);
  const shown = projection(request, set);
  const run = { question: set.question, names: set.names.slice(0, set.originals), shown, models: [] as Literal[][] };
  for (const model of allModels({ variables: set.names.length, clauses: set.clauses }, shown)) {
    if (run.models.length === MAX_MODELS) return { ...run, isAll: false };
    run.models.push(model.slice(0, MAX_LITERALS));
  }
  return { ...run, isAll: true };
}

export function modelCount(request: Request): { count: bigint } {
  const set = labelled(request.input);
  const [shown, variables] = [projection(request, set), set.names.length];
  // The input's variables fix the labels. To count those too changes nothing, and lets the search branch on them.
  return {
    count: countModels(
      { variables, clauses: set.clauses },
      shown.length === set.originals ? variablesUpTo(variables) : shown,
    ),
  };
}
