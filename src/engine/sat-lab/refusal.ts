import type { Conversion } from "../../formats/sat-lab/state.ts";

/** The way that will not explode: another lesson, or another conversion to clauses. */
export type Offer = { lesson: string } | { conversion: Conversion };

/** Thrown by a request that will not be carried out. The page shows the message, with a button for the offer. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly offer?: Offer,
  ) {
    super(message);
  }
}
