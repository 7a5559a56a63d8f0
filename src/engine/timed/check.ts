// One query, answered by zones, by BMC, or by the two in turns.
import { searchBounded } from "../../check/timed/bmc/search.ts";
import { refuteByZones } from "../../check/timed/ltl-by-zones.ts";
import type { BoundedSearch, Encoding, ZoneOutcome, ZoneSearch } from "../../check/timed/search.ts";
import { searchZones } from "../../check/timed/zones/search.ts";
import { defaultBoundFor, type TimedChoice } from "../../formats/timed/engine-choice.ts";
import { plural } from "../../logic/wording.ts";
import { TooManyActions } from "../../model/timed/actions.ts";
import { Fault } from "../../model/timed/expression.ts";
import type { TimedNetwork } from "../../model/timed/network.ts";
import type { Goal } from "../../model/timed/query.ts";
import { confirm, replay } from "../../model/timed/replay.ts";
import type { TimedAnswer } from "./answers.ts";
import { faultDiagnostic, type Loaded } from "./load.ts";
import { runView } from "./views.ts";

/** Zones go first for so long, and so a small model always gets the same answer from them. */
const HEAD_START_MS = 750;
const TURN_MS = 50;

/** An LTL formula that holds, but that zones cannot prove, could keep BMC busy for hours. Unasked, it tries only so hard. */
const LTL_CONFLICTS = 30_000;

export type Counts = Pick<TimedAnswer, "zones" | "bmc">;

export function encodingOf({
  name,
  mergeDelays = true,
  parallel = true,
  symmetry = true,
  loops,
}: TimedChoice): Encoding {
  return { mergeDelays, parallel, symmetry, loops: loops ?? (name === "bmc" ? "exact" : "idle") };
}

function* byZones(network: TimedNetwork, goal: Goal): ZoneSearch {
  const search = (goal: Goal) => searchZones(network, goal);
  if (goal.kind !== "ltl") return yield* search(goal);
  try {
    return yield* refuteByZones(network, goal, search);
  } catch (fault) {
    if (fault instanceof TooManyActions) return { kind: "gave-up", reason: fault.message, explored: 0, stored: 0 };
    if (!(fault instanceof Fault)) throw fault;
    return { kind: "fault", fault, run: { steps: [], ending: "open" }, explored: 0, stored: 0 };
  }
}

/** To have come to the bound is to give up. */
function* byBmc(network: TimedNetwork, goal: Goal, choice: TimedChoice, poll: () => void): BoundedSearch {
  const options = { ...encodingOf(choice), poll, bound: choice.bound ?? defaultBoundFor(network.processes.length) };
  let outcome = yield* searchBounded(network, goal, options);
  if (outcome.kind === "none" && goal.kind !== "reach" && options.loops === "exact" && !choice.loops)
    outcome = yield* searchBounded(network, goal, { ...options, loops: "idle" });
  if (outcome.kind !== "none") return outcome;
  const reason = `BMC found no such run of up to ${plural(options.bound, "step")}, and cannot say that there is none.`;
  return { ...outcome, kind: "gave-up", reason };
}

function* withinEffort(search: BoundedSearch): BoundedSearch {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
    if (value.conflicts > LTL_CONFLICTS) {
      const reason = `BMC found no such run of fewer than ${plural(value.bound, "step")}, and stopped at the automatic engine's limit of effort. To search on, give a bound or choose BMC.`;
      return { ...value, kind: "gave-up", reason };
    }
    yield value;
  }
}

/** Gives the searches turns until one settles the question, and keeps `counts` up to date. `poll` may throw to end them. */
function race(
  searches: Map<"zones" | "bmc", ZoneSearch | BoundedSearch>,
  counts: Counts,
  poll: () => void,
): { outcome: ZoneOutcome; by?: "zones" | "bmc" } {
  const reasons: string[] = [];
  for (let turn = HEAD_START_MS; searches.size > 0;) {
    for (const [by, search] of searches) {
      const end = performance.now() + turn;
      turn = TURN_MS;
      do {
        poll();
        const { done, value } = search.next();
        if ("explored" in value) counts.zones = { explored: value.explored, stored: value.stored };
        else {
          const { bound, variables, clocks, clauses, conflicts, symmetric } = value;
          counts.bmc = { bound, variables, clocks, clauses, conflicts, symmetric };
        }
        if (!done) continue;
        if (value.kind !== "gave-up") return { outcome: value, by };
        reasons.push(value.reason);
        searches.delete(by);
      } while (searches.has(by) && performance.now() < end);
    }
  }
  return { outcome: { kind: "gave-up", reason: reasons.join(" ") } };
}

/** The query with this index has been compiled without an error. */
export function answerQuery(
  loaded: Loaded,
  index: number,
  choice: TimedChoice,
  watch: (counts: Counts) => void,
): TimedAnswer {
  const { network } = loaded;
  const { goal, ifFound } = loaded.queries[index]!.query;
  const start = performance.now();
  const counts: Counts = {};
  const poll = () => watch(counts);
  const searches = new Map<"zones" | "bmc", ZoneSearch | BoundedSearch>();
  if (choice.name !== "bmc") searches.set("zones", byZones(network, goal));
  if (choice.name !== "zones") {
    const search = byBmc(network, goal, choice, poll);
    const isLimited = goal.kind === "ltl" && choice.name === "auto" && choice.bound === undefined;
    searches.set("bmc", isLimited ? withinEffort(search) : search);
  }
  const { outcome, ...method } = race(searches, counts, poll);
  const answer = { ...method, ...counts, diagnostics: [], milliseconds: performance.now() - start };

  if (outcome.kind === "gave-up") return { ...answer, verdict: "unknown", reason: outcome.reason };
  if (outcome.kind === "none") return { ...answer, verdict: ifFound === "holds" ? "fails" : "holds" };
  if (outcome.kind === "fault") {
    return {
      ...{ ...answer, verdict: "unknown", reason: `The model goes wrong as it runs. ${outcome.fault.message}` },
      diagnostics: [faultDiagnostic(loaded, outcome.fault)],
      run: runView(network, { steps: outcome.run.steps, ending: "open" }, replay(network, outcome.run)),
    };
  }
  const run = runView(network, outcome.run, confirm(network, goal, outcome.run), goal);
  if (typeof run.ending === "string" || run.ending.diverges) return { ...answer, verdict: ifFound, run };
  const message =
    "The run that was found is Zeno: it takes infinitely many actions in a finite time. A<>, E[] and --> count such runs, as in UPPAAL. An LTL formula does not.";
  const place = { text: "query", query: index } as const;
  return { ...answer, verdict: ifFound, run, diagnostics: [{ severity: "warning", code: "zeno-run", message, place }] };
}
