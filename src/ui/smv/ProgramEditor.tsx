import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import type { Span } from "../../logic/diagnostic.ts";
import { useAnswers, useLingeringOutline, useOutline, useResultsStore } from "../checking/results.ts";
import { shownFormulaOf, useDocument } from "../state/document.ts";
import { setFocus } from "../state/focus.ts";
import { meaningOf } from "../state/meaning.ts";
import { currentProgram, typeProgram } from "./actions.ts";
import { annotations, setAnnotations } from "./annotations.ts";
import { codeEditing, follow } from "./code-editing.ts";
import { completion, setNames } from "./completion.ts";
import { highlighting } from "./highlighting.ts";

let editor: EditorView | undefined;

/** Shows a place in the text, and selects it. */
export function goToSpan({ start, end }: Span): void {
  setFocus({ programView: "text" });
  requestAnimationFrame(() => {
    editor?.dispatch({
      selection: { anchor: end, head: start },
      effects: EditorView.scrollIntoView(start, { y: "center" }),
    });
    editor?.focus();
  });
}

export function ProgramEditor({ hidden, isFixed = false }: { hidden?: boolean; isFixed?: boolean }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const opening = useDocument((store) => store.opening);
  useLayoutEffect(() => {
    const view = (editor = new EditorView({
      parent: host.current!,
      doc: currentProgram(),
      extensions: [
        codeEditing("SMV program", "--", typeProgram),
        highlighting,
        completion,
        annotations,
        EditorView.editable.of(!isFixed),
        EditorState.readOnly.of(isFixed),
      ],
    }));
    const stop = useDocument.subscribe(({ document, opening: now }, before) => {
      if (now !== opening) return;
      follow(view, currentProgram());
      // A property that is chosen from the list comes into sight.
      const [shown, was] = [document, before.document].map(shownFormulaOf);
      const { outline } = useResultsStore.getState();
      const chosen = was !== undefined && shown !== was && outline?.properties.find(({ text }) => text === shown);
      if (chosen && !view.hasFocus && outline!.meaning === meaningOf(document))
        view.dispatch({ effects: EditorView.scrollIntoView(chosen.span.start, { y: "nearest", yMargin: 30 }) });
    });
    return () => {
      stop();
      view.destroy();
    };
  }, [opening, isFixed]);

  const outline = useOutline();
  const answers = useAnswers();
  const shown = useDocument((store) => shownFormulaOf(store.document));
  const named = useLingeringOutline();
  useLayoutEffect(() => {
    if (outline) editor!.dispatch({ effects: setAnnotations.of({ outline, answers, shown }) });
  }, [outline, answers, shown, opening]);
  useEffect(() => {
    if (named?.runs) editor!.dispatch({ effects: setNames.of(named) });
  }, [named, opening]);

  return <div ref={host} className="program-editor" hidden={hidden} />;
}
