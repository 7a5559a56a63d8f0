// One job on Fischer's protocol: `JOB N [FOLDER]`. It prints its answer.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { searchBounded } from "../../src/check/timed/bmc/search.ts";
import { boundAsSmtLib } from "../../src/check/timed/bmc/smt-lib.ts";
import { Solving } from "../../src/check/timed/bmc/solving.ts";
import { UnrolledNetwork } from "../../src/check/timed/bmc/unrolled.ts";
import { searchZones } from "../../src/check/timed/zones/search.ts";
import { confirm } from "../../src/model/timed/replay.ts";
import { ALL_WAIT, EXCLUSION, fischerModel, outcomeOf, problemOf } from "../support/fischer.js";

const ENCODING = { mergeDelays: true, parallel: true, symmetry: true, loops: "exact" };

const [job, count, folder] = process.argv.slice(2);
const last = Number(count) + 1;
const { network, goal } = problemOf(fischerModel(Number(count)), job === "zones" ? EXCLUSION : ALL_WAIT);

const JOBS = {
  all() {
    const { run } = outcomeOf(searchBounded(network, goal, { ...ENCODING, bound: last }));
    confirm(network, goal, run);
    return run.steps.length;
  },
  last() {
    const unrolled = new UnrolledNetwork(network, goal, ENCODING);
    for (let i = 0; i < last; i++) unrolled.addStep();
    const [solving, ending] = [new Solving(unrolled.formula), unrolled.ending()];
    if (!solving.solve(ending.isMet, Infinity)) return "unsat";
    confirm(network, goal, unrolled.runIn(solving.model(ending.isMet, network.ticksPerUnit), ending));
    return "sat";
  },
  export() {
    for (let bound = 0; bound <= last; bound++)
      writeFileSync(join(folder, `${bound}.smt2`), boundAsSmtLib(network, goal, ENCODING, bound).text);
    return last;
  },
  zones: () => outcomeOf(searchZones(network, goal)).kind,
  start: () => "ready",
};
console.log(String(JOBS[job]()));
