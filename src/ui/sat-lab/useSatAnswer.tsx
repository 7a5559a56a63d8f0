import type { SatLabAnswer, SatLabKind, SatLabReply, SatLabRequest } from "../../engine/sat-lab/index.ts";
import { readInput } from "../../formats/sat-lab/input.ts";
import { type Answering, useAnswer } from "../lesson/useAnswer.tsx";
import { useInput } from "./store.ts";
import { Instead } from "./Instead.tsx";

/** Asks about the lab's input, which it adds to the request. With undefined it asks nothing. */
export function useSatAnswer<Kind extends SatLabKind>(
  kind: Kind,
  request: Omit<SatLabRequest<Kind>, "input"> | undefined,
): Answering<SatLabAnswer<Kind>> {
  const input = useInput();
  const { lack } = readInput(input);
  const { answer: reply, instead } = useAnswer<SatLabReply<SatLabAnswer<Kind>>>(
    "satLab",
    request && !lack ? { kind, request: { ...request, input } } : undefined,
  );
  if (lack) return { instead: <p className="placeholder">{lack}</p> };
  if (reply && "refusal" in reply) return { instead: <Instead offer={reply.offer}>{reply.refusal}</Instead> };
  return { answer: reply?.answer, instead };
}
