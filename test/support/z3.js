// z3, as an oracle for the tests.
import { execFileSync, spawnSync } from "node:child_process";
import { test } from "vitest";

const HAS_Z3 = !spawnSync("z3", ["--version"]).error;
const MISSING = "The tests against z3 were left out: install it (apt install z3).";

/** Without z3 it is left out, and says so; but in CI it fails. */
export function testWithZ3(name, body) {
  if (HAS_Z3) return test(name, body);
  test(name, ({ skip }) => {
    if (process.env.CI === "true") throw new Error(MISSING);
    console.warn(MISSING);
    skip();
  });
}

/** Whether each (check-sat) of the scripts is satisfiable. One process takes them all, and any other output is an error. */
export function z3Answers(scripts) {
  const input = scripts.join("\n(reset)\n");
  const lines = execFileSync("z3", ["-in"], { input, encoding: "utf8" }).trim().split("\n");
  const odd = lines.find((line) => line !== "sat" && line !== "unsat");
  if (odd !== undefined) throw new Error(`z3 said: ${odd}`);
  return lines.map((line) => line === "sat");
}
