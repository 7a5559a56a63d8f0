// Uniform random 3-SAT: each clause has three different variables, each negated with probability ½.
import type { Cnf } from "../dimacs/cnf.ts";

/** The same four numbers always give the same formula. */
export interface RandomCnf {
  variables: number;
  clauses: number;
  seed: number;
  sample: number;
}

/** MurmurHash3's finaliser. */
function mixed(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

export function randomCnf({ variables, clauses, seed, sample }: RandomCnf): Cnf {
  if (variables < 3) throw new RangeError("A clause needs three variables.");
  let state = [variables, clauses, sample].reduce((hash, word) => mixed(hash + word), mixed(seed));
  const below = (limit: number) => Math.floor((mixed((state = (state + 0x9e3779b9) | 0)) / 2 ** 32) * limit);
  const literals = new Int32Array(4 * clauses);
  for (let i = 0; i < clauses; i++) {
    const chosen = new Set<number>();
    while (chosen.size < 3) chosen.add(1 + below(variables));
    [...chosen].forEach((variable, k) => (literals[4 * i + k] = below(2) ? variable : -variable));
  }
  return { variables, clauses, literals };
}
