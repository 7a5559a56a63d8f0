import "./app.css";
import { lazy, type ReactNode, Suspense, useEffect, useSyncExternalStore } from "react";
import { EnginePanel } from "../checking/EnginePanel.tsx";
import { useIsBySat, useLingeringResults, useResultsStore } from "../checking/results.ts";
import { Verdict } from "../checking/Verdict.tsx";
import { isWelcome } from "../files/startup.ts";
import { FormulaBar } from "../formulas/FormulaBar.tsx";
import { FormulaList } from "../formulas/FormulaList.tsx";
import { ModelSets, SubformulaTree } from "../formulas/SubformulaTree.tsx";
import { useDocument, useIsExercise, useIsProgram, useIsTimed } from "../state/document.ts";
import { useFocus } from "../state/focus.ts";
import { IS_EMBEDDED, useFace, usePresenting } from "../state/mode.ts";
import { useNotices } from "../state/notices.ts";
import { Fallback } from "../widgets/Fallback.tsx";
import { Split } from "../widgets/Split.tsx";
import { Header } from "./Header.tsx";
import { ModelPanel } from "./ModelPanel.tsx";
import { Notices } from "./Notices.tsx";
import { listenToWindow } from "./window-events.ts";

const ProgramPanel = lazy(() => import("../smv/ProgramPanel.tsx"));

const Advice = lazy(() => import("../advice/Advice.tsx"));

const BddLab = lazy(() => import("../bdd-lab/BddLab.tsx"));

const SatLab = lazy(() => import("../sat-lab/SatLab.tsx"));

const ExerciseFace = lazy(() => import("../exercise/ExerciseFace.tsx"));

const TimedFace = lazy(() => import("../timed/TimedFace.tsx"));

const Dialogs = lazy(() => import("./Dialogs.tsx"));

const Presenter = lazy(() => import("../present/Presenter.tsx"));

/** A frame is wider than it is high, even when it is narrow. */
const narrow = matchMedia(`(max-width: ${IS_EMBEDDED ? 599 : 899}px)`);

function onNarrowChange(listener: () => void): () => void {
  narrow.addEventListener("change", listener);
  return () => narrow.removeEventListener("change", listener);
}

const useIsNarrow = (): boolean => useSyncExternalStore(onNarrowChange, () => narrow.matches);

export function App(): ReactNode {
  const dialog = useNotices((notices) => notices.dialog);
  const isPresenting = usePresenting((mode) => mode.isPresenting);
  const other = useOtherFace();
  useEffect(() => listenToWindow(), []);

  return (
    <div className={`app${IS_EMBEDDED ? " embedded" : ""}${isPresenting ? " presenting" : ""}`}>
      {!isPresenting && <Header />}
      {/* Another face stays in its place when it is presented, and so at the step that it had reached. */}
      {(other || !isPresenting) && <main>{other ?? <CheckFace />}</main>}
      <Fallback key={`${isPresenting}`}>
        <Suspense>{isPresenting && <Presenter ofCheck={!other} />}</Suspense>
      </Fallback>
      <Notices />
      <Fallback key={dialog}>
        <Suspense>{dialog && <Dialogs name={dialog} />}</Suspense>
      </Fallback>
    </div>
  );
}

/** What takes the place of the check, if anything does. */
function useOtherFace(): ReactNode {
  const [face, isExercise, isTimed, stacked] = [useFace(), useIsExercise(), useIsTimed(), useIsNarrow()];
  if (face === "check" && !isExercise && !isTimed) return undefined;
  const Face = isExercise ? ExerciseFace : { check: TimedFace, "bdd-lab": BddLab, "sat-lab": SatLab }[face];
  return (
    <Fallback>
      <Suspense>
        <Face stacked={stacked} />
      </Suspense>
    </Fallback>
  );
}

function CheckFace(): ReactNode {
  const stacked = useIsNarrow();
  const isProgram = useIsProgram();
  return (
    <Split stacked={stacked}>
      <Fallback>
        <Suspense>{isProgram ? <ProgramPanel /> : <ModelPanel />}</Suspense>
      </Fallback>
      <Fallback>
        <AnswerPanel />
      </Fallback>
    </Split>
  );
}

function Explanation({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="explanation" aria-busy={useLingeringResults().outdated}>
      {children}
    </div>
  );
}

/** Its code is not fetched before the first verdict is shown, nor for the first screen, which has no advice. */
function LateAdvice(): ReactNode {
  const hasResults = useResultsStore(({ latest }) => latest !== undefined);
  const document = useDocument((store) => store.document);
  return <Suspense>{hasResults && !isWelcome(document) && <Advice />}</Suspense>;
}

function AnswerPanel(): ReactNode {
  const bddIsWide = useFocus((focus) => focus.overview || focus.enlarged);
  const isBySat = useIsBySat();
  return (
    <div className="answer-panel">
      <div className="question">
        <FormulaBar />
        <Verdict />
        {!isBySat && <LateAdvice />}
      </div>
      <Explanation>
        <div className="outline" hidden={bddIsWide && !isBySat}>
          <FormulaList />
          {!isBySat && <SubformulaTree />}
          {!isBySat && <ModelSets />}
        </div>
        <EnginePanel />
      </Explanation>
    </div>
  );
}
