// An incremental script: "p inccnf", then clauses and "a LITERALS 0", which solves under those assumptions. That much is
// iCNF. The lines "push" and "pop" open a block of clauses and take it back.
import { type PlacedDiagnostic, scan } from "../scanner.ts";
import { hasMore, highest, readLiterals, takes } from "./words.ts";

export type Command =
  { kind: "push" } | { kind: "pop" } | { kind: "add"; clauses: number[][] } | { kind: "solve"; assumptions: number[] };

export interface Script {
  variables: number;
  /** No pop lacks its push, and there is a "solve". */
  commands: Command[];
}

export const NO_PUSH = "This “pop” has no “push” before it.";

/** Undefined if, and only if, it adds an error to the diagnostics. */
export function readIcnf(input: string | Uint8Array, diagnostics: PlacedDiagnostic[]): Script | undefined {
  return scan(input, diagnostics, (scanner) => {
    if (!(hasMore(scanner) && takes(scanner, "p") && takes(scanner, "inccnf"))) throw scanner.unexpected("“p inccnf”");
    // Some tools write counts here.
    scanner.skipLine();
    const commands: Command[] = [];
    let [variables, depth] = [0, 0];
    while (hasMore(scanner)) {
      const { at } = scanner;
      const word = (["push", "pop", "a"] as const).find((known) => takes(scanner, known));
      if (word === "push" || word === "pop") {
        if ((depth += word === "push" ? 1 : -1) < 0) throw scanner.error("syntax", NO_PUSH, at);
        commands.push({ kind: word });
        scanner.skipSpaces();
        if (!scanner.isAtLineEnd && !takes(scanner, "c")) throw scanner.unexpected("the end of the line");
        scanner.skipLine();
        continue;
      }
      const literals = readLiterals(scanner);
      const last = commands.at(-1);
      variables = highest(literals, variables);
      if (word === "a") commands.push({ kind: "solve", assumptions: literals });
      else if (last?.kind === "add") last.clauses.push(literals);
      else commands.push({ kind: "add", clauses: [literals] });
    }
    if (!commands.some(({ kind }) => kind === "solve")) commands.push({ kind: "solve", assumptions: [] });
    return { variables, commands };
  });
}

/** Those that are in force at the end. */
export function lastClauses({ commands }: Script): number[][] {
  const blocks: number[][][][] = [[]];
  for (const command of commands) {
    if (command.kind === "push") blocks.push([]);
    else if (command.kind === "pop") blocks.pop();
    else if (command.kind === "add") blocks[blocks.length - 1].push(command.clauses);
  }
  return blocks.flat(2);
}
