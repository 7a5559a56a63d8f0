// Changes to a network as a whole. The system line and the queries follow a template, where it is plain how.
import { type Template, type TimedDocument, type TimedPlace } from "../../formats/timed/document.ts";
import { quote } from "../../logic/wording.ts";
import { namer } from "../state/edits.ts";
import { addLocation, changeEdge, changeLocations } from "./edits.ts";

const NAME = /^[A-Za-z_]\w*$/;
/** One with priorities or comments in it is left to the user. */
const SYSTEM_LINE = /^([ \t]*system\b)([\w\s,]*);/m;

const freshTemplate = (name: string): Template =>
  addLocation({ name, parameters: "", declarations: "clock x;", locations: [], edges: [] }, { x: 0, y: 0 });

export const FIRST_NETWORK: TimedDocument = {
  declarations: "// What all processes share, such as\n//   chan go;\n//   int[0, 3] turn;\n",
  templates: [freshTemplate("P")],
  system: "system P;\n",
  queries: [],
  shownQuery: 0,
};

function relisted(system: string, change: (names: string[]) => string[]): string {
  return system.replace(SYSTEM_LINE, (line, start: string, list: string) => {
    const names: string[] = list.match(/\w+/g) ?? [];
    const changed = change(names);
    return changed.length === names.length ? line : `${start} ${changed.join(", ")};`;
  });
}

export const withTemplate = (document: TimedDocument, index: number, template: Template): TimedDocument => ({
  ...document,
  templates: document.templates.with(index, template),
});

/** The new template is the last. A copy is listed in the system line only if its original is. */
export function addTemplate(document: TimedDocument, original?: Template): TimedDocument {
  const words = `${document.declarations} ${document.system}`.match(/\w+/g) ?? [];
  const taken = [...document.templates, ...words.map((name) => ({ name }))];
  const letter = [..."PQRST"].find((letter) => taken.every(({ name }) => name !== letter));
  const name = namer(taken)(original?.name || (letter ?? "P"));
  return {
    ...document,
    templates: [...document.templates, original ? { ...original, name } : freshTemplate(name)],
    system: relisted(document.system, (names) =>
      original && !names.includes(original.name) ? names : [...names, name],
    ),
  };
}

export const removeTemplate = (document: TimedDocument, index: number): TimedDocument => ({
  ...document,
  templates: document.templates.toSpliced(index, 1),
  system: relisted(document.system, (names) => names.filter((name) => name !== document.templates[index].name)),
});

/** Why a template cannot take a name, if it cannot. */
export function nameProblem({ templates }: TimedDocument, index: number, name: string): string | undefined {
  if (!NAME.test(name)) return "A name is a letter, and then letters, digits or _.";
  const isTaken = templates.some((other, i) => i !== index && other.name === name);
  return isTaken ? `Another template is named ${quote(name)}.` : undefined;
}

const inQueries = (document: TimedDocument, change: (formula: string) => string): TimedDocument => ({
  ...document,
  queries: document.queries.map((query) => ({ ...query, formula: change(query.formula) })),
});

export function renameTemplate(document: TimedDocument, index: number, name: string): TimedDocument {
  const old = document.templates[index].name;
  const renamed = withTemplate(document, index, { ...document.templates[index], name });
  if (!NAME.test(old)) return renamed;
  const follow = (text: string) => text.replace(/\/\/.*|\/\*[^]*?\*\/|\.?\w+/g, (word) => (word === old ? name : word));
  return inQueries({ ...renamed, system: follow(document.system) }, follow);
}

/** Makes the queries follow a location of the template that these processes run, from one name to another. */
export function followLocation(
  document: TimedDocument,
  processes: readonly string[],
  old: string,
  name: string,
): TimedDocument {
  if (!NAME.test(name)) return document;
  const stems = processes.map((process) => process.split("(")[0]);
  return inQueries(document, (formula) =>
    formula.replace(/(\w+)((?:\([^()]*\))?\.)(\w+)/g, (whole, stem: string, middle: string, member: string) =>
      member === old && stems.includes(stem) ? stem + middle + name : whole,
    ),
  );
}

export function withTextAt(document: TimedDocument, place: TimedPlace, text: string): TimedDocument {
  if ("query" in place)
    return {
      ...document,
      queries: document.queries.with(place.query, { ...document.queries[place.query], formula: text }),
    };
  const change = { [place.text]: text };
  if (!("template" in place)) return { ...document, ...change };
  const template = document.templates[place.template];
  if ("edge" in place) return withTemplate(document, place.template, changeEdge(template, place.edge, change));
  const changed =
    "location" in place
      ? changeLocations(template, [template.locations[place.location].id], change)
      : { ...template, ...change };
  return withTemplate(document, place.template, changed);
}
