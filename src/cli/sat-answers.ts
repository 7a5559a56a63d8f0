// Each of these prints its answer as the competition for that task has it, and returns the exit code.
import { OutOfTime } from "../engine/deadline.ts";
import { packClauses } from "../formats/dimacs/cnf.ts";
import type { Script } from "../formats/dimacs/icnf.ts";
import { traceLine } from "../formats/dimacs/proofs.ts";
import type { Wcnf } from "../formats/dimacs/wcnf.ts";
import { writeDimacs } from "../formats/dimacs/write.ts";
import { type Rule, RULES } from "../logic/propositional/simplification-rules.ts";
import { ClauseBase, type Size } from "../sat/preprocess/clause-base.ts";
import { simplify } from "../sat/preprocess/simplify.ts";
import { SatLimitError } from "../sat/solver.ts";
import { allModels } from "../sat/tools/all-models.ts";
import { countModels } from "../sat/tools/count-models.ts";
import { IncrementalSolver } from "../sat/tools/incremental.ts";
import { maxSat, type Solution } from "../sat/tools/maxsat.ts";
import { minimalCore } from "../sat/tools/minimal-core.ts";
import {
  type Clauses,
  type Formula,
  type Model,
  type ToolOptions,
  variablesUpTo,
} from "../sat/tools/numbered-solver.ts";
import { resolutionProof } from "../sat/tools/resolution-proof.ts";
import { EXIT } from "./exit.ts";
import { literalsOf, numberLines, print, SAT_EXITS, WRITE_AT, writingTo } from "./sat-output.ts";

function answer(status: keyof typeof SAT_EXITS, lines: Iterable<string> = []): number {
  print([`s ${status.toUpperCase()}`, ...lines]);
  return SAT_EXITS[status];
}

const answerWith = (model: Model): number => answer("satisfiable", numberLines("v", literalsOf(model)));

/** Says that time or memory has run out, and throws anything else on. */
function reportLimit(error: unknown): void {
  if (!(error instanceof OutOfTime || error instanceof SatLimitError)) throw error;
  print([`c ${error.message}`]);
}

export function giveUp(error: unknown): number {
  reportLimit(error);
  return answer("unknown");
}

export function runScript({ variables, commands }: Script, options: ToolOptions): number {
  const solver = new IncrementalSolver(variables, options);
  let code: number = SAT_EXITS.unknown;
  for (const command of commands) {
    if (command.kind === "add") for (const clause of command.clauses) solver.add(clause);
    else if (command.kind !== "solve") solver[command.kind]();
    else {
      const found = solver.solve(command.assumptions);
      code = found.model ? answerWith(found.model) : answer("unsatisfiable", numberLines("f", found.failed));
    }
  }
  return code;
}

export function printCore(background: Formula, clauses: Clauses, options: ToolOptions): number {
  const found = minimalCore(background, clauses, options);
  if (found.model) return answerWith(found.model);
  return answer(
    "unsatisfiable",
    numberLines(
      "v",
      found.core.map((index) => index + 1),
    ),
  );
}

export function writeTrace(formula: Formula, path: string, options: ToolOptions): number {
  const found = writingTo(path, (write) => {
    const proof = resolutionProof(formula, options);
    if (!proof.model) for (const clause of proof.clauses) write(traceLine(clause));
    return proof;
  });
  return !found ? EXIT.badInput : found.model ? answerWith(found.model) : answer("unsatisfiable");
}

export async function printModels(
  formula: Formula,
  shown: number[] | undefined,
  options: ToolOptions,
): Promise<number> {
  let [count, pending, writtenAt] = [0, "", 0];
  /** False once nobody reads. */
  function flush(): Promise<boolean> {
    const text = pending;
    [pending, writtenAt] = ["", performance.now()];
    return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
  }
  try {
    for (const literals of allModels(formula, shown ?? variablesUpTo(formula.variables), options)) {
      count++;
      pending += `${["v", ...literals, 0].join(" ")}\n`;
      const isDue = pending.length >= WRITE_AT || performance.now() > writtenAt + 100;
      if (isDue && !(await flush())) return SAT_EXITS.satisfiable;
    }
  } finally {
    await flush();
  }
  print([`c models ${count}`]);
  return answer(count > 0 ? "satisfiable" : "unsatisfiable");
}

export function printCount(formula: Formula, shown: number[] | undefined, options: ToolOptions): number {
  const digits = String(countModels(formula, shown ?? variablesUpTo(formula.variables), options));
  const logarithm = Math.log10(Number(digits.slice(0, 17))) + Math.max(0, digits.length - 17);
  return answer(digits === "0" ? "unsatisfiable" : "satisfiable", [
    `c s type ${shown ? "pmc" : "mc"}`,
    `c s log10-estimate ${digits === "0" ? "-inf" : logarithm.toFixed(6)}`,
    `c s exact arb int ${digits}`,
  ]);
}

export function optimise({ variables, clauses, weights }: Wcnf, options: ToolOptions): number {
  const hard = clauses.filter((_, i) => weights[i] === undefined);
  const soft = weights.flatMap((weight, i) =>
    weight === undefined ? [] : [{ clause: clauses[i], weight, number: i + 1 }],
  );
  let best: Solution | undefined;
  let status: keyof typeof SAT_EXITS = "optimum found";
  try {
    maxSat({ variables, clauses: hard }, soft, options, (step) => {
      if (step.kind === "model") print([`o ${(best = step).cost}`]);
    });
  } catch (error) {
    if (!best) throw error;
    reportLimit(error);
    status = "satisfiable";
  }
  if (!best) return answer("unsatisfiable");
  print(
    numberLines(
      "c given up",
      best.givenUp.map((index) => soft[index].number),
    ),
  );
  return answer(status, [`v ${best.model.subarray(1).join("")}`]);
}

export function printSimplified(formula: Formula, rules: readonly Rule[] = RULES, { poll }: ToolOptions): number {
  const base = new ClauseBase(formula.clauses, poll);
  const sized = ({ variables, clauses, literals }: Size) =>
    `variables ${variables}, clauses ${clauses}, literals ${literals}`;
  const before = sized(base.size);
  const tally = new Map(
    RULES.filter((rule) => rules.includes(rule)).map((rule) => [rule, { uses: 0, removed: 0, added: 0 }]),
  );
  try {
    simplify(base, rules, (rule, { removed, added = [] }) => {
      const counts = tally.get(rule)!;
      counts.uses++;
      counts.removed += removed.length;
      counts.added += added.length;
    });
  } catch (error) {
    reportLimit(error);
  }
  const comments = [...tally].map(
    ([rule, { uses, removed, added }]) => `${rule}: uses ${uses}, clauses removed ${removed}, added ${added}`,
  );
  const left = base.isRefuted ? new ClauseBase([[]]) : base;
  const cnf = packClauses(formula.variables, [...left.clauses]);
  process.stdout.write(writeDimacs(cnf, [`before: ${before}`, ...comments, `after: ${sized(left.size)}`]));
  return SAT_EXITS.unknown;
}
