import { GripVertical } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";
import { inOrder } from "../../formats/graph/encoding.ts";
import { useLingeringResults } from "../checking/results.ts";
import { edit, untimedOf, useDocument } from "../state/document.ts";
import { setFocus, useFocus } from "../state/focus.ts";
import { sameList } from "../state/memo.ts";
import { announce } from "../state/notices.ts";

interface Props {
  bits: string[];
  /** The bits that have rows, and how many: a second is for the primed copy, which moves with it. */
  rows: ReadonlyMap<string, number>;
  rowHeight: number;
  onDrag(isDragging: boolean): void;
}

/** `name` takes the place of `other`. */
const moved = (order: string[], name: string, other = name): string[] =>
  order.filter((bit) => bit !== name).toSpliced(order.indexOf(other), 0, name);

/** The names of the BDD's rows. Dragging one, or pressing an arrow key on it, changes the variable order. */
export function VariableRows({ bits, rows, rowHeight, onDrag }: Props): ReactNode {
  const saved = inOrder(
    useLingeringResults().results?.foundOrder ?? bits,
    useDocument((store) => untimedOf(store.document).order),
  );
  const order = [...(useFocus((focus) => focus.draggedOrder) ?? saved)];
  const [dragged, setDragged] = useState<string>();
  const shown = order.filter((name) => rows.has(name));
  const topOf = (index: number) => rowHeight * shown.slice(0, index).reduce((sum, name) => sum + rows.get(name)!, 0);

  function commit(changed: string[]): void {
    if (!sameList(changed, saved)) edit((document) => ({ ...document, order: changed }));
    setDragged(undefined);
    onDrag(false);
    setFocus({ draggedOrder: undefined });
  }

  function onPointerMove({ clientY, currentTarget }: PointerEvent): void {
    if (!dragged) return;
    const y = clientY - currentTarget.getBoundingClientRect().top;
    const changed = moved(
      order,
      dragged,
      shown.findLast((_, i) => i === 0 || topOf(i) <= y),
    );
    if (!sameList(changed, order)) setFocus({ draggedOrder: changed, unfolded: [] });
  }

  function onKeyDown(event: KeyboardEvent, name: string): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const changed = moved(order, name, shown[shown.indexOf(name) + by]);
    commit(changed);
    announce(`The order is ${changed.filter((bit) => rows.has(bit)).join(", ")}.`);
  }

  // The buttons keep their place in the DOM and are moved by style, so that a drag and the focus survive reordering.
  return (
    <div
      className="variables"
      role="group"
      aria-label="Variable order"
      style={{ height: topOf(shown.length) + rowHeight }}
      onPointerMove={onPointerMove}
      onPointerUp={() => dragged && commit(order)}
      onPointerCancel={() => commit(saved)}
    >
      {[...rows].map(([name, count]) => (
        <button
          key={name}
          className={name === dragged ? "dragged" : undefined}
          style={{ height: count * rowHeight, translate: `0 ${topOf(shown.indexOf(name))}px` }}
          title={`${name}: drag it, or press ↑ or ↓, to change the order`}
          aria-label={`${name}, variable ${order.indexOf(name) + 1} of ${bits.length}`}
          onPointerDown={({ currentTarget, pointerId }) => {
            currentTarget.setPointerCapture(pointerId);
            setDragged(name);
            onDrag(true);
          }}
          onKeyDown={(event) => onKeyDown(event, name)}
        >
          <GripVertical size={14} />
          <span className="math">
            <span className="name ellipsis">{name}</span>
            {count > 1 && <span className="name ellipsis">{name}′</span>}
          </span>
        </button>
      ))}
    </div>
  );
}
