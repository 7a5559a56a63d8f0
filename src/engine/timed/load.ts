// A timed document compiled, with the mistakes that show only once it has a state.
import { type CompiledTimed, compileTimed } from "../../formats/timed/compile.ts";
import type { TimedDiagnostic, TimedDocument } from "../../formats/timed/document.ts";
import { boundsOf } from "../../model/timed/actions.ts";
import { Evaluator } from "../../model/timed/evaluate.ts";
import { Fault } from "../../model/timed/expression.ts";
import type { TimedNetwork } from "../../model/timed/network.ts";
import { initialState, meets } from "../../model/timed/state.ts";

export type Loaded = CompiledTimed & { network: TimedNetwork };

export const isLoaded = (compiled: CompiledTimed): compiled is Loaded => compiled.network !== undefined;

export function loadTimed(document: TimedDocument, queries: readonly string[]): CompiledTimed {
  const compiled = compileTimed(document, queries);
  const error = isLoaded(compiled) && errorAtStart(compiled);
  return error ? { ...compiled, network: undefined, diagnostics: [...compiled.diagnostics, error] } : compiled;
}

function errorAtStart(loaded: Loaded): TimedDiagnostic | undefined {
  const { network, origins } = loaded;
  const state = initialState(network);
  try {
    for (const { name, locations, initial } of network.processes) {
      const bounds = boundsOf(locations[initial].invariant, new Evaluator(network, state));
      if (bounds && meets(state, bounds)) continue;
      const message = `${name} cannot start: the invariant of its initial location is false when every clock is 0.`;
      const { place } = origins[locations[initial].origin];
      const invariant = "location" in place ? { ...place, text: "invariant" as const } : place;
      return { severity: "error", code: "no-initial-state", message, place: invariant };
    }
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return faultDiagnostic(loaded, error);
    throw error;
  }
}

export function faultDiagnostic({ origins }: CompiledTimed, { message, origin }: Fault): TimedDiagnostic {
  return { severity: "error", code: "run-time-error", message, ...origins[origin] };
}
