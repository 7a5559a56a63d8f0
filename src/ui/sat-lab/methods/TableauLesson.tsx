import { Fragment, type ReactNode, useMemo } from "react";
import * as v from "valibot";
import type { TableauAnswer } from "../../../engine/sat-lab/tableau.ts";
import { DECIDED_BY } from "../../../formats/sat-lab/outcome.ts";
import { propText, SYMBOLS } from "../../../logic/propositional/text.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import type { DagEdge, DagNode } from "../../lesson/dag-scene.ts";
import { DagPicture } from "../../lesson/DagPicture.tsx";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Following } from "../../lesson/StepTable.tsx";
import { MathText, PropText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { Option, ResultOnly, Verdict } from "./parts.tsx";

const MAX_LINES = 10;
const ORDERS = { written: "As written", fewest: "Fewest branches" };
const CHOICES = v.object({ order: v.fallback(v.picklist(["written", "fewest"]), "written") });

type Run = NonNullable<TableauAnswer["run"]>;

interface TreeNode {
  parent?: number;
  formulas: number[];
  text: string;
  /** The steps that make it, and that expand or end it. */
  made: number;
  visited: number;
}

function treeOf({ formula, steps }: Run): TreeNode[] {
  function nodeOf(formulas: number[], made: number, parent?: number): TreeNode {
    const lines = formulas.map((root) => propText({ ...formula, root }, parent === undefined ? 56 : 36));
    if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 2, lines.length - MAX_LINES + 1, "⋮");
    return { parent, formulas, made, visited: Infinity, text: lines.join("\n") };
  }
  const tree = [nodeOf([formula.root], 0)];
  steps.forEach((step, i) => {
    tree[step.node].visited = i + 1;
    if (step.rule === "expand") tree.push(...step.alternatives.map((formulas) => nodeOf(formulas, i + 1, step.node)));
  });
  return tree;
}

function pathTo(tree: TreeNode[], node: number | undefined): number[] {
  const path: number[] = [];
  for (; node !== undefined; node = tree[node].parent) path.unshift(node);
  return path;
}

function Sentence({
  answer,
  run: { formula, steps },
  step,
}: {
  answer: TableauAnswer;
  run: Run;
  step: number;
}): ReactNode {
  const event = step > 0 ? steps.at(step - 1) : undefined;
  const text = (node: number) => <PropText prop={formula} node={node} most={44} />;
  if (step === 0)
    return (
      <>
        The tableau takes <MathText>{DECIDED_BY[answer.question]}</MathText> apart, in search of a branch without a
        contradiction. Rules that do not branch come first.
      </>
    );
  if (!event)
    return (
      <>
        {answer.model
          ? "A branch is open."
          : answer.closed > 1
            ? `All ${answer.closed} branches are closed.`
            : "The only branch is closed."}{" "}
        <Verdict {...answer} />
      </>
    );
  if (event.rule === "open")
    return (
      <>
        <b>The branch is open:</b> nothing on it is left to take apart, and nothing clashes. Its literals make all of it
        true.
      </>
    );
  if (event.rule === "close")
    return (
      <>
        <b>The branch closes:</b> it has {text(event.clash[0])}
        {event.clash.length > 1 ? <> and {text(event.clash[1])}</> : ", which is false"}.
      </>
    );
  const { op, operands } = formula.nodes[event.formula];
  const main = (op === "not" ? formula.nodes[operands[0]].op : op) as keyof typeof SYMBOLS;
  const { alternatives } = event;
  const rule =
    main === "not" ? "¬¬" : alternatives.length === 1 ? "∧" : alternatives[0].length === 1 ? "∨" : SYMBOLS[main];
  const parts = alternatives.map((all) => all.map((root) => propText({ ...formula, root }, 60)).join(", "));
  return (
    <>
      <b>{rule}-elimination:</b> {text(event.formula)}{" "}
      {alternatives.length > 1
        ? `splits the branch in ${alternatives.length}`
        : `adds ${plural(alternatives[0].length, "formula")}`}
      {parts.join().length <= 50 &&
        parts.map((part, i) => (
          <Fragment key={i}>
            {i === 0 ? ": " : "; or "}
            <MathText>{part}</MathText>
          </Fragment>
        ))}
      .
    </>
  );
}

function Panels({ run, step }: { run: Run; step: number }): ReactNode {
  const { formula, steps } = run;
  const tree = useMemo(() => treeOf(run), [run]);
  const isOver = step > steps.length;
  const event = step > 0 ? steps[Math.min(step, steps.length) - 1] : undefined;
  const path = isOver && event?.rule === "close" ? [] : pathTo(tree, event?.node ?? 0);
  const about = event?.rule === "close" ? event.clash : event?.rule === "expand" ? [event.formula] : [];
  const holders = about.map((part) => path.find((node) => tree[node].formulas.includes(part)));
  const pathTone = event?.rule === "open" ? "lit" : "accent";

  const nodes = tree.map(({ text, made }, id): DagNode => ({
    id,
    text,
    shape: "square",
    hidden: made > step,
    tone: holders.includes(id)
      ? event?.rule === "close"
        ? "fails"
        : "accent"
      : made === step && step > 0
        ? "trace"
        : event?.rule === "open" && path.includes(id)
          ? "lit"
          : undefined,
  }));
  const edges = tree.flatMap(({ parent, visited }, to): DagEdge[] =>
    parent === undefined
      ? []
      : [{ from: parent, to, dashed: visited > step, tone: path.includes(to) ? pathTone : undefined }],
  );
  steps.forEach((end, i) => {
    if (end.rule === "expand") return;
    const clash = end.rule === "close" ? end.clash.map((root) => propText({ ...formula, root }, 12)) : undefined;
    const [id, tone] = [`end ${end.node}`, clash ? ("fails" as const) : ("lit" as const)];
    nodes.push({
      id,
      text: clash ? `${clash[0]} ✗ ${clash[1] ?? ""}`.trim() : "open",
      shape: "text",
      hidden: i >= step,
      tone,
    });
    edges.push({ from: end.node, to: id });
  });

  const shownPath = path.length > 0 ? path : pathTo(tree, event?.node);
  const expanded = shownPath
    .map((node) => steps[tree[node].visited - 1])
    .flatMap((past) => (step > 0 && past.rule === "expand" ? past.formula : []));
  const branch = [...new Set(shownPath.flatMap((node) => tree[node].formulas))];
  const closed = steps.slice(0, step).filter(({ rule }) => rule === "close").length;
  return (
    <>
      <Panel label="Tableau" note={`${closed} closed`} grow={2.6}>
        <DagPicture name="Tableau" nodes={nodes} edges={edges} followed={event?.node ?? 0} />
      </Panel>
      <Panel label="Branch" note="✓ taken apart">
        <Following label="Formulas on the branch">
          <ul className="method-clauses ticked">
            {branch.map((part) => (
              <li
                key={part}
                aria-current={
                  part === (branch.findLast((other) => about.includes(other)) ?? (step > 0 && branch.at(-1)))
                }
                className={about.includes(part) && event?.rule === "close" ? "false" : ""}
              >
                <div>
                  <span>{event?.rule === "close" && about.includes(part) ? "✗" : expanded.includes(part) && "✓"}</span>
                  <PropText prop={formula} node={part} most={70} />
                </div>
              </li>
            ))}
          </ul>
        </Following>
      </Panel>
    </>
  );
}

export default function TableauLesson(): ReactNode {
  const [{ order }, choose] = useChoices("tableau", CHOICES);
  const { answer, instead } = useSatAnswer("tableau", { looksAhead: order === "fewest" });
  const last = answer?.run ? answer.run.steps.length + 1 : 0;
  const [step, setStep] = useStep(answer, last);
  return (
    <Lesson
      title={<Subject>Tableau</Subject>}
      controls={<Option label="Order" value={order} titles={ORDERS} onChange={(order) => choose({ order })} />}
      footer={
        answer?.run && (
          <Stepper step={step} last={last} onStep={setStep}>
            <Sentence answer={answer} run={answer.run} step={step} />
          </Stepper>
        )
      }
    >
      {answer?.run ? (
        <Panels run={answer.run} step={step} />
      ) : answer ? (
        <ResultOnly answer={answer}>
          It took {plural(answer.expansions, "expansion")}, and {numeral(answer.closed)} of its branches closed.
          {order === "written" && ` The order “${ORDERS.fewest}” may give a smaller tree.`}
        </ResultOnly>
      ) : (
        instead
      )}
    </Lesson>
  );
}
