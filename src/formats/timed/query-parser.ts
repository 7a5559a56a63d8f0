// Queries: UPPAAL's, the course's spellings of them, and LTL. A name that the model declares is never taken for an operator.
import type { Cursor } from "./cursor.ts";
import { ExpressionParser, LEVEL } from "./expression-parser.ts";
import { Mistake, replacing, unsupported } from "./report.ts";
import { type Node, type NodeOf, type Site, through } from "./syntax.ts";

type Operator = NodeOf<"temporal">["operator"];

const SPELLINGS = new Map(
  Object.entries({
    "∧": "&&",
    "∨": "||",
    "→": "->",
    "⇒": "->",
    "↔": "<->",
    "⇔": "<->",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
  }),
);

const REFUSED: [RegExp, string][] = [
  [/^(sup|inf|bounds) [:{]/, "“sup”, “inf” and “bounds” queries"],
  [/^(Pr|Pmax|simulate) [[(\d]|^E \[ (<=|#)|^E \[ \S+ <= \S+ ;/, "Statistical queries"],
  [
    /^(control(_t)? [:*]|E <> control |strategy \S+ =|(save|load)Strategy |(min|max)(E|Pr) [[(]|\{)/,
    "Queries about games and strategies",
  ],
  [/^sat :/, "Queries about sequence charts"],
];

const temporal = (operator: Operator, operands: Node[], sign: Site, at: Site): Node => ({
  op: "temporal",
  operator,
  operands,
  sign,
  at,
});

export class QueryParser extends ExpressionParser {
  constructor(
    cursor: Cursor,
    private readonly isDeclared: (name: string) => boolean,
  ) {
    super(cursor);
  }

  query(): Node {
    const { cursor } = this;
    const opening = cursor.tokens
      .slice(0, 8)
      .map(({ text }) => text)
      .join(" ");
    const refused = REFUSED.find(([pattern]) => pattern.test(opening));
    if (refused && !this.isDeclared(cursor.peek().text)) throw unsupported(refused[1], cursor.here);
    const node = this.bracketed();
    if (cursor.sees("under")) throw unsupported("Queries about games and strategies", cursor.here);
    if (!cursor.isDone) throw cursor.unexpected("an operator or the end of the query");
    return node;
  }

  protected override bracketed(): Node {
    const left = this.expression();
    const sign = this.cursor.here;
    if (!this.cursor.accept("-->")) return left;
    const right = this.expression();
    return temporal("-->", [left, right], sign, through(left.at, right.at));
  }

  protected override sign(): string {
    const { text } = this.cursor.peek();
    return /^[UWRST]$/.test(text) ? "U" : (SPELLINGS.get(text) ?? super.sign());
  }

  protected override infix(left: Node, text: string): Node {
    const { cursor } = this;
    const sign = cursor.here;
    if (LEVEL.get(text) === 0) {
      const fixes = text.length === 1 || text === ":=" ? [replacing(sign, "==")] : undefined;
      throw new Mistake("side-effect", `A query cannot assign.${fixes ? " To compare, write ==." : ""}`, sign, fixes);
    }
    if (text !== "U") return super.infix(left, text);
    const operator = cursor.next().text as Operator;
    const right = this.expression(LEVEL.get("U")! + 1);
    return temporal(operator, [left, right], sign, through(left.at, right.at));
  }

  protected override prefixed(): Node {
    const { cursor } = this;
    const first = cursor.here;
    const tight = () => this.expression(LEVEL.get("==")!);
    if (cursor.accept("¬")) return { op: "not", operand: tight(), at: cursor.since(first) };
    const { letters, isUppaal } = this.#operators();
    if (letters === "") return super.prefixed();
    const sign = cursor.since(first);
    if (/[XYZ]/.test(letters)) {
      const message =
        "X, Y and Z have no meaning here: time is dense, so no instant is the next or the previous one. Use F, G or U.";
      throw new Mistake("no-next", message, sign);
    }
    let node: Node;
    if (/^[AE]$/.test(letters) && cursor.accept("[")) {
      node = this.expression();
      cursor.expect("]");
    } else if (/^[AE].?$/.test(letters)) {
      node = this.expression();
      if (letters.length === 2 && !isUppaal) node = this.#underPair(node, letters, sign);
    } else node = tight();
    for (const letter of [...letters].reverse()) node = temporal(letter as Operator, [node], sign, cursor.since(first));
    return node;
  }

  /** `AG p -> q` is read as UPPAAL reads `A[] p imply q`, and textbooks read it otherwise. */
  #underPair(node: Node, letters: string, sign: Site): Node {
    const left = "left" in node ? node.left : "operands" in node ? node.operands[0] : undefined;
    if (left?.at.start !== node.at.start || !/^(and|or|imply|xor|iff)$/.test(node.op)) return node;
    const text = `(${this.cursor.text.slice(node.at.start, node.at.end)})`;
    const message = `${letters} is taken to cover all that follows it. Brackets make that plain.`;
    this.cursor.report.add(
      new Mistake("precedence", message, sign, [replacing(node.at, text, "Add the brackets")]),
      "warning",
    );
    return node;
  }

  /** Takes one prefix operator, or several that are glued together, and spells them in letters. */
  #operators(): { letters: string; isUppaal: boolean } {
    const { cursor } = this;
    const symbol = this.#symbol();
    if (symbol) return { letters: symbol, isUppaal: false };
    const { kind, text } = cursor.peek();
    const none = { letters: "", isUppaal: false };
    if (kind !== "name" || !/^[AEFGHOXYZ]{1,20}$/.test(text)) return none;
    cursor.next();
    const after = /^[AE]$/.test(text) && this.#symbol();
    if (after) return { letters: text + after, isUppaal: true };
    const next = cursor.peek();
    const opensOperand = /^(name|keyword|number)$/.test(next.kind)
      ? !/^(and|or|xor|imply)$/.test(next.text)
      : /^([(![¬□◻◇◊⋄]|<>)$/.test(next.text);
    if (opensOperand && !this.isDeclared(text) && !this.bound.includes(text)) return { letters: text, isUppaal: false };
    cursor.index--;
    return none;
  }

  #symbol(): "G" | "F" | undefined {
    const { cursor } = this;
    if (cursor.accept("[", "]") || ["□", "◻"].some((box) => cursor.accept(box))) return "G";
    return cursor.accept("<", ">") || ["<>", "◇", "◊", "⋄"].some((diamond) => cursor.accept(diamond)) ? "F" : undefined;
  }
}
