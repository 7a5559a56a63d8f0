import "./timed.css";
import { type ReactNode, useEffect } from "react";
import { usePresenting } from "../state/mode.ts";
import NetworkPanel from "../timed-editor/NetworkPanel.tsx";
import { Fallback } from "../widgets/Fallback.tsx";
import { Split } from "../widgets/Split.tsx";
import { startController } from "./controller.ts";
import { useLingeringStep } from "./lingering.ts";
import { Processes } from "./Processes.tsx";
import { QueryBar } from "./QueryBar.tsx";
import { QueryList } from "./QueryList.tsx";
import { RunPanel } from "./RunPanel.tsx";
import { Stage } from "./Stage.tsx";
import { useTimedStore } from "./store.ts";
import { TimedVerdict } from "./TimedVerdict.tsx";

export default function TimedFace({ stacked }: { stacked: boolean }): ReactNode {
  const isEnlarged = useTimedStore((store) => store.isEnlarged);
  const isPresenting = usePresenting((mode) => mode.isPresenting);
  useEffect(() => startController(), []);
  if (isEnlarged || isPresenting) return <Stage />;
  return (
    <Split stacked={stacked}>
      <Fallback>
        <NetworkPanel>
          <ShownProcesses />
        </NetworkPanel>
      </Fallback>
      <Fallback>
        <div className="answer-panel timed-answers">
          <div className="question">
            <QueryBar />
            <TimedVerdict />
          </div>
          <QueryList />
          <RunPanel />
        </div>
      </Fallback>
    </Split>
  );
}

function ShownProcesses(): ReactNode {
  const shown = useLingeringStep();
  return shown && <Processes {...shown} />;
}
