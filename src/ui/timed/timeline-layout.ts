// Where the parts of a run's timeline lie. Delays are drawn to one scale, but no narrower than their labels. Each instant
// between them is a band, as wide as its actions need: a column moves right until it is clear of every text that it would cut.
import type { ActionView, RunView, StateView } from "../../engine/timed/answers.ts";
import { Rational } from "../../logic/rational.ts";

export interface Stretch {
  from: number;
  to: number;
  text: string;
}

export interface Row {
  kind: "process" | "variable" | "clock";
  /** Into the run's names of that kind. */
  index: number;
  name: string;
  top: number;
  height: number;
  /** Its text begins INSET after a bar does. A clock has none. */
  bars: Stretch[];
  /** A clock's sawtooth, and the value that it has at the top. */
  points: { x: number; y: number }[];
  greatest?: string;
}

/** A synchronisation. Its label begins INSET to the right of it. */
export interface Arrow {
  x: number;
  from: number;
  to: number[];
  text: string;
  textY: number;
  step: number;
}

export interface TimelineLayout {
  rows: Row[];
  arrows: Arrow[];
  instants: Stretch[];
  delays: Stretch[];
  /** Of each state. */
  xs: number[];
  /** After the last instant; it says how the run goes on. */
  ending?: Stretch;
  width: number;
  height: number;
}

export interface TimelineOptions {
  /** Names of clocks and variables. */
  rows: readonly string[];
  /** The width to fill. A run that needs more takes it. */
  room: number;
  measure(text: string): number;
}

export const INSET = 5;
const [BAR, CLOCK, GAP, GAP_FOR_ARROWS] = [19, 28, 4, 17];
/** Between an action and the states before and after it. */
const STEP = 7;
const [LONGEST_AT_LEAST, LONGEST_AT_MOST] = [70, 400];

const numberOf = (exact: string): number => Rational.parse(exact)!.toNumber();

export function valueIn({ names }: RunView, { kind, index }: Pick<Row, "kind" | "index">, state: StateView): string {
  if (kind === "process") return names.processes[index].locations[state.locations[index]];
  return (kind === "clock" ? state.clocks : state.variables)[index];
}

function rowsOf({ names, steps }: RunView, wanted: readonly string[]): Row[] {
  const hasArrows = steps.some((step) => "actions" in step && step.actions.some(({ channel }) => channel));
  let y = GAP;
  const row = (kind: Row["kind"], index: number, name: string): Row => {
    const [top, height] = [y, kind === "clock" ? CLOCK : BAR];
    y += height + (kind === "process" && hasArrows ? GAP_FOR_ARROWS : GAP);
    return { kind, index, name, top, height, bars: [], points: [] };
  };
  return [
    ...names.processes.map(({ name }, i) => row("process", i, name)),
    ...wanted.flatMap((name) => {
      const [clock, variable] = [names.clocks.indexOf(name), names.variables.indexOf(name)];
      return clock >= 0 ? row("clock", clock, name) : variable >= 0 ? row("variable", variable, name) : [];
    }),
  ];
}

/** The lanes that an action's arrow touches or crosses. */
function lanesOf({ moves }: ActionView): number[] {
  const processes = moves.map(({ process }) => process);
  const first = Math.min(...processes);
  return Array.from({ length: Math.max(...processes) - first + 1 }, (_, i) => first + i);
}

/** The actions of a parallel step share a column, unless one would be drawn over another. */
function columnsOf(actions: readonly ActionView[]): ActionView[][] {
  const columns: ActionView[][] = [];
  const nextFree = new Map<number, number>();
  for (const action of actions) {
    const column = Math.max(...lanesOf(action).map((lane) => nextFree.get(lane) ?? 0));
    (columns[column] ??= []).push(action);
    for (const lane of lanesOf(action)) nextFree.set(lane, column + 1);
  }
  return columns;
}

const ENDINGS = { open: undefined, waits: "for ever →", deadlock: "deadlock" };

function layOutAt(run: RunView, { rows: wanted, measure }: TimelineOptions, scale: number): TimelineLayout {
  const { states, steps } = run;
  const rows = rowsOf(run, wanted);
  const [arrows, instants, delays, xs]: [Arrow[], Stretch[], Stretch[], number[]] = [[], [], [], []];
  const padded = (text: string) => measure(text) + 2 * INSET;
  /** For each row, where its texts end. */
  const clear = rows.map(() => 0);
  const clocks = rows.filter(({ kind }) => kind === "clock");
  let [x, instant] = [0, 0];

  function beginBar(row: number, text: string): void {
    const { bars } = rows[row];
    if (bars.length > 0) bars.at(-1)!.to = x;
    bars.push({ from: x, to: x, text });
    clear[row] = Math.max(clear[row], x + padded(text));
  }

  /** Until all are known, a point's y is the clock's value. */
  function plot(state: StateView): void {
    for (const { points, index } of clocks) points.push({ x, y: numberOf(state.clocks[index]) });
  }

  function beginInstant(state: StateView): void {
    instant = x;
    plot(state);
    xs.push((x += STEP));
  }

  function endInstant(state: StateView, atLeast = 0): void {
    x = Math.max(x + STEP, instant + padded(state.time), atLeast);
    instants.push({ from: instant, to: x, text: state.time });
    plot(state);
  }

  function addArrow({ channel, moves: [sender, ...receivers] }: ActionView, step: number): void {
    const lane = sender.process;
    const isUp = receivers.length > 0 && receivers.every(({ process }) => process < lane);
    const { top } = rows[lane];
    const to = receivers.map(({ process }) => rows[process].top + (process < lane ? BAR : 0));
    const textY = isUp ? top - GAP_FOR_ARROWS / 2 : top + BAR + GAP_FOR_ARROWS / 2;
    const text = receivers.length > 0 ? channel! : `${channel}!`;
    arrows.push({ x, from: top + BAR / 2, to, text, textY, step });
    for (const beside of [lane, isUp ? lane - 1 : lane + 1])
      if (beside < rows.length) clear[beside] = Math.max(clear[beside], x + padded(text) + INSET);
  }

  rows.forEach((row, i) => row.kind === "clock" || beginBar(i, valueIn(run, row, states[0])));
  beginInstant(states[0]);
  steps.forEach((step, i) => {
    const [before, after] = [states[i], states[i + 1]];
    if ("delay" in step) {
      endInstant(before);
      const text = `+${step.delay}`;
      delays.push({ from: x, to: (x += Math.max(padded(text), scale * numberOf(step.delay))), text });
      return beginInstant(after);
    }
    const changed = [...rows.keys()].filter(
      (row) => rows[row].kind === "variable" && valueIn(run, rows[row], before) !== valueIn(run, rows[row], after),
    );
    for (const column of columnsOf(step.actions)) {
      x = Math.max(x + STEP, ...[...column.flatMap(lanesOf), ...changed].map((row) => clear[row]));
      for (const action of column) {
        for (const { process, to } of action.moves) beginBar(process, run.names.processes[process].locations[to]);
        if (action.channel !== undefined) addArrow(action, i);
      }
    }
    for (const row of changed) beginBar(row, valueIn(run, rows[row], after));
    plot(before);
    plot(after);
    xs.push((x += STEP));
  });
  endInstant(states.at(-1)!, Math.max(...clear));

  const text = typeof run.ending === "object" ? "repeats" : ENDINGS[run.ending];
  const ending = text === undefined ? undefined : { from: x, to: x + padded(text) + 2 * INSET, text };
  for (const { bars } of rows) if (bars.length > 0) bars.at(-1)!.to = run.ending === "waits" ? ending!.to : x;
  for (const row of clocks) {
    const valueOf = (state: StateView) => numberOf(state.clocks[row.index]);
    const highest = states.reduce((best, state) => (valueOf(state) > valueOf(best) ? state : best));
    row.greatest = highest.clocks[row.index];
    for (const point of row.points) point.y = row.top + CLOCK - ((CLOCK - 2) * point.y) / (valueOf(highest) || 1);
  }
  const last = rows.at(-1);
  const height = Math.max(last ? last.top + last.height : 0, ...arrows.map(({ textY }) => textY + INSET)) + GAP;
  return { rows, arrows, instants, delays, xs, ending, width: Math.ceil(ending?.to ?? x) + 1, height };
}

/** At the greatest scale that fits, within limits. */
export function layOutTimeline(run: RunView, options: TimelineOptions): TimelineLayout {
  const longest = run.steps.reduce((most, step) => ("delay" in step ? Math.max(most, numberOf(step.delay)) : most), 0);
  const at = (width: number) => layOutAt(run, options, longest && width / longest);
  let [fits, tooWide, best] = [LONGEST_AT_LEAST, LONGEST_AT_MOST, at(LONGEST_AT_LEAST)];
  while (best.width <= options.room && tooWide - fits > 1) {
    const middle = (fits + tooWide) / 2;
    const tried = at(middle);
    if (tried.width <= options.room) [fits, best] = [middle, tried];
    else tooWide = middle;
  }
  return best;
}

/** The state that a pointer means. In a band it is the last one that it has passed; in a delay, the nearer end. */
export function stateAt({ xs, instants }: TimelineLayout, x: number): number {
  const distance = ({ from, to }: Stretch) => Math.max(from - x, x - to, 0);
  const { from, to } = instants.reduce((best, instant) => (distance(instant) < distance(best) ? instant : best));
  const within = [...xs.keys()].filter((i) => from <= xs[i] && xs[i] <= to);
  return within.findLast((i) => xs[i] - STEP <= x) ?? within[0];
}
