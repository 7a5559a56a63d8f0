// Every spelling that the formula box accepts.
import type { Infix, Prefix, Relation } from "./formula.ts";

export type Meaning =
  | { kind: "prefix"; op: Prefix }
  | { kind: "infix"; op: Infix; isReversed?: boolean }
  | { kind: "relation"; relation: Relation }
  | { kind: "constant"; value: boolean }
  | { kind: "open" | "close" | "comma" };

const prefix = (op: Prefix): Meaning => ({ kind: "prefix", op });
const infix = (op: Infix): Meaning => ({ kind: "infix", op });
const relation = (relation: Relation): Meaning => ({ kind: "relation", relation });

const SPELLINGS: [Meaning, string][] = [
  [prefix("not"), String.raw`! ~ ∼ ¬ - − – not \neg \lnot \sim`],
  [infix("and"), String.raw`& && ∧ ⋀ /\ · ⋅ * ∗ and \land \wedge \cdot \&`],
  [infix("or"), String.raw`| || ∨ ⋁ \/ + or \lor \vee`],
  [infix("xor"), String.raw`⊕ ⊻ xor \oplus \veebar`],
  [
    infix("implies"),
    String.raw`-> --> −> –> => ==> → ⇒ ⟶ ⟹ ⊃ implies \to \rightarrow \Rightarrow \longrightarrow \Longrightarrow \implies \supset`,
  ],
  [
    { kind: "infix", op: "implies", isReversed: true },
    String.raw`<- <-- <== ← ⇐ ⟵ ⟸ \gets \leftarrow \Leftarrow \longleftarrow \Longleftarrow \impliedby`,
  ],
  [
    infix("iff"),
    String.raw`<-> <--> <=> <==> ↔ ⇔ ⟷ ⟺ ≡ iff xnor \leftrightarrow \Leftrightarrow \longleftrightarrow \Longleftrightarrow \iff \equiv`,
  ],
  [{ kind: "constant", value: true }, String.raw`true ⊤ \top`],
  [{ kind: "constant", value: false }, String.raw`false ⊥ \bot \perp`],
  [prefix("A"), String.raw`∀ \forall`],
  [prefix("E"), String.raw`∃ \exists`],
  [prefix("G"), String.raw`[] □ ◻ ☐ ⬜ \Box \square`],
  [prefix("F"), String.raw`<> ◇ ◊ ♢ ⋄ ♦ \Diamond \diamond \lozenge \diamondsuit`],
  [prefix("X"), String.raw`○ ◯ \bigcirc \circ \Circle`],
  [infix("U"), "until"],
  [relation("="), "= =="],
  [relation("!="), String.raw`!= ≠ \neq \ne`],
  [relation("<"), String.raw`< \lt`],
  [relation(">"), String.raw`> \gt`],
  [relation("<="), String.raw`<= ≤ ⩽ \le \leq`],
  [relation(">="), String.raw`>= ≥ ⩾ \ge \geq`],
  [{ kind: "open" }, "( [ {"],
  [{ kind: "close" }, ") ] }"],
  [{ kind: "comma" }, ","],
];

/** Symbols, LaTeX commands and words. The words are in lower case, and match in any case. */
export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  SPELLINGS.flatMap(([meaning, spellings]) => spellings.split(" ").map((spelling) => [spelling, meaning] as const)),
);

/** The capital letters that are operators. They may be glued to each other and to names. */
export const LETTERS: ReadonlyMap<string, Meaning> = new Map([
  ...(["A", "E", "X", "F", "G", "Y", "Z", "H", "O"] as const).map((op) => [op, prefix(op)] as const),
  ...(["U", "W", "R", "S", "T"] as const).map((op) => [op, infix(op)] as const),
  ["V", infix("R")],
]);

/** Opening quotation marks, and the marks that close them. Word processors mix the kinds. */
export const QUOTES: Readonly<Record<string, string>> = {
  '"': '"”“',
  "“": '”“"',
  "”": '”"',
  "„": '“”"',
  "«": "»",
  "'": "'’",
  "‘": "’'",
};

export const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
