import "./order.css";
import { type ReactNode, useState } from "react";
import * as v from "valibot";
import type { Ordered, SiftAnswer } from "../../../engine/bdd-lab/order.ts";
import { FAMILIES } from "../../../formats/bdd-lab/families.ts";
import { freshName } from "../../../formats/bdd-lab/functions.ts";
import { type Workbook } from "../../../formats/bdd-lab/state.ts";
import { storedFields } from "../../../formats/stored.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Remark, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { Segmented } from "../../widgets/Segmented.tsx";
import { Choice, chosenFunction, NO_FUNCTION, usableNames } from "../choosing.tsx";
import { SizedPanel } from "../SizedPanel.tsx";
import { SizePlot } from "../../lesson/SizePlot.tsx";
import { editLab, useChoices, useWorkbook } from "../store.ts";
import { useLabAnswer } from "../useLabAnswer.tsx";
import { OrderList } from "./OrderList.tsx";

const CHOICES = v.object({
  name: v.fallback(v.string(), ""),
  way: v.fallback(v.picklist(["drag", "sift", "best"]), "drag"),
});

const EXAMPLE = "(a1 <-> b1) & (a2 <-> b2) & (a3 <-> b3)";

interface WayProps {
  request: Workbook & { name: string };
  /** The function's variables, from top to bottom. */
  order: readonly string[];
  /** The lab's whole order, with the function's variables rearranged among their places. */
  merged(order: readonly string[]): string[];
  controls: ReactNode;
}

const orderOf = ({ rows }: Ordered): string[] => rows.map(({ variable }) => variable);

function addExample(): void {
  const badOrder = FAMILIES.equality.orders[1].variables(3);
  editLab((lab) => {
    const name = freshName(lab);
    return {
      functions: [...lab.functions, { name, formula: EXAMPLE }],
      order: [...lab.order.filter((variable) => !badOrder.includes(variable)), ...badOrder],
      ordering: { ...storedFields(lab.ordering), name },
    };
  });
}

export default function OrderLesson(): ReactNode {
  const { workbook, read } = useWorkbook();
  const [choices, choose] = useChoices("ordering", CHOICES);
  const name = chosenFunction(read, choices.name);
  const controls = (
    <>
      {!workbook.functions.some(({ formula }) => formula === EXAMPLE) && (
        <button className="link" onClick={addExample}>
          Add a telling example
        </button>
      )}
      <Choice label="Function" value={name} options={usableNames(read)} onChange={(name) => choose({ name })} />
      <Segmented<typeof choices.way>
        label="How to change the order"
        value={choices.way}
        options={[
          ["drag", "Drag"],
          ["sift", "Sift"],
          ["best", "Best"],
        ]}
        onChange={(way) => choose({ way })}
      />
    </>
  );
  if (name === undefined) {
    return (
      <Lesson title="Variable order" controls={controls}>
        <Panel label="Diagram">{NO_FUNCTION}</Panel>
      </Lesson>
    );
  }
  const own = new Set(read.functions.find((other) => other.name === name)!.variables);
  const order = read.order.filter((variable) => own.has(variable));
  const merged = (changed: readonly string[]) =>
    read.order.map((variable) => changed[order.indexOf(variable)] ?? variable);
  const Way = { drag: Dragging, sift: Sifting, best: Best }[choices.way];
  return <Way key={name} request={{ ...workbook, name }} {...{ order, merged, controls }} />;
}

function Dragging({ request, order, merged, controls }: WayProps): ReactNode {
  const [held, setHeld] = useState<readonly string[]>();
  const { answer, instead } = useLabAnswer("ordered", { ...request, order: merged(held ?? order) });
  // The last diagram stays while a drag waits for the next.
  const [latest, setLatest] = useState(answer);
  if (answer && answer !== latest) setLatest(answer);
  const shown = answer ?? (held && latest);

  function onChange(changed: readonly string[], isDone: boolean): void {
    setHeld(isDone ? undefined : changed);
    if (isDone && changed.some((variable, i) => variable !== order[i])) editLab(() => ({ order: merged(changed) }));
  }
  const size = shown && `In this order, ${request.name} has ${plural(shown.size, "node")}. `;
  return (
    <Lesson
      title={`The order decides the size of ${request.name}`}
      controls={controls}
      footer={<Remark>{size}Drag a variable, or press ↑ or ↓ on it.</Remark>}
    >
      <Panel label="Order" note="nodes" grow={0}>
        <OrderList order={held ?? order} rows={latest?.rows} onChange={onChange} />
      </Panel>
      {shown ? <SizedPanel label="Diagram" shown={shown} /> : <Panel label="Diagram">{instead}</Panel>}
    </Lesson>
  );
}

function Adopt({ found, order, merged, children }: WayProps & { found?: Ordered; children: string }): ReactNode {
  const isNew = found?.rows.some(({ variable }, i) => variable !== order[i]);
  return (
    <button
      className="button"
      aria-disabled={!isNew}
      onClick={() => isNew && editLab(() => ({ order: merged(orderOf(found!)) }))}
    >
      {children}
    </button>
  );
}

function siftingSentence({ before, after, steps, limit }: SiftAnswer, step: number): string {
  const outcome =
    after.size < before.size
      ? `One pass took the diagram from ${numeral(before.size)} to ${plural(after.size, "node")}.`
      : `One pass found nothing smaller than ${plural(before.size, "node")}.`;
  if (limit) return `With more than ${limit} variables, only the result is shown. ${outcome}`;
  if (step > steps.length) return `${outcome} Sifting is greedy, and may miss the best order.`;
  if (step === 0)
    return "Sifting moves one variable at a time through the others, starting with the one that has most nodes.";
  const { kind, variable, shown, tried } = steps[step - 1];
  const level = orderOf(shown).indexOf(variable) + 1;
  const size = plural(shown.size, "node");
  if (kind === "lift") return `It is the turn of ${variable}, at level ${level}. The diagram has ${size}.`;
  if (kind === "try") return `By swaps with its neighbours, ${variable} reaches level ${level}: ${size}.`;
  const cut =
    tried.length < shown.rows.length ? " It skipped the levels beyond where the diagram grew by over a fifth." : "";
  return `${variable} is left at level ${level}, where the diagram was smallest: ${size}.${cut}`;
}

function Sifting(props: WayProps): ReactNode {
  const { request, order, controls } = props;
  const { answer, instead } = useLabAnswer("sifting", request);
  const last = answer && !answer.limit ? answer.steps.length + 1 : 0;
  const [step, setStep] = useStep(answer, last);
  const current = answer?.steps[step - 1];
  const shown = current?.shown ?? (step === last ? answer?.after : answer?.before);
  const sentence = answer && siftingSentence(answer, step);
  const sizes = order.map((_, level) => current?.tried.find((place) => place.level === level)?.size);
  return (
    <Lesson
      title={`Sifting ${request.name}`}
      controls={
        <>
          <Adopt {...props} found={answer?.after}>
            Use the sifted order
          </Adopt>
          {controls}
        </>
      }
      footer={
        last === 0 ? (
          <Remark>{sentence}</Remark>
        ) : (
          <Stepper step={step} last={last} onStep={setStep}>
            {sentence}
          </Stepper>
        )
      }
    >
      <Panel label="Order" note="nodes" grow={0}>
        <OrderList order={shown ? orderOf(shown) : order} rows={shown?.rows} marked={current?.variable} />
      </Panel>
      {shown ? (
        <SizedPanel label="Diagram" shown={shown} marked={current && [current.variable]} grow={1.7} />
      ) : (
        <Panel label="Diagram">{instead}</Panel>
      )}
      {answer && last > 0 && order.length > 0 && (
        <Panel label="Sizes" heading="Nodes at each level tried">
          <SizePlot
            axis={current ? `level of ${current.variable}` : "level"}
            ticks={order.map((_, i) => `${i + 1}`)}
            series={[{ title: "Tried", sizes }]}
            at={current ? orderOf(current.shown).indexOf(current.variable) : -1}
            top={Math.max(...answer.steps.map(({ shown }) => shown.size))}
          />
        </Panel>
      )}
    </Lesson>
  );
}

function Best(props: WayProps): ReactNode {
  const { request, order, controls } = props;
  const { answer, instead } = useLabAnswer("bestOrder", request);
  const { best, worst } = answer?.extremes ?? {};
  const panel = (label: string, shown?: Ordered) =>
    shown && (
      <SizedPanel label={label} shown={shown}>
        <p className="order-written math">{orderOf(shown).join(" < ")}</p>
      </SizedPanel>
    );
  const orders = order.reduce((product, _, i) => product * (i + 1), 1);
  const sentence =
    best && worst
      ? `Of ${plural(orders, "order")}, the best gives ${plural(best.size, "node")} and the worst ${numeral(worst.size)}. The present one gives ${numeral(answer!.given.size)}.`
      : answer &&
        `Finding the best order is NP-hard, and is done here for up to ${answer.limit} variables. Try sifting.`;
  return (
    <Lesson
      title={`The best order for ${request.name}`}
      controls={
        <>
          <Adopt {...props} found={best}>
            Use the best order
          </Adopt>
          {controls}
        </>
      }
      footer={<Remark>{sentence}</Remark>}
    >
      {panel("Present order", answer?.given) ?? <Panel label="Present order">{instead}</Panel>}
      {panel("Best order", best)}
      {panel("Worst order", worst)}
    </Lesson>
  );
}
