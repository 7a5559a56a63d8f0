import type { ReactNode } from "react";
import { DRAWING_COMMANDS } from "../graph-editor/GraphEditor.tsx";
import { useIsTimed } from "../state/document.ts";
import { TEMPLATE_COMMANDS } from "../timed-editor/commands.ts";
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

const TIMED_POINTER: Row[] = [
  ["Add a location", "Double-click or double-tap"],
  ["Add an edge", "Drag from a location’s rim"],
  ["Add a self-loop", "Drag from the rim into the location"],
  ["Edit texts", "Double-click a location or edge"],
  ["Bend an edge, move a text", "Drag it"],
  ["Select several", "Shift-click or Shift-drag"],
];

const TIMED_TEXTS = [
  ["Invariant: time may pass while", "x <= 5"],
  ["Select: for any one of", "i : int[0, 3]"],
  ["Guard: may be taken if", "x >= 2 && turn == i"],
  ["Sync: send, receive", "go!   go?   go[i]!"],
  ["Update", "x = 0, turn = i"],
  ["Declarations", "clock x;  chan go;  int turn;"],
  ["Parameters", "const int[1, 4] id"],
  ["System", "A = P(1);  system A, Q;"],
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

export default function HelpDialog(): ReactNode {
  const isTimed = useIsTimed();
  const clipboard: Row = ["Copy, cut, paste", <kbd>{keyName("Mod+C, X, V")}</kbd>];
  return (
    <Dialog title="Help">
      <div className="help">
        <Topic title="Drawing" rows={isTimed ? TIMED_POINTER : POINTER} />
        <Topic
          title={isTimed ? "Texts" : "Formulas"}
          rows={(isTimed ? TIMED_TEXTS : NOTATIONS).map(([what, how]) => [what, <code>{how}</code>])}
        />
        {!isTimed && <Topic title="Formula tools" rows={TOOLS} />}
        <Topic title="Keys, anywhere" rows={keyRows(APP_COMMANDS)} />
        <Topic
          title="Keys, on the drawing"
          rows={[...keyRows(isTimed ? TEMPLATE_COMMANDS : DRAWING_COMMANDS), clipboard]}
        />
        <Topic
          title={isTimed ? "Keys, in declarations" : "Keys, in a program"}
          rows={PROGRAM_KEYS.map(([what, keys]) => [what, <kbd>{keyName(keys)}</kbd>])}
        />
      </div>
    </Dialog>
  );
}
