import type { ReactNode } from "react";
import { History } from "../app/ModelBar.tsx";

/** `tools` go in the bar, and `children` beneath the editor. */
export default function NetworkPanel({ tools, children }: { tools?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <section className="model-panel" aria-label="Model">
      <div className="bar model-bar">
        <span className="grow" />
        {tools}
        <History />
      </div>
      <div className="grow" />
      {children}
    </section>
  );
}
