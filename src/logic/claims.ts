// What it takes for a CTL formula to hold, or to fail, in terms of its operands.
import { type CtlOperator, type Formula, operandsOf } from "./formula.ts";

/** "This formula holds", or "this formula fails". */
export interface Claim {
  formula: Formula;
  holds: boolean;
}

/**
 * "Some path stays in `stay` until it reaches `goal`." With `orForever` it may instead stay for ever, and without a
 * goal it must. The lists are conjunctions.
 */
export interface PathClaim {
  stay: Claim[];
  goal?: Claim[];
  orForever: boolean;
}

const holds = (formula: Formula): Claim => ({ formula, holds: true });
const fails = (formula: Formula): Claim => ({ formula, holds: false });

/** The path that makes an E operator hold, or an A operator fail. X is a single step, and has none. */
export function pathClaimOf({ quantifier, temporal, operands: [p, q] }: CtlOperator): PathClaim | undefined {
  switch (`${quantifier}${temporal}`) {
    case "EF":
      return { stay: [], goal: [holds(p)], orForever: false };
    case "EG":
      return { stay: [holds(p)], orForever: true };
    case "EU":
      return { stay: [holds(p)], goal: [holds(q)], orForever: false };
    case "EW":
      return { stay: [holds(p)], goal: [holds(q)], orForever: true };
    case "ER":
      return { stay: [holds(q)], goal: [holds(p), holds(q)], orForever: true };
    case "AG":
      return { stay: [], goal: [fails(p)], orForever: false };
    case "AF":
      return { stay: [fails(p)], orForever: true };
    case "AU":
      return { stay: [fails(q)], goal: [fails(p), fails(q)], orForever: true };
    case "AW":
      return { stay: [fails(q)], goal: [fails(p), fails(q)], orForever: false };
    case "AR":
      return { stay: [fails(p)], goal: [fails(q)], orForever: false };
    default:
      return undefined;
  }
}

/** The ways in which a claim about a connective can be true, each a conjunction of claims about its operands. */
export function casesOf(claim: Claim): Claim[][] {
  const operands = operandsOf(claim.formula);
  const [p, q] = operands;
  const alike = operands.map(claim.holds ? holds : fails);
  switch (claim.formula.op) {
    case "not":
      return [[{ formula: p, holds: !claim.holds }]];
    case "and":
    case "or":
      return (claim.formula.op === "and") === claim.holds ? [alike] : alike.map((one) => [one]);
    case "implies":
      return claim.holds ? [[fails(p)], [holds(q)]] : [[holds(p), fails(q)]];
    case "iff":
    case "xor": {
      const equal = (claim.formula.op === "iff") === claim.holds;
      return [true, false].map((first) => [
        { formula: p, holds: first },
        { formula: q, holds: first === equal },
      ]);
    }
    default:
      throw new Error(`${claim.formula.op} is not a connective.`);
  }
}
