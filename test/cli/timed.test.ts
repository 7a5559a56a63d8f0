// Runs the built command, as `npm test` builds it.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeUppaal } from "../../src/formats/uppaal/write.ts";
import { documentOf } from "../support/timed.js";

const BIN = JSON.parse(readFileSync("package.json", "utf8")).bin.kripke;
const FISCHER = "public/examples/timed-fischer.kripke.json";
const kripke = (args, input = "") => spawnSync(process.execPath, [BIN, ...args], { input, encoding: "utf8" });

const LAMP = writeUppaal(
  documentOf({
    declarations: "clock x;",
    templates: { P: { locations: { On: "x <= 2.5" }, edges: ["Off -> On; update x = 0", "On -> Off; guard x > 1"] } },
    queries: ["A[] P.On imply x < 2.5", "A<> P.On", "P.On --> P.Off"],
  }),
);

test.each([
  [0, ["--formula", "E<> P.On"]],
  [1, ["--engine", "bmc", "--bound", "3", "--no-parallel", "--no-merge-delays", "--no-symmetry", "--loops", "idle"]],
  [2, ["--formula", "E<> P.Dim"]],
  [3, ["--formula", "P.On --> P.Off", "--engine", "bmc", "--bound", "3"]],
  [3, ["--timeout", "1e-9"]],
])("check exits with %i, and one JSON object, for %j", (status, flags) => {
  const run = kripke(["check", "--json", ...flags], LAMP);
  expect(run.status).toBe(status);
  const { results, diagnostics } = JSON.parse(run.stdout);
  expect(diagnostics.some(({ severity }) => severity === "error")).toBe(status === 2);
  expect([...new Set(results.map(({ logic }) => logic))]).toEqual(status === 2 ? [] : ["timed"]);
});

test("a trace has its times, its delays and how it ends", () => {
  expect(kripke(["check"], LAMP).stdout).toMatchInlineSnapshot(`
    "fails   A[] P.On imply x < 2.5
            Counterexample:
              0. at time 0: P = Off, x = 0
                   P: Off → On
              1. at time 0: P = On
                   wait 2.5
              2. at time 2.5: x = 2.5
    fails   A<> P.On
            Counterexample:
              0. at time 0: P = Off, x = 0
                 and time passes for ever
    holds   P.On --> P.Off
    "
  `);
});

test("a file that is exported for UPPAAL gets the same answers", () => {
  const xml = kripke(["export", FISCHER, "--to", "uppaal"]).stdout;
  const verdicts = JSON.parse(kripke(["check", "--json"], xml).stdout).results.map(({ verdict }) => verdict);
  expect(xml).toMatch(/^<\?xml[^]*<nta>/);
  expect(verdicts).toEqual(["holds", "holds", "holds", "holds", "fails"]);
});

test("SMT-LIB is written for one query and one bound", () => {
  const written = (...flags) => kripke(["export", "--to", "smt2", "--bound", "2", ...flags], LAMP);
  expect(written()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--property") });
  const { status, stdout } = written("--property", "1");
  expect([status, /\(check-sat\)/.test(stdout), /@2\b/.test(stdout), /@3\b/.test(stdout)]).toEqual([
    0,
    true,
    true,
    false,
  ]);
});
