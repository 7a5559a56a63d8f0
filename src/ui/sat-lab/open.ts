// DIMACS that is opened, dropped or pasted anywhere becomes the lab's input. The document's model stays as it is.
import { dialectOf } from "../../formats/dimacs/words.ts";
import { readInput } from "../../formats/sat-lab/input.ts";
import { type SatInput, satInput } from "../../formats/sat-lab/state.ts";
import { InputError } from "../../logic/diagnostic.ts";
import { currentDocument, isExercise } from "../state/document.ts";
import { showFace } from "../state/mode.ts";
import { notify } from "../state/notices.ts";
import { editLab, withInput } from "./store.ts";
import type { LessonId } from "./titles.ts";

/** The phase transition does not show the input, and so gives way to the answer. */
export function openInLab(given: Partial<SatInput>, wanted?: LessonId): void {
  editLab((lab) => ({
    ...withInput(lab, given),
    lesson: wanted ?? (lab.lesson === "phase" ? "question" : lab.lesson),
  }));
  showFace("sat-lab");
}

/** Throws an `InputError`, and changes nothing, if the text cannot be read. */
export function openDimacs(text: string, fileName = ""): void {
  // Soft clauses without a header look like plain ones, and only the file's name tells.
  const header = /\.wcnf$/i.test(fileName) && dialectOf(text) === "bare" ? "p wcnf\n" : "";
  const given = { source: "dimacs", dimacs: header + text.replace(/\r\n?/g, "\n") } as const;
  const lack = isExercise(currentDocument())
    ? "DIMACS opens in the SAT lab, which an exercise hides. Choose New first."
    : readInput(satInput(given)).lack;
  if (lack) throw new InputError("bad-dimacs", lack);
  const { weights, script } = readInput(satInput(given)).dimacs!;
  openInLab(given, weights ? "maxsat" : script && "assumptions");
  notify(undefined);
}
