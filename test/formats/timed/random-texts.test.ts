// The compiler against JavaScript, on random texts.
import { expect, test } from "vitest";
import { compileTimed } from "../../../src/formats/timed/compile.ts";
import { Rational } from "../../../src/logic/rational.ts";
import { initialDiscrete, offersIn, perform } from "../../../src/model/timed/actions.ts";
import { Fault } from "../../../src/model/timed/expression.ts";
import { meets, satisfies } from "../../../src/model/timed/state.ts";
import { dice, seeds } from "../../support/random-timed.js";
import {
  CLOCK_DECLARATIONS,
  randomClockCondition,
  randomProgram,
  runTwin,
  TwinFault,
} from "../../support/random-uppaal.js";
import { compiledOf, documentOf } from "../../support/timed.js";

const CASES = Number(process.env.CASES ?? 150);

function orFault(kind, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return "fault";
    throw error;
  }
}

test("updates and functions do what their twins do, and go wrong where those do", () => {
  let sound = 0;
  for (const seed of seeds(CASES)) {
    const { declarations, update, twin } = randomProgram(seed);
    const { network } = compiledOf({ declarations, templates: { P: [`A -> B; update ${update}`] } });
    const values = orFault(
      Fault,
      () => perform(network, initialDiscrete(network), [{ process: 0, edge: 0 }]).next.values,
    );
    expect(values, `seed ${seed}\n${declarations}\n${update}`).toEqual(orFault(TwinFault, () => runTwin(twin)));
    if (values !== "fault") sound++;
  }
  expect(sound).toBeGreaterThan(CASES / 2);
});

test("a condition on clocks is true where its twin is, as a query and as a guard", () => {
  let guards = 0;
  for (const seed of seeds(2 * CASES)) {
    const { text, twin } = randomClockCondition(seed);
    const model = (edge) => documentOf({ declarations: CLOCK_DECLARATIONS, templates: { P: [edge] } });
    const asked = compiledOf(model("A -> B"), [`E<> ${text}`, `A[] ${text}`]);
    const guarded = compileTimed(model(`A -> B; guard ${text}`), []);
    if (guarded.network) guards++;
    else
      expect(
        guarded.diagnostics.map(({ code }) => code),
        text,
      ).toEqual(["not-convex"]);

    const { below } = dice(seed);
    for (let sample = 0; sample < 20; sample++) {
      const [n, m, ...eighths] = [below(2), below(4), ...[1, 2, 3].map(() => below(6) * 2 ** below(3))];
      const stateIn = ({ ticksPerUnit }) => ({
        ...{ locations: [0], values: [n, m] },
        clocks: [0, ...eighths].map((value) => Rational.of(value * ticksPerUnit, 8)),
      });
      const [x, ...y] = eighths.map((value) => value / 8);
      const [isTrue, where] = [runTwin(twin, { n, m, x, y }), `${text}, at ${[n, m, x, y]}`];
      const targets = asked.queries.map(({ query }) =>
        satisfies(asked.network, stateIn(asked.network), query.goal.target),
      );
      expect(targets, where).toEqual([isTrue, !isTrue]);
      const state = guarded.network && stateIn(guarded.network);
      if (state)
        expect(
          offersIn(guarded.network, state).some(({ guard }) => meets(state, guard)),
          where,
        ).toBe(isTrue);
    }
  }
  expect(guards).toBeGreaterThan(CASES / 2);
});
