import { isSmv, isTimed, type LabDocument } from "../../formats/document.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";
import { KEPT } from "../../formats/timed/kept.ts";
import { sameList } from "./memo.ts";

/** Stands for all in a document that a formula's answer depends on. Moving a state or reordering variables keeps it. */
export type Meaning = object;

const meanings = new WeakMap<LabDocument, Meaning>();

const FOR_THE_EYE = new Set(["x", "y", "nails", "labelsAt", "comment"]);

const models = new WeakMap<TimedDocument, string>();

/** What was kept of an UPPAAL file counts, since the compiler must see it to refuse it. */
function meant(key: string, value: unknown): unknown {
  if (key !== "unknown") return FOR_THE_EYE.has(key) ? undefined : value;
  const kept = (value as TimedDocument["unknown"])?.[KEPT];
  return kept && { [KEPT]: kept };
}

/** The JSON of all that a network's answers depend on. Moving a location, or editing a query or a comment, keeps it. */
export function modelOf(document: TimedDocument): string {
  if (!models.has(document)) {
    const { declarations, templates, system, unknown } = document;
    const model: TimedDocument = { declarations, templates, system, unknown, queries: [], shownQuery: 0 };
    models.set(document, JSON.stringify(model, meant));
  }
  return models.get(document)!;
}

function sameMeaning(a: LabDocument, b: LabDocument): boolean {
  if (isTimed(a) || isTimed(b)) return isTimed(a) && isTimed(b) && modelOf(a) === modelOf(b);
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
