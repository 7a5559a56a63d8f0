/** Checks a resolution proof in TraceCheck's format, and that each line is used. It shares nothing with the product. */
export function flawInTrace(given, text) {
  const proved = new Map();
  const unused = new Set();
  const same = (a, b) => a.every((l) => b.includes(l)) && b.every((l) => a.includes(l));
  let last;
  for (const line of text.trimEnd().split("\n")) {
    const [id, ...numbers] = line.split(" ").map(Number);
    last = numbers.slice(0, numbers.indexOf(0));
    const antecedents = numbers.slice(last.length + 1, -1);
    if (proved.has(id) || antecedents.some((other) => !proved.has(other))) return `${line}: out of order`;
    let clause = antecedents.length > 0 ? proved.get(antecedents[0]) : given[id - 1];
    for (const other of antecedents.slice(1).map((other) => proved.get(other))) {
      const pivots = new Set(clause.filter((l) => other.includes(-l)));
      if (pivots.size !== 1) return `${line}: ${pivots.size} pivots`;
      clause = [...new Set([...clause.filter((l) => !pivots.has(l)), ...other.filter((l) => !pivots.has(-l))])];
    }
    if (!clause || !same(clause, last)) return `${line}: does not follow`;
    for (const other of antecedents) unused.delete(other);
    proved.set(id, last);
    unused.add(id);
  }
  return last.length > 0 ? "no empty clause" : unused.size > 1 ? "unused lines" : undefined;
}
