import "./images.css";
import { type ReactNode, useState } from "react";
import type { MachineGraph, Refused, Shown } from "../../../engine/bdd-lab/machine.ts";
import { storedFields } from "../../../formats/stored.ts";
import { SYSTEM_EXAMPLES } from "../../../formats/bdd-lab/systems.ts";
import { GraphPicture, type Marks } from "../../graph-picture/GraphPicture.tsx";
import { Lesson, Panel } from "../../lesson/Lesson.tsx";
import { Segmented } from "../../widgets/Segmented.tsx";
import { SizedPanel } from "../SizedPanel.tsx";
import { editLabQuietly } from "../store.ts";
import type { SystemChoices, SystemChoosing } from "./system-choices.ts";

interface Props {
  system: SystemChoosing;
  title: ReactNode;
  /** What the two directions are called. */
  directions: [backward: string, forward: string];
  refusal?: Refused;
  /** Shown while there is no view. */
  instead: ReactNode;
  view?: { panels: ReactNode; footer: ReactNode };
}

/** An answer, or else why there is none. */
export function split<T extends object>(answer?: T | Refused): [T | undefined, Refused | undefined] {
  return answer && "refused" in answer ? [undefined, answer] : [answer, undefined];
}

/** The frame of a lesson about a transition system, which is typed or chosen at its side. */
export function SystemLesson({ system, title, directions, refusal, instead, view }: Props): ReactNode {
  const controls = (
    <Segmented<SystemChoices["direction"]>
      label="Direction"
      value={system.choices.direction}
      options={[
        ["backward", directions[0]],
        ["forward", directions[1]],
      ]}
      onChange={(direction) => system.choose({ direction })}
    />
  );
  const problem = refusal && (
    <p className="placeholder" role="alert">
      {refusal.message}
    </p>
  );
  return (
    <>
      <SystemForm system={system} refused={refusal?.refused} />
      <Lesson title={title} controls={controls} footer={view?.footer}>
        {view?.panels ?? <Panel label="Result">{problem ?? instead}</Panel>}
      </Lesson>
    </>
  );
}

function SystemForm({ system, refused }: { system: SystemChoosing; refused?: Refused["refused"] }): ReactNode {
  const { choices, choose, field } = system;
  // All that is typed on one visit to a box is one step to undo.
  const [hasTyped, setHasTyped] = useState(false);
  const typing = (name: keyof SystemChoices) => ({
    value: choices[name],
    spellCheck: false,
    autoCapitalize: "off",
    autoComplete: "off",
    onBlur: () => setHasTyped(false),
    onChange({ target: { value } }: { target: { value: string } }) {
      if (hasTyped) editLabQuietly((lab) => ({ system: { ...storedFields(lab.system), [name]: value } }));
      else choose({ [name]: value });
      setHasTyped(true);
    },
  });
  const isSet = field === "set" || field === "modelSet";
  return (
    <aside className="lab-side lab-functions lab-system chrome" aria-label="System">
      <h2 className="heading">System</h2>
      <Segmented<SystemChoices["source"]>
        label="Which system"
        value={choices.source}
        options={[
          ["typed", "Typed here"],
          ["model", "From Check"],
        ]}
        onChange={(source) => choose({ source })}
      />
      {choices.source === "typed" && (
        <>
          <select
            className="field"
            aria-label="Example system"
            value={SYSTEM_EXAMPLES.findIndex(({ text }) => text === choices.text)}
            onChange={({ target }) => {
              const { text, set, invariant } = SYSTEM_EXAMPLES[Number(target.value)];
              choose({ text, set, invariant });
            }}
          >
            <option value={-1} disabled>
              Examples…
            </option>
            {SYSTEM_EXAMPLES.map(({ title }, i) => (
              <option key={title} value={i}>
                {title}
              </option>
            ))}
          </select>
          <textarea
            className="field"
            aria-label="Equations"
            aria-invalid={refused === "model"}
            rows={9}
            {...typing("text")}
          />
          <p className="muted">
            A line is an equation, <code>x' = !y</code>, or a relation, <code>x -&gt; x'</code>. A variable with no
            prime is an input.
          </p>
        </>
      )}
      <label className="heading" htmlFor="lab-condition">
        {isSet ? "Set P" : "Invariant"}
      </label>
      <input
        id="lab-condition"
        type="text"
        className="field"
        aria-invalid={refused === "condition"}
        placeholder={isSet ? "the initial states" : "a condition on states"}
        {...typing(field)}
      />
    </aside>
  );
}

interface GraphProps {
  graph?: MachineGraph;
  highlight: Marks;
  /** What the marks mean. */
  caption: string;
}

export function GraphPanel({ graph, highlight, caption }: GraphProps): ReactNode {
  return (
    graph && (
      <Panel
        label="State graph"
        heading={["States", ...graph.legend].join(" ").replace(" ", ": ")}
        grow={graph.drawing.states.length > 4 ? 1.7 : 1.2}
      >
        <GraphPicture label="States" drawing={graph.drawing} highlight={highlight} />
        <p className="lab-caption">{caption}</p>
      </Panel>
    )
  );
}

/** A diagram with its formula below it. */
export function ShownPanel(props: Parameters<typeof SizedPanel>[0] & { shown: Shown }): ReactNode {
  return (
    <SizedPanel {...props}>
      {props.shown.formula && <p className="lab-caption formula">{props.shown.formula}</p>}
    </SizedPanel>
  );
}
