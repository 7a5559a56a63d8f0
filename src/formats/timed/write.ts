import { type UnknownFields, writeFields } from "../fields.ts";
import type { TimedDocument } from "./document.ts";

/** What is empty, false or "normal" is left out. */
function brief({ unknown, ...known }: { unknown?: UnknownFields }): object {
  const isDefault = ([key, value]: [string, unknown]) =>
    key === "kind" ? value === "normal" : !/^(id|from|to)$/.test(key) && (value === "" || value === false);
  return { ...Object.fromEntries(Object.entries(known).filter((field) => !isDefault(field))), ...unknown };
}

const linesOf = (text: string): string[] => (text === "" ? [] : text.split("\n"));

/** The text of a `*.kripke.json` file. */
export function writeTimed(document: TimedDocument): string {
  const { title, description, shownQuery } = document;
  const fields = {
    ...{ title, description, declarations: linesOf(document.declarations) },
    templates: document.templates.map(({ name, parameters, declarations, locations, edges, unknown }) => ({
      ...{ name, parameters, declarations: linesOf(declarations) },
      ...{ locations: locations.map(brief), edges: edges.map(brief), ...unknown },
    })),
    ...{ system: linesOf(document.system), queries: document.queries.map(brief), shownQuery },
    ...document.unknown,
  };
  return writeFields("timed", fields, "templates");
}
