#!/usr/bin/env node
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { DEFAULT_SECONDS, DEFAULT_STATES, MAX_STATES } from "../engine/defaults.ts";
import { RULES } from "../logic/propositional/simplification-rules.ts";
import { EXIT, refuse } from "./exit.ts";

/** A command's code is loaded only if it is run, since loading takes longer than a small check does. */
function lazily<Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<void> | void>) {
  return async (...args: Args) => (await load())(...args);
}

function numberArgument(what: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !accepts(Number(text))) throw new InvalidArgumentError(`It must be ${what}.`);
    return Number(text);
  };
}

const seconds = numberArgument("a number of seconds above 0", (value) => value > 0);
const count = numberArgument("a whole number, 0 or more", (value) => Number.isInteger(value) && value >= 0);
const port = numberArgument("a port number", (value) => Number.isInteger(value) && value >= 0 && value < 65536);
const repeated = (value: string, all: string[] = []): string[] => [...all, value];
const dialect = () => new Option("--dialect <dialect>", "which SMV a program is written in").choices(["nusmv", "cmu"]);

const program = new Command("kripke").description("The model checker of Kripke Lab.").version(version).exitOverride();

/** The variants of timed BMC's encoding. */
const withVariants = (command: Command): Command =>
  command
    .optionsGroup("For BMC of timed automata:")
    .option("--no-merge-delays", "let one delay follow another")
    .option("--no-parallel", "take one action in each step")
    .option("--no-symmetry", "let interchangeable processes act in any order")
    .addOption(
      new Option("--loops <kind>", "whether a loop must restore every clock, or may leave some idle").choices([
        "exact",
        "idle",
      ]),
    );

const checkCommand = program
  .command("check")
  .description("check the formulas of a model")
  .argument(
    "[file]",
    "a .kripke.json drawing, an SMV program, an UPPAAL model, an AIGER circuit, a DOT graph, an edge list or a five-line assignment; - or nothing for standard input",
  )
  .option("--formula <formula>", "check this in place of the file's formulas; may be repeated", repeated)
  .option("--json", "print one JSON object")
  .addOption(
    new Option("--output <format>", "how to print the answer")
      .choices(["text", "json", "assignment"])
      .conflicts("json"),
  )
  .addOption(dialect())
  .option("--reachable", "count the reachable states")
  .option("--diameters", "measure the diameter and the recurrence diameter, and say what each lets a bound prove")
  .option("--vacuity", "say which parts of a formula that holds do not matter, and give hints")
  .addOption(
    new Option("--engine <engine>", "the engine to use").choices(["auto", "bdd", "bmc", "induction", "ic3", "zones"]),
  )
  .option("--bound <k>", "the depth limit of a bounded engine", count)
  .option("--timeout <seconds>", "answer “unknown” for what is not done by then", seconds)
  .addHelpText("after", "\nExit code: 0 all hold, 1 some fail, 2 bad input, 3 none fails but some are unknown.")
  .action(lazily(async () => (await import("./check.ts")).runCheck));
withVariants(checkCommand);

function literals(text: string, earlier: number[] = []): number[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.at(-1) === "0") words.pop();
  if (words.every((word) => /^[-+]?[1-9]\d*$/.test(word))) return [...earlier, ...words.map(Number)];
  throw new InvalidArgumentError("It must be literals, such as 1,-3.");
}

function rules(text: string, earlier: string[] = []): string[] {
  const words = text.trim().split(/[\s,]+/);
  if (words.every((word) => RULES.some((rule) => rule === word))) return [...earlier, ...words];
  throw new InvalidArgumentError(`The rules are ${RULES.join(", ")}.`);
}

/** `kripke sat` does one of these at a time. */
function satTask(flags: string, description: string, ...alsoNot: string[]): Option {
  const option = new Option(flags, description);
  const tasks = ["proof", "trace", "core", "all", "count", "maxsat", "simplify"];
  return option.conflicts([...tasks.filter((task) => task !== option.name()), ...alsoNot]);
}

program
  .command("sat")
  .description("solve a formula in DIMACS CNF, weighted clauses in WCNF, or an incremental script")
  .argument("[file]", "it may be packed with gzip; - or nothing for standard input")
  .option("--proof <file>", "write a DRAT proof, which refutes the formula if that is unsatisfiable")
  .option("--timeout <seconds>", "answer “UNKNOWN” if it is not done by then", seconds)
  .option("--no-minimise", "keep learned clauses as conflict analysis finds them")
  .option("--no-preprocess", "do without subsumption and variable elimination")
  .optionsGroup("Beyond yes and no:")
  .addOption(
    new Option("--assume <literals>", "take these as true, such as 1,-3, and say which fail")
      .argParser(literals)
      .conflicts("proof"),
  )
  .addOption(satTask("--core", "print the numbers of the clauses of a minimal unsatisfiable core"))
  .addOption(satTask("--trace <file>", "write a resolution proof in TraceCheck's format", "assume"))
  .addOption(satTask("--all", "print all models, on the variables of “c p show” if the file has that"))
  .addOption(satTask("--count", "count those models exactly"))
  .addOption(satTask("--maxsat", "satisfy as many clauses as possible; a WCNF file needs no flag"))
  .addOption(satTask("--simplify", "print the preprocessed formula", "assume", "minimise", "preprocess"))
  .option("--rules <rules>", `for --simplify, only some of ${RULES.join(", ")}`, rules)
  .addHelpText(
    "after",
    "\nExit code: 10 satisfiable, 20 unsatisfiable, 30 optimum found, 0 unknown or simplified, 2 bad input.",
  )
  .action(lazily(async () => (await import("./sat.ts")).runSat));

const exportCommand = program
  .command("export")
  .description("write a model and its properties for other tools")
  .argument("[file]", "any file that “check” takes; - or nothing for standard input")
  .addOption(
    new Option(
      "--to <format>",
      "binary AIGER, ASCII AIGER, or DIMACS for a bound; for timed automata, SMT-LIB for a bound, or UPPAAL's XML",
    )
      .choices(["aig", "aag", "cnf", "smt2", "uppaal"])
      .makeOptionMandatory(),
  )
  .option("--save <file>", "write it there, and not to standard output")
  .option("--formula <formula>", "write this in place of the file's formulas; may be repeated", repeated)
  .option("--property <n>", "write only the property with this number, from 1", count)
  .option("--bound <k>", "for cnf: the most steps of a counterexample; for smt2: exactly so many", count)
  .addOption(dialect())
  .addHelpText("after", "\nExit code: 0 written, 2 bad input.")
  .action(lazily(async () => (await import("./export.ts")).runExport));
withVariants(exportCommand);

program
  .command("decide")
  .description("answer a question about formulas alone, with no model")
  .addArgument(new Argument("<question>", "what to ask").choices(["satisfiable", "valid", "entails", "equivalent"]))
  .argument("<formulas...>", "one formula; two for entails and equivalent")
  .option("--json", "print one JSON object")
  .option("--timeout <seconds>", "answer “unknown” if it is not done by then", seconds)
  .option(
    "--states <n>",
    "for CTL and CTL*: search the models of up to this many states",
    numberArgument(`a whole number from 1 to ${MAX_STATES}`, (n) => Number.isInteger(n) && n >= 1 && n <= MAX_STATES),
    DEFAULT_STATES,
  )
  .option("--save <file>", "write the example, if there is one, as a drawing")
  .addHelpText("after", "\nExit code: 0 yes, 1 no, 2 bad input, 3 unknown.")
  .action(lazily(async () => (await import("./decide.ts")).runDecide));

program
  .command("grade")
  .description("mark saved attempts at an exercise")
  .argument("<exercise>", "the lecturer's own file of the exercise")
  .argument("<files...>", "attempts, and folders of them")
  .option("--json", "print one JSON object")
  .addOption(new Option("--output <format>", "how to print the marks").choices(["csv", "json"]).conflicts("json"))
  .option("--timeout <seconds>", "leave an attempt undecided if it takes longer", seconds, DEFAULT_SECONDS)
  .addHelpText("after", "\nExit code: 0 all are marked, 2 bad input, 3 some are unreadable or undecided.")
  .action(lazily(async () => (await import("./grade.ts")).runGrade));

// Its flags have one dash and many letters, so it reads them itself.
program
  .command("nusmv")
  .description("take NuSMV's flags and commands, and print its result and trace lines")
  .argument("[words...]", "flags and an SMV program; -h lists the flags")
  .helpOption(false)
  .allowUnknownOption()
  .action(lazily(async () => (await import("./nusmv/run.ts")).runNusmv));

program
  .command("serve")
  .description("serve the page on this computer")
  .option("--port <port>", "the port; 0 for any free one", port, 4173)
  .action(lazily(async () => (await import("./serve.ts")).serve));

// `kripke check … | head` closes the pipe early, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // Node's own exit code for an exception is 1, which a script would take for "fails".
  const isUsage = error instanceof CommanderError;
  if (!isUsage) console.error(error);
  const failed = !isUsage || error.exitCode !== 0;
  if (failed && /(^| )--(json|output[ =]json)( |$)/.test(process.argv.join(" "))) {
    console.log(
      JSON.stringify(refuse(isUsage ? "usage" : "internal-error", (error as Error).message.replace(/^error: /, ""))),
    );
  }
  process.exitCode = !failed ? EXIT.holds : isUsage ? EXIT.badInput : EXIT.unknown;
}
