import type { GraphDocument } from "../../formats/graph/document.ts";
import { sameList } from "./memo.ts";

/** Stands for all in a document that a formula's answer depends on. Moving a state or reordering variables keeps it. */
export type Meaning = object;

const meanings = new WeakMap<GraphDocument, Meaning>();

function sameMeaning(a: GraphDocument, b: GraphDocument): boolean {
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
export function meaningOf(document: GraphDocument): Meaning {
  if (!meanings.has(document)) meanings.set(document, {});
  return meanings.get(document)!;
}

/** To be called at each change, before anything asks for the new document's meaning. */
export function carryMeaning(from: GraphDocument, to: GraphDocument): void {
  if (sameMeaning(from, to)) meanings.set(to, meaningOf(from));
}
