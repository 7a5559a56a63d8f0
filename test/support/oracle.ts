// An explicit-state CTL checker by graph search. It uses no fixpoint, BDD, circuit or parser of the product.

export class Oracle {
  constructor({ states, transitions, deadEnds, fairness }) {
    this.labels = states.map(({ labels }) => labels);
    this.all = [...states.keys()];
    this.next = states.map(({ name }, i) => {
      const targets = transitions
        .filter(({ from }) => from === name)
        .map(({ to }) => states.findIndex((s) => s.name === to));
      return targets.length === 0 && deadEnds === "loop" ? [i] : targets;
    });
    this.justice = fairness.map((text) => this.holds(text[0] === "!" ? ["!", text.slice(1)] : text));
    this.fair = this.globally(() => true);
    this.initial = this.all.filter((s) => states[s].initial);
  }

  /** The distance from s of each state that a path through `inside` reaches. */
  distances(starts, inside) {
    const found = new Map(starts.map((s) => [s, 0]));
    for (const [s, distance] of found) {
      if (inside(s)) for (const t of this.next[s]) if (!found.has(t)) found.set(t, distance + 1);
    }
    return found;
  }

  reach(starts, inside) {
    return [...this.distances(starts, inside).keys()];
  }

  /** Some path inside p leads to a cycle inside p whose component meets every justice set. */
  globally(p) {
    const later = (s) => (p(s) ? this.reach(this.next[s], p).filter(p) : []);
    const onFairCycle = (s) => {
      const component = later(s).filter((t) => later(t).includes(s));
      return component.length > 0 && this.justice.every((justice) => component.some(justice));
    };
    return this.table((s) => this.reach([s], p).some(onFairCycle));
  }

  until(p, q) {
    return this.table((s) => this.reach([s], p).some((t) => q(t) && this.fair(t)));
  }

  table(predicate) {
    const values = this.all.map(predicate);
    return (s) => values[s];
  }

  holds(tree) {
    if (tree === "true" || tree === "false") return () => tree === "true";
    if (typeof tree === "string") return (s) => this.labels[s].includes(tree);
    const [p, q] = tree.slice(1).map((operand) => this.holds(operand));
    const not = (f) => (s) => !f(s);
    const or = (f, g) => (s) => f(s) || g(s);
    const and = (f, g) => (s) => f(s) && g(s);
    const fairNext = (s) => this.next[s].filter(this.fair);
    const meanings = {
      "!": () => not(p),
      "&": () => and(p, q),
      "|": () => or(p, q),
      "->": () => or(not(p), q),
      "<->": () => (s) => p(s) === q(s),
      xor: () => (s) => p(s) !== q(s),
      EX: () => (s) => fairNext(s).some(p),
      AX: () => (s) => fairNext(s).every(p),
      EF: () => this.until(() => true, p),
      AG: () => (s) =>
        this.reach([s], () => true)
          .filter(this.fair)
          .every(p),
      EG: () => this.globally(p),
      AF: () => not(this.globally(not(p))),
      EU: () => this.until(p, q),
      EW: () => or(this.until(p, q), this.globally(p)),
      ER: () => or(this.until(q, and(p, q)), this.globally(q)),
      AU: () => not(or(this.until(not(q), not(or(p, q))), this.globally(not(q)))),
      AW: () => not(this.until(not(q), not(or(p, q)))),
      AR: () => not(this.until(not(p), not(q))),
    };
    return this.table(meanings[tree[0]]());
  }

  states(tree) {
    return this.all.filter(this.holds(tree));
  }
}

/** Subformulas in the order in which the engine numbers them. */
export const subtrees = (tree) => (typeof tree === "string" ? [tree] : [tree, ...tree.slice(1).flatMap(subtrees)]);
