import type { GraphDocument } from "../../formats/graph/document.ts";
import { sameList } from "./memo.ts";

/** Stands for all in a document that a formula's answer depends on. Moving a state or reordering variables keeps it. */
export type Meaning = object;

const meanings = new WeakMap<GraphDocument, Meaning>();
let latest: GraphDocument | undefined;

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
  if (!meanings.has(document)) {
    meanings.set(document, latest && sameMeaning(latest, document) ? meanings.get(latest)! : {});
    latest = document;
  }
  return meanings.get(document)!;
}
