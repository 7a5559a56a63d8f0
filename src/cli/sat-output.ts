// What all modes of `kripke sat` print and return in the same way.
import { closeSync, openSync, writeFileSync } from "node:fs";
import { formatDiagnostic } from "./text-report.ts";

export const SAT_EXITS = { satisfiable: 10, unsatisfiable: 20, "optimum found": 30, unknown: 0 } as const;

const LINE_WIDTH = 78;
export const WRITE_AT = 2 ** 16;

export const print = (lines: Iterable<string>): void => void process.stdout.write(`${[...lines].join("\n")}\n`);

/** Lines that begin with the letter, and a 0 after the last number. */
export function* numberLines(letter: string, numbers: Iterable<number>): Generator<string> {
  let line = letter;
  for (const number of numbers) {
    const word = ` ${number}`;
    if (line.length + word.length > LINE_WIDTH) {
      yield line;
      line = letter;
    }
    line += word;
  }
  yield `${line} 0`;
}

export function* literalsOf(model: Uint8Array): Generator<number> {
  for (let variable = 1; variable < model.length; variable++) yield model[variable] ? variable : -variable;
}

/** The work's result; or undefined, after a message, if the file cannot be written. */
export function writingTo<T>(path: string, work: (write: (text: string) => void) => T): T | undefined {
  try {
    const file = openSync(path, "w");
    let pending = "";
    const result = work((text) => {
      if ((pending += text).length < WRITE_AT) return;
      writeFileSync(file, pending);
      pending = "";
    });
    writeFileSync(file, pending);
    closeSync(file);
    return result;
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    console.error(formatDiagnostic({ severity: "error", code: "unwritable-file", message: error.message }, path));
    return undefined;
  }
}
