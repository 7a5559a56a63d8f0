// The engine that a document asks the page for: its attachment "engine", such as { "name": "bmc", "bound": 12 }.
import { attachmentOf, withAttachment } from "./attachments.ts";
import { isTimed, type LabDocument } from "./document.ts";

export const ENGINES = ["auto", "bdd", "bmc", "induction", "ic3"] as const;

export interface EngineChoice {
  name: (typeof ENGINES)[number];
  /** Without one, the engine's own default. */
  bound?: number;
}

export const ENGINE_NAMES: Record<EngineChoice["name"], string> = {
  auto: "Automatic",
  bdd: "BDD",
  bmc: "BMC",
  induction: "k-induction",
  ic3: "IC3",
};

export const isBound = (bound: unknown): bound is number => Number.isSafeInteger(bound) && (bound as number) >= 0;

/** An engine that this release lacks counts as automatic, since all give the same verdicts. */
export function engineOf(document: LabDocument): EngineChoice {
  const { name, bound } = (attachmentOf(document, "engine") ?? {}) as Record<string, unknown>;
  return { name: ENGINES.find((known) => known === name) ?? "auto", bound: isBound(bound) ? bound : undefined };
}

export function withEngine(document: LabDocument, { name, bound }: EngineChoice): LabDocument {
  const choice = bound === undefined ? { name } : { name, bound };
  return withAttachment(document, "engine", name === "auto" && bound === undefined ? undefined : choice);
}

/** An exercise is marked by BDDs, and a timed model has engines of its own. */
export const isSatChosen = (document: LabDocument): boolean =>
  !isTimed(document) &&
  !["auto", "bdd"].includes(engineOf(document).name) &&
  attachmentOf(document, "exercise") == null;
