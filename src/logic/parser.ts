// Tokens to a formula tree, for every notation at once.
//
//   chain   := operand (infix operand)*
//   operand := prefix operand | infix arguments | "(" chain ")" | term relation term | name | constant
//   arguments := "(" chain ")" "(" chain ")" | "(" chain "," chain ")"
//
// binding.ts decides how a chain groups.
import { bindChain, bindQuantified, type Chain } from "./binding.ts";
import { type Diagnostic, InputError, pointAt, type Span, spanning } from "./diagnostic.ts";
import { type Formula, isBinaryTemporal, isQuantifier, operandsOf, type Term } from "./formula.ts";
import { type Names, type Token, tokenize } from "./lexer.ts";
import { CLOSING } from "./notation.ts";
import { slipsIn } from "./slips.ts";
import { missingOperand, refuseArithmetic, unexpectedAfterOperand } from "./syntax-errors.ts";
import { quote } from "./wording.ts";

/** Everything that walks a formula may recurse, because no tree is deeper than this. */
export const MAX_NESTING = 250;
export const MAX_FORMULA_LENGTH = 1_000_000;

export interface ParsedFormula {
  /** Missing if, and only if, there is an error among the diagnostics. */
  formula?: Formula;
  diagnostics: Diagnostic[];
}

export function parseFormula(text: string, names: Names = new Set()): ParsedFormula {
  try {
    if (text.length > MAX_FORMULA_LENGTH) {
      const message = `This formula is longer than the limit of ${MAX_FORMULA_LENGTH.toLocaleString("en")} characters.`;
      throw new InputError("formula-too-long", message, pointAt(0));
    }
    const { tokens, hints } = tokenize(text, names);
    const formula = new Parser(text, tokens, names, hints).whole();
    return { formula, diagnostics: [...hints, ...slipsIn(formula, text)] };
  } catch (error) {
    if (error instanceof InputError) return { diagnostics: [error.diagnostic] };
    throw error;
  }
}

const atom = (text: string, span: Span): Formula => ({ op: "atom", name: { text, span }, span });

function tooDeep(span: Span): InputError {
  return new InputError(
    "formula-too-deep",
    `This formula is nested deeper than the limit of ${MAX_NESTING}, where an operator such as AG counts as two.`,
    span,
  );
}

function checkDepth(formula: Formula): void {
  for (let level = [formula], depth = 0; level.length > 0; level = level.flatMap(operandsOf)) {
    if (depth++ > MAX_NESTING) throw tooDeep(level[0].span);
  }
}

class Parser {
  #next = 0;
  #depth = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: Token[],
    private readonly names: Names,
    private readonly hints: Diagnostic[],
  ) {}

  whole(): Formula {
    const formula = bindChain(this.#chain(), this.text, this.hints);
    // A line copied from an SMV file, or a sentence's end.
    if (/^[;.]$/.test(this.#peek().text) && this.#peek(1).kind === "end") this.#take();
    if (this.#peek().kind !== "end") throw this.#unexpected();
    checkDepth(formula);
    return formula;
  }

  #peek(ahead = 0): Token {
    return this.tokens[Math.min(this.#next + ahead, this.tokens.length - 1)];
  }

  #take(): Token {
    return this.tokens[this.#next++];
  }

  #spanFrom(first: Token): Span {
    return spanning(first.span, this.tokens[this.#next - 1].span);
  }

  #unexpected(open?: Token): InputError {
    return unexpectedAfterOperand({ text: this.text, tokens: this.tokens, at: this.#next, names: this.names }, open);
  }

  #chain(): Chain {
    const chain: Chain = { operands: [this.#operand()], operators: [] };
    for (let token = this.#peek(); token.kind === "infix"; token = this.#peek()) {
      chain.operators.push({ op: token.op, isReversed: token.isReversed, span: this.#take().span });
      chain.operands.push(this.#operand());
      refuseArithmetic(token, chain.operands.slice(-2));
    }
    return chain;
  }

  #operand(): Formula {
    // Each level of a fully bracketed formula takes two: its operator and its bracket.
    if (++this.#depth > 2 * MAX_NESTING + 1) throw tooDeep(this.#peek().span);
    const formula = this.#comparison() ?? this.#simpleOperand();
    this.#depth--;
    return formula;
  }

  #simpleOperand(): Formula {
    const token = this.#peek();
    switch (token.kind) {
      case "name":
        return atom(token.name, this.#take().span);
      case "constant":
        return { op: token.value ? "true" : "false", span: this.#take().span };
      case "number": {
        const { span } = this.#take();
        if (this.names.has(token.name)) return atom(token.name, span);
        if (token.name === "0" || token.name === "1") return { op: token.name === "1" ? "true" : "false", span };
        const message = `${quote(token.text)} is a number, not a formula. Compare it with something, as in x = ${token.text}.`;
        throw new InputError("number-as-formula", message, span);
      }
      case "open":
        return this.#group(bindChain);
      case "prefix": {
        this.#take();
        const operand = isQuantifier(token.op) ? this.#quantified() : this.#operand();
        refuseArithmetic(token, [operand]);
        return { op: token.op, operands: [operand], span: this.#spanFrom(token) };
      }
      case "infix":
        if (this.#peek(1).kind === "open" && /^[+*]$/.test(token.text)) return this.#application();
    }
    throw missingOperand({ text: this.text, tokens: this.tokens, at: this.#next, names: this.names });
  }

  #quantified(): Formula {
    const token = this.#peek();
    if (token.kind === "open") return this.#group(bindQuantified);
    const applied = token.kind === "infix" && isBinaryTemporal(token.op) && this.#peek(1).kind === "open";
    return applied ? this.#application() : this.#operand();
  }

  /** The formula's span takes in its brackets, so that text cut out along spans is always a formula. */
  #group(bind: typeof bindChain): Formula {
    const open = this.#take();
    const formula = bind(this.#chain(), this.text, this.hints);
    this.#close(open);
    return { ...formula, span: this.#spanFrom(open) };
  }

  #close(open: Token): void {
    if (this.#peek().text !== CLOSING[open.text]) throw this.#unexpected(open);
    this.#take();
  }

  /** +(a)(b), U(a)(b) and U(a, b). */
  #application(): Formula {
    const head = this.#take() as Extract<Token, { kind: "infix" }>;
    let open = this.#take();
    const left = bindChain(this.#chain(), this.text, this.hints);
    if (this.#peek().kind === "comma") this.#take();
    else {
      this.#close(open);
      if (this.#peek().kind !== "open") {
        const message = `Written in front, ${quote(head.text)} takes two formulas, as in ${head.text}(p)(q).`;
        throw new InputError("missing-formula", message, this.#spanFrom(head));
      }
      open = this.#take();
    }
    const right = bindChain(this.#chain(), this.text, this.hints);
    this.#close(open);
    return { op: head.op, operands: [left, right], span: this.#spanFrom(head) };
  }

  #comparison(): Formula | undefined {
    const start = this.#next;
    const left = this.#term();
    const token = this.#peek();
    if (!left || token.kind !== "relation") {
      this.#next = start;
      return undefined;
    }
    this.#take();
    const right = this.#term();
    if (!right)
      throw new InputError("missing-value", `${quote(token.text)} needs a name or a number after it.`, token.span);
    return { op: "compare", relation: token.relation, left, right, span: spanning(left.span, right.span) };
  }

  #term(): Term | undefined {
    const [token, after] = [this.#peek(), this.#peek(1)];
    if (token.kind === "name" || token.kind === "number") return { text: token.name, span: this.#take().span };
    if (token.kind === "constant") return { text: String(token.value), span: this.#take().span };
    if (!/^[-−–]$/.test(token.text) || after.kind !== "number") return undefined;
    return { text: `-${after.name}`, span: spanning(this.#take().span, this.#take().span) };
  }
}
