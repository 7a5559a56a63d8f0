// Declarations and statements. After a mistake, parsing goes on at the next of them.
import { quote } from "../../logic/wording.ts";
import { ExpressionParser } from "./expression-parser.ts";
import { CONSEQUENCE, inserting, Mistake, unsupported } from "./report.ts";
import type { Declaration, LocalDeclaration, Node, Parameter, StatementNode, TypeNode } from "./syntax.ts";

const REFUSED = new Map([
  ["import", "Imported functions"],
  ["dynamic", "Dynamic templates"],
  ["process", "Templates written as text (“process”)"],
  ["before_update", "“before_update” blocks"],
  ["after_update", "“after_update” blocks"],
  ["string", "Strings"],
]);

/** Blocks that only say how UPPAAL is to show runs or to save memory. */
const IDLE = new Map([
  ["progress", "Progress measures"],
  ["gantt", "Gantt charts"],
]);

export class Parser extends ExpressionParser {
  declarations(): Declaration[] {
    const declarations: Declaration[][] = [];
    while (!this.cursor.isDone) declarations.push(this.#recovering(() => this.#declaration()) ?? []);
    return declarations.flat();
  }

  /** After a mistake, skips to the end of the declaration or statement, and excuses the names in it. */
  #recovering<T>(parse: () => T): T | undefined {
    const { cursor } = this;
    const start = cursor.index;
    const result = cursor.report.attempt(parse);
    if (result !== undefined) return result;
    const failedAt = cursor.index;
    const isStruct = /^(typedef|struct|const|meta)$/.test(cursor.tokens[start].text);
    cursor.index = start;
    for (let braces = 0; !cursor.isDone && !(braces === 0 && cursor.sees("}") && cursor.index > start);) {
      const { kind, text } = cursor.next();
      if (kind === "name") cursor.report.excused.add(text);
      braces += text === "{" ? 1 : text === "}" ? -1 : 0;
      const ends = text === ";" ? cursor.tokens[start].text !== "for" || cursor.isOnNewLine : text === "}" && !isStruct;
      if (ends && braces <= 0 && cursor.index > failedAt && !/^(else|,)$/.test(cursor.peek().text)) break;
    }
    return undefined;
  }

  #semicolon(): void {
    const { cursor } = this;
    if (cursor.accept(";")) return;
    if (cursor.peek().kind === "comment" || (!cursor.isOnNewLine && !cursor.sees("}"))) throw cursor.unexpected("“;”");
    cursor.report.add(cursor.missing(";"));
  }

  #declaration(): Declaration[] {
    const { cursor } = this;
    const at = cursor.here;
    if (cursor.accept(";")) return [];
    if (cursor.sees("system")) return [this.#system()];
    if (cursor.peek().kind === "name" && /^(:?=|\()$/.test(cursor.peek(1).text)) return [this.#instance()];
    if (IDLE.has(cursor.peek().text) && cursor.peek(1).text === "{") return this.#idleBlock();
    if (REFUSED.has(cursor.peek().text)) throw unsupported(REFUSED.get(cursor.peek().text)!, at);
    if (cursor.sees("chan", "priority") && !/^[;,[]$/.test(cursor.peek(2).text))
      throw unsupported("Channel priorities", { ...at, end: cursor.peek(1).end });
    if (cursor.sees("typedef")) return this.#locals();
    if (!this.seesType) throw cursor.unexpected("a declaration, such as “clock x;” or “int n = 0;”");
    const type = this.type();
    if (cursor.peek(1).text !== "(") return this.#variables(type);
    const name = cursor.name();
    cursor.next();
    const parameters = cursor.until(")", () => this.parameter());
    const { failures } = cursor.report;
    const body = this.#block();
    if (cursor.report.failures === failures) return [{ op: "function", ...name, type, parameters, body }];
    cursor.report.excused.add(name.name);
    return [];
  }

  #idleBlock(): Declaration[] {
    const { cursor } = this;
    const at = cursor.here;
    const message = `${IDLE.get(cursor.next().text)} change no answer. They are kept for UPPAAL, and not used here.`;
    const opening = cursor.here;
    while (!cursor.accept("}")) {
      if (cursor.isDone) throw new Mistake("syntax", "This “{” has no closing “}”.", opening);
      cursor.next();
    }
    cursor.report.add(new Mistake("unused-block", message, at), "warning");
    return [];
  }

  #system(): Declaration {
    const { cursor } = this;
    const at = cursor.here;
    cursor.next();
    const names = [];
    do {
      names.push(cursor.name("the name of a process"));
      if (cursor.sees("<")) cursor.report.add(unsupported("Process priorities", cursor.here));
      if (cursor.sees("(")) {
        const { name } = names.at(-1)!;
        const message = `The system line takes only names. Write “${name}1 = ${name}(…);” before it, and list ${name}1.`;
        throw new Mistake("syntax", message, cursor.here);
      }
    } while (cursor.accept(",") || cursor.accept("<"));
    this.#semicolon();
    return { op: "system", names, at };
  }

  #instance(): Declaration {
    const { cursor } = this;
    const name = cursor.name();
    const parameters = cursor.accept("(") ? cursor.until(")", () => this.parameter()) : [];
    if (cursor.sees("{")) throw new Mistake("syntax", "A function begins with its type, such as void.", name.at);
    if (!cursor.accept(":=")) cursor.expect("=");
    if ("template" in cursor.place || cursor.place.text !== "system" || cursor.peek().kind !== "name") {
      const message = `A declaration begins with a type, as in “int ${name.name} = 0;”. Processes are made in the system text.`;
      throw new Mistake("syntax", message, name.at);
    }
    const of = cursor.name();
    cursor.expect("(");
    const args = cursor.until(")", () => this.expression());
    this.#semicolon();
    return { op: "instance", ...name, parameters, of, args };
  }

  parameter(): Parameter {
    const type = this.#withName(this.type());
    const isReference = this.cursor.accept("&");
    return { ...this.declarator(type), isReference };
  }

  /** A lone name where a type and a name should be. */
  #withName(type: TypeNode): TypeNode {
    const { kind, text } = this.cursor.peek();
    if (type.kind !== "named" || kind === "name" || kind === "keyword" || text === "&") return type;
    const message = `${quote(type.name)} needs a type before it, as in “${type.isConstant ? "const " : ""}int ${type.name}”.`;
    throw new Mistake("syntax", message, type.at, [inserting(type.at.end - type.name.length, "int ")]);
  }

  #locals(): LocalDeclaration[] {
    if (!this.cursor.accept("typedef")) return this.#variables(this.type());
    const type = this.type();
    const names = this.cursor.separated(() => this.declarator(type));
    this.#semicolon();
    return names.map((declarator) => ({ op: "typedef", ...declarator }));
  }

  #variables(type: TypeNode): LocalDeclaration[] {
    const { cursor } = this;
    this.#withName(type);
    const variables = cursor.separated((): LocalDeclaration => {
      const declarator = this.declarator(type);
      const initial = cursor.accept("=") || cursor.accept(":=") ? this.#initial() : undefined;
      return { op: "variable", ...declarator, initial };
    });
    this.#semicolon();
    return variables;
  }

  #initial(): Node {
    const { cursor } = this;
    const first = cursor.here;
    if (!cursor.accept("{")) return this.expression();
    const items = cursor.nested(() => cursor.until("}", () => this.#initial()));
    return { op: "list", items, at: cursor.since(first) };
  }

  #block(): StatementNode[] {
    const { cursor } = this;
    const opening = cursor.here;
    const body: StatementNode[][] = [];
    cursor.expect("{");
    while (!cursor.accept("}")) {
      if (cursor.isDone) throw new Mistake("syntax", "This “{” has no closing “}”.", opening);
      const part = this.#recovering(() =>
        this.seesType || cursor.sees("typedef") ? this.#locals() : [this.#statement()],
      );
      if (!part && cursor.isDone) throw CONSEQUENCE;
      body.push(part ?? []);
    }
    return body.flat();
  }

  #statement(): StatementNode {
    return this.cursor.nested(() => {
      const { cursor } = this;
      const at = cursor.here;
      const { text } = cursor.peek();
      if (/^(break|continue|switch|assert)$/.test(text)) throw unsupported(`${quote(text)} statements`, at);
      if (cursor.sees("{")) return { op: "block", body: this.#block(), at };
      if (cursor.accept("for")) return this.#for();
      if (cursor.accept("if")) {
        const [condition, then] = [this.#condition(), this.#statement()];
        return { op: "if", condition, then, otherwise: cursor.accept("else") ? this.#statement() : undefined, at };
      }
      const loop = { op: "loop" as const, before: [], after: [], runsOnce: text === "do", at };
      if (cursor.accept("while")) return { ...loop, condition: this.#condition(), body: this.#statement() };
      let statement: StatementNode;
      if (cursor.accept("do")) {
        const body = this.#statement();
        cursor.expect("while");
        statement = { ...loop, body, condition: this.#condition() };
      } else if (cursor.accept("return")) {
        statement = { op: "return", value: cursor.sees(";") ? undefined : this.expression(), at };
      } else
        statement = { op: "evaluate", nodes: cursor.sees(";") ? [] : cursor.separated(() => this.expression()), at };
      this.#semicolon();
      return statement;
    });
  }

  #condition(): Node {
    this.cursor.expect("(");
    const condition = this.expression();
    this.cursor.expect(")");
    return condition;
  }

  #for(): StatementNode {
    const { cursor } = this;
    const at = { ...cursor.here, start: cursor.peek(-1).start, end: cursor.peek(-1).end };
    cursor.expect("(");
    if (cursor.peek(1).text === ":") {
      const binding = this.binding();
      cursor.expect(")");
      return { op: "each", binding, body: this.#statement(), at };
    }
    if (this.seesType)
      throw new Mistake("syntax", "Declare the variable before the loop, or write “for (i : int[0,3])”.", cursor.here);
    const before = cursor.until(";", () => this.expression());
    const condition = cursor.sees(";") ? undefined : this.expression();
    cursor.expect(";");
    const after = cursor.until(")", () => this.expression());
    return { op: "loop", before, condition, after, body: this.#statement(), runsOnce: false, at };
  }
}
