// Walks over statements and expressions.
import type { Expression, Statement } from "./expression.ts";

type Part = Statement | Expression;

/** It, and every statement and expression within it. */
export function partsOf(whole: Part): Part[] {
  const parts = [whole];
  for (const part of parts) for (const child of childrenOf(part)) parts.push(child);
  return parts;
}

function childrenOf(part: Part): readonly Part[] {
  switch (part.op) {
    case "constant":
    case "at":
      return [];
    case "read":
      return part.place.indices.map(({ index }) => index);
    case "assign":
      return [...part.place.indices.map(({ index }) => index), part.value];
    case "not":
    case "within":
      return [part.operand];
    case "and":
    case "or":
      return part.operands;
    case "if":
      return [part.condition, part.then, part.otherwise].flat();
    case "compare":
    case "arithmetic":
      return [part.left, part.right];
    case "call":
      return part.body;
    case "while":
      return [part.condition, ...part.body];
    case "evaluate":
      return [part.expression];
    case "reset":
    case "return":
      return part.value ? [part.value] : [];
  }
}
