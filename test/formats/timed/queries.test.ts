import { expect, test } from "vitest";
import { compileTimed } from "../../../src/formats/timed/compile.ts";
import { applyFix } from "../../../src/logic/diagnostic.ts";
import { documentOf } from "../../support/timed.js";

const document = documentOf({
  declarations: "typedef int[1,2] id_t; int p, q, FG; clock t;",
  templates: {
    "P(const id_t i)": {
      declarations: "clock x; int v[2]; bool big() { return v[0] > i; }",
      edges: ["A -> cs; guard x > 1000"],
    },
    Z: ["U -> G"],
  },
});

/** The query in short, with the sign of what finding its run means. */
function shown(text) {
  const { network, queries, diagnostics } = compileTimed(document, [text]);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const { goal, ifFound } = queries[0].query;
  const tree = (op, operands) => `${op}(${operands.map(said).join(" ")})`;
  function said(part) {
    const { op, constraint: c } = part;
    if (op === "atom") return said(goal.atoms[part.name.text]);
    if (op === "discrete") return said(part.expression);
    if (op === "read") return network.slots[part.place.base].name;
    if (op === "at") return `${network.processes[part.process].name}.${part.location}`;
    if (op === "clock")
      return `${network.clocks[c.left]}-${network.clocks[c.right]}${c.isStrict ? "<" : "<="}${c.bound.value}`;
    if (op === "compare")
      return part.relation === "!=" ? said(part.left) : tree(part.relation, [part.left, part.right]);
    if (op === "not") return `!${said(part.operand ?? part.operands[0])}`;
    return part.operands ? tree(op, part.operands) : String(part.value ?? op);
  }
  return `${ifFound} ${tree(goal.kind, [goal.target, goal.after, goal.within, goal.formula].filter(Boolean))}`;
}

test.each([
  ["holds reach(and(p q))", "E<> p && q", "EF (p ∧ q)", "E◇ p and q", "E < > p && q", "EF p && q", "E F (p && q)"],
  ["fails reach(!p)", "A[] p", "AG p", "A□p", "A [ ] p", "A G p", "not E<> not p", "¬EF ¬p"],
  ["fails stay(!p)", "A<> p", "AF p"],
  ["holds stay(p)", "E[] p", "EG p // always"],
  ["fails stay(p !q)", "p --> q", "p-->q", "A[] (p imply A<> q)", "AG (p → AF q)"],
  ["fails reach(deadlock)", "A[] not deadlock"],
  ["holds reach(or(!p !q FG))", "E<> p -> q -> FG"],
  ["holds reach(and(P(1).1 P(2).1))", "E<> forall (i : id_t) P(i).cs"],
  ["holds reach(P(2).1)", "E<> forall (i : id_t) i < 2 imply P(i + 1).cs"],
  ["holds reach(and(Z.1 ==(P(2).v[1] 3) call))", "E<> Z.G && P(2).v[1] == 3 && P(1).big()"],
  ["holds reach(!and(P(1).x-t<=5 t-P(1).x<=-5))", "E<> P(1).x - t != 2.5", "E<> P(1).x ≠ t + 2.5"],
  ["fails ltl(!G(p))", "G p", "[] p", "□p"],
  ["fails ltl(!implies(G(F(p)) G(F(q))))", "GF p -> GF q", "[]<> p imply []<> q", "A (GF p → GF q)"],
  ["holds ltl(!implies(G(F(p)) G(F(q))))", "E ¬(GF p → GF q)"],
  ["holds ltl(U(p q))", "E[p U q]", "E (p U q)"],
  ["fails ltl(!and(U(>(p 1) q) S(H(p) O(q))))", "p > 1 U q && H p S O q"],
  ["fails ltl(!G(implies(p F(FG))))", "A[] p imply <> FG", "G (p -> ◇FG)"],
  ["fails ltl(!and(F(P(1).1) F(P(2).1)))", "forall (i : id_t) <> P(i).cs"],
])("%s", (expected, ...texts) => {
  for (const text of texts) expect([text, shown(text)]).toEqual([text, expected]);
});

test.each([
  ["p == 1", "p == 1", /E<> asks/, "E<> p == 1"],
  ["E<> p = 1", "=", /write ==/, "E<> p == 1"],
  ["E<> p++", "++", /cannot change/],
  ["E<> cs", "cs", /belongs to a process/, "E<> P(1).cs"],
  ["E<> P.cs", "P", /has P\(1\) and P\(2\)/, "E<> P(1).cs"],
  ["E<> P[1].cs", "P[1]", /round brackets/, "E<> P(1).cs"],
  ["E<> P(3).cs", "P(3)", /no process “P\(3\)”/],
  ["E<> P(p).cs", "p", /must be a constant/],
  ["E<> P(1).CS", "CS", /Did you mean “cs”/, "E<> P(1).cs"],
  ["E<> P(1).p", "P(1).p", /is global/, "E<> p"],
  ["FG p", "p", /Expected an operator/],
  [`p${" U p".repeat(9999)}`, /./, /limit of 200/],
  ["G X p", "X", /dense/],
  ["AG EF p", "EF", /cannot be nested/],
  ["E<> p && E<> q", "E<>", /cannot be nested/],
  ["p --> G q", "-->", /one state/],
  ["sup: t", "sup", /not supported/],
  ["Pr[<=10](<> p)", "Pr", /Statistical/],
  ["E[<=10; 5](max: p)", "E", /Statistical/],
  ["control: A[] p", "control", /games/],
  ["E<> t < 0.000001", "E<> t < 0.000001", /limit of 268,435,456/],
  ["E<> forall (i : int[0,9999]) forall (j : int[0,9999]) p > j", /./, /limit/],
])("a faulty query is refused, and the others are not (%#)", (text, marked, message, fixed) => {
  const { network, queries, diagnostics } = compileTimed(document, ["E<> t > 0.5", text, " ", "A[] p"]);
  expect([network.ticksPerUnit, queries.map(Boolean)]).toEqual([2, [true, false, false, true]]);
  expect(diagnostics).toMatchObject([
    { severity: "error", place: { query: 1 }, message: expect.stringMatching(message) },
  ]);
  const [{ span, fixes }] = diagnostics;
  if (typeof marked === "string") expect(text.slice(span.start, span.end)).toBe(marked);
  if (fixed) expect(applyFix(text, fixes[0])).toBe(fixed);
});

test.each([
  ["AG p", "At every instant of every run, “p” is true."],
  ["not E<> deadlock", "It is not so that some run comes to a deadlock."],
  ["p --> q", "Whenever “p” is true, every run from there comes to a state where “q” is."],
  ["E GF p", "Some run on which time goes on for ever satisfies “GF p”."],
])("%s is read out", (text, reading) => {
  expect(compileTimed(document, [text]).queries[0].reading).toBe(reading);
});
