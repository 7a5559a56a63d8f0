// Which of the page's faces is shown.
import { create } from "zustand";
import { attachmentOf, withAttachment } from "../../formats/attachments.ts";
import type { LabDocument } from "../../formats/document.ts";
import { editQuietly, useDocument } from "./document.ts";

const LABS = ["bdd-lab", "sat-lab"] as const;

export type Face = "check" | (typeof LABS)[number];

const query = new URLSearchParams(location.search);

/** In a frame of somebody's course page. It shows its link's document, and keeps nothing. */
export const IS_EMBEDDED: boolean = query.has("embed");

export const usePresenting = create(() => ({ isPresenting: query.has("present") }));

/** It is saved with the document, so that a link opens where its sender was. */
export const faceOf = (document: LabDocument): Face =>
  LABS.find((lab) => lab === attachmentOf(document, "view")) ?? "check";

export const useFace = (): Face => useDocument(({ document }) => faceOf(document));

export function showFace(face: Face): void {
  editQuietly((document) => withAttachment(document, "view", face === "check" ? undefined : face));
}

export function startPresenting(): void {
  usePresenting.setState({ isPresenting: true });
  // A frame or a tablet may refuse, and the window then has to do.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  usePresenting.setState({ isPresenting: false });
  if (document.fullscreenElement) void document.exitFullscreen();
}
