import { expect, test } from "vitest";
import { moveLocations } from "../../src/ui/timed-editor/edits.ts";
import {
  addTemplate,
  followLocation,
  removeTemplate,
  renameTemplate,
} from "../../src/ui/timed-editor/network-edits.ts";
import { documentOf } from "../support/timed.js";

const network = (system, ...queries) => documentOf({ templates: { P: ["A -> B"], R: ["A -> B"] }, system, queries });

test("the system line follows the templates only where that is plain", () => {
  expect(addTemplate(network("system P, R;")).system).toBe("system P, R, Q;");
  expect(addTemplate(network("Q = P();\nsystem Q;")).system).toBe("Q = P();\nsystem Q, S;");
  expect(addTemplate(network("system P < R;")).system).toBe("system P < R;");
  expect(addTemplate(network("// system P;\nsystem R;")).system).toBe("// system P;\nsystem R, Q;");
  const instantiated = network("A = P();\nsystem A, R;");
  expect(addTemplate(instantiated, instantiated.templates[0]).system).toBe(instantiated.system);
  expect(addTemplate(instantiated, instantiated.templates[1]).system).toBe("A = P();\nsystem A, R, R2;");
  expect(removeTemplate(instantiated, 1).system).toBe("A = P();\nsystem A;");
});

test("a new name reaches the system and the queries, and no other word", () => {
  const renamed = renameTemplate(network("P1 = P(); // P\nsystem P1, P;", "E<> P(1).A && R.P"), 0, "Door");
  expect(renamed.system).toBe("P1 = Door(); // P\nsystem P1, Door;");
  expect(renamed.queries[0].formula).toBe("E<> Door(1).A && R.P");
  const followed = followLocation(network(undefined, "E<> P(i).A && R.A && P(1).AA"), ["P(1)"], "A", "Idle");
  expect(followed.queries[0].formula).toBe("E<> P(i).Idle && R.A && P(1).AA");
});

test("nails and texts move with their locations, and right angles stay right", () => {
  const at = (x, y) => ({ x, y });
  const template = {
    locations: [
      { id: "a", ...at(0, 0), labelsAt: { name: at(5, 5) } },
      { id: "b", ...at(0, 100) },
    ],
    edges: [
      { from: "a", to: "b", nails: [at(80, 0), at(80, 100)], labelsAt: { guard: at(90, 50) } },
      { from: "a", to: "a", nails: [at(-40, -10), at(-40, 10)] },
    ],
  };
  const { locations, edges } = moveLocations(template, new Map([["a", at(20, -40)]]));
  expect(locations[0]).toEqual({ id: "a", ...at(20, -40), labelsAt: { name: at(25, -35) } });
  expect(edges[0]).toMatchObject({ nails: [at(90, -40), at(90, 100)], labelsAt: { guard: at(100, 30) } });
  expect(edges[1].nails).toEqual([at(-20, -50), at(-20, -30)]);
});
