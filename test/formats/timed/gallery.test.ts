import { expect, test } from "vitest";
import { check } from "../../../src/engine/index.ts";
import { example } from "../../support/documents.ts";

test.each([
  ["fischer", "", "", "holds holds holds holds fails"],
  ["fischer", "N = 3", "N = 4", "holds holds holds holds fails"],
  ["fischer-broken", "", "", "fails holds"],
  ["fischer-broken", "x >= k &&", "x > k &&", "holds fails"],
  ["train-gate", "", "", "holds holds holds holds"],
  ["train-gate", "DELAY = 1;", "DELAY = 0.5;", "holds fails fails holds"],
  ["train-gate", "DELAY = 1;", "DELAY = 1.5;", "fails holds holds fails"],
  ["light-switch", "", "", "holds holds holds fails"],
])("%s, with “%s” as “%s”, gets the answers that its comments give", (name, before, after, expected) => {
  const source = example(`timed-${name}`).replace(before, after);
  const { results, diagnostics } = check(source);
  expect([results.map(({ verdict }) => verdict).join(" "), diagnostics]).toEqual([expected, []]);

  // BMC alone finds each run that there is, and otherwise says nothing.
  const found = results.map(({ verdict, trace, reason }) => (trace && !reason ? verdict : "unknown"));
  expect(check(source, { engine: "bmc", bound: 12 }).results.map(({ verdict }) => verdict)).toEqual(found);
});
