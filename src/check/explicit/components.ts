// Fair EG the explicit way, after Clarke, Emerson and Sistla: keep the states that satisfy p, split them into strongly
// connected components, and collect the states that can reach a fair one.
//
// A path can stay in a component for ever and take each of its edges infinitely often. So a component with an edge is
// fair if its edges meet every justice set, and meet Q wherever they meet P. Where they meet P but not Q, a smaller
// cycle may still keep out of P: those edges are dropped, and what is left is split again.
import { stronglyConnected } from "../../logic/strongly-connected.ts";

/** A fairness constraint may read inputs, so it is met by edges. One about a state is met by the edges that leave it. */
export interface Edge {
  from: number;
  to: number;
  justice: readonly boolean[];
  compassion: readonly { provided: boolean; often: boolean }[];
}

export interface Component {
  states: number[];
  /** Whether it has an edge, and so a cycle. */
  hasCycle: boolean;
  /** The justice sets that it misses, and the compassion constraints that it asks and does not answer. */
  missed: number[];
  unanswered: number[];
  /** Its fair parts: itself, or what is left without the edges that ask in vain. */
  fair: number[][];
}

const among = (states: readonly number[], edges: readonly Edge[]): Edge[] => {
  const inside = new Set(states);
  return edges.filter(({ from, to }) => inside.has(from) && inside.has(to));
};

export function componentsOf(within: readonly number[], edges: readonly Edge[]): Component[] {
  return stronglyConnected(within, among(within, edges)).map((states) => {
    const own = among(states, edges);
    const missed = [...(own[0]?.justice.keys() ?? [])].filter((k) => !own.some(({ justice }) => justice[k]));
    const unanswered = [...(own[0]?.compassion.keys() ?? [])].filter(
      (k) => own.some(({ compassion }) => compassion[k].provided) && !own.some(({ compassion }) => compassion[k].often),
    );
    const rest = own.filter(({ compassion }) => !unanswered.some((k) => compassion[k].provided));
    const hopeless = own.length === 0 || missed.length > 0;
    const fair = hopeless
      ? []
      : unanswered.length === 0
        ? [states]
        : componentsOf(states, rest).flatMap(({ fair }) => fair);
    return { states: states.toSorted((a, b) => a - b), hasCycle: own.length > 0, missed, unanswered, fair };
  });
}

/** The states with a fair path that stays within some states. */
export function statesWithFairPath(within: readonly number[], edges: readonly Edge[]): number[] {
  const found = new Set(componentsOf(within, edges).flatMap(({ fair }) => fair.flat()));
  const inside = among(within, edges);
  for (const state of found) for (const { from, to } of inside) if (to === state) found.add(from);
  return [...found].sort((a, b) => a - b);
}
