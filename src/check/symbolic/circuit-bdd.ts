import type { Bdd } from "../../bdd/bdd.ts";
import type { BddManager } from "../../bdd/manager.ts";
import { type Circuit, type Literal, nodeOf } from "../../model/circuit.ts";

/**
 * The BDDs of some literals, built gate by gate. `leaves` gives each leaf node's BDD variable.
 * A gate's BDD is dropped once its last reader is built, so memory follows the circuit's width and not its size.
 */
export function bddsOf(
  manager: BddManager,
  circuit: Circuit,
  leaves: ReadonlyMap<number, number>,
  roots: Literal[],
): Bdd[] {
  const gates = circuit.cone(roots);
  const readers = new Uint32Array(circuit.size);
  for (const root of roots) readers[nodeOf(root)]++;
  for (const gate of gates) {
    readers[nodeOf(circuit.left(gate))]++;
    readers[nodeOf(circuit.right(gate))]++;
  }

  // Registers are numbered like the circuit's nodes, so a literal names a register or its negation.
  return manager.withRegisters(circuit.size, (registers) => {
    const done = (literal: Literal) => --readers[nodeOf(literal)] === 0 && registers.clear(nodeOf(literal));
    manager.reserve(gates.length);
    for (const [leaf, variable] of leaves) if (readers[leaf] > 0) registers.set(leaf, manager.variable(variable));
    for (const gate of gates) {
      registers.and(gate, circuit.left(gate), circuit.right(gate));
      done(circuit.left(gate));
      done(circuit.right(gate));
    }
    return roots.map((root) => registers.get(root));
  });
}
