// What to light up, derived once from the document, the focus and the results, for the graph, the table and the BDD.
import type { AnswerTrace } from "../../engine/answers.ts";
import { type GraphDocument, indexByName } from "../../formats/graph/document.ts";
import { type Path, pathThrough } from "../bdd-view/paths.ts";
import { useDocument } from "../state/document.ts";
import { type Focus, useFocus } from "../state/focus.ts";
import { memo } from "../state/memo.ts";
import { answerIn, type Results, resultsFor, useResults, useResultsStore } from "./results.ts";

export interface Highlight {
  /** Missing when no set is shown. */
  lit?: ReadonlySet<number>;
  /** Against the iterate before the one shown. */
  joined: ReadonlySet<number>;
  left: ReadonlySet<number>;
  failing: ReadonlySet<number>;
  trace?: AnswerTrace;
  traceStep?: number;
  /** What passes through the BDD node that is pointed at. */
  linkedStates: ReadonlySet<number>;
  linkedTransitions: ReadonlySet<number>;
  /** The ways through the BDD of what is pointed at, stepped to or selected in the model. */
  paths: Path[];
}

export const stateIndex = memo(indexByName);

const setOf = memo((states?: number[]) => states && new Set(states));

export function dockOf({ dock, subject }: Pick<Focus, "dock" | "subject">, trace?: AnswerTrace): "trace" | "fixpoint" {
  return dock ?? (subject === 0 && trace?.temporal ? "trace" : "fixpoint");
}

const highlightOf = memo((document: GraphDocument, focus: Focus, results?: Results): Highlight => {
  const { view } = results ?? {};
  const answer = answerIn(results, document);
  const isRelation = view?.isRelation ?? false;
  const isWhole = focus.subject === 0 && !focus.iterate;
  const states = isRelation ? undefined : (view?.states ?? (isWhole ? answer?.states : undefined));
  const lit = setOf(states);
  const before = new Set(view?.previous);
  const trace = dockOf(focus, answer?.trace) === "trace" ? answer?.trace : undefined;
  const stepped = focus.traceStep === undefined ? undefined : trace?.states[focus.traceStep];

  return {
    lit,
    joined: new Set(view?.previous && view.states.filter((state) => !before.has(state))),
    left: new Set(view?.previous?.filter((state) => !lit?.has(state))),
    failing: new Set(isWhole ? answer?.failing : []),
    trace,
    traceStep: focus.traceStep,
    linkedStates: new Set(),
    linkedTransitions: new Set(),
    paths: [],
    ...(results?.view && links(document, focus, results, isRelation, stepped)),
  };
});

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
  return highlightOf(document, useFocus.getState(), resultsFor(document, useResultsStore.getState()));
}

export function useHighlight(): Highlight {
  const document = useDocument((store) => store.document);
  return highlightOf(document, useFocus(), useResults());
}
