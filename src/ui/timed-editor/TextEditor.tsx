import "../smv/smv.css";
import { EditorView, placeholder } from "@codemirror/view";
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { textAt, type TimedPlace } from "../../formats/timed/document.ts";
import { codeEditing, follow, typingStep } from "../smv/code-editing.ts";
import { useDocument } from "../state/document.ts";
import { currentNetwork, useNetwork, useOutline } from "../timed/store.ts";
import { languageSupport, setDiagnostics } from "./language-support.ts";
import { withTextAt } from "./network-edits.ts";
import { isSamePlace, setSheet, useSheet } from "./store.ts";

interface Props {
  place: TimedPlace;
  label: string;
  example: string;
}

/** One of the network's longer texts. */
export function TextEditor({ label, example, ...props }: Props): ReactNode {
  const key = JSON.stringify(props.place);
  const place = useMemo(() => JSON.parse(key) as TimedPlace, [key]);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const opening = useDocument((store) => store.opening);
  const [text, outline] = [textAt(useNetwork(), place), useOutline()];
  const wanted = useSheet(({ wanted }) => (wanted && isSamePlace(wanted.place, place) ? wanted : undefined));

  useLayoutEffect(() => {
    const current = () => textAt(currentNetwork(), place);
    const type = (typed: string) => typingStep(current(), typed)(() => withTextAt(currentNetwork(), place, typed));
    const view = (editor.current = new EditorView({
      parent: host.current!,
      doc: current(),
      extensions: [codeEditing(label, "//", type), languageSupport, placeholder(example)],
    }));
    return () => view.destroy();
  }, [place, label, example, opening]);
  useLayoutEffect(() => follow(editor.current!, text), [text]);
  useLayoutEffect(() => {
    const own = outline?.diagnostics.filter((diagnostic) => isSamePlace(diagnostic.place, place));
    if (own) editor.current!.dispatch({ effects: setDiagnostics.of(own) });
  }, [outline, place, opening]);
  useEffect(() => {
    if (!wanted) return;
    const { length } = editor.current!.state.doc;
    const [head, anchor] = [wanted.span?.start, wanted.span?.end].map((at) => Math.min(at ?? length, length));
    editor.current!.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    editor.current!.focus();
    setSheet({ wanted: undefined });
  }, [wanted]);

  return <div ref={host} className="program-editor" />;
}
