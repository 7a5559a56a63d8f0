// Runs expressions and statements on numbers.
import {
  type Arithmetic,
  type Comparison,
  type Expression,
  Fault,
  MAX_NESTED_ROUNDS,
  MAX_ROUNDS,
} from "./expression.ts";
import type { Origin, Place, Statement } from "./expression.ts";
import type { TimedNetwork } from "./network.ts";

/** A state without its clocks. */
export interface Discrete {
  locations: readonly number[];
  /** One for each of the network's first `stateSize` slots. */
  values: readonly number[];
}

export interface Reset {
  clock: number;
  ticks: number;
}

const COMPARISONS: Record<Comparison, (a: number, b: number) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const OPERATORS: Record<Arithmetic, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => a >> b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  min: Math.min,
  max: Math.max,
};

export const compare = (relation: Comparison, a: number, b: number): number => Number(COMPARISONS[relation](a, b));

export function calculate(operator: Arithmetic, a: number, b: number, origin: Origin): number {
  if (b === 0 && (operator === "/" || operator === "%")) throw new Fault(`This divides ${a} by zero.`, origin);
  if ((b < 0 || b > 31) && (operator === "<<" || operator === ">>"))
    throw new Fault(`This shifts by ${b} places, and only 0 to 31 are possible.`, origin);
  const result = OPERATORS[operator](a, b);
  if ((result | 0) !== result) throw new Fault(`${a} ${operator} ${b} does not fit in 32 bits.`, origin);
  return result | 0;
}

/** Has a copy of a state's variables, which statements change. Its methods throw a `Fault` where the model has one. */
export class Evaluator {
  /** In the order in which they were made. */
  readonly resets: Reset[] = [];
  readonly #locations: readonly number[];
  readonly #slots: number[];
  /** Those of the outermost loop that is running, and of the loops within it. */
  #nestedRounds = 0;

  constructor(
    private readonly network: TimedNetwork,
    { locations, values }: Discrete,
  ) {
    this.#locations = locations;
    this.#slots = values.slice();
  }

  get values(): number[] {
    return this.#slots.slice(0, this.network.stateSize);
  }

  holds(expression: Expression): boolean {
    return this.value(expression) !== 0;
  }

  value(expression: Expression): number {
    switch (expression.op) {
      case "constant":
        return expression.value;
      case "read":
        return this.#read(this.#slotOf(expression.place));
      case "at":
        return Number(this.#locations[expression.process] === expression.location);
      case "not":
        return Number(!this.holds(expression.operand));
      case "and":
        return Number(expression.operands.every((operand) => this.holds(operand)));
      case "or":
        return Number(expression.operands.some((operand) => this.holds(operand)));
      case "if":
        return this.value(this.holds(expression.condition) ? expression.then : expression.otherwise);
      case "compare":
        return compare(expression.relation, this.value(expression.left), this.value(expression.right));
      case "arithmetic": {
        const { operator, left, right, origin } = expression;
        return calculate(operator, this.value(left), this.value(right), origin);
      }
      case "within":
        return within(this.value(expression.operand), expression);
      case "assign":
        return this.#assign(expression);
      case "call": {
        const result = this.run(expression.body);
        if (result !== undefined || expression.isVoid) return result ?? 0;
        throw new Fault("This function ended without returning a value.", expression.origin);
      }
    }
  }

  /** Gives the value that the statements return, if they reach a `return`. */
  run(statements: readonly Statement[]): number | undefined {
    for (const statement of statements) {
      const result = this.#execute(statement);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  #execute(statement: Statement): number | undefined {
    switch (statement.op) {
      case "evaluate":
        return void this.value(statement.expression);
      case "reset": {
        const { clock, value, origin } = statement;
        const ticks = this.value(value);
        if (ticks < 0) throw new Fault(`This sets the clock ${this.network.clocks[clock]} below zero.`, origin);
        return void this.resets.push({ clock, ticks });
      }
      case "if":
        return this.run(this.holds(statement.condition) ? statement.then : statement.otherwise);
      case "while":
        return this.#loop(statement);
      case "return":
        return statement.value ? this.value(statement.value) : 0;
    }
  }

  #loop({ condition, body, origin }: Extract<Statement, { op: "while" }>): number | undefined {
    const isOutermost = this.#nestedRounds === 0;
    let result: number | undefined;
    for (let rounds = 1; result === undefined; rounds++) {
      if (++this.#nestedRounds > MAX_NESTED_ROUNDS)
        throw new Fault(`With those around it, this loop goes on beyond ${MAX_NESTED_ROUNDS} rounds.`, origin);
      if (!this.holds(condition)) break;
      if (rounds > MAX_ROUNDS) throw new Fault(`This loop goes on beyond ${MAX_ROUNDS} rounds.`, origin);
      result = this.run(body);
    }
    if (isOutermost) this.#nestedRounds = 0;
    return result;
  }

  #assign({ place, operator, value, yields, origin }: Extract<Expression, { op: "assign" }>): number {
    const slot = this.#slotOf(place);
    const operand = this.value(value);
    const old = this.#read(slot);
    const result = operator ? calculate(operator, old, operand, origin) : operand;
    const { name, low, high } = this.network.slots[slot];
    if (result < low || result > high)
      throw new Fault(`This sets ${name} to ${result}, outside its range of ${low} to ${high}.`, origin);
    this.#slots[slot] = result;
    return yields === "old" ? old : result;
  }

  #read(slot: number): number {
    return this.#slots[slot] ?? this.network.slots[slot].initial;
  }

  #slotOf({ base, indices, origin }: Place): number {
    let slot = base;
    for (const { index, size, stride } of indices)
      slot += stride * within(this.value(index), { low: 0, high: size - 1, what: "The index", origin });
    return slot;
  }
}

function within(value: number, range: { low: number; high: number; what: string; origin: Origin }): number {
  const { low, high, what, origin } = range;
  if (value < low || value > high) throw new Fault(`${what} is ${value}, outside ${low} to ${high}.`, origin);
  return value;
}
