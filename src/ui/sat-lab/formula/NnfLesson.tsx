import "./formula.css";
import type { ReactNode } from "react";
import type { NnfSteps, Sizes } from "../../../engine/sat-lab/shapes.ts";
import type { Prop } from "../../../logic/propositional/dag.ts";
import type { NnfRule } from "../../../logic/propositional/nnf-rules.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Remark, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { StepTable } from "../../lesson/StepTable.tsx";
import { ExampleButton } from "../ExampleMenu.tsx";
import { PropText, Subject } from "../notation.tsx";
import { Instead } from "../Instead.tsx";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { FormulaGraph } from "./FormulaGraph.tsx";

const TITLE = <Subject>Negation normal form</Subject>;

const RULES: Record<NnfRule, string> = {
  implies: "Expand →",
  iff: "Expand ↔",
  xor: "Expand ⊕",
  "not-and": "De Morgan",
  "not-or": "De Morgan",
  "not-not": "Double negation",
  "not-true": "A negated constant",
  "not-false": "A negated constant",
};

function summaryOf({ before, after }: NnfSteps): string {
  const change = (what: keyof Sizes) => `from ${numeral(before[what])} to ${plural(after[what], "node")}`;
  return `Only ∧ and ∨ are left, over literals, and the formula is equivalent. The tree went ${change("tree")}, and the graph ${change("graph")}.`;
}

export default function NnfLesson(): ReactNode {
  const { answer, instead } = useSatAnswer("nnf", {});
  if (!answer) return <Lesson title={TITLE}>{instead}</Lesson>;
  const { result, way, after } = answer;
  if (result && way) return <Steps answer={answer} result={result} way={way} />;
  return (
    <Lesson title={TITLE} footer={<Remark>This formula is too large to go rule by rule. {summaryOf(answer)}</Remark>}>
      {result ? (
        <Panel label="Shared graph" note={plural(after.graph, "node")}>
          <FormulaGraph name="Negation normal form" prop={result} />
        </Panel>
      ) : (
        <Instead offer={{ lesson: "cnf" }}>The result’s {plural(after.graph, "node")} are too many to draw.</Instead>
      )}
    </Lesson>
  );
}

function Steps({
  answer,
  result,
  way,
}: {
  answer: NnfSteps;
  result: Prop;
  way: NonNullable<NnfSteps["way"]>;
}): ReactNode {
  const forms = [{ root: way.root, ...answer.before }, ...way.steps];
  const last = way.steps.length === 0 ? 0 : forms.length;
  const [step, setStep] = useStep(answer, last);
  const shown = forms.slice(0, step + 1);
  const { root, graph } = shown.at(-1)!;
  const rewrite = step === 0 ? undefined : way.steps.at(step - 1);
  const sentence = rewrite ? (
    <>
      {RULES[rewrite.rule]}: <PropText prop={result} node={rewrite.from} most={50} /> becomes{" "}
      <PropText prop={result} node={rewrite.to} most={70} />.
    </>
  ) : last === 0 ? (
    "The formula is in negation normal form already: it has only ∧ and ∨, over literals."
  ) : step === 0 ? (
    "First →, ↔ and ⊕ are expanded. Then each negation is pushed down, until it stands before a variable."
  ) : (
    summaryOf(answer)
  );
  return (
    <Lesson
      title={TITLE}
      footer={
        last === 0 ? (
          <Remark>
            {sentence} <ExampleButton id="nested" />
          </Remark>
        ) : (
          <Stepper step={step} last={last} onStep={setStep}>
            {sentence}
          </Stepper>
        )
      }
    >
      <Panel label="Rewriting" note="sizes in nodes" grow={1.25}>
        <StepTable
          label="Formulas"
          head={["Formula", "Tree", "Graph"]}
          ruled={1}
          current={shown.length - 1}
          rows={shown.map((form) => [
            <div key="formula" className="sat-wrapped">
              <PropText prop={result} node={form.root} most={220} />
            </div>,
            numeral(form.tree),
            numeral(form.graph),
          ])}
        />
      </Panel>
      <Panel label="Shared graph" note={plural(graph, "node")}>
        <FormulaGraph name="Shared graph" prop={{ ...result, root }} current={rewrite?.to} />
      </Panel>
    </Lesson>
  );
}
