// How a network is to be checked. A document keeps this as its attachment "engine".
import { attachmentOf } from "../attachments.ts";
import type { TimedDocument } from "./document.ts";

export const TIMED_ENGINES = ["auto", "zones", "bmc"] as const;

export interface TimedChoice {
  name: (typeof TIMED_ENGINES)[number];
  /** The most steps of BMC. */
  bound?: number;
  /** The variants of the encoding, each on unless it is false. */
  mergeDelays?: boolean;
  parallel?: boolean;
  symmetry?: boolean;
  /** Without it, "bmc" seeks exact loops and then idle ones, and "auto" idle ones. */
  loops?: "exact" | "idle";
}

/** Runs in which N processes take turns need somewhat more than N steps: N + 5 in Fischer's protocol. */
export const defaultBoundFor = (processes: number): number => Math.max(30, processes + 10);

/** Whatever is not understood takes its default, since no choice changes a verdict from one answer to the other. */
export function timedChoiceOf(document: TimedDocument): TimedChoice {
  const saved = (attachmentOf(document, "engine") ?? {}) as Record<string, unknown>;
  const unlessOn = (value: unknown) => (value === false ? false : undefined);
  return {
    name: TIMED_ENGINES.find((known) => known === saved.name) ?? "auto",
    bound: Number.isSafeInteger(saved.bound) && (saved.bound as number) >= 0 ? (saved.bound as number) : undefined,
    mergeDelays: unlessOn(saved.mergeDelays),
    parallel: unlessOn(saved.parallel),
    symmetry: unlessOn(saved.symmetry),
    loops: (["exact", "idle"] as const).find((known) => known === saved.loops),
  };
}
