// What the parsers make of a document's texts.
import type { Span } from "../../logic/diagnostic.ts";
import type { BinaryTemporal, Quantifier, UnaryTemporal } from "../../logic/formula.ts";
import type { Rational } from "../../logic/rational.ts";
import type { Arithmetic, Comparison } from "../../model/timed/expression.ts";
import type { TimedPlace } from "./document.ts";

/** A span within one of the document's texts. */
export interface Site extends Span {
  place: TimedPlace;
}

export interface Name {
  name: string;
  at: Site;
}

export interface Binding extends Name {
  type: TypeNode;
}

export type Node = { at: Site } & (
  | { op: "number"; value: number }
  | { op: "decimal"; value: Rational }
  | { op: "name"; name: string }
  | { op: "deadlock" }
  | { op: "not" | "negate"; operand: Node }
  | { op: "and" | "or"; operands: Node[] }
  | { op: "imply" | "xor" | "iff"; left: Node; right: Node }
  | { op: "compare"; relation: Comparison; left: Node; right: Node; sign: Site }
  | { op: "arithmetic"; operator: Arithmetic; left: Node; right: Node }
  | { op: "assign"; operator?: Arithmetic; target: Node; value: Node; yields: "old" | "new"; sign: Site }
  | { op: "if"; condition: Node; then: Node; otherwise: Node }
  | { op: "index"; array: Node; index: Node }
  | { op: "member"; owner: Node; field: Name }
  | { op: "call"; callee: Name; owner?: Node; args: Node[] }
  | { op: "quantified"; quantifier: "forall" | "exists" | "sum"; binding: Binding; body: Node }
  /** Only as an initial value. */
  | { op: "list"; items: Node[] }
  /** Only in queries. */
  | { op: "temporal"; operator: Quantifier | UnaryTemporal | BinaryTemporal | "-->"; operands: Node[]; sign: Site }
);

export type NodeOf<Op extends Node["op"]> = Node & { op: Op };

export type TypeNode = { at: Site; isConstant: boolean } & (
  | { kind: "bool" | "clock" | "double" | "void" }
  | { kind: "int"; range?: [Node, Node] }
  | { kind: "scalar"; size: Node }
  | { kind: "chan"; isUrgent: boolean; isBroadcast: boolean }
  | { kind: "named"; name: string }
  | { kind: "struct"; fields: Declarator[] }
);

/** A name with its type. A size that is a name may turn out to be that of a type. */
export interface Declarator extends Binding {
  sizes: (Node | TypeNode)[];
}

export interface Parameter extends Declarator {
  isReference: boolean;
}

export type VariableNode = Declarator & { op: "variable"; initial?: Node };
export type FunctionNode = Binding & { op: "function"; parameters: Parameter[]; body: StatementNode[] };
export type InstanceNode = Name & { op: "instance"; parameters: Parameter[]; of: Name; args: Node[] };
export type LocalDeclaration = VariableNode | (Declarator & { op: "typedef" });
export type Declaration = LocalDeclaration | FunctionNode | InstanceNode | { op: "system"; at: Site; names: Name[] };

export type StatementNode =
  | LocalDeclaration
  | ({ at: Site } & (
      | { op: "block"; body: StatementNode[] }
      | { op: "evaluate"; nodes: Node[] }
      | { op: "if"; condition: Node; then: StatementNode; otherwise?: StatementNode }
      | { op: "loop"; before: Node[]; condition?: Node; after: Node[]; body: StatementNode; runsOnce: boolean }
      | { op: "each"; binding: Binding; body: StatementNode }
      | { op: "return"; value?: Node }
    ));

export interface SyncNode {
  channel: Node;
  sends: boolean;
}

export const through = (first: Site, last: Span): Site => ({ ...first, end: last.end });
