// The part of the document that is drawn, with a size for every state and a shape for every arrow.
import { type GraphDocument, type GraphState, type GraphTransition } from "../../formats/graph/document.ts";
import { stateIndex } from "../checking/highlight.ts";
import { memo } from "../state/memo.ts";
import { SANS, shortened, textWidth } from "../widgets/text-width.ts";
import { along, type Box, boxAround, distance, type Point } from "./geometry.ts";
import { ENTRY_LENGTH, type Route, routeArrows, type RoutedState } from "./routing.ts";
import { setStateText, type StateText } from "./state-text.ts";

export const ARROW_FONT_SIZE = 15;
export const ARROW_FONT = `500 ${ARROW_FONT_SIZE}px ${SANS}`;

/** A larger model cannot be read as a picture, so only the neighbourhood of one state is drawn. */
const MAX_STATES = 200;
const MAX_TRANSITIONS = 800;
const NEIGHBOURHOOD = 16;
/** States that need no more than this all get one size, which looks calmer. */
const COMMON_RADIUS = 56;

export interface SceneState extends RoutedState, StateText {
  index: number;
  name: string;
  entry?: number;
  signAngle: number;
  /** Whether it has successors that are not drawn. */
  leadsOut: boolean;
  /** The place of a text that stands beside it. */
  tag?: Box;
}

export interface SceneArrow {
  /** The transition's index; missing for the loop that a dead end is given. */
  index?: number;
  from: SceneState;
  to: SceneState;
  label: string;
  route: Route;
}

export interface Scene {
  states: SceneState[];
  arrows: SceneArrow[];
  /** Room that the editor leaves around each state, for what comes and goes. */
  margin?: number;
}

export const isDrawnWhole = ({ states, transitions }: GraphDocument): boolean =>
  states.length <= MAX_STATES && transitions.length <= MAX_TRANSITIONS;

const leavingOf = memo((states: readonly GraphState[], transitions: readonly GraphTransition[]): number[][] => {
  const leaving = states.map((): number[] => []);
  transitions.forEach(({ from }, i) => leaving[stateIndex(states).get(from)!].push(i));
  return leaving;
});

/** The states that are nearest to `centre` along transitions, then some that lead to it. */
export function neighbourhoodOf({ states, transitions }: GraphDocument, centre: string): string[] {
  const leaving = leavingOf(states, transitions);
  const found = new Set([centre]);
  for (const name of found) {
    for (const i of leaving[stateIndex(states).get(name)!])
      if (found.size < NEIGHBOURHOOD - 3) found.add(transitions[i].to);
  }
  for (const { from, to } of transitions) if (to === centre && found.size < NEIGHBOURHOOD) found.add(from);
  return [...found];
}

/** Draws the states that have a position. */
export function sceneOf(document: GraphDocument, positions: ReadonlyMap<string, Point>, unnamed = false): Scene {
  const { transitions } = document;
  const leaving = leavingOf(document.states, transitions);
  const states = [...positions].flatMap(([name, { x, y }]): SceneState[] => {
    const index = stateIndex(document.states).get(name);
    if (index === undefined) return [];
    const state = document.states[index];
    return [
      {
        index,
        name,
        x,
        y,
        initial: state.initial,
        signAngle: 0,
        leadsOut: leaving[index].some((i) => !positions.has(transitions[i].to)),
        ...setStateText(state, unnamed),
      },
    ];
  });
  const common = Math.max(...states.map(({ r }) => (r <= COMMON_RADIUS ? r : 0)));
  for (const state of states) state.r = Math.max(state.r, common);

  const drawn = new Map(states.map(({ name }, i) => [name, i]));
  const arrows = states
    .flatMap((state, from): { index?: number; from: number; to: number; text: string }[] => {
      if (leaving[state.index].length === 0) return document.deadEnds === "loop" ? [{ from, to: from, text: "" }] : [];
      const visible = leaving[state.index].filter((i) => drawn.has(transitions[i].to));
      return visible.map((index) => ({
        index,
        from,
        to: drawn.get(transitions[index].to)!,
        text: shortened(transitions[index].label ?? "", 28),
      }));
    })
    .slice(0, MAX_TRANSITIONS + MAX_STATES);
  const measured = (text: string) =>
    text ? { width: textWidth(text, ARROW_FONT) + 4, height: ARROW_FONT_SIZE + 3 } : undefined;
  const { routes, entries, signs } = routeArrows(
    states,
    arrows.map(({ from, to, text }) => ({ from, to, label: measured(text) })),
  );

  states.forEach((state, i) => Object.assign(state, { entry: entries[i], signAngle: signs[i] }));
  return {
    states,
    arrows: arrows.map(({ index, from, to, text }, i) => ({
      index,
      from: states[from],
      to: states[to],
      label: text,
      route: routes[i],
    })),
  };
}

/** Around everything that is drawn; undefined if nothing is. */
export function boundsOf({ states, arrows }: Scene, margin = 0): Box | undefined {
  const corners = ({ x, y, width, height }: Box) =>
    [-0.5, 0.5].map((side) => ({ x: x + side * width, y: y + side * height }));
  const points = [
    ...states.flatMap((state) =>
      corners({ ...state, width: 2 * (state.r + 6 + margin), height: 2 * (state.r + 6 + margin) }),
    ),
    ...states.flatMap((state) =>
      state.entry === undefined ? [] : [along(state, state.entry, state.r + ENTRY_LENGTH)],
    ),
    ...states.flatMap(({ tag }) => (tag ? corners(tag) : [])),
    ...arrows.flatMap(({ route }) => [
      ...corners(boxAround(route.points)),
      ...(route.label ? corners(route.label) : []),
    ]),
  ];
  return points.length > 0 ? boxAround(points) : undefined;
}

/** The topmost state within `margin` of a point. */
export function stateAt({ states }: Scene, point: Point, margin = 0): SceneState | undefined {
  const within = (reach: number) => states.findLast((state) => distance(state, point) <= state.r + reach);
  return within(0) ?? within(margin);
}
