import { randomCnf, type RandomCnf } from "../../formats/sat-lab/random-cnf.ts";
import { solveCnf } from "../solve-cnf.ts";
import { Refusal } from "./refusal.ts";

export interface Trial {
  sample: number;
  isSatisfiable: boolean;
  conflicts: number;
}

/** Solves `count` random formulas, from the given sample on. */
export function trials({ count, ...first }: RandomCnf & { count: number }): Trial[] {
  return Array.from({ length: count }, (_, i) => {
    const sample = first.sample + i;
    const solved = solveCnf(randomCnf({ ...first, sample }), { preprocess: false });
    if (solved.answer === "unknown") throw new Refusal(solved.reason);
    return { sample, isSatisfiable: solved.answer === "satisfiable", conflicts: solved.statistics!.conflicts };
  });
}
