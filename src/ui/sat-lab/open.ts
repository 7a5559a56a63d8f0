// DIMACS that is opened, dropped or pasted anywhere becomes the lab's input. The document's model stays as it is.
import { readInput } from "../../formats/sat-lab/input.ts";
import { type SatInput, satInput } from "../../formats/sat-lab/state.ts";
import { InputError } from "../../logic/diagnostic.ts";
import { currentDocument, isExercise } from "../state/document.ts";
import { showFace } from "../state/mode.ts";
import { notify } from "../state/notices.ts";
import { editLab } from "./store.ts";

/** The phase transition does not show the input, and so gives way to the answer. */
export function openInLab(given: Partial<SatInput>): void {
  editLab(({ input, lesson }) => ({ input: { ...input, ...given }, lesson: lesson === "phase" ? "question" : lesson }));
  showFace("sat-lab");
}

/** Throws an `InputError`, and changes nothing, if the text cannot be read. */
export function openDimacs(text: string): void {
  const given = { source: "dimacs", dimacs: text.replace(/\r\n?/g, "\n") } as const;
  const lack = isExercise(currentDocument())
    ? "DIMACS opens in the SAT lab, which an exercise hides. Choose New first."
    : readInput(satInput(given)).lack;
  if (lack) throw new InputError("bad-dimacs", lack);
  openInLab(given);
  notify(undefined);
}
