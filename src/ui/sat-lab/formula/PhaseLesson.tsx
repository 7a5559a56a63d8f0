import { type ReactNode, useState } from "react";
import * as v from "valibot";
import type { Trial } from "../../../engine/sat-lab/phase.ts";
import { writeDimacs } from "../../../formats/dimacs/write.ts";
import { randomCnf } from "../../../formats/sat-lab/random-cnf.ts";
import { plural } from "../../../logic/wording.ts";
import { useSatWork } from "../../engines/sat-client.ts";
import { Lesson, Panel, Stepper } from "../../lesson/Lesson.tsx";
import { SizePlot } from "../../lesson/SizePlot.tsx";
import { openInLab } from "../open.ts";
import { useChoices } from "../store.ts";

const SIZES = [10, 20, 50, 100, 150, 200];
const RATIOS = Array.from({ length: 21 }, (_, i) => 2 + i / 4);
const TICKS = RATIOS.map((ratio) => (Number.isInteger(ratio) ? `${ratio}` : ""));
const AXIS = "clauses per variable";
const SAMPLES = 100;
/** Every point gets this many more in each round, so that the whole curve is there early and then settles. */
const BATCH = 5;

const CHOICES = v.object({
  variables: v.fallback(v.picklist(SIZES), 50),
  seed: v.fallback(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(999_999)), 1),
});

interface Run {
  key: string;
  /** For each ratio. */
  trials: Trial[][];
  problem?: string;
}

const medianOf = (trials: Trial[]): Trial | undefined =>
  trials.toSorted((a, b) => a.conflicts - b.conflicts)[trials.length >> 1];

const satisfiableIn = (trials: Trial[]): number => trials.filter(({ isSatisfiable }) => isSatisfiable).length;

export default function PhaseLesson(): ReactNode {
  const [{ variables, seed }, choose] = useChoices("phase", CHOICES);
  const key = `${variables} ${seed}`;
  const [latest, setRun] = useState<Run>();
  const [stoppedAt, setStoppedAt] = useState<string>();
  const [at, setAt] = useState(RATIOS.indexOf(4.25));
  const run = latest?.key === key ? latest : { key, trials: RATIOS.map((): Trial[] => []) };
  const isStopped = stoppedAt === key;
  const formulaAt = (point: number, sample: number) => ({
    variables,
    clauses: Math.round(RATIOS[point] * variables),
    seed,
    sample,
  });

  useSatWork(`${key} ${isStopped}`, async (client, isWanted) => {
    let { trials } = run;
    try {
      while (!isStopped && trials.at(-1)!.length < SAMPLES) {
        const sample = trials.at(-1)!.length;
        const point = trials.findIndex(({ length }) => length === sample);
        const reply = await client.call("satLab", {
          kind: "trials",
          request: { ...formulaAt(point, sample), count: BATCH },
        });
        if ("refusal" in reply) throw new Error(reply.refusal);
        if (!isWanted()) return;
        trials = trials.with(point, [...trials[point], ...(reply.answer as Trial[])]);
        setRun({ key, trials });
      }
    } catch (error) {
      if (isWanted()) setRun({ key, trials, problem: (error as Error).message });
    }
  });

  function open(point: number): void {
    const median = medianOf(run.trials[point]);
    const comment = `Random 3-SAT, seed ${seed}, sample ${median?.sample}`;
    if (median)
      openInLab({ source: "dimacs", dimacs: writeDimacs(randomCnf(formulaAt(point, median.sample)), [comment]) });
  }
  const plot = (name: string, measure: string, sizeOf: (trials: Trial[]) => number, top: number) => (
    <Panel label={name} note={measure}>
      <SizePlot
        {...{ name, measure, at, top }}
        axis={AXIS}
        ticks={TICKS}
        series={[{ title: name, sizes: run.trials.map((trials) => (trials.length > 0 ? sizeOf(trials) : undefined)) }]}
        onPoint={setAt}
        onPick={open}
      />
    </Panel>
  );
  const done = run.trials.at(-1)!.length;
  const [here, median] = [run.trials[at], medianOf(run.trials[at])];
  return (
    <Lesson
      title={`Random 3-SAT with ${variables} variables`}
      controls={
        <>
          <span className="muted" role={run.problem && "alert"}>
            {run.problem ?? `${done} of ${SAMPLES} formulas a point`}
          </span>
          {done < SAMPLES && (
            <button className="button" onClick={() => setStoppedAt(isStopped ? undefined : key)}>
              {isStopped ? "Go on" : "Stop"}
            </button>
          )}
          <label>
            Variables
            <select
              className="field"
              value={variables}
              onChange={({ target }) => choose({ variables: Number(target.value) })}
            >
              {SIZES.map((size) => (
                <option key={size}>{size}</option>
              ))}
            </select>
          </label>
          <button className="button" title={`The seed is ${seed}`} onClick={() => choose({ seed: seed + 1 })}>
            Other formulas
          </button>
        </>
      }
      footer={
        <Stepper step={at} last={RATIOS.length - 1} onStep={setAt}>
          <span aria-live={done < SAMPLES && !isStopped ? "off" : undefined}>
            At {RATIOS[at]} {AXIS},{" "}
            {median ? (
              <>
                {satisfiableIn(here)} of {here.length} formulas are satisfiable, and the median one takes{" "}
                {plural(median.conflicts, "conflict")}.{" "}
                <button className="link chrome" onClick={() => open(at)}>
                  Open that formula
                </button>
              </>
            ) : (
              "nothing is solved yet."
            )}
          </span>
        </Stepper>
      }
    >
      {plot("Satisfiable", "Per cent", (trials) => Math.round((100 * satisfiableIn(trials)) / trials.length), 100)}
      {plot("Effort", "Median conflicts", (trials) => medianOf(trials)!.conflicts, 5)}
    </Lesson>
  );
}
