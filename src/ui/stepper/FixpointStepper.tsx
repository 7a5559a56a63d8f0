import "./stepper.css";
import { Orbit } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import type { FixpointOutline } from "../../engine/answers.ts";
import { listOf, plural } from "../../logic/wording.ts";
import { useHighlight } from "../checking/highlight.ts";
import { type Results, useResults } from "../checking/results.ts";
import { SubjectName } from "../checking/SubjectName.tsx";
import { useDrawing } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { Indexed, Runs } from "../widgets/Math.tsx";
import { Player } from "../widgets/Player.tsx";

const ConstructionDialog = lazy(() => import("../ltl/ConstructionDialog.tsx"));
const ComponentsDialog = lazy(() => import("../fair-components/ComponentsDialog.tsx"));

const MAX_NAMED = 9;
const ONE_LINE = 36;

export default function FixpointStepper(): ReactNode {
  const results = useResults();
  const { iterate, subject } = useFocus();
  const [isOpen, setOpen] = useState(false);
  const view = results?.view;
  if (!results || !view?.fixpoints) return null;
  // Until the view of a newly selected subject arrives, these fixpoints are the old subject's.
  const settled =
    subject === ("set" in view.request.subject ? view.request.subject.set : view.request.subject.subformula);
  const close = () => setOpen(false);
  if (view.method === "tableau" && "formula" in view.request.subject) {
    return (
      <>
        <div className="bar">
          <button className="button" onClick={() => setOpen(true)}>
            Show the automata
          </button>
        </div>
        <p className="dock-text muted">
          This is about whole paths, so one fixpoint over the model’s states cannot decide it. A tableau of the formula
          runs beside the model, and the fixpoint looks for a fair cycle in their product.
        </p>
        <Suspense>{isOpen && <ConstructionDialog subject={view.request.subject} onClose={close} />}</Suspense>
      </>
    );
  }
  if (view.fixpoints.length === 0) {
    return (
      <p className="dock-text muted">
        <SubjectName subject={view.request.subject} results={results} />: no fixpoint is needed. Select a subformula
        that begins with F, G, U, W or R under A or E, or the reachable or fair states.
      </p>
    );
  }

  const chosen = (settled && iterate?.fixpoint) || 0;
  const { last } = view.fixpoints[chosen];
  const isLong = view.fixpoints.some(
    ({ body, complemented }) => complemented || body.map(({ text }) => text).join("").length > ONE_LINE,
  );
  const goTo = (step: number, fixpoint = chosen) =>
    settled && setFocus({ iterate: { fixpoint, step }, unfolded: [], dock: "fixpoint" });
  return (
    <>
      <div className="bar stepper">
        <Player step={iterate?.step} last={last} onStep={goTo} />
        <input
          type="range"
          aria-label="Iterate"
          min={0}
          max={last}
          value={iterate?.step ?? last}
          onChange={({ target }) => goTo(target.valueAsNumber)}
        />
        {view.fixpoints.length > 1 && (
          <select
            className="field"
            aria-label="Which fixpoint"
            value={chosen}
            onChange={({ target }) => goTo(0, Number(target.value))}
          >
            {view.fixpoints.map(({ title }, i) => (
              <option key={i} value={i}>
                {title}
              </option>
            ))}
          </select>
        )}
        {view.method === "fair-path" && (
          <IconButton
            icon={Orbit}
            label="Strongly connected components"
            captioned="SCCs"
            onClick={() => setOpen(true)}
          />
        )}
        <Suspense>{isOpen && <ComponentsDialog subject={view.request.subject} onClose={close} />}</Suspense>
      </div>
      <div className={isLong ? "dock-text long" : "dock-text"} aria-live="polite" tabIndex={0}>
        {view.request.iterate ? <Iterate results={results} /> : <Definition results={results} />}
      </div>
    </>
  );
}

/** The right-hand side of the equation. In a step, the unknown is the iterate before. */
function Body({ fixpoint, step }: { fixpoint: FixpointOutline; step?: number }): ReactNode {
  return fixpoint.body.map((part, i) =>
    part.role === "unknown" ? <Indexed key={i} name={part.text} index={step} /> : <Runs key={i} runs={[part]} />,
  );
}

function Definition({ results }: { results: Results }): ReactNode {
  const { fixpoints = [], request } = results.view!;
  const [fixpoint] = fixpoints;
  const isPart = fixpoints.some((other) => other !== fixpoint && other.unknown === fixpoint.unknown);
  return (
    <>
      <p>
        <SubjectName subject={request.subject} results={results} />
        {isPart && " is built from two fixpoints. The first is "}
        <span className="math">
          {!isPart && ` = ${fixpoint.complemented ? "¬" : ""}`}
          <span className="name">{fixpoint.kind === "least" ? "μ" : "ν"}Z</span>. <Body fixpoint={fixpoint} />
        </span>
      </p>
      <p className="muted">
        {fixpoint.complemented ? "The complement of a" : "A"} {fixpoint.kind} fixpoint
        {fixpoint.last > 1
          ? `, reached in ${plural(fixpoint.last - 1, "step")}. Play to watch it ${fixpoint.kind === "least" ? "grow" : "shrink"}.`
          : `: it starts from ${fixpoint.kind === "least" ? "no state" : "all states"}, and stays so.`}
      </p>
    </>
  );
}

function Iterate({ results }: { results: Results }): ReactNode {
  const { states } = useDrawing((drawing) => drawing);
  const { joined, left } = useHighlight();
  const view = results.view!;
  const { step, fixpoint: index } = view.request.iterate!;
  const fixpoint = view.fixpoints![index];
  const names = (indices: Iterable<number>) => [...indices].map((state) => states[state].name);
  const { summary } = view;
  const count = summary?.count ?? BigInt(view.states.length);
  const members = summary || count > MAX_NAMED ? plural(count, "state") : `{${names(view.states).join(", ")}}`;
  const growth = count - (summary?.before ?? count);

  let change =
    fixpoint.kind === "least"
      ? "A least fixpoint starts from no state."
      : "A greatest fixpoint starts from all states.";
  if (growth !== 0n) change = growth > 0n ? `${plural(growth, "state")} joined.` : `${plural(-growth, "state")} left.`;
  else if (summary && step > 0 && step < fixpoint.last)
    change = "The states are the same, but the inputs or processes that go with them changed.";
  else if (joined.size > 0) change = `${listOf(names(joined), MAX_NAMED)} joined.`;
  else if (left.size > 0) change = `${listOf(names(left), MAX_NAMED)} left.`;
  else if (step > 0) change = "Nothing changed, so this is the fixpoint.";

  return (
    <>
      <p className="math">
        <Indexed name={fixpoint.unknown} index={step} /> ={" "}
        {step > 0 && (
          <>
            <Body fixpoint={fixpoint} step={step - 1} />
            {summary && count > 0n ? ", which has " : " = "}
          </>
        )}
        {count === 0n ? "∅" : members}
      </p>
      <p className="muted">
        {change}
        {summary?.condition?.complete &&
          summary.condition.text.length <= ONE_LINE &&
          !/^(TRUE|FALSE)$/.test(summary.condition.text) && (
            <>
              {" "}
              Now: <code>{summary.condition.text}</code>
            </>
          )}
        {fixpoint.complemented && (
          <>
            {" "}
            Z collects the states that <em>fail</em> the formula.{" "}
            {step === fixpoint.last && (
              <button className="link" onClick={() => setFocus({ iterate: undefined })}>
                Show the rest
              </button>
            )}
          </>
        )}
      </p>
    </>
  );
}
