// Opening and saving. Nothing here replaces the current work unless the new document has been read whole.
import { hasDimacsHeader, looksLikeDimacs } from "../../formats/dimacs/recognise.ts";
import { isSmv, isTimed, type LabDocument, writeDocument } from "../../formats/document.ts";
import { EMPTY_DOCUMENT } from "../../formats/graph/document.ts";
import { isDocumentFragment } from "../../formats/link/recognise.ts";
import { type Opened, openNative, withPlace } from "../../formats/open-native.ts";
import { smvDocument } from "../../formats/smv/document.ts";
import { checkSize } from "../../formats/text.ts";
import { InputError, isError } from "../../logic/diagnostic.ts";
import { listOf, quote } from "../../logic/wording.ts";
import { fetchExample } from "../host/site.ts";
import {
  currentDocument,
  currentDrawing,
  kindName,
  openInEditor,
  type Opening,
  useDocument,
} from "../state/document.ts";
import { IS_EMBEDDED } from "../state/mode.ts";
import { notify } from "../state/notices.ts";
import { type Autosave, cameFrom, keep } from "./autosave.ts";

export const FILE_INPUT_ID = "open-file";

const MAX_WARNINGS_SHOWN = 5;

function show(document: LabDocument, opening: Opening): void {
  const before = useDocument.getState();
  // Saved once more, in case its record was deleted or could not be written.
  const kept = !IS_EMBEDDED && keep(before);
  openInEditor(document, opening);
  const action = { label: "Go back", run: () => show(before.document, before.opening) };
  notify(
    kept
      ? {
          severity: "info",
          title: `Your previous ${kindName(before.document)} is kept under Recent.`,
          action,
        }
      : undefined,
  );
}

function refuse(what: string, cause: string): false {
  notify({ severity: "error", title: `Could not open ${what}.`, details: [cause] });
  return false;
}

/** `what` names the input in messages. `prepare` may note where the document came from, before it is shown. */
export function openInput(
  input: string | Opened,
  what: string,
  prepare: (document: LabDocument) => Opening,
  title?: string,
): boolean {
  const { graph, smv, timed, text, diagnostics } = typeof input === "string" ? openNative(input) : input;
  // The editor counts a line's end as one character, and places in the text must agree with it.
  const document = smv
    ? { title, ...smv.document, program: smv.document.program.replace(/\r\n?/g, "\n") }
    : timed
      ? { ...timed.document, title: timed.document.title ?? title }
      : graph?.document;
  if (!document) return refuse(what, withPlace(diagnostics.find(isError)!, text));
  show(document, prepare(document));
  const details = diagnostics
    .filter(({ severity }) => severity === "warning")
    .slice(0, MAX_WARNINGS_SHOWN)
    .map((diagnostic) => withPlace(diagnostic, text));
  if (details.length > 0) notify({ severity: "warning", title: `Opened ${what}, with a warning.`, details });
  return true;
}

/** The importers are fetched only for an input that needs one. */
export async function readAny(input: string | Uint8Array): Promise<Opened> {
  const opened = openNative(input);
  return opened.needsImporter ? (await import("../../formats/open.ts")).openDocument(input) : opened;
}

async function openLater(
  read: () => Promise<Uint8Array> | string,
  what: string,
  worthKeeping: boolean,
  title?: string,
): Promise<boolean> {
  let opened: Opened;
  try {
    opened = await readAny(await read());
    // Its comments may look like any other format.
    if (((opened.graph ?? opened.smv ?? opened.timed) ? hasDimacsHeader : looksLikeDimacs)(opened.text)) {
      (await import("../sat-lab/open.ts")).openDimacs(opened.text, title);
      return true;
    }
  } catch (error) {
    return refuse(
      what,
      error instanceof InputError ? error.message : `It could not be read: ${(error as Error).message}`,
    );
  }
  return openInput(opened, what, () => ({ worthKeeping, isFromUppaal: /^\s*</.test(opened.text) }), title);
}

export function openFile(file: File): Promise<boolean> {
  async function read(): Promise<Uint8Array> {
    checkSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  }
  return openLater(
    read,
    quote(file.name),
    true,
    file.name.replace(/(\.smv|\.a[ai]g|\.txt|\.xml|\.kripke\.json)+$/i, ""),
  );
}

export function openPasted(text: string): Promise<boolean> {
  return openLater(() => text, "the pasted text", true);
}

const links = () => import("../../formats/link/fragment.ts");

export function openLink(fragment: string): Promise<boolean> {
  return openLater(async () => (await links()).unpackFragment(fragment), "the link", false);
}

export function openExample(file: string, title?: string): Promise<boolean> {
  return openLater(() => fetchExample(file), "the example", false, title);
}

export async function openAutosave({ id, text }: Autosave): Promise<boolean> {
  return openInput(await readAny(text), "the autosaved work", (document) => {
    const opening = { worthKeeping: true };
    cameFrom(opening, id, false, document);
    return opening;
  });
}

export function newDocument(): void {
  show(EMPTY_DOCUMENT, { worthKeeping: false });
}

const FIRST_PROGRAM = `MODULE main
VAR
  on : boolean;
ASSIGN
  init(on) := FALSE;
  next(on) := !on;

SPEC AG AF on
`;

export function newProgram(): void {
  show(smvDocument(FIRST_PROGRAM), { worthKeeping: false });
}

const timedFiles = () => import("../timed-editor/files.ts");

export async function newTimedModel(): Promise<void> {
  show((await timedFiles()).FIRST_NETWORK, { worthKeeping: false });
}

/** Opens the other form of the current model, with what it has to say of the change. */
export function openConverted(document: LabDocument, notes: string[]): void {
  show(document, { worthKeeping: useDocument.getState().opening.worthKeeping });
  const title = `This is the same model as ${isSmv(document) ? "an SMV program" : "a drawing"}. Undo goes back.`;
  notify(notes.length > 0 ? { severity: "warning", title, details: notes } : { severity: "info", title });
}

export async function convertToSmv(): Promise<void> {
  const { drawingToSmv } = await import("../../formats/smv/from-drawing.ts");
  const drawing = currentDrawing();
  const { program, notes } = drawingToSmv(drawing);
  openConverted({ ...smvDocument(program), title: drawing.title }, notes);
}

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

export function download({ title = "" }: Pick<LabDocument, "title">, ending: string, content: string | Blob): void {
  const stem =
    title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}_]+/gu)
      ?.join("-")
      .slice(0, 60) ?? (ending === "smv" || ending === "xml" ? "model" : "drawing");
  const href = URL.createObjectURL(
    new Blob([content], { type: ending.endsWith("json") ? "application/json" : "application/octet-stream" }),
  );
  Object.assign(document.createElement("a"), { href, download: `${stem}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A program is saved as the plain text that NuSMV reads. If the document holds more, that is offered too. */
export function saveFile(): void {
  // A field that is being typed in gives its text to the document when it is left.
  document.querySelector<HTMLElement>("input:focus, textarea:focus")?.blur();
  const saved = currentDocument();
  const saveWhole = () => download(saved, "kripke.json", writeDocument(saved));
  if (isTimed(saved) && useDocument.getState().opening.isFromUppaal) {
    const run = () => void saveForUppaal();
    notify({
      severity: "info",
      title: "Saved as a Kripke Lab file.",
      action: { label: "Save as UPPAAL XML too", run },
    });
  }
  if (!isSmv(saved)) return saveWhole();
  download(saved, "smv", saved.program);
  const lost = [
    saved.formulas.length > 0 && "the formulas from the box",
    saved.order.length > 0 && "the variable order",
    saved.dialect === "cmu" && "the choice of dialect",
    (saved.description ?? saved.unknown) !== undefined && "the document’s other fields",
  ].filter((part) => part !== false);
  if (lost.length === 0) return;
  const action = { label: "Save everything", run: saveWhole };
  notify({
    severity: "warning",
    title: "Saved the program.",
    details: [`An .smv file does not hold ${listOf(lost)}.`],
    action,
  });
}

export async function saveForUppaal(): Promise<void> {
  const saved = currentDocument();
  if (isTimed(saved)) download(saved, "xml", (await timedFiles()).uppaalFile(saved));
}

/** A link to this page that holds the whole document. `query` is such as "?embed". */
export async function linkTo(document: LabDocument, query = ""): Promise<string> {
  const fragment = await (await links()).packFragment(writeDocument(document));
  return new URL(location.pathname + query + fragment, location.href).href;
}

/** A link in the address bar stands for the document as it was, so it goes once the document has moved on. */
export function clearLink(): void {
  if (isDocumentFragment(location.hash)) history.replaceState(null, "", location.pathname + location.search);
}
