import type { ReactNode } from "react";
import { dockOf } from "../checking/highlight.ts";
import { useAnswer } from "../checking/results.ts";
import { useDocument } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { FixpointStepper } from "../stepper/FixpointStepper.tsx";
import { TracePlayer } from "../trace/TracePlayer.tsx";
import { Segmented } from "../widgets/Segmented.tsx";

const TABS = [
  ["trace", "Trace"],
  ["fixpoint", "Fixpoint"],
] as const;

/** Below the model: the trace or the fixpoint, step by step. */
export function Dock(): ReactNode {
  const trace = useAnswer()?.trace;
  const tab = useFocus((focus) => dockOf(focus, trace));
  if (useDocument((store) => store.document.formulas.length === 0)) return null;

  const choose = (dock: typeof tab) => setFocus({ dock, iterate: undefined, traceStep: undefined, unfolded: [] });
  const Content = tab === "trace" ? TracePlayer : FixpointStepper;
  return (
    <section className="dock" aria-label="Step by step">
      <Segmented label="What to step through" value={tab} options={TABS} onChange={choose} />
      <Content />
    </section>
  );
}
