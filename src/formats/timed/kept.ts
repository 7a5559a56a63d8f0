// What an UPPAAL file has that a document has no field for. It is kept among the unknown fields, to be written back.
import type { UnknownFields } from "../fields.ts";

export const KEPT = "uppaal";

export type Attributes = Readonly<Record<string, string>>;

export interface Kept {
  /** For a location that is really a branchpoint, and a template that is really a sequence chart. */
  tag?: string;
  attributes?: Attributes;
  /** The other attributes of the elements that were read, by their names or, for labels, their kinds. */
  parts?: Readonly<Record<string, Attributes>>;
  /** Those that were not read. A label's name is its kind. */
  elements?: readonly { name: string; xml: string }[];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const attributesIn = (value: unknown): Attributes =>
  Object.fromEntries(
    Object.entries(isRecord(value) ? value : {}).filter(
      (entry): entry is [string, string] => /^[\p{L}_][\p{L}\d_.:-]*$/u.test(entry[0]) && typeof entry[1] === "string",
    ),
  );

/** A file may have been edited by hand, so whatever has the wrong shape is passed over. */
export function keptBy({ unknown }: { unknown?: UnknownFields }): Required<Kept> {
  const { tag, attributes, parts, elements } = isRecord(unknown?.[KEPT])
    ? unknown[KEPT]
    : ({} as Record<string, unknown>);
  return {
    tag: typeof tag === "string" ? tag : "",
    attributes: attributesIn(attributes),
    parts: Object.fromEntries(
      Object.entries(isRecord(parts) ? parts : {}).map(([name, part]) => [name, attributesIn(part)]),
    ),
    elements: (Array.isArray(elements) ? elements : []).filter(
      (element) => isRecord(element) && typeof element.name === "string" && typeof element.xml === "string",
    ),
  };
}
