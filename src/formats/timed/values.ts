// What names and expressions stand for while a network is compiled.
import type { Rational } from "../../logic/rational.ts";
import { quote } from "../../logic/wording.ts";
import type { Expression, Place, Statement } from "../../model/timed/expression.ts";
import type { Condition } from "../../model/timed/query.ts";
import { Mistake } from "./report.ts";
import type { FunctionNode, Name } from "./syntax.ts";

export interface IntegerType {
  kind: "int";
  low: number;
  high: number;
  isBoolean?: boolean;
  /** Plain `int`, whose range was not written. */
  isDefault?: boolean;
}

type LeafType = IntegerType | { kind: "clock" | "double" } | { kind: "chan"; isUrgent: boolean; isBroadcast: boolean };

/** `count` is the number of leaves, and `first` an array's least index. A struct holds only integers. */
export type Type =
  | LeafType
  | { kind: "array"; of: Type; first: number; size: number; count: number }
  | { kind: "struct"; fields: { name: string; type: Type }[]; count: number };

/** Something declared, or a part of it. `base` counts slots, clocks, channels or the entries of `table`, as the type says. */
export interface Reference extends Omit<Place, "origin"> {
  kind: "reference";
  type: Type;
  storage: "state" | "scratch" | Table;
  isReadOnly?: boolean;
}

/** The values of a constant. */
export interface Table {
  name: string;
  type: Type;
  entries: readonly (number | Rational)[];
}

/** Σ ± clock + Σ factor · expression + offset, in the model's unit of time. */
export interface Time {
  kind: "time";
  clocks: { sign: number; clock: Reference }[];
  terms: { factor: Rational; expression: Expression }[];
  offset: Rational;
}

export type Value =
  | Reference
  | Time
  | { kind: "integer"; expression: Expression }
  /** It has a clock or `deadlock` in it. */
  | { kind: "condition"; condition: Condition }
  /** `assigned` is the constant that a clock was set to, for `x = y = 0`. */
  | { kind: "effect"; statements: Statement[]; assigned?: Value };

export type Meaning =
  | Value
  | { kind: "type"; type: Type; isConstant: boolean }
  | { kind: "function"; node: FunctionNode; scope: Scope }
  /** A template or an instantiation. */
  | { kind: "template" }
  /** Its declaration has a mistake. */
  | { kind: "faulty" };

export const INT32: IntegerType = { kind: "int", low: -(2 ** 31), high: 2 ** 31 - 1 };

export const integer = (expression: Expression): Value => ({ kind: "integer", expression });

export const countOf = (type: Type): number => ("count" in type ? type.count : 1);

export const elementOf = (type: Type): Type => (type.kind === "array" ? elementOf(type.of) : type);

/** What an array or a struct is made of, with what each adds to its name. */
export function partsOf(type: Type): { suffix: string; type: Type }[] {
  if (type.kind === "struct") return type.fields.map(({ name, type }) => ({ suffix: `.${name}`, type }));
  if (type.kind !== "array") return [];
  return Array.from({ length: type.size }, (_, i) => ({ suffix: `[${type.first + i}]`, type: type.of }));
}

export function leavesIn(type: Type, name = ""): { name: string; type: LeafType }[] {
  return "count" in type ? partsOf(type).flatMap((part) => leavesIn(part.type, name + part.suffix)) : [{ name, type }];
}

/** Ranges may differ, since every assignment checks its own. */
export function isSameShape(a: Type, b: Type): boolean {
  if (a.kind === "array")
    return b.kind === "array" && a.size === b.size && a.first === b.first && isSameShape(a.of, b.of);
  if (a.kind !== "struct" || b.kind !== "struct") return a.kind === b.kind;
  const isSame = ({ name, type }: (typeof a.fields)[0], i: number) =>
    name === b.fields[i].name && isSameShape(type, b.fields[i].type);
  return a.fields.length === b.fields.length && a.fields.every(isSame);
}

export function describeType(type: Type): string {
  if (type.kind === "array") return `an array with indices ${type.first} to ${type.first + type.size - 1}`;
  if (type.kind === "int") return type.isBoolean ? "a Boolean" : "an integer";
  return { clock: "a clock", double: "a decimal number", chan: "a channel", struct: "a struct" }[type.kind];
}

export function describe(meaning: Meaning): string {
  if (meaning.kind === "reference") return describeType(meaning.type);
  if (meaning.kind === "time") return meaning.clocks.length > 0 ? "a clock's value" : "a decimal number";
  if (meaning.kind === "condition") return "a condition on clocks or deadlock";
  if (meaning.kind === "effect") return "something that has no value";
  return meaning.kind === "integer" ? "an integer" : `a ${meaning.kind}`;
}

export class Scope {
  constructor(
    readonly outer?: Scope,
    private readonly entries = new Map<string, { meaning: Meaning; order: number }>(),
    private readonly visible = Infinity,
  ) {}

  /** A view in which later declarations are not seen. */
  soFar(): Scope {
    return new Scope(this.outer, this.entries, this.entries.size);
  }

  declare({ name, at }: Name, meaning: Meaning): void {
    if (this.entries.has(name)) throw new Mistake("duplicate-name", `${quote(name)} is already declared.`, at);
    this.entries.set(name, { meaning, order: this.entries.size });
  }

  with(name: Name, meaning: Meaning): Scope {
    const inner = new Scope(this);
    inner.declare(name, meaning);
    return inner;
  }

  own(name: string): Meaning | undefined {
    const entry = this.entries.get(name);
    return entry && entry.order < this.visible ? entry.meaning : undefined;
  }

  find(name: string): Meaning | undefined {
    return this.own(name) ?? this.outer?.find(name);
  }

  /** Whether it is declared, though perhaps too late to be seen. */
  willHave(name: string): boolean {
    return this.entries.has(name) || (this.outer?.willHave(name) ?? false);
  }

  ownNames(): string[] {
    return [...this.entries.keys()].slice(0, this.visible);
  }

  names(): string[] {
    return this.ownNames().concat(this.outer?.names() ?? []);
  }
}
