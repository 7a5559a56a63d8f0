import { type ReactNode, useEffect } from "react";
import { Split } from "../widgets/Split.tsx";
import { startController } from "./controller.ts";

export default function TimedFace({ stacked }: { stacked: boolean }): ReactNode {
  useEffect(() => startController(), []);
  return (
    <Split stacked={stacked}>
      <div />
      <div className="answer-panel" />
    </Split>
  );
}
