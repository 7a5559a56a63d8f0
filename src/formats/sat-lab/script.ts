// The script of the lesson on assumptions. A line is "push", "pop", "add #1-3" for some of the input's clauses,
// "add ¬a ∨ b" for a new one, or "solve" with any literals to assume.
import type { Literal } from "../../logic/propositional/dag.ts";
import { plural, quote } from "../../logic/wording.ts";
import { type Command, NO_PUSH } from "../dimacs/icnf.ts";
import { readLiteralList, writeLiterals } from "./literals.ts";

interface Given {
  clauses: Literal[][];
  names: string[];
}

class LineError extends Error {}

function numbered(text: string, { clauses }: Given): Literal[][] {
  return text.split(/\s*,\s*|\s+(?=#)/).flatMap((range) => {
    const [, first, last = first] = /^#?(\d+)(?:\s*[-–]\s*#?(\d+))?$/.exec(range) ?? [];
    if (Number(first) >= 1 && Number(first) <= Number(last) && Number(last) <= clauses.length)
      return clauses.slice(Number(first) - 1, Number(last));
    throw new LineError(`${quote(range)} is not a part of the input, which has ${plural(clauses.length, "clause")}.`);
  });
}

function readLine(line: string, given: Given): Command {
  const [, word, rest] = /^(\S+)\s*(.*)$/s.exec(line)!;
  if ((word === "push" || word === "pop") && rest === "") return { kind: word };
  if (word !== "solve" && (word !== "add" || rest === ""))
    throw new LineError("A line is “push”, “pop”, “add” with a clause, or “solve” with any assumptions.");
  if (word === "add" && rest.startsWith("#")) return { kind: "add", clauses: numbered(rest, given) };
  const signs = rest.replace(/"[^"]*"/g, "x");
  if (word === "add" && /[∧&→↔←]|->|<-|\/\\|[¬!~−-]\s*[({]/.test(signs))
    throw new LineError("“add” takes one clause, such as ¬a ∨ b.");
  if (word === "solve" && /[∨|+→↔←]|->|<-|\\\/|\sor\s|[¬!~−-]\s*[({]/.test(signs))
    throw new LineError("“solve” takes literals, such as ¬a b.");
  const literals = readLiteralList(rest, given.names);
  if (typeof literals === "string") throw new LineError(literals);
  return word === "add" ? { kind: "add", clauses: [literals] } : { kind: "solve", assumptions: literals };
}

/** The input's clauses that no line adds are added first. A string says what is wrong. */
export function readScript(text: string, given: Given): Command[] | string {
  const commands: Command[] = [];
  let depth = 0;
  for (const [i, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    try {
      const command = readLine(line.trim(), given);
      if ((depth += Number(command.kind === "push") - Number(command.kind === "pop")) < 0) throw new LineError(NO_PUSH);
      commands.push(command);
    } catch (error) {
      if (error instanceof LineError) return `Line ${i + 1}: ${error.message}`;
      throw error;
    }
  }
  const added = new Set(commands.flatMap((command) => (command.kind === "add" ? command.clauses : [])));
  const clauses = given.clauses.filter((clause) => !added.has(clause));
  return clauses.length > 0 ? [{ kind: "add", clauses }, ...commands] : commands;
}

/** Two blocks, of which the second is taken back; and then assumptions of which some must fail. */
export function usualScript({ clauses, names }: Given): string {
  const half = Math.ceil((2 * clauses.length) / 3);
  const block = (from: number, to: number) =>
    from > to ? [] : ["push", `add #${from}${from < to ? `-${to}` : ""}`, "solve"];
  const [first = []] = clauses;
  const bystander = names.findIndex((_, i) => !first.some((literal) => Math.abs(literal) === i + 1)) + 1;
  const assumed = [...(bystander > 0 ? [bystander] : []), ...first.map((literal) => -literal)];
  const second = block(half + 1, clauses.length);
  const again = second.length > 0 ? [...second, "pop", "solve"] : [];
  return [...block(1, half), ...again, `solve ${writeLiterals(assumed, names, " ")}`].join("\n");
}
