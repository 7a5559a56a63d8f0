// Text to tokens. It never fails, so it can colour a formula that is half typed.
//
// What a word means depends on the model's names and on its place. Where a formula is due, a name that the model
// declares wins over an operator, unless another formula follows it directly: with a label A, "A & A[A U b]" works.
import type { Diagnostic, Span } from "./diagnostic.ts";
import { splitGlued } from "./glued.ts";
import { blankOutLatex } from "./latex.ts";
import { LETTERS, type Meaning, MEANINGS, QUOTES } from "./notation.ts";

type Content = Meaning | { kind: "name" | "number"; name: string } | { kind: "stray" | "unclosed-quote" | "end" };

export type Token = Content & { text: string; span: Span };

/** The names that a model declares. */
export type Names = ReadonlySet<string>;

const SPACE = /(?:\s|\p{Cf}|\p{Variation_Selector})*/uy;
const NUMBER = /\d+(?:\.\d+)?(?![\p{L}\p{N}_])/uy;
const WORD =
  /(?:[\p{L}\p{N}]|_\{[\p{L}\p{N}]+\}|\\?_)(?:[\p{L}\p{M}\p{N}'′]|_\{[\p{L}\p{N}]+\}|\\?_|\.(?=[\p{L}\p{N}_]))*/uy;
/** What may continue a name: in-cs, a[0]. */
const NAME_TAIL = /(?:-[\p{L}\p{N}_][\p{L}\p{M}\p{N}_']*|\[\d+\])+/uy;
const COMMAND = /\\[a-zA-Z]+/y;
const LONGEST_SYMBOL = 4;

/** A name as the model has it: LaTeX's x_{1} and heat\_on lose their markup, and accents have one form. */
const nameOf = (word: string): string => word.replace(/[\\{}]/g, "").normalize("NFC");

export function tokenize(source: string, names: Names): { tokens: Token[]; hints: Diagnostic[] } {
  const { text, hints } = blankOutLatex(source);
  return { tokens: new Lexer(text, names).run(), hints };
}

class Lexer {
  readonly #tokens: Token[] = [];
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly names: Names,
  ) {}

  run(): Token[] {
    while ((this.#at = this.#skipSpace(this.#at)) < this.text.length) {
      const number = this.#match(NUMBER);
      const word = this.#match(WORD);
      if (this.text[this.#at] in QUOTES) this.#quoted();
      else if (number) this.#emit({ kind: "number", name: number }, number);
      else if (word) this.#word(word);
      else this.#symbol();
    }
    this.#emit({ kind: "end" }, "");
    return this.#tokens;
  }

  #match(pattern: RegExp, at = this.#at): string {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0] ?? "";
  }

  #skipSpace(at: number): number {
    return at + this.#match(SPACE, at).length;
  }

  #emit(content: Content, text: string): void {
    this.#tokens.push({ ...content, text, span: { start: this.#at, end: (this.#at += text.length) } });
  }

  #emitName(word: string): void {
    this.#emit({ kind: "name", name: nameOf(word) }, word);
  }

  get #afterOperand(): boolean {
    return ["name", "number", "constant", "close"].includes(this.#tokens.at(-1)?.kind ?? "");
  }

  /** The longest symbol or LaTeX command that starts here. */
  #symbolAt(at: number): string {
    const command = this.#match(COMMAND, at);
    if (command) return command;
    for (let length = LONGEST_SYMBOL; length > 1; length--) {
      const symbol = this.text.slice(at, at + length);
      // x<-1 compares x with a negative number.
      if (symbol === "<-" && this.#match(NUMBER, this.#skipSpace(at + 2))) break;
      if (MEANINGS.has(symbol)) return symbol;
    }
    return String.fromCodePoint(this.text.codePointAt(at) ?? 32);
  }

  #symbol(): void {
    const symbol = this.#symbolAt(this.#at);
    if (symbol === "<>" && this.#afterOperand) this.#emit({ kind: "relation", relation: "!=" }, symbol);
    else if (this.names.has(symbol) && !MEANINGS.has(symbol)) this.#emitName(symbol);
    else this.#emit(MEANINGS.get(symbol) ?? { kind: "stray" }, symbol);
  }

  /** A backslash takes the next character as it is, if that is a quotation mark or a backslash. */
  #quoted(): void {
    const closers = QUOTES[this.text[this.#at]];
    let name = "";
    for (let i = this.#at + 1; i < this.text.length; i++) {
      if (closers.includes(this.text[i])) {
        return this.#emit({ kind: "name", name: name.normalize("NFC") }, this.text.slice(this.#at, i + 1));
      }
      if (this.text[i] === "\\" && `${closers}\\`.includes(this.text[i + 1])) i++;
      name += this.text[i];
    }
    this.#emit({ kind: "unclosed-quote" }, this.text.slice(this.#at));
  }

  #word(word: string): void {
    const end = this.#at + word.length;
    const long = word + this.#match(NAME_TAIL, end);
    const afterOperand = this.#afterOperand;
    // Mathematical bold and script letters, as pasted from a PDF, are plain letters.
    const plain = word.normalize("NFKC");
    const keyword = MEANINGS.get(plain.toLowerCase()) ?? LETTERS.get(plain);
    const declared = this.names.has(nameOf(word));
    const compared = this.#tokens.at(-1)?.kind === "relation" || this.#relationAt(end);

    if (afterOperand && keyword?.kind === "infix") return this.#emit(keyword, word);
    if (long !== word && this.names.has(nameOf(long))) return this.#emitName(long);
    if (declared && !this.#operandAt(end)) return this.#emitName(word);
    if (keyword?.kind === "constant") return this.#emit(keyword, word);
    if (compared && (keyword || this.#tokens.at(-1)?.kind === "relation")) return this.#emitName(long);
    if (keyword?.kind === "infix" && LETTERS.has(plain) && !this.#operandAt(end)) return this.#emitName(word);
    if (keyword) return this.#emit(keyword, word);
    if (long !== word && this.#glued(long, afterOperand, "declared names only")) return;
    if (!this.#glued(word, afterOperand)) this.#emitName(declared ? word : long);
  }

  /** Emits the pieces of a word such as AXa, if it has any. */
  #glued(word: string, afterOperand: boolean, strictly?: "declared names only"): boolean {
    const letters = [...word];
    const plain = letters.map((letter) =>
      /^[\u{1d400}-\u{1d7ff}\u2102-\u2134]$/u.test(letter) ? letter.normalize("NFKC") : letter,
    );
    const whole = plain.join("");
    const isName = (name: string) => this.names.has(nameOf(name)) && name !== whole;
    // With nothing after it, OFF is a name that the model lacks, but AG is a formula that is half typed.
    const beforeOperand = this.#operandAt(this.#at + word.length) || /^([AE][XFG])+$|^(GF|FG)$/.test(whole);
    const pieces = splitGlued(whole, { afterOperand, beforeOperand }, isName);
    if (!pieces || this.#differsOnlyInCase(whole)) return false;
    if (strictly && !pieces.every(({ text, isOperator }) => isOperator || isName(text))) return false;

    for (const { text, isOperator } of pieces) {
      const source = letters.splice(0, [...text].length).join("");
      if (isOperator) this.#emit(LETTERS.get(text)!, source);
      else if (/^[01]$/.test(text)) this.#emit({ kind: "number", name: text }, source);
      else if (isName(text) || !MEANINGS.has(text.toLowerCase()))
        this.#emit({ kind: "name", name: nameOf(text) }, source);
      else this.#emit(MEANINGS.get(text.toLowerCase())!, source);
    }
    return true;
  }

  /** "Go" is a slip for the label go, and not G o. */
  #differsOnlyInCase(word: string): boolean {
    return /^\p{Lu}\p{Ll}/u.test(word) && this.names.has(word.toLowerCase()) && !this.names.has(word.slice(1));
  }

  #relationAt(at: number): boolean {
    return MEANINGS.get(this.#symbolAt(this.#skipSpace(at)))?.kind === "relation";
  }

  /** Whether what comes next can only be the start of a formula. */
  #operandAt(from: number): boolean {
    const at = this.#skipSpace(from);
    if (this.text[at] in QUOTES) return true;
    const word = this.#match(WORD, at);
    if (word) {
      const isInfix = (MEANINGS.get(word.toLowerCase()) ?? LETTERS.get(word))?.kind === "infix";
      // In "G U" the U is an operand; in "G U p" it is an operator.
      return !isInfix || !this.#startsFormula(at + word.length);
    }
    const symbol = this.#symbolAt(at);
    // The heads of +(a)(b) and *(a)(b).
    if (symbol === "+" || symbol === "*") return this.#twoGroupsAt(at + 1);
    return ["prefix", "constant", "open"].includes(MEANINGS.get(symbol)?.kind ?? "");
  }

  /** A rough test that looks at one token, and no further. */
  #startsFormula(from: number): boolean {
    const at = this.#skipSpace(from);
    const word = this.#match(WORD, at);
    const kind = MEANINGS.get(word ? word.toLowerCase() : this.#symbolAt(at))?.kind ?? "name";
    return at < this.text.length && !["infix", "relation", "close", "comma"].includes(kind);
  }

  #twoGroupsAt(from: number): boolean {
    let at = this.#skipSpace(from);
    if (this.text[at] !== "(") return false;
    for (let depth = 0; at < this.text.length; at++) {
      if (this.text[at] === "(") depth++;
      if (this.text[at] === ")" && --depth === 0) break;
    }
    return this.text[this.#skipSpace(at + 1)] === "(";
  }
}
