import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diagramOf } from "../../src/bdd/diagram.ts";
import { countAssignments, evaluate, firstAssignment, nodeCount } from "../../src/bdd/inspect.ts";
import { BddLimitError, BddManager } from "../../src/bdd/manager.ts";
import { seeded } from "../support/random.ts";

const range = (n) => [...Array(n).keys()];

function managerOf(variables, options) {
  const manager = new BddManager(options);
  return [manager, range(variables).map(() => manager.variable(manager.addVariable()))];
}

const N = 5;
const ROWS = range(2 ** N);
const bit = (row, x) => ((row >> x) & 1) === 1;
const tables = fc.oneof(
  fc.array(fc.boolean(), { minLength: 2 ** N, maxLength: 2 ** N }),
  // Functions of a few variables, whose BDDs skip levels.
  fc.tuple(fc.nat(2 ** N - 1), fc.integer()).map(([mask, bits]) => ROWS.map((row) => bit(bits, row & mask))),
);
const permutations = fc.shuffledSubarray(range(N), { minLength: N });
const fromTable = (manager, table) =>
  ROWS.filter((row) => table[row]).reduce((f, row) => f.or(manager.cube(range(N), (x) => bit(row, x))), manager.false);
const toTable = (f) => ROWS.map((row) => evaluate(f, (x) => bit(row, x)));

/** The size of a reduced diagram is its number of distinct cofactors along the order. */
function textbookSize(table, order) {
  const seen = new Set([table.join()]);
  let level = [table];
  for (const x of order) {
    level = level.flatMap((t) => [0, 1].map((value) => ROWS.map((row) => t[(row & ~(1 << x)) | (value << x)])));
    for (const t of level) seen.add(t.join());
  }
  return seen.size;
}

describe.each([false, true])("against truth tables (collecting at every safe point: %s)", (collectAlways) => {
  test("every operation", () => {
    const property = fc.property(
      tables,
      tables,
      tables,
      fc.subarray(range(N)),
      permutations,
      permutations,
      (a, b, c, quantified, order, target) => {
        const [manager] = managerOf(N, { collectAlways });
        manager.reorder(order);
        const [f, g, h] = manager.scope(() => [a, b, c].map((table) => fromTable(manager, table)));
        // Equal edges show both the right function and its canonical form.
        const is = (bdd, value) => {
          expect(toTable(bdd)).toEqual(ROWS.map(value));
          expect(manager.scope(() => bdd.equals(fromTable(manager, ROWS.map(value))))).toBe(true);
        };
        const mask = quantified.reduce((sum, x) => sum | (1 << x), 0);
        const some = (value) => (row) => ROWS.some((other) => (other & ~mask) === (row & ~mask) && value(other));

        is(f.and(g), (r) => a[r] && b[r]);
        is(f.or(g), (r) => a[r] || b[r]);
        is(f.minus(g), (r) => a[r] && !b[r]);
        is(f.xor(g), (r) => a[r] !== b[r]);
        is(f.ite(g, h), (r) => (a[r] ? b[r] : c[r]));
        is(f.not().ite(f, h), (r) => a[r] && c[r]);
        is(
          f.exists(manager.cube(quantified)),
          some((r) => a[r]),
        );
        is(
          f.andExists(g, manager.cube(quantified)),
          some((r) => a[r] && b[r]),
        );
        is(f.restrict(g).and(g), (r) => a[r] && b[r]);
        for (const to of [target, order]) {
          is(f.rename(new Map(to.entries())), (r) => a[to.reduce((sum, y, x) => sum | (Number(bit(r, y)) << x), 0)]);
        }
        expect(countAssignments(f, range(N))).toBe(BigInt(a.filter(Boolean).length));
        if (!f.isFalse) expect(evaluate(f, (x) => firstAssignment(f).has(x))).toBe(true);

        manager.reorder(target);
        expect(manager.order).toEqual(target);
        is(f, (r) => a[r]);
        is(g.and(h), (r) => b[r] && c[r]);
        expect(nodeCount(f)).toBe(textbookSize(a, target));
      },
    );
    fc.assert(property, seeded(collectAlways ? 40 : 300));
  });
});

const comparator = (manager, x, n) => range(n).reduce((f, i) => f.minus(x[i].xor(x[n + i])), manager.true);

describe("known answers", () => {
  test("a three-bit comparator has 23 nodes with the a's first, and 11 interleaved", () => {
    const [manager, x] = managerOf(6);
    const f = comparator(manager, x, 3);
    expect(nodeCount(f)).toBe(23);
    manager.reorder([0, 3, 1, 4, 2, 5]);
    expect(nodeCount(f)).toBe(11);
  });

  test.each([
    [5, 2],
    [8, 8],
    [20, 7],
  ])("at least K of N bits has (N − K + 1)·K + 2 nodes: N = %i, K = %i", (n, k) => {
    const [manager, x] = managerOf(n);
    const none = range(k + 1).map((i) => (i === 0 ? manager.true : manager.false));
    const atLeast = x.reduce((counts, xi) => counts.map((f, i) => (i === 0 ? f : xi.ite(counts[i - 1], f))), none);
    expect(nodeCount(atLeast[k])).toBe((n - k + 1) * k + 2);
  });

  test("eight queens have 92 solutions, through growth and collections", () => {
    const [manager, x] = managerOf(64);
    const attacks = (a, b) => {
      const [rows, columns] = [Math.abs((a >> 3) - (b >> 3)), Math.abs((a & 7) - (b & 7))];
      return a !== b && (rows === 0 || columns === 0 || rows === columns);
    };
    const alone = (a) => range(64).reduce((f, b) => (attacks(a, b) ? f.minus(x[b]) : f), x[a]);
    const row = (r) => range(8).reduce((f, c) => f.or(alone(8 * r + c)), manager.false);
    const board = range(8).reduce((f, r) => manager.scope(() => f.and(row(r))), manager.true);
    expect(countAssignments(board, range(64))).toBe(92n);
  });
});

describe("limits and lifetimes", () => {
  test("30,000 levels overflow no stack", () => {
    const [manager] = managerOf(30_000);
    const [even, odd] = [0, 1].map((parity) => manager.cube(range(30_000).filter((x) => x % 2 === parity)));
    const both = even.and(odd);
    expect(nodeCount(both)).toBe(30_002);
    expect(both.exists(odd).equals(even)).toBe(true);
    expect(even.xor(odd).xor(odd).equals(even)).toBe(true);
    expect(both.restrict(odd).equals(even)).toBe(true);
    expect(even.rename(new Map(range(15_000).map((i) => [2 * i, 2 * i + 1]))).equals(odd)).toBe(true);
  });

  test("past the node limit an operation is refused, and the manager still works", () => {
    const [manager, x] = managerOf(40, { maxNodes: 2 ** 13 });
    expect(() => manager.scope(() => comparator(manager, x, 20))).toThrow(BddLimitError);
    expect(nodeCount(comparator(manager, x, 3))).toBe(23);
  });

  test("garbage is collected, so much work fits a small table", () => {
    const [manager] = managerOf(20, { maxNodes: 2 ** 12 });
    for (const i of range(5000)) {
      expect(manager.scope(() => nodeCount(manager.cube(range(20), (x) => bit(i * 211, x))))).toBe(22);
    }
  });

  test("a long operation can be stopped from outside", () => {
    let stop = true;
    const poll = () => {
      if (stop) throw new Error("stopped");
    };
    const [manager, x] = managerOf(36, { poll });
    expect(() => comparator(manager, x, 18)).toThrow("stopped");
    stop = false;
    expect(countAssignments(comparator(manager, x, 18), range(36))).toBe(2n ** 18n);
  });

  test("a BDD dies with its scope unless it is returned or kept", () => {
    const [manager, [a, b]] = managerOf(2, { collectAlways: true });
    let lost, kept;
    const returned = manager.scope(() => {
      [lost, kept] = [a.and(b), a.xor(b).keep()];
      return a.or(b);
    });
    expect(() => lost.not()).toThrow("after its scope");
    expect(returned.minus(kept).equals(a.and(b))).toBe(true);
  });
});

test("a big diagram is folded, and a folded node opens", () => {
  const [manager, x] = managerOf(20);
  const f = comparator(manager, x, 10);
  const { nodes, size } = diagramOf(f, { whole: 40 });
  expect(size).toBe(3 * 2 ** 10 - 1);
  expect(nodes.length).toBeLessThan(24);
  const { id } = nodes.find((node) => !node.branches);
  expect(diagramOf(f, { whole: 40, unfolded: [id] }).nodes.find((node) => node.id === id).branches).toBeDefined();
  expect(diagramOf(f, { whole: size }).nodes).toHaveLength(size - 2);
});
