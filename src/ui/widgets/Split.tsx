import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";

const [LEAST, MOST, STEP] = [25, 75, 5];

/** Two panels and a divider to drag. The usual library for this would take 17 kB of the first load's 400. */
export function Split({ stacked, children }: { stacked: boolean; children: [ReactNode, ReactNode] }): ReactNode {
  const [percent, setPercent] = useState(stacked ? 57 : 50);
  const resize = (to: number) => setPercent(Math.max(LEAST, Math.min(MOST, to)));

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    resize(100 * (stacked ? (clientY - top) / height : (clientX - left) / width));
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    resize(percent + ({ ArrowLeft: -STEP, ArrowUp: -STEP, ArrowRight: STEP, ArrowDown: STEP }[key] ?? 0));
  }

  return (
    <div className={stacked ? "split stacked" : "split"}>
      <div style={{ flex: `0 0 ${percent}%` }}>{children[0]}</div>
      <div
        role="separator"
        tabIndex={0}
        aria-label="Resize the panels"
        aria-orientation={stacked ? "horizontal" : "vertical"}
        aria-valuemin={LEAST}
        aria-valuemax={MOST}
        aria-valuenow={Math.round(percent)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
      />
      <div style={{ flex: "1 1 0" }}>{children[1]}</div>
    </div>
  );
}
