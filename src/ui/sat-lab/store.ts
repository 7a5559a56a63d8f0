import { readSatLabState, type SatInput } from "../../formats/sat-lab/state.ts";
import { labStore } from "../lesson/lab-store.ts";

export const { useLab, editLab, editLabQuietly, useChoices } = labStore("satLab", readSatLabState);

export const useInput = (): SatInput => useLab().input;

export const editInput = (some: Partial<SatInput>, how = editLab): void =>
  how(({ input }) => ({ input: { ...input, ...some } }));

export const showLesson = (lesson: string): void => editLabQuietly(() => ({ lesson }));
