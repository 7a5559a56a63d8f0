import type { ShownStep } from "../timed/store.ts";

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
  const step = index > 0 ? run.steps[index - 1] : undefined;
  const moves = step && "actions" in step ? step.actions.flatMap(({ moves }) => moves) : [];
  const own = moves.filter(({ process }) => run.names.processes[process].template === template);
  return { processes, taken: own.map(({ drawn }) => drawn) };
}
