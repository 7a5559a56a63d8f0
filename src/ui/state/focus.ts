// What the user is looking at. One selection drives the graph, the BDD and the table; none of it is saved.
import { create } from "zustand";
import type { ModelSet } from "../../engine/answers.ts";
import type { Fact } from "../../engine/insights/why.ts";
import { drawingOf, shownFormulaOf, untimedOf, useDocument } from "./document.ts";
import type { Selection } from "./edits.ts";
import { meaningOf } from "./meaning.ts";

export type Pointed = { state: number } | { transition: number } | { bddNode: number };

export type DockTab = "trace" | "why" | "fixpoint" | "simulate";

/** Where “Why?” stands. It asks about the subject. */
export interface Question {
  /** The steps that led here. */
  trail: readonly Fact[];
  /** The state's code, unless the choice is left to the engine. */
  state?: string;
  /** The steps that a bounded operator has taken. */
  elapsed: number;
}

/** What the graph shows of the answer, by codes: the state, and the path or the steps to its successors. */
export interface Explained {
  state: string;
  fails: boolean;
  walks: readonly (readonly string[])[];
  /** The state of the premise that is pointed at. */
  pointed?: string;
}

export interface Focus {
  /** The text in the formula box. */
  draft: string;
  /** A draft for which Check was pressed before the engine had read it. */
  submitted?: string;
  /** A subformula of the shown formula by its number, or one of the model's own sets. */
  subject: number | ModelSet;
  iterate?: { fixpoint: number; step: number };
  traceStep?: number;
  /** Unless the user has chosen, the trace is shown with the whole formula and the fixpoint with anything else. */
  dock?: DockTab;
  question: Question;
  explained?: Explained;
  unfolded: readonly number[];
  /** The variable order while a variable is being dragged. */
  draggedOrder?: readonly string[];
  overview: boolean;
  /** Whether the BDD takes the subformulas' space too. */
  enlarged: boolean;
  modelView: "drawing" | "table";
  programView: "text" | "graph";
  /** The codes of the states of a program's graph whose successors the user has asked for. */
  opened: readonly string[];
  /** The code of the state that is selected there. */
  selectedCode?: string;
  selection: Selection;
  pointed?: Pointed;
}

export const NO_SELECTION: Selection = { states: [], transitions: [] };

export const questionIn = (state?: string): Question => ({ trail: [], state, elapsed: 0 });

const NOTHING_STEPPED = {
  iterate: undefined,
  traceStep: undefined,
  unfolded: [],
  pointed: undefined,
  question: questionIn(),
};

export const useFocus = create<Focus>(() => ({
  draft: "",
  subject: 0,
  question: questionIn(),
  unfolded: [],
  overview: false,
  enlarged: false,
  modelView: "drawing",
  programView: "text",
  opened: [],
  selection: NO_SELECTION,
}));

export const setFocus = useFocus.setState;

export function selectSubject(subject: Focus["subject"]): void {
  const { dock, explained } = useFocus.getState();
  const asksWhy = dock === "why" && typeof subject === "number";
  setFocus({
    ...NOTHING_STEPPED,
    subject,
    ...(asksWhy ? { question: questionIn(explained?.state) } : { dock: undefined }),
  });
}

export function selectStates(states: readonly string[]): void {
  setFocus({ selection: { states, transitions: [] } });
}

// Whatever points into the old document must not outlive it.
useDocument.subscribe(({ document, opening }, before) => {
  const changes: Partial<Focus> = {};
  const opened = opening !== before.opening;
  if (meaningOf(document) !== meaningOf(before.document))
    Object.assign(changes, NOTHING_STEPPED, { opened: [], selectedCode: undefined, explained: undefined });
  const [model, old] = [document, before.document].map(untimedOf);
  if (model.order !== old.order || model.dontCares !== old.dontCares) changes.unfolded = [];
  if (opened || shownFormulaOf(document) !== shownFormulaOf(before.document)) {
    Object.assign(changes, NOTHING_STEPPED, { draft: shownFormulaOf(document) ?? "", subject: 0, dock: undefined });
  }
  const [now, then] = [document, before.document].map(drawingOf);
  if (opened) Object.assign(changes, { selection: NO_SELECTION, programView: "text" });
  else if (now.states !== then.states || now.transitions !== then.transitions) {
    const { states, transitions } = useFocus.getState().selection;
    const names = new Set(states.length > 0 ? now.states.map(({ name }) => name) : []);
    const renumbered = now.transitions.length !== then.transitions.length;
    changes.selection = {
      states: states.filter((name) => names.has(name)),
      transitions: renumbered ? [] : transitions,
    };
  }
  setFocus(changes);
});
