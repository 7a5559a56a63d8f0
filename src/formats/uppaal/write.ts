// Writes UPPAAL's XML, with its elements in the order of its DTD.
import {
  askingIn,
  type Point,
  type Template,
  type TimedDocument,
  type TimedEdge,
  type TimedLocation,
} from "../timed/document.ts";
import { KEPT, type Kept, keptBy } from "../timed/kept.ts";
import { EDGE_LABELS, LOCATION_LABELS, OWN_COMMENT } from "./labels.ts";
import { escaped, isWellFormed } from "./xml.ts";

const HEAD = [
  '<?xml version="1.0" encoding="utf-8"?>',
  "<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'http://www.it.uu.se/research/group/darts/uppaal/flat-1_2.dtd'>",
];

const LINE_HEIGHT = 17;

type Attributes = Readonly<Record<string, string | number | undefined>>;

function opening(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value), /[<>&"\t\r\n]/g)}"`).join("")}`;
}

const leaf = (name: string, attributes: Attributes, text?: string): string =>
  opening(name, attributes) + (text === undefined ? "/>" : `>${escaped(text)}</${name}>`);

const parent = (name: string, attributes: Attributes, children: readonly string[]): string[] => [
  `${opening(name, attributes)}>`,
  ...children.map((child) => `\t${child}`),
  `</${name}>`,
];

/** UPPAAL reads only whole coordinates. */
const rounded = ({ x, y }: Partial<Point> = {}): Attributes =>
  x === undefined || y === undefined ? {} : { x: Math.round(x), y: Math.round(y) };

const keptElements = ({ elements }: Required<Kept>, isMeant: (name: string) => boolean = () => true): string[] =>
  elements.filter(({ name }) => isMeant(name)).map(({ xml }) => (isWellFormed(xml) ? xml : escaped(xml)));

const part = (kept: Required<Kept>, name: string, text: string): string => leaf(name, { ...kept.parts[name] }, text);

export function writeUppaal(document: TimedDocument): string {
  const kept = keptBy(document);
  const { title, description, queries } = document;
  const isFirst = document.shownQuery === (askingIn(queries).at(0) ?? 0);
  const own = JSON.stringify({
    title,
    description,
    shownQuery: isFirst ? undefined : document.shownQuery,
    ...document.unknown,
    [KEPT]: undefined,
  });
  const hidden = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const newId = idGiver(document);
  const children = [
    ...keptElements(kept, (name) => name === "imports" || name === "#comment"),
    part(kept, "declaration", document.declarations),
    ...document.templates.flatMap((template) => templateLines(template, newId)),
    ...keptElements(kept, (name) => !/^(imports|#comment|option)$/.test(name)),
    part(kept, "system", document.system),
    ...parent("queries", {}, [
      ...keptElements(kept, (name) => name === "option"),
      ...queries.flatMap((query) => {
        const kept = keptBy(query);
        return parent("query", kept.attributes, [
          part(kept, "formula", query.formula),
          part(kept, "comment", query.comment),
          ...keptElements(kept),
        ]);
      }),
    ]),
  ];
  const comment = own === "{}" ? [] : [`<!-- ${OWN_COMMENT}${own.replace(/(?<=-)-|[\ufffe\uffff]/g, hidden)} -->`];
  return [...HEAD, ...comment, ...parent("nta", kept.attributes, children), ""].join("\n");
}

/** In XML, ids must differ throughout the file. UPPAAL's own, "id0" and so on, stay as they are where they can. */
function idGiver({ templates }: TimedDocument): (wish: string) => string {
  const wishes = new Set(
    templates.flatMap(({ locations, edges }) => [
      ...locations.map(({ id }) => id),
      ...edges.map((edge) => keptBy(edge).attributes.id),
    ]),
  );
  const given = new Set<string>();
  let next = 0;
  return (wish) => {
    let id = wish;
    if (!/^id\d+$/.test(id) || given.has(id)) while (wishes.has((id = `id${next++}`)));
    given.add(id);
    return id;
  };
}

function templateLines(template: Template, newId: (wish: string) => string): string[] {
  const kept = keptBy(template);
  const { locations, edges } = template;
  const ends = new Map(locations.map((location) => [location.id, { ...location, id: newId(location.id) }]));
  const all = [...ends.values()];
  const isBranchpoint = (location: TimedLocation) => keptBy(location).tag === "branchpoint";
  return parent("template", kept.attributes, [
    part(kept, "name", template.name),
    ...(template.parameters ? [part(kept, "parameter", template.parameters)] : []),
    ...(template.declarations ? [part(kept, "declaration", template.declarations)] : []),
    ...all.filter((location) => !isBranchpoint(location)).flatMap((location) => locationLines("location", location)),
    ...all.filter(isBranchpoint).flatMap((location) => locationLines("branchpoint", location)),
    ...all.filter(({ initial }) => initial).map(({ id }) => leaf("init", { ref: id })),
    ...edges.flatMap((edge) => edgeLines(edge, ends.get(edge.from)!, ends.get(edge.to)!, newId)),
    ...keptElements(kept),
  ]);
}

/** A text that has no position goes under the one before it, from `corner` down. Not so a comment, which UPPAAL would then draw. */
function labelLines<Field extends string>(
  item: NoInfer<Partial<Record<Field, string>> & { labelsAt?: Partial<Record<Field, Point>> }>,
  kinds: Readonly<Record<Field, string>>,
  kept: Required<Kept>,
  corner: Point | undefined,
): string[] {
  let lines = 0;
  return (Object.entries(kinds) as [Field, string][]).flatMap(([field, kind]) => {
    const text: string | undefined = item[field];
    if (!text) return [];
    const below = corner && field !== "comment" ? { x: corner.x, y: corner.y + lines * LINE_HEIGHT } : undefined;
    const at = rounded(item.labelsAt?.[field] ?? below);
    lines += text.split("\n").length;
    return [
      kind === "name"
        ? leaf(kind, { ...kept.parts[kind], ...at }, text)
        : leaf("label", { kind, ...kept.parts[kind], ...at }, text),
    ];
  });
}

function locationLines(name: string, location: TimedLocation): string[] {
  const kept = keptBy(location);
  const { id, x, y, kind } = location;
  const corner = x === undefined || y === undefined ? undefined : { x: x + 14, y: y + 10 };
  const attributes = { id, ...rounded(location), ...kept.attributes };
  const children = [
    ...labelLines(location, { name: "name", ...LOCATION_LABELS }, kept, corner),
    ...keptElements(kept),
    ...(kind === "normal" ? [] : [leaf(kind, {})]),
  ];
  return children.length > 0 ? parent(name, attributes, children) : [leaf(name, attributes)];
}

function edgeLines(edge: TimedEdge, from: TimedLocation, to: TimedLocation, newId: (wish: string) => string): string[] {
  const kept = keptBy(edge);
  const { nails = [] } = edge;
  const [a, b] = [from, ...nails, to].slice(nails.length >> 1) as Point[];
  const corner = { x: (a.x + b.x) / 2 + 6, y: (a.y + b.y) / 2 + 4 };
  const { id } = kept.attributes;
  return parent("transition", { ...kept.attributes, id: id && newId(id) }, [
    leaf("source", { ref: from.id }),
    leaf("target", { ref: to.id }),
    ...labelLines(edge, EDGE_LABELS, kept, Number.isNaN(corner.x + corner.y) ? undefined : corner),
    ...keptElements(kept),
    ...nails.map((nail) => leaf("nail", rounded(nail))),
  ]);
}
