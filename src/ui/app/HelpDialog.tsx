import type { ReactNode } from "react";
import { DRAWING_COMMANDS } from "../graph-editor/GraphEditor.tsx";
import { type Command, keyName } from "../widgets/commands.tsx";
import { Dialog } from "../widgets/Dialog.tsx";
import { APP_COMMANDS } from "./commands.ts";

type Row = [what: string, how: ReactNode];

const POINTER: Row[] = [
  ["Add a state", "Double-click or double-tap"],
  ["Add a transition", "Drag from a state’s rim"],
  ["Add a self-loop", "Drag from the rim into the state"],
  ["Edit names and labels", "Double-click a state or arrow"],
  ["Select several", "Shift-click or Shift-drag"],
];

const NOTATIONS = [
  ["Not, and, or", "! & |   ¬ ∧ ∨   not and or"],
  ["Implies, iff", "-> <->   → ↔"],
  ["Next, some time, always", "AX EX   AF EF   AG EG"],
  ["Until, weak, release", "A[p U q]  E[p W q]  A[p R q]"],
  ["LTL", "X F G   p U q   □ ◇ ○"],
  ["LTL, of the past", "Y Z O H   p S q   p T q"],
  ["CTL*", "E F G p   A (p & X p)"],
  ["A label such as x=2", "x = 2   x > 1"],
  ["A label with a space", '"door open"'],
  ["Also", "∀□ ∃◇   A[] E<>   \\neg \\land"],
];

const TOOLS: Row[] = [
  ["In English, and normal forms", "Tools, Read and rewrite"],
  ["Write a common property", "Tools, Patterns"],
  ["Satisfiable, valid, equivalent", "Tools, Without a model"],
];

const PROGRAM_KEYS = [
  ["Complete a name", "Tab"],
  ["Indent, or go back", "Tab, Shift+Tab"],
  ["Comment lines out or in", "Mod+/"],
  ["Leave the editor", "Esc, Tab"],
];

const keyRows = (commands: Record<string, Pick<Command, "label" | "keys">>): Row[] =>
  Object.values(commands).flatMap(({ label, keys }): Row[] =>
    keys.length > 0 ? [[label, <kbd>{keyName(keys[0])}</kbd>]] : [],
  );

function Topic({ title, rows }: { title: string; rows: Row[] }): ReactNode {
  return (
    <section>
      <h3 className="heading">{title}</h3>
      <dl>
        {rows.map(([what, how]) => (
          <div key={what}>
            <dt>{what}</dt>
            <dd>{how}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function HelpDialog(): ReactNode {
  const clipboard: Row = ["Copy, cut, paste", <kbd>{keyName("Mod+C, X, V")}</kbd>];
  return (
    <Dialog title="Help">
      <div className="help">
        <Topic title="Drawing" rows={POINTER} />
        <Topic title="Formulas" rows={NOTATIONS.map(([what, how]) => [what, <code>{how}</code>])} />
        <Topic title="Formula tools" rows={TOOLS} />
        <Topic title="Keys, anywhere" rows={keyRows(APP_COMMANDS)} />
        <Topic title="Keys, on the drawing" rows={[...keyRows(DRAWING_COMMANDS), clipboard]} />
        <Topic
          title="Keys, in a program"
          rows={PROGRAM_KEYS.map(([what, keys]) => [what, <kbd>{keyName(keys)}</kbd>])}
        />
      </div>
    </Dialog>
  );
}
