import type { ReactNode } from "react";
import type { Direction, PartitionAnswer } from "../../../engine/bdd-lab/image.ts";
import { listOf, numeral, plural, subscript } from "../../../logic/wording.ts";
import { Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { SizePlot } from "../../lesson/SizePlot.tsx";
import { useLabAnswer } from "../useLabAnswer.tsx";
import { outlineGraph, RESULT_NAMES, resultInWords, resultOnly } from "./outline.tsx";
import { useSystem } from "./system-choices.ts";
import { ShownPanel, split, SystemLesson } from "./SystemLesson.tsx";

const partName = (index: number): string => `R${subscript(index + 1)}`;

/** After the start, each part has two steps, one to conjoin and one to quantify. The result is the last. */
const placeOf = (step: number) => ({ index: Math.floor((step - 1) / 2), isConjoining: step % 2 === 1 });

function sentenceOf(answer: PartitionAnswer, direction: Direction, step: number): string {
  const { parts, wholeSize, start } = answer;
  const { index, isConjoining } = placeOf(step);
  if (step === 0) {
    const set = direction === "backward" ? "P with primes" : "P";
    if (parts.length === 1) return `This R has just one part, so nothing can be quantified early. Start from ${set}.`;
    const sum = parts.reduce((all, { part }) => all + part.size, 0);
    return `R stays in ${parts.length} parts, of ${plural(sum, "node")} in all; as one diagram it has ${numeral(wholeSize!)}. Start from ${set}.`;
  }
  if (index === parts.length) {
    const early = Math.max(start!.size, ...parts.flatMap(({ conjoined, after }) => [conjoined.size, after.size]));
    const late = Math.max(start!.size, ...parts.map(({ lateSize }) => lateSize));
    const renamed = direction === "forward" ? "The primes come off. " : "";
    return `${renamed}${resultInWords(answer, direction)} The largest product had ${plural(early, "node")}, against ${numeral(late)} with nothing quantified before the end.`;
  }
  const { label, conjoined, quantified, after } = parts[index];
  if (isConjoining)
    return `Conjoin with ${partName(index)} (${label}). The product has ${plural(conjoined.size, "node")}.`;
  if (quantified.length === 0)
    return "This part is the last reader of no variable that must go, so nothing is quantified now.";
  return `No later part reads ${listOf(quantified)}, so ${quantified.length === 1 ? "it is" : "they are"} quantified now, which leaves ${plural(after.size, "node")}.`;
}

export default function PartitionLesson(): ReactNode {
  const system = useSystem("set");
  const { direction } = system.choices;
  const asked = useLabAnswer("partition", system.request);
  const [answer, refusal] = split(asked.answer);
  const last = 2 * (answer?.parts.length ?? 0) + 1;
  const [step, setStep] = useStep(answer, last);

  function viewOf(answer: PartitionAnswer) {
    const { start, parts, result } = answer;
    if (!start) return resultOnly(answer, direction);
    const { index, isConjoining } = placeOf(step);
    const current = parts.at(Math.max(0, index));
    const reached = parts.slice(0, index + 1);
    const series = [
      { title: "Quantified early", sizes: [start.size, ...reached.map(({ conjoined }) => conjoined.size)] },
      { title: "At the end", sizes: [start.size, ...reached.map(({ lateSize }) => lateSize)] },
    ];
    return {
      panels: (
        <>
          {!current ? (
            outlineGraph(answer, direction, true)
          ) : step === 0 || isConjoining ? (
            <ShownPanel
              label="Part"
              heading={`${partName(Math.max(0, index))}: ${current.label}`}
              shown={current.part}
            />
          ) : (
            <ShownPanel label="Before quantifying" shown={current.conjoined} marked={current.quantified} />
          )}
          {current ? (
            <ShownPanel label="Product" shown={step === 0 ? start : isConjoining ? current.conjoined : current.after} />
          ) : (
            <ShownPanel label={RESULT_NAMES[direction]} shown={result} />
          )}
          <Panel label="Sizes" heading="Nodes in the product">
            <SizePlot
              axis="parts conjoined"
              ticks={[start, ...parts].map((_, i) => `${i}`)}
              series={series}
              at={reached.length}
              top={Math.max(...parts.flatMap(({ lateSize, conjoined }) => [lateSize, conjoined.size]))}
            />
          </Panel>
        </>
      ),
      footer: (
        <Stepper step={step} last={last} onStep={setStep}>
          {sentenceOf(answer, direction, step)}
        </Stepper>
      ),
    };
  }

  return (
    <SystemLesson
      {...{ system, refusal }}
      title={`${direction === "backward" ? "A pre-image" : "An image"} a part at a time, with early quantification`}
      directions={["Pre-image", "Image"]}
      instead={asked.instead}
      view={answer && viewOf(answer)}
    />
  );
}
