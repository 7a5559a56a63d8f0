// What the three image lessons share: a system, and conditions on its states.
import { useMemo } from "react";
import * as v from "valibot";
import type { ImageRequest } from "../../../engine/bdd-lab/image.ts";
import { SYSTEM_EXAMPLES } from "../../../formats/bdd-lab/systems.ts";
import { useUntimed } from "../../state/document.ts";
import { useChoices } from "../store.ts";

const [FIRST] = SYSTEM_EXAMPLES;

const CHOICES = v.object({
  source: v.fallback(v.picklist(["typed", "model"]), "typed"),
  direction: v.fallback(v.picklist(["backward", "forward"]), "backward"),
  text: v.fallback(v.string(), FIRST.text),
  set: v.fallback(v.string(), FIRST.set),
  invariant: v.fallback(v.string(), FIRST.invariant),
  /** The model has other variables, and so its own conditions. */
  modelSet: v.fallback(v.string(), ""),
  modelInvariant: v.fallback(v.string(), ""),
});

export type SystemChoices = v.InferOutput<typeof CHOICES>;

export interface SystemChoosing {
  choices: SystemChoices;
  choose(some: Partial<SystemChoices>): void;
  /** The choice that holds this lesson's condition. */
  field: "set" | "invariant" | "modelSet" | "modelInvariant";
  request: ImageRequest;
}

export function useSystem(condition: "set" | "invariant"): SystemChoosing {
  const [choices, choose] = useChoices("system", CHOICES);
  const document = useUntimed();
  const bare = useMemo(() => ({ ...document, unknown: undefined }), [document]);
  const isTyped = choices.source === "typed";
  const field = isTyped ? condition : condition === "set" ? "modelSet" : "modelInvariant";
  const request = { model: isTyped ? choices.text : bare, condition: choices[field], direction: choices.direction };
  return { choices, choose, field, request };
}
