import "../trace/trace.css";
import { Footprints, Maximize2, Minimize2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Names, TimedAnswer } from "../../engine/timed/answers.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { Player } from "../widgets/Player.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { useLingeringStep } from "./lingering.ts";
import { addRows, useRows } from "./rows.ts";
import { continueFrom, Simulator } from "./Simulator.tsx";
import { showStep, useAnswer, useOutline, useShownStep, useSimulation, useTimedStore } from "./store.ts";
import { Timeline } from "./Timeline.tsx";
import { loopOf, runName, stepInWords } from "./words.ts";

const TABS = [
  ["run", "Trace"],
  ["simulate", "Simulate"],
] as const;

const { setState } = useTimedStore;

/** The answer's run or the user's own, step by step. */
export function RunPanel(): ReactNode {
  const [tab, isEnlarged] = [useTimedStore((store) => store.tab), useTimedStore((store) => store.isEnlarged)];
  const [shown, answer, simulation, outline] = [useShownStep(), useAnswer(), useSimulation(), useOutline()];
  const drawn = useLingeringStep();
  const [where, what, remark] = drawn ? stepInWords(drawn) : [];
  const isBroken = outline !== undefined && !outline.names;
  return (
    <section className="run-panel" aria-label="Step by step">
      <div className="bar">
        <Segmented label="What to step through" value={tab} options={TABS} onChange={(tab) => setState({ tab })} />
        {shown && (
          <Player
            step={shown.index}
            last={shown.run.steps.length}
            loop={loopOf(shown.run)}
            onStep={(index) => showStep(shown.run, index)}
          />
        )}
        <strong className="trace-kind grow ellipsis">{shown && tab === "run" && runName(answer!)}</strong>
        {shown && tab === "run" && (
          <IconButton icon={Footprints} label="Simulate from here" onClick={() => continueFrom(shown)} />
        )}
        {shown && <RowPicker names={shown.run.names} />}
        {(shown || isEnlarged) && (
          <IconButton
            className="quiet chrome"
            icon={isEnlarged ? Minimize2 : Maximize2}
            label={isEnlarged ? "Back to the editor" : "Enlarge the run"}
            captioned={isEnlarged}
            onClick={() => setState({ isEnlarged: !isEnlarged })}
          />
        )}
      </div>
      {drawn && !isBroken ? (
        <div className="run-body" aria-busy={drawn.isStale} inert={drawn.isStale}>
          {shown && tab === "simulate" && <Simulator simulation={simulation!} shown={shown} />}
          <div className="run-picture">
            <p className="step-words" aria-live="polite" tabIndex={0}>
              <strong>{where}</strong> {what} <span className="muted">{remark}</span>
            </p>
            <Timeline run={drawn.run} index={drawn.index} />
          </div>
        </div>
      ) : (
        <p className="placeholder">
          {isBroken
            ? "The model can run once its errors are mended."
            : tab === "run"
              ? withoutRun(answer)
              : simulation?.diagnostics[0]?.message}
        </p>
      )}
    </section>
  );
}

function withoutRun(answer?: TimedAnswer): ReactNode {
  return (
    <>
      {!answer
        ? "A witness or a counterexample will be shown here."
        : answer.verdict === "unknown"
          ? "No run was found."
          : "This verdict is about all runs, so no single one shows it."}{" "}
      <button className="link" onClick={() => setState({ tab: "simulate" })}>
        Run the model yourself
      </button>
    </>
  );
}

function RowPicker({ names }: { names: Names }): ReactNode {
  const rows = useRows(names);
  const left = (all: readonly string[]) => all.filter((name) => !rows.includes(name));
  const groups = [
    ["Clocks", left(names.clocks)],
    ["Variables", left(names.variables)],
  ] as const;
  if (names.clocks.length + names.variables.length === 0) return null;
  return (
    <select
      className="field"
      aria-label="Add a row to the timeline"
      value=""
      onChange={({ target: { value } }) => addRows(groups.find(([kind]) => `all ${kind}` === value)?.[1] ?? [value])}
    >
      <option value="" hidden>
        Add a row
      </option>
      {groups.map(([kind, all]) => (
        <optgroup key={kind} label={kind} hidden={all.length === 0}>
          {all.length > 1 && <option value={`all ${kind}`}>All {kind.toLowerCase()}</option>}
          {all.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
