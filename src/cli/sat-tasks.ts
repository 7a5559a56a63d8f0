// What the flags and the kind of file ask of `kripke sat`, where that is more than yes or no.
import { deadline } from "../engine/deadline.ts";
import type { ReportDiagnostic } from "../engine/report.ts";
import { clausesIn } from "../formats/dimacs/cnf.ts";
import { type Command, readIcnf } from "../formats/dimacs/icnf.ts";
import { readProjection } from "../formats/dimacs/projection.ts";
import { readDimacs } from "../formats/dimacs/read.ts";
import { readWcnf, type Wcnf } from "../formats/dimacs/wcnf.ts";
import { dialectOf } from "../formats/dimacs/words.ts";
import type { Rule } from "../logic/propositional/simplification-rules.ts";
import { plural } from "../logic/wording.ts";
import { EXIT } from "./exit.ts";
import * as answers from "./sat-answers.ts";
import { formatDiagnostic } from "./text-report.ts";

export interface SatFlags {
  minimise: boolean;
  preprocess: boolean;
  timeout?: number;
  proof?: string;
  trace?: string;
  assume?: number[];
  core?: true;
  all?: true;
  count?: true;
  maxsat?: true;
  simplify?: true;
  rules?: Rule[];
}

const NEED_CNF = ["proof", "trace", "core", "all", "count", "simplify"] as const;

type Task = () => number | Promise<number>;

function readClauses(bytes: Uint8Array, isWcnf: boolean, diagnostics: ReportDiagnostic[]): Wcnf | undefined {
  if (isWcnf) return readWcnf(bytes, diagnostics);
  const cnf = readDimacs(bytes, diagnostics);
  return cnf && { variables: cnf.variables, clauses: clausesIn(cnf), weights: Array<bigint>(cnf.clauses).fill(1n) };
}

/** Undefined if it adds an error to the diagnostics. */
function taskOf(
  bytes: Uint8Array,
  isNamedWcnf: boolean,
  flags: SatFlags,
  diagnostics: ReportDiagnostic[],
): Task | undefined {
  const refuse = (message: string) => void diagnostics.push({ severity: "error", code: "usage", message });
  const { assume: assumptions = [], rules, trace } = flags;
  const options = { minimise: flags.minimise, poll: deadline(flags.timeout) };
  const dialect = dialectOf(bytes);
  if (rules && !flags.simplify) return refuse("--rules goes with --simplify.");

  if (dialect === "inccnf") {
    const flag = [...NEED_CNF, "assume" as const, "maxsat" as const].find((name) => flags[name] !== undefined);
    if (flag) return refuse(`This is an incremental script, which asks its own questions. It takes no --${flag}.`);
    const script = readIcnf(bytes, diagnostics);
    return script && (() => answers.runScript(script, options));
  }

  const isWcnf = dialect === "wcnf" || (dialect === "bare" && (isNamedWcnf || flags.maxsat === true));
  const flag = isWcnf && NEED_CNF.find((name) => flags[name] !== undefined);
  if (flag) return refuse(`These clauses have weights, and --${flag} needs plain CNF.`);
  if (isWcnf && dialect === "bare" && !isNamedWcnf) {
    const message = "Each line’s first number is read as its weight. Clauses without weights need a “p cnf” header.";
    diagnostics.push({ severity: "warning", code: "no-header", message });
  }
  const read = readClauses(bytes, isWcnf, diagnostics);
  if (!read) return undefined;
  const { variables, clauses } = read;
  const stray = assumptions.find((literal) => Math.abs(literal) > variables);
  if (stray) return refuse(`--assume names ${stray}, and the formula has only ${plural(variables, "variable")}.`);
  const units = assumptions.map((literal) => [literal]);

  if (isWcnf || flags.maxsat) return () => answers.optimise({ ...read, clauses: [...clauses, ...units] }, options);
  if (flags.core) return () => answers.printCore({ variables, clauses: units }, clauses, options);
  if (flags.simplify) return () => answers.printSimplified(read, rules, options);
  if (trace !== undefined) return () => answers.writeTrace(read, trace, options);
  if (flags.all ?? flags.count) {
    const projection = readProjection(bytes, variables, diagnostics);
    const print = flags.all ? answers.printModels : answers.printCount;
    return projection && (() => print({ variables, clauses: [...clauses, ...units] }, projection.shown, options));
  }
  const commands: Command[] = [
    { kind: "add", clauses },
    { kind: "solve", assumptions },
  ];
  return () => answers.runScript({ variables, commands }, options);
}

/** Returns the exit code. */
export async function runTask(bytes: Uint8Array, name: string, isNamedWcnf: boolean, flags: SatFlags): Promise<number> {
  const diagnostics: ReportDiagnostic[] = [];
  const task = taskOf(bytes, isNamedWcnf, flags, diagnostics);
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic, name));
  try {
    return task ? await task() : EXIT.badInput;
  } catch (error) {
    return answers.giveUp(error);
  }
}
