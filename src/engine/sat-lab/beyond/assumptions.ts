// A script of pushes, pops and searches on one solver, with the clauses that each line leaves in it.
import type { Command } from "../../../formats/dimacs/icnf.ts";
import { readInput } from "../../../formats/sat-lab/input.ts";
import { readScript, usualScript } from "../../../formats/sat-lab/script.ts";
import type { SatInput } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { freshNames } from "../../../logic/propositional/text.ts";
import { plural } from "../../../logic/wording.ts";
import { IncrementalSolver } from "../../../sat/tools/incremental.ts";
import { clausesOf } from "../problem.ts";
import { Refusal } from "../refusal.ts";
import { shownModel } from "./parts.ts";

const MAX_COMMANDS = 300;
const MAX_LISTED = 200;

export interface ScriptStep {
  kind: Command["kind"];
  /** The block that is pushed, popped or added to. */
  selector?: Literal;
  /** The selectors in force after it. */
  stack: Literal[];
  /** How many clauses it adds or learns, and the first of them as the solver has them. */
  count: number;
  clauses: Literal[][];
  /** Of the learned clauses that the solver has after it: how many are in force, and how many rest on a popped block. */
  kept: number;
  off: number;
  search?: { assumptions: Literal[]; model?: Literal[]; failed?: Literal[]; blocks?: Literal[] };
}

export interface ScriptRun {
  /** Missing if the input is a script itself. */
  text?: string;
  problem?: string;
  /** The selectors come after the variables. */
  names: string[];
  originals: number;
  steps: ScriptStep[];
}

function record(commands: Command[], variables: number, originals: number): ScriptStep[] {
  const learned = new Map<string, Literal[]>();
  let fresh: Literal[][] | undefined;
  const solver = new IncrementalSolver(variables, {
    // With an observer the solver leaves its clauses as they are, so all that it derives in a search is learned.
    onResolve() {},
    proof(kind, clause) {
      if (!fresh || clause.length === 0) return;
      const sorted = clause.toSorted(
        (a, b) => Number(b < -variables) - Number(a < -variables) || Math.abs(a) - Math.abs(b),
      );
      if (kind === "delete") return void learned.delete(sorted.join());
      learned.set(sorted.join(), sorted);
      fresh.push(sorted);
    },
  });

  function perform(command: Command): Pick<ScriptStep, "selector" | "clauses" | "search"> {
    if (command.kind === "add")
      return { selector: solver.selectors.at(-1), clauses: command.clauses.map((clause) => solver.add(clause)) };
    if (command.kind !== "solve") return { selector: solver[command.kind](), clauses: [] };
    const clauses = (fresh = []);
    const found = solver.solve(command.assumptions);
    fresh = undefined;
    return {
      clauses,
      search: { assumptions: command.assumptions, ...found, model: found.model && shownModel(found.model, originals) },
    };
  }

  return commands.map((command) => {
    const { clauses, ...done } = perform(command);
    const stack = solver.selectors;
    const off = [...learned.values()].filter((clause) =>
      clause.some((l) => l < -variables && !stack.includes(-l)),
    ).length;
    return {
      kind: command.kind,
      ...done,
      stack,
      count: clauses.length,
      clauses: clauses.slice(0, MAX_LISTED),
      kept: learned.size - off,
      off,
    };
  });
}

/** With a blank script it makes one up. */
export function scriptRun({ input, script }: { input: SatInput; script: string }): ScriptRun {
  const set = clausesOf(input);
  const own = readInput(input).dimacs?.script?.commands;
  const text = own ? undefined : script.trim() === "" ? usualScript(set) : script;
  const commands = own ?? readScript(text!, set);
  const known = { text, originals: set.originals };
  if (typeof commands === "string") return { ...known, problem: commands, names: [], steps: [] };
  if (commands.length > MAX_COMMANDS)
    throw new Refusal(
      `The script has ${plural(commands.length, "step")}, and the lab shows ${MAX_COMMANDS}. The command “kripke sat” takes more.`,
    );
  const selectors = freshNames("S", set.names);
  const names = [...set.names, ...commands.filter(({ kind }) => kind === "push").map(() => selectors.next().value)];
  return { ...known, names, steps: record(commands, set.names.length, set.originals) };
}
