import { useMemo } from "react";
import { type ChosenExample, exampleOf } from "../../formats/sat-lab/examples.ts";
import { readSatLabState, type SatInput } from "../../formats/sat-lab/state.ts";
import { storedFields } from "../../formats/stored.ts";
import { labStore } from "../lesson/lab-store.ts";

export const { useLab, editLab, editLabQuietly, useChoices } = labStore("satLab", readSatLabState);

export const useInput = (): SatInput => useLab().input;

export function useExample(): ChosenExample | undefined {
  const { example, input } = useLab();
  return useMemo(() => exampleOf(storedFields(example), input), [example, input]);
}

export const editInput = (some: Partial<SatInput>, how = editLab): void =>
  how(({ input }) => ({ input: { ...input, ...some } }));

export const showLesson = (lesson: string): void => editLabQuietly(() => ({ lesson }));
