import type { ReactNode } from "react";
import * as v from "valibot";
import { FAMILIES, type FamilyName } from "../../../formats/bdd-lab/families.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Choice } from "../choosing.tsx";
import { SizedPanel } from "../SizedPanel.tsx";
import { SizePlot } from "../../lesson/SizePlot.tsx";
import { useChoices } from "../store.ts";
import { useLabAnswer } from "../useLabAnswer.tsx";

const NAMES = Object.keys(FAMILIES) as FamilyName[];

const CHOICES = v.object({
  family: v.fallback(v.picklist(NAMES), "equality"),
  logarithmic: v.fallback(v.boolean(), false),
});

export default function GrowthLesson(): ReactNode {
  const [{ family, logarithmic }, choose] = useChoices("growth", CHOICES);
  const { title, definition, most, orders, moral } = FAMILIES[family];
  const { answer, instead } = useLabAnswer("growth", { family });
  const [step, setStep] = useStep(family, most - 1);
  const controls = (
    <>
      <label>
        <input
          type="checkbox"
          checked={logarithmic}
          onChange={({ target }) => choose({ logarithmic: target.checked })}
        />
        Logarithmic scale
      </label>
      <Choice
        label="Family"
        value={title}
        options={NAMES.map((name) => FAMILIES[name].title)}
        onChange={(chosen) => choose({ family: NAMES.find((name) => FAMILIES[name].title === chosen) })}
      />
    </>
  );
  const footer = answer && (
    <Stepper step={step} last={most - 1} onStep={setStep}>
      For n = {step + 1}, the first order gives {plural(answer[step][0].size, "node")} and the second{" "}
      {numeral(answer[step][1].size)}. {step === most - 1 && moral}
    </Stepper>
  );
  return (
    <Lesson title={`${title}: ${definition}`} controls={controls} footer={footer}>
      {answer?.[step].map((shown, k) => (
        <SizedPanel key={k} label={orders[k].title} shown={shown} grow={k === 1 && shown.diagram ? 1.3 : 0.7} />
      ))}
      <Panel label="Nodes against n" grow={answer?.[step][1].diagram ? 1 : 1.6}>
        {answer ? (
          <SizePlot
            axis="n"
            ticks={answer.map((_, i) => `${i + 1}`)}
            series={orders.map(({ title }, k) => ({
              title,
              sizes: answer.slice(0, step + 1).map((pair) => pair[k].size),
            }))}
            at={step}
            logarithmic={logarithmic}
          />
        ) : (
          instead
        )}
      </Panel>
    </Lesson>
  );
}
