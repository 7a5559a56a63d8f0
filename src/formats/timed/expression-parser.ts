// Expressions and types, by Pratt's method. The precedence is that of UPPAAL 5.
import { Rational } from "../../logic/rational.ts";
import { quote } from "../../logic/wording.ts";
import type { Arithmetic, Comparison } from "../../model/timed/expression.ts";
import type { Cursor } from "./cursor.ts";
import { Mistake, replacing, unsupported } from "./report.ts";
import { type Binding, type Declarator, type Node, type Site, through, type TypeNode } from "./syntax.ts";

/** From the loosest to the tightest. Only queries have the levels of <->, -> and U. */
const LEVELS = [
  "= := += -= *= /= %= &= |= ^= <<= >>=",
  "?",
  "<->",
  "->",
  "|| or xor imply",
  "&& and",
  "U",
  "|",
  "^",
  "&",
  "== !=",
  "< <= >= >",
  "<? >?",
  "<< >>",
  "+ -",
  "* / %",
];

export const LEVEL = new Map(LEVELS.flatMap((line, level) => line.split(" ").map((sign) => [sign, level] as const)));

const TYPE_WORDS = /^(int|bool|clock|chan|void|double|scalar|struct|const|urgent|broadcast|meta|hybrid)$/;

export class ExpressionParser {
  /** The variables of the quantifiers around the position. */
  protected readonly bound: string[] = [];

  constructor(protected readonly cursor: Cursor) {}

  /** Takes the operators of that level and tighter ones. */
  expression(level = 0): Node {
    const { cursor } = this;
    return cursor.nested(() => {
      const first = cursor.peek();
      let [left, last] = [this.prefixed(), first.text === "not" ? "not" : ""];
      for (let sign = this.sign(); (LEVEL.get(sign) ?? -1) >= level; [last, sign] = [sign, this.sign()]) {
        if (last === "not" && !/^[a-z]/.test(sign)) this.#warnOfOldPrecedence(left.at, "not", sign);
        const before = left;
        left = this.infix(left, sign);
        if (before.op !== left.op || (left.op !== "and" && left.op !== "or")) cursor.deepen();
      }
      return left;
    });
  }

  /** The next token as an infix operator. */
  protected sign(): string {
    const { kind, text } = this.cursor.peek();
    return kind === "name" ? "" : text;
  }

  protected infix(left: Node, text: string): Node {
    const { cursor } = this;
    const sign = cursor.here;
    const level = LEVEL.get(text)!;
    cursor.next();
    if (text === "?") {
      const then = this.expression();
      cursor.expect(":");
      return { op: "if", condition: left, then, otherwise: this.expression(), at: cursor.since(left.at) };
    }
    if (text === "=" && /^[<>]$/.test(cursor.peek().text)) {
      const [meant, at] = [`${cursor.peek().text}=`, through(sign, cursor.here)];
      throw new Mistake("syntax", `This comparison is written ${meant}.`, at, [replacing(at, meant)]);
    }
    const right = this.expression(level === 0 || text === "->" ? level : level + 1);
    const at = through(left.at, right.at);
    if (level === 0) {
      const operator = /^:?=$/.test(text) ? undefined : (text.slice(0, -1) as Arithmetic);
      return { op: "assign", operator, target: left, value: right, yields: "new", sign, at };
    }
    if (/^(&&|and|\|\||or)$/.test(text)) {
      const op = level === LEVEL.get("and") ? "and" : "or";
      if (text === "||") this.#checkBesideOr(left, right);
      const operands = left.op === op ? left.operands : [left];
      operands.push(right);
      return { op, operands, at };
    }
    if (text === "imply" || text === "->") return { op: "imply", left, right, at };
    if (text === "xor" || text === "<->") return { op: text === "xor" ? text : "iff", left, right, at };
    if (/^([=!]=|[<>]=?)$/.test(text)) return { op: "compare", relation: text as Comparison, left, right, sign, at };
    const operator = text === "<?" ? "min" : text === ">?" ? "max" : (text as Arithmetic);
    return { op: "arithmetic", operator, left, right, at };
  }

  #checkBesideOr(...sides: Node[]): void {
    for (const side of sides) {
      if (side.op !== "and" || side.operands[0].at.start !== side.at.start) continue;
      const between = side.operands
        .slice(1)
        .map(({ at }, i) => this.cursor.text.slice(side.operands[i].at.end, at.start));
      if (between.some((text) => text.trim() === "and")) this.#warnOfOldPrecedence(side.at, "and", "||");
    }
  }

  #warnOfOldPrecedence(at: Site, word: string, sign: string): void {
    if (sign === "->" || sign === "<->" || sign === "U") return;
    const text = this.cursor.text.slice(at.start, at.end);
    const message = `${quote(word)} binds tighter than ${quote(sign)}, as in UPPAAL 5, so this is read as (${text}). UPPAAL 4.0 had it the other way round. Brackets make it plain.`;
    this.cursor.report.add(new Mistake("precedence", message, at, [replacing(at, `(${text})`)]), "warning");
  }

  protected prefixed(): Node {
    const { cursor } = this;
    const first = cursor.here;
    const { text } = cursor.peek();
    if (!/^(!|not|-|\+|\+\+|--|forall|exists|sum)$/.test(text)) return this.#postfixed();
    cursor.next();
    if (text === "forall" || text === "exists" || text === "sum") {
      cursor.expect("(");
      const binding = this.binding();
      cursor.expect(")");
      this.bound.push(binding.name);
      const body = this.expression();
      this.bound.pop();
      return { op: "quantified", quantifier: text, binding, body, at: cursor.since(first) };
    }
    if (text === "-" && cursor.accept("2147483648"))
      return { op: "number", value: -(2 ** 31), at: cursor.since(first) };
    const operand = cursor.nested(() => this.prefixed());
    const at = cursor.since(first);
    if (text === "++" || text === "--") return stepping(operand, text, "new", first, at);
    return text === "+" ? operand : { op: text === "-" ? "negate" : "not", operand, at };
  }

  #postfixed(): Node {
    const { cursor } = this;
    const first = cursor.here;
    let node = this.#primary();
    for (; ; cursor.deepen()) {
      const sign = cursor.here;
      if (cursor.accept("[")) {
        const index = this.expression();
        cursor.expect("]");
        node = { op: "index", array: node, index, at: cursor.since(first) };
      } else if (cursor.accept(".")) {
        node = { op: "member", owner: node, field: cursor.name(), at: cursor.since(first) };
      } else if (cursor.sees("(") && (node.op === "name" || node.op === "member")) {
        cursor.next();
        const args = cursor.until(")", () => this.expression());
        const [callee, owner]: [{ name: string; at: Site }, Node?] =
          node.op === "name" ? [node] : [node.field, node.owner];
        node = { op: "call", callee, owner, args, at: cursor.since(first) };
      } else if (cursor.sees("++") || cursor.sees("--")) {
        node = stepping(node, cursor.next().text, "old", sign, cursor.since(first));
      } else if (cursor.accept("'")) {
        throw unsupported("Clock rates and stopwatches", cursor.since(first), "Every clock runs at the rate 1.");
      } else if (cursor.sees("**")) throw unsupported("Powers", sign);
      else return node;
    }
  }

  #primary(): Node {
    const { cursor } = this;
    const at = cursor.here;
    const { kind, text } = cursor.peek();
    if (cursor.accept("(")) {
      const inner = this.bracketed();
      cursor.expect(")");
      return { ...inner, at: cursor.since(at) };
    }
    if (kind === "name") return { op: "name", ...cursor.name() };
    if (cursor.accept("deadlock")) return { op: "deadlock", at };
    if (cursor.accept("true") || cursor.accept("false")) return { op: "number", value: Number(text === "true"), at };
    if (kind !== "number") throw cursor.unexpected("a value");
    cursor.next();
    const [digits, exponent] = text.split(/e/i);
    if (Number(text) >= 2 ** 31) throw new Mistake("out-of-range", "This number does not fit in 32 bits.", at);
    if (/^\d+$/.test(text)) return { op: "number", value: Number(text), at };
    if (digits.length > 40 || Math.abs(Number(exponent)) > 40)
      throw new Mistake("out-of-range", "This number has too many digits.", at);
    const power = Rational.of(10n ** BigInt(Math.abs(Number(exponent ?? 0))));
    return { op: "decimal", value: Rational.parse(digits)![Number(exponent) < 0 ? "over" : "times"](power), at };
  }

  protected bracketed(): Node {
    return this.expression();
  }

  /** `i : int[0,3]` */
  binding(): Binding {
    const name = this.cursor.name();
    this.cursor.expect(":");
    return { ...name, type: this.type() };
  }

  get seesType(): boolean {
    const { cursor } = this;
    return TYPE_WORDS.test(cursor.peek().text) || (cursor.peek().kind === "name" && cursor.peek(1).kind === "name");
  }

  type(): TypeNode {
    const { cursor } = this;
    const first = cursor.here;
    if (cursor.sees("meta")) throw unsupported("Meta variables", first, "Without “meta” it is an ordinary variable.");
    if (cursor.sees("hybrid")) throw unsupported("Hybrid clocks", first);
    const isConstant = cursor.accept("const");
    let isUrgent = cursor.accept("urgent");
    const isBroadcast = cursor.accept("broadcast");
    isUrgent ||= cursor.accept("urgent");
    const common = () => ({ isConstant, at: cursor.since(first) });
    if (isUrgent || isBroadcast || cursor.sees("chan")) {
      cursor.expect("chan");
      return { kind: "chan", isUrgent, isBroadcast, ...common() };
    }
    for (const kind of ["bool", "clock", "double", "void"] as const)
      if (cursor.accept(kind)) return { kind, ...common() };
    if (cursor.accept("int", "[")) {
      const low = this.expression();
      if (!cursor.accept(",")) throw cursor.unexpected("a comma, as in int[0,5]");
      const high = this.expression();
      cursor.expect("]");
      return { kind: "int", range: [low, high], ...common() };
    }
    if (cursor.accept("int")) return { kind: "int", ...common() };
    if (cursor.accept("scalar")) {
      cursor.expect("[");
      const size = this.expression();
      cursor.expect("]");
      return { kind: "scalar", size, ...common() };
    }
    if (cursor.accept("struct")) return { kind: "struct", fields: cursor.nested(() => this.#fields()), ...common() };
    if (cursor.peek().kind !== "name") throw cursor.unexpected("a type, such as int[0,3]");
    return { kind: "named", name: cursor.next().text, ...common() };
  }

  #fields(): Declarator[] {
    const { cursor } = this;
    const fields: Declarator[][] = [];
    cursor.expect("{");
    do {
      const type = this.type();
      fields.push(cursor.separated(() => this.declarator(type)));
      cursor.expect(";");
    } while (!cursor.accept("}"));
    return fields.flat();
  }

  declarator(type: TypeNode): Declarator {
    const { cursor } = this;
    const name = cursor.name();
    const sizes = cursor.nested(() => {
      const sizes: Declarator["sizes"] = [];
      for (; cursor.accept("["); cursor.deepen()) {
        sizes.push(this.seesType ? this.type() : this.expression());
        cursor.expect("]");
      }
      return sizes;
    });
    return { ...name, type, sizes };
  }
}

function stepping(target: Node, text: string, yields: "old" | "new", sign: Site, at: Site): Node {
  const value: Node = { op: "number", value: 1, at: sign };
  return { op: "assign", operator: text === "++" ? "+" : "-", target, value, yields, sign, at };
}
