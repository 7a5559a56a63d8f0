import "./timeline.css";
import { X } from "lucide-react";
import { type KeyboardEvent, memo, type PointerEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import type { RunView } from "../../engine/timed/answers.ts";
import { useSize } from "../widgets/useSize.ts";
import { toggleRow, useRows } from "./rows.ts";
import { scrolledTo } from "./scrolling.ts";
import { focusProcess, type ShownStep, showStep, useFocusedProcess } from "./store.ts";
import { INSET, layOutTimeline, type Row, stateAt, type TimelineLayout, valueIn } from "./timeline-layout.ts";
import { measure } from "./timeline-text.ts";
import { loopOf, movesInto, stepInWords } from "./words.ts";

const AXIS = 30;
const SCROLL_BAR = 14;

/** A lane for each process, a row for each chosen clock or variable, and a cursor on one state. */
export function Timeline({ run, index }: ShownStep): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [rows, focused] = [useRows(run.names), useFocusedProcess()];
  const gutter = Math.min(
    useMemo(() => gutterFor(run, rows), [run, rows]),
    Math.round(0.4 * width),
  );
  const room = width - gutter - SCROLL_BAR;
  const layout = useMemo(() => layOutTimeline(run, { rows, room, measure }), [run, rows, room]);
  const x = layout.xs[index];
  const moved = movesInto({ run, index }).map(({ process }) => process);
  const followed = layout.rows.at(moved[0] ?? Infinity);
  const isDragging = useRef(false);

  useEffect(() => {
    const box = frame.current!;
    const margin = isDragging.current ? 20 : 110;
    box.scrollLeft = scrolledTo(x - margin, x + 2 * margin, box.scrollLeft, box.clientWidth - gutter);
    if (followed && !isDragging.current)
      box.scrollTop = scrolledTo(followed.top - 4, followed.top + 40, box.scrollTop, box.clientHeight - AXIS);
  }, [x, followed, gutter, height]);

  function point({ currentTarget, clientX, pointerId, type }: PointerEvent): void {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    isDragging.current = true;
    // A presentation is zoomed.
    const { left, width } = currentTarget.getBoundingClientRect();
    showStep(run, stateAt(layout, ((clientX - left) * layout.width) / width));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const last = run.steps.length;
    const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    showStep(run, Math.max(0, to > last ? (loopOf(run) ?? last) : to));
  }

  const dragging = {
    onPointerDown: point,
    onPointerMove: point,
    onLostPointerCapture: () => void (isDragging.current = false),
  };
  return (
    <div ref={frame} className="timeline" style={{ gridTemplateColumns: `${gutter}px ${layout.width}px` }}>
      <div className="timeline-corner">
        Time <b className="ellipsis">{run.states[index].time}</b>
      </div>
      <svg className="timeline-axis" width={layout.width} height={AXIS} aria-hidden {...dragging}>
        <Axis run={run} layout={layout} />
        <path className="cursor-head" d={`M${x - 6},${AXIS - 9}h12l-6,9z`} />
      </svg>
      <ul className="timeline-names" style={{ height: layout.height }} aria-label="Values at the cursor">
        {layout.rows.map((row) => (
          <RowName
            key={row.kind + row.name}
            row={row}
            value={valueIn(run, row, run.states[index])}
            isFocused={row.kind === "process" && row.index === focused}
            hasMoved={row.kind === "process" && moved.includes(row.index)}
          />
        ))}
      </ul>
      <svg
        className="timeline-lanes"
        width={layout.width}
        height={layout.height}
        role="slider"
        tabIndex={0}
        aria-label="Timeline"
        aria-valuemin={0}
        aria-valuemax={run.steps.length}
        aria-valuenow={index}
        aria-valuetext={stepInWords({ run, index }).join(" ")}
        onKeyDown={onKeyDown}
        {...dragging}
      >
        <Bands layout={layout} />
        <line className="cursor" x1={x} x2={x} y2={layout.height} />
        <Shapes run={run} layout={layout} />
        {layout.rows.map(({ bars, top, height }, i) => {
          const bar = bars.findLast(({ from }) => from <= x);
          return bar && <rect key={i} className="now" {...boxOf(bar, top, height)} />;
        })}
        <Labels layout={layout} />
      </svg>
      <p className="timeline-key" style={{ width: width - SCROLL_BAR }}>
        Time stands still in a shaded band.{run.from !== undefined && " The dotted line marks the left side of -->."}
      </p>
    </div>
  );
}

function gutterFor({ names, states }: RunView, rows: readonly string[]): number {
  const widest = (texts: readonly string[]) => [...new Set(texts)].reduce((most, t) => Math.max(most, measure(t)), 0);
  const lanes = names.processes.map(({ name, locations }) => measure(name) + widest(locations) + 26);
  const others = rows.map((name) => {
    const [clock, variable] = [names.clocks.indexOf(name), names.variables.indexOf(name)];
    return measure(name) + widest(states.map((state) => state.clocks[clock] ?? state.variables[variable])) + 48;
  });
  return Math.ceil(Math.max(56 + widest(states.map(({ time }) => time)), ...lanes, ...others));
}

const boxOf = ({ from, to }: { from: number; to: number }, y: number, height: number) => ({
  ...{ x: from + 0.5, y, width: to - from - 1, height, rx: 4 },
});

interface RowNameProps {
  row: Row;
  value: string;
  isFocused: boolean;
  hasMoved: boolean;
}

function RowName({ row: { kind, index, name, top, height }, value, isFocused, hasMoved }: RowNameProps): ReactNode {
  const content = (
    <>
      <span className="ellipsis">{name}</span>
      {kind !== "process" && <X size={12} />}
      <b className={hasMoved ? "ellipsis changed" : "ellipsis"}>{value}</b>
    </>
  );
  return (
    <li style={{ top: top - 2, height: height + 4 }}>
      {kind === "process" ? (
        <button aria-pressed={isFocused} title={`Show ${name} in the editor`} onClick={() => focusProcess(index)}>
          {content}
        </button>
      ) : (
        <button title={`Remove the row of ${name}`} onClick={() => toggleRow(name)}>
          {content}
        </button>
      )}
    </li>
  );
}

interface Drawn {
  run: RunView;
  layout: TimelineLayout;
}

const Axis = memo(function Axis({ run, layout: { instants, delays, ending, xs } }: Drawn): ReactNode {
  const loop = loopOf(run);
  return (
    <>
      {instants.map(({ from, to, text }) => (
        <g key={from}>
          <rect className="instant" x={from} width={to - from} height={AXIS} />
          <text className="time" x={(from + to) / 2} y={15}>
            {text}
          </text>
        </g>
      ))}
      {delays.map(({ from, to, text }) => (
        <text key={from} className="delay" x={(from + to) / 2} y={15}>
          {text}
        </text>
      ))}
      {ending && (
        <text className={`ending ${run.ending === "deadlock" ? "stuck" : ""}`} x={(ending.from + ending.to) / 2} y={15}>
          {ending.text}
        </text>
      )}
      {loop !== undefined && (
        <path className="loop" d={`M${ending!.from + 14},19q0,5 -6,5H${xs[loop]}m6,-4l-6,4l6,4`} />
      )}
    </>
  );
});

const Bands = memo(function Bands({ layout: { instants, height } }: Pick<Drawn, "layout">): ReactNode {
  return instants.map(({ from, to }) => (
    <rect key={from} className="instant" x={from} width={to - from} height={height} />
  ));
});

const Shapes = memo(function Shapes({ run, layout: { rows, ending, xs, height } }: Drawn): ReactNode {
  const loop = loopOf(run);
  const upright = (x: number, name: string) => <line className={name} x1={x} x2={x} y2={height} />;
  return (
    <>
      {loop !== undefined && upright(xs[loop], "loop-edge")}
      {loop !== undefined && upright(ending!.from, "loop-edge")}
      {run.from !== undefined && upright(xs[run.from], "trigger")}
      {run.ending === "deadlock" && upright(ending!.from + 2, "wall")}
      {rows.map(({ kind, name, bars, points, top, height }) => (
        <g key={kind + name} className={kind}>
          {bars.map((bar) => (
            <rect key={bar.from} {...boxOf(bar, top, height)} />
          ))}
          {points.length > 0 && (
            <path d={`M0,${top + height}${points.map(({ x, y }) => `L${x},${y}`).join("")}V${top + height}z`} />
          )}
        </g>
      ))}
    </>
  );
});

const Labels = memo(function Labels({ layout: { rows, arrows } }: Pick<Drawn, "layout">): ReactNode {
  return (
    <>
      {arrows.map(({ x, from, to, text, textY }, i) => (
        <g key={i} className="sync">
          <circle cx={x} cy={from} r={3} />
          {to.map((y) => (
            <path key={y} d={`M${x},${from}V${y}l-3,${y > from ? -6 : 6}h6L${x},${y}`} />
          ))}
          <text x={x + INSET + 4} y={textY + 4}>
            {text}
          </text>
        </g>
      ))}
      {rows.flatMap(({ bars, top, height }, row) =>
        bars.map(({ from, text }) => (
          <text key={`${row} ${from}`} x={from + INSET} y={top + height / 2 + 4}>
            {text}
          </text>
        )),
      )}
    </>
  );
});
