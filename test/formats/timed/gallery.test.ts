import { expect, test } from "vitest";
import { searchZones } from "../../../src/check/timed/zones/search.ts";
import { openDocument } from "../../../src/formats/open.ts";
import { compileTimed } from "../../../src/formats/timed/compile.ts";
import { example } from "../../support/documents.ts";

/** Zones do not answer LTL. */
function verdicts(text) {
  const { document } = openDocument(text).timed;
  const { network, queries, diagnostics } = compileTimed(
    document,
    document.queries.map(({ formula }) => formula),
  );
  expect(diagnostics).toEqual([]);
  const verdict = ({ query: { goal, ifFound } }) => {
    if (goal.kind === "ltl") return "ltl";
    const search = searchZones(network, goal);
    let step = search.next();
    while (!step.done) step = search.next();
    return { found: ifFound, none: ifFound === "holds" ? "fails" : "holds" }[step.value.kind];
  };
  return queries.map(verdict).join(" ");
}

test.each([
  ["fischer", "", "", "holds holds holds holds ltl"],
  ["fischer", "N = 3", "N = 4", "holds holds holds holds ltl"],
  ["fischer-broken", "", "", "fails holds"],
  ["fischer-broken", "x >= k &&", "x > k &&", "holds fails"],
  ["train-gate", "", "", "holds holds holds ltl"],
  ["train-gate", "DELAY = 1;", "DELAY = 0.5;", "holds fails fails ltl"],
  ["train-gate", "DELAY = 1;", "DELAY = 1.5;", "fails holds holds ltl"],
  ["light-switch", "", "", "holds holds holds fails"],
])("%s, with “%s” as “%s”, gets the answers that its comments give", (name, before, after, expected) => {
  expect(verdicts(example(`timed-${name}`).replace(before, after))).toBe(expected);
});
