import { useMemo } from "react";
import { type ChosenExample, exampleOf, EXAMPLES } from "../../formats/sat-lab/examples.ts";
import { readSatLabState, type SatInput, type SatLabState } from "../../formats/sat-lab/state.ts";
import { storedFields } from "../../formats/stored.ts";
import { labStore } from "../lesson/lab-store.ts";

export const { useLab, editLab, editLabQuietly, useChoices } = labStore("satLab", readSatLabState);

export const useInput = (): SatInput => useLab().input;

export function useExample(): ChosenExample | undefined {
  const { example, input } = useLab();
  return useMemo(() => exampleOf(storedFields(example), input), [example, input]);
}

/** Resolution's own steps go by the clauses' numbers, and so end with the input. */
export const withInput = ({ input }: SatLabState, some: Partial<SatInput>): Partial<SatLabState> => ({
  input: { ...input, ...some },
  resolution: undefined,
});

export const editInput = (some: Partial<SatInput>, how = editLab): void => how((lab) => withInput(lab, some));

/** An example starts afresh: the lessons keep their options, but no choice that was about the last input. */
export function chooseExample(id: string, wantedSize?: number): void {
  const example = EXAMPLES.find((one) => one.id === id)!;
  const size = wantedSize ?? example.size?.usual ?? 0;
  editLab((lab) => ({
    ...withInput(lab, example.input(size)),
    lesson: example.lesson ?? lab.lesson,
    example: { id, size },
    cdcl: { ...storedFields(lab.cdcl), decisions: example.decisions ?? "" },
    dp: lab.dp && { ...storedFields(lab.dp), picked: [] },
    dpll: lab.dpll && { ...storedFields(lab.dpll), picked: [] },
    assumptions: undefined,
    models: undefined,
    maxsat: undefined,
  }));
}

export const showLesson = (lesson: string): void => editLabQuietly(() => ({ lesson }));
