// A network of timed automata, as the editor holds it and the file stores it. Its texts are in UPPAAL's language, and are
// kept as they were typed, mistakes included. docs/formats.md describes the file.
import type { Diagnostic, Span } from "../../logic/diagnostic.ts";
import type { UnknownFields } from "../fields.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface TimedDocument {
  readonly title?: string;
  readonly description?: string;
  readonly declarations: string;
  readonly templates: readonly Template[];
  /** Instantiations, and the `system` line. */
  readonly system: string;
  readonly queries: readonly TimedQuery[];
  /** The index of the query whose result the page shows. */
  readonly shownQuery: number;
  readonly unknown?: UnknownFields;
}

export interface Template {
  readonly name: string;
  readonly parameters: string;
  readonly declarations: string;
  /** Their ids differ, and every edge's ends are among them. */
  readonly locations: readonly TimedLocation[];
  readonly edges: readonly TimedEdge[];
  readonly unknown?: UnknownFields;
}

export interface TimedLocation {
  readonly id: string;
  /** It may be empty. */
  readonly name: string;
  readonly invariant: string;
  readonly initial: boolean;
  readonly kind: "normal" | "urgent" | "committed";
  readonly comment?: string;
  /** Like all points here, in UPPAAL's units, in which a location is about 24 across. */
  readonly x?: number;
  readonly y?: number;
  /** Where UPPAAL has the top left corners of the texts. */
  readonly labelsAt?: Readonly<Partial<Record<"name" | "invariant" | "comment", Point>>>;
  readonly unknown?: UnknownFields;
}

export const EDGE_TEXTS = ["select", "guard", "sync", "update"] as const;

export type EdgeText = (typeof EDGE_TEXTS)[number];

export interface TimedEdge extends Readonly<Record<EdgeText, string>> {
  /** Ids of locations. */
  readonly from: string;
  readonly to: string;
  readonly comment?: string;
  /** Points that the edge is bent through. */
  readonly nails?: readonly Point[];
  readonly labelsAt?: Readonly<Partial<Record<EdgeText | "comment", Point>>>;
  readonly unknown?: UnknownFields;
}

/** One with no formula is a heading, whose text is the comment. */
export interface TimedQuery {
  readonly formula: string;
  readonly comment: string;
  readonly unknown?: UnknownFields;
}

/** One of a document's texts. The numbers are indices. */
export type TimedPlace =
  | { text: "declarations" | "system" }
  | { text: "query"; query: number }
  | { text: "name" | "parameters" | "declarations"; template: number }
  | { text: "name" | "invariant"; template: number; location: number }
  | { text: EdgeText; template: number; edge: number };

/** Its span and its fixes are within the text at its place. */
export interface TimedDiagnostic extends Diagnostic {
  place: TimedPlace;
}

/** A document with the way back to the text of the file that it was read from. */
export interface ReadTimed {
  document: TimedDocument;
  locate(place: TimedPlace, within?: Span): Span;
}

/** The indices of the queries that are not headings. */
export const askingIn = (queries: readonly TimedQuery[]): number[] =>
  [...queries.keys()].filter((i) => queries[i].formula.trim() !== "");

export function textAt(document: TimedDocument, place: TimedPlace): string {
  if ("query" in place) return document.queries[place.query].formula;
  if (!("template" in place)) return document[place.text];
  const template = document.templates[place.template];
  if ("edge" in place) return template.edges[place.edge][place.text];
  return "location" in place ? template.locations[place.location][place.text] : template[place.text];
}
