import { Dices, RotateCcw, Undo2 } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import type { Simulation, StepView } from "../../engine/timed/answers.ts";
import { Rational } from "../../logic/rational.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { Problem } from "./Problem.tsx";
import { type ShownStep, useTimedStore } from "./store.ts";
import { windowInWords } from "./words.ts";

const MAX_CHOICES = 200;

const simulate = (steps: readonly StepView[]): void =>
  useTimedStore.setState({ tab: "simulate", steps, cursor: undefined });

export const continueFrom = ({ run, index }: ShownStep): void => simulate(run.steps.slice(0, index));

function take({ steps }: ShownStep["run"], { action, delay }: Simulation["choices"][number]): void {
  simulate([...steps, ...(delay === "0" ? [] : [{ delay }]), { actions: [action] }]);
}

const takeAny = (run: ShownStep["run"], choices: Simulation["choices"]): void =>
  take(run, choices[Math.floor(Math.random() * choices.length)]);

interface Props {
  simulation: Simulation;
  shown: ShownStep;
}

/** What can be done in the last state of the user's own run. */
export function Simulator({ simulation, shown }: Props): ReactNode {
  const { choices, delays, limit, refused, diagnostics } = simulation;
  const { run, index } = shown;
  const [amount, setAmount] = useState("1");
  const [isMistyped, setMistyped] = useState(false);
  const isAtEnd = index === run.steps.length;

  function wait(event: FormEvent): void {
    event.preventDefault();
    const delay = Rational.parse(amount);
    setMistyped(!delay || delay.sign <= 0);
    if (delay && delay.sign > 0) simulate([...run.steps.slice(0, index), { delay: delay.toString() }]);
  }

  const refusal = isMistyped ? "Give an amount above 0, such as 2, 0.5 or 1/3." : isAtEnd && refused;
  const mayWait = delays.to === undefined ? "Time can pass without limit." : "";
  return (
    <div className="timed-simulator">
      <form className="bar" onSubmit={wait}>
        <IconButton
          icon={RotateCcw}
          label="Restart"
          aria-disabled={run.steps.length === 0}
          onClick={() => simulate([])}
        />
        <IconButton
          icon={Undo2}
          label="Take back a step"
          aria-disabled={run.steps.length === 0}
          onClick={() => simulate(run.steps.slice(0, -1))}
        />
        <IconButton
          icon={Dices}
          label="Random step"
          aria-disabled={!isAtEnd || choices.length === 0}
          onClick={() => isAtEnd && choices.length > 0 && takeAny(run, choices)}
        />
        <button className="button">Wait</button>
        <input
          type="text"
          className="field"
          aria-label="Time to wait"
          aria-invalid={isMistyped}
          value={amount}
          onChange={({ target }) => (setAmount(target.value), setMistyped(false))}
        />
        <p className={refusal ? "grow problem error" : "grow muted"} role="status" aria-label="Waiting">
          {refusal || (isAtEnd && (limit ?? mayWait))}
        </p>
      </form>
      <div className="timed-choices" role="group" aria-label="Possible actions">
        {isAtEnd ? (
          <>
            {diagnostics
              .filter(({ severity }) => severity === "error")
              .map((diagnostic, i) => (
                <Problem key={i} diagnostic={diagnostic} />
              ))}
            {choices.slice(0, MAX_CHOICES).map((choice, i) => (
              <button key={i} className="row" onClick={() => take(run, choice)}>
                <span>{choice.action.text}</span>
                <span className="muted">{windowInWords(choice.window)}</span>
                <b>{choice.delay === "0" ? "now" : `after ${choice.delay}`}</b>
              </button>
            ))}
            {choices.length > MAX_CHOICES && <p className="muted">And {choices.length - MAX_CHOICES} more.</p>}
            {choices.length === 0 && diagnostics.every(({ severity }) => severity !== "error") && (
              <p>
                <strong className="stuck">Deadlock.</strong> No edge can be taken, now or after any delay that is
                allowed: each has a false guard, no partner on its channel, or a target whose invariant would fail.
              </p>
            )}
          </>
        ) : (
          <p className="muted">
            This is an earlier state.{" "}
            <button className="link" onClick={() => continueFrom(shown)}>
              Continue from here
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
