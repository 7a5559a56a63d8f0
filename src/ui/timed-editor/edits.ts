// Every change to a template, as a function from template to template. Points are in the document's units.
import type { Template, TimedEdge, TimedLocation } from "../../formats/timed/document.ts";
import { between, type Point } from "../graph-editor/geometry.ts";
import { namer, type Selection } from "../state/edits.ts";
import type { Corners } from "./uppaal-text.ts";

export type Fragment = Pick<Template, "locations" | "edges">;

const STILL = { x: 0, y: 0 };

export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

const shifted = (point: Point, by: Point): Point => rounded({ x: point.x + by.x, y: point.y + by.y });

const withLabelsShifted = <T extends { labelsAt?: Corners }>(part: T, by: Point): T =>
  part.labelsAt
    ? { ...part, labelsAt: Object.fromEntries(Object.entries(part.labelsAt).map(([k, at]) => [k, shifted(at!, by)])) }
    : part;

const idsFor = ({ locations }: Fragment) => namer(locations.map(({ id }) => ({ name: id })));

/** As runs call it: one that has no name goes by its number. */
export const labelOf = ({ locations }: Fragment, index: number): string => locations[index]?.name || `#${index + 1}`;

export const nameOf = (template: Fragment, id: string): string =>
  labelOf(
    template,
    template.locations.findIndex((location) => location.id === id),
  );

/** The new location is the last, and is initial if no other is. */
export function addLocation(template: Template, at: Point): Template {
  const { locations } = template;
  const location: TimedLocation = {
    id: idsFor(template)("id0"),
    name: namer(locations)(locations.findLast(({ name }) => /^[a-z]\d+$/i.test(name))?.name ?? "L0"),
    invariant: "",
    initial: !locations.some(({ initial }) => initial),
    kind: "normal",
    ...rounded(at),
  };
  return { ...template, locations: [...locations, location] };
}

export const addEdge = (template: Template, from: string, to: string): Template => ({
  ...template,
  edges: [...template.edges, { from, to, select: "", guard: "", sync: "", update: "" }],
});

export const changeLocations = (
  template: Template,
  ids: readonly string[],
  changes: Partial<TimedLocation>,
): Template => ({
  ...template,
  locations: template.locations.map((location) => (ids.includes(location.id) ? { ...location, ...changes } : location)),
});

export const changeEdge = (template: Template, index: number, changes: Partial<TimedEdge>): Template => ({
  ...template,
  edges: template.edges.map((edge, i) => (i === index ? { ...edge, ...changes } : edge)),
});

/** A template has just one initial location. */
export const makeInitial = (template: Template, id: string): Template => ({
  ...template,
  locations: template.locations.map((location) => ({ ...location, initial: location.id === id })),
});

/** A nail moves more with the end that it is nearer to, and one that was level with an end stays so. */
export function moveLocations(template: Template, positions: ReadonlyMap<string, Point>): Template {
  const old = new Map(template.locations.map((location) => [location.id, location]));
  function shiftOf(id: string): Point {
    const [{ x, y }, to] = [old.get(id)!, positions.get(id)];
    return to && x !== undefined && y !== undefined ? { x: Math.round(to.x) - x, y: Math.round(to.y) - y } : STILL;
  }
  const locations = template.locations.map((location) =>
    positions.has(location.id)
      ? { ...withLabelsShifted(location, shiftOf(location.id)), ...rounded(positions.get(location.id)!) }
      : location,
  );
  const edges = template.edges.map((edge) => {
    if (!positions.has(edge.from) && !positions.has(edge.to)) return edge;
    const [start, end] = [shiftOf(edge.from), shiftOf(edge.to)];
    const nails = edge.nails?.map((nail, i, all) => {
      const by = (axis: "x" | "y") => {
        if (i === 0 && nail[axis] === old.get(edge.from)![axis]) return start[axis];
        if (i === all.length - 1 && nail[axis] === old.get(edge.to)![axis]) return end[axis];
        const isInLine = all[i - 1]?.[axis] === nail[axis] || all[i + 1]?.[axis] === nail[axis];
        return between(start, end, isInLine ? 0.5 : (i + 1) / (all.length + 1))[axis];
      };
      return shifted(nail, { x: by("x"), y: by("y") });
    });
    return { ...withLabelsShifted(edge, between(start, end, 0.5)), nails };
  });
  return { ...template, locations, edges };
}

/** The edge finds its own way again, and its texts their own place. */
export const UNBENT = { nails: undefined, labelsAt: undefined };

export const withoutBends = (template: Template): Template => ({
  ...template,
  locations: template.locations.map((location) => ({ ...location, labelsAt: undefined })),
  edges: template.edges.map((edge) => ({ ...edge, ...UNBENT })),
});

export function remove(template: Template, { states, transitions }: Selection): Template {
  return {
    ...template,
    locations: template.locations.filter(({ id }) => !states.includes(id)),
    edges: template.edges.filter(
      ({ from, to }, i) => !transitions.includes(i) && !states.includes(from) && !states.includes(to),
    ),
  };
}

export const fragmentOf = ({ locations, edges }: Template, ids: readonly string[]): Fragment => ({
  locations: locations.filter(({ id }) => ids.includes(id)),
  edges: edges.filter(({ from, to }) => ids.includes(from) && ids.includes(to)),
});

/** The new locations are the last. They are renamed where they must be, and are initial only if no other is. */
export function insertFragment(template: Template, fragment: Fragment): Template {
  const [freshId, freshName] = [idsFor(template), namer(template.locations)];
  const ids = new Map(fragment.locations.map(({ id }) => [id, freshId(id)]));
  const hasInitial = template.locations.some(({ initial }) => initial);
  const locations = fragment.locations.map(({ id, name, initial, ...location }) => ({
    ...location,
    ...{ id: ids.get(id)!, name: name && freshName(name), initial: initial && !hasInitial },
  }));
  const edges = fragment.edges.map((edge) => ({ ...edge, from: ids.get(edge.from)!, to: ids.get(edge.to)! }));
  return { ...template, locations: [...template.locations, ...locations], edges: [...template.edges, ...edges] };
}
