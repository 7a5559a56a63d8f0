import { isSmv } from "../../formats/document.ts";
import type { SmvDocument } from "../../formats/smv/document.ts";
import { applyFix, type Fix } from "../../logic/diagnostic.ts";
import { resume, waitForTyping } from "../checking/controller.ts";
import { ask } from "../checking/errands.ts";
import { formulasOf, useResultsStore } from "../checking/results.ts";
import { openConverted } from "../files/actions.ts";
import { currentDocument, edit } from "../state/document.ts";
import { notify } from "../state/notices.ts";
import { typingStep } from "./code-editing.ts";

export function currentProgram(): string {
  const document = currentDocument();
  return isSmv(document) ? document.program : "";
}

export function typeProgram(program: string): void {
  waitForTyping();
  typingStep(currentProgram(), program)((document) => ({ ...document, program }));
}

/** The fixes must not overlap. */
export function fixProgram(fixes: readonly Fix[]): void {
  const program = fixes.toSorted((a, b) => b.span.start - a.span.start).reduce(applyFix, currentProgram());
  edit((document) => ({ ...document, program }));
}

export function setDialect(dialect: SmvDocument["dialect"]): void {
  edit((document) => ({ ...document, dialect }));
}

export function convertToDrawing(): void {
  const document = currentDocument();
  resume();
  ask("drawing", formulasOf(document, useResultsStore.getState().outline), ({ drawing, notes }) => {
    if (drawing) return openConverted({ ...drawing, title: document.title }, notes);
    const details = [...notes, "Graph shows it a part at a time."];
    notify({ severity: "warning", title: "This program is too large for a drawing.", details });
  });
}
