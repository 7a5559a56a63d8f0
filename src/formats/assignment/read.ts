// The five-line format of a course assignment. docs/formats.md describes it.
//
//   3                        the number of states, which are called 0, 1, …
//   [(0,2),(1,0),(2,1)]      transitions
//   [("x1"),("x2"),()]       each state's labels
//   EU(x2)(x1)               a formula
//   ("x2")                   the state of interest, by its labels
import { type Diagnostic, InputError, pointAt, type Span, spanning } from "../../logic/diagnostic.ts";
import { QUOTES } from "../../logic/notation.ts";
import { listOf, plural, quote } from "../../logic/wording.ts";
import { EMPTY_DOCUMENT, type ReadGraph } from "../graph/document.ts";
import { cleanName } from "../text.ts";

interface Item {
  text: string;
  span: Span;
}

interface Tuple {
  items: Item[];
  span: Span;
}

/** Throws an `InputError`, and adds warnings to `diagnostics`. */
export function readAssignment(text: string, diagnostics: Diagnostic[]): ReadGraph {
  const reader = new Reader(text);
  const count = Number(reader.item("the number of states").text);
  const pairs = reader.list("the transitions, such as [(0,1),(1,0)]");
  const labelling = reader.list('the labels, such as [("x1"),()]');
  const formula = reader.line("the formula");
  const interest = reader.stateOfInterest();
  reader.end();

  if (labelling.tuples.length !== count) {
    const message = `The first line says ${plural(count, "state")}, but labels are given for ${labelling.tuples.length}.`;
    throw new InputError("state-count", message, labelling.span);
  }
  const stateNamed = ({ text, span }: Item): string => {
    if (/^\d+$/.test(text) && Number(text) < count) return String(Number(text));
    throw new InputError("unknown-state", `There is no state ${quote(text)}: they run from 0 to ${count - 1}.`, span);
  };
  const transitions = pairs.tuples.map(({ items, span }) => {
    if (items.length !== 2) throw new InputError("bad-transition", "A transition is two states, such as (0,1).", span);
    return { from: stateNamed(items[0]), to: stateNamed(items[1]) };
  });

  const labels = labelling.tuples.map(labelsOf);
  const initial = new Set("items" in interest ? statesLabelled(interest, labels, diagnostics) : [stateNamed(interest)]);
  const states = labels.map((labels, i) => ({ name: String(i), labels, initial: initial.has(String(i)) }));
  return {
    document: { ...EMPTY_DOCUMENT, states, transitions, formulas: [formula.text] },
    locate({ list, index }, within) {
      if (list === "states") return labelling.tuples[index].span;
      return within ? { start: formula.span.start + within.start, end: formula.span.start + within.end } : formula.span;
    },
  };
}

function labelsOf({ items }: Tuple): string[] {
  return [...new Set(items.map(({ text }) => cleanName(text)))].filter((label) => label !== "");
}

function statesLabelled(interest: Tuple, labels: string[][], diagnostics: Diagnostic[]): string[] {
  const wanted = labelsOf(interest);
  const fits = (own: string[]) => own.length === wanted.length && wanted.every((label) => own.includes(label));
  const found = labels.flatMap((own, i) => (fits(own) ? [String(i)] : []));
  if (found.length === 0) {
    const message = `No state has exactly ${wanted.length > 0 ? `the labels ${listOf(wanted.map(quote))}` : "no label"}.`;
    throw new InputError("unknown-state", message, interest.span);
  }
  if (found.length > 1) {
    const message = `States ${listOf(found)} all have these labels, so the formula must hold in each. To mean one, write its number.`;
    diagnostics.push({ severity: "warning", code: "ambiguous-state", message, span: interest.span });
  }
  return found;
}

class Reader {
  #at = 0;

  constructor(private readonly text: string) {}

  /** A list may be wrapped over several lines. */
  list(what: string): { tuples: Tuple[]; span: Span } {
    const open = this.#expect("[", what);
    const tuples = this.#separated("]", () => this.#tuple("a group in ( ), or the closing ]"));
    return { tuples, span: spanning(open, pointAt(this.#at)) };
  }

  line(what: string): Item {
    return this.#take(/[^\r\n]*\S/y) ?? this.#fail(what);
  }

  stateOfInterest(): Tuple | Item {
    return this.#take(/\d+/y) ?? this.#tuple('the state of interest, such as ("x1")');
  }

  end(): void {
    if (this.#peek() !== undefined) this.#fail("the end of the file after the five lines");
  }

  item(what: string): Item {
    const closers = QUOTES[this.#peek() ?? ""];
    if (!closers) return this.#take(/[^\s,()[\]]+/y) ?? this.#fail(what);
    const quoted = this.#take(new RegExp(`.[^${closers}\\r\\n]*[${closers}]`, "y"));
    if (quoted) return { text: quoted.text.slice(1, -1), span: quoted.span };
    throw new InputError("unclosed-quote", "This quotation mark is never closed.", pointAt(this.#at));
  }

  #tuple(what: string): Tuple {
    const open = this.#expect("(", what);
    const items = this.#separated(")", () => this.item("a name, or the closing )"));
    return { items, span: spanning(open, pointAt(this.#at)) };
  }

  #separated<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    while (this.#peek() !== close) {
      items.push(read());
      if (this.#peek() !== close) this.#expect(",", `a comma, or the closing ${close}`);
    }
    this.#at++;
    return items;
  }

  #peek(): string | undefined {
    while (/[\s\u200b]/.test(this.text[this.#at] ?? "")) this.#at++;
    return this.text[this.#at];
  }

  #take(pattern: RegExp): Item | undefined {
    this.#peek();
    pattern.lastIndex = this.#at;
    const [text] = pattern.exec(this.text) ?? [];
    return text ? { text, span: { start: this.#at, end: (this.#at += text.length) } } : undefined;
  }

  #expect(character: string, what: string): Span {
    if (this.#peek() !== character) this.#fail(what);
    return { start: this.#at, end: ++this.#at };
  }

  #fail(what: string): never {
    const found = this.#peek();
    if (found)
      throw new InputError("bad-assignment", `Expected ${what}, but found ${quote(found)}.`, pointAt(this.#at));
    const message = `The text ends where it should have ${what}. It seems to be cut off.`;
    throw new InputError("cut-off", message, pointAt(this.text.trimEnd().length));
  }
}
