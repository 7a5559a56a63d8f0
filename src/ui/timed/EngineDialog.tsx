import "../engines/engines.css";
import { type ReactNode, useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { withAttachment } from "../../formats/attachments.ts";
import { defaultBoundFor, TIMED_ENGINES, type TimedChoice, timedChoiceOf } from "../../formats/timed/engine-choice.ts";
import { listOf } from "../../logic/wording.ts";
import { BoundField } from "../engines/BoundField.tsx";
import { download } from "../files/actions.ts";
import { editNetwork } from "../timed-editor/store.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { TimedClient } from "./client.ts";
import { boundOfInterest, smtLibOf } from "./smt-lib.ts";
import { useAnswer, useNetwork, useOutline } from "./store.ts";

export const ENGINE_NAMES: Record<TimedChoice["name"], string> = { auto: "Automatic", zones: "Zones", bmc: "BMC" };

const ABOUT: Record<TimedChoice["name"], string> = {
  auto: "Zones and BMC take turns, and the first answer counts.",
  zones: "Explores sets of clock values. It proves and refutes, but refutes no LTL, and is slow with many processes.",
  bmc: "Asks an SMT solver for a run of 0, 1, 2, … steps. It finds runs, and cannot show that there is none.",
};

const VARIANTS = [
  ["mergeDelays", "Merge delays", "No delay follows another, since one longer delay does the same."],
  ["parallel", "Parallel steps", "Independent actions may share a step, so that runs are shorter."],
  ["symmetry", "Symmetry", "Processes that are interchangeable start in one order only."],
] as const;

const LOOPS = [
  [undefined, "Automatic"],
  ["exact", "Exact"],
  ["idle", "Idle clocks"],
] as const;

const TABS = [
  ["choose", "Choose"],
  ["formula", "SMT-LIB"],
] as const;

/** A text area with more than this is too slow to scroll. */
const MAX_SHOWN = 200_000;

function choose(change: Partial<TimedChoice>): void {
  editNetwork((document) => {
    const fields = Object.entries({ ...timedChoiceOf(document), ...change }).filter(([, value]) => value !== undefined);
    const choice = Object.fromEntries(fields);
    return withAttachment(document, "engine", fields.length === 1 && choice.name === "auto" ? undefined : choice);
  });
}

export function EngineDialog({ onClose }: { onClose(): void }): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number][0]>("choose");
  return createPortal(
    <Dialog title="Engine" onClose={onClose}>
      <div className="engines timed-engines">
        <div className="bar">
          <Segmented label="What to do" value={tab} options={TABS} onChange={setTab} />
        </div>
        {tab === "choose" ? <Picker /> : <SmtLib />}
      </div>
    </Dialog>,
    document.body,
  );
}

function Picker(): ReactNode {
  const choice = timedChoiceOf(useNetwork());
  const [groups, names] = [useAnswer()?.bmc?.symmetric, useOutline()?.names];
  const symmetric = names && groups?.map((group) => listOf(group.map((i) => names.processes[i].name)));
  return (
    <>
      <div className="engine-list" role="radiogroup" aria-label="Engine">
        {TIMED_ENGINES.map((name) => (
          <label key={name}>
            <input type="radio" name="engine" checked={name === choice.name} onChange={() => choose({ name })} />
            <strong>{ENGINE_NAMES[name]}</strong> <span className="muted">{ABOUT[name]}</span>
          </label>
        ))}
      </div>
      {choice.name !== "zones" && (
        <div className="variants" role="group" aria-label="The encoding of BMC">
          <h3>The encoding of BMC</h3>
          <div className="engine-bound">
            <strong aria-hidden>Bound</strong>
            <BoundField
              bound={choice.bound}
              placeholder={String(defaultBoundFor(names?.processes.length ?? 0))}
              onChange={(bound) => choose({ bound })}
            />
            <span className="muted">The most steps. A delay is a step too.</span>
          </div>
          {VARIANTS.map(([variant, name, about]) => (
            <label key={variant}>
              <input
                type="checkbox"
                checked={choice[variant] !== false}
                onChange={({ target }) => choose({ [variant]: target.checked ? undefined : false })}
              />
              <strong>{name}</strong>
              <span className="muted">
                {about}
                {variant === "symmetry" && choice.symmetry !== false && symmetric && (
                  <> For this query: {symmetric.join("; ") || "none are"}.</>
                )}
              </span>
            </label>
          ))}
          <div className="engine-bound">
            <strong aria-hidden>Loops</strong>
            <Segmented label="Loops" value={choice.loops} options={LOOPS} onChange={(loops) => choose({ loops })} />
            <span className="muted">
              An exact loop restores every clock. An idle clock, past all its constants, may run on.
            </span>
          </div>
        </div>
      )}
      <p className="muted">The choice is saved with the document.</p>
    </>
  );
}

function SmtLib(): ReactNode {
  const [document, answer] = [useNetwork(), useAnswer()];
  const [usual] = useState(() => boundOfInterest(document, answer));
  const [chosen, setBound] = useState<number>();
  const bound = chosen ?? usual;
  const [made, setMade] = useState<{ bound: number; text?: string; note?: string }>();
  useEffect(() => {
    const client = new TimedClient(() => {});
    let isWanted = true;
    smtLibOf(client, document, bound).then(
      (text) => isWanted && setMade({ bound, text }),
      (error: Error) => isWanted && setMade({ bound, note: error.message }),
    );
    return () => {
      isWanted = false;
      client.stop();
    };
  }, [document, bound]);
  const { text, note } = made?.bound === bound ? made : { text: undefined, note: "Writing…" };

  const copy = () =>
    navigator.clipboard.writeText(text!).then(
      () => setMade({ bound, text, note: "It is on your clipboard." }),
      () => setMade({ bound, text, note: "The browser did not allow copying. Use Download." }),
    );
  return (
    <>
      <div className="engine-bound">
        <strong aria-hidden>Bound</strong>
        <BoundField bound={bound} placeholder={String(usual)} onChange={setBound} />
        <span className="muted">The formula is satisfiable if a run of so many steps settles the shown query.</span>
      </div>
      <textarea className="field" aria-label="SMT-LIB" readOnly wrap="off" value={text?.slice(0, MAX_SHOWN) ?? ""} />
      <div className="bar">
        <p className="muted grow" role="status">
          {note ?? (text!.length > MAX_SHOWN && "Only its beginning is shown. Copy and Download give it all.")}
        </p>
        <button className="button" disabled={!text} onClick={() => void copy()}>
          Copy
        </button>
        <button
          className="button primary"
          disabled={!text}
          onClick={() => download({ title: `${document.title?.slice(0, 40) ?? ""} bound ${bound}` }, "smt2", text!)}
        >
          Download
        </button>
      </div>
    </>
  );
}
