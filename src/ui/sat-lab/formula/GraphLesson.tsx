import type { ReactNode } from "react";
import type { Occurrence, Shape } from "../../../engine/sat-lab/shapes.ts";
import type { PropOp } from "../../../logic/propositional/dag.ts";
import type { Polarity } from "../../../logic/propositional/polarity.ts";
import { plural } from "../../../logic/wording.ts";
import { DagPicture } from "../../lesson/DagPicture.tsx";
import { Lesson, Panel, Remark, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { PropText, Subject } from "../notation.tsx";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { FormulaGraph, nodeLook } from "./FormulaGraph.tsx";

const TITLE = <Subject>Tree and graph</Subject>;

const SIGNS = [undefined, "+", "−", "±"];
const OCCURS = ["", "positively", "negatively", "both ways"];

const RULES: Partial<Record<PropOp, string>> = {
  not: "Under ¬ the polarity turns over.",
  and: "The operands of ∧ keep the polarity.",
  or: "The operands of ∨ keep the polarity.",
  implies: "On the left of →, along the dashed edge, the polarity turns over. On the right it is kept.",
  iff: "Both sides of ↔ occur both ways.",
  xor: "Both sides of ⊕ occur both ways.",
};

export default function GraphLesson(): ReactNode {
  const { answer, instead } = useSatAnswer("shape", {});
  if (!answer) return <Lesson title={TITLE}>{instead}</Lesson>;
  if (answer.tree) return <Steps shape={answer} tree={answer.tree} />;
  const remark = `The tree has ${plural(answer.sizes.tree, "node")}, which is too many to draw. Each node of the graph has the polarities of all its occurrences.`;
  return (
    <Lesson title={TITLE} footer={<Remark>{remark}</Remark>}>
      <Graph shape={answer} polarities={answer.polarities} />
    </Lesson>
  );
}

function Graph({ shape, polarities, current }: { shape: Shape; polarities: Polarity[]; current?: number }): ReactNode {
  return (
    <Panel label="Shared graph" note={plural(shape.sizes.graph, "node")}>
      <FormulaGraph
        name="Shared graph"
        prop={shape.formula}
        longestTag="±"
        current={current}
        tagOf={(id) => SIGNS[polarities[id]]}
      />
    </Panel>
  );
}

function Steps({ shape, tree }: { shape: Shape; tree: Occurrence[] }): ReactNode {
  const { formula, sizes } = shape;
  const opAt = (place: number) => formula.nodes[tree[place].node].op;
  const parents = [...new Set(tree.map(({ parent }) => parent))];
  const last = parents.length;
  const [step, setStep] = useStep(shape, last);
  const [at, upTo] = [parents.at(step) ?? -1, parents.at(step) ?? Infinity];
  const polarities = formula.nodes.map(() => 0);
  for (const { node, parent, polarity } of tree) if (parent <= upTo) polarities[node] |= polarity;
  const toneOf = (place: number) => (place === at ? "accent" : undefined);
  const sentence =
    step === 0 ? (
      "In the graph, equal subformulas are one node. The whole formula occurs positively (+), and each connective hands a polarity down."
    ) : step === last ? (
      `The tree has ${plural(sizes.tree, "node")} and the graph has ${sizes.graph}. A shared node has the polarities of all its occurrences.`
    ) : (
      <>
        <PropText prop={formula} node={tree[at].node} most={50} /> occurs {OCCURS[tree[at].polarity]}. {RULES[opAt(at)]}
      </>
    );
  return (
    <Lesson
      title={TITLE}
      footer={
        <Stepper step={step} last={last} onStep={setStep}>
          {sentence}
        </Stepper>
      }
    >
      <Panel label="Tree" note={plural(sizes.tree, "node")} grow={1.2}>
        <DagPicture
          name="Tree"
          longestTag="±"
          followed={Math.max(0, at)}
          nodes={tree.map(({ node, parent, polarity }, id) => ({
            id,
            ...nodeLook(formula, node),
            tone: toneOf(id),
            tag: parent <= upTo ? SIGNS[polarity] : undefined,
          }))}
          edges={tree.slice(1).map(({ parent }, i) => ({
            from: parent,
            to: i + 1,
            tone: toneOf(parent),
            dashed: opAt(parent) === "implies" && tree[i].parent !== parent,
          }))}
        />
      </Panel>
      <Graph shape={shape} polarities={polarities} current={tree[at]?.node} />
    </Lesson>
  );
}
