// What the reader and the writer must agree on.

/** UPPAAL's kind for each of a document's labels. */
export const LOCATION_LABELS = { invariant: "invariant", comment: "comments" } as const;

export const EDGE_LABELS = {
  select: "select",
  guard: "guard",
  sync: "synchronisation",
  update: "assignment",
  comment: "comments",
} as const;

/** Begins an XML comment that holds, as JSON, the fields of a document that UPPAAL has no place for. */
export const OWN_COMMENT = "kripke-lab ";
