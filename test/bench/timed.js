// Fischer's protocol: BMC beside z3 on the exported formulas, and the proof by zones. Each run is a whole process.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { built } from "./built.js";
import { measure } from "./side-by-side.js";

const RUNS = Number(process.env.RUNS ?? 3);
const SIZES = ["19", "50"];
const ZONES_SIZE = "7";
const MAX_RATIO = 2;
const MAX_MEGABYTES = 1024;
const MAX_ZONES_SECONDS = 10;

const judged = (isMet) => (isMet ? "met" : "MISSED");
const figures = ({ wall, cpu, megabytes }) =>
  `${wall.toFixed(2)} s (CPU ${cpu.toFixed(2)} s), ${megabytes.toFixed(0)} MB`;

function measured(command, answer) {
  const runs = Array.from({ length: RUNS }, () => measure(command));
  const wrong = runs.find(({ stdout }) => stdout.trim() !== answer);
  if (wrong) throw new Error(`${command.join(" ")} should say “${answer}”, and said “${wrong.stdout.trim()}”.`);
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1];
  return { wall: median("wall"), cpu: median("cpu"), megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

const summed = (all) =>
  all.reduce((a, b) => ({ wall: a.wall + b.wall, cpu: a.cpu + b.cpu, megabytes: Math.max(a.megabytes, b.megabytes) }));

function report(name, ours, theirs) {
  console.log(`  ${name}: ${figures(ours)}. Target of 1 GB: ${judged(ours.megabytes < MAX_MEGABYTES)}.`);
  if (!theirs) return;
  const ratios = `${(ours.wall / theirs.wall).toFixed(2)}× its time, ${(ours.cpu / theirs.cpu).toFixed(2)}× its CPU time`;
  console.log(
    `    z3: ${figures(theirs)}. ${ratios}. Target of ${MAX_RATIO}×: ${judged(ours.wall <= MAX_RATIO * theirs.wall)}.`,
  );
}

/** Arguments are numbers of processes. */
export async function run(...sizes) {
  const hasZ3 = !spawnSync("z3", ["--version"]).error;
  console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}; medians of ${RUNS} runs`);
  if (!hasZ3) console.log("The comparison with z3 was left out: install it (apt install z3).");
  const scratch = mkdtempSync(join(tmpdir(), "kripke-bench-"));
  try {
    const job = await built("test/bench/timed-job.ts", scratch);
    console.log(
      `Each of our figures includes starting Node and the engine: ${figures(measured([...job, "start", "2"], "ready"))}.`,
    );
    for (const size of sizes.length > 0 ? sizes : SIZES) {
      const last = Number(size) + 1;
      if (hasZ3) execFileSync(job[0], [job[1], "export", size, scratch]);
      const byZ3 = Array.from({ length: hasZ3 ? last + 1 : 0 }, (_, bound) =>
        measured(["z3", join(scratch, `${bound}.smt2`)], bound === last ? "sat" : "unsat"),
      );
      console.log(`All ${size} of Fischer's processes wait at once, in ${last} steps:`);
      report("All bounds", measured([...job, "all", size], String(last)), hasZ3 && summed(byZ3));
      report("The last bound alone", measured([...job, "last", size], "sat"), byZ3.at(-1));
    }
    const zones = measured([...job, "zones", ZONES_SIZE], "none");
    console.log(
      `Mutual exclusion of ${ZONES_SIZE} processes, by zones: ${figures(zones)}. Target of ${MAX_ZONES_SECONDS} s: ${judged(zones.wall <= MAX_ZONES_SECONDS)}.`,
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
