// Runs expressions and statements on words, as model/timed/evaluate.ts does on numbers. Both ways of a branch are run,
// each on its own copy of the variables, and then merged; so a loop's counter stays a constant, and the loop unrolls.
import { type Circuit, FALSE, type Literal, not, TRUE } from "../../../model/circuit.ts";
import { type Arithmetic, type Expression, MAX_ROUNDS } from "../../../model/timed/expression.ts";
import type { Place, Statement } from "../../../model/timed/expression.ts";
import type { TimedNetwork } from "../../../model/timed/network.ts";
import type { Range } from "../../../model/timed/ranges.ts";
import { numeral } from "../../../logic/wording.ts";
import { EncodingLimit } from "./formula.ts";
import { calculated, compared, fromTruth, isOutside, narrowed, selected, truthOf } from "./words.ts";
import { type Word, wordOf, ZERO } from "./words.ts";

/** The rounds of a loop that are unrolled while it depends on the state whether the loop goes on. One more is a fault. */
export const MAX_UNCERTAIN_ROUNDS = 256;

/** Of a loop and those within it, together. It is below the number at which a run has a fault. */
const MAX_UNROLLED_ROUNDS = 100_000;

export interface SymbolicDiscrete {
  network: TimedNetwork;
  circuit: Circuit;
  /** For each process and each of its locations. */
  at: readonly (readonly Literal[])[];
  values: readonly Word[];
}

/** What has been written, by cell. A cell is a slot; or, below zero, the ticks to which a clock is set. */
export type Changes = ReadonlyMap<number, Word>;

export const cellOfClock = (clock: number): number => -clock;

export const NOT_RESET = wordOf(-1);

export function valueOf({ network, values }: SymbolicDiscrete, changes: Changes | undefined, cell: number): Word {
  return changes?.get(cell) ?? (cell < 0 ? NOT_RESET : (values[cell] ?? wordOf(network.slots[cell].initial)));
}

/** One of the ways that evaluation can go, and the value that it gives. */
interface Path {
  when: Literal;
  changes: Map<number, Word>;
  word: Word;
}

export class SymbolicEvaluator {
  /** Whether anything so far went wrong. */
  fault: Literal = FALSE;
  changes = new Map<number, Word>();
  /** Whether evaluation comes here. */
  #isLive: Literal = TRUE;
  /** The paths that have left the innermost function. */
  #returned: Path[] = [];
  #nestedRounds = 0;
  readonly #c: Circuit;

  /** `earlier` changes are read, but are not among its own. */
  constructor(
    private readonly state: SymbolicDiscrete,
    private readonly earlier?: Changes,
  ) {
    this.#c = state.circuit;
  }

  holds(expression: Expression): Literal {
    return truthOf(this.#c, this.value(expression));
  }

  value(expression: Expression): Word {
    const c = this.#c;
    switch (expression.op) {
      case "constant":
        return wordOf(expression.value);
      case "read":
        return this.#read(this.#slotsOf(expression.place));
      case "at":
        return fromTruth(this.state.at[expression.process][expression.location]);
      case "not":
        return fromTruth(not(this.holds(expression.operand)));
      case "and":
      case "or": {
        const flip = expression.op === "or" ? 1 : 0;
        let isOpen = TRUE;
        for (const operand of expression.operands)
          isOpen = c.and(isOpen, this.provided(isOpen, () => this.holds(operand) ^ flip) ?? FALSE);
        return fromTruth(isOpen ^ flip);
      }
      case "if": {
        const { condition, then, otherwise } = expression;
        return this.#branch(this.holds(condition), (isTrue) => this.value(isTrue ? then : otherwise));
      }
      case "compare":
        return fromTruth(compared(c, expression.relation, this.value(expression.left), this.value(expression.right)));
      case "arithmetic":
        return this.#calculate(expression.operator, this.value(expression.left), this.value(expression.right));
      case "within":
        return this.#within(this.value(expression.operand), expression);
      case "assign":
        return this.#assign(expression);
      case "call":
        return this.run(expression.body, expression.isVoid);
    }
  }

  /** Evaluates only where the condition is true. Undefined if that is nowhere. */
  provided<Result>(condition: Literal, evaluate: () => Result): Result | undefined {
    let result: Result | undefined;
    this.#branch(condition, (isTrue) => (isTrue && (result = evaluate()), ZERO));
    return result;
  }

  /** A function's body, or an edge's update. */
  run(statements: readonly Statement[], isVoid = true): Word {
    const [wasLive, outer] = [this.#isLive, this.#returned];
    this.#returned = [];
    this.#executeAll(statements);
    if (isVoid) this.#returned.push(this.#leave(TRUE, ZERO));
    else this.#failIf(TRUE);
    const word = this.#join(this.#returned);
    [this.#isLive, this.#returned] = [this.#returned.some(({ when }) => when !== FALSE) ? wasLive : FALSE, outer];
    return word;
  }

  #executeAll(statements: readonly Statement[]): void {
    for (const statement of statements) if (this.#isLive !== FALSE) this.#execute(statement);
  }

  #execute(statement: Statement): void {
    switch (statement.op) {
      case "evaluate":
        return void this.value(statement.expression);
      case "reset": {
        const ticks = this.#within(this.value(statement.value), { low: 0, high: 2 ** 31 - 1 });
        return void this.changes.set(cellOfClock(statement.clock), ticks);
      }
      case "if": {
        const { condition, then, otherwise } = statement;
        return void this.#branch(
          this.holds(condition),
          (isTrue) => (this.#executeAll(isTrue ? then : otherwise), ZERO),
        );
      }
      case "while":
        return this.#loop(statement.condition, statement.body);
      case "return":
        return void this.#returned.push(this.#leave(TRUE, statement.value ? this.value(statement.value) : ZERO));
    }
  }

  #loop(condition: Expression, body: readonly Statement[]): void {
    const [entered, returns] = [this.#isLive, this.#returned.length];
    const isOutermost = this.#nestedRounds === 0;
    const exits: Path[] = [];
    for (let rounds = 1, uncertain = 0; this.#isLive !== FALSE; rounds++) {
      if (++this.#nestedRounds > MAX_UNROLLED_ROUNDS)
        throw new EncodingLimit(
          `BMC cannot unroll loops within loops for more than ${numeral(MAX_UNROLLED_ROUNDS)} rounds.`,
        );
      const wasLive = this.#isLive;
      const ends = not(this.holds(condition));
      if (ends !== FALSE) exits.push(this.#leave(ends, ZERO));
      if (rounds > MAX_ROUNDS || uncertain >= MAX_UNCERTAIN_ROUNDS) this.#failIf(TRUE);
      this.#executeAll(body);
      if (this.#isLive !== wasLive) uncertain++;
    }
    if (isOutermost) this.#nestedRounds = 0;
    this.#join(exits);
    const leaves = this.#c.any(exits.map(({ when }) => when));
    this.#isLive = leaves !== FALSE && this.#returned.length === returns ? entered : leaves;
  }

  /** Splits off the path on which the condition is true. */
  #leave(condition: Literal, word: Word): Path {
    const path = { when: this.#c.and(this.#isLive, condition), changes: new Map(this.changes), word };
    this.#isLive = this.#c.and(this.#isLive, not(condition));
    return path;
  }

  #branch(condition: Literal, evaluate: (isTrue: boolean) => Word): Word {
    const c = this.#c;
    const [wasLive, before] = [this.#isLive, this.changes];
    if (condition === TRUE || condition === FALSE) return evaluate(condition === TRUE);
    const paths = [condition, not(condition)].map((when) => {
      const entered = (this.#isLive = c.and(wasLive, when));
      this.changes = new Map(before);
      const word = entered === FALSE ? ZERO : evaluate(when === condition);
      const isLive = this.#isLive;
      return {
        when: isLive === FALSE ? FALSE : when,
        changes: this.changes,
        word,
        isLive,
        isWhole: isLive === entered,
      };
    });
    this.#isLive = paths.every(({ isWhole }) => isWhole) ? wasLive : c.or(paths[0].isLive, paths[1].isLive);
    return this.#join(paths);
  }

  /** Wherever evaluation goes on, it has come by just one of the paths. */
  #join(all: readonly Path[]): Word {
    const paths = all.filter(({ when }) => when !== FALSE);
    const merged = (wordOn: (path: Path) => Word) =>
      selected(
        this.#c,
        paths.map((path) => ({ when: path.when, word: wordOn(path) })),
      );
    const cells = new Set(paths.flatMap(({ changes }) => [...changes.keys()]));
    this.changes = new Map([...cells].map((cell) => [cell, merged(({ changes }) => this.#cell(cell, changes))]));
    return merged(({ word }) => word);
  }

  #failIf(condition: Literal): void {
    this.fault = this.#c.or(this.fault, this.#c.and(this.#isLive, condition));
    if (condition === TRUE) this.#isLive = FALSE;
  }

  #within(word: Word, range: Range): Word {
    this.#failIf(isOutside(this.#c, word, range));
    return narrowed(word, range);
  }

  #calculate(operator: Arithmetic, a: Word, b: Word): Word {
    const { word, fault } = calculated(this.#c, operator, a, b);
    this.#failIf(fault);
    return word;
  }

  #assign({ place, operator, value, yields }: Extract<Expression, { op: "assign" }>): Word {
    const slots = this.#slotsOf(place);
    const operand = this.value(value);
    const old = operator || yields === "old" ? this.#read(slots) : ZERO;
    const result = operator ? this.#calculate(operator, old, operand) : operand;
    for (const { slot, when } of slots) {
      const range = this.state.network.slots[slot];
      this.#failIf(this.#c.and(when, isOutside(this.#c, result, range)));
      this.changes.set(slot, selected(this.#c, [{ when, word: narrowed(result, range) }], this.#cell(slot)));
    }
    return yields === "old" ? old : result;
  }

  #cell(cell: number, changes = this.changes): Word {
    return changes.get(cell) ?? valueOf(this.state, this.earlier, cell);
  }

  #read(slots: readonly { slot: number; when: Literal }[]): Word {
    return selected(
      this.#c,
      slots.map(({ slot, when }) => ({ when, word: this.#cell(slot) })),
    );
  }

  #slotsOf({ base, indices }: Place): { slot: number; when: Literal }[] {
    let slots = [{ slot: base, when: TRUE }];
    for (const { index, size, stride } of indices) {
      const word = this.#within(this.value(index), { low: 0, high: size - 1 });
      const possible = Array.from({ length: word.high - word.low + 1 }, (_, i) => word.low + i);
      slots = slots.flatMap(({ slot, when }) =>
        possible.map((i) => ({
          slot: slot + i * stride,
          when: this.#c.and(when, compared(this.#c, "==", word, wordOf(i))),
        })),
      );
    }
    return slots;
  }
}
