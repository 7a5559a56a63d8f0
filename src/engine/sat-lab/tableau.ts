import type { SatInput } from "../../formats/sat-lab/state.ts";
import { Dag, type Prop } from "../../logic/propositional/dag.ts";
import { tableau, type TableauStep } from "../../logic/propositional/tableau.ts";
import { numeral, plural } from "../../logic/wording.ts";
import { betterMethod, conclude, type Conclusion, Recorder } from "./method.ts";
import { problemOf } from "./problem.ts";
import { Refusal } from "./refusal.ts";

const MAX_STEPS = 400;
const MAX_FORMULAS = 2000;
const MAX_WORK = 40_000_000;

export interface TableauAnswer extends Conclusion {
  expansions: number;
  closed: number;
  run?: { formula: Prop; steps: TableauStep[] };
}

export function answerTableau({ input, looksAhead }: { input: SatInput; looksAhead: boolean }): TableauAnswer {
  const { question, formula } = problemOf(input);
  const recorder: Recorder<TableauStep> = new Recorder(MAX_STEPS, MAX_WORK, () => {
    const size = `${plural(recorder.count("expand"), "expansion")}, with ${numeral(recorder.count("close"))} of its branches closed`;
    return new Refusal(`The tableau is still unfinished after ${size}.`, betterMethod(formula.names));
  });
  const dag = new Dag(formula.nodes);
  const literals = tableau(dag, formula.root, looksAhead, recorder);
  const { steps } = recorder;
  const made = steps?.flatMap((step) => (step.rule === "expand" ? step.alternatives : [])) ?? [];
  const isDrawn = steps && made.length <= MAX_STEPS && made.flat().length <= MAX_FORMULAS;
  return {
    ...conclude(input, { question, names: formula.names }, literals),
    expansions: recorder.count("expand"),
    closed: recorder.count("close"),
    run: isDrawn ? { formula: { ...formula, nodes: dag.nodes }, steps } : undefined,
  };
}
