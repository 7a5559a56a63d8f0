// What formulas can say about a drawing: its labels, and the variables to which labels such as x=2 give values.
import type { Diagnostic } from "../../logic/diagnostic.ts";
import { type ParsedFairness, parseFairness } from "../../logic/fairness.ts";
import type { Atom, Formula, Term } from "../../logic/formula.ts";
import { type ParsedFormula, parseFormula } from "../../logic/parser.ts";
import { cleanName } from "../text.ts";
import { atomWarnings } from "./atom-warnings.ts";
import type { GraphState } from "./document.ts";
import { canonical, isNumber, isTruth, ordered } from "./values.ts";

export type Comparison = Extract<Atom, { op: "compare" }>;

export interface LabelVariable {
  /** As they are written. A state may have none, or several. */
  byState: Map<number, string[]>;
  values: string[];
  /** Whether it has only truth values, and so can stand alone as an atom. */
  isFlag: boolean;
  /** Whether two of its values differ only in spelling, as 01 and 001 do. Equality then goes by the spelling. */
  spelled: boolean;
}

/** What one side of a comparison turned out to be. A label's values are true and false. */
export interface Side extends Term {
  kind: "variable" | "label" | "constant";
}

export class Vocabulary {
  /** Each label, with the indices of the states that carry it. */
  readonly labels = new Map<string, number[]>();
  readonly variables = new Map<string, LabelVariable>();
  /** All that the parser is to take for a name. */
  readonly names: Set<string>;

  constructor(readonly states: readonly GraphState[]) {
    states.forEach(({ labels }, state) => {
      for (const label of labels) entry(this.labels, label, () => []).push(state);
    });
    const valuesByName = new Map<string, LabelVariable["byState"]>();
    for (const [label, carriers] of this.labels) {
      const [, name, value] = /^([^=<>!]*[^=<>! ]) ?= ?([^=]+)$/.exec(label) ?? [];
      if (!name) continue;
      const byState = entry(valuesByName, name, () => new Map<number, string[]>());
      for (const state of carriers) entry(byState, state, () => []).push(value);
    }
    for (const [name, byState] of valuesByName) {
      const values = [...new Set([...byState.values()].flat())];
      const spelled = new Set(values.map(canonical)).size < values.length;
      this.variables.set(name, {
        byState,
        values,
        isFlag: values.every(isTruth),
        spelled: spelled && !values.every(isTruth),
      });
    }
    this.names = new Set([...this.labels.keys(), ...this.variables.keys()]);
  }

  /** Parses a formula, and checks its atoms against the drawing. */
  readFormula(text: string): ParsedFormula {
    return this.#checked(parseFormula(text, this.names));
  }

  readFairness(text: string): ParsedFairness {
    return this.#checked(parseFairness(text, this.names));
  }

  /** The indices of the states in which an atom is true. */
  statesWhere(atom: Atom): number[] {
    if (atom.op === "atom") {
      const name = cleanName(atom.name.text);
      const { isFlag, byState = [] } = this.variables.get(name) ?? {};
      const holders = isFlag ? [...byState].filter(([, values]) => values.map(canonical).includes("1")) : [];
      return this.labels.get(name) ?? holders.map(([state]) => state);
    }

    const { relation } = atom;
    const sides = this.sidesOf(atom);
    const [left, right] = sides.map((side) => this.#valuesOf(side));
    const spelled = sides.some(({ kind, text }) => kind === "variable" && this.variables.get(text)!.spelled);
    const equal = (a: string, b: string) => a === b || (!spelled && canonical(a) === canonical(b));
    const related = relation === "=" || relation === "!=" ? equal : (a: string, b: string) => ordered(relation, a, b);
    const holds = (state: number) => left(state).some((a) => right(state).some((b) => related(a, b)));
    return [...this.states.keys()].filter((state) => holds(state) !== (relation === "!="));
  }

  /** In "light = red" the red is a value of light, even if it is also a label or a variable. */
  sidesOf({ left, right }: Comparison): [Side, Side] {
    const kindOf = (term: Term, other: Term): Side["kind"] => {
      const opposite = this.variables.get(other.text);
      if (isNumber(term.text)) return "constant";
      if (this.variables.has(term.text)) {
        return term === right && term.text !== other.text && opposite?.values.includes(term.text)
          ? "constant"
          : "variable";
      }
      return this.labels.has(term.text) && (!opposite || (opposite.isFlag && !isTruth(term.text)))
        ? "label"
        : "constant";
    };
    return [
      { ...left, kind: kindOf(left, right) },
      { ...right, kind: kindOf(right, left) },
    ];
  }

  #valuesOf({ kind, text }: Side): (state: number) => readonly string[] {
    if (kind === "constant") return () => [text];
    if (kind === "label") return (state) => [String(this.states[state].labels.includes(text))];
    const { byState } = this.variables.get(text)!;
    return (state) => byState.get(state) ?? [];
  }

  #checked<T extends { formula?: Formula; diagnostics: Diagnostic[] }>(parsed: T): T {
    return parsed.formula
      ? { ...parsed, diagnostics: [...atomWarnings(parsed.formula, this), ...parsed.diagnostics] }
      : parsed;
  }
}

function entry<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}
