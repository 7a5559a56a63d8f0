import type { ShownStep } from "../timed/store.ts";
import { movesInto } from "../timed/words.ts";

/** The names of a template's processes by the location that they are in, and the edges that they just took. */
export function stepIn(
  shown: ShownStep | undefined,
  template: number,
): { processes: Map<number, string[]>; taken: number[] } {
  const processes = new Map<number, string[]>();
  if (!shown) return { processes, taken: [] };
  const { run, index } = shown;
  run.names.processes.forEach((process, i) => {
    const location = run.states[index].locations[i];
    if (process.template === template) processes.set(location, [...(processes.get(location) ?? []), process.name]);
  });
  const own = movesInto(shown).filter(({ process }) => run.names.processes[process].template === template);
  return { processes, taken: own.map(({ drawn }) => drawn) };
}
