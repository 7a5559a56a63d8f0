// One state of the unrolled network, and what its guards and invariants say there. Its discrete part is a function of the
// switches that were taken before it, so that whatever cannot have happened yet is the constant false.
import { type Circuit, FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import type { ClockConstraint, Edge, Guard, Location, TimedNetwork } from "../../../model/timed/network.ts";
import type { Move } from "../../../model/timed/run.ts";
import type { SmtFormula, Term } from "./formula.ts";
import { cellOfClock, type Changes, type SymbolicDiscrete } from "./symbolic-evaluator.ts";
import { SymbolicEvaluator, valueOf } from "./symbolic-evaluator.ts";
import { type Addends, allOf, type Moment, type Point, Time, type Timed } from "./time.ts";
import { compared, narrowed, type Word, wordOf, ZERO } from "./words.ts";

export interface Scope {
  network: TimedNetwork;
  formula: SmtFormula;
  time: Time;
}

export interface Checked {
  holds: Timed;
  fault: Literal;
}

/** An edge whose source may be its process's location. */
export interface Candidate extends Checked {
  move: Move;
  edge: Edge;
  /** The process is there, and the guard is true but for the clocks. `holds` and `fault` imply that it is there. */
  isReady: Literal;
}

export function resetIn(c: Circuit, ticks: Word): { isReset: Literal; ticks: Word } {
  return { isReset: compared(c, ">=", ticks, ZERO), ticks: narrowed(ticks, { low: 0, high: Infinity }) };
}

export class SymbolicState implements SymbolicDiscrete {
  readonly network: TimedNetwork;
  readonly circuit: Circuit;
  readonly instant: Point;
  readonly now: Moment;
  #candidates?: Candidate[];
  #invariant?: Checked;

  constructor(
    readonly scope: Scope,
    /** The number of steps before it. */
    readonly index: number,
    readonly at: SymbolicDiscrete["at"],
    readonly values: readonly Word[],
    /** The clocks' offsets. That of the constant zero is z. */
    readonly offsets: readonly Term[],
  ) {
    this.network = scope.network;
    this.circuit = scope.formula.circuit;
    this.instant = { z: offsets[0], isJustAfter: false };
    this.now = scope.time.momentAt(this.instant);
  }

  static initial(network: TimedNetwork, formula: SmtFormula): SymbolicState {
    const z = formula.real("z@0");
    return new SymbolicState(
      { network, formula, time: new Time(formula) },
      0,
      network.processes.map(({ locations, initial }) => locations.map((_, i) => (i === initial ? TRUE : FALSE))),
      network.slots.slice(0, network.stateSize).map(({ initial }) => wordOf(initial)),
      network.clocks.map(() => z),
    );
  }

  get candidates(): readonly Candidate[] {
    const c = this.circuit;
    return (this.#candidates ??= this.network.processes.flatMap(({ edges }, process) =>
      edges.flatMap((edge, index): Candidate[] => {
        const isThere = this.at[process][edge.from];
        if (isThere === FALSE) return [];
        const { condition, clocks, fault } = this.#guard(edge.guard);
        const isReady = c.and(isThere, condition);
        const holds = allOf(c, [() => isReady, clocks]);
        return [{ move: { process, edge: index }, edge, isReady, holds, fault: c.and(isThere, fault) }];
      }),
    ));
  }

  /** That some guard cannot be evaluated, so that nothing follows this state. */
  get isFaulty(): Literal {
    return this.circuit.any(this.candidates.map(({ fault }) => fault));
  }

  get invariant(): Checked {
    return (this.#invariant ??= this.invariantsOf(this.at.entries()));
  }

  /** Of some processes, each with where it is, after some changes. */
  invariantsOf(places: Iterable<readonly [number, readonly Literal[]]>, changes?: Changes): Checked {
    const c = this.circuit;
    const [parts, faults]: [Timed[], Literal[]] = [[], []];
    for (const [process, at] of places)
      this.network.processes[process].locations.forEach(({ invariant }, location) => {
        if (at[location] === FALSE) return;
        const { condition, clocks, fault } = this.#guard(invariant, changes);
        parts.push((moment) => c.or(not(at[location]), c.and(condition, clocks(moment))));
        faults.push(c.and(at[location], fault));
      });
    return { holds: allOf(c, parts), fault: c.any(faults) };
  }

  isAnyIn(isOfKind: (kind: Location["kind"]) => boolean): Literal {
    const { processes } = this.network;
    return this.circuit.any(this.at.flatMap((at, p) => at.filter((_, l) => isOfKind(processes[p].locations[l].kind))));
  }

  /** That time cannot pass, whatever the clocks are. */
  get isUrgent(): Literal {
    const c = this.circuit;
    const onUrgent = this.candidates.filter(
      ({ edge }) => edge.sync && this.network.channels[edge.sync.channel].isUrgent,
    );
    const senders = onUrgent.filter(({ edge }) => edge.sync!.sends);
    const canSend = senders.map((sender) => {
      if (this.network.channels[sender.edge.sync!.channel].isBroadcast) return sender.isReady;
      return c.and(sender.isReady, c.any(receiversOf(sender, onUrgent).map(({ isReady }) => isReady)));
    });
    return c.any([this.isAnyIn((kind) => kind !== "normal"), ...canSend]);
  }

  /** That a delay can lead to a point, if that lies ahead. */
  get canWaitFor(): (point: Point) => Literal {
    const mayDelay = not(this.isUrgent);
    return (point) => this.circuit.and(mayDelay, this.invariant.holds(this.scope.time.momentAt(point)));
  }

  /** That every delay is possible: nothing is urgent, and the invariant is true when all points are reached. */
  get canWaitForEver(): Literal {
    return this.circuit.all([not(this.isFaulty), not(this.isUrgent), this.invariant.holds(() => TRUE)]);
  }

  /** The bound is evaluated by `evaluator`. A clock that the changes reset has that value at every moment. */
  constraint(constraint: ClockConstraint, evaluator: SymbolicEvaluator, changes?: Changes): Timed {
    const c = this.circuit;
    const bound = evaluator.value(constraint.bound);
    if (!changes) {
      const [left, right] = [constraint.left, constraint.right].map((clock) =>
        clock === 0 ? undefined : this.offsets[clock],
      );
      return this.scope.time.constraint(left, right, constraint.isStrict, [[1, bound]]);
    }
    const casesOf = (clock: number, factor: 1 | -1): { when: Literal; offset?: Term; addends: Addends }[] => {
      if (clock === 0) return [{ when: TRUE, addends: [] }];
      const { isReset, ticks } = resetIn(c, valueOf(this, changes, cellOfClock(clock)));
      const cases = [
        { when: not(isReset), offset: this.offsets[clock], addends: [] },
        { when: isReset, addends: [[factor, ticks]] as const },
      ];
      return cases.filter(({ when }) => when !== FALSE);
    };
    const cases = casesOf(constraint.left, -1).flatMap((left) =>
      casesOf(constraint.right, 1).map((right) => {
        const addends: Addends = [[1, bound], ...left.addends, ...right.addends];
        const holds = this.scope.time.constraint(left.offset, right.offset, constraint.isStrict, addends);
        return allOf(c, [() => c.and(left.when, right.when), holds]);
      }),
    );
    return (moment) => c.any(cases.map((holds) => holds(moment)));
  }

  #guard(guard: Guard, changes?: Changes): { condition: Literal; clocks: Timed; fault: Literal } {
    const c = this.circuit;
    const evaluator = new SymbolicEvaluator(this, changes);
    const condition = evaluator.holds(guard.condition);
    if (guard.clocks.length === 0) return { condition, clocks: () => TRUE, fault: evaluator.fault };
    const parts = evaluator.provided(condition, () =>
      guard.clocks.map((constraint): Timed => {
        const applies = constraint.when ? evaluator.holds(constraint.when) : TRUE;
        const holds = evaluator.provided(applies, () => this.constraint(constraint, evaluator, changes));
        return (moment) => c.or(not(applies), holds?.(moment) ?? TRUE);
      }),
    );
    return { condition, clocks: allOf(c, parts ?? []), fault: evaluator.fault };
  }
}

export function receiversOf<Item extends Candidate>(sender: Candidate, all: readonly Item[]): Item[] {
  return all.filter(
    ({ move, edge: { sync } }) =>
      sync && !sync.sends && sync.channel === sender.edge.sync!.channel && move.process !== sender.move.process,
  );
}
