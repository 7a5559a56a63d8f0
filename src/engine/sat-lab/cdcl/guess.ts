// Judges a student's prediction of the clause that a conflict will teach.
import type { Literal } from "../../../logic/propositional/dag.ts";
import { fromDimacs } from "../../../sat/literal.ts";
import { Solver } from "../../../sat/solver.ts";
import { clausesOf } from "../problem.ts";
import { Refusal } from "../refusal.ts";
import { type Cut, ImplicationGraph } from "./implication-graph.ts";
import { type CdclRequest, recordCdcl } from "./record.ts";

const MAX_CONFLICTS = 50_000;

export interface Judgement {
  /** What it is. The first five are cuts, "weaker" is a cut's clause with more, and "undecided" was too hard to tell. */
  kind:
    "first-uip" | "minimised" | "last-uip" | "decision" | "cut" | "weaker" | "implied" | "not-implied" | "undecided";
  /** Its literals that the trail does not make false, and its false ones of the present level. */
  notFalse: Literal[];
  present: Literal[];
  /** Those that the cut can do without. */
  needless: Literal[];
  /** The decisions from which a path reaches the conflict past all its literals. */
  uncut: Literal[];
  cut?: Cut;
  /** It satisfies the clauses and falsifies this one. */
  model?: Literal[];
}

function consequence({ input }: CdclRequest, clause: Literal[]): Pick<Judgement, "kind" | "model"> {
  const { clauses, names } = clausesOf(input);
  const solver = new Solver();
  while (solver.variables < names.length) solver.newVariable();
  for (const given of clauses) solver.addClause(given.map(fromDimacs));
  const isSatisfiable = solver.solve(
    clause.map((literal) => fromDimacs(-literal)),
    MAX_CONFLICTS,
  );
  if (!isSatisfiable) return { kind: isSatisfiable === false ? "implied" : "undecided" };
  return { kind: "not-implied", model: names.map((_, i) => (solver.value(fromDimacs(i + 1)) ? i + 1 : -i - 1)) };
}

/** `around` is the conflict's step. */
export function judgeGuess({ guess, ...request }: CdclRequest & { guess: Literal[] }): Judgement {
  const { frames, first } = recordCdcl(request);
  const { trail, conflict, analysis } = frames.at(request.around - first)?.descent ?? {};
  if (!trail || !conflict || !analysis) throw new Refusal("Nothing is learned at this step.");
  const graph = new ImplicationGraph(trail, conflict);
  const clause = [...new Set(guess)];
  const isFalse = (literal: Literal) => graph.assignmentOf(literal)?.literal === -literal;
  const isSettled = (literal: Literal) => isFalse(literal) && graph.assignmentOf(literal)!.level === 0;
  const cut = graph.cutAt(clause);
  const facts = {
    notFalse: clause.filter((literal) => !isFalse(literal)),
    present: clause.filter((literal) => isFalse(literal) && graph.assignmentOf(literal)!.level === graph.level),
    needless: clause.filter((literal) => !cut.clause.includes(literal) && !isSettled(literal)),
    uncut: cut.clause.filter((literal) => !clause.includes(literal)).map((literal) => -literal),
  };
  if (facts.uncut.length > 0) return { ...facts, ...consequence(request, clause) };
  if (facts.needless.length > 0) return { ...facts, cut, kind: "weaker" };
  const { firstUip, learned, lastUip, decision } = analysis;
  const named = [
    ["first-uip", firstUip],
    ["minimised", learned],
    ["last-uip", lastUip],
    ["decision", decision],
  ] as const;
  return { ...facts, cut, kind: named.find(([, other]) => String(other.clause) === String(cut.clause))?.[0] ?? "cut" };
}
