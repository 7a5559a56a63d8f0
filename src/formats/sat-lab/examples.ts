// The examples of the lab's menu. Their ids are stored in documents.
import { FIRST_INPUT, type SatInput } from "./state.ts";

export interface Example {
  id: string;
  title: string;
  /** What the user may choose, if anything. */
  size?: { label: string; least: number; usual: number; most: number };
  /** The lesson that it is made for, if only one can show it. */
  lesson?: string;
  input(size: number): Partial<SatInput>;
  /** Those that the CDCL lesson is to make. */
  decisions?: string;
}

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

const pairsOf = <T>(items: T[]): [T, T][] => items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]));

const notBoth = (pair: string[]): string[] => pair.map((name) => `¬${name}`);

const asked = (first: string, question: SatInput["question"] = "satisfiable", second = ""): Partial<SatInput> => ({
  source: "formula",
  question,
  first,
  second,
});

const conjunction = (clauses: string[][]): Partial<SatInput> =>
  asked(clauses.map((clause) => `(${clause.join(" ∨ ")})`).join(" ∧\n"));

export const pigeonIn = (pigeon: number, hole: number): string => `p${pigeon}_${hole}`;

function pigeonhole(pigeons: number, holes: number): Partial<SatInput> {
  const housed = upTo(pigeons).map((pigeon) => upTo(holes).map((hole) => pigeonIn(pigeon, hole)));
  const alone = upTo(holes).flatMap((hole) => pairsOf(upTo(pigeons).map((pigeon) => pigeonIn(pigeon, hole))));
  return conjunction([...housed, ...alone.map(notBoth)]);
}

export const queenAt = (row: number, column: number): string => `q${row}_${column}`;

function queens(n: number): Partial<SatInput> {
  const squares = upTo(n).flatMap((row) => upTo(n).map((column) => [row, column]));
  const attacks = pairsOf(squares).filter(([[a, b], [c, d]]) => a === c || b === d || c - a === Math.abs(d - b));
  return conjunction([
    ...upTo(n).map((row) => upTo(n).map((column) => queenAt(row, column))),
    ...attacks.map((pair) => notBoth(pair.map(([row, column]) => queenAt(row, column)))),
  ]);
}

/** Vertex v is red if rv is true, and so on. */
export const COLOURS = ["r", "g", "b"];

/** The hub is vertex 0. Three colours are enough if, and only if, the rim is even. */
export const wheelEdges = (rim: number): number[][] =>
  upTo(rim).flatMap((vertex) => [
    [0, vertex],
    [vertex, (vertex % rim) + 1],
  ]);

function colouring(rim: number): Partial<SatInput> {
  const choices = [0, ...upTo(rim)].map((vertex) => COLOURS.map((colour) => colour + vertex));
  const clashes = wheelEdges(rim).flatMap((edge) => COLOURS.map((colour) => edge.map((vertex) => colour + vertex)));
  return conjunction([...choices, ...[...choices.flatMap(pairsOf), ...clashes].map(notBoth)]);
}

// prettier-ignore
const NINE_CLAUSES = [[-1, 2], [-1, 3, 9], [-2, -3, 4], [-4, 5, 10], [-4, 6, 11], [-5, -6], [1, 7, -12], [1, 8], [-7, -8, -13]];

const PICNIC = `c h: it must hold
c 5: a wish worth 5
c var 1 saturday
c var 2 lake
c var 3 ada
c var 4 ben
c var 5 bikes
h -3 1 0
h -4 -1 0
h -2 5 0
h -5 -3 0
5 3 0
4 4 0
3 2 0
2 1 0
2 -5 4 0
1 -2 -1 0
`;

const BLOCKS = `p inccnf
push
1 2 0
1 -2 0
a -1 0
push
-1 3 4 0
-1 3 -4 0
a 2 -3 0
pop
a -3 0
a -1 4 0
`;

// prettier-ignore
const UNTIDY = [
  [1, -2, 2], [9], [-9, 1, 4, 5], [8, -4, 6], [4, 5, 6], [4, 5, 6, -7], [-4, -5, 7], [-4, -5, -7, 3],
  [-1, 2], [-2, 3], [-3, 1], [-2, -6, 7], [-3, -7, 4], [-1, 5, -6], [2, -5, 6], [-4, 6, -7],
];

const numbered = (clauses: number[][]): Partial<SatInput> =>
  conjunction(clauses.map((clause) => clause.map((n) => (n < 0 ? `¬A${-n}` : `A${n}`))));

export const EXAMPLES: readonly Example[] = [
  {
    id: "cycle",
    title: "A cycle of implications",
    input: () => asked(FIRST_INPUT.first, "entails", FIRST_INPUT.second),
  },
  { id: "peirce", title: "Peirce’s law", input: () => asked("((p → q) → p) → p", "valid") },
  { id: "converse", title: "Affirming the consequent", input: () => asked("(rain → wet) ∧ wet", "entails", "rain") },
  {
    id: "majority",
    title: "Majority, two ways",
    input: () => asked("(a ∧ b) ∨ (a ∧ c) ∨ (b ∧ c)", "equivalent", "(a ∧ b) ∨ (c ∧ (a ⊕ b))"),
  },
  { id: "nested", title: "Nested ↔", input: () => asked("(A1 ↔ A2) ↔ (A3 ↔ A4)") },
  {
    id: "nine",
    title: "Nine clauses for CDCL",
    decisions: "¬A9, ¬A10, ¬A11, A12, A13, A1",
    input: () => numbered(NINE_CLAUSES),
  },
  {
    id: "pairs",
    title: "A sum of pairs",
    size: { label: "Pairs", least: 2, usual: 3, most: 40 },
    input: (n) =>
      asked(
        upTo(n)
          .map((i) => `(a${i} ∧ b${i})`)
          .join(" ∨ "),
      ),
  },
  {
    id: "parity",
    title: "Long parity",
    size: { label: "Variables", least: 2, usual: 24, most: 100 },
    input: (n) =>
      asked(
        upTo(n)
          .map((i) => `A${i}`)
          .join(" ⊕ "),
      ),
  },
  {
    id: "pigeonhole",
    title: "Pigeons, one too many",
    size: { label: "Holes", least: 1, usual: 2, most: 10 },
    input: (n) => pigeonhole(n + 1, n),
  },
  {
    id: "pigeons",
    title: "Pigeons that fit",
    size: { label: "Holes", least: 1, usual: 3, most: 10 },
    input: (n) => pigeonhole(n, n),
  },
  {
    id: "colouring",
    title: "Three colours for a wheel",
    size: { label: "Spokes", least: 3, usual: 4, most: 16 },
    input: colouring,
  },
  { id: "queens", title: "Queens", size: { label: "Queens", least: 1, usual: 4, most: 12 }, input: queens },
  {
    id: "alibis",
    title: "Statements that clash",
    input: () =>
      asked(
        "(cook → kitchen) ∧\n(butler → cellar ∧ key) ∧\n(cook ∨ butler) ∧\n(key → noise) ∧\n(maid ↔ ¬cook) ∧\n¬(kitchen ∨ cellar) ∧\n¬noise ∧\n(maid → key)",
      ),
  },
  {
    id: "picnic",
    title: "A picnic, for MaxSAT",
    lesson: "maxsat",
    input: () => ({ source: "dimacs", dimacs: PICNIC }),
  },
  { id: "blocks", title: "Push and pop", lesson: "assumptions", input: () => ({ source: "dimacs", dimacs: BLOCKS }) },
  { id: "untidy", title: "Clauses to preprocess", input: () => numbered(UNTIDY) },
];

export interface ChosenExample {
  example: Example;
  size: number;
}

export const sizesOf = ({ size }: Example): number[] => (size ? upTo(size.most).slice(size.least - 1) : [0]);

/** The example that was last chosen, as long as the input is still that example's. */
export function exampleOf(
  { id = "cycle", size = 0 }: Record<string, unknown>,
  input: SatInput,
): ChosenExample | undefined {
  const example = EXAMPLES.find((one) => one.id === id);
  if (!example || typeof size !== "number" || !sizesOf(example).includes(size)) return undefined;
  const fields = Object.entries(example.input(size));
  return fields.every(([field, value]) => input[field as keyof SatInput] === value) ? { example, size } : undefined;
}
