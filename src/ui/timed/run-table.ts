import type { RunView } from "../../engine/timed/answers.ts";
import type { Cell } from "../../formats/csv.ts";
import { loopOf } from "./words.ts";

/** A number, if a spreadsheet's holds it exactly. A fraction stays text. */
const cellOf = (exact: string): Cell => (String(Number(exact)) === exact ? Number(exact) : exact);

/** A row for each state, with the step that led to it. */
export function runTable(run: RunView): Cell[][] {
  const { names, states, steps, ending } = run;
  const loop = loopOf(run);
  const last = { open: null, waits: "time passes for ever", deadlock: "deadlock" };
  const then = typeof ending === "object" ? `repeats from the state of step ${loop}` : last[ending];
  return [
    [
      "Step",
      "Time",
      "Delay",
      "Actions",
      ...names.processes.map(({ name }) => name),
      ...names.clocks,
      ...names.variables,
      "Then",
    ],
    ...states.map(({ time, locations, clocks, variables }, i) => {
      const step = i > 0 ? steps[i - 1] : undefined;
      return [
        i,
        cellOf(time),
        step && "delay" in step ? cellOf(step.delay) : null,
        step && "actions" in step ? step.actions.map(({ text }) => text).join("; ") : null,
        ...locations.map((location, process) => names.processes[process].locations[location]),
        ...[...clocks, ...variables].map(cellOf),
        i === steps.length ? then : null,
      ];
    }),
  ];
}
