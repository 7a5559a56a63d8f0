// Writes the parts of a network as text, under a renaming. Parts with the same text mean the same. Where order cannot
// matter, as among edges or among operands that have no faults, they are sorted.
import type { Formula } from "../../../logic/formula.ts";
import type { Expression, Place, Statement } from "../../../model/timed/expression.ts";
import type { ClockConstraint, Edge, Guard, Process, TimedNetwork } from "../../../model/timed/network.ts";
import type { Condition, Goal } from "../../../model/timed/query.ts";
import { type Range, rangeOf, slotsOf } from "../../../model/timed/ranges.ts";
import { isTotal } from "./footprints.ts";
import { PLAIN, type Sorts } from "./sorts.ts";
import { cellOfClock } from "./symbolic-evaluator.ts";

/** What is renamed: a process, a cell, a channel, or a value of the sort with that number. */
export type Kind = "process" | "cell" | "channel" | number;

export interface Renaming {
  rename(kind: Kind, item: number): number;
  /** Whether the values of a sort that lie in the range stay in it. */
  keeps(sort: number, range: Range): boolean;
}

type Operand = Expression | Condition;

/** No sum of operands this small, in any order, is beyond 32 bits. */
const MAX_SUM = 2 ** 30;

export class Spelling {
  /** Scratch slots are numbered as they come in each guard or update. */
  #scratch = new Map<number, number>();

  constructor(
    private readonly network: TimedNetwork,
    private readonly sorts: Sorts,
    private readonly renaming: Renaming,
  ) {}

  process({ locations, initial, edges }: Process): string {
    const places = locations.map(({ kind, invariant }) => `${kind} ${this.#guard(invariant)}`);
    return [initial, ...places, ...edges.map((edge) => this.#edge(edge)).sort()].join("\n");
  }

  goal(goal: Goal): string {
    if (goal.kind === "ltl") return this.#formula(goal.formula, goal.atoms);
    const conditions = goal.kind === "reach" ? [goal.target] : [goal.within, goal.after ?? goal.within];
    return conditions.map((condition) => this.#condition(condition)).join("\n");
  }

  #formula(formula: Formula, atoms: readonly Condition[]): string {
    if (formula.op === "atom") return `{${this.#condition(atoms[Number(formula.name.text)])}}`;
    if (!("operands" in formula)) return formula.op;
    const operands = formula.operands.map((operand) => this.#formula(operand, atoms));
    const commutes = ["and", "or", "xor", "iff"].includes(formula.op);
    return `${formula.op}${JSON.stringify(formula.bounds ?? "")}(${commutes ? operands.sort() : operands})`;
  }

  #condition(condition: Condition): string {
    this.#scratch = new Map();
    return this.#operand(condition);
  }

  #edge({ from, to, guard, sync, update }: Edge): string {
    const channel = sync && `${this.renaming.rename("channel", sync.channel)} ${sync.sends}`;
    return `${from} ${to} ${channel} ${this.#guard(guard)} ${this.#block(update)}`;
  }

  #guard({ condition, clocks }: Guard): string {
    this.#scratch = new Map();
    const [text, constraints] = [this.#operand(condition), clocks.map((constraint) => this.#constraint(constraint))];
    const commute = clocks.every(({ bound, when }) => this.#isTotal(bound) && (!when || this.#isTotal(when)));
    return `${text} [${commute ? constraints.sort() : constraints}]`;
  }

  #constraint({ left, right, isStrict, bound, when }: ClockConstraint): string {
    return `(${when && this.#operand(when)} ${this.#clock(left)} ${this.#clock(right)} ${isStrict} ${this.#operand(bound)})`;
  }

  #clock(clock: number): string {
    return clock === 0 ? "zero" : String(this.renaming.rename("cell", cellOfClock(clock)));
  }

  /** `sort` is that of the function's result. */
  #block(statements: readonly Statement[], sort?: number): string {
    return `{${statements.map((statement) => `${statement.op} ${this.#statement(statement, sort)}`).join(";")}}`;
  }

  #statement(statement: Statement, sort?: number): string {
    switch (statement.op) {
      case "evaluate":
        return this.#operand(statement.expression, this.sorts.of(statement.expression));
      case "reset":
        return `${this.#clock(statement.clock)} ${this.#operand(statement.value)}`;
      case "if":
        return (
          this.#operand(statement.condition) +
          this.#block(statement.then, sort) +
          this.#block(statement.otherwise, sort)
        );
      case "while":
        return this.#operand(statement.condition) + this.#block(statement.body, sort);
      case "return":
        return statement.value ? this.#operand(statement.value, sort ?? this.sorts.of(statement.value)) : "";
    }
  }

  #operand(operand: Operand, sort = PLAIN): string {
    switch (operand.op) {
      case "constant":
        return String(sort === PLAIN ? operand.value : this.renaming.rename(sort, operand.value));
      case "discrete":
        return this.#operand(operand.expression);
      case "clock":
        return `clock${this.#constraint(operand.constraint)}`;
      case "deadlock":
        return operand.op;
      case "read":
        return this.#place(operand.place);
      case "at":
        return `at(${this.renaming.rename("process", operand.process)} ${operand.location})`;
      case "not":
        return `not(${this.#operand(operand.operand)})`;
      case "and":
      case "or":
        return this.#applied(operand.op, operand.operands, this.#isTotal(operand) && chainOf(operand, operand.op));
      case "if":
        return `if(${this.#operand(operand.condition)},${[operand.then, operand.otherwise].map((one) => this.#operand(one, sort))})`;
      case "compare": {
        const sides = [operand.left, operand.right];
        const commutes = (operand.relation === "==" || operand.relation === "!=") && this.#isTotal(operand);
        return this.#applied(operand.relation, sides, commutes && sides, this.sorts.of(...sides));
      }
      case "arithmetic": {
        const addends = operand.operator === "+" && this.#isTotal(operand) && (chainOf(operand, "+") as Expression[]);
        const sizes = (addends || []).map((addend) => rangeOf(this.network, addend));
        const isSmall = sizes.reduce((sum, { low, high }) => sum + Math.max(-low, high), 0) < MAX_SUM;
        return this.#applied(operand.operator, [operand.left, operand.right], isSmall && addends);
      }
      case "within":
        return `within(${this.#range(sort, operand)} ${this.#operand(operand.operand, sort)})`;
      case "assign": {
        const { place, operator, yields, value } = operand;
        return `set(${this.#place(place)} ${operator} ${yields} ${this.#operand(value, this.sorts.ofSlot(place.base))})`;
      }
      case "call":
        return `call(${operand.isVoid} ${this.#block(operand.body, sort)})`;
    }
  }

  #applied(
    operator: string,
    operands: readonly Operand[],
    unordered: readonly Operand[] | false,
    sort = PLAIN,
  ): string {
    const texts = (unordered || operands).map((operand) => this.#operand(operand, sort));
    return `${operator}(${unordered ? texts.sort() : texts})`;
  }

  #place(place: Place): string {
    const slots = slotsOf(place).map((slot) => {
      const range = this.network.slots[slot];
      const values = this.#range(this.sorts.ofSlot(slot), range);
      if (range.isConstant) return values;
      if (slot < this.network.stateSize) return `${this.renaming.rename("cell", slot)} ${values}`;
      if (!this.#scratch.has(slot)) this.#scratch.set(slot, this.#scratch.size);
      return `#${this.#scratch.get(slot)} ${values}`;
    });
    return `slot(${slots} [${place.indices.map(({ index, size }) => `${size} ${this.#operand(index)}`)}])`;
  }

  #range(sort: number, range: Range): string {
    return this.renaming.keeps(sort, range) ? `${range.low}..${range.high}` : "changed";
  }

  #isTotal(operand: Operand): boolean {
    if (operand.op === "discrete") return isTotal(this.network, operand.expression);
    if (operand.op === "clock") return isTotal(this.network, operand.constraint.bound);
    if (operand.op === "not") return this.#isTotal(operand.operand);
    if ("operands" in operand) return operand.operands.every((inner) => this.#isTotal(inner));
    return operand.op !== "deadlock" && isTotal(this.network, operand);
  }
}

/** The operands of an associative operator, however they are bracketed. */
function chainOf(operand: Operand, operator: "and" | "or" | "+"): Operand[] {
  if (operand.op === "discrete") return chainOf(operand.expression, operator);
  if (operand.op === "arithmetic" && operand.operator === operator)
    return [operand.left, operand.right].flatMap((side) => chainOf(side, operator));
  if (operand.op !== operator || !("operands" in operand)) return [operand];
  return operand.operands.flatMap((inner) => chainOf(inner, operator));
}
