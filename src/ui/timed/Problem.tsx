import type { ReactNode } from "react";
import type { TimedDiagnostic } from "../../formats/timed/document.ts";
import { revealPlace } from "../timed-editor/reveal.ts";

/** A message, with a link to the text of the model that it is about. */
export function Problem({
  diagnostic: { severity, message, place, span },
}: {
  diagnostic: TimedDiagnostic;
}): ReactNode {
  return (
    <p className={`problem ${severity}`}>
      {message}
      {!("query" in place) && (
        <button className="link" onClick={() => revealPlace(place, span)}>
          Show where
        </button>
      )}
    </p>
  );
}
