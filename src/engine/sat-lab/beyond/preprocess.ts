// What each rule removes, and a model of what is left carried back to the input.
import type { Question, SatInput } from "../../../formats/sat-lab/state.ts";
import type { Clause } from "../../../logic/propositional/clause.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { type Rule, RULES } from "../../../logic/propositional/simplification-rules.ts";
import { ClauseBase, type Size } from "../../../sat/preprocess/clause-base.ts";
import { implications } from "../../../sat/preprocess/rules.ts";
import { simplify } from "../../../sat/preprocess/simplify.ts";
import { checkModel, NumberedSolver } from "../../../sat/tools/numbered-solver.ts";
import { clausesOf } from "../problem.ts";
import { MAX_LITERALS, shownModel } from "./parts.ts";

const MAX_STEPS = 1000;
const MAX_LISTED = 120;
const MAX_ARROWS = 60;

export interface Listed {
  clause: Clause;
  role?: "because" | "removed" | "added";
}

export interface RuleStep {
  rule: Rule;
  literals: Literal[];
  removed: number;
  added: number;
  /** All clauses if they are few, or else the first of those that it concerns. */
  listed: Listed[];
  arrows?: { from: Literal; to: Literal }[];
  after: Size;
}

export type Tally = Record<Rule, { uses: number; clauses: number }>;

export interface PreprocessRun {
  question: Question;
  names: string[];
  before: Size;
  after: Size;
  first: Listed[];
  last: Listed[];
  /** The first steps. */
  steps: RuleStep[];
  /** Of all steps: how often each rule was used, and how many clauses fewer that made. */
  tally: Tally;
}

const listOf = ({ clauses }: ClauseBase): Listed[] => [...clauses].slice(0, MAX_LISTED).map((clause) => ({ clause }));

/** The whole implication graph if it is small, or else the component. */
function arrowsOf(base: ClauseBase, literals: Literal[]): RuleStep["arrows"] {
  const [all, members] = [implications(base.clauses), new Set(literals)];
  return [all, all.filter(({ from, to }) => members.has(from) && members.has(to))].find(
    ({ length }) => length <= MAX_ARROWS,
  );
}

interface Request {
  input: SatInput;
  rules: Rule[];
}

export function preprocessRun({ input, rules }: Request): PreprocessRun {
  const { question, names, clauses } = clausesOf(input);
  const base = new ClauseBase(clauses);
  const [before, first] = [base.size, listOf(base)];
  const tally = Object.fromEntries(RULES.map((rule) => [rule, { uses: 0, clauses: 0 }])) as Tally;
  const steps: RuleStep[] = [];
  let unsized: RuleStep | undefined;
  simplify(base, rules, (rule, { literals, because = [], removed, added = [] }) => {
    tally[rule].uses++;
    tally[rule].clauses += removed.length - added.length;
    if (unsized) unsized.after = base.size;
    unsized = undefined;
    if (steps.length === MAX_STEPS) return;
    const present =
      base.clauses.size <= MAX_LISTED ? [...base.clauses] : [...because, ...removed.slice(0, MAX_LISTED / 2)];
    const listed = [
      ...present.map((clause): Listed => ({
        clause,
        role: removed.includes(clause) ? "removed" : because.includes(clause) ? "because" : undefined,
      })),
      ...added.slice(0, MAX_LISTED / 2).map((clause): Listed => ({ clause, role: "added" })),
    ];
    const arrows = rule === "equivalence" ? arrowsOf(base, literals) : undefined;
    steps.push(
      (unsized = { rule, literals, removed: removed.length, added: added.length, listed, arrows, after: before }),
    );
  });
  if (unsized) unsized.after = base.size;
  return { question, names, before, after: base.size, first, last: listOf(base), steps, tally };
}

export interface CarriedModel {
  /** The first literals of the solver's model of what is left, and of the model of the input that it becomes. */
  found: Literal[];
  model: Literal[];
  originals: number;
  /** The first changes on the way, each for a clause that was false. */
  repairs: { literal: Literal; rule: Rule; clause: Clause }[];
}

/** It is asked apart from the steps, since it needs a search. */
export function carriedModel({ input, rules }: Request): { carried?: CarriedModel } {
  const { names, clauses, originals } = clausesOf(input);
  const base = new ClauseBase(clauses);
  simplify(base, rules);
  const solver = new NumberedSolver({ variables: names.length, clauses: [...base.clauses] });
  if (!solver.solve()) return {};
  const model = solver.model();
  const found = base.variables.slice(0, MAX_LITERALS).map((variable) => (model[variable] ? variable : -variable));
  const repairs: CarriedModel["repairs"] = [];
  base.extend(model, (literal, rule, clause) => repairs.length < MAX_LISTED && repairs.push({ literal, rule, clause }));
  checkModel(model, clauses);
  return { carried: { found, model: shownModel(model, originals), originals, repairs } };
}
