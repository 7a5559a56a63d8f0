// Gathers the mistakes of a document: all that are independent of each other, and each of them once.
import type { Fix, Severity, Span } from "../../logic/diagnostic.ts";
import { didYouMean, quote } from "../../logic/wording.ts";
import type { TimedDiagnostic } from "./document.ts";
import type { Name, Site } from "./syntax.ts";

const MAX_REPORTED = 100;

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export class Mistake extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly at: Site,
    readonly fixes?: Fix[],
  ) {
    super(message);
  }
}

/** A limit, after which it is no use to go on. */
export class TooLarge extends Mistake {
  constructor(message: string, at: Site) {
    super("too-large", message, at);
  }
}

/** Thrown for what fails only because of a mistake that has been reported. */
export const CONSEQUENCE = new Error("This follows from another mistake.");

export const replacing = (span: Span, text: string, title = `Write ${text}`): Fix => ({
  title,
  span: spanOf(span),
  text,
});

export const inserting = (offset: number, text: string, title = `Add ${text.trim()}`): Fix =>
  replacing({ start: offset, end: offset }, text, title);

/** `what` is in the plural. */
export const unsupported = (what: string, at: Site, advice = ""): Mistake =>
  new Mistake("unsupported", `${what} are not supported. ${advice}`.trim(), at);

export function unknownName(message: string, { name, at }: Name, known: Iterable<string>): Mistake {
  const meant = didYouMean(name, known);
  if (!meant) return new Mistake("unknown-name", message, at);
  return new Mistake("unknown-name", `${message} Did you mean ${quote(meant)}?`, at, [replacing(at, meant)]);
}

export class Report {
  readonly diagnostics: TimedDiagnostic[] = [];
  /** Names that a faulty declaration may have been meant to declare. */
  readonly excused = new Set<string>();
  /** Counts repeats and consequences too. */
  failures = 0;
  readonly #seen = new Set<string>();

  add({ code, message, at, fixes }: Mistake, severity: Severity = "error"): void {
    if (severity === "error") this.failures++;
    const key = JSON.stringify([code, at.place, at.start, at.end, code === "unsupported" && message]);
    const isFirst = severity === "error" && (this.failures === 1 || "query" in at.place);
    if (this.#seen.has(key) || (this.#seen.size >= MAX_REPORTED && !isFirst)) return;
    this.#seen.add(key);
    this.diagnostics.push({ severity, code, message, place: at.place, span: spanOf(at), ...(fixes && { fixes }) });
  }

  /** Undefined if the work meets a mistake, which is then reported. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error === CONSEQUENCE) this.failures++;
      else if (error instanceof Mistake && !(error instanceof TooLarge)) this.add(error);
      else throw error;
      return undefined;
    }
  }

  /** Like `attempt`, and a limit ends only this work. */
  withinLimits<T>(work: () => T): T | undefined {
    try {
      return this.attempt(work);
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      return void this.add(error);
    }
  }

  /** Like `map`, but it goes on after a mistake to find the others. */
  all<T, U extends object>(items: readonly T[], work: (item: T, index: number) => U): U[] {
    const results = items.map((item, index) => this.attempt(() => work(item, index)));
    if (results.includes(undefined)) throw CONSEQUENCE;
    return results as U[];
  }
}
