import { GripVertical } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";
import { inOrder } from "../../formats/graph/encoding.ts";
import { edit, useDocument } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { sameList } from "../state/memo.ts";
import { announce } from "../state/notices.ts";

interface Props {
  bits: string[];
  rowHeight: number;
  /** Whether each variable has a second row, for its primed copy, which moves with it. */
  withPrimed: boolean;
}

const moved = (order: string[], name: string, to: number): string[] =>
  order.filter((other) => other !== name).toSpliced(Math.max(0, Math.min(to, order.length - 1)), 0, name);

/** The names of the BDD's rows. Dragging one, or pressing an arrow key on it, changes the variable order. */
export function VariableRows({ bits, rowHeight, withPrimed }: Props): ReactNode {
  const saved = inOrder(
    bits,
    useDocument((store) => store.document.order),
  );
  const order = [...(useFocus((focus) => focus.draggedOrder) ?? saved)];
  const [dragged, setDragged] = useState<string>();
  const height = withPrimed ? 2 * rowHeight : rowHeight;

  function commit(changed: string[]): void {
    if (!sameList(changed, saved)) edit((document) => ({ ...document, order: changed }));
    setDragged(undefined);
    setFocus({ draggedOrder: undefined });
  }

  function onPointerMove({ clientY, currentTarget }: PointerEvent): void {
    if (!dragged) return;
    const changed = moved(order, dragged, Math.floor((clientY - currentTarget.getBoundingClientRect().top) / height));
    if (!sameList(changed, order)) setFocus({ draggedOrder: changed, unfolded: [] });
  }

  function onKeyDown(event: KeyboardEvent, name: string): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const changed = moved(order, name, order.indexOf(name) + by);
    commit(changed);
    announce(`The order is ${changed.join(", ")}.`);
  }

  // The buttons keep their place in the DOM and are moved by style, so that a drag and the focus survive reordering.
  return (
    <div
      className="variables"
      role="group"
      aria-label="Variable order"
      style={{ height: height * bits.length + rowHeight }}
      onPointerMove={onPointerMove}
      onPointerUp={() => dragged && commit(order)}
      onPointerCancel={() => commit(saved)}
    >
      {bits.map((name) => (
        <button
          key={name}
          className={name === dragged ? "dragged" : undefined}
          style={{ height, translate: `0 ${order.indexOf(name) * height}px` }}
          title={`${name}: drag it, or press ↑ or ↓, to change the order`}
          aria-label={`${name}, variable ${order.indexOf(name) + 1} of ${bits.length}`}
          onPointerDown={({ currentTarget, pointerId }) => {
            currentTarget.setPointerCapture(pointerId);
            setDragged(name);
          }}
          onKeyDown={(event) => onKeyDown(event, name)}
        >
          <GripVertical size={14} />
          <span className="math">
            <span className="name ellipsis">{name}</span>
            {withPrimed && <span className="name ellipsis">{name}′</span>}
          </span>
        </button>
      ))}
    </div>
  );
}
