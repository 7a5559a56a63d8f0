import type { TimedPlace } from "../../formats/timed/document.ts";
import type { Span } from "../../logic/diagnostic.ts";
import { type Editing, setEditor } from "../graph-editor/editor-state.ts";
import { select } from "../graph-editor/gestures.ts";
import { currentNetwork } from "../timed/store.ts";
import { setSheet, showTemplate } from "./store.ts";

/** Takes the user to one of the model's texts, and selects a part of it. Queries are not in the editor. */
export function revealPlace(place: TimedPlace, span?: Span): void {
  if ("query" in place) return;
  if (!("template" in place)) return setSheet({ showsDeclarations: true, wanted: { place, span } });
  const template = currentNetwork().templates.at(place.template);
  if (!template) return;
  showTemplate(place.template);
  const startEditing = (part: Editing) => {
    select(part);
    setEditor({ editing: { ...part, field: place.text, span } });
  };
  if ("edge" in place) {
    if (template.edges[place.edge]) startEditing({ transition: place.edge });
  } else if ("location" in place) {
    if (template.locations[place.location]) startEditing({ state: template.locations[place.location].id });
  } else setSheet({ wanted: { place, span }, ...(place.text === "declarations" && { showsLocals: true }) });
}
