// Every document that the user has worked on is kept in IndexedDB, under an id that only one tab ever writes.
//
// A tab holds a Web Lock on each id that it writes. If it shows a record whose lock it cannot get, it takes a new id
// at its first change, so two tabs cannot overwrite each other. What the tab shows now is also in its sessionStorage,
// which is written without waiting, and so survives a reload that comes before IndexedDB has finished.
import { createStore, del, get, set, values } from "idb-keyval";
import { isSmv, type LabDocument, writeDocument } from "../../formats/document.ts";
import { drawingOf, type Opening, useDocument } from "../state/document.ts";
import { useFocus } from "../state/focus.ts";
import { memo } from "../state/memo.ts";
import { notify } from "../state/notices.ts";
import { recall, remember } from "./web-storage.ts";

/** Stored with users, so its shape is fixed. `text` is a whole file, with its own format version. */
export interface Autosave {
  id: string;
  text: string;
  /** Milliseconds since 1970. */
  time: number;
  title: string;
  /** 0 for a program or a timed model. */
  states: number;
}

export interface TabRecord {
  /** The autosave that holds the document; none for an untouched example. */
  id?: string;
  /** Whether this tab wrote that autosave. */
  own: boolean;
  /** Missing if it is too long for sessionStorage. */
  text?: string;
}

/** Long enough for a change and its answer to be drawn first. Leaving the page does not wait for it. */
const delayFor = (document: LabDocument): number =>
  Math.min(2000, 100 + (isSmv(document) ? document.program.length / 200 : drawingOf(document).states.length / 4));

const store = createStore("kripke-lab", "autosaves");
const homes = new WeakMap<Opening, { id: string; own: boolean }>();
const textOf = memo(writeDocument);

export async function listAutosaves(): Promise<Autosave[]> {
  return (await values<Autosave>(store)).sort((a, b) => b.time - a.time);
}

export const readAutosave = (id: string): Promise<Autosave | undefined> => get(id, store);

export function deleteAutosave(id: string): Promise<void> {
  written.delete(id);
  return del(id, store);
}

/** What this tab showed before it was reloaded. A duplicated tab inherits the record, but must not write to its id. */
export function tabRecord(): TabRecord | undefined {
  const record = JSON.parse(recall("sessionStorage", "tab") ?? "null") as TabRecord | null;
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return record ? { ...record, own: record.own && navigation?.type === "reload" } : undefined;
}

export const savedDraft = (): string | undefined => recall("sessionStorage", "draft");

/** Notes that an opening came from an autosave, which holds `saved`. */
export function cameFrom(opening: Opening, id: string, own: boolean, saved?: LabDocument): void {
  const home = { id, own };
  homes.set(opening, home);
  if (saved) written.set(id, saved);
  // A record that has moved on since this tab showed it is another tab's work, and is left alone.
  if (own || saved) void claim(id, own).then((granted) => (home.own ||= granted));
}

const claimed = new Set<string>();

/** Takes an id's lock for as long as the page lives. Plain http has no locks, and there each visit takes a new id. */
function claim(id: string, wait: boolean): Promise<boolean> {
  if (claimed.has(id) || !navigator.locks) return Promise.resolve(claimed.has(id));
  return new Promise((resolve) => {
    function hold(lock: Lock | null): Promise<never> | undefined {
      if (lock) claimed.add(id);
      resolve(lock !== null);
      return lock ? new Promise(() => {}) : undefined;
    }
    navigator.locks.request(`kripke-lab.${id}`, { ifAvailable: !wait }, hold).catch(() => resolve(false));
  });
}

/** The version of a document that each id is known to hold. */
const written = new Map<string, LabDocument>();
let failed = false;

/** Autosaves a document if it is the user's work. Tells whether it is, and whether autosaving works. */
export function keep({ document, opening }: { document: LabDocument; opening: Opening }): boolean {
  const home = homes.get(opening);
  if (opening.worthKeeping && (!home || written.get(home.id) !== document)) {
    const id = home?.own ? home.id : crypto.getRandomValues(new Uint32Array(3)).join("-");
    if (home?.own) written.set(id, document);
    else cameFrom(opening, id, true, document);
    void write({
      id,
      text: textOf(document),
      time: Date.now(),
      title: document.title ?? "",
      states: drawingOf(document).states.length,
    });
  }
  return opening.worthKeeping && !failed;
}

async function write(autosave: Autosave): Promise<void> {
  try {
    await set(autosave.id, autosave, store);
    failed = false;
  } catch {
    written.delete(autosave.id);
    const details = ["This browser’s storage is blocked or full. Use Save to keep your work."];
    if (!failed) notify({ severity: "warning", title: "Autosave is not working.", details });
    failed = true;
  }
}

function save(): void {
  const { document, opening } = useDocument.getState();
  keep({ document, opening });
  const record: TabRecord = homes.get(opening) ?? { own: false };
  if (!remember("sessionStorage", "tab", JSON.stringify({ ...record, text: textOf(document) }))) {
    remember("sessionStorage", "tab", JSON.stringify(record));
  }
}

export function startAutosave(): void {
  save();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    save();
  }
  useDocument.subscribe(({ document, opening }, before) => {
    if (opening !== before.opening) keep(before);
    timer ??= setTimeout(flush, delayFor(document));
  });
  for (const type of ["beforeunload", "pagehide", "visibilitychange"]) addEventListener(type, flush);
  useFocus.subscribe(({ draft }, before) => draft === before.draft || remember("sessionStorage", "draft", draft));
}
