import { BddLimitError, type BddOptions } from "../bdd/manager.ts";
import type { CheckOptions, ReportDiagnostic } from "./report.ts";

class OutOfTime extends Error {}

/** The time and memory that one call of `check` may use. Its clock starts when it is made. */
export class Budget {
  /** Why formulas that have no answer have none. */
  unanswered: string;
  readonly usesBdds: boolean;
  readonly #deadline: number;

  constructor(private readonly options: CheckOptions) {
    this.#deadline = performance.now() + (options.timeout ?? Infinity) * 1000;
    this.usesBdds = ["auto", "bdd"].includes(options.engine ?? "auto");
    this.unanswered = `The engine “${options.engine}” cannot check this formula.`;
  }

  /** Runs the work. If it is cut short, that is added to the diagnostics. */
  spend(diagnostics: ReportDiagnostic[], work: (options: BddOptions) => void): void {
    const poll = () => {
      if (performance.now() > this.#deadline)
        throw new OutOfTime(`The time limit of ${this.options.timeout} s was reached.`);
    };
    try {
      work({ poll });
    } catch (error) {
      if (!(error instanceof OutOfTime || error instanceof BddLimitError)) throw error;
      this.unanswered = error.message;
      diagnostics.push({
        severity: "warning",
        code: error instanceof OutOfTime ? "timeout" : "out-of-memory",
        message: error.message,
      });
    }
  }
}
