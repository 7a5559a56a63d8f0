import fc from "fast-check";
import { expect, test } from "vitest";
import { Session } from "../../src/engine/session.ts";
import { openDocument } from "../../src/formats/open.ts";
import { example } from "../support/documents.ts";
import { Oracle } from "../support/oracle.ts";
import { ctlTrees, documents, seeded, textOf } from "../support/random.ts";

const look = (session, request) =>
  session.view({ subject: session.whole, order: [], dontCares: false, unfolded: [], ...request });
const sessionOf = (name, formula) => answered({ ...openDocument(example(name)).graph.document, formulas: [formula] });

function answered(document) {
  const session = new Session(document);
  const [formula] = document.formulas;
  session.answer(formula);
  return Object.assign(session, { whole: { formula, subformula: 0 } });
}
const bodyOf = ({ body }) => body.map(({ text }) => text).join("");

function follow({ diagram, levels }, code, nextCode) {
  let id = diagram.root;
  while (id > 1) {
    const { level, branches } = diagram.nodes.find((node) => node.id === id);
    id = (levels[level].primed ? nextCode : code)[levels[level].bit] === "1" ? branches.high : branches.low;
  }
  return id === 1;
}

test("the drawn BDD is exactly the lit set, in any order; with don't-cares it agrees on every state and is no larger", () => {
  const property = fc.property(
    documents,
    ctlTrees(2),
    fc.shuffledSubarray(["p", "q", "r", "id0", "b1"]),
    (document, tree, order) => {
      const session = answered({ ...document, formulas: [textOf(tree)] });
      const { bits, codes } = session.loaded.encoding;
      const lit = new Oracle(document).states(tree).map((state) => codes[state]);
      const exact = look(session, { order });
      const everyCode = [...Array(2 ** bits.length).keys()].map((n) => (n + 2 ** bits.length).toString(2).slice(1));
      expect(everyCode.filter((code) => follow(exact, code)).sort()).toEqual(lit.toSorted());
      expect(exact.levels.filter(({ primed }) => !primed).map(({ bit }) => bits[bit])).toEqual(
        [...new Set([...order, ...bits])].filter((name) => bits.includes(name)),
      );

      const loose = look(session, { order, dontCares: true });
      expect(codes.filter((code) => follow(loose, code))).toEqual(lit);
      expect(loose.diagram.size).toBeLessThanOrEqual(exact.diagram.size);
    },
  );
  fc.assert(property, seeded(300));
});

test("the model's own sets, and each step of a textbook fixpoint, agree with the oracle", () => {
  const property = fc.property(
    documents,
    fc.constantFrom("A", "E"),
    fc.constantFrom("U", "W"),
    (document, quantifier, op) => {
      const oracle = new Oracle(document);
      const session = answered({ ...document, formulas: [`${quantifier}[p ${op} q]`] });
      const statesOf = (set) => look(session, { subject: { set } }).states;
      expect(statesOf("initial")).toEqual(oracle.initial);
      expect(statesOf("fair")).toEqual(oracle.all.filter(oracle.fair));
      expect(statesOf("reachable")).toEqual(oracle.reach(oracle.initial, () => true).sort());
      const relation = look(session, { subject: { set: "relation" } });
      const { codes } = session.loaded.encoding;
      if (relation.diagram.nodes.every(({ branches }) => branches)) {
        for (const s of oracle.all)
          for (const t of oracle.all) expect(follow(relation, codes[s], codes[t])).toBe(oracle.next[s].includes(t));
      }

      if (document.fairness.length > 0 || !oracle.all.every(oracle.fair)) return;
      const [fixpoint] = look(session).fixpoints;
      expect([fixpoint.kind, bodyOf(fixpoint)]).toEqual([
        op === "U" ? "least" : "greatest",
        `q ∨ (p ∧ ${quantifier}X Z)`,
      ]);
      let z = op === "U" ? [] : oracle.all;
      for (let step = 0; step <= fixpoint.last; step++) {
        expect(look(session, { iterate: { fixpoint: 0, step } }).states).toEqual(z);
        const next = (s) => oracle.next[s][quantifier === "A" ? "every" : "some"]((t) => z.includes(t));
        z = oracle.all.filter((s) => oracle.holds("q")(s) || (oracle.holds("p")(s) && next(s)));
      }
      expect(z).toEqual(look(session).states);
    },
  );
  fc.assert(property, seeded(300));
});

test("AF heat on the oven grows from heat", () => {
  const session = sessionOf("oven", "AF heat");
  expect(look(session).fixpoints.map((fixpoint) => [bodyOf(fixpoint), fixpoint.last])).toEqual([["heat ∨ AX Z", 3]]);
  expect(look(session, { iterate: { fixpoint: 0, step: 2 } })).toMatchObject({ states: [3, 5, 6], previous: [3, 6] });
});

test("under fairness AF is the complement of Emerson and Lei's fixpoint, whose inner ones are shown too", () => {
  const [outer, inner] = look(sessionOf("oven-fair", "AF heat")).fixpoints;
  expect([bodyOf(outer), outer.complemented]).toEqual(["¬heat ∧ EX E[Z U (Z ∧ (start ∧ close ∧ ¬error))]", true]);
  expect(bodyOf(inner)).toBe("(Z₀ ∧ (start ∧ close ∧ ¬error)) ∨ (Z₀ ∧ EX Y)");
});

test("a broken formula leaves the others answered; a broken fairness constraint leaves none", () => {
  const { document } = openDocument(example("oven")).graph;
  const verdicts = (changes) =>
    changes.formulas.map((formula) => new Session({ ...document, ...changes }).answer(formula).verdict);
  expect(verdicts({ formulas: ["AG (", "EF heat"] })).toEqual(["unknown", "holds"]);
  expect(verdicts({ formulas: ["EF heat"], fairness: ["EF heat"] })).toEqual(["unknown"]);
});
