// The CDCL lesson's stored choices.
import * as v from "valibot";

export const CDCL_CHOICES = v.object({
  /** Such as "¬A9, A1". When they are used up, the solver decides. */
  decisions: v.fallback(v.string(), ""),
  minimise: v.fallback(v.boolean(), false),
  /** By the solver's own policy, never, or after so many conflicts. */
  restarts: v.fallback(
    v.union([v.picklist(["solver", "never"]), v.pipe(v.number(), v.integer(), v.minValue(1))]),
    "solver",
  ),
  predict: v.fallback(v.boolean(), false),
});

export type CdclChoices = v.InferOutput<typeof CDCL_CHOICES>;
