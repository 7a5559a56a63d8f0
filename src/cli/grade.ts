// Marks saved attempts against the lecturer's file. The copy of the exercise inside an attempt decides nothing.
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Mark } from "../engine/exercise/answers.ts";
import { markerOf, markWith } from "../engine/exercise/marking.ts";
import { type Marker, unanswered } from "../engine/exercise/marks.ts";
import { writeCsv } from "../formats/csv.ts";
import { isSmv, type UntimedDocument } from "../formats/document.ts";
import { type Exercise, questionOf } from "../formats/exercise/exercise.ts";
import { readAttempt, readExercise } from "../formats/exercise/read.ts";
import { type JsonText, readJson } from "../formats/json.ts";
import { openDocument, withPlace } from "../formats/open.ts";
import { checkSize } from "../formats/text.ts";
import { InputError, isError } from "../logic/diagnostic.ts";
import { EXIT, refuse } from "./exit.ts";
import { READ_ERRORS } from "./input.ts";
import { printable } from "./text-report.ts";

interface Flags {
  json?: boolean;
  output?: "csv" | "json";
  timeout?: number;
}

interface Row {
  file: string;
  name: string;
  verdict: Mark["verdict"] | "unreadable";
  score: number | null;
  /** Whether the attempt's own copy of the exercise asks what the lecturer's file asks. */
  copy: "same" | "differs" | "";
  comment: string;
}

const COLUMNS = ["file", "name", "verdict", "score", "copy", "comment"] as const;

/** What systems and archivers leave in folders. */
const CLUTTER = /^(\.|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;

function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return READ_ERRORS[code] ?? message;
}

/** An `InputError` of the file, or of `use`, is thrown again with its line and column. */
function withDocument<T>(path: string, use: (document: UntimedDocument, locate: JsonText["locate"]) => T): T {
  const stats = statSync(path);
  // A folder that cannot be listed, which should say why; or a pipe, which would never end.
  if (stats.isDirectory()) readdirSync(path);
  else if (!stats.isFile()) throw new Error("This is not an ordinary file.");
  checkSize(stats.size);
  const { graph, smv, text, diagnostics } = openDocument(readFileSync(path));
  const document = (graph ?? smv)?.document;
  if (!document) throw new Error(withPlace(diagnostics.find(isError)!, text));
  try {
    return use(document, (field) => readJson(text, []).locate(field));
  } catch (error) {
    throw error instanceof InputError ? new Error(withPlace(error.diagnostic, text)) : error;
  }
}

/** Each file once, also if links lead round in a circle. What cannot be looked into is left to fail as a file. */
function filesIn(path: string, seen: Set<string>): string[] {
  try {
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).sort(new Intl.Collator("en", { numeric: true }).compare);
    return names.filter((name) => !CLUTTER.test(name)).flatMap((name) => filesIn(join(path, name), seen));
  } catch {
    return [path];
  }
}

function copyIn(document: UntimedDocument): Exercise | undefined {
  try {
    return readExercise(document);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function rowOf(file: string, exercise: Exercise, marker: Marker, { timeout }: Flags): Row {
  try {
    return withDocument(file, (drawn, locate): Row => {
      if (isSmv(drawn)) throw new Error("This is an SMV program, and not a saved attempt.");
      const attempt = readAttempt(drawn, locate) ?? (exercise.kind === "repair" ? {} : undefined);
      const own = copyIn(drawn);
      const { verdict, score, comment } =
        own && own.kind !== exercise.kind
          ? unanswered(`This is an attempt at an exercise of another kind, "${own.kind}".`)
          : attempt
            ? markWith(marker, { attempt, drawn, timeout })
            : unanswered("The file holds no attempt.");
      const copy = own && questionOf(own) === questionOf(exercise) ? "same" : "differs";
      // Rounded down, so that only a right answer has 1.
      const share = score === undefined ? null : Math.floor(score * 100 + 1e-9) / 100;
      return { file, name: attempt?.name ?? "", verdict, score: share, copy, comment };
    });
  } catch (error) {
    return { file, name: "", verdict: "unreadable", score: null, copy: "", comment: causeOf(error) };
  }
}

export function runGrade(path: string, paths: string[], flags: Flags): void {
  const asJson = flags.json || flags.output === "json";
  function stop(code: string, message: string): void {
    process.exitCode = EXIT.badInput;
    if (asJson) console.log(JSON.stringify(refuse(code, message)));
    else console.error(printable(`error: ${message}`));
  }

  let exercise: Exercise, marker: Marker;
  try {
    exercise = withDocument(path, readExercise);
    marker = markerOf(exercise);
  } catch (error) {
    return stop("bad-exercise", `${path}: ${causeOf(error)}`);
  }
  const seen = new Set([realpathSync(path)]);
  const results = paths.flatMap((one) => filesIn(one, seen)).map((file) => rowOf(file, exercise, marker, flags));
  if (results.length === 0) return stop("no-attempts", "There is no file to mark, other than the exercise itself.");

  process.exitCode = results.some(({ score }) => score === null) ? EXIT.unknown : EXIT.holds;
  if (asJson) return console.log(JSON.stringify({ results, diagnostics: [] }));
  const cellOf = (row: Row, column: keyof Row) => (column === "score" ? row.score : printable(row[column]));
  process.stdout.write(writeCsv([COLUMNS, ...results.map((row) => COLUMNS.map((column) => cellOf(row, column)))]));
  const counts = new Map<string, number>();
  for (const { verdict } of results) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  console.error([...counts].map(([verdict, count]) => `${count} ${verdict}`).join(", "));
}
