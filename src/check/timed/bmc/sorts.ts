// Finds the variables that only hold names: their values are assigned, passed and compared for equality, and nothing else.
// Those between which values flow have one sort. Exchanging two values throughout a sort, in its constants too, changes
// nothing that the network does.
import { partsOf } from "../../../model/timed/parts.ts";
import type { Expression, Statement } from "../../../model/timed/expression.ts";
import { guardsOf, type TimedNetwork } from "../../../model/timed/network.ts";
import { conditionsOf, type Goal, leavesOf } from "../../../model/timed/query.ts";
import { slotsOf } from "../../../model/timed/ranges.ts";
import { expressionsOf, expressionsOfLeaf } from "./footprints.ts";

/** The sort of everything whose values are numbers or truths. */
export const PLAIN = -1;

export class Sorts {
  /** Union and find. A sort is named by its least member. */
  readonly #parents = new Map<number, number>();

  constructor(network: TimedNetwork, goal: Goal) {
    network.slots.forEach(({ low, high }, slot) => low === high && this.#unite([slot, PLAIN]));
    const leaves = conditionsOf(goal).flatMap(leavesOf);
    const numbers = [...guardsOf(network).flatMap(expressionsOf), ...leaves.flatMap(expressionsOfLeaf)];
    this.#makePlain(numbers);
    const updates = network.processes.flatMap(({ edges }) => edges.flatMap(({ update }) => update));
    for (const part of [...numbers, ...updates].flatMap(partsOf)) this.#constrain(part);
  }

  ofSlot(slot: number): number {
    let sort = slot;
    while (this.#parents.has(sort)) sort = this.#parents.get(sort)!;
    if (sort !== slot) this.#parents.set(slot, sort);
    return sort;
  }

  /** Of expressions that are compared with each other, or of one whose value is dropped. */
  of(...expressions: Expression[]): number {
    return this.ofSlot(expressions.flatMap(sourcesOf)[0] ?? PLAIN);
  }

  #constrain(part: Expression | Statement): void {
    if ("place" in part) {
      this.#makePlain(part.place.indices.map(({ index }) => index));
      this.#unite(slotsOf(part.place));
    }
    switch (part.op) {
      case "assign":
        return this.#unite([part.place.base, ...sourcesOf(part.value), ...(part.operator ? [PLAIN] : [])]);
      case "compare":
        if (part.relation === "==" || part.relation === "!=")
          return this.#unite([part.left, part.right].flatMap(sourcesOf));
        return this.#makePlain([part.left, part.right]);
      case "arithmetic":
        return this.#makePlain([part.left, part.right]);
      case "not":
        return this.#makePlain([part.operand]);
      case "and":
      case "or":
        return this.#makePlain(part.operands);
      case "if":
      case "while":
        return this.#makePlain([part.condition]);
      case "reset":
        return this.#makePlain([part.value]);
      case "evaluate":
        return this.#unite(sourcesOf(part.expression));
      case "return":
        return this.#unite(part.value ? sourcesOf(part.value) : []);
    }
  }

  #makePlain(expressions: readonly Expression[]): void {
    this.#unite([PLAIN, ...expressions.flatMap(sourcesOf)]);
  }

  #unite(members: readonly number[]): void {
    const sorts = members.map((member) => this.ofSlot(member));
    const least = sorts.reduce((a, b) => Math.min(a, b), Infinity);
    for (const sort of sorts) if (sort !== least) this.#parents.set(sort, least);
  }
}

/** Where its value may come from, other than constants: slots, or PLAIN for a calculation. */
function sourcesOf(expression: Expression): number[] {
  switch (expression.op) {
    case "constant":
      return [];
    case "read":
    case "assign":
      return [expression.place.base];
    case "if":
      return [expression.then, expression.otherwise].flatMap(sourcesOf);
    case "within":
      return sourcesOf(expression.operand);
    case "call":
      return [...(expression.isVoid ? [PLAIN] : []), ...expression.body.flatMap(returnedBy)];
    default:
      return [PLAIN];
  }
}

function returnedBy(statement: Statement): number[] {
  if (statement.op === "if") return [...statement.then, ...statement.otherwise].flatMap(returnedBy);
  if (statement.op === "while") return statement.body.flatMap(returnedBy);
  return statement.op !== "return" ? [] : statement.value ? sourcesOf(statement.value) : [PLAIN];
}
