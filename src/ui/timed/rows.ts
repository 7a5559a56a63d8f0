// Which clocks and variables have rows in the timeline.
import type { Names } from "../../engine/timed/answers.ts";
import { memo } from "../state/memo.ts";
import { useTimedStore } from "./store.ts";

/** Until the user chooses, a network that has no more processes and clocks than this shows its clocks. */
const FEW = 6;

export const rowsFor: (names: Names, chosen?: readonly string[]) => readonly string[] = memo(
  ({ processes, clocks, variables }: Names, chosen?: readonly string[]) =>
    chosen?.filter((name) => clocks.includes(name) || variables.includes(name)) ??
    (processes.length + clocks.length <= FEW ? clocks : []),
);

export function useRows(names: Names): readonly string[] {
  const chosen = useTimedStore(({ rows }) => rows);
  return rowsFor(names, chosen);
}

function changeRows(change: (rows: readonly string[]) => readonly string[]): void {
  const { outline, rows } = useTimedStore.getState();
  if (outline?.outline.names) useTimedStore.setState({ rows: change(rowsFor(outline.outline.names, rows)) });
}

export function toggleRow(name: string): void {
  changeRows((rows) => (rows.includes(name) ? rows.filter((row) => row !== name) : [...rows, name]));
}

export const addRows = (names: readonly string[]): void => changeRows((rows) => [...new Set([...rows, ...names])]);
