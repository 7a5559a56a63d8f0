import { ChevronLeft, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { reachedIn } from "../../formats/bdd-lab/diagram.ts";
import { freshName, type ReadFunction } from "../../formats/bdd-lab/functions.ts";
import type { LabFunction } from "../../formats/bdd-lab/state.ts";
import { cleanName } from "../../formats/text.ts";
import { applyFix } from "../../logic/diagnostic.ts";
import { plural, quote } from "../../logic/wording.ts";
import { Reading } from "../formulas/Reading.tsx";
import { CommitField } from "../widgets/CommitField.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { editLab, editLabQuietly, useWorkbook } from "./store.ts";

const MAX_ORDER_SHOWN = 60;

export function FunctionList(): ReactNode {
  const { workbook, read } = useWorkbook();
  const [added, setAdded] = useState<number>();
  function add(): void {
    setAdded(workbook.functions.length);
    editLab((lab) => ({ functions: [...lab.functions, { name: freshName(lab), formula: "" }] }));
  }
  return (
    <aside className="lab-side lab-functions chrome" aria-label="Functions">
      <h2 className="heading">Functions</h2>
      <ul>
        {workbook.functions.map((given, i) => (
          <FunctionRow key={i} index={i} given={given} read={read.functions[i]} isNew={i === added} />
        ))}
      </ul>
      <IconButton icon={Plus} label="Add a function" captioned onClick={add} />
      {read.order.length > 1 && <Order order={read.order} />}
    </aside>
  );
}

interface RowProps {
  index: number;
  given: LabFunction;
  read: ReadFunction;
  isNew: boolean;
}

function FunctionRow({ index, given, read, isNew }: RowProps): ReactNode {
  // All that is typed on one visit to the box is one step to undo.
  const [hasTyped, setHasTyped] = useState(false);
  const change = (some: Partial<LabFunction>, how = editLab) =>
    how(({ functions }) => ({ functions: functions.with(index, { ...functions[index], ...some }) }));
  const { name, formula = "", diagram } = given;
  const id = `function-${index}`;
  return (
    <li>
      <div className="bar">
        <CommitField
          label={`Name of function ${index + 1}`}
          value={name}
          onCommit={(text) => void change({ name: cleanName(text) })}
        />
        =
        {diagram ? (
          <span className="grow muted">a diagram of {plural(reachedIn(diagram).size, "node")}</span>
        ) : (
          <input
            type="text"
            className="field grow"
            aria-label={`Function ${name}`}
            aria-describedby={`${id}-reading`}
            aria-invalid={!read.formula && read.diagnostics.length > 0}
            placeholder="a*b + !c"
            autoFocus={isNew}
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            value={formula}
            onBlur={() => setHasTyped(false)}
            onChange={({ target }) => {
              change({ formula: target.value }, hasTyped ? editLabQuietly : editLab);
              setHasTyped(true);
            }}
          />
        )}
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          onClick={() => editLab(({ functions }) => ({ functions: functions.toSpliced(index, 1) }))}
        />
      </div>
      <Reading id={id} parsed={read} onFix={(fix) => change({ formula: applyFix(formula, fix) })} />
    </li>
  );
}

function Order({ order }: { order: string[] }): ReactNode {
  const raise = (i: number) => i > 0 && editLab(() => ({ order: order.toSpliced(i - 1, 2, order[i], order[i - 1]) }));
  return (
    <>
      <h2 className="heading">Variable order</h2>
      <div className="lab-order" role="group" aria-label="Variable order">
        {order.slice(0, MAX_ORDER_SHOWN).map((name, i) => (
          <button
            key={name}
            title={i > 0 ? `Move ${quote(name)} up` : "It is at the top"}
            aria-label={`Move ${name} up`}
            onClick={() => raise(i)}
          >
            {i > 0 && <ChevronLeft size={14} />}
            <span className="math ellipsis">
              <span className="name">{name}</span>
            </span>
          </button>
        ))}
        {order.length > MAX_ORDER_SHOWN && "…"}
      </div>
    </>
  );
}
