/** A formula in conjunctive normal form. Variables are counted from 1, and a minus sign negates. */
export interface Cnf {
  /** No literal names a later one. */
  variables: number;
  clauses: number;
  /** Each clause's literals, and a 0 after each clause. */
  literals: Int32Array;
}

/** The number, from 0, of the first clause that is false under an assignment; or undefined. */
export function falseClause({ literals }: Cnf, isTrue: (variable: number) => boolean): number | undefined {
  let clause = 0;
  let isSatisfied = false;
  for (let i = 0; i < literals.length; i++) {
    const literal = literals[i];
    if (literal !== 0) isSatisfied ||= isTrue(Math.abs(literal)) === literal > 0;
    else if (!isSatisfied) return clause;
    else {
      clause++;
      isSatisfied = false;
    }
  }
  return undefined;
}

export function clausesIn({ literals }: Cnf): number[][] {
  const clauses: number[][] = [[]];
  for (const literal of literals) {
    if (literal === 0) clauses.push([]);
    else clauses[clauses.length - 1].push(literal);
  }
  return clauses.slice(0, -1);
}

export function packClauses(variables: number, clauses: readonly (readonly number[])[]): Cnf {
  return { variables, clauses: clauses.length, literals: Int32Array.from(clauses.flatMap((clause) => [...clause, 0])) };
}
