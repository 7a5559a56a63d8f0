// Keys, the clipboard and dropped files, which work anywhere on the page.
import { hasDimacsHeader } from "../../formats/dimacs/recognise.ts";
import { isDrawing } from "../../formats/document.ts";
import { looksLikeDocument } from "../../formats/open-native.ts";
import { openFile, openPasted } from "../files/actions.ts";
import { copySelection, isFragment, refusePaste } from "../graph-editor/clipboard.ts";
import { useEditor } from "../graph-editor/editor-state.ts";
import { KRIPKE_GRAPH } from "../graph-editor/kripke-graph.ts";
import { currentDocument } from "../state/document.ts";
import { setFocus } from "../state/focus.ts";
import { usePresenting } from "../state/mode.ts";
import { isTyping, runKey } from "../widgets/commands.tsx";
import { APP_COMMANDS } from "./commands.ts";

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || usePresenting.getState().isPresenting || document.querySelector("dialog[open]")) return;
  runKey(isTyping(event) ? [APP_COMMANDS.open, APP_COMMANDS.save] : Object.values(APP_COMMANDS), undefined, event);
}

function onCopy(event: ClipboardEvent): void {
  const onDrawing = document.activeElement?.closest(".graph-editor");
  const { graph } = useEditor.getState();
  const text = graph && onDrawing && !isTyping(event) && copySelection(graph, event.type === "cut");
  if (!text) return;
  event.clipboardData?.setData("text/plain", text);
  event.preventDefault();
}

/** The table has no canvas, but takes states all the same. */
function pasteFragment(text: string): void {
  const graph = isDrawing(currentDocument()) ? KRIPKE_GRAPH : useEditor.getState().graph;
  if (graph) graph.paste(text);
  else refusePaste("This is a part of a drawing, and none is shown.");
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (event.target instanceof HTMLTextAreaElement || usePresenting.getState().isPresenting || text.trim() === "")
    return;
  // In a program, a program is text like any other. Only a whole file of ours is opened.
  if (
    event.target instanceof Element &&
    event.target.closest(".program-editor") &&
    !(/^\s*\{/.test(text) && looksLikeDocument(text))
  )
    return;
  if (isFragment(text)) pasteFragment(text);
  else if (looksLikeDocument(text) || hasDimacsHeader(text) || (!isTyping(event) && text.trim().includes("\n")))
    void openPasted(text);
  else if (isTyping(event)) return;
  else {
    setFocus({ draft: text.trim() });
    APP_COMMANDS.formula.run();
  }
  event.preventDefault();
  event.stopPropagation();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  document.body.classList.toggle("dropping", event.type === "dragover");
  const [file] = event.dataTransfer.files;
  if (event.type === "drop" && file) void openFile(file);
}

/** Returns the function that stops listening. */
export function listenToWindow(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener("keydown", onKey, { signal });
  for (const type of ["copy", "cut"] as const) document.addEventListener(type, onCopy, { signal });
  // Captured, so that a whole document is opened even if it lands on the formula box.
  document.addEventListener("paste", onPaste, { signal, capture: true });
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, onDrag, { signal, capture: true });
  // A field gives its text to the document when it is left.
  addEventListener("beforeunload", () => (document.activeElement as HTMLElement | null)?.blur(), { signal });
  return () => listening.abort();
}
