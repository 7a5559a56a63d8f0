// Every change to a drawing, as a function from document to document. One that changes nothing returns its argument.
import { isSmv, isTimed, type LabDocument } from "../../formats/document.ts";
import type { GraphDocument, GraphState, GraphTransition } from "../../formats/graph/document.ts";
import { quote } from "../../logic/wording.ts";
import { sameList } from "./memo.ts";

export interface Point {
  x: number;
  y: number;
}

/** States by name, and transitions by index. */
export interface Selection {
  states: readonly string[];
  transitions: readonly number[];
}

export type Fragment = Pick<GraphDocument, "states" | "transitions">;

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

/** Gives names that no state has: s8 after s7, or a copy's name with its number counted on. */
export function namer(states: readonly { name: string }[]): (like: string) => string {
  const taken = new Set(states.map(({ name }) => name));
  const next = new Map<string, number>();
  return (like) => {
    const [, stem, digits] = /^(.*?)(\d{0,9})$/.exec(like)!;
    let name = like;
    for (let n = Math.max(next.get(stem) ?? 0, Number(digits || 1) + 1); taken.has(name); next.set(stem, ++n))
      name = stem + n;
    taken.add(name);
    return name;
  };
}

/** The new state is the last. The first state of a drawing is initial. */
export function addState(document: GraphDocument, at?: Point): GraphDocument {
  const { states } = document;
  const name = namer(states)(states.findLast(({ name }) => /^[a-z]?\d+$/i.test(name))?.name ?? "s0");
  return {
    ...document,
    states: [...states, { name, labels: [], initial: states.length === 0, ...(at && rounded(at)) }],
  };
}

/** Why a state cannot take a name, if it cannot. */
export function nameProblem({ states }: GraphDocument, old: string, name: string): string | undefined {
  if (name === "") return "A state needs a name.";
  return name !== old && states.some((state) => state.name === name)
    ? `Another state is named ${quote(name)}.`
    : undefined;
}

export function changeState(
  document: GraphDocument,
  old: string,
  changes: Partial<Pick<GraphState, "name" | "labels">>,
): GraphDocument {
  const index = document.states.findIndex(({ name }) => name === old);
  if (index < 0) return document;
  const state = { ...document.states[index], ...changes };
  if (state.name === old && sameList(state.labels, document.states[index].labels)) return document;
  const renamed = (name: string) => (name === old ? state.name : name);
  const transitions = document.transitions.map((t) =>
    t.from === old || t.to === old ? { ...t, from: renamed(t.from), to: renamed(t.to) } : t,
  );
  return { ...document, states: document.states.with(index, state), transitions };
}

/** Makes all of them initial; or none, if all were. */
export function toggleInitial(document: GraphDocument, names: readonly string[]): GraphDocument {
  const chosen = new Set(names);
  const initial = document.states.some((state) => chosen.has(state.name) && !state.initial);
  return {
    ...document,
    states: document.states.map((state) => (chosen.has(state.name) ? { ...state, initial } : state)),
  };
}

export function placeStates(document: GraphDocument, positions: ReadonlyMap<string, Point>): GraphDocument {
  const place = (state: GraphState) =>
    positions.has(state.name) ? { ...state, ...rounded(positions.get(state.name)!) } : state;
  return { ...document, states: document.states.map(place) };
}

export function addTransition(document: GraphDocument, from: string, to: string): GraphDocument {
  return { ...document, transitions: [...document.transitions, { from, to }] };
}

export function labelTransition(document: GraphDocument, index: number, label: string): GraphDocument {
  const transition = document.transitions[index] as GraphTransition | undefined;
  if (!transition || (transition.label ?? "") === label) return document;
  return { ...document, transitions: document.transitions.with(index, { ...transition, label: label || undefined }) };
}

/** Transitions that remain keep their place and their unknown fields. */
export function setSuccessors(
  document: GraphDocument,
  from: string,
  successors: readonly { to: string; label?: string }[],
): GraphDocument {
  const wanted = [...successors];
  const kept = document.transitions.filter((t) => {
    if (t.from !== from) return true;
    const index = wanted.findIndex(({ to, label }) => to === t.to && label === t.label);
    return index >= 0 && wanted.splice(index, 1);
  });
  if (wanted.length === 0 && kept.length === document.transitions.length) return document;
  return { ...document, transitions: [...kept, ...wanted.map((successor) => ({ from, ...successor }))] };
}

export function remove(document: GraphDocument, selection: Selection): GraphDocument {
  const [states, transitions] = [new Set(selection.states), new Set(selection.transitions)];
  return {
    ...document,
    states: document.states.filter(({ name }) => !states.has(name)),
    transitions: document.transitions.filter(
      ({ from, to }, i) => !transitions.has(i) && !states.has(from) && !states.has(to),
    ),
  };
}

/** Some states, with the transitions among them. */
export function fragmentOf(document: GraphDocument, names: readonly string[]): Fragment {
  const chosen = new Set(names);
  return {
    states: document.states.filter(({ name }) => chosen.has(name)),
    transitions: document.transitions.filter(({ from, to }) => chosen.has(from) && chosen.has(to)),
  };
}

/** The new states are the last. A copy of a state that is still there is renamed, and is not initial. */
export function insertFragment(document: GraphDocument, fragment: Fragment): GraphDocument {
  const fresh = namer(document.states);
  const names = new Map(fragment.states.map(({ name }) => [name, fresh(name)]));
  const states = fragment.states.map((state) => {
    const name = names.get(state.name)!;
    return { ...state, name, initial: state.initial && name === state.name };
  });
  const transitions = fragment.transitions.map((t) => ({ ...t, from: names.get(t.from)!, to: names.get(t.to)! }));
  return {
    ...document,
    states: [...document.states, ...states],
    transitions: [...document.transitions, ...transitions],
  };
}

export function showing(document: LabDocument, formula: string | undefined): LabDocument {
  if (isTimed(document)) return document;
  if (isSmv(document)) return document.shown === formula ? document : { ...document, shown: formula };
  const shownFormula = Math.max(0, document.formulas.indexOf(formula!));
  return document.shownFormula === shownFormula ? document : { ...document, shownFormula };
}

/** Also makes it the shown one. */
export function addFormula(document: LabDocument, formula: string): LabDocument {
  if (isTimed(document)) return document;
  const formulas = document.formulas.includes(formula) ? document.formulas : [...document.formulas, formula];
  return showing({ ...document, formulas }, formula);
}

export function removeFormula(document: LabDocument, index: number): LabDocument {
  if (isTimed(document)) return document;
  const formulas = document.formulas.toSpliced(index, 1);
  if (isSmv(document)) {
    const shown = document.shown === document.formulas[index] ? formulas[Math.max(0, index - 1)] : document.shown;
    return { ...document, formulas, shown };
  }
  const shown = document.shownFormula - (index < document.shownFormula ? 1 : 0);
  return { ...document, formulas, shownFormula: Math.max(0, Math.min(shown, formulas.length - 1)) };
}
