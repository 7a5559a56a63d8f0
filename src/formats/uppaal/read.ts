// Reads UPPAAL's XML. Whatever has no field in a document is kept, and compiling refuses it if it has a meaning.
import { XmlComment, XmlElement, XmlText } from "@rgrove/parse-xml";
import { type Diagnostic, InputError, type Span } from "../../logic/diagnostic.ts";
import { quote } from "../../logic/wording.ts";
import type { UnknownFields } from "../fields.ts";
import {
  askingIn,
  type Point,
  type ReadTimed,
  type Template,
  type TimedDocument,
  type TimedEdge,
  type TimedLocation,
  type TimedPlace,
  type TimedQuery,
} from "../timed/document.ts";
import { type Attributes, KEPT, type Kept } from "../timed/kept.ts";
import { EDGE_LABELS, LOCATION_LABELS, OWN_COMMENT } from "./labels.ts";
import { type PlacedText, readXml, startTagOf, textOf } from "./xml.ts";

type Child = XmlElement["children"][number];

const keyOf = (place: TimedPlace): string => JSON.stringify(Object.entries(place).sort());

const nameOf = ({ name, attributes }: XmlElement): string => (name === "label" ? (attributes.kind ?? name) : name);

const without = (attributes: Attributes, names: readonly string[]): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => !names.includes(name)));

const unlessEmpty = <Key extends string, T extends object>(key: Key, value: T) =>
  (Object.keys(value).length > 0 ? { [key]: value } : {}) as Partial<Record<Key, T>>;

function pointOf(element: XmlElement | undefined): Point | undefined {
  const { x, y } = element?.attributes ?? {};
  if (x === undefined || y === undefined) return undefined;
  if (Math.abs(Number(x)) <= 1e9 && Math.abs(Number(y)) <= 1e9) return { x: Number(x), y: Number(y) };
  throw new InputError(
    "bad-field",
    `The position (${quote(x)}, ${quote(y)}) is not a pair of numbers.`,
    startTagOf(element!),
  );
}

/** An element whose children are taken one by one. What is left over is kept. */
class Reading {
  readonly labelsAt: Record<string, Point> = {};
  readonly #left: Set<Child>;
  readonly #parts: Record<string, Attributes> = {};

  constructor(
    readonly element: XmlElement,
    private readonly file: { source: string; texts: Map<string, PlacedText> },
  ) {
    this.#left = new Set(element.children);
  }

  inner(element: XmlElement): Reading {
    return new Reading(element, this.file);
  }

  all(name: string, most = Infinity, isLabel = false): XmlElement[] {
    const isMeant = (child: XmlElement) => nameOf(child) === name && (child.name === "label") === isLabel;
    const found = [...this.#left].filter((child) => child instanceof XmlElement && isMeant(child)).slice(0, most);
    for (const child of found) this.#left.delete(child);
    return found as XmlElement[];
  }

  first(name: string): XmlElement | undefined {
    return this.all(name, 1)[0];
  }

  /** Takes over the children of a child, and the comments around the root. */
  adopt(children: Iterable<Child>): void {
    for (const child of children) this.#left.add(child);
  }

  takeComment(start: string): string | undefined {
    const comment = [...this.#left].find(
      (child) => child instanceof XmlComment && child.content.trim().startsWith(start),
    );
    if (comment) this.#left.delete(comment);
    return (comment as XmlComment | undefined)?.content.trim().slice(start.length);
  }

  /** With a `field`, its position is noted under that name. A text that is missing is at the element's start. */
  placed(name: string, field?: string, isLabel = false): PlacedText {
    const [child] = this.all(name, 1, isLabel);
    if (!child) return { text: "", offsets: [this.element.start] };
    const point = field && pointOf(child);
    if (point) this.labelsAt[field] = point;
    Object.assign(this.#parts, unlessEmpty(name, without(child.attributes, point ? ["kind", "x", "y"] : ["kind"])));
    return textOf(child, this.file.source);
  }

  note(place: TimedPlace, placed: PlacedText): string {
    this.file.texts.set(keyOf(place), placed);
    return placed.text;
  }

  comment(): { comment?: string } {
    const { text } = this.placed(LOCATION_LABELS.comment, "comment", true);
    return text ? { comment: text } : {};
  }

  /** `read` are the attributes that have fields. */
  rest(read: readonly string[] = [], tag?: string): { unknown?: UnknownFields } {
    const elements = [...this.#left].flatMap((child) => {
      if (child instanceof XmlText && child.text.trim() === "") return [];
      const name = child instanceof XmlElement ? nameOf(child) : child instanceof XmlText ? "#text" : "#comment";
      return [{ name, xml: this.file.source.slice(child.start, child.end).trim().replace(/\r\n?/g, "\n") }];
    });
    const kept: Kept = {
      ...(tag && { tag }),
      ...unlessEmpty("attributes", without(this.element.attributes, read)),
      ...unlessEmpty("parts", this.#parts),
      ...unlessEmpty("elements", elements),
    };
    return unlessEmpty("unknown", unlessEmpty(KEPT, kept));
  }
}

/** Throws an `InputError`, and adds warnings to `diagnostics`. */
export function readUppaal(source: string, diagnostics: Diagnostic[]): ReadTimed {
  const xml = readXml(source);
  const root = xml.root!;
  if (root.name !== "nta")
    throw new InputError(
      "foreign-file",
      `This is XML, but not an UPPAAL model: those begin with <nta>, and this with <${root.name}>.`,
      startTagOf(root),
    );
  const texts = new Map<string, PlacedText>();
  const nta = new Reading(root, { source, texts });
  nta.adopt(xml.children.filter((child) => child instanceof XmlComment));
  for (const list of nta.all("queries")) nta.adopt(list.children);
  const { title, description, shownQuery, ...attachments } = ownFields(nta.takeComment(OWN_COMMENT), diagnostics);

  const queries: TimedQuery[] = [];
  for (const element of nta.all("query")) {
    const query = nta.inner(element);
    const [formula, comment] = [query.placed("formula"), query.placed("comment").text];
    const rest = query.rest();
    if (formula.text.trim() || comment.trim() || rest.unknown)
      queries.push({ formula: query.note({ text: "query", query: queries.length }, formula), comment, ...rest });
  }
  const document: TimedDocument = {
    ...(typeof title === "string" && { title }),
    ...(typeof description === "string" && { description }),
    declarations: nta.note({ text: "declarations" }, nta.placed("declaration")),
    templates: nta.all("template").map((element, index) => templateOf(nta.inner(element), index)),
    system: nta.note({ text: "system" }, onTwoLines(nta.placed("instantiation"), nta.placed("system"))),
    queries,
    shownQuery: typeof shownQuery === "number" && shownQuery in queries ? shownQuery : (askingIn(queries).at(0) ?? 0),
    ...unlessEmpty("unknown", { ...attachments, ...nta.rest().unknown }),
  };

  function locate(place: TimedPlace, within?: Span): Span {
    const { offsets } = texts.get(keyOf(place)) ?? { offsets: [root.start] };
    const at = (offset: number) => offsets[Math.min(offset, offsets.length - 1)];
    return { start: at(within?.start ?? 0), end: at(within?.end ?? Infinity) };
  }
  return { document, locate };
}

function ownFields(json: string | undefined, diagnostics: Diagnostic[]): Record<string, unknown> {
  try {
    const fields = Object.entries(JSON.parse(json ?? "{}") as object);
    return Object.fromEntries(
      fields.filter(([key]) => !/^(format|version|kind|declarations|templates|system|queries)$/.test(key)),
    );
  } catch {
    const message = "The comment that holds the title and the description is damaged, and was passed over.";
    diagnostics.push({ severity: "warning", code: "comment", message });
    return {};
  }
}

/** Old files have their instantiations apart from the system line. */
const onTwoLines = (first: PlacedText, second: PlacedText): PlacedText =>
  first.text.trim() === ""
    ? second
    : { text: `${first.text}\n${second.text}`, offsets: first.offsets.concat(second.offsets) };

function templateOf(reading: Reading, template: number): Template {
  const ids = new Set<string>();
  function referred(element: XmlElement | undefined, what: string, owner: XmlElement): string {
    const id = element?.attributes.ref;
    if (id !== undefined && ids.has(id)) return id;
    const message =
      id === undefined ? `This needs <${what} ref="…"/>.` : `No location of this template has the id ${quote(id)}.`;
    throw new InputError("unknown-location", message, startTagOf(element ?? owner));
  }

  const elements = [...reading.all("location"), ...reading.all("branchpoint")];
  for (const element of elements) {
    const { id } = element.attributes;
    if (id === undefined) throw new InputError("bad-field", "This location has no id.", startTagOf(element));
    if (ids.has(id))
      throw new InputError("duplicate-location", `Two locations have the id ${quote(id)}.`, startTagOf(element));
    ids.add(id);
  }
  const initials = reading.all("init").map((init) => referred(init, "init", init));
  return {
    name: reading.note({ text: "name", template }, reading.placed("name")),
    parameters: reading.note({ text: "parameters", template }, reading.placed("parameter")),
    declarations: reading.note({ text: "declarations", template }, reading.placed("declaration")),
    locations: elements.map((element, location) =>
      locationOf(reading.inner(element), { template, location }, initials),
    ),
    edges: reading.all("transition").map((element, edge) => {
      const transition = reading.inner(element);
      const [from, to] = ["source", "target"].map((end) => referred(transition.first(end), end, element));
      return { from, to, ...labelsOf(transition, { template, edge }) };
    }),
    ...reading.rest(),
  };
}

function locationOf(
  reading: Reading,
  at: { template: number; location: number },
  initials: readonly string[],
): TimedLocation {
  const { element } = reading;
  const { id } = element.attributes;
  const point = pointOf(element);
  return {
    id,
    name: reading.note({ text: "name", ...at }, reading.placed("name", "name")),
    invariant: reading.note({ text: "invariant", ...at }, reading.placed(LOCATION_LABELS.invariant, "invariant", true)),
    initial: initials.includes(id),
    kind: reading.first("committed") ? "committed" : reading.first("urgent") ? "urgent" : "normal",
    ...reading.comment(),
    ...point,
    ...unlessEmpty("labelsAt", reading.labelsAt),
    ...reading.rest(point ? ["id", "x", "y"] : ["id"], element.name === "location" ? undefined : element.name),
  };
}

function labelsOf(reading: Reading, at: { template: number; edge: number }): Omit<TimedEdge, "from" | "to"> {
  const label = (text: "select" | "guard" | "sync" | "update") =>
    reading.note({ text, ...at }, reading.placed(EDGE_LABELS[text], text, true));
  return {
    ...{ select: label("select"), guard: label("guard"), sync: label("sync"), update: label("update") },
    ...reading.comment(),
    ...unlessEmpty(
      "nails",
      reading.all("nail").flatMap((nail) => pointOf(nail) ?? []),
    ),
    ...unlessEmpty("labelsAt", reading.labelsAt),
    ...reading.rest(),
  };
}
