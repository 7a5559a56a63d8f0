// A minimal unsatisfiable core, by deletion. Each clause has a selector, and the failed selectors are a first core.
// Then each clause of it is left out in turn. If the rest has a model, the clause is needed. If not it goes, and with it
// all that this refutation did not use: that is core refinement.
import {
  checkModel,
  type Clauses,
  type Formula,
  type Model,
  NumberedSolver,
  type ToolOptions,
} from "./numbered-solver.ts";

/** Clauses are given by their indices. */
export type CoreStep =
  | { kind: "first"; unused: number[] }
  | { kind: "needed"; tried: number; model: Model }
  | { kind: "dropped"; tried: number; unused: number[] };

/** Some of the clauses that contradict the background, and none of which can be spared; or else a model of them all. */
export function minimalCore(
  background: Formula,
  clauses: Clauses,
  options?: ToolOptions,
  observe?: (step: CoreStep) => void,
): { core: number[]; model?: undefined } | { model: Model } {
  const solver = new NumberedSolver(background, options);
  const selectors = clauses.map((clause) => solver.addSelectable(clause));
  const indexOf = (selector: number) => selector - selectors[0];
  let open = [...selectors];

  /** After a refutation under the open selectors. Returns the clauses that it did without. */
  function refine(): number[] {
    const used = new Set(solver.failed(open));
    const unused = open.filter((selector) => !used.has(selector));
    for (const selector of unused) solver.add([-selector]);
    open = [...used];
    return unused.map(indexOf);
  }

  if (solver.solve(open)) {
    const model = solver.model();
    checkModel(model, [...background.clauses, ...clauses]);
    return { model };
  }
  const unused = refine();
  observe?.({ kind: "first", unused });

  const core: number[] = [];
  while (open.length > 0) {
    const selector = open.shift()!;
    const tried = indexOf(selector);
    if (solver.solve([-selector, ...open])) {
      observe?.({ kind: "needed", tried, model: solver.model() });
      core.push(tried);
      solver.add([selector]);
    } else {
      const unused = refine();
      observe?.({ kind: "dropped", tried, unused });
      solver.add([-selector]);
    }
  }
  return { core };
}
