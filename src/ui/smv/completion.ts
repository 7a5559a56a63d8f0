// Completes keywords, the program's names, and after "x =" the values of x.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import type { Outline } from "../../engine/smv-answers.ts";
import { KEYWORDS } from "../../formats/smv/syntax.ts";
import { completingWith } from "./code-editing.ts";

type Names = Pick<Outline, "names" | "values">;

const MAX_OPTIONS = 40;
/** Names that were typed since the program last compiled are found within this many characters. */
const NEARBY = 20_000;
const NAME = /[A-Za-z_][\w$#]*(\.[\w$#]*)*/;

export const setNames = StateEffect.define<Names>();

const names = StateField.define<Names>({
  create: () => ({ names: [], values: [] }),
  update: (known, { effects }) => effects.find((effect) => effect.is(setNames))?.value ?? known,
});

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const typed = context.matchBefore(NAME);
  const from = typed?.from ?? pos;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, from - 200), from);
  if (before.includes("--") || (!typed && !explicit)) return null;

  const known = state.field(names);
  const prefix = typed?.text ?? "";
  const [, compared] = /([\w$#.]+)\)?\s*[!:]?=\s*$/.exec(before) ?? [];
  const values = known.values
    .filter(([name]) => name === compared || name.endsWith(`.${compared}`))
    .flatMap(([, values]) => values);
  // Within a module, an instance's names are used without the path to it.
  const local = known.names.flatMap((name) => name.split(".").map((_, i, parts) => parts.slice(i).join(".")));
  const nearby = `${state.sliceDoc(Math.max(0, from - NEARBY), from)} ${state.sliceDoc(pos, pos + NEARBY)}`;
  const written = nearby.replace(/--.*/g, "").match(/[A-Za-z_][\w$#]*/g) ?? [];
  const all = new Set([...values, ...written, ...local, ...KEYWORDS]);
  if (all.has(prefix) && !explicit) return null;

  const fits = (name: string) =>
    (name.startsWith(prefix) || (prefix.length > 2 && name.toLowerCase().startsWith(prefix.toLowerCase()))) &&
    !/[.[]/.test(name.slice(prefix.length));
  const options = [...all]
    .filter(fits)
    .slice(0, MAX_OPTIONS)
    .map((label): Completion => ({ label }));
  return { from, options, filter: false };
}

export const completion: Extension = [names, completingWith(complete)];
