import type { Bdd } from "../../bdd/bdd.ts";
import type { BddManager } from "../../bdd/manager.ts";
import { type Circuit, isNegated, type Literal, nodeOf } from "../../model/circuit.ts";

const GATES_BETWEEN_RELEASES = 256;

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

  return manager.scope((retainOnly) => {
    const built = new Map<number, Bdd>();
    function read(literal: Literal): Bdd {
      const node = nodeOf(literal);
      const bdd = node === 0 ? manager.false : (built.get(node) ?? manager.variable(leaves.get(node)!).keep());
      if (--readers[node] === 0) built.delete(node);
      else if (!circuit.isGate(node)) built.set(node, bdd);
      return isNegated(literal) ? bdd.not() : bdd;
    }

    let sinceRelease = 0;
    for (const gate of gates) {
      built.set(gate, read(circuit.left(gate)).and(read(circuit.right(gate))));
      if (++sinceRelease < GATES_BETWEEN_RELEASES + built.size) continue;
      retainOnly([...built.values()]);
      manager.poll();
      sinceRelease = 0;
    }
    return roots.map(read);
  });
}
