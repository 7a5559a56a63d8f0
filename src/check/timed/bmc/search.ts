// Bounded model checking of a network: one solver, and one more step each time that it finds no run.
import type { TimedNetwork } from "../../../model/timed/network.ts";
import type { Goal } from "../../../model/timed/query.ts";
import { SatLimitError } from "../../../sat/solver.ts";
import { SmtLimitError } from "../../../smt/difference-logic.ts";
import type { BoundCounts, BoundedSearch, Encoding } from "../search.ts";
import { EncodingLimit } from "./formula.ts";
import { Solving } from "./solving.ts";
import { UnrolledNetwork } from "./unrolled.ts";

const CONFLICTS_PER_TURN = 200;

interface BoundedOptions extends Encoding {
  bound: number;
  /** Called during work in which the search cannot pause. It may throw. */
  poll?: () => void;
}

/** A run that it finds has the fewest steps that the encoding allows. */
export function* searchBounded(network: TimedNetwork, goal: Goal, options: BoundedOptions): BoundedSearch {
  let counts: BoundCounts = { bound: 0, variables: 0, clocks: 0, clauses: 0, conflicts: 0, symmetric: [] };
  try {
    const unrolled = new UnrolledNetwork(network, goal, options, options.poll);
    const { formula, symmetric } = unrolled;
    const solving = new Solving(formula);
    const countsAt = (bound: number): BoundCounts => {
      const { variables, clauses, conflicts } = solving.solver.statistics;
      return (counts = { bound, variables, clocks: formula.reals.length, clauses, conflicts, symmetric });
    };

    for (let bound = 0; ; bound++) {
      yield countsAt(bound);
      if (bound > 0) unrolled.addStep();
      const ending = unrolled.ending();
      let isFound: boolean | undefined;
      while ((isFound = solving.solve(ending.isMet, CONFLICTS_PER_TURN)) === undefined) yield countsAt(bound);
      if (isFound) {
        const run = unrolled.runIn(solving.model(ending.isMet, network.ticksPerUnit), ending);
        return { kind: "found", run, ...countsAt(bound) };
      }
      // Without a core, there are no runs of so many steps at all.
      if (bound >= options.bound || solving.solver.core().length === 0)
        return { kind: "none", ...countsAt(options.bound) };
    }
  } catch (error) {
    if (error instanceof EncodingLimit || error instanceof SmtLimitError || error instanceof SatLimitError)
      return { kind: "gave-up", reason: error.message, ...counts };
    throw error;
  }
}
