import "./formula.css";
import type { ReactNode } from "react";
import type { ConversionSteps } from "../../../engine/sat-lab/conversions.ts";
import type { Conversion } from "../../../formats/sat-lab/state.ts";
import { nameText } from "../../../logic/propositional/text.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Remark, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { ExampleButton } from "../ExampleMenu.tsx";
import { ClauseText, MathText, Subject } from "../notation.tsx";
import { editInput, useInput } from "../store.ts";
import { clauseCell, useTableExport } from "../table-export.ts";
import { CONVERSION_TITLES } from "../titles.ts";
import { Instead } from "../Instead.tsx";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { type Slide, slidesOf } from "./cnf-slides.tsx";
import { FormulaGraph } from "./FormulaGraph.tsx";

const TITLE = <Subject>Conjunctive normal form</Subject>;

const ORDER: Conversion[] = ["distribution", "tseitin", "polarity"];

export default function CnfLesson(): ReactNode {
  const { conversion, labelAll } = useInput();
  const { answer, instead } = useSatAnswer("conversions", {});
  const slides = answer ? slidesOf(answer, conversion) : [];
  const last = slides.length - 1;
  const [step, setStep] = useStep(answer, last);
  const slide = answer && slides[step];
  return (
    <Lesson
      title={TITLE}
      controls={
        <label title="Also the conjunction at the top, and those of its parts that are clauses already">
          <input type="checkbox" checked={labelAll} onChange={() => editInput({ labelAll: !labelAll })} />
          Label everything
        </label>
      }
      footer={
        slide &&
        (last === 0 ? (
          <Remark>
            {slide.sentence} <ExampleButton id="pairs" />
          </Remark>
        ) : (
          <Stepper step={step} last={last} onStep={setStep}>
            {slide.sentence}
          </Stepper>
        ))
      }
    >
      <div className="sat-stack">
        <div className="sat-sizes" role="group" aria-label="Conversion">
          {ORDER.map((kind) => (
            <button key={kind} aria-pressed={kind === conversion} onClick={() => editInput({ conversion: kind })}>
              <strong>{CONVERSION_TITLES[kind]}</strong>
              <span>
                {answer &&
                  `${plural(answer.sizes[kind].clauses, "clause")}, ${plural(answer.sizes[kind].literals, "literal")}, ${plural(answer.sizes[kind].variables, "variable")}`}
              </span>
            </button>
          ))}
        </div>
        <div>{slide ? <Panels answer={answer} slide={slide} conversion={conversion} /> : instead}</div>
      </div>
    </Lesson>
  );
}

function Panels({
  answer,
  slide,
  conversion,
}: {
  answer: ConversionSteps;
  slide: Slide;
  conversion: Conversion;
}): ReactNode {
  const { drawn, names, result, sizes } = answer;
  const name = conversion === "distribution" ? "Negation normal form" : "Formula";
  const longestTag = conversion === "distribution" ? numeral(sizes.distribution.clauses) : nameText(names.at(-1) ?? "");
  const listed = slide.groups.reduce((sum, { clauses }) => sum + clauses.length, 0);
  useTableExport(result && (slide.isCut ? "Listed clauses" : "Clauses"), () => [
    ["For", "Clause"],
    ...slide.groups.flatMap(({ heading = "", clauses }) =>
      clauses.map((clause, i) => [{ math: i === 0 ? heading : "" }, clauseCell(clause, names)]),
    ),
  ]);
  return (
    <>
      {drawn && (
        <Panel label={name} note={conversion === "distribution" && "with numbers of clauses"}>
          <FormulaGraph name={name} prop={drawn} current={slide.node} tagOf={slide.tagOf} longestTag={longestTag} />
        </Panel>
      )}
      <Panel
        label="Clauses"
        note={result && (slide.isCut ? `the first ${listed} of ${numeral(result.count)}` : numeral(listed))}
      >
        {result ? (
          <Following label="List of clauses">
            {slide.groups.map(({ heading, clauses }, i, all) => (
              <div key={i} className="sat-group" aria-current={slide.node !== undefined && i === all.length - 1}>
                {heading && <MathText>{heading}</MathText>}
                <ul>
                  {clauses.map((clause, k) => (
                    <li key={k}>
                      <ClauseText clause={clause} names={names} />
                    </li>
                  ))}
                </ul>
              </div>
            ))}
          </Following>
        ) : (
          <Instead offer={{ conversion: "tseitin" }}>
            Distribution would give {plural(sizes.distribution.clauses, "clause")}. Labelling gives{" "}
            {numeral(sizes.tseitin.clauses)}.
          </Instead>
        )}
      </Panel>
    </>
  );
}
