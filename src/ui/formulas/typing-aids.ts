// Completion, undo and the editing keys of a formula box. They are loaded when one is first focused.
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { type Extension, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { MEANINGS } from "../../logic/notation.ts";
import { quoteName } from "../../logic/print.ts";
import { reading } from "./editor-extensions.ts";

function completeAtom(context: CompletionContext): CompletionResult | null {
  const { vocabulary } = context.state.field(reading);
  const own = vocabulary?.complete?.(context.state.sliceDoc(Math.max(0, context.pos - 200), context.pos));
  if (own) {
    const options = own.names.map((label) => ({ label }));
    return own.isWanted || context.explicit ? { from: context.pos - own.typed.length, options, filter: false } : null;
  }
  const typed = context.matchBefore(/[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_.]*/u);
  const before = context.state.sliceDoc(0, typed?.from ?? context.pos);
  const [, variable = ""] = /([\p{L}\p{N}_.]+)\s*(?:[!=]?=|≠)\s*$/u.exec(before.slice(-200)) ?? [];
  if (!vocabulary || (!typed && !variable && !context.explicit)) return null;

  const prefix = typed?.text ?? "";
  const names =
    vocabulary.variables.get(variable)?.values ?? [...vocabulary.names].filter((name) => !name.includes("="));
  // A, AG and the like are most likely operators, and a name that is complete needs no help.
  const fits = (name: string) =>
    (/^[A-Z]+$/.test(prefix) ? name : name.toLowerCase()).startsWith(
      /^[A-Z]+$/.test(prefix) ? prefix : prefix.toLowerCase(),
    );
  if ((names.includes(prefix) || MEANINGS.has(prefix.toLowerCase()) || /^\d+$/.test(prefix)) && !context.explicit)
    return null;
  const options = names
    .filter(fits)
    .map((name): Completion => ({ label: name, apply: /^-?[\d.]+$/.test(name) ? name : quoteName(name) }));
  return { from: typed?.from ?? context.pos, options, filter: false };
}

export const typingAids: Extension = [
  autocompletion({
    override: [completeAtom],
    icons: false,
    interactionDelay: 0,
    activateOnCompletion: ({ label }) => label.endsWith("."),
  }),
  history(),
  Prec.high(keymap.of([{ key: "Tab", run: acceptCompletion }])),
  keymap.of([...historyKeymap, ...standardKeymap]),
];
