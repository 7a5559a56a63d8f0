// Networks written directly in the model's types, for tests that should not depend on the language.
import { ALWAYS, constant } from "../../src/model/timed/expression.ts";
import { assign, at, compare, read, reset } from "./random-timed.js";

/** `clock − other` against a number. Gives a list, since "==" is two constraints. */
export function is(clock, relation, ticks, other = 0) {
  const isStrict = relation.length === 1;
  return [
    ...(relation[0] === ">" ? [] : [{ left: clock, right: other, isStrict, bound: constant(ticks) }]),
    ...(relation[0] === "<" ? [] : [{ left: other, right: clock, isStrict, bound: constant(0 - ticks) }]),
  ];
}

export const edge = (from, to, clocks = [], update = [], condition = ALWAYS) => ({
  from,
  to,
  guard: { condition, clocks },
  update,
  drawn: 0,
  selected: "",
});

/** It has the locations that its edges name. `invariants` is by location. */
export const automaton = (edges, invariants = {}) => ({
  name: "P",
  template: 0,
  initial: 0,
  edges,
  locations: Array.from({ length: Math.max(0, ...edges.flatMap(({ from, to }) => [from, to])) + 1 }, (_, i) => ({
    name: `l${i}`,
    kind: "normal",
    invariant: { condition: ALWAYS, clocks: invariants[i] ?? [] },
    origin: 0,
  })),
});

/** Each variable is given by its greatest value, and starts at 0. */
export const networkOf = (clocks, processes, variables = []) => ({
  processes,
  slots: variables.map((high, i) => ({ name: `v${i}`, low: 0, high, initial: 0, isBoolean: false })),
  stateSize: variables.length,
  clocks: ["0", ...Array.from({ length: clocks }, (_, i) => `x${i + 1}`)],
  channels: [],
  ticksPerUnit: 1,
});

export const isAt = (process, location) => ({ op: "discrete", expression: at(process, location) });
export const isNotAt = (process, location) => ({
  op: "discrete",
  expression: { op: "not", operand: at(process, location) },
});

export const [IDLE, ASKING, WAITING, CRITICAL] = [0, 1, 2, 3];

/** Fischer's protocol, which is right with ">" and wrong with ">=". */
export function fischer(count, relation = ">") {
  const turnIs = (id) => compare(read(0), "==", constant(id));
  const member = (id) =>
    automaton(
      [
        edge(IDLE, ASKING, [], [reset(id)], turnIs(0)),
        edge(ASKING, WAITING, is(id, "<=", 2), [reset(id), assign(0, constant(id))]),
        edge(WAITING, ASKING, [], [reset(id)], turnIs(0)),
        edge(WAITING, CRITICAL, is(id, relation, 2), [], turnIs(id)),
        edge(CRITICAL, IDLE, [], [assign(0, constant(0))]),
      ],
      { [ASKING]: is(id, "<=", 2) },
    );
  return networkOf(
    count,
    Array.from({ length: count }, (_, i) => member(i + 1)),
    [count],
  );
}

export const FIRST_TWO_CRITICAL = {
  kind: "reach",
  target: { op: "discrete", expression: { op: "and", operands: [at(0, CRITICAL), at(1, CRITICAL)] } },
};
