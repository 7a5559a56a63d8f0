import "./lab.css";
import { type ComponentType, type ReactNode, Suspense, useState } from "react";
import { Fallback } from "../widgets/Fallback.tsx";
import { Segmented } from "../widgets/Segmented.tsx";

export interface LessonEntry {
  /** It is stored in documents. */
  id: string;
  title: string;
  View: ComponentType;
  /** Where lessons have groups, only those of one group are listed at a time. */
  group?: string;
  /** Leaves out the lab's input. */
  standsAlone?: boolean;
}

interface Props {
  lessons: readonly LessonEntry[];
  lesson: string;
  onLesson(id: string): void;
  /** The input that the lessons share. */
  side: ReactNode;
}

/** In a narrow frame, the row of lessons scrolls. The page around the frame must not. */
function keepInSight(button: HTMLElement | null): void {
  const row = button?.parentElement;
  if (row) row.scrollLeft += Math.max(0, button.getBoundingClientRect().right - row.getBoundingClientRect().right);
}

export function LabFace({ lessons, lesson, onLesson, side }: Props): ReactNode {
  const shown = lessons.find(({ id }) => id === lesson) ?? lessons[0];
  const groups = [...new Set(lessons.flatMap(({ group }) => group ?? []))];
  const siblings = lessons.filter(({ group }) => group === shown.group);
  const [leftAt, setLeftAt] = useState<Record<string, string>>({});
  function turnTo(group: string): void {
    setLeftAt({ ...leftAt, [shown.group!]: shown.id });
    onLesson(leftAt[group] ?? lessons.find((entry) => entry.group === group)!.id);
  }
  return (
    <div className="lab-face">
      <nav className="bar lab-lessons chrome" aria-label="Lessons">
        {shown.group && (
          <Segmented label="Topic" value={shown.group} options={groups.map((name) => [name, name])} onChange={turnTo} />
        )}
        {siblings.length > 1 &&
          siblings.map(({ id, title }) => (
            <button
              key={id}
              ref={id === shown.id ? keepInSight : undefined}
              className="quiet"
              aria-pressed={id === shown.id}
              onClick={() => onLesson(id)}
            >
              {title}
            </button>
          ))}
      </nav>
      <div className="lab-body">
        {!shown.standsAlone && side}
        <Fallback key={shown.id}>
          <Suspense>
            <shown.View />
          </Suspense>
        </Fallback>
      </div>
    </div>
  );
}
