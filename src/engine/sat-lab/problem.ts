// The lab's input as the one formula whose satisfiability decides the question, and as that formula's clauses.
import { clausesIn, type Cnf, packClauses } from "../../formats/dimacs/cnf.ts";
import { dimacsNames, readInput } from "../../formats/sat-lab/input.ts";
import { type Conversion, type Question, questionOf, type SatInput } from "../../formats/sat-lab/state.ts";
import { type Formula, preorder } from "../../logic/formula.ts";
import { asClauses, Dag, type Literal, type Prop } from "../../logic/propositional/dag.ts";
import { type CnfSize, distributedSizes, distribution, tidied } from "../../logic/propositional/distribution.ts";
import { labelling } from "../../logic/propositional/labelling.ts";
import { negationNormalForm } from "../../logic/propositional/nnf.ts";
import { nameText } from "../../logic/propositional/text.ts";
import { plural } from "../../logic/wording.ts";
import { Refusal } from "./refusal.ts";

const MAX_DISTRIBUTED = 1_000_000;

export interface Problem {
  question: Question;
  /** φ, ¬φ, ¬(φ ↔ ψ) or φ ∧ ¬ψ. Its variables are in the order of their names, with A2 before A10. */
  formula: Prop;
  /** The nodes of φ and, if there is one, of ψ. */
  sides: number[];
}

export interface ClauseSet {
  question: Question;
  /** An input's own clauses may be empty, repeat a literal, or have one beside its negation. */
  clauses: Literal[][];
  /** Variable v is called `names[v - 1]`. A variable need not occur. */
  names: string[];
  /** The variables up to this one are the input's, and the others are labels. */
  originals: number;
  conversion: Conversion | "given";
}

function readWhole(input: SatInput): { formulas: Formula[]; cnf?: Cnf } {
  const { sides, dimacs, lack } = readInput(input);
  if (lack) throw new Refusal(lack);
  return { formulas: sides.map(({ formula }) => formula!), cnf: dimacs?.cnf };
}

export function cnfOf({ clauses, names }: Pick<ClauseSet, "clauses" | "names">): Cnf {
  return packClauses(names.length, clauses);
}

/** A1, A_1 and A₁ are all shown as A₁, and so they are one variable. */
function atomsOf(formulas: Formula[]): string[] {
  const atoms = formulas.flatMap((formula) => preorder(formula)).flatMap((n) => (n.op === "atom" ? [n.name.text] : []));
  const collator = new Intl.Collator("en", { numeric: true });
  const key = (name: string) => nameText(name).normalize("NFKC");
  const names = new Map([...new Set(atoms)].reverse().map((name) => [nameText(name), name]));
  return [...names.values()]
    .map((name) => [key(name), name])
    .sort(([a], [b]) => collator.compare(a, b))
    .map(([, name]) => name);
}

export function problemOf(input: SatInput): Problem {
  const { formulas, cnf } = readWhole(input);
  const [question, dag] = [questionOf(input), new Dag()];
  const names = cnf ? dimacsNames(input.dimacs, cnf.variables) : atomsOf(formulas);
  const variables = new Map(cnf ? [] : names.map((name, i) => [nameText(name), i + 1]));
  const clauseNode = (clause: Literal[]) =>
    dag.make(
      "or",
      clause.map((literal) => dag.literal(literal)),
    );
  const sides = cnf
    ? [dag.make("and", clausesIn(cnf).map(clauseNode))]
    : formulas.map((formula) => dag.add(formula, (name) => variables.get(nameText(name))!));
  const [phi, psi] = sides;
  const root = {
    satisfiable: () => phi,
    valid: () => dag.not(phi),
    equivalent: () => dag.not(dag.make("iff", [phi, psi])),
    entails: () => dag.make("and", [phi, dag.not(psi)]),
  }[question]();
  return { question, formula: { nodes: dag.nodes, root, names }, sides };
}

export const isDistributable = ({ clauses, literals }: CnfSize): boolean => clauses + literals <= MAX_DISTRIBUTED;

function distributed(formula: Prop): Literal[][] {
  const nnf = negationNormalForm(formula, true);
  const { clauses, literals } = distributedSizes(nnf)[nnf.root];
  if (isDistributable({ clauses, literals })) return tidied(distribution(nnf));
  const size = `${plural(clauses, "clause")} with ${plural(literals, "literal")}`;
  throw new Refusal(`Distribution would give ${size}.`, { conversion: "tseitin" });
}

/** The input's own clauses, as they are written, if the deciding formula is in CNF. */
export function clausesOf(input: SatInput): ClauseSet {
  const { cnf } = readWhole(input);
  const question = questionOf(input);
  if (cnf) {
    const names = dimacsNames(input.dimacs, cnf.variables);
    return { question, clauses: clausesIn(cnf), names, originals: names.length, conversion: "given" };
  }
  const { formula } = problemOf(input);
  const { conversion, labelAll } = input;
  const known = { question, names: formula.names, originals: formula.names.length };
  const given = asClauses(formula);
  if (given) return { ...known, clauses: given, conversion: "given" };
  if (conversion === "distribution") return { ...known, clauses: distributed(formula), conversion };
  return { ...known, ...labelling(formula, { byPolarity: conversion === "polarity", labelAll }), conversion };
}
