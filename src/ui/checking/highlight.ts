// What to light up, derived once from the document, the focus and the results, for the graph, the table and the BDD.
import type { AnswerTrace } from "../../engine/answers.ts";
import { isSmv, type LabDocument } from "../../formats/document.ts";
import { type GraphDocument, indexByName } from "../../formats/graph/document.ts";
import { type Path, pathThrough } from "../bdd-view/paths.ts";
import { type Run, useRun } from "../simulator/run.ts";
import { drawingOf, useDocument } from "../state/document.ts";
import { type DockTab, type Explained, type Focus, useFocus } from "../state/focus.ts";
import { meaningOf } from "../state/meaning.ts";
import { memo, sameList } from "../state/memo.ts";
import { answerIn, type Results, resultsFor, useModelResults, useResults, useResultsStore } from "./results.ts";

export interface Highlight {
  /** Missing when no set is shown. */
  lit?: ReadonlySet<number>;
  /** Against the iterate before the one shown. */
  joined: ReadonlySet<number>;
  left: ReadonlySet<number>;
  failing: ReadonlySet<number>;
  /** The trace or the simulated run. A state that is not drawn is -1. */
  trace?: Pick<AnswerTrace, "states" | "loop" | "temporal">;
  traceStep?: number;
  /** What passes through the BDD node that is pointed at. */
  linkedStates: ReadonlySet<number>;
  linkedTransitions: ReadonlySet<number>;
  /** The ways through the BDD of what is pointed at, stepped to or selected in the model. */
  paths: Path[];
}

export const stateIndex = memo(indexByName);

const setOf = memo((states?: number[]) => states && new Set(states));

export function dockOf({ dock, subject }: Pick<Focus, "dock" | "subject">, trace?: AnswerTrace): DockTab {
  return dock ?? (subject === 0 && (trace?.temporal || trace?.steps) ? "trace" : "fixpoint");
}

const indexOfCodes = memo((codes: readonly string[]) => new Map(codes.map((code, i) => [code, i])));
const codesOfGraph = memo((graph: Results["graph"]) => graph?.states.map(({ code }) => code) ?? []);

/** The codes of the states that the page has numbered: a drawing's, or those of a program's graph. */
export function codesOf(results: Results): readonly string[] {
  return results.graph ? codesOfGraph(results.graph) : results.encoding.codes;
}

/** The path that the dock shows, by codes. */
export function walkOf(
  focus: Focus,
  run: Run,
  results: Results,
  trace?: AnswerTrace,
): { codes: string[]; at?: number } {
  const tab = dockOf(focus, trace);
  if (tab === "simulate") return { codes: run.steps.map(({ code }) => code), at: run.steps.length - 1 };
  if (tab === "why" && focus.explained)
    return { codes: [...new Set([focus.explained.state, ...focus.explained.walks.flat()])], at: 0 };
  if (tab !== "trace" || !trace) return { codes: [] };
  const steps = trace.steps?.slice(0, trace.claims.length);
  return {
    codes: steps?.map(({ code }) => code) ?? trace.states.map((i) => results.encoding.codes[i]),
    at: focus.traceStep,
  };
}

const highlightOf = memo(
  (document: LabDocument, focus: Focus, run: Run, byBdds?: Results, results?: Results): Highlight => {
    const model = byBdds ?? results;
    const codes = model ? codesOf(model) : [];
    // A program's view indexes the states that were drawn when it was asked for.
    const view = !isSmv(document) || sameList(results?.view?.request.drawn ?? [], codes) ? results?.view : undefined;
    const answer = answerIn(results, document);
    const isRelation = view?.isRelation ?? false;
    const isWhole = focus.subject === 0 && !focus.iterate;
    const states = isRelation ? undefined : (view?.states ?? (isWhole ? answer?.states : undefined));
    const lit = setOf(states);
    const before = new Set(view?.previous);
    const walk = model ? walkOf(focus, run, model, answer?.trace) : { codes: [] };
    const isRun = focus.dock === "simulate";
    const trace = {
      states: walk.codes.map((code) => indexOfCodes(codes).get(code) ?? -1),
      loop: isRun ? null : (answer?.trace?.loop ?? null),
      temporal: isRun || (answer?.trace?.temporal ?? false),
    };
    const stepped = walk.codes[walk.at ?? -1];
    const failing = isSmv(document) ? view?.failing : answer?.failing;

    return {
      lit,
      joined: new Set(view?.previous && view.states.filter((state) => !before.has(state))),
      left: new Set(view?.previous?.filter((state) => !lit?.has(state))),
      failing: new Set(isWhole ? failing : []),
      trace: walk.codes.length > 0 ? trace : undefined,
      traceStep: walk.codes.length > 0 ? walk.at : undefined,
      linkedStates: new Set(),
      linkedTransitions: new Set(),
      paths: [],
      ...(results?.view &&
        (isSmv(document)
          ? programLinks(focus, results, codes, stepped)
          : links(drawingOf(document), focus, results, isRelation, indexOfCodes(codes).get(stepped)))),
      ...(focus.dock === "why" && focus.explained && marksOf(focus.explained, indexOfCodes(codes), lit)),
    };
  },
);

/** The walks become one trace, with a gap after each, that ends where the explanation stands. */
function marksOf(
  { state, fails, walks, pointed }: Explained,
  index: ReadonlyMap<string, number>,
  lit?: ReadonlySet<number>,
): Partial<Highlight> {
  const at = (code: string) => index.get(code) ?? -1;
  const states = [...walks.flatMap((walk) => [...walk.map(at), -1]), at(state)];
  return {
    trace: { states, loop: null, temporal: false },
    traceStep: states.length - 1,
    failing: new Set(fails && !lit?.has(at(state)) ? [at(state)] : []),
    ...(pointed !== undefined && pointed !== state && { linkedStates: new Set([at(pointed)]) }),
  };
}

function programLinks(
  { pointed, selectedCode }: Focus,
  { view }: Results,
  codes: readonly string[],
  stepped?: string,
): Partial<Highlight> {
  if (view!.isRelation) return {};
  const follow = pathThrough(view!);
  if (pointed && "bddNode" in pointed)
    return { linkedStates: new Set([...codes.keys()].filter((i) => follow(codes[i], "").includes(pointed.bddNode))) };
  const code = pointed && "state" in pointed ? codes[pointed.state] : (stepped ?? selectedCode);
  return code === undefined ? {} : { paths: [follow(code, "")] };
}

function links(
  document: GraphDocument,
  { pointed, selection }: Focus,
  results: Results,
  isRelation: boolean,
  stepped?: number,
): Partial<Highlight> {
  const { states, transitions } = document;
  const { codes } = results.encoding;
  const index = stateIndex(states);
  const follow = pathThrough(results.view!);
  const ofState = (state: number) => follow(codes[state], codes[state]);
  const ofTransition = (i: number) =>
    follow(codes[index.get(transitions[i].from)!], codes[index.get(transitions[i].to)!]);

  if (pointed && "bddNode" in pointed) {
    const passing = (items: readonly unknown[], path: (i: number) => Path) =>
      new Set([...items.keys()].filter((i) => path(i).includes(pointed.bddNode)));
    return isRelation
      ? { linkedTransitions: passing(transitions, ofTransition) }
      : { linkedStates: passing(states, ofState) };
  }
  const transition = pointed ? ("transition" in pointed ? pointed.transition : undefined) : selection.transitions[0];
  if (isRelation && transition !== undefined) return { paths: [ofTransition(transition)] };

  const selected = selection.states.length === 1 ? index.get(selection.states[0]) : undefined;
  const state = pointed && "state" in pointed ? pointed.state : (stepped ?? selected);
  if (state === undefined) return {};
  const leaving = isRelation ? [...transitions.keys()].filter((i) => transitions[i].from === states[state].name) : [];
  return { paths: leaving.length > 0 ? leaving.map(ofTransition) : [ofState(state)] };
}

export function currentHighlight(): Highlight {
  const { document } = useDocument.getState();
  const store = useResultsStore.getState();
  const model = store.latest?.meaning === meaningOf(document) ? store.latest : undefined;
  return highlightOf(document, useFocus.getState(), useRun.getState(), model, resultsFor(document, store));
}

/** The code of the state that the trace or the run in the dock has reached. */
export function currentStep(): string | undefined {
  const { document } = useDocument.getState();
  const results = resultsFor(document, useResultsStore.getState());
  const walk = results && walkOf(useFocus.getState(), useRun.getState(), results, answerIn(results, document)?.trace);
  return walk?.codes[walk.at ?? -1];
}

export function useHighlight(): Highlight {
  const document = useDocument((store) => store.document);
  return highlightOf(document, useFocus(), useRun(), useModelResults(), useResults());
}
