// What formulas can say about a drawing: its labels, and the variables to which labels such as x=2 give values.
import type { Diagnostic, Span } from "../../logic/diagnostic.ts";
import { type ParsedFairness, parseFairness } from "../../logic/fairness.ts";
import { type Atom, type Formula, isAtom, preorder, type Relation, type Term } from "../../logic/formula.ts";
import { type ParsedFormula, parseFormula } from "../../logic/parser.ts";
import { quoteName } from "../../logic/print.ts";
import { didYouMean, listOf, quote } from "../../logic/wording.ts";
import { cleanName } from "../text.ts";
import type { GraphState } from "./document.ts";

type Comparison = Extract<Atom, { op: "compare" }>;

/** One side of a comparison: the values that it has in a state. A label may give none, or several. */
type Values = (state: number) => readonly string[];

const NUMBER = /^[-+]?\d+(\.\d+)?$/;
const TRUTH: Readonly<Record<string, string>> = { true: "1", false: "0" };

/** TRUE is 1, and 02 is 2. Whole numbers stay exact at any size. */
function canonical(value: string): string {
  if (!NUMBER.test(value)) return Object.hasOwn(TRUTH, value.toLowerCase()) ? TRUTH[value.toLowerCase()] : value;
  return String(value.includes(".") ? Number(value) : BigInt(value));
}

function related(relation: Exclude<Relation, "!=">, a: string, b: string): boolean {
  if (relation === "=") return a === b;
  const [x, y] = [a, b].map((value) => (/^-?\d+$/.test(value) ? BigInt(value) : Number(value)));
  return { "<": x < y, "<=": x <= y, ">": x > y, ">=": x >= y }[relation];
}

export class Vocabulary {
  /** Each label, with the indices of the states that carry it. */
  readonly labels = new Map<string, number[]>();
  /** Each variable, with its values by state. */
  readonly variables = new Map<string, Map<number, string[]>>();
  /** All that the parser is to take for a name. */
  readonly names = new Set<string>();

  readonly #states: readonly GraphState[];
  readonly #symbols = new Set<string>();

  constructor(states: readonly GraphState[]) {
    this.#states = states;
    states.forEach(({ labels }, state) => {
      for (const label of labels) entry(this.labels, label, () => []).push(state);
    });
    for (const [label, carriers] of this.labels) {
      this.names.add(label);
      const [, name, value] = /^([^=<>!]*[^=<>! ]) ?= ?([^=]+)$/.exec(label) ?? [];
      if (!name) continue;
      const values = entry(this.variables, name, () => new Map<number, string[]>());
      for (const state of carriers) entry(values, state, () => []).push(canonical(value));
      this.names.add(name);
      if (!NUMBER.test(value)) this.#symbols.add(value);
    }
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
      const holders = () => [...this.variables.get(name)!].filter(([, values]) => values.includes("1"));
      return this.labels.get(name) ?? (this.#isFlag(name) ? holders().map(([state]) => state) : []);
    }
    const [left, right] = this.#sidesOf(atom);
    const relation = atom.relation === "!=" ? "=" : atom.relation;
    const holds = (state: number) => left(state).some((a) => right(state).some((b) => related(relation, a, b)));
    return [...this.#states.keys()].filter((state) => holds(state) !== (atom.relation === "!="));
  }

  /** Whether a variable has only truth values, and so can stand alone as an atom. */
  #isFlag(name: string): boolean {
    return this.variables.has(name) && this.valuesOf(name).every((value) => value === "0" || value === "1");
  }

  valuesOf(variable: string): string[] {
    return [...new Set([...this.variables.get(variable)!.values()].flat())];
  }

  /** In "light = red" the red is a value of light, even if it is also a label or a variable. */
  #isConstant({ text }: Term, other: Term): boolean {
    if (NUMBER.test(text) || !this.names.has(text)) return true;
    if (!this.variables.has(other.text)) return false;
    return !this.variables.has(text) || (text !== other.text && this.valuesOf(other.text).includes(text));
  }

  #sidesOf({ left, right }: Comparison): Values[] {
    return [
      [left, right],
      [right, left],
    ].map(([term, other]): Values => {
      const constant = [canonical(term.text)];
      if (this.#isConstant(term, other) && !(this.#isFlag(other.text) && this.labels.has(term.text)))
        return () => constant;
      const variable = this.variables.get(term.text);
      if (variable) return (state) => variable.get(state) ?? [];
      return (state) => [this.#states[state].labels.includes(term.text) ? "1" : "0"];
    });
  }

  #checked<T extends { formula?: Formula; diagnostics: Diagnostic[] }>(parsed: T): T {
    const atoms = parsed.formula ? preorder(parsed.formula).filter(isAtom) : [];
    const warnings: Diagnostic[] = [];
    for (const atom of atoms) {
      const warning = atom.op === "atom" ? this.#checkLabel(atom.name) : this.#checkComparison(atom);
      if (warning && warnings.push(warning) === MAX_WARNINGS) break;
    }
    return { ...parsed, diagnostics: [...warnings, ...parsed.diagnostics] };
  }

  #checkLabel({ text, span }: Term): Diagnostic | undefined {
    if (this.labels.has(cleanName(text)) || this.#isFlag(text)) return undefined;
    const problem = `No state has the label ${quote(text)}, so it is false everywhere.`;
    if (this.variables.has(text)) {
      const example = `${quoteName(text)} = ${this.valuesOf(text)[0]}`;
      return unknownAtom(`${problem} It has values: compare it, as in ${example}.`, span, example);
    }
    if (this.#states.some(({ name }) => name === text)) {
      return unknownAtom(`${problem} It is a state’s name: add it to that state’s labels to use it.`, span);
    }
    const owner =
      this.#symbols.has(text) && [...this.variables.keys()].find((name) => this.valuesOf(name).includes(text));
    if (owner) return suggesting(problem, span, `${quoteName(owner)} = ${quoteName(text)}`);
    const meant = didYouMean(text, this.labels.keys());
    return suggesting(problem, span, meant && quoteName(meant));
  }

  #checkComparison({ relation, left, right, span }: Comparison): Diagnostic | undefined {
    const [subject, other] =
      this.#isConstant(left, right) && this.variables.has(right.text) ? [right, left] : [left, right];
    if (!this.variables.has(subject.text)) {
      const isTruth = (term: Term) => this.labels.has(term.text) || /^[01]$/.test(canonical(term.text));
      if ([left, right].every(isTruth) || [left, right].every(({ text }) => NUMBER.test(text))) return undefined;
      const unknown = NUMBER.test(subject.text) || isTruth(subject) ? other : subject;
      const meant = didYouMean(unknown.text, this.variables.keys());
      const problem = `No label gives ${quote(unknown.text)} a value, as ${unknown.text}=1 would.`;
      return suggesting(problem, unknown.span, meant && quoteName(meant));
    }

    const variables = [subject, other].filter((term) => term === subject || !this.#isConstant(other, subject));
    const values = this.valuesOf(subject.text);
    if (relation !== "=" && relation !== "!=") {
      const all =
        variables.length === 2 ? [...values, ...this.valuesOf(other.text)] : [...values, canonical(other.text)];
      const symbol = all.find((value) => !NUMBER.test(value));
      const message = `${quote(symbol ?? "")} is not a number, so this comparison is false where it meets that value.`;
      if (symbol) return { severity: "warning", code: "not-a-number", message, span };
    } else if (variables.length === 1 && !values.includes(canonical(other.text)) && !this.#isFlag(subject.text)) {
      const meant = didYouMean(other.text, values);
      const problem = `${quote(subject.text)} is never ${quote(other.text)}. Its values are ${listOf(values, 6)}.`;
      return suggesting(problem, other.span, meant && !NUMBER.test(meant) ? quoteName(meant) : undefined);
    }

    for (const { text } of variables) {
      const odd = this.#states.filter((_, state) => this.variables.get(text)!.get(state)?.length !== 1);
      if (odd.length === 0) continue;
      const where = listOf(odd.map(({ name }) => name));
      const message = `${quote(text)} has no value, or several, in ${where}. There a comparison holds only if some value satisfies it, and ≠ is the opposite of =.`;
      return { severity: "warning", code: "partial-variable", message, span };
    }
    return undefined;
  }
}

const MAX_WARNINGS = 20;

function entry<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}

function unknownAtom(message: string, span: Span, replacement?: string): Diagnostic {
  const fixes = replacement ? [{ title: `Write ${replacement}`, span, text: replacement }] : undefined;
  return { severity: "warning", code: "unknown-atom", message, span, fixes };
}

function suggesting(problem: string, span: Span, meant?: string): Diagnostic {
  return unknownAtom(meant ? `${problem} Did you mean ${meant}?` : problem, span, meant);
}
