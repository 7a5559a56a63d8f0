// The discrete part of a network: integer expressions and statements over numbered slots. Truth is 1 and falsity 0.
// Constants, template parameters and quantifiers have been put in or written out, and each call has its own copy of the
// function's body. There is no recursion, so local variables have fixed slots too.

/** Stands for a piece of the source, in a table that the compiler keeps. */
export type Origin = number;

/** The slot `base + Σ index · stride`. An index outside `0 … size − 1` is a fault. */
export interface Place {
  base: number;
  indices: readonly { index: Expression; size: number; stride: number }[];
  origin: Origin;
}

/** As in C. A result beyond 32 bits, a division by zero, and a shift by less than 0 or more than 31 are faults. */
export type Arithmetic = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^" | "min" | "max";

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** Operands are evaluated from left to right; `and`, `or` and `if` evaluate only those that they need. */
export type Expression =
  | { op: "constant"; value: number }
  | { op: "read"; place: Place }
  /** Only in queries. */
  | { op: "at"; process: number; location: number }
  | { op: "not"; operand: Expression }
  | { op: "and" | "or"; operands: readonly Expression[] }
  | { op: "if"; condition: Expression; then: Expression; otherwise: Expression }
  | { op: "compare"; relation: Comparison; left: Expression; right: Expression }
  | { op: "arithmetic"; operator: Arithmetic; left: Expression; right: Expression; origin: Origin }
  /** The operand's value, which is a fault outside `low … high`. `what` begins the message, as in "The index". */
  | { op: "within"; operand: Expression; low: number; high: number; what: string; origin: Origin }
  /** The place is found first. With an operator it is `+=` or the like. A value outside the slot's range is a fault. */
  | { op: "assign"; place: Place; operator?: Arithmetic; value: Expression; yields: "old" | "new"; origin: Origin }
  /** The value that the body returns. To end without one gives 0 if it `isVoid`, and is otherwise a fault. */
  | { op: "call"; body: readonly Statement[]; isVoid: boolean; origin: Origin };

export type Statement =
  | { op: "evaluate"; expression: Expression }
  /** To so many ticks. A negative number is a fault. */
  | { op: "reset"; clock: number; value: Expression; origin: Origin }
  | { op: "if"; condition: Expression; then: readonly Statement[]; otherwise: readonly Statement[] }
  /** More than MAX_ROUNDS rounds are a fault, and so are more than MAX_NESTED_ROUNDS with those of the loops within it. */
  | { op: "while"; condition: Expression; body: readonly Statement[]; origin: Origin }
  | { op: "return"; value?: Expression };

export const MAX_ROUNDS = 10_000;
export const MAX_NESTED_ROUNDS = 1_000_000;

export const constant = (value: number): Expression => ({ op: "constant", value });

export const ALWAYS: Expression = constant(1);

/** What a model does wrong while it runs. The message is a whole sentence. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly origin: Origin,
  ) {
    super(message);
  }
}
