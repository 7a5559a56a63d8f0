// DIMACS that is opened, dropped or pasted anywhere becomes the lab's input. The document's model stays as it is.
import { readInput } from "../../formats/sat-lab/input.ts";
import { satInput } from "../../formats/sat-lab/state.ts";
import { InputError } from "../../logic/diagnostic.ts";
import { currentDocument, isExercise } from "../state/document.ts";
import { showFace } from "../state/mode.ts";
import { notify } from "../state/notices.ts";
import { editLab } from "./store.ts";

/** Throws an `InputError`, and changes nothing, if the text cannot be read. */
export function openDimacs(text: string): void {
  const given = { source: "dimacs", dimacs: text.replace(/\r\n?/g, "\n") } as const;
  const lack = isExercise(currentDocument())
    ? "DIMACS opens in the SAT lab, which an exercise hides. Choose New first."
    : readInput(satInput(given)).lack;
  if (lack) throw new InputError("bad-dimacs", lack);
  editLab(({ input, lesson }) => ({ input: { ...input, ...given }, lesson: lesson === "phase" ? "question" : lesson }));
  showFace("sat-lab");
  notify(undefined);
}
