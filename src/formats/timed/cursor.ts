// A parser's position in one text.
import { quote } from "../../logic/wording.ts";
import type { TimedPlace } from "./document.ts";
import { type Token, tokenize } from "./lexer.ts";
import { inserting, Mistake, replacing, type Report, unsupported } from "./report.ts";
import type { Name, Site } from "./syntax.ts";

const MAX_DEPTH = 200;

/** What a word processor or a slide has in the place of the language's symbols. */
const PLAIN: Readonly<Record<string, string>> = {
  ...{ "≤": "<=", "≥": ">=", "≠": "!=", "∧": "&&", "∨": "||", "¬": "!", "~": "!" },
  ...{ "−": "-", "–": "-", "×": "*", "→": " imply " },
};

export class Cursor {
  readonly tokens: Token[];
  index = 0;
  depth = 0;

  constructor(
    readonly text: string,
    readonly place: TimedPlace,
    readonly report: Report,
  ) {
    const isClosed = ({ text }: Token) => text.startsWith("//") || (text.length > 3 && text.endsWith("*/"));
    this.tokens = tokenize(text, "query" in place).flatMap((token) => {
      if (token.kind !== "comment") return [token];
      return isClosed(token) ? [] : [{ ...token, text: "/*", end: token.start + 2 }];
    });
    const end = this.tokens.at(-1)?.end ?? 0;
    this.tokens.push({ kind: "end", text: "", start: end, end });
  }

  get isDone(): boolean {
    return this.peek().kind === "end";
  }

  /** Where the next token is. */
  get here(): Site {
    const { start, end } = this.peek();
    return { place: this.place, start, end };
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.index + ahead, this.tokens.length - 1))];
  }

  sees(...texts: string[]): boolean {
    return texts.every((text, i) => this.peek(i).text === text);
  }

  next(): Token {
    return this.isDone ? this.peek() : this.tokens[this.index++];
  }

  accept(...texts: string[]): boolean {
    if (!this.sees(...texts)) return false;
    this.index += texts.length;
    return true;
  }

  expect(text: string): void {
    if (this.accept(text)) return;
    if (!this.isDone) throw this.unexpected(quote(text));
    throw this.missing(text);
  }

  /** From the start of `first` to the last token taken. */
  since(first: Site): Site {
    return { ...first, end: Math.max(first.start, this.peek(-1).end) };
  }

  name(what = "a name"): Name {
    const at = this.here;
    const { kind, text } = this.peek();
    if (kind === "keyword")
      throw new Mistake("syntax", `${quote(text)} is a word of the language, and cannot be ${what}.`, at);
    if (kind !== "name") throw this.unexpected(what);
    return { name: this.next().text, at };
  }

  separated<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  /** After the opening bracket. */
  until<T>(closing: string, item: () => T): T[] {
    const items = this.sees(closing) ? [] : this.separated(item);
    this.expect(closing);
    return items;
  }

  deepen(): void {
    if (++this.depth > MAX_DEPTH)
      throw new Mistake("too-deep", `This is nested deeper than the limit of ${MAX_DEPTH}.`, this.here);
  }

  nested<T>(parse: () => T): T {
    const { depth } = this;
    try {
      this.deepen();
      return parse();
    } finally {
      this.depth = depth;
    }
  }

  get isOnNewLine(): boolean {
    return this.isDone || /[\r\n]/.test(this.text.slice(this.peek(-1).end, this.peek().start));
  }

  missing(text: string): Mistake {
    const { start, end, text: last } = this.peek(-1);
    const message = `A ${quote(text)} is missing after ${quote(last)}.`;
    return new Mistake("syntax", message, { place: this.place, start, end }, [inserting(end, text)]);
  }

  unexpected(expected: string): Mistake {
    const { kind, text } = this.peek();
    const { here } = this;
    if (kind === "comment") return new Mistake("syntax", "This comment has no closing */.", here);
    if (kind === "string") return unsupported("Strings", here);
    if (kind === "end") return new Mistake("syntax", `The text ends where ${expected} should follow.`, here);
    if (kind !== "unknown") return new Mistake("syntax", `Expected ${expected}, but found ${quote(text)}.`, here);
    const plain = PLAIN[text];
    const message = `${quote(text)} is not part of the language.${plain ? ` Write ${plain.trim()} for it.` : ""}`;
    return new Mistake("syntax", message, here, plain ? [replacing(here, plain)] : undefined);
  }
}
