// The frame of a lab's lesson: what it is about, its panels, and a stepper with a sentence on what just happened.
import "./lesson.css";
import { ChevronFirst, ChevronLast } from "lucide-react";
import { type CSSProperties, type ReactNode, useState } from "react";
import { IconButton } from "../widgets/IconButton.tsx";
import { Player } from "../widgets/Player.tsx";

interface LessonProps {
  title: ReactNode;
  /** What the user can choose. Present mode hides it. */
  controls?: ReactNode;
  /** A `Stepper`, or a `Remark` in its place. */
  footer?: ReactNode;
  children: ReactNode;
}

export function Lesson({ title, controls, footer, children }: LessonProps): ReactNode {
  return (
    <div className="lesson">
      <div className="lesson-top">
        <h2>{title}</h2>
        <div className="lesson-controls chrome">{controls}</div>
      </div>
      <div className="lesson-panels">{children}</div>
      {footer}
    </div>
  );
}

interface PanelProps {
  /** Its accessible name, and its heading unless it has another. */
  label: string;
  heading?: ReactNode;
  note?: ReactNode;
  /** Its share of the width. With 0 it is as wide as what it holds. */
  grow?: number;
  children: ReactNode;
}

export function Panel({ label, heading = label, note, grow = 1, children }: PanelProps): ReactNode {
  return (
    <section
      className={grow === 0 ? "lesson-panel snug" : "lesson-panel"}
      aria-label={label}
      style={{ "--grow": grow } as CSSProperties}
    >
      <div className="bar">
        <h3 className="ellipsis">{heading}</h3>
        {note && <span className="muted">{note}</span>}
      </div>
      {children}
    </section>
  );
}

/** The step that is shown, from 0 to `last`. It starts again when `subject` changes. */
export function useStep(subject: unknown, last: number): [number, (step: number) => void] {
  const [at, setAt] = useState({ subject, step: 0 });
  return [at.subject === subject ? Math.min(at.step, last) : 0, (step) => setAt({ subject, step })];
}

interface StepperProps {
  step: number;
  last: number;
  onStep(step: number): void;
  /** The sentence. */
  children: ReactNode;
}

export function Stepper({ step, last, onStep, children }: StepperProps): ReactNode {
  return (
    <div className="lesson-stepper">
      <div className="lesson-player chrome">
        <div className="bar">
          <IconButton icon={ChevronFirst} label="First step" aria-disabled={step === 0} onClick={() => onStep(0)} />
          <Player step={step} last={last} onStep={onStep} />
          <IconButton icon={ChevronLast} label="Last step" aria-disabled={step === last} onClick={() => onStep(last)} />
        </div>
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={step}
          onChange={({ target }) => onStep(target.valueAsNumber)}
        />
      </div>
      <p role="status" aria-label="What happened" tabIndex={0}>
        {children}
      </p>
      <span className="muted">
        {step + 1} / {last + 1}
      </span>
    </div>
  );
}

/** A sentence where there is nothing to step through. */
export function Remark({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="lesson-stepper">
      <p role="status" aria-label="What happened" tabIndex={0}>
        {children}
      </p>
    </div>
  );
}
