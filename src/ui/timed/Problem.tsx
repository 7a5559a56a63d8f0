import type { ReactNode } from "react";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";

export function Problem({ diagnostic: { severity, message } }: { diagnostic: TimedDiagnostic }): ReactNode {
  return <p className={`problem ${severity}`}>{message}</p>;
}
