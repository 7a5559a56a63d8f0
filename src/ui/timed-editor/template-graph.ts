// The template that is shown, as the graph editor edits it.
import { writeDocument } from "../../formats/document.ts";
import { openDocument } from "../../formats/open.ts";
import { EDGE_TEXTS, type Template } from "../../formats/timed/document.ts";
import { listOf, plural } from "../../logic/wording.ts";
import { COPY_MARK, refusePaste, shiftClearOf } from "../graph-editor/clipboard.ts";
import type { EditedGraph } from "../graph-editor/edited-graph.ts";
import { setEditor } from "../graph-editor/editor-state.ts";
import type { Point } from "../graph-editor/geometry.ts";
import { select } from "../graph-editor/gestures.ts";
import { selectStates } from "../state/focus.ts";
import { memo } from "../state/memo.ts";
import { announce } from "../state/notices.ts";
import { laidOut, unscaled } from "./arranging.ts";
import {
  addEdge,
  addLocation,
  fragmentOf,
  insertFragment,
  makeInitial,
  moveLocations,
  nameOf,
  remove,
} from "./edits.ts";
import { gripAt } from "./grips.ts";
import { type AutomatonScene, automatonScene, positionsOf, scaled, scaleFor } from "./scene.ts";
import { currentTemplate, editTemplate, setSheet, useSheet } from "./store.ts";

let fontsLoaded = 0;
/** The scale is worked out again for a font that comes, but only until the first edit: nothing may jump after that. */
let shown: { showing: object; template: Template; fonts: number; scale: number } | undefined;

export function currentScale(): number {
  const [{ showing }, template] = [useSheet.getState(), currentTemplate()];
  if (shown?.showing !== showing || (shown.fonts !== fontsLoaded && shown.template === template))
    shown = { showing, template, fonts: fontsLoaded, scale: scaleFor(template) };
  return shown.scale;
}

let scene: AutomatonScene = automatonScene(currentTemplate(), 1);

export const currentScene = (): AutomatonScene => scene;

const latestScene = memo((template: Template, dragged: ReadonlyMap<string, Point>, scale: number, _fonts: number) =>
  automatonScene(moveLocations(template, unscaled(dragged, scale)), scale),
);

const inDocument = (point: Point): Point => scaled(point, 1 / currentScale());

export const TEMPLATE_GRAPH: EditedGraph = {
  words: { state: "location", transition: "edge" },
  stores: [useSheet],
  version: () => ({ graph: useSheet.getState().showing, states: useSheet.getState().draft ?? currentTemplate() }),
  scene(dragged, fonts) {
    fontsLoaded = fonts;
    return (scene = latestScene(useSheet.getState().draft ?? currentTemplate(), dragged, currentScale(), fonts));
  },
  gripAt: (point, reach) => gripAt(scene, currentScale(), point, reach),
  describeState({ index }) {
    const template = currentTemplate();
    const { id, initial, kind, invariant, comment } = template.locations[index];
    const targets = template.edges.filter(({ from }) => from === id).map(({ to }) => nameOf(template, to));
    const facts = [initial && "initial", kind !== "normal" && kind, invariant && `invariant: ${invariant}`, comment];
    return [nameOf(template, id), ...facts.filter(Boolean), `edges to: ${listOf(targets, 10) || "none"}`].join(", ");
  },
  describeArrow({ index }) {
    const template = currentTemplate();
    const edge = template.edges[index!];
    const texts = [...EDGE_TEXTS, "comment" as const].flatMap((kind) => (edge[kind] ? `${kind}: ${edge[kind]}` : []));
    return [`Edge from ${nameOf(template, edge.from)} to ${nameOf(template, edge.to)}`, ...texts].join(", ");
  },

  addState(at, from) {
    const added = addLocation(currentTemplate(), inDocument(at));
    const { id } = added.locations.at(-1)!;
    editTemplate(() => (from === undefined ? added : addEdge(added, from, id)));
    selectStates([id]);
    setEditor({ editing: { state: id } });
    return id;
  },
  connect(from, to) {
    editTemplate((template) => addEdge(template, from, to));
    const part = { transition: currentTemplate().edges.length - 1 };
    select(part);
    setEditor({ editing: part });
  },
  move: (positions) => editTemplate((template) => moveLocations(template, unscaled(positions, currentScale()))),
  async layOut() {
    const template = currentTemplate();
    const arranged = await laidOut(template);
    if (currentTemplate() !== template) return;
    editTemplate(() => arranged);
    setSheet({ showing: {} });
  },
  toggleInitial: (ids) => editTemplate((template) => makeInitial(template, ids.at(-1)!)),
  remove: (selection) => editTemplate((template) => remove(template, selection)),
  copy(ids) {
    const template = { name: "Copy", parameters: "", declarations: "", ...fragmentOf(currentTemplate(), ids) };
    const rest = { declarations: "", system: "", queries: [], shownQuery: 0 };
    return writeDocument({ ...rest, templates: [template], unknown: COPY_MARK });
  },
  paste(text) {
    const { timed, graph, diagnostics } = openDocument(text);
    const fragment = timed?.document.templates.at(0);
    if (!fragment) return refusePaste(timed || graph ? "There are no locations in it." : diagnostics[0].message);
    const points = positionsOf(fragment).map((point) => scaled(point, currentScale()));
    const by = shiftClearOf(points, scene.states);
    const moved = fragment.locations.map(
      ({ id }, i) => [id, inDocument({ x: points[i].x + by.x, y: points[i].y + by.y })] as const,
    );
    const before = currentTemplate().locations.length;
    editTemplate((template) => insertFragment(template, moveLocations(fragment, new Map(moved))));
    const added = currentTemplate().locations.slice(before);
    selectStates(added.map(({ id }) => id));
    announce(`Added ${plural(added.length, "location")}.`);
  },
};
