import type { LabDocument } from "../../formats/document.ts";
import { isDocumentFragment } from "../../formats/link/recognise.ts";
import { useDocument } from "../state/document.ts";
import { setFocus } from "../state/focus.ts";
import { meaningOf } from "../state/meaning.ts";
import { IS_EMBEDDED } from "../state/mode.ts";
import { notify, useNotices } from "../state/notices.ts";
import { clearLink, openAutosave, openExample, openInput, openLink, readAny } from "./actions.ts";
import { cameFrom, listAutosaves, readAutosave, savedDraft, startAutosave, tabRecord } from "./autosave.ts";

const FIRST_EXAMPLE = "oven.kripke.json";

let welcome: LabDocument | undefined;

/** Whether it is the example of a first visit, before anything is edited or another formula is chosen. */
export const isWelcome = (document: LabDocument): boolean => document === welcome;

/** Opens the link in the address; or what this tab showed last; or the latest autosave; or else an example. */
export async function openFirstDocument(): Promise<void> {
  const restored = !IS_EMBEDDED && (await restore().catch(() => false));
  const linked = isDocumentFragment(location.hash) && (await openLink(location.hash));
  if (!restored && !linked) {
    const { notice } = useNotices.getState();
    await openExample(FIRST_EXAMPLE);
    welcome = useDocument.getState().document;
    if (notice) notify(notice);
  }
  // Undo may lead back from a link to the user's own work, but not to the empty page before either.
  useDocument.temporal.setState(({ pastStates }) => ({ pastStates: pastStates.slice(1) }));

  if (IS_EMBEDDED) return;
  startAutosave();
  // A notice's action, such as "Go back" or "Undo", is about the document as it was then.
  useDocument.subscribe(({ document, opening }, before) => {
    const moved = opening !== before.opening || meaningOf(document) !== meaningOf(before.document);
    if (moved && (opening !== before.opening || useNotices.getState().notice?.action)) notify();
  });
  useDocument.subscribe(({ opening }, before) => (opening !== before.opening || opening.worthKeeping) && clearLink());
  addEventListener("hashchange", () => isDocumentFragment(location.hash) && void openLink(location.hash));
}

async function restore(): Promise<boolean> {
  const record = tabRecord();
  if (!record) {
    const [latest] = await listAutosaves();
    return latest !== undefined && openAutosave(latest);
  }

  const { id, own } = record;
  const stored = id === undefined ? undefined : await readAutosave(id).catch(() => undefined);
  const text = record.text ?? stored?.text;
  if (text === undefined) return false;
  const opened = openInput(await readAny(text), "the autosaved work", (document) => {
    const opening = { worthKeeping: id !== undefined };
    if (id !== undefined) cameFrom(opening, id, own, stored?.text === text ? document : undefined);
    return opening;
  });
  const draft = savedDraft();
  if (opened && draft !== undefined) setFocus({ draft });
  return opened;
}
