import fc from "fast-check";
import { expect, test } from "vitest";
import { judgeGuess } from "../../../src/engine/sat-lab/cdcl/guess.ts";
import { recordCdcl } from "../../../src/engine/sat-lab/cdcl/record.ts";
import { readLiterals, writeLiterals } from "../../../src/formats/sat-lab/literals.ts";
import { EXAMPLES } from "../../../src/formats/sat-lab/examples.ts";
import { satInput } from "../../../src/formats/sat-lab/state.ts";
import { clauseText } from "../../../src/logic/propositional/text.ts";
import { fromDimacs, toDimacs } from "../../../src/sat/literal.ts";
import { Solver } from "../../../src/sat/solver.ts";
import { seeded } from "../../support/random.ts";

const N = 8;
const literals = fc.noBias(fc.nat(2 * N - 1)).map(toDimacs);
const ofLength = (length) => fc.array(literals, { minLength: length, maxLength: length });
const lengths = fc.noBias(fc.nat(299)).map((n) => (n === 0 ? 0 : n < 4 ? 1 : n < 180 ? 3 : 4));
const formulas = fc.array(lengths.chain(ofLength), { minLength: 30, maxLength: 75, size: "max" });
const searches = fc.record({
  decisions: fc.array(literals).map(String),
  minimise: fc.boolean(),
  restarts: fc.constantFrom("solver", "never", 1, 2),
});
const PLAIN = { decisions: "", minimise: false, restarts: "solver", around: 0 };

const dimacs = (formula, variables = N) =>
  satInput({
    source: "dimacs",
    dimacs: `p cnf ${variables} ${formula.length}\n${formula.map((clause) => `${clause.join(" ")} 0\n`).join("")}`,
  });
const example = (id, size) => satInput(EXAMPLES.find((one) => one.id === id).input(size));
const isTrueIn = (bits) => (literal) => Boolean((bits >> (Math.abs(literal) - 1)) & 1) === literal > 0;
const modelsOf = (formula) =>
  [...Array(2 ** N).keys()].filter((bits) => formula.every((clause) => clause.some(isTrueIn(bits))));
const follows = (models, clause) => models.every((bits) => clause.some(isTrueIn(bits)));
const sorted = (clause) => [...new Set(clause)].sort((a, b) => a - b);

function allFrames(request) {
  const frames = [];
  for (let last = 0; frames.length <= last;) {
    const recording = recordCdcl({ ...PLAIN, ...request, around: frames.length });
    frames.push(...recording.frames);
    last = recording.last;
  }
  return frames;
}

test("it answers as the truth table does, and each step follows from the state that is shown", () => {
  const seen = new Set();
  const property = fc.property(formulas, searches, (formula, search) => {
    const frames = allFrames({ input: dimacs(formula), ...search });
    expect(frames.at(-1).event).toEqual({ kind: "answer", isSatisfiable: modelsOf(formula).length > 0 });
    expect(frames[0].rows.map(({ clause }) => clause)).toEqual(
      formula.map((literals, i) => ({ number: i + 1, literals })),
    );
    frames.slice(1).forEach(({ event, descent, size, rows }, i) => {
      const before = frames[i];
      const trail = descent.trail.slice(0, size).map(({ literal }) => literal);
      const stateOf = (rows, { number }) => rows[number - 1].state;
      seen.add(event.kind);
      expect(before.mayDecide).toBe(event.kind === "decide");
      if (event.kind === "imply") expect(stateOf(before.rows, descent.trail[size - 1].reason)).toBe("unit");
      if (event.kind === "conflict") expect(stateOf(rows, descent.conflict)).toBe("conflicting");
      if (event.kind === "backjump") expect(stateOf(rows, event.learned)).toBe("unit");
      if (event.kind === "decide")
        expect(before.rows.filter(({ state }) => /unit|conflicting/.test(state))).toEqual([]);
      if (event.isSatisfiable) expect(formula.every((clause) => clause.some((one) => trail.includes(one)))).toBe(true);
      // A clause implies a literal when that is one watch and the other is false. An open one has no false watch at rest.
      const { reason, literal } = descent.trail[size - 1] ?? {};
      if (event.kind === "imply" && sorted(reason.literals).length > 1)
        expect(rows[reason.number - 1].watches).toContain(literal);
      const open = event.kind === "decide" ? before.rows.filter(({ state }) => state === "open") : [];
      expect(
        open.filter(({ watches }) => watches.length !== 2 || watches.some((one) => trail.slice(0, -1).includes(-one))),
      ).toEqual([]);
    });
  });
  fc.assert(property, seeded(80));
  expect([...seen].sort().join(" ")).toBe("answer backjump conflict decide imply minimise resolve restart uip");
});

test("the resolutions end in the solver's clause, and each cut's clause is implied and false", () => {
  const seen = { analyses: 0, minimised: 0, settled: 0, distinct: 0 };
  const property = fc.property(formulas, searches, (formula, search) => {
    const models = modelsOf(formula);
    const frames = allFrames({ input: dimacs(formula), ...search });
    frames.forEach(({ event, descent: { trail, conflict, analysis }, activities }, step) => {
      if (event.kind !== "backjump") return;
      const { resolutions, settled, firstUip, lastUip, decision, learned } = analysis;
      const falsifier = (literal) => trail.find((one) => one.literal === -literal);
      const present = (clause) => clause.filter((literal) => falsifier(literal).level === trail.at(-1).level);
      let clause = sorted(conflict.literals);
      for (const { pivot, antecedent, resolvent } of resolutions) {
        expect(present(clause).length).toBeGreaterThan(1);
        expect(trail.findLast(({ literal }) => clause.includes(-literal))).toMatchObject({
          literal: pivot,
          reason: antecedent,
        });
        clause = sorted([...clause, ...antecedent.literals].filter((literal) => Math.abs(literal) !== Math.abs(pivot)));
        expect(sorted(resolvent)).toEqual(clause);
      }
      expect(sorted([...firstUip.clause, ...settled])).toEqual(clause);
      expect(settled.every((literal) => falsifier(literal).level === 0)).toBe(true);
      expect(event.learned.literals).toEqual(learned.clause);
      expect(firstUip.clause).toEqual(search.minimise ? expect.arrayContaining(learned.clause) : learned.clause);
      for (const cut of [firstUip, lastUip, decision, learned]) {
        expect([follows(models, cut.clause), cut.clause.every(falsifier), present(cut.clause).length]).toEqual([
          true,
          true,
          1,
        ]);
        // The side's antecedents alone imply it, which says something even when the formula has no model.
        const units = trail.filter(({ level }) => level === 0).map(({ literal }) => [literal]);
        const used = [conflict.literals, ...units, ...cut.side.map((literal) => falsifier(-literal).reason.literals)];
        expect(follows(modelsOf(used), cut.clause)).toBe(true);
      }
      expect([...decision.clause, ...present(lastUip.clause)].filter((literal) => falsifier(literal).reason)).toEqual(
        [],
      );
      expect(lastUip.side.every((literal) => present([-literal]).length === 1)).toBe(true);
      const earlier = frames.findLast((frame, i) => i < step && frame.event.kind === "conflict").activities;
      const grown = activities.filter(({ activity }, i) => activity > earlier[i].activity * 0.95 + 1e-9);
      expect(grown.map(({ variable }) => variable)).toEqual(sorted(event.bumped));
      seen.analyses++;
      seen.minimised += learned.clause.length < firstUip.clause.length;
      seen.settled += settled.length > 0;
      seen.distinct += lastUip.side.length < decision.side.length;
    });
  });
  fc.assert(property, seeded(120));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test("a solver that nobody watches makes the same decisions, and has the same watches and clauses", () => {
  const property = fc.property(formulas, fc.boolean(), (given, minimise) => {
    const formula = given.filter((clause) => sorted(clause).length > 1);
    const solver = new Solver({ minimise, simplify: false });
    while (solver.variables < N) solver.newVariable();
    for (const clause of formula) solver.addClause(clause.map(fromDimacs));
    solver.begin();
    const states = [];
    for (let outcome; !/satisfiable/.test(outcome);) {
      const previous = outcome;
      outcome = solver.step();
      const { trail, clauses, learned } = solver.snapshot();
      const watches = [...clauses, ...learned].map((clause) => clause.slice(0, 2).map(toDimacs));
      if (/decided|conflict/.test(outcome)) states.push([trail.map(({ literal }) => toDimacs(literal)), watches]);
      // A decision that implies nothing is the last step of its propagation, and shows the watches at rest.
      if (outcome === "propagated" && previous === "decided" && states.at(-1)[0].length === trail.length)
        states.at(-1)[1] = watches;
    }
    const frames = allFrames({ input: dimacs(formula), minimise }).filter(({ event }) =>
      /decide|conflict/.test(event.kind),
    );
    expect(
      frames.map(({ descent, size, rows }) => [
        descent.trail.slice(0, size).map(({ literal }) => literal),
        rows.map(({ watches }) => watches).filter(({ length }) => length > 0),
      ]),
    ).toEqual(states);
  });
  fc.assert(property, seeded(60));
});

test("a watch is shown where it is at that step, not where propagation leaves it", () => {
  const frames = allFrames({
    input: dimacs([
      [1, 2, 3, 4],
      [1, -5],
      [5, -3],
      [3, -6],
    ]),
    decisions: "-1",
  });
  expect(frames.slice(0, 5).map(({ rows }) => sorted(rows[0].watches))).toEqual([
    [1, 2],
    [1, 2],
    [2, 3],
    [2, 3],
    [2, 4],
  ]);
});

test("units, repeats, tautologies and twins keep their numbers", () => {
  const frames = allFrames({ input: dimacs([[1, 1], [2, -2], [-1, 3, 3], [1], [-1, 3], [-3, -1]]) });
  const { descent, rows, event } = frames.at(-1);
  expect(descent.trail.map(({ literal, reason }) => [literal, reason.number])).toEqual([
    [1, 1],
    [3, 3],
  ]);
  expect(rows.map(({ state }) => state).join(" ")).toBe(
    "satisfied tautology satisfied satisfied satisfied conflicting",
  );
  expect([descent.conflict.number, event.isSatisfiable]).toEqual([6, false]);
  expect(allFrames({ input: dimacs([[1], [-1], [2]]) }).map(({ event }) => event.kind)).toEqual([
    "start",
    "imply",
    "conflict",
    "answer",
  ]);
});

test("a long run comes in windows, with the solver's own restarts, and is followed only so far", () => {
  const input = example("pigeonhole", 8);
  const { frames, conflicts, last, first } = recordCdcl({ ...PLAIN, input, around: 1e9 });
  expect([frames.at(-1).event.kind, conflicts.length, first + frames.length - 1]).toEqual(["unwatched", 2000, last]);
  expect(frames.at(-1).counts.restarts).toBeGreaterThan(0);
  expect(frames.at(-1).rows.length).toBeLessThan(50);
  for (const { event, descent } of allFrames({ input: example("pigeonhole", 5), minimise: true, restarts: 3 })) {
    expect(descent.trail.length).toBeGreaterThan(0);
    if (event.kind === "resolve")
      expect(descent.analysis.resolutions[event.index].pivot).toBe(descent.analysis.pivots[event.index]);
  }
});

test("a prediction is judged by the graph and by the clauses", () => {
  const request = { ...PLAIN, input: example("nine"), decisions: "¬A9, ¬A10, ¬A11, A12, A13, A1" };
  const { conflicts, names } = recordCdcl(request);
  const judged = (text) =>
    judgeGuess({ ...request, around: conflicts[0].step, guess: readLiterals(text, names).literals });
  expect(judged("¬A4 ∨ A11 ∨ A10 ∨ A10").kind).toBe("first-uip");
  expect(judged("!A1 | A9 | A10 | A11").kind).toBe("last-uip");
  expect(judged("-2 -3 10 11")).toMatchObject({ kind: "cut", present: [-2, -3] });
  expect(judged("-4 10 11 -12")).toMatchObject({ kind: "weaker", needless: [-12] });
  expect(judged("A1 or A8")).toMatchObject({ kind: "implied", notFalse: [1, 8] });
  expect(judged("-4 10")).toMatchObject({
    kind: "not-implied",
    uncut: [-11],
    model: expect.arrayContaining([4, -10, 11]),
  });

  const property = fc.property(formulas, fc.array(fc.boolean(), { minLength: N }), (formula, keeps) => {
    const request = { ...PLAIN, input: dimacs(formula.slice(0, 40)) };
    const { conflicts, frames } = recordCdcl(request);
    fc.pre(conflicts[0]?.level > 0);
    const around = conflicts[0].step;
    const guess = frames[around].descent.trail.flatMap(({ literal }, i) => (keeps[i] ? -literal : []));
    expect(judgeGuess({ ...request, around, guess }).kind !== "not-implied").toBe(
      follows(modelsOf(formula.slice(0, 40)), guess),
    );
  });
  fc.assert(property, seeded(60));
});

test("lists of literals are read as they are typed, shown and stored", () => {
  const names = ["A1", "p2_3", 'x = "a, b"', "or", "7"];
  expect(readLiterals("not A1; ~~p2_3 ∨ -3, A9", names)).toEqual({ literals: [-1, 2, -3], unknown: ["A9"] });
  expect(readLiterals(clauseText([-1, 2], names), names).literals).toEqual([-1, 2]);
  expect(readLiterals(writeLiterals([-5, 4, -3, 2, -1], names), names)).toEqual({
    literals: [-5, 4, -3, 2, -1],
    unknown: [],
  });
});
