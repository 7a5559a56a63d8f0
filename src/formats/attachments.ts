// What a document of any kind may carry beside its model. Each is a field of the file, which the feature that uses it
// checks when it is loaded. Until then, and in a release that lacks the feature, it is kept as any unknown field is.
import type { UnknownFields } from "./fields.ts";

export const ATTACHMENTS = ["view", "bddLab", "satLab", "exercise", "attempt", "presentation", "engine"] as const;

export type AttachmentName = (typeof ATTACHMENTS)[number];

export function attachmentOf({ unknown }: { unknown?: UnknownFields }, name: AttachmentName): unknown {
  return unknown?.[name];
}

/** Undefined takes it away. */
export function withAttachment<T extends { unknown?: UnknownFields }>(
  document: T,
  name: AttachmentName,
  value: unknown,
): T {
  if (attachmentOf(document, name) === value) return document;
  const fields = Object.entries({ ...document.unknown, [name]: value }).filter(([, field]) => field !== undefined);
  return { ...document, unknown: fields.length > 0 ? Object.fromEntries(fields) : undefined };
}
