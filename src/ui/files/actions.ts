// Opening and saving. Nothing here replaces the current work unless the new document has been read whole.
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import { writeGraph } from "../../formats/graph/write.ts";
import { isDocumentFragment, unpackFragment } from "../../formats/link/fragment.ts";
import { openDocument, withPlace } from "../../formats/open.ts";
import { checkSize } from "../../formats/text.ts";
import { InputError, isError } from "../../logic/diagnostic.ts";
import { quote } from "../../logic/wording.ts";
import { currentDocument, type Opening, openInEditor, useDocument } from "../state/document.ts";
import { notify } from "../state/notices.ts";
import { type Autosave, cameFrom, keep } from "./autosave.ts";

export const FILE_INPUT_ID = "open-file";

const MAX_WARNINGS_SHOWN = 5;

function show(document: GraphDocument, opening: Opening): void {
  const before = useDocument.getState();
  // Saved once more, in case its record was deleted or could not be written.
  const kept = keep(before);
  openInEditor(document, opening);
  const action = { label: "Go back", run: () => show(before.document, before.opening) };
  notify(kept ? { severity: "info", title: "Your previous drawing is kept under Recent.", action } : undefined);
}

function refuse(what: string, cause: string): false {
  notify({ severity: "error", title: `Could not open ${what}.`, details: [cause] });
  return false;
}

/** `what` names the input in messages. `prepare` may note where the document came from, before it is shown. */
export function openInput(
  input: string | Uint8Array,
  what: string,
  prepare: (document: GraphDocument) => Opening,
): boolean {
  const { graph, text, diagnostics } = openDocument(input);
  if (!graph) return refuse(what, withPlace(diagnostics.find(isError)!, text));
  show(graph.document, prepare(graph.document));
  const details = diagnostics
    .filter(({ severity }) => severity === "warning")
    .slice(0, MAX_WARNINGS_SHOWN)
    .map((diagnostic) => withPlace(diagnostic, text));
  if (details.length > 0) notify({ severity: "warning", title: `Opened ${what}, with a warning.`, details });
  return true;
}

async function openLater(read: () => Promise<Uint8Array>, what: string, worthKeeping: boolean): Promise<boolean> {
  let bytes: Uint8Array;
  try {
    bytes = await read();
  } catch (error) {
    return refuse(
      what,
      error instanceof InputError ? error.message : `It could not be read: ${(error as Error).message}`,
    );
  }
  return openInput(bytes, what, () => ({ worthKeeping }));
}

export function openFile(file: File): Promise<boolean> {
  async function read(): Promise<Uint8Array> {
    checkSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  }
  return openLater(read, quote(file.name), true);
}

export function openPasted(text: string): boolean {
  return openInput(text, "the pasted text", () => ({ worthKeeping: true }));
}

export function openLink(fragment: string): Promise<boolean> {
  return openLater(() => unpackFragment(fragment), "the link", false);
}

export async function fetchExample(name: string): Promise<Uint8Array> {
  const response = await fetch(`./examples/${name}.kripke.json`);
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

export function openExample(name: string): Promise<boolean> {
  return openLater(() => fetchExample(name), "the example", false);
}

export function openAutosave({ id, text }: Autosave): boolean {
  return openInput(text, "the autosaved drawing", (document) => {
    const opening = { worthKeeping: true };
    cameFrom(opening, id, false, document);
    return opening;
  });
}

export function newDocument(): void {
  show(EMPTY_DOCUMENT, { worthKeeping: false });
}

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

export function saveFile(): void {
  // A field that is being typed in gives its text to the document when it is left.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  const drawing = currentDocument();
  const stem =
    (drawing.title ?? "")
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "drawing";
  const href = URL.createObjectURL(new Blob([writeGraph(drawing)], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: `${stem}.kripke.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A link in the address bar stands for the document as it was, so it goes once the document has moved on. */
export function clearLink(): void {
  if (isDocumentFragment(location.hash)) history.replaceState(null, "", location.pathname + location.search);
}
