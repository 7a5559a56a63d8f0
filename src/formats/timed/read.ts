// Opens a network without parsing its texts.
import * as v from "valibot";
import { type Diagnostic, InputError, pointAt, type Span } from "../../logic/diagnostic.ts";
import { didYouMean, quote } from "../../logic/wording.ts";
import { fieldsOf, listOf, optional, record, SHARED_FIELDS, text, unknownFieldCollector } from "../fields.ts";
import type { JsonPath, JsonText } from "../json.ts";
import type { ReadTimed, Template, TimedDocument, TimedPlace } from "./document.ts";
import { KEPT } from "./kept.ts";

const words = v.nullish(text, "");
const lines = v.pipe(
  v.nullish(v.unknown(), []),
  v.transform((value) => (typeof value === "string" ? [value] : value)),
  v.array(text, "a list of lines in [ ]"),
  v.transform((value) => value.join("\n")),
);
const coordinate = v.pipe(
  v.number("a number"),
  v.minValue(-1e9, "a smaller number"),
  v.maxValue(1e9, "a smaller number"),
);
const openRecord = <T extends v.ObjectEntries>(entries: T) => v.looseObject(entries, "an object in { }");
const Point = openRecord({ x: coordinate, y: coordinate });
const at = v.optional(Point);

const Location = record({
  ...{ id: text, name: words, invariant: words, initial: v.nullish(v.boolean("true or false"), false) },
  kind: v.nullish(v.picklist(["normal", "urgent", "committed"], '"normal", "urgent" or "committed"'), "normal"),
  ...{ comment: optional(text), x: optional(coordinate), y: optional(coordinate) },
  labelsAt: optional(openRecord({ name: at, invariant: at, comment: at })),
});
const Edge = record({
  ...{ from: text, to: text, select: words, guard: words, sync: words, update: words, comment: optional(text) },
  nails: optional(v.array(Point, "a list in [ ]")),
  labelsAt: optional(openRecord({ select: at, guard: at, sync: at, update: at, comment: at })),
});
const Drawn = record({
  name: words,
  parameters: words,
  declarations: lines,
  locations: listOf(Location),
  edges: listOf(Edge),
});
const Query = record({ formula: words, comment: words });
const Timed = record({
  ...SHARED_FIELDS,
  ...{ declarations: lines, templates: listOf(Drawn), system: lines, queries: listOf(Query) },
  shownQuery: v.nullish(v.pipe(v.number("a number"), v.integer("a whole number"), v.minValue(0, "0 or more")), 0),
});

type Fields = Record<string, unknown>;
type WithoutNull<T> = { [Key in keyof T]: Exclude<T[Key], null> };

const withoutNull = <T extends object>(item: T) =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value != null)) as WithoutNull<T>;

/** Reads a `*.kripke.json` file of the kind "timed". Throws an `InputError`, and adds warnings to `diagnostics`. */
export function readTimed(json: JsonText, diagnostics: Diagnostic[]): ReadTimed {
  const { title, description, declarations, templates, system, queries, shownQuery } = fieldsOf(Timed, json);
  const found: Diagnostic[] = [];
  const collect = unknownFieldCollector(json, found);
  const valueAt = (path: JsonPath) => path.reduce((value, key) => (value as Fields | undefined)?.[key], json.value);
  const complete = <T extends object>(item: T, { entries }: { entries: object }, ...path: JsonPath) =>
    collect(withoutNull(item), valueAt(path) as Fields, entries, ...path);

  const document: TimedDocument = {
    ...(title ? { title } : {}),
    ...(description ? { description } : {}),
    declarations,
    templates: templates.map((template, t) => ({
      ...complete(template, Drawn, "templates", t),
      locations: template.locations.map((item, i) => complete(item, Location, "templates", t, "locations", i)),
      edges: template.edges.map((item, i) => complete(item, Edge, "templates", t, "edges", i)),
    })),
    system,
    queries: queries.map((item, i) => complete(item, Query, "queries", i)),
    shownQuery: shownQuery < queries.length ? shownQuery : 0,
    ...complete({}, Timed),
  };
  diagnostics.push(...found.filter(({ message }) => !message.includes(quote(KEPT))));
  document.templates.forEach((template, t) => checkIds(template, (...path) => json.locate(["templates", t, ...path])));

  function locate(place: TimedPlace, within?: Span): Span {
    const path = pathOf(place);
    const value = valueAt(path);
    if (!within || !Array.isArray(value) || value.length === 0) return json.locate(path, within);
    const inFile = (offset: number) => {
      let line = 0;
      for (; line < value.length - 1 && offset > (value[line] as string).length; line++)
        offset -= (value[line] as string).length + 1;
      return json.locate([...path, line], pointAt(offset)).start;
    };
    return { start: inFile(within.start), end: inFile(within.end) };
  }
  return { document, locate };
}

function pathOf(place: TimedPlace): JsonPath {
  if ("query" in place) return ["queries", place.query, "formula"];
  if (!("template" in place)) return [place.text];
  const part = "edge" in place ? ["edges", place.edge] : "location" in place ? ["locations", place.location] : [];
  return ["templates", place.template, ...part, place.text];
}

function checkIds({ locations, edges }: Template, locate: (...path: JsonPath) => Span): void {
  const ids = new Set<string>();
  locations.forEach(({ id }, i) => {
    if (ids.has(id))
      throw new InputError(
        "duplicate-location",
        `Two locations have the id ${quote(id)}.`,
        locate("locations", i, "id"),
      );
    ids.add(id);
  });
  edges.forEach((edge, i) => {
    const end = ids.has(edge.from) ? "to" : "from";
    if (ids.has(edge[end])) return;
    const meant = locations.find(({ name }) => name === edge[end])?.id ?? didYouMean(edge[end], ids);
    const message = `No location has the id ${quote(edge[end])}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
    throw new InputError("unknown-location", message, locate("edges", i, end));
  });
}
