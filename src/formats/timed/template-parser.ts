// All the texts of one template, and the checks that need no instance of it.
import { quote } from "../../logic/wording.ts";
import { Cursor } from "./cursor.ts";
import { type TimedDocument, type TimedPlace, textAt } from "./document.ts";
import { Parser } from "./parser.ts";
import { inserting, Mistake, replacing, type Report } from "./report.ts";
import type { Binding, Declaration, Name, Node, Parameter, Site, SyncNode } from "./syntax.ts";

/** A text that is blank or faulty is undefined. */
export interface TemplateNode extends Name {
  index: number;
  parameters?: Parameter[];
  declarations: Declaration[];
  initial: number;
  locations: { name?: Name; kind: "normal" | "urgent" | "committed"; invariant?: Node; at: Site }[];
  edges: EdgeNode[];
}

export interface EdgeNode {
  from: number;
  to: number;
  /** Undefined only if it is faulty. */
  select?: Binding[];
  guard?: Node;
  sync?: SyncNode;
  update?: Node[];
}

export const wholeText = (document: TimedDocument, place: TimedPlace): Site => ({
  place,
  start: 0,
  end: textAt(document, place).length,
});

export const parseDeclarations = (document: TimedDocument, place: TimedPlace, report: Report): Declaration[] =>
  new Parser(new Cursor(textAt(document, place), place, report)).declarations();

type Rule<T> = (parser: Parser, cursor: Cursor) => T;

const name: Rule<Name> = (_, cursor) => {
  const text = cursor.text.trim();
  if (cursor.tokens.length === 2 && cursor.peek().kind !== "number") return cursor.name();
  const at = { ...cursor.here, end: cursor.tokens.at(-1)!.end };
  const plain = text.replace(/[^\p{L}\d_]+/gu, "_").replace(/^(?=\d)/, "_");
  const message = `${quote(text)} is not a name: a name has letters, digits and _, and does not begin with a digit.`;
  throw new Mistake("syntax", message, at, [replacing(at, plain)]);
};

const condition: Rule<Node> = (parser, cursor) => {
  const node = parser.expression();
  if (!cursor.sees(",")) return node;
  throw new Mistake("syntax", "Conditions are joined by &&.", cursor.here, [replacing(cursor.here, " &&", "Write &&")]);
};

const sync: Rule<SyncNode> = (parser, cursor) => {
  if (/^[!?]$/.test(cursor.peek().text))
    throw new Mistake("syntax", "The ! or ? comes after the channel, as in “go!”.", cursor.here);
  const channel = parser.expression(Infinity);
  if (cursor.isDone) {
    const fixes = [inserting(channel.at.end, "!", "Send, with !"), inserting(channel.at.end, "?", "Receive, with ?")];
    throw new Mistake("syntax", "A channel needs ! after it to send, or ? to receive.", channel.at, fixes);
  }
  const sends = cursor.accept("!");
  if (!sends && !cursor.accept("?")) throw cursor.unexpected("! or ?");
  if (cursor.sees(",")) throw new Mistake("syntax", "An edge can synchronise on only one channel.", cursor.here);
  return { channel, sends };
};

const update: Rule<Node[]> = (parser, cursor) => {
  const nodes = cursor.separated(() => parser.expression());
  if (cursor.isDone) return nodes;
  const message = "Updates are separated by commas.";
  if (cursor.sees(";") && cursor.peek(1).kind !== "end")
    throw new Mistake("syntax", message, cursor.here, [replacing(cursor.here, ",", "Write a comma")]);
  if (cursor.peek().kind === "name") throw cursor.missing(",");
  return nodes;
};

export function parseTemplate(document: TimedDocument, template: number, report: Report): TemplateNode {
  function parse<T>(place: TimedPlace, rule: Rule<T>, ifBlank?: T): T | undefined {
    const cursor = new Cursor(textAt(document, place), place, report);
    if (cursor.isDone) return ifBlank;
    return report.attempt(() => {
      const result = rule(new Parser(cursor), cursor);
      if (cursor.sees(";", ""))
        throw new Mistake("syntax", "No “;” is needed here.", cursor.here, [replacing(cursor.here, "", "Remove it")]);
      if (!cursor.isDone) throw cursor.unexpected("the end of the text");
      return result;
    });
  }

  const { locations, edges, ...drawn } = document.templates[template];
  const at = wholeText(document, { text: "name", template });
  if (drawn.name.trim() === "") report.add(new Mistake("no-name", "This template needs a name.", at));
  else parse(at.place, name);
  const locationAt = (location: number) => wholeText(document, { text: "name", template, location });
  const initials = locations.flatMap(({ initial }, i) => (initial ? [i] : []));
  if (initials.length === 0) {
    const advice = locations.length > 0 ? "Mark the one where it starts." : "Draw one.";
    report.add(new Mistake("no-initial", `${quote(drawn.name)} has no initial location. ${advice}`, at));
  }
  for (const location of initials.slice(1))
    report.add(
      new Mistake("two-initial", `${quote(drawn.name)} can have only one initial location.`, locationAt(location)),
    );

  const indices = new Map(locations.map(({ id }, i) => [id, i]));
  const node: TemplateNode = {
    ...{ name: drawn.name.trim(), at, index: template, initial: initials[0] },
    parameters: parse(
      { text: "parameters", template },
      (parser, cursor) => cursor.separated(() => parser.parameter()),
      [],
    ),
    declarations: parseDeclarations(document, { text: "declarations", template }, report),
    locations: locations.map(({ kind }, location) => {
      const invariantAt = wholeText(document, { text: "invariant", template, location });
      const invariant = parse(invariantAt.place, condition);
      return {
        name: parse(locationAt(location).place, name),
        kind,
        invariant,
        at: invariant ? invariantAt : locationAt(location),
      };
    }),
    edges: edges.map(({ from, to }, edge) => ({
      from: indices.get(from)!,
      to: indices.get(to)!,
      select: parse(
        { text: "select", template, edge },
        (parser, cursor) => cursor.separated(() => parser.binding()),
        [],
      ),
      guard: parse({ text: "guard", template, edge }, condition),
      sync: parse({ text: "sync", template, edge }, sync),
      update: parse({ text: "update", template, edge }, update),
    })),
  };
  checkLocationNames(node, report);
  return node;
}

/** A query could not tell a location from another of its name, or from a variable. */
function checkLocationNames({ parameters = [], declarations, locations }: TemplateNode, report: Report): void {
  const declared = new Set([...parameters, ...declarations].flatMap((item) => ("name" in item ? [item.name] : [])));
  const seen = new Set<string>();
  for (const { name, at } of locations.flatMap(({ name }) => name ?? [])) {
    const other = seen.has(name) ? "another location" : declared.has(name) && "something that the template declares";
    if (other) report.add(new Mistake("duplicate-name", `${quote(name)} is already the name of ${other}.`, at));
    seen.add(name);
  }
}
