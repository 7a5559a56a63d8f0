// Random LTL goals for random networks.
import { dice, randomCase, randomGoal } from "./random-timed.js";

const span = { from: 0, to: 0 };
export const atom = (i) => ({ op: "atom", name: { text: String(i), span }, span });
export const apply = (op, ...operands) => ({ op, operands, span });

const OPERATORS = ["not", "F", "F", "G", "G", "O", "H", "and", "and", "or", "U", "R", "W", "S", "T"];

export function ltlCase(seed, operators = OPERATORS) {
  const { network } = randomCase(seed);
  const { below, pick } = dice(seed + 1);
  const formula = (depth) => {
    const op = depth > 0 && pick(operators);
    if (!op) return atom(below(2));
    return /^(not|[FGOH])$/.test(op)
      ? apply(op, formula(depth - 1))
      : apply(op, formula(depth - 1), formula(below(depth)));
  };
  const atoms = [1, 2].map((i) => randomGoal(seed + 7919 * i, network, { kind: "stay" }).within);
  const busy = apply("G", apply("and", apply("F", atom(0)), apply("F", apply("not", atom(0)))));
  return { seed, network, goal: { kind: "ltl", formula: below(4) ? formula(3) : busy, atoms } };
}
