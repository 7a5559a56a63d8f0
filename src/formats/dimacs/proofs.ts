// The lines of proof files.

export const dratLine = (kind: "add" | "delete", clause: Iterable<number>): string =>
  `${kind === "delete" ? "d " : ""}${[...clause, 0].join(" ")}\n`;

interface Step {
  /** From 0. */
  id: number;
  clause: readonly number[];
  antecedents: readonly { id: number }[];
}

/** A line of a resolution proof in TraceCheck's format: a clause's number, its literals, 0, its antecedents' numbers, 0. */
export const traceLine = ({ id, clause, antecedents }: Step): string =>
  `${[id + 1, ...clause, 0, ...antecedents.map((antecedent) => antecedent.id + 1), 0].join(" ")}\n`;
