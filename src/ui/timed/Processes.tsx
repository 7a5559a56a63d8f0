import { type ReactNode, useEffect, useMemo, useRef } from "react";
import type { Names } from "../../engine/timed/answers.ts";
import { AutomatonPicture } from "../timed-editor/AutomatonPicture.tsx";
import { isGlobal, localName } from "./query-words.ts";
import { toggleRow, useRows } from "./rows.ts";
import { scrolledTo } from "./scrolling.ts";
import { focusProcess, type ShownStep, useFocusedProcess, useNetwork } from "./store.ts";
import { movesInto } from "./words.ts";

/** With more, each process is a line of text. */
const MAX_PICTURES = 8;
const MAX_VALUES = 100;

interface Value {
  kind: "clocks" | "variables";
  index: number;
  name: string;
  label: string;
}

/** The clocks and variables of each process, and then those that all share. */
function valuesOf(names: Names): { own: Value[][]; shared: Value[] } {
  const all = (["clocks", "variables"] as const).flatMap((kind) =>
    names[kind].map((name, index): Value => ({ kind, index, name, label: name })),
  );
  const own = names.processes.map((process) =>
    all.flatMap((value) => {
      const label = localName(value.name, process.name);
      return label === undefined ? [] : { ...value, label };
    }),
  );
  return { own, shared: all.filter(({ name }) => isGlobal(name, names)) };
}

/** All the processes side by side, in one state of a run. */
export function Processes({ run, index, isStale }: ShownStep & { isStale?: boolean }): ReactNode {
  const { templates } = useNetwork();
  const { own, shared } = useMemo(() => valuesOf(run.names), [run.names]);
  const focused = useFocusedProcess();
  const moves = movesInto({ run, index });
  const hasPictures = run.names.processes.length <= MAX_PICTURES;
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const box = list.current!;
    // As many of those that moved as fit, and the first for certain.
    for (const card of [...box.querySelectorAll<HTMLElement>(".moved")].reverse()) {
      const { offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height } = card;
      box.scrollLeft = scrolledTo(left, left + width, box.scrollLeft, box.clientWidth);
      box.scrollTop = scrolledTo(top, top + height, box.scrollTop, box.clientHeight);
    }
  }, [run, index]);

  return (
    <section
      className={hasPictures ? "processes pictured" : "processes"}
      aria-label="Processes"
      aria-busy={isStale}
      inert={isStale}
    >
      <ul ref={list}>
        {run.names.processes.map(({ name, template, locations }, process) => {
          const [location, move] = [run.states[index].locations[process], moves.find((m) => m.process === process)];
          return (
            <li key={name} className={move ? "moved" : undefined}>
              <button
                className="process"
                aria-pressed={process === focused}
                title={`Show ${name} in the editor`}
                onClick={() => focusProcess(process)}
              >
                <span className="ellipsis">
                  <span className="muted">{name}</span> <b>{locations[location]}</b>
                </span>
                {hasPictures && templates[template] && (
                  <AutomatonPicture template={templates[template]} location={location} edge={move?.drawn} />
                )}
              </button>
              <Values run={run} index={index} values={own[process]} />
            </li>
          );
        })}
      </ul>
      <Values run={run} index={index} values={shared} />
    </section>
  );
}

function Values({ run: { names, states }, index, values }: ShownStep & { values: Value[] }): ReactNode {
  const rows = useRows(names);
  const [now, before] = [states[index], states[Math.max(0, index - 1)]];
  if (values.length === 0) return null;
  return (
    <p className="values">
      {values.slice(0, MAX_VALUES).map(({ kind, index, name, label }) => (
        <button
          key={name}
          className={now.time === before.time && now[kind][index] !== before[kind][index] ? "changed" : undefined}
          aria-pressed={rows.includes(name)}
          title={`A row for ${name} in the timeline`}
          onClick={() => toggleRow(name)}
        >
          {label} = <b>{now[kind][index]}</b>
        </button>
      ))}
      {values.length > MAX_VALUES && <span className="muted">and {values.length - MAX_VALUES} more</span>}
    </p>
  );
}
