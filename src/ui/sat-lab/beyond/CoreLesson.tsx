import type { ReactNode } from "react";
import * as v from "valibot";
import type { CoreRun } from "../../../engine/sat-lab/beyond/core.ts";
import { outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Segmented } from "../../widgets/Segmented.tsx";
import { LiteralSet, MathText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { Instead } from "../Instead.tsx";
import { useTableExport } from "../table-export.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { headingOf, numbers, Rows } from "./shared.tsx";

const CHOICES = v.object({ asClauses: v.fallback(v.boolean(), false) });
const KINDS = [
  [false, "Conjuncts"],
  [true, "Clauses"],
] as const;
const LOOKS = { needed: "good", dropped: "gone", unused: "gone" } as const;

function sentence({ steps, core, noun, texts, question }: CoreRun, step: number): string {
  if (step === 0)
    return `Each ${noun} C goes in as ¬S ∨ C, with a selector S of its own, and the solver assumes all the selectors.`;
  if (step > steps.length)
    return `${outcomeOf(question, false)} A minimal core has ${numeral(core!.length)} of the ${plural(texts.length, noun)}: ${numbers(core!)}. Without any one of them, the others have a model.`;
  const { tried, unused, model } = steps[step - 1];
  if (tried === undefined)
    return `Unsatisfiable. The selectors that fail are a first core, which ${unused.length > 0 ? `leaves out ${numbers(unused)}` : `has every ${noun}`}. It need not be minimal.`;
  if (model) return `Without ${noun} ${tried + 1}, those that are left have a model, so it is needed.`;
  return `Without ${noun} ${tried + 1}, those that are left are still unsatisfiable, so it is dropped.${unused.length > 0 ? ` This refutation does without ${numbers(unused)} too.` : ""}`;
}

function Deletion({ run, step }: { run: CoreRun; step: number }): ReactNode {
  const { texts, names, noun } = run;
  const done = run.steps.slice(0, step);
  const fates = new Map<number, keyof typeof LOOKS>();
  for (const { tried, unused, model } of done) {
    if (tried !== undefined) fates.set(tried, model ? "needed" : "dropped");
    for (const index of unused) fates.set(index, "unused");
  }
  const needed = done.filter(({ model }) => model);
  const current = run.steps[step - 1]?.tried;
  const heading = headingOf(noun);
  useTableExport("Core", () => [["No.", heading], ...run.core!.map((i) => [i + 1, { math: texts[i] }])]);
  return (
    <>
      <Panel
        label={`${heading}s`}
        note={`${numeral(texts.length - fates.size + needed.length)} of ${numeral(texts.length)} left`}
      >
        <Rows
          label="Their fates"
          head={["No.", heading, "Is"]}
          wide={1}
          count={texts.length}
          current={current}
          row={(i) => ({
            cells: [i + 1, <MathText>{texts[i]}</MathText>, fates.get(i)],
            look: fates.has(i) ? LOOKS[fates.get(i)!] : undefined,
          })}
        />
      </Panel>
      <Panel label="Core" note={plural(needed.length, noun)} grow={1.4}>
        <Rows
          label="What is needed, and why"
          head={["No.", heading, "A model of the others"]}
          wide={2}
          count={needed.length}
          empty={`Each ${noun} that turns out to be needed is listed here.`}
          followed={needed.length - 1}
          row={(i) => {
            const { tried, model } = needed[i];
            return {
              cells: [
                tried! + 1,
                <span className="sat-part">
                  <MathText>{texts[tried!]}</MathText>
                </span>,
                <LiteralSet literals={model!} names={names} of={names.length} most={20} />,
              ],
            };
          }}
        />
      </Panel>
    </>
  );
}

export default function CoreLesson(): ReactNode {
  const [{ asClauses }, choose] = useChoices("core", CHOICES);
  const { answer: run, instead } = useSatAnswer("core", { asClauses });
  const last = (run?.steps.length ?? 0) + 1;
  const [step, setStep] = useStep(run, last);
  return (
    <Lesson
      title={<Subject>Minimal unsatisfiable core</Subject>}
      controls={
        (run?.isConverted ?? asClauses) && (
          <Segmented
            label="A core of"
            value={asClauses}
            options={KINDS}
            onChange={(value) => choose({ asClauses: value })}
          />
        )
      }
      footer={
        run?.core && (
          <Stepper step={step} last={last} onStep={setStep}>
            {sentence(run, step)}
          </Stepper>
        )
      }
    >
      {!run ? (
        instead
      ) : run.core ? (
        <Deletion run={run} step={step} />
      ) : (
        <Instead offer={{ lesson: "models" }} example="alibis">
          {outcomeOf(run.question, true)} There is no unsatisfiable core.
        </Instead>
      )}
    </Lesson>
  );
}
