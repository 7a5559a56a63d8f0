// The network while it is being compiled, and the limits on its size.
import { Rational } from "../../logic/rational.ts";
import { numeral, quote } from "../../logic/wording.ts";
import { Evaluator } from "../../model/timed/evaluate.ts";
import { type Expression, Fault, type Origin, type Place } from "../../model/timed/expression.ts";
import type { Channel, Process, Slot, TimedNetwork } from "../../model/timed/network.ts";
import { textAt, type TimedDocument } from "./document.ts";
import { type Report, TooLarge } from "./report.ts";
import type { FunctionNode, Node, Site } from "./syntax.ts";
import {
  elementOf,
  type IntegerType,
  leavesIn,
  type Reference,
  type Scope,
  type Table,
  type Type,
  type Value,
} from "./values.ts";

export const LIMITS = {
  processes: 1000,
  clocks: 1000,
  variables: 100_000,
  channels: 100_000,
  edges: 100_000,
  /** Of expressions and statements, once quantifiers, selects and calls are written out. */
  parts: 2_000_000,
  depth: 400,
  ticks: 2 ** 28,
};

export function checkLimit(count: number, what: keyof typeof LIMITS, at: Site): void {
  if (count <= LIMITS[what]) return;
  throw new TooLarge(`Written out, this would have more than the limit of ${numeral(LIMITS[what])} ${what}.`, at);
}

/** Where an expression stands. */
export interface Context {
  builder: Builder;
  scope: Scope;
  /** That of expressions.ts. Types, calls and statements are both within expressions and made of them. */
  compile(node: Node, context: Context): Value;
  /** Set where nothing may change the state, to what the text is: "A guard". */
  pure?: string;
  /** The calls that lead here, outermost first. */
  calls?: readonly { node: FunctionNode; at: Site }[];
  /** A constant before it keeps it from being evaluated, as in `i < N imply P(i + 1).cs`. */
  isIdle?: boolean;
  /** Only in a query. */
  processes?: ReadonlyMap<string, Instance>;
}

export interface Instance {
  index: number;
  scope: Scope;
  locations: readonly (string | undefined)[];
}

/** Stops a calculation that would keep the compiler too long. */
class BriefEvaluator extends Evaluator {
  #steps = 0;

  override holds(expression: Expression): boolean {
    if (++this.#steps > 200_000) throw new Fault("This takes too long to work out.", -1);
    return super.holds(expression);
  }
}

export class Builder implements TimedNetwork {
  readonly processes: Process[] = [];
  readonly slots: Slot[] = [];
  readonly clocks = ["0"];
  readonly channels: Channel[] = [];
  readonly origins: Site[] = [];
  stateSize = 0;
  edgeCount = 0;
  /** How often a variable of the state, or a clock, has been named. */
  stateUses = 0;
  /** What the times met so far ask of `ticksPerUnit`: the number to divide it, and the greatest of them. */
  times = { denominator: 1n, greatest: Rational.ZERO };
  #parts = 0;
  #depth = 0;
  readonly #origins = new Map<Site, Origin>();
  readonly #bases = new Map<string | Table, number>();

  constructor(
    readonly document: TimedDocument,
    readonly queries: readonly string[],
    readonly report: Report,
    readonly ticksPerUnit: number,
  ) {}

  quoted(at: Site): string {
    return quote(this.source(at).replace(/\s+/g, " "));
  }

  source({ place, start, end }: Site): string {
    return ("query" in place ? this.queries[place.query] : textAt(this.document, place)).slice(start, end);
  }

  origin(at: Site): Origin {
    if (!this.#origins.has(at)) this.#origins.set(at, this.origins.push(at) - 1);
    return this.#origins.get(at)!;
  }

  spend(parts: number, at: Site): void {
    checkLimit((this.#parts += parts), "parts", at);
  }

  /** Lets a query start afresh after another has used up the limit. */
  forgetWork(): void {
    this.#parts = 0;
  }

  nested<T>(at: Site, work: () => T): T {
    this.spend(1, at);
    try {
      if (++this.#depth <= LIMITS.depth) return work();
      throw new TooLarge(`Written out, this is nested deeper than the limit of ${LIMITS.depth}.`, at);
    } finally {
      this.#depth--;
    }
  }

  /** Adds variables, clocks or channels to the state. No scratch slot may exist yet. */
  allocate(name: string, type: Type, initial: readonly number[], at: Site): Reference {
    const element = elementOf(type);
    const base = (element.kind === "clock" ? this.clocks : element.kind === "chan" ? this.channels : this.slots).length;
    leavesIn(type, name).forEach(({ name, type }, i) => {
      if (type.kind === "int") this.stateSize = this.slots.push(slotOf(name, type, initial[i]));
      else if (type.kind !== "chan") this.clocks.push(name);
      else this.channels.push({ name, isUrgent: type.isUrgent, isBroadcast: type.isBroadcast });
    });
    checkLimit(this.slots.length, "variables", at);
    checkLimit(this.clocks.length - 1, "clocks", at);
    checkLimit(this.channels.length, "channels", at);
    return { kind: "reference", type, storage: "state", base, indices: [] };
  }

  /** Without recursion, no piece of the source runs twice at once. So all its copies can share their slots. */
  scratch(name: string, type: Type, owner: Site): Reference {
    const base = this.#baseOf(JSON.stringify([this.origin(owner), name, type]), owner, () =>
      leavesIn(type, name).map(({ name, type }) => slotOf(name, type as IntegerType, nearestZero(type as IntegerType))),
    );
    return { kind: "reference", type, storage: "scratch", base, indices: [] };
  }

  /** A constant gets slots only here, when it is indexed by something that is not constant. */
  placeOf({ storage, base, indices }: Reference, at: Site): Place {
    const origin = this.origin(at);
    if (typeof storage === "string") return { base, indices, origin };
    const first = this.#baseOf(storage, at, () =>
      leavesIn(storage.type, storage.name).map(({ name, type }, i) => {
        const value = storage.entries[i] as number;
        return { ...slotOf(name, { ...(type as IntegerType), low: value, high: value }, value), isConstant: true };
      }),
    );
    return { base: first + base, indices, origin };
  }

  #baseOf(key: string | Table, at: Site, make: () => Slot[]): number {
    if (!this.#bases.has(key)) {
      this.#bases.set(key, this.slots.length);
      for (const slot of make()) this.slots.push(slot);
      checkLimit(this.slots.length, "variables", at);
    }
    return this.#bases.get(key)!;
  }

  /** For work whose expressions are not kept: takes back the scratch slots that it makes. */
  aside<T>(work: () => T): T {
    const { length } = this.slots;
    try {
      return work();
    } finally {
      if (this.slots.length > length)
        for (const [key, base] of this.#bases) if (base >= length) this.#bases.delete(key);
      this.slots.length = length;
    }
  }

  /** Of an expression that does not depend on the state. */
  calculate(expression: Expression, at: Site): number | Fault {
    try {
      return new BriefEvaluator(this, { locations: [], values: [] }).value(expression);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.origin < 0) this.spend(LIMITS.parts / 100, at);
      return error;
    }
  }
}

export const nearestZero = ({ low, high }: IntegerType): number => Math.min(Math.max(0, low), high);

function slotOf(name: string, { low, high, isBoolean = false }: IntegerType, initial: number): Slot {
  return { name, low, high, initial, isBoolean };
}
