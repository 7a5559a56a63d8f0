// Breaks the symmetry of a group of processes. Pick some of their edges, the same ones in each. Renaming the processes in
// the order in which they first take such an edge turns any run into one that is as long, and in which that order is the
// group's own. So only those runs need be sought.
//
// The picked edges are those that write one shared variable, if there is one. No two of them share a step, so the n-th
// process cannot take one before n − 1 steps have had one. That N processes need N steps to write it is then plain to
// see, while for a solver without the order it is the pigeonhole principle.
import { FALSE, type Literal, not } from "../../../model/circuit.ts";
import type { Edge } from "../../../model/timed/network.ts";
import type { Move } from "../../../model/timed/run.ts";
import { isReceiving, writesOf } from "./footprints.ts";
import type { Scope } from "./state.ts";
import type { Step } from "./step.ts";
import type { Symmetries } from "./symmetry.ts";

interface Turn {
  /** For each edge of the process. A receiving edge is never picked, since it shares its sender's step. */
  isPicked: boolean[];
  /** No two processes of the group take picked edges in one step. */
  isExclusive: boolean;
  previous?: Turn;
  /** In the steps so far. */
  hasActed: Literal;
}

export class TurnOrder {
  /** By process, each after the one before it in its group. */
  readonly #turns = new Map<number, Turn>();

  constructor(
    private readonly scope: Scope,
    { groups, movedCells }: Symmetries,
    isParallel: boolean,
  ) {
    const { network } = scope;
    const ownWrites = (edge: Edge) => (isReceiving(edge) ? [] : writesOf(network, edge));
    for (const group of groups) {
      const shared = network.processes[group[0]].edges.flatMap(ownWrites).find((cell) => !movedCells.has(cell));
      const isPicked = (edge: Edge) => (shared === undefined ? !isReceiving(edge) : ownWrites(edge).includes(shared));
      const isExclusive = shared !== undefined || !isParallel;
      group.forEach((process, i) => {
        const previous = this.#turns.get(group[i - 1]);
        const { edges } = network.processes[process];
        this.#turns.set(process, { isPicked: edges.map(isPicked), isExclusive, previous, hasActed: FALSE });
      });
    }
  }

  /** False if the next step certainly cannot have it. */
  allows({ process, edge }: Move): boolean {
    const turn = this.#turns.get(process);
    return !turn?.isPicked[edge] || !turn.isExclusive || turn.previous?.hasActed !== FALSE;
  }

  extend({ switches }: Step): void {
    const { formula } = this.scope;
    const c = formula.circuit;
    const acts = new Map<Turn, Literal>();
    for (const { move, isTaken } of switches) {
      const turn = this.#turns.get(move.process);
      if (turn?.isPicked[move.edge]) acts.set(turn, c.or(acts.get(turn) ?? FALSE, isTaken));
    }
    const after = (turn: Turn) => c.or(turn.hasActed, acts.get(turn) ?? FALSE);
    for (const turn of acts.keys()) {
      const { previous, isExclusive } = turn;
      if (previous) formula.require(not(after(turn)), isExclusive ? previous.hasActed : after(previous));
    }
    for (const turn of acts.keys()) turn.hasActed = after(turn);
  }
}
