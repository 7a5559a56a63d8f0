// Which part of the network is in the editor. None of it is saved.
import { create } from "zustand";
import { isTimed } from "../../formats/document.ts";
import type { Template, TimedDocument, TimedPlace } from "../../formats/timed/document.ts";
import type { Span } from "../../logic/diagnostic.ts";
import { setEditor } from "../graph-editor/editor-state.ts";
import { edit, useDocument } from "../state/document.ts";
import { NO_SELECTION, setFocus, useFocus } from "../state/focus.ts";
import { currentNetwork } from "../timed/store.ts";
import { withTemplate } from "./network-edits.ts";

interface Sheet {
  /** The index of the template that is shown, or was last. */
  template: number;
  showsDeclarations: boolean;
  showsLocals: boolean;
  /** Stands for one showing of a template, which keeps its scale throughout. */
  showing: object;
  /** The template as it will be if the drag or the typing is finished. */
  draft?: Template;
  /** A text that is to get the cursor. */
  wanted?: { place: TimedPlace; span?: Span };
}

export const useSheet = create<Sheet>(() => ({
  template: 0,
  showsDeclarations: false,
  showsLocals: false,
  showing: {},
}));

export const setSheet = useSheet.setState;

const NO_TEMPLATE: Template = { name: "", parameters: "", declarations: "", locations: [], edges: [] };

export const currentTemplate = (): Template => currentNetwork().templates[useSheet.getState().template] ?? NO_TEMPLATE;

export function editNetwork(change: (network: TimedDocument) => TimedDocument): void {
  edit((document) => (isTimed(document) ? change(document) : document));
}

/** A change that leaves the template as it was takes no undo step. */
export function editTemplate(change: (template: Template) => Template): void {
  const [old, index] = [currentTemplate(), useSheet.getState().template];
  const changed = change(old);
  if (old !== NO_TEMPLATE && JSON.stringify(changed) !== JSON.stringify(old))
    editNetwork((network) => withTemplate(network, index, changed));
  setSheet({ draft: undefined });
}

function turnTo(template: number): void {
  setEditor({ editing: undefined, connecting: undefined });
  setSheet({ template, showing: {}, draft: undefined });
  setFocus({ selection: NO_SELECTION });
}

export function showTemplate(template: number): void {
  if (template !== useSheet.getState().template) turnTo(template);
  setSheet({ showsDeclarations: false });
}

/** To come back to one of these is to undo or redo. */
const left = new WeakSet<object>();

// Whatever points into the old document must not outlive it.
useDocument.subscribe(({ document, opening }, before) => {
  left.add(before.document);
  if (!isTimed(document)) return;
  if (opening !== before.opening || !isTimed(before.document)) {
    setSheet({ showsDeclarations: false, showsLocals: false, wanted: undefined });
    return turnTo(0);
  }
  const old = before.document;
  const [now, then, shown] = [document.templates, old.templates, useSheet.getState().template];
  const changed = now.findIndex((template, i) => template !== then[i]);
  if (now.length !== then.length) return turnTo(Math.max(0, changed < 0 ? Math.min(shown, now.length - 1) : changed));
  // What is undone should be seen to be.
  if (left.has(document) && changed >= 0) showTemplate(changed);
  else if (left.has(document) && (["declarations", "system"] as const).some((text) => document[text] !== old[text]))
    setSheet({ showsDeclarations: true });
  if (now[shown] === then[shown]) return;
  const { states, transitions } = useFocus.getState().selection;
  setFocus({
    selection: {
      states: states.filter((state) => now[shown].locations.some(({ id }) => id === state)),
      transitions: now[shown].edges.length === then[shown].edges.length ? transitions : [],
    },
  });
});

export const isSamePlace = (a: TimedPlace, b: TimedPlace): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  Object.entries(a).every(([key, value]) => b[key as "text"] === value);
