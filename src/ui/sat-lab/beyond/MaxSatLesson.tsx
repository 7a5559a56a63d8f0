import type { ReactNode } from "react";
import * as v from "valibot";
import type { BoundStep, WeightedParts } from "../../../engine/sat-lab/beyond/maxsat.ts";
import { listOf, numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Remark, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { CommitField } from "../../widgets/CommitField.tsx";
import { ExampleButton } from "../ExampleMenu.tsx";
import { LiteralSet, MathText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { type Table, useTableExport } from "../table-export.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { headingOf, numbers, Rows, useLatest } from "./shared.tsx";

const CHOICES = v.object({ weights: v.fallback(v.record(v.string(), v.string()), {}) });

type Core = Extract<BoundStep, { kind: "core" }>;

const goalsOf = ({ goals }: Core): string =>
  listOf(
    goals.map((goal) =>
      "soft" in goal
        ? String(goal.soft + 1)
        : `“at most ${goal.atMost} of core ${goal.core + 1} ${goal.atMost === 1 ? "fails" : "fail"}”`,
    ),
    8,
  );

const bestOf = (steps: BoundStep[]) => steps.findLast((step) => step.kind === "model");
const coresOf = (steps: BoundStep[]) => steps.filter((step) => step.kind === "core");

function Sentence({
  parts: { names, noun, weights },
  steps,
  step,
}: {
  parts: WeightedParts;
  steps: BoundStep[];
  step: number;
}): ReactNode {
  const soft = weights.filter((weight) => weight !== undefined).length;
  if (step === 0)
    return `${soft < weights.length ? `${plural(weights.length - soft, `hard ${noun}`)} must hold, and ${plural(soft, "soft one")}` : `No ${noun} is hard, so any`} may be given up, each for its weight. A model bounds the penalty from above, and a core from below.`;
  const at = steps[step - 1] ?? bestOf(steps);
  if (at.kind === "exhausted")
    return `Cores were slow to find, so branch and bound took turns with them. It has ruled out every assignment with a penalty below ${at.lower}.`;
  if (at.kind === "core") {
    const { goals, weight, lower } = at;
    const number = coresOf(steps.slice(0, step)).length;
    return goals.length === 1
      ? `Core ${number}: ${goalsOf(at)} cannot hold. That costs ${weight}, so the penalty is at least ${lower}.`
      : `Core ${number}: ${goalsOf(at)} cannot ${goals.length === 2 ? "both" : "all"} hold. Each pays the least weight, ${weight}, so the penalty is at least ${lower}. A new goal of that weight is that at most 1 of them fails.`;
  }
  const loss =
    at.givenUp.length === 0 ? "nothing" : `${noun}${at.givenUp.length === 1 ? "" : "s"} ${numbers(at.givenUp)}`;
  return (
    <>
      {step > steps.length
        ? `The bounds meet: the least penalty is ${at.cost}. The model `
        : step === 1
          ? "The first model "
          : "The better model "}
      <LiteralSet literals={at.model} names={names} of={names.length} most={12} /> gives up {loss}
      {step > steps.length ? "." : `, so the penalty is at most ${at.cost}.`}
    </>
  );
}

interface WeightsProps {
  parts: WeightedParts;
  done: BoundStep[];
  /** What the step is about. */
  at?: BoundStep;
  onWeigh(key: string, weight: string): void;
}

function Weights({ parts: { texts, keys, weights, noun }, done, at, onWeigh }: WeightsProps): ReactNode {
  const paid = new Map<number, bigint>();
  for (const { goals, weight } of coresOf(done))
    for (const goal of goals) if ("soft" in goal) paid.set(goal.soft, (paid.get(goal.soft) ?? 0n) + weight);
  const concerned =
    !at || at.kind === "exhausted"
      ? []
      : at.kind === "model"
        ? at.givenUp
        : at.goals.flatMap((goal) => ("soft" in goal ? [goal.soft] : []));
  function commit(key: string, typed: string): string | undefined {
    const text = typed.trim().toLowerCase();
    if (!/^(\d+|h|hard|)$/.test(text)) return "A whole number, or “hard”.";
    return void onWeigh(key, /\d/.test(text) ? text : "hard");
  }
  return (
    <Rows
      label="The weights"
      head={["No.", headingOf(noun), "Weight", "Left", "Is"]}
      wide={1}
      count={texts.length}
      followed={concerned[0]}
      row={(i) => ({
        cells: [
          i + 1,
          <MathText>{texts[i]}</MathText>,
          <CommitField
            label={`Weight of ${noun} ${i + 1}`}
            value={String(weights[i] ?? "hard")}
            onCommit={(typed) => commit(keys[i], typed)}
          />,
          weights[i] !== undefined && numeral(weights[i] - (paid.get(i) ?? 0n)),
          concerned.includes(i) && (at?.kind === "model" ? "given up" : "in the core"),
        ],
        look: !concerned.includes(i) ? undefined : at?.kind === "model" ? "bad" : "marked",
      })}
    />
  );
}

function Bounds({ done }: { done: BoundStep[] }): ReactNode {
  const cores = coresOf(done);
  const [lower, upper] = [done.findLast((step) => step.kind !== "model")?.lower ?? 0n, bestOf(done)?.cost];
  return (
    <>
      <p className="sat-note sat-figure">
        {lower === upper ? `penalty = ${lower}` : `${lower} ≤ penalty${upper === undefined ? "" : ` ≤ ${upper}`}`}
      </p>
      <Rows
        label="Models and cores"
        head={["Found", "Which", "Bound"]}
        wide={1}
        count={done.length}
        empty="Step on to find models and cores."
        current={done.length - 1}
        row={(i) => {
          const step = done[i];
          if (step.kind === "exhausted") return { cells: ["search", "no better model", `≥ ${numeral(step.lower)}`] };
          return {
            cells:
              step.kind === "core"
                ? [`core ${cores.indexOf(step) + 1}`, goalsOf(step), `≥ ${numeral(step.lower)}`]
                : ["model", `gives up ${numbers(step.givenUp) || "nothing"}`, `≤ ${numeral(step.cost)}`],
          };
        }}
      />
    </>
  );
}

function tableOf({ texts, weights, noun }: WeightedParts, steps: BoundStep[]): Table {
  const best = bestOf(steps);
  const givenUp = new Set(best?.givenUp);
  const fate = (i: number) => (!best ? "" : givenUp.has(i) ? "given up" : "holds");
  return [
    ["No.", headingOf(noun), "Weight", "At the optimum"],
    ...texts.map((math, i) => [i + 1, { math }, weights[i] ?? "hard", fate(i)]),
  ];
}

export default function MaxSatLesson(): ReactNode {
  const [{ weights }, choose] = useChoices("maxsat", CHOICES);
  const { answer, instead: noParts } = useSatAnswer("weights", { weights });
  const { answer: steps, instead } = useSatAnswer("maxsat", { weights });
  const parts = useLatest(answer);
  const last = (steps?.length ?? 0) + 1;
  const [step, setStep] = useStep(steps, last);
  const done = steps?.slice(0, step) ?? [];
  useTableExport(answer && steps && "Weights", () => tableOf(answer!, steps!));
  return (
    <Lesson
      title={<Subject>MaxSAT</Subject>}
      controls={
        Object.keys(weights).length > 0 ? (
          <button className="sat-offer" onClick={() => choose({ weights: {} })}>
            Reset the weights
          </button>
        ) : (
          steps && bestOf(steps)?.cost === 0n && <ExampleButton id="picnic" />
        )
      }
      footer={
        parts &&
        steps &&
        (steps.length === 0 ? (
          <Remark>The hard {parts.noun}s alone are unsatisfiable. Give one of them a weight.</Remark>
        ) : (
          <Stepper step={step} last={last} onStep={setStep}>
            <Sentence parts={parts} steps={steps} step={step} />
          </Stepper>
        ))
      }
    >
      {parts ? (
        <>
          <Panel label="Hard and soft" note={<span className="chrome">type a weight, or “hard”</span>} grow={1.5}>
            <Weights
              parts={parts}
              done={done}
              at={step === last ? bestOf(done) : done.at(-1)}
              onWeigh={(key, weight) => choose({ weights: { ...weights, [key]: weight } })}
            />
          </Panel>
          <Panel label="Bounds">{steps ? <Bounds done={done} /> : instead}</Panel>
        </>
      ) : (
        noParts
      )}
    </Lesson>
  );
}
