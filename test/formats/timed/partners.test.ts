import { expect, test } from "vitest";
import { compiledOf } from "../../support/timed.js";

const warned = (declarations, templates) =>
  compiledOf({ declarations, templates }).diagnostics.map(({ code, place }) => [code, place.template, place.edge]);

test("a process cannot be its own partner", () => {
  const edges = ["A -> B; sync go!", "B -> A; sync go?"];
  expect(warned("chan go;", { P: edges })).toEqual([
    ["no-partner", 0, 0],
    ["no-partner", 0, 1],
  ]);
  expect(warned("chan go;", { "P(const int[0,1] i)": edges })).toEqual([]);
});

test("a broadcast needs no receiver, but a receiver needs a broadcast", () => {
  expect(warned("broadcast chan a, b;", { P: ["A -> A; sync a!"], Q: ["A -> A; sync b?"] })).toEqual([
    ["no-partner", 1, 0],
  ]);
});

test("one channel of an array is enough", () => {
  expect(warned("chan c[3];", { P: ["A -> A; select i : int[0,2]; sync c[i]!"], Q: ["A -> A; sync c[1]?"] })).toEqual(
    [],
  );
});
