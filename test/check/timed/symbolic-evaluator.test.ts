// The evaluator on words against the one on numbers, for every value of the variables.
import { expect, test } from "vitest";
import {
  cellOfClock,
  MAX_UNCERTAIN_ROUNDS,
  SymbolicEvaluator,
  valueOf,
} from "../../../src/check/timed/bmc/symbolic-evaluator.ts";
import { selected, wordOf } from "../../../src/check/timed/bmc/words.ts";
import { Circuit, not } from "../../../src/model/circuit.ts";
import { Evaluator } from "../../../src/model/timed/evaluate.ts";
import { constant, Fault } from "../../../src/model/timed/expression.ts";
import { arithmetic, assign, compare, dice, place, read, reset, seeds } from "../../support/random-timed.js";

const INT = { low: -(2 ** 31), high: 2 ** 31 - 1, initial: 0 };
const OPERATORS = ["+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "min", "max"];
const NUMBERS = [0, 1, 1, 2, 3, -1, -2, 5, 31, 32, -8, 1000, 46341, 2 ** 30, INT.low, INT.high];
const slots = [INT, INT, { low: -2, high: 5, initial: 0 }, { low: 0, high: 3, initial: 0 }, INT, INT];
const network = { slots, stateSize: 4, clocks: ["0", "x"] };

/** Each variable has one of four values, as two leaves choose. */
function outcomesOf(body, choices) {
  const circuit = new Circuit();
  const values = choices.map((own) => {
    const [a, b] = [circuit.leaf(), circuit.leaf()];
    const when = (i) => circuit.and(i & 1 ? a : not(a), i & 2 ? b : not(b));
    return selected(
      circuit,
      own.map((value, i) => ({ when: when(i), word: wordOf(value) })),
    );
  });
  const leaves = Array.from({ length: circuit.size }, (_, node) => node).filter(
    (node) => node > 0 && !circuit.isGate(node),
  );
  const state = { network, circuit, at: [], values };
  const call = { op: "call", body, isVoid: false, origin: 0 };
  const symbolic = new SymbolicEvaluator(state);
  const words = [
    symbolic.value(call),
    ...[0, 1, 2, 3, cellOfClock(1)].map((cell) => valueOf(state, symbolic.changes, cell)),
  ];

  const truths = new Uint8Array(circuit.size);
  const bitOf = (literal) => truths[literal >> 1] ^ (literal & 1);
  const numberOf = ({ bits, low, high }) => {
    const value = bits.reduce((sum, bit, i) => sum + bitOf(bit) * (i === bits.length - 1 ? -(2 ** i) : 2 ** i), 0);
    return low <= value && value <= high ? value : "out of its range";
  };
  const outcomes = Array.from({ length: 256 }, (_, input) => {
    leaves.forEach((leaf, i) => (truths[leaf] = (input >> i) & 1));
    for (let node = 1; node < circuit.size; node++)
      if (circuit.isGate(node)) truths[node] = bitOf(circuit.left(node)) & bitOf(circuit.right(node));
    const concrete = new Evaluator(network, {
      locations: [],
      values: choices.map((own, i) => own[(input >> (2 * i)) & 3]),
    });
    let expected = "fault";
    try {
      expected = [concrete.value(call), ...concrete.values, concrete.resets.at(-1)?.ticks ?? -1].join();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    return { expected, actual: bitOf(symbolic.fault) ? "fault" : words.map(numberOf).join() };
  });
  return outcomes;
}

/** Gives the number of inputs without a fault. */
function expectAgreement(body, choices, where) {
  const outcomes = outcomesOf(body, choices);
  expect(
    outcomes.find(({ expected, actual }) => expected !== actual),
    where,
  ).toBeUndefined();
  return outcomes.filter(({ expected }) => expected !== "fault").length;
}

const SMALL = [
  [-2, 0, 1, 5],
  [0, 1, 2, 3],
];

test.each(OPERATORS)("%s gives the same values and faults", (operator) => {
  for (const seed of seeds(12)) {
    const { pick } = dice(seed);
    const choices = [0, 1].map(() => [0, 1, 2, 3].map(() => pick(NUMBERS)));
    const body = [{ op: "return", value: arithmetic(read(0), operator, read(pick([1, 1, 2, 3]))) }];
    expectAgreement(body, [...choices, ...SMALL], `seed ${seed}`);
  }
});

test("random functions give the same values, changes and faults", () => {
  let faultless = 0;
  for (const seed of seeds(150)) {
    const { below, chance, pick } = dice(seed);
    const somewhere = (depth) =>
      chance(0.7) ? place(below(4)) : place(pick([0, 2]), [{ index: expression(depth), size: 2, stride: 1 }]);
    function expression(depth) {
      if (depth <= 0) return chance(0.7) ? read(below(4)) : constant(below(5) - 1);
      const inner = () => expression(depth - 1 - below(2));
      return pick([
        () => arithmetic(inner(), pick(OPERATORS), inner()),
        () => compare(inner(), pick(["==", "!=", "<", "<=", ">", ">="]), inner()),
        () => ({ op: pick(["and", "or"]), operands: [inner(), inner(), inner()] }),
        () => ({ op: "not", operand: inner() }),
        () => ({ op: "if", condition: inner(), then: inner(), otherwise: inner() }),
        () => ({ op: "within", operand: inner(), low: -1, high: 3, what: "It", origin: 0 }),
        () => read(somewhere(depth - 1)),
        () => ({
          ...assign(somewhere(depth - 1), inner(), pick([undefined, "+", "^"])).expression,
          yields: pick(["old", "new"]),
        }),
        () => ({ op: "call", body: block(depth - 2), isVoid: chance(0.7), origin: 0 }),
      ])();
    }
    function statement(depth) {
      const counter = 3 + depth;
      const kind = below(depth > 0 ? 7 : 4);
      if (kind < 2) return assign(somewhere(0), expression(depth + 1));
      if (kind < 4) return kind === 2 ? reset(1, expression(depth)) : { op: "return", value: expression(depth) };
      if (kind < 6) return { op: "if", condition: expression(1), then: block(depth - 1), otherwise: block(depth - 1) };
      const condition = { op: "and", operands: [compare(read(counter), "<", constant(3)), expression(1)] };
      return [
        assign(counter, constant(0)),
        { op: "while", condition, body: [...block(depth - 1), assign(counter, constant(1), "+")], origin: 0 },
      ];
    }
    const block = (depth) => Array.from({ length: below(3) }, () => statement(Math.max(depth, 0))).flat();
    const body = [...block(2), ...block(2), { op: "return", value: expression(2) }];
    faultless += expectAgreement(body, [[-1, 0, 1, 2], [0, 1, 3, -7], ...SMALL], `seed ${seed}`);
  }
  expect(faultless).toBeGreaterThan(150 * 64);
});

test("a loop is unrolled as far as the stated limit, and no further", () => {
  const counting = [
    assign(4, constant(0)),
    { op: "while", condition: compare(read(4), "<", read(0)), body: [assign(4, constant(1), "+")], origin: 0 },
    { op: "return", value: read(4) },
  ];
  const upTo = (most) => [[0, 1, 7, most], [0, 0, 0, 0], ...SMALL];
  expect(expectAgreement(counting, upTo(MAX_UNCERTAIN_ROUNDS))).toBe(256);
  const beyond = outcomesOf(counting, upTo(MAX_UNCERTAIN_ROUNDS + 1)).slice(0, 4);
  expect(beyond.map(({ actual }) => actual.split(",")[0])).toEqual(["0", "1", "7", "fault"]);
});
