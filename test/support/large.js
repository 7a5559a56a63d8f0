/** A seeded model: a ring through all states, and `extra` more transitions from each to states at random. */
export function largeModel(size, extra, formulas) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const states = Array.from({ length: size }, (_, i) => ({
    name: `s${i}`,
    labels: ["p", "q", "r"].filter(() => random(2)).concat(i === size - 1 ? ["end"] : []),
    initial: i === 0,
  }));
  const targets = (i) => [(i + 1) % size, ...Array.from({ length: extra }, () => random(size))];
  const transitions = states.flatMap(({ name }, i) => targets(i).map((target) => ({ from: name, to: `s${target}` })));
  return { format: "kripke-lab", version: 1, kind: "graph", states, transitions, formulas };
}
