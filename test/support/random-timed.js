// Small random networks of timed automata, and goals for them, in the model's own types. A seed decides everything.
import { ALWAYS, constant } from "../../src/model/timed/expression.ts";

/** Set SEED to try other cases. */
export const seeds = (count) => Array.from({ length: count }, (_, i) => Number(process.env.SEED ?? 1) * 1_000_000 + i);

export function dice(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, chance: (p) => next() < p, pick: (list) => list[below(list.length)] };
}

export const place = (base, indices = []) => ({ base, indices, origin: 0 });
export const read = (slot) => ({ op: "read", place: typeof slot === "number" ? place(slot) : slot });
export const compare = (left, relation, right) => ({ op: "compare", relation, left, right });
export const arithmetic = (left, operator, right) => ({ op: "arithmetic", operator, left, right, origin: 0 });
export const reset = (clock, value = constant(0)) => ({ op: "reset", clock, value, origin: 0 });
export const at = (process, location) => ({ op: "at", process, location });
export const assign = (slot, value, operator) => ({
  op: "evaluate",
  expression: {
    op: "assign",
    place: typeof slot === "number" ? place(slot) : slot,
    ...(operator && { operator }),
    value,
    yields: "new",
    origin: 0,
  },
});

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const slot = (name, high, initial = 0) => ({ name, low: 0, high, initial, isBoolean: false });

/** The slots: v in 0…2, the array a[2] of bits, and a scratch counter. */
const [V, A, I] = [0, 1, 3];

/** The chance that a network has each feature. Few have many at once, since those seldom get far. */
const FEATURES = {
  diagonals: 0.3,
  variableBounds: 0.25,
  when: 0.2,
  nonZeroResets: 0.25,
  conditionalResets: 0.2,
  variables: 0.6,
  arrays: 0.25,
  calls: 0.2,
  binary: 0.4,
  broadcast: 0.3,
  urgentChannels: 0.2,
  urgentLocations: 0.3,
  sharedClocks: 0.4,
  oddInvariants: 0.2,
  faults: 0.08,
  family: 0.2,
};

/** Makes the pieces of one process, or of a goal, which may use these clocks. */
function pieces({ below, chance, pick }, has, clocks) {
  const element = () => {
    const index = has.faults && chance(0.3) ? read(V) : pick([arithmetic(read(V), "%", constant(2)), read(A)]);
    return place(A, [{ index, size: 2, stride: 1 }]);
  };
  const sum = () => ({
    op: "call",
    isVoid: false,
    origin: 0,
    body: [
      assign(I, constant(0)),
      {
        op: "while",
        origin: 0,
        condition: compare(read(I), "<", constant(2)),
        body: [
          {
            op: "if",
            condition: read(place(A, [{ index: read(I), size: 2, stride: 1 }])),
            then: [{ op: "return", value: read(I) }],
            otherwise: [],
          },
          assign(I, constant(1), "+"),
        ],
      },
      { op: "return", value: read(V) },
    ],
  });
  /** In 0…2. */
  const number = () => {
    if (has.calls && chance(0.4)) return sum();
    if (has.faults && chance(0.15)) return arithmetic(constant(2), "/", read(V));
    return has.arrays && chance(0.4) ? read(element()) : read(V);
  };
  const test = () => {
    const one = () => compare(number(), pick(["==", "==", "!=", "!=", "<", "<=", ">="]), constant(below(3)));
    if (chance(0.8)) return one();
    return chance(0.3) ? { op: "not", operand: one() } : { op: pick(["and", "or"]), operands: [one(), one()] };
  };
  const ticks = (least) =>
    has.variableBounds && chance(0.4) ? arithmetic(number(), "+", constant(least)) : constant(least + below(4 - least));
  const negated = (bound) =>
    bound.op === "constant" ? constant(0 - bound.value) : arithmetic(constant(0), "-", bound);
  const upper = () => ({ left: pick(clocks), right: 0, isStrict: chance(0.3), bound: ticks(chance(0.9) ? 1 : 0) });
  const lower = () => ({ left: 0, right: pick(clocks), isStrict: chance(0.4), bound: negated(ticks(0)) });
  const constraint = () => {
    if (!has.diagonals || clocks.length < 2 || chance(0.6)) return chance(0.55) ? lower() : upper();
    const left = pick(clocks);
    const bound = chance(0.4) ? negated(ticks(0)) : ticks(0);
    return { left, right: pick(clocks.filter((clock) => clock !== left)), isStrict: chance(0.5), bound };
  };
  const sometimes = (part) => (has.when && chance(0.4) ? { ...part, when: test() } : part);
  const exactly = () => {
    const [clock, bound] = [pick(clocks), ticks(1)];
    return [
      { left: clock, right: 0, isStrict: false, bound },
      { left: 0, right: clock, isStrict: false, bound: negated(bound) },
    ];
  };
  const guard = (mayUseClocks) => ({
    condition: has.variables && chance(0.3) ? test() : ALWAYS,
    clocks: !mayUseClocks ? [] : chance(0.12) ? exactly() : times(pick([0, 1, 1, 1, 2]), () => sometimes(constraint())),
  });
  const invariant = (isInitial) => ({
    condition: has.oddInvariants && !isInitial && chance(0.3) ? test() : ALWAYS,
    clocks: times(pick([0, 1]), () => {
      if (isInitial) return sometimes({ ...upper(), bound: ticks(1) });
      return sometimes(has.oddInvariants && chance(0.4) ? constraint() : upper());
    }),
  });
  const clockUpdate = () => {
    const value = has.nonZeroResets && chance(0.5) ? pick([constant(1), constant(2), number()]) : constant(0);
    const set = reset(pick(clocks), has.faults && chance(0.1) ? arithmetic(read(V), "-", constant(1)) : value);
    if (!has.conditionalResets || chance(0.5)) return set;
    return { op: "if", condition: test(), then: [set], otherwise: chance(0.3) ? [reset(pick(clocks))] : [] };
  };
  const variableUpdate = () => {
    if (has.faults && chance(0.4)) return assign(V, constant(1), pick(["+", "+", "-"]));
    if (has.arrays && chance(0.4)) return assign(element(), pick([constant(1), { op: "not", operand: read(A) }]));
    const next = arithmetic(arithmetic(number(), "+", constant(1)), "%", constant(3));
    return assign(V, chance(0.5) ? constant(below(3)) : next);
  };
  const usesVariables = has.variables || has.variableBounds || has.when || has.conditionalResets || has.faults;
  const update = () => {
    const statements = times(pick([0, 1, 1, 1, 2]), clockUpdate);
    if (usesVariables && chance(0.5)) statements.splice(below(statements.length + 1), 0, variableUpdate());
    if (!has.calls || chance(0.7)) return statements;
    const early = chance(0.5) ? [{ op: "if", condition: test(), then: [{ op: "return" }], otherwise: [] }] : [];
    return [{ op: "evaluate", expression: { op: "call", body: [...early, ...statements], isVoid: true, origin: 0 } }];
  };
  return { test, constraint, guard, invariant, update };
}

function randomProcess(random, has, clocks, channels, size) {
  const { below, chance, pick } = random;
  const { guard, invariant, update } = pieces(random, has, clocks);
  const locations = times(size, (i) => ({
    name: `l${i}`,
    kind: has.urgentLocations && chance(i === 0 ? 0.1 : 0.35) ? pick(["urgent", "committed"]) : "normal",
    invariant: invariant(i === 0),
    origin: 0,
  }));
  // A ring, so that the far locations take several steps; and some other edges.
  const ring = times(chance(0.75) ? size : size - 1, (i) => [i, (i + 1) % size]);
  const others = times(1 + below(2), () => below(size)).map((from) => [from, below(Math.min(size, from + 2))]);
  const edges = [...ring, ...others].map(([from, to], drawn) => {
    const channel = channels.length > 0 && chance(0.4) ? below(channels.length) : undefined;
    const sync = channel === undefined ? {} : { sync: { channel, sends: chance(0.5) } };
    return { from, to, guard: guard(!channels[channel]?.isUrgent), ...sync, update: update(), drawn, selected: "" };
  });
  return { locations, initial: 0, edges };
}

/**
 * `features` says which of FEATURES the network must have or lack, as in `{ faults: false }`; the others are left to
 * chance. There are at most three processes and three clocks, and no constant is above 3.
 */
export function randomNetwork(seed, features = {}) {
  const random = dice(seed);
  const has = {
    ...Object.fromEntries(Object.entries(FEATURES).map(([name, p]) => [name, random.chance(p)])),
    ...features,
  };
  const count = has.family ? random.pick([2, 2, 3]) : random.pick([1, 2, 2, 2, 3]);
  const clockCount = Math.max(count, has.diagonals ? 2 : 1, random.pick([1, 2, 2, 3]));
  const all = times(clockCount, (i) => i + 1);
  const channels = [
    ...(has.binary && count > 1 ? [{ name: "c", isBroadcast: false, isUrgent: false }] : []),
    ...(has.broadcast ? [{ name: "b", isBroadcast: true, isUrgent: false }] : []),
    ...(has.urgentChannels ? [{ name: "u", isBroadcast: count === 1 || random.chance(0.4), isUrgent: true }] : []),
  ];
  const processes = times(count, (i) => {
    // The members of a family throw the same dice, each for a clock of its own and those that are left over.
    const own = has.family ? [i + 1, ...all.slice(count)] : all.filter((clock) => (clock - 1) % count === i);
    const clocks = !has.family && (has.sharedClocks || has.diagonals) ? all : own;
    const throws = has.family ? dice(seed ^ 0x5bd1e995) : random;
    const size = count === 1 ? 3 + throws.below(3) : count === 2 ? 2 + throws.below(3) : 2 + throws.below(2);
    const name = has.family ? `P(${i})` : "PQR"[i];
    return { name, template: has.family ? 0 : i, ...randomProcess(throws, has, clocks, channels, size) };
  });
  return {
    processes,
    slots: [slot("v", 2, random.pick([0, 0, 1])), slot("a[0]", 1), slot("a[1]", 1), slot("i", 2)],
    stateSize: 3,
    clocks: ["0", ...all.map((clock) => "xyz"[clock - 1])],
    channels,
    ticksPerUnit: 1,
  };
}

const discrete = (expression) => ({ op: "discrete", expression });

/** Keeps the rule that a part without clocks or `deadlock` is a single "discrete". */
const not = (operand) =>
  operand.op === "discrete" ? discrete({ op: "not", operand: operand.expression }) : { op: "not", operand };
const join = (op, operands) =>
  operands.every((operand) => operand.op === "discrete")
    ? discrete({ op, operands: operands.map(({ expression }) => expression) })
    : { op, operands };

/**
 * Of the kind "reach" or "stay". `deadlock: false` and `clocks: false` keep those out of its conditions, and
 * `diagonals: false` keeps out differences of clocks.
 */
export function randomGoal(seed, network, { kind, deadlock = true, clocks = true, diagonals = true } = {}) {
  const random = dice(seed ^ 0x2545f491);
  const { below, chance, pick } = random;
  const { processes } = network;
  const has = { diagonals: diagonals && chance(0.25), variableBounds: chance(0.15), arrays: chance(0.2) };
  const all = times(network.clocks.length - 1, (i) => i + 1);
  const { test, constraint } = pieces(random, has, all);
  const far = (process = below(processes.length)) => {
    const last = processes[process].locations.length - 1;
    return discrete(at(process, chance(0.6) ? last : 1 + below(last)));
  };
  const condition = (depth) => {
    if (depth > 0 && chance(0.6)) return join(pick(["and", "or"]), [condition(depth - 1), condition(depth - 1)]);
    if (depth > 0 && chance(0.3)) return not(condition(depth - 1));
    if (deadlock && chance(0.1)) return { op: "deadlock" };
    if (clocks && chance(0.6)) return { op: "clock", constraint: constraint() };
    return chance(0.5) ? far() : discrete(test());
  };
  if ((kind ?? pick(["reach", "stay"])) === "reach") {
    if (deadlock && chance(0.25))
      return { kind: "reach", target: chance(0.6) ? { op: "deadlock" } : join("and", [far(), { op: "deadlock" }]) };
    // With all in the same location, the goal is as symmetric as a family.
    const last = (process) => discrete(at(process, processes[process].locations.length - 1));
    if (chance(0.25)) return { kind: "reach", target: join("and", times(processes.length, last)) };
    return { kind: "reach", target: chance(0.25) ? far() : join("and", [far(), condition(2)]) };
  }
  const within = pick([
    () => not(far()),
    () => join("or", [not(far()), condition(1)]),
    () => join("or", [condition(1), condition(1)]),
    () => join("and", [not(far()), condition(2)]),
  ])();
  if (chance(0.55)) return { kind: "stay", within };
  return { kind: "stay", after: chance(0.6) ? far() : condition(1), within };
}

/** `options` has those of both `randomNetwork` and `randomGoal`. */
export function randomCase(seed, options = {}) {
  const network = randomNetwork(seed, options);
  return { network, goal: randomGoal(seed, network, options) };
}
