// All-SAT by blocking clauses: each model, cut down to the shown variables, is forbidden before the next search.
import type { Literal } from "../../logic/propositional/dag.ts";
import { checkModel, type Formula, NumberedSolver, type ToolOptions } from "./numbered-solver.ts";

/** Each assignment to the shown variables that extends to a model, once. */
export function* allModels(formula: Formula, shown: readonly number[], options?: ToolOptions): Generator<Literal[]> {
  const solver = new NumberedSolver(formula, options);
  while (solver.solve()) {
    const model = solver.model();
    checkModel(model, formula.clauses);
    const literals = shown.map((variable) => (model[variable] ? variable : -variable));
    yield literals;
    solver.add(literals.map((literal) => -literal));
  }
}
