import { isSmv, isTimed, type LabDocument } from "../../formats/document.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";
import { sameList } from "./memo.ts";

/** Stands for all in a document that a formula's answer depends on. Moving a state or reordering variables keeps it. */
export type Meaning = object;

const meanings = new WeakMap<LabDocument, Meaning>();

const FOR_THE_EYE = new Set(["x", "y", "nails", "labelsAt", "comment", "unknown"]);

const networkText = ({ declarations, templates, system }: TimedDocument): string =>
  JSON.stringify([declarations, templates, system], (key, value: unknown) =>
    FOR_THE_EYE.has(key) ? undefined : value,
  );

function sameMeaning(a: LabDocument, b: LabDocument): boolean {
  if (isTimed(a) || isTimed(b)) return isTimed(a) && isTimed(b) && networkText(a) === networkText(b);
  if (isSmv(a) || isSmv(b)) return isSmv(a) && isSmv(b) && a.program === b.program && a.dialect === b.dialect;
  return (
    a.deadEnds === b.deadEnds &&
    a.encoding === b.encoding &&
    sameList(a.fairness, b.fairness) &&
    sameList(
      a.states,
      b.states,
      (s, t) => s.name === t.name && s.initial === t.initial && sameList(s.labels, t.labels),
    ) &&
    sameList(a.transitions, b.transitions, (s, t) => s.from === t.from && s.to === t.to)
  );
}

/** Documents with the same meaning have the same answers. */
export function meaningOf(document: LabDocument): Meaning {
  if (!meanings.has(document)) meanings.set(document, {});
  return meanings.get(document)!;
}

/** To be called at each change, before anything asks for the new document's meaning. */
export function carryMeaning(from: LabDocument, to: LabDocument): void {
  if (sameMeaning(from, to)) meanings.set(to, meaningOf(from));
}
