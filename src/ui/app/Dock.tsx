import { type CSSProperties, lazy, type ReactNode, Suspense } from "react";
import { currentStep, dockOf } from "../checking/highlight.ts";
import { useIsBySat, useLingeringResults, useModelResults } from "../checking/results.ts";
import { shownFormulaOf, useDocument, useIsProgram } from "../state/document.ts";
import { type DockTab, NO_SELECTION, questionIn, setFocus, useFocus } from "../state/focus.ts";
import { TracePlayer } from "../trace/TracePlayer.tsx";
import { Segmented } from "../widgets/Segmented.tsx";

const TABS = [
  ["trace", "Trace"],
  ["why", "Why?"],
  ["fixpoint", "Fixpoint"],
  ["simulate", "Simulate"],
] as const;

const CONTENT = {
  trace: TracePlayer,
  why: lazy(() => import("../why/WhyPanel.tsx")),
  fixpoint: lazy(() => import("../stepper/FixpointStepper.tsx")),
  simulate: lazy(() => import("../simulator/Simulator.tsx")),
};

export function chooseDock(dock?: DockTab): void {
  const stepped = dock === "why" ? currentStep() : undefined;
  setFocus(({ subject }) => ({
    ...{ dock, iterate: undefined, traceStep: undefined, unfolded: [] },
    subject: dock === "why" && typeof subject === "string" ? 0 : subject,
    ...(stepped !== undefined && { question: questionIn(stepped), selection: NO_SELECTION, selectedCode: undefined }),
  }));
}

/** Below the model: the trace, the reasons, the fixpoint or a run of one's own, step by step. */
export function Dock(): ReactNode {
  const { results, answer } = useLingeringResults();
  const rows = (useModelResults() ?? results)?.columns.length ?? 0;
  const trace = answer?.trace;
  // Reasons and fixpoints are about sets of states, which only BDDs give.
  const tabs = useIsBySat() ? TABS.filter(([tab]) => tab === "trace" || tab === "simulate") : TABS;
  const wanted = useFocus((focus) => dockOf(focus, trace));
  const tab = tabs.some(([tab]) => tab === wanted) ? wanted : "trace";
  const isProgram = useIsProgram();
  const hasFormula = useDocument((store) => shownFormulaOf(store.document) !== undefined);
  if (!hasFormula && tab !== "simulate") return null;

  const Content = CONTENT[tab];
  const hasTable = isProgram && (tab === "simulate" || (tab === "trace" && trace));
  return (
    <section
      className={hasTable ? "dock with-table" : tab === "why" ? "dock growing" : "dock"}
      style={{ "--rows": rows } as CSSProperties}
      aria-label="Step by step"
    >
      <Segmented label="What to step through" value={tab} options={tabs} onChange={chooseDock} />
      <Suspense>
        <Content />
      </Suspense>
    </section>
  );
}
