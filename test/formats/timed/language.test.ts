import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { initialDiscrete, offersIn, perform } from "../../../src/model/timed/actions.ts";
import { compiledOf } from "../../support/timed.js";

const withEdge = (declarations, labels) => ({ declarations, templates: { P: [`A -> B; ${labels}`] } });

/** The variables and the resets after the model's first action. */
function after(model) {
  const { network } = compiledOf(model);
  const state = initialDiscrete(network);
  const { next, resets } = perform(network, state, offersIn(network, state)[0].action);
  return Object.fromEntries([
    ...next.values.map((value, i) => [network.slots[i].name, value]),
    ...resets.map(({ clock, ticks }) => [network.clocks[clock], ticks / network.ticksPerUnit]),
  ]);
}

const valueOf = (text, declarations = "") => after(withEdge(`int32_t r; ${declarations}`, `update r = ${text}`)).r;

/** What each action that is on offer at the start asks of the clocks. */
function offers(model) {
  const { network } = compiledOf(model);
  const { clocks, ticksPerUnit } = network;
  const said = ({ left, right, isStrict, ticks }) =>
    `${clocks[left]}-${clocks[right]}${isStrict ? "<" : "<="}${ticks / ticksPerUnit}`;
  return offersIn(network, initialDiscrete(network)).map(({ guard }) => guard.map(said).join(" "));
}

describe("expressions", () => {
  test.each([
    ["1 + 2 * 3 - 4 - 1", 2],
    ["-7 / 2 * 10 + -7 % 2", -31],
    ["1 << 2 + 1", 8],
    ["5 <? 2 + 1 >? 2", 3],
    ["1 < 2 <? 0", 0],
    ["6 & 3 == 3", 0],
    ["1 | 6 ^ 3 & 2", 5],
    ["1 or 0 and 0", 1],
    ["(not 0) + 1", 2],
    ["1 or 0 imply 0", 0],
    ["0 imply 0 imply 0", 0],
    ["2 xor 1", 0],
    ["0 ? 1 : 0 ? 2 : 3", 3],
    ["5 && 7", 1],
    ["sum (i : int[1,4]) i * i", 30],
    ["forall (i : int[0,2]) exists (j : int[0,2]) i + j == 2", 1],
    ["abs(-3) + UINT8_MAX", 258],
    ["0.1 + 0.2 == 0.3", 1],
    ["-2147483648", -(2 ** 31)],
  ])("%s is %i", (text, value) => expect(valueOf(text)).toBe(value));

  test.each(["\n", "\r\n", " \t\n"])("a backslash before %j continues the line, but not a comment", (end) => {
    expect(valueOf("k + m", `const int k = 1 + \\${end} 2; // so far \\${end} const int m = 4;`)).toBe(7);
  });

  test("constants, variables and JavaScript agree", () => {
    const signs = ["+", "-", "*", "&", "|", "^", "<", "<=", ">", ">=", "==", "!="];
    const atoms = fc.constantFrom("a", "b", "c", "0", "1", "!a", "-b", "!!c", "(a ? b : c)", "!(b && c)", "!(b || 0)");
    const chains = fc.tuple(atoms, fc.array(fc.tuple(fc.constantFrom(...signs), atoms), { maxLength: 6 }));
    const small = fc.integer({ min: -3, max: 3 });
    const agree = (chain, a, b, c) => {
      const text = chain.flat(2).join(" ");
      const expected = new Function("a", "b", "c", `return (${text}) | 0`)(a, b, c);
      const given = `int a = ${a}, b = ${b}, c = ${c};`;
      expect([valueOf(text, given), valueOf(text, `const ${given}`)]).toEqual([expected, expected]);
    };
    fc.assert(fc.property(chains, small, small, small, agree), { seed: 8, numRuns: 300 });
  });

  test.each([
    ["1 / 0 * 0", /divides 1 by zero/],
    ["a[2] && false", /index is 2/],
    ["t[n - 1]", /index is -1/],
    ["u[n]", /index is 0, outside 1 to 2/],
    ["f(2)", /result of f is 2/],
    ["f(9)", /sets v of f to 9/],
    ["(n = 40000)", /sets n to 40000/],
  ])("%s is a fault when it is reached, and only then", (text, message) => {
    const declarations = "int n, a[2], u[int[1,2]]; const int t[2] = {4, 5}; int[0,1] f(int[0,3] v) { return v; }";
    expect(() => valueOf(text, declarations)).toThrow(message);
    expect(valueOf(`n != 0 && (${text})`, declarations)).toBe(0);
  });
});

describe("data and functions", () => {
  test.each([
    ["int m[2][3] = {{1,2,3},{4,5,6}}; int i = 1;", "m[i][2] * 10 + m[0][i]", 62],
    ["typedef int[2,3] t; const int c[t] = {7, 8}; t i = 3;", "c[i] * 10 + c[2]", 87],
    [
      "typedef struct { int a; bool b[2]; } s; s v[2] = {{1, {0, 5}}, {2, {1, 0}}}; int i = 1;",
      "v[i].a * 10 + v[0].b[i]",
      21,
    ],
    ["int a[2] = {1, 2}; const int b[2] = {1, 2};", "(a == b) * 10 + (a != b)", 10],
    ["int f(int n) { int s; while (n > 0) s += n--; return s; } int k = 3;", "f(k) * 100 + f(f(k))", 621],
    ["int f(int a, int b) { return a * 10 + b; } int k = 1;", "f(f(k, 2), f(3, k))", 151],
    [
      "int f() { int i, s = 0; for (i = 0; i < 3; i++) for (j : int[1,2]) s += j; do s++; while (false); return s; }",
      "f()",
      10,
    ],
    [
      "int f(int n) { for (i : int[0,9]) if (i * i > n) return i; else ; return -1; } const int c = f(10); int a[c];",
      "c",
      4,
    ],
    ["int k = 5; int f() { int k = k + 1; { int k = 9; } return k; }", "f()", 6],
    ["int a[2] = {1, 2}; int f(int v[2]) { v[0] = 7; return v[0] + v[1]; }", "f(a) * 10 + a[0]", 91],
    ["int g(int &v) { return ++v; } int f(int n) { g(n); return g(n); }", "f(1)", 3],
    ["bool f(int n) { return n; } bool b;", "f(7) + (b = 4)", 2],
  ])("%s %s", (declarations, text, value) => expect(valueOf(text, declarations)).toBe(value));

  test("a reference's index is worked out once, at the call", () => {
    const declarations = "int i, a[2]; void f(int &v) { i = 1; v = 5; }";
    expect(after(withEdge(declarations, "update f(a[i])"))).toEqual({ i: 1, "a[0]": 5, "a[1]": 0 });
  });

  test("and so is that of a whole array", () => {
    const values = after(withEdge("int m[2][2]; const int b[2] = {1, 7};", "update m[m[0][0]] := b"));
    expect(Object.values(values)).toEqual([1, 7, 0, 0]);
  });

  test("a function sees the names before it, and not later ones", () => {
    const P = { declarations: "int f() { return k; } const int k = 2;", edges: ["A -> B; update r = f() * 10 + k"] };
    expect(after({ declarations: "int r; const int k = 1;", templates: { P } }).r).toBe(12);
  });

  test("clocks are set in functions, by index, and in chains", () => {
    const declarations = "clock x[3], y, z, w; int i = 2; void f(clock &c, int v) { c = v; }";
    const values = after(withEdge(declarations, "update f(x[i], 4), y = z = 0.5, i > 0 ? w = 1 : (x[0] = 1)"));
    expect(values).toEqual({ i: 2, "x[2]": 4, y: 0.5, z: 0.5, w: 1 });
  });
});

test.each([
  ["x == 2 && 3 > y", ["x-0<=2 0-x<=-2 y-0<3"]],
  ["x - y >= n + 1 && x + 1 < y", ["y-x<=-3 x-y<-1"]],
  ["!(x < 1 || y >= 2)", ["0-x<=-1 y-0<2"]],
  ["n == 2 imply x <= 3", ["x-0<=3"]],
  ["n == 1 imply x <= 3", [""]],
  ["n == 1 || (n == 0 && x <= 3)", []],
  ["n > 0 ? x < 1 : y < 1", ["x-0<1"]],
  ["forall (i : int[0,2]) i != n imply c[i] <= i", ["c[0]-0<=0 c[1]-0<=1"]],
  ["c[n] > 1 && c[n] - c[2] < 1", ["0-c[2]<-1"]],
  ["x <= d / 2 && y < n * 0.1 + ds[n - 1]", ["x-0<=1.25 y-0<0.95"]],
  ["x <= (n > 5 ? 0.5 : 1.5) && y <= 5 / 2 && y <= 1e-2", ["x-0<=1.5 y-0<=2 y-0<=0.01"]],
])("the guard %s", (guard, expected) => {
  const declarations = "clock x, y, c[3]; int n = 2; const double d = 2.5, ds[2] = {0.5, 0.75};";
  expect(offers(withEdge(declarations, `guard ${guard}`))).toEqual(expected);
});

describe("processes", () => {
  test("are made for each choice of free parameters, also through partial instances", () => {
    const templates = {
      "P(const int[1,2] a, int[0,1] b, int &v, const double d)": {
        declarations: "clock x;",
        edges: ["A -> B; guard x < d; update v = a"],
      },
    };
    const system =
      "int w[2]; Q(const int[1,2] i, const bool j) = P(i, j, w[j], i * 0.25); R = Q(2, true); system R, Q;";
    const { network } = compiledOf({ templates, system });
    expect(network.processes.map(({ name }) => name)).toEqual(["R", "Q(1,0)", "Q(1,1)", "Q(2,0)", "Q(2,1)"]);
    expect(offers({ templates, system })).toEqual([
      "R.x-0<0.5",
      "Q(1,0).x-0<0.25",
      "Q(1,1).x-0<0.25",
      "Q(2,0).x-0<0.5",
      "Q(2,1).x-0<0.5",
    ]);
    expect(after({ templates, system })).toMatchObject({ "w[0]": 0, "w[1]": 2, "R.b": 1, "Q(2,0).b": 0 });
  });

  test("have an edge for each selection and each channel, whose index is checked after the guard", () => {
    const model = (n, guard) => ({
      declarations: `chan c[3]; int n = ${n}, got;`,
      templates: {
        S: [`A -> B; guard ${guard}; sync c[n]!`],
        R: ["A -> B; select e : scalar[3]; guard e > 0; sync c[e]?; update got = e"],
      },
    });
    expect(compiledOf(model(2, "")).network.processes[1].edges.map(({ selected }) => selected)).toEqual([
      "e = 1",
      "e = 2",
    ]);
    expect(after(model(2, "")).got).toBe(2);
    expect(offers(model(3, "n < 3"))).toEqual([]);
    expect(() => offers(model(3, ""))).toThrow("The index is 3, outside 0 to 2.");
  });
});
