// The kinds of document that the page holds and saves.
import { writeFields } from "./fields.ts";
import type { GraphDocument } from "./graph/document.ts";
import { writeGraph } from "./graph/write.ts";
import type { SmvDocument } from "./smv/document.ts";
import type { TimedDocument } from "./timed/document.ts";
import { writeTimed } from "./timed/write.ts";

/** The kinds whose model is a Kripke structure. */
export type UntimedDocument = GraphDocument | SmvDocument;

export type LabDocument = UntimedDocument | TimedDocument;

export const isTimed = (document: LabDocument): document is TimedDocument => "templates" in document;

export const isSmv = (document: LabDocument): document is SmvDocument => "program" in document;

export const isDrawing = (document: LabDocument): document is GraphDocument => "states" in document;

/** The text of a `*.kripke.json` file. */
export function writeDocument(document: LabDocument): string {
  if (isTimed(document)) return writeTimed(document);
  if (!isSmv(document)) return writeGraph(document);
  const { title, description, program, dialect, formulas, shown, order, dontCares, unknown } = document;
  return writeFields("smv", {
    ...{ title, description, program: program.split("\n"), dialect, formulas, shown, order, dontCares },
    ...unknown,
  });
}
