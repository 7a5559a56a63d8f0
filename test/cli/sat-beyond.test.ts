// Runs the modes of `kripke sat` that go beyond yes and no.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { clausesIn } from "../../src/formats/dimacs/cnf.ts";
import { readDimacs } from "../../src/formats/dimacs/read.ts";
import { flawInTrace } from "../support/tracecheck.ts";

const BIN = JSON.parse(readFileSync("package.json", "utf8")).bin.kripke;
const [PIGEONS, PICNIC, BLOCKS] = ["pigeons.cnf", "picnic.wcnf", "blocks.icnf"].map(
  (name) => `test/formats/samples/${name}`,
);
const scratch = mkdtempSync(join(tmpdir(), "kripke-sat-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const sat = (args, input = "") => spawnSync(process.execPath, [BIN, "sat", ...args], { input, encoding: "utf8" });
const CHAIN = "p cnf 4 2\n-1 2 0\n-2 3 0\n";
const BIG = 2n ** 64n;

test.each([
  [["--assume", "-3,4 1"], CHAIN, 20, "s UNSATISFIABLE\nf -3 1 0\n"],
  [["--assume", "1", "--assume", "-4"], CHAIN, 10, "s SATISFIABLE\nv 1 2 3 -4 0\n"],
  [[BLOCKS], "", 10, "s UNSATISFIABLE\nf -3 0\ns UNSATISFIABLE\nf 0\ns SATISFIABLE\nv -1 2 -3 0\n"],
  [["--core"], "p cnf 3 4\n1 0\n3 2 0\n-1 2 0\n-2 0\n", 20, "s UNSATISFIABLE\nv 1 3 4 0\n"],
  [["--all", "--assume", "1"], `c ind 3 2 0\n${CHAIN}`, 10, "v 2 3 0\nc models 1\ns SATISFIABLE\n"],
  [
    ["--count"],
    "p cnf 70 1\n1 0",
    10,
    `s SATISFIABLE\nc s type mc\nc s log10-estimate 20.771070\nc s exact arb int ${2n ** 69n}\n`,
  ],
  [
    ["--count"],
    `${CHAIN}c p show 1 0\nc p show 3 0`,
    10,
    "s SATISFIABLE\nc s type pmc\nc s log10-estimate 0.477121\nc s exact arb int 3\n",
  ],
  [
    ["--simplify", "--rules", "unit"],
    "p cnf 3 2\n1 0\n-1 2 3 0",
    0,
    "c before: variables 3, clauses 2, literals 4\nc unit: uses 1, clauses removed 2, added 1\nc after: variables 2, clauses 1, literals 2\np cnf 3 1\n2 3 0\n",
  ],
  [[], "h 1 0\nh -1 0\n3 2 0", 20, "s UNSATISFIABLE\n"],
])("%j on %j", (args, input, status, stdout) => {
  expect(sat(args, input)).toMatchObject({ status, stdout, stderr: "" });
});

test.each([
  [[PICNIC], "", "o 2\nc given up 5 0\ns OPTIMUM FOUND\nv 101\n"],
  [
    [],
    `p wcnf 2 3 ${BIG + 2n}\n${BIG + 2n} -2 0\n${BIG + 1n} 1 0\n${BIG} -1 2 0\n`,
    `o ${BIG}\nc given up 3 0\ns OPTIMUM FOUND\nv 10\n`,
  ],
  [["--maxsat"], "p cnf 1 3\n1 0\n1 0\n-1 0", "o 1\nc given up 3 0\ns OPTIMUM FOUND\nv 1\n"],
  [["--maxsat"], "3 1 0\n2 -1 0", "o 2\nc given up 2 0\ns OPTIMUM FOUND\nv 1\n"],
])("the optimum of %j %j", (args, input, ending) => {
  const { status, stdout } = sat(args, input);
  expect([status, stdout.slice(-ending.length)]).toEqual([30, ending]);
});

test("--maxsat says so if it takes weights from a file with no header", () => {
  expect(sat(["--maxsat"], "3 1 0\n2 -1 0").stderr).toContain("first number is read as its weight");
});

test("a file of soft clauses alone is known by its name", () => {
  writeFileSync(join(scratch, "soft.wcnf"), "3 1 0\n2 -1 0\n");
  expect(sat([join(scratch, "soft.wcnf")])).toMatchObject({ status: 30, stderr: "" });
});

test("the trace is a resolution proof of the file", () => {
  const path = join(scratch, "proof.trace");
  expect(sat([PIGEONS, "--trace", path])).toMatchObject({ status: 20, stdout: "s UNSATISFIABLE\n" });
  expect(flawInTrace(clausesIn(readDimacs(readFileSync(PIGEONS), [])), readFileSync(path, "utf8"))).toBeUndefined();
});

test("the list of models ends when nobody reads it", async () => {
  const child = spawn(process.execPath, [BIN, "sat", "--all", "--timeout", "60"]);
  child.stdin.end("p cnf 60 0");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([10, null]);
});

test.each([[PIGEONS, "--core"], [PIGEONS, "--all"], [PIGEONS, "--count"], [PICNIC], [BLOCKS]])(
  "%s %s heeds the time limit",
  (...args) => {
    expect(sat([...args, "--timeout", "1e-9"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\ns UNKNOWN\n$/),
    });
  },
);

test.each([
  [["--core", "--count"], CHAIN, "cannot be used with"],
  [["--assume", "1", "--proof", "x"], CHAIN, "cannot be used with"],
  [["--assume", "9"], CHAIN, "only 4 variables"],
  [["--maxsat"], "", "There is no formula in it."],
  [["--rules", "unit"], CHAIN, "goes with --simplify"],
  [[PICNIC, "--count"], "", "--count needs plain CNF"],
  [[BLOCKS, "--assume", "1"], "", "It takes no --assume"],
  [[], "p inccnf\n1 0\npop\n", "<stdin>:3:1: error: This “pop” has no “push”"],
  [[], "h 1 2\n3 1 0\n", "<stdin>:1:6: error: The line ends where"],
  [[], "h 1 0\n0.5 1 0\n", "<stdin>:2:1: error: “0.5” stands where a whole weight"],
  [["--count"], `c p show 5 0\n${CHAIN}`, "5 is not one of the 4 variables"],
])("%j on %j is refused", (args, input, message) => {
  expect(sat(args, input)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
