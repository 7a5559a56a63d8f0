import type { Bdd } from "./bdd.ts";
import { type Edge, FALSE } from "./kernel-instance.ts";
import type { BddManager } from "./manager.ts";

/** A register's number shifted left, with the lowest bit set for its negation. */
type Operand = number;

/** Numbered BDDs, all false at first, for loops that make so many that a `Bdd` object for each would cost the most. */
export class Registers {
  readonly edges: Uint32Array;

  constructor(
    private readonly manager: BddManager,
    size: number,
  ) {
    this.edges = new Uint32Array(size);
  }

  get(operand: Operand): Bdd {
    return this.manager.adopt(this.#edge(operand));
  }

  set(register: number, f: Bdd): void {
    this.edges[register] = f.edge;
  }

  clear(register: number): void {
    this.edges[register] = FALSE;
  }

  and(register: number, f: Operand, g: Operand): void {
    this.edges[register] = this.manager.run((kernel) => kernel.and(this.#edge(f), this.#edge(g)));
  }

  #edge(operand: Operand): Edge {
    return this.edges[operand >>> 1] ^ (operand & 1);
  }
}
