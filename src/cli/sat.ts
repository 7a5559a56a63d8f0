// `kripke sat`, with the output and the exit codes of the SAT competition. What goes beyond yes and no is loaded on demand.
import type { ReportDiagnostic } from "../engine/report.ts";
import { type CnfAnswer, type CnfOptions, solveCnf } from "../engine/solve-cnf.ts";
import type { Cnf } from "../formats/dimacs/cnf.ts";
import { dratLine } from "../formats/dimacs/proofs.ts";
import { readDimacs } from "../formats/dimacs/read.ts";
import { EXIT } from "./exit.ts";
import { nameOf, readInput } from "./input.ts";
import { literalsOf, numberLines, print, SAT_EXITS, writingTo } from "./sat-output.ts";
import type { SatFlags } from "./sat-tasks.ts";
import { formatDiagnostic } from "./text-report.ts";

const MAX_BYTES = 512 * 2 ** 20;

export async function runSat(file: string | undefined, flags: SatFlags): Promise<void> {
  const { proof, minimise, preprocess, timeout, ...further } = flags;
  const diagnostics: ReportDiagnostic[] = [];
  const bytes = await readInput(file, MAX_BYTES, diagnostics);
  const isWeighted = /\.wcnf(\.gz)?$/i.test(file ?? "");
  const cnf = bytes && Object.keys(further).length === 0 ? readDimacs(bytes, diagnostics) : undefined;
  const isPlain = cnf && !(isWeighted && diagnostics.some(({ code }) => code === "no-header"));
  if (bytes && !isPlain) {
    process.exitCode = await (await import("./sat-tasks.ts")).runTask(bytes, nameOf(file), isWeighted, flags);
    return;
  }
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic, nameOf(file)));
  const options = { minimise, preprocess, timeout };
  const found = cnf && (proof === undefined ? solveCnf(cnf, options) : solveWithProof(cnf, options, proof));
  process.exitCode = found ? SAT_EXITS[found.answer] : EXIT.badInput;
  if (found) print(linesOf(found));
}

/** Undefined if the proof cannot be written. */
function solveWithProof(cnf: Cnf, options: CnfOptions, path: string): CnfAnswer | undefined {
  return writingTo(path, (write) =>
    solveCnf(cnf, {
      ...options,
      proof: (kind, clause) => write(dratLine(kind, clause)),
    }),
  );
}

function* linesOf(found: CnfAnswer): Generator<string> {
  if (found.statistics) {
    const { conflicts, decisions, propagations, restarts } = found.statistics;
    yield `c conflicts ${conflicts}, decisions ${decisions}, propagations ${propagations}, restarts ${restarts}`;
  }
  if (found.answer === "unknown") yield `c ${found.reason}`;
  yield `s ${found.answer.toUpperCase()}`;
  if (found.answer === "satisfiable") yield* numberLines("v", literalsOf(found.model));
}
