// Decides whether a network has a run of a goal, by zones.
//
// The first pass extrapolates by lower and upper bounds. Its zones cover all that can be reached, so that if it finds
// nothing there is nothing. But a point that it adds may be able to do less than any real one, and seem to be a deadlock
// or the end of a run. What it finds therefore counts only if exact zones bear it out; otherwise a second pass, by maximal
// bounds, decides.
import { TooManyActions } from "../../../model/timed/actions.ts";
import type { TimedNetwork } from "../../../model/timed/network.ts";
import type { Condition, Goal } from "../../../model/timed/query.ts";
import type { TimedRun } from "../../../model/timed/run.ts";
import type { ZoneOutcome, ZoneSearch } from "../search.ts";
import { ClockBounds, type Precision } from "./clock-bounds.ts";
import { FaultOfOffer, guarded } from "./conditions.ts";
import { timingOf } from "./delays.ts";
import { Effort, GiveUp, type Work } from "./effort.ts";
import { Mishap, pathOf, type SymbolicState, ZoneGraph } from "./graph.ts";
import { LassoRuns } from "./loops.ts";
import { breadthFirst } from "./reach.ts";
import { shortLassos } from "./short-lassos.ts";
import { Sites } from "./sites.ts";
import { MaximalRuns } from "./stay.ts";
import { Trace } from "./trace.ts";

interface ZoneOptions {
  /** Roughly how much the stored states may take before the search gives up. */
  maxBytes?: number;
}

export function* searchZones(network: TimedNetwork, goal: Goal, { maxBytes = 2 ** 30 }: ZoneOptions = {}): ZoneSearch {
  const effort = new Effort(maxBytes, network.clocks.length);
  try {
    const outcome = (yield* pass(network, goal, "lu", effort)) ?? (yield* pass(network, goal, "max", effort));
    if (!outcome) throw new Error("A path of zones has no run. This is a bug in Kripke Lab.");
    return { ...outcome, ...effort.counts };
  } catch (error) {
    if (!(error instanceof GiveUp || error instanceof TooManyActions)) throw error;
    return { kind: "gave-up", reason: error.message, ...effort.counts };
  }
}

/** Undefined if what it finds may not be real. */
function* pass(network: TimedNetwork, goal: Goal, precision: Precision, effort: Effort): Work<ZoneOutcome | undefined> {
  if (goal.kind === "ltl") throw new GiveUp("Zones cannot check this LTL formula.");
  effort.startAgain();
  const sites = new Sites(network, effort);
  const bounds = new ClockBounds(network, goal, precision);
  try {
    return yield* goal.kind === "reach" ? reach(sites, bounds, goal.target) : stay(sites, bounds, goal);
  } catch (error) {
    if (!(error instanceof Mishap)) throw error;
    const fault = error.fault instanceof FaultOfOffer ? error.fault.fault : error.fault;
    return { kind: "fault", fault, run: yield* runTo(sites, error) };
  }
}

function* reach(sites: Sites, bounds: ClockBounds, target: Condition): Work<ZoneOutcome | undefined> {
  const graph = new ZoneGraph(sites, bounds);
  for (const state of breadthFirst(graph)) {
    if (!state) yield sites.effort.counts;
    if (!state || graph.where(state, target).length === 0) continue;
    const trace = new Trace(sites);
    yield* trace.follow(pathOf(state.trail));
    const timing = yield* timingOf(sites, trace.legs, (leg) => trace.graph.where(leg, target));
    return timing && { kind: "found", run: { ...timing, ending: impliesDeadlock(target) ? "deadlock" : "open" } };
  }
  return { kind: "none" };
}

const impliesDeadlock = (condition: Condition): boolean =>
  condition.op === "deadlock" ||
  (condition.op === "and" && condition.operands.some(impliesDeadlock)) ||
  (condition.op === "not" && condition.operand.op === "not" && impliesDeadlock(condition.operand.operand));

function* stay(
  sites: Sites,
  bounds: ClockBounds,
  goal: Extract<Goal, { kind: "stay" }>,
): Work<ZoneOutcome | undefined> {
  const confined = new ZoneGraph(sites, bounds, goal.within);
  const runs = new MaximalRuns(confined);
  function* everyStart(): Generator<SymbolicState[] | undefined> {
    if (!goal.after) return yield confined.initial();
    for (const state of breadthFirst(new ZoneGraph(sites, bounds))) yield state && confined.begin(state, goal.after);
  }
  for (const starts of everyStart()) {
    if (!starts) yield sites.effort.counts;
    const lasso = starts && (yield* runs.from(starts));
    if (!lasso) continue;
    if (bounds.precision === "lu") return undefined;
    const near = yield* shortLassos(confined, starts);
    return { kind: "found", run: yield* new LassoRuns(sites, goal).best([...near, lasso]) };
  }
  return { kind: "none" };
}

function* runTo(sites: Sites, { fault, trail }: Mishap): Work<TimedRun> {
  const offer = fault instanceof FaultOfOffer ? fault.offer : undefined;
  if (!trail && !offer) return { steps: [], ending: "open" };
  const trace = new Trace(sites);
  yield* trace.follow(pathOf(trail));
  const timing = yield* timingOf(sites, trace.legs, ({ zone }) => (offer ? guarded(zone, offer) : [zone]));
  if (!timing) throw new Error("The way to a fault has no run. This is a bug in Kripke Lab.");
  return { ...timing, ending: "open" };
}
