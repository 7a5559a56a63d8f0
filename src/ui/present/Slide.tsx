import { Fragment, lazy, type ReactNode, Suspense, useMemo } from "react";
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import { isPropositional } from "../../logic/formula.ts";
import { listOf, numeral, plural } from "../../logic/wording.ts";
import { EnginePanel } from "../checking/EnginePanel.tsx";
import { useHighlight } from "../checking/highlight.ts";
import { useAnswer, useResults } from "../checking/results.ts";
import { SetSummary } from "../checking/SubjectName.tsx";
import { Verdict } from "../checking/Verdict.tsx";
import { useVocabulary } from "../formulas/draft.ts";
import { isDrawnWhole } from "../graph-editor/scene.ts";
import { GraphPicture } from "../graph-picture/GraphPicture.tsx";
import { shownFormulaOf, useDocument, useDrawing, useIsProgram } from "../state/document.ts";
import { setFocus } from "../state/focus.ts";
import FixpointStepper from "../stepper/FixpointStepper.tsx";
import { TracePlayer } from "../trace/TracePlayer.tsx";
import { FormulaText } from "../widgets/Math.tsx";
import { useSettings } from "./settings.ts";
import type { Lecture } from "./useLecture.ts";

const ProgramSlide = lazy(() => import("./ProgramSlide.tsx"));

const MAX_NAMED = 12;

/** The model, the formula and the step that the lecture has reached, with nothing to edit. */
export function Slide({ lecture }: { lecture: Lecture }): ReactNode {
  const { nodes, position, isReady, reveals, goToNode } = lecture;
  const [settings, answer, results, isProgram] = [useSettings(), useAnswer(), useResults(), useIsProgram()];
  const shown = useDocument(({ document }) => shownFormulaOf(document));
  const isMasked = !isReady || position.phase === "question";
  const showsVerdict = shown !== undefined && reveals(Math.max(0, nodes.length - 1));

  return (
    <div className="slide">
      <div className="slide-top">
        <h2>{answer?.formula && answer.logic !== "invariant" ? <FormulaText formula={answer.formula} /> : shown}</h2>
        {showsVerdict ? (
          <Verdict />
        ) : (
          shown !== undefined && <p className="verdict">{nodes.length > 0 || answer?.verdict ? "Does it hold?" : ""}</p>
        )}
      </div>
      {!isProgram && <Assumptions />}
      <div className="slide-panels">
        {settings.model && (
          <Suspense>
            {isProgram ? (
              <ProgramSlide isMasked={isMasked} />
            ) : (
              <Drawing isMasked={isMasked} showsVerdict={showsVerdict} />
            )}
          </Suspense>
        )}
        {settings.subformulas && nodes.length > 0 && (
          <ol className="slide-nodes" aria-label="Subformulas, from the inside out">
            {nodes.map(({ formula, number }, i) => (
              <li key={i} ref={(item) => void (i === position.node && item?.scrollIntoView({ block: "nearest" }))}>
                <button
                  className="row"
                  aria-current={i === position.node ? "step" : undefined}
                  onClick={() => goToNode(i)}
                >
                  <span className="grow">
                    <FormulaText formula={formula} />
                  </span>
                  <span className="count">
                    {reveals(i) ? `${numeral(answer!.counts![number]!)} of ${numeral(results!.total)}` : "?"}
                  </span>
                </button>
              </li>
            ))}
          </ol>
        )}
        {settings.bdd && (
          <div className="slide-bdd" style={{ visibility: isMasked ? "hidden" : undefined }}>
            <EnginePanel />
          </div>
        )}
      </div>
      <section
        className={isProgram && position.phase === "trace" ? "dock with-table" : "dock"}
        style={{ "--rows": results?.columns.length } as object}
        aria-label="Step by step"
      >
        <Caption lecture={lecture} />
      </section>
    </div>
  );
}

/** What the answers depend on that the picture does not show. */
function Assumptions(): ReactNode {
  const { fairness, deadEnds } = useDrawing((drawing) => drawing);
  const vocabulary = useVocabulary();
  if (fairness.length === 0 && deadEnds === "loop") return null;
  return (
    <p className="slide-assumptions">
      {fairness.map((text, i) => {
        const { formula } = vocabulary.readFairness(text);
        return (
          <Fragment key={i}>
            {i === 0 ? "Fair paths: " : "; "}
            {formula ? <FormulaText formula={formula} /> : text}
            {formula && isPropositional(formula) && " infinitely often"}
            {i === fairness.length - 1 && ". "}
          </Fragment>
        );
      })}
      {deadEnds === "stop" && "A state with no successor ends the path."}
    </p>
  );
}

function Drawing({ isMasked, showsVerdict }: { isMasked: boolean; showsVerdict: boolean }): ReactNode {
  const { states, transitions, deadEnds } = useDrawing((drawing) => drawing);
  const whole = useDrawing(isDrawnWhole);
  const drawing = useMemo(
    (): GraphDocument => ({ ...EMPTY_DOCUMENT, states, transitions, deadEnds }),
    [states, transitions, deadEnds],
  );
  const highlight = useHighlight();
  if (!whole)
    return <p className="placeholder">A model of {plural(states.length, "state")} is too large for a slide.</p>;
  return (
    <GraphPicture
      label="Model"
      whole
      drawing={drawing}
      highlight={isMasked ? {} : { ...highlight, failing: showsVerdict ? highlight.failing : undefined }}
      onPoint={(state) => setFocus({ pointed: state === undefined ? undefined : { state } })}
    />
  );
}

function Caption({ lecture: { nodes, position, isReady } }: { lecture: Lecture }): ReactNode {
  const [results, answer] = [useResults(), useAnswer()];
  const view = results?.view;
  const states = useDrawing((drawing) => drawing.states);
  if (position.phase === "trace") return <TracePlayer />;
  const node = nodes[position.node];
  if (!node) return null;
  if (position.phase === "iterate" && isReady) return <FixpointStepper />;
  const formula = <FormulaText formula={node.formula} />;
  // LTL speaks of paths, and is true of a state only in this sense.
  const isOfPaths = answer?.logic === "ltl" && !isPropositional(node.formula);
  const everyPath = `every ${results?.hasFairness ? "fair " : ""}path`;
  const members = () =>
    view!.states.length === 0
      ? "no state"
      : listOf(
          view!.states.map((state) => states[state].name),
          MAX_NAMED,
        );
  return (
    <p className="dock-text" aria-live="polite">
      {position.phase === "question" &&
        (isOfPaths ? (
          <>
            From which states does {everyPath} satisfy {formula}?
          </>
        ) : (
          <>Which states satisfy {formula}?</>
        ))}
      {position.phase === "answer" &&
        isReady &&
        (view!.summary ? (
          <>
            {formula}: <SetSummary summary={view!.summary} />
          </>
        ) : (
          <>
            {formula} holds {isOfPaths ? `on ${everyPath} from` : "in"} {members()}.
          </>
        ))}
    </p>
  );
}
