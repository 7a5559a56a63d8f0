import { type ReactNode, useState } from "react";
import type { CdclRequest } from "../../../engine/sat-lab/cdcl/record.ts";
import type { Frame, Recording } from "../../../engine/sat-lab/cdcl/recording.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";

export type Search = Omit<CdclRequest, "input" | "around">;

export interface Shown {
  recording: Recording;
  frame: Frame;
  step: number;
}

interface Recorded {
  /** While the worker records the step that is wanted, the one that was shown before it stays. */
  shown?: Shown;
  isStale: boolean;
  instead: ReactNode;
}

/** `subject` stands for the lab's input. */
export function useRecording(subject: unknown, search: Search, wanted: number): Recorded {
  const key = JSON.stringify(search);
  const [held, setHeld] = useState<{ shown: Shown; subject: unknown; key: string; around: number }>();
  const kept = held?.subject === subject ? held : undefined;
  const frameIn = ({ frames, first, last }: Recording): Frame | undefined => frames[Math.min(wanted, last) - first];
  const around = kept?.key === key && frameIn(kept.shown.recording) ? kept.around : wanted;
  const { answer: recording, instead } = useSatAnswer("cdcl", { ...search, around });
  if (!recording) return { shown: kept?.shown, isStale: true, instead };
  const shown = { recording, frame: frameIn(recording)!, step: Math.min(wanted, recording.last) };
  if (shown.frame !== kept?.shown.frame) setHeld({ shown, subject, key, around });
  return { shown, isStale: false, instead };
}
