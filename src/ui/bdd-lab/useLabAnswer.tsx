import type { LabAnswer, LabKind, LabRequest } from "../../engine/bdd-lab/index.ts";
import { type Answering, useAnswer } from "../lesson/useAnswer.tsx";

export type Asking<Kind extends LabKind> = Answering<LabAnswer<Kind>>;

export function useLabAnswer<Kind extends LabKind>(kind: Kind, request: LabRequest<Kind> | undefined): Asking<Kind> {
  return useAnswer("bddLab", request && { kind, request });
}
