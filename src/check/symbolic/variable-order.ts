import type { Bit, TransitionSystem } from "../../model/transition-system.ts";

/** Two variables this wide cannot be added or compared in a small BDD unless their bits alternate. */
const WIDE = 8;

const indicesOf = (name: string): string => /(\[-?\d+\])+$/.exec(name)?.[0] ?? "";
const natural = new Intl.Collator("en", { numeric: true }).compare;

/**
 * Control before data: variables as declared; then array elements, which the former select, with those of one index
 * together; then wide variables, with bits of equal weight together.
 */
export function staticOrder({ variables }: TransitionSystem): Bit[] {
  const narrow = variables.filter(({ bits }) => bits.length < WIDE);
  const wide = variables.filter(({ bits }) => bits.length >= WIDE);
  const byWeight = wide.flatMap(({ bits }) => bits.map((bit, i) => ({ bit, weight: bits.length - i })));
  return [
    ...narrow.sort((a, b) => natural(indicesOf(a.name), indicesOf(b.name))).flatMap(({ bits }) => bits),
    ...byWeight.sort((a, b) => b.weight - a.weight).map(({ bit }) => bit),
  ];
}
