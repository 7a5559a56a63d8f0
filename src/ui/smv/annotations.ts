// What the engine has said, written into the text: problems are underlined, and each property has its verdict.
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { ExplainedAnswer } from "../../engine/answers.ts";
import type { Outline } from "../../engine/smv-answers.ts";
import { toneOf, WORDS } from "../checking/verdict-words.ts";
import { showFormula } from "../formulas/draft.ts";
import { underlinesOf } from "./code-editing.ts";

interface Said {
  outline: Outline;
  answers?: ReadonlyMap<string, ExplainedAnswer>;
  shown?: string;
}

/** A property of a module has a verdict for each instance. */
const MAX_PER_PLACE = 8;
const SIGNS = { holds: "✓", vacuous: "⚠", fails: "✗", unknown: "?", waiting: "…", value: "=" };

export const setAnnotations = StateEffect.define<Said>();

class VerdictWidget extends WidgetType {
  constructor(
    private readonly property: string,
    private readonly answer: ExplainedAnswer | undefined,
    private readonly isShown: boolean,
  ) {
    super();
  }

  override eq(other: VerdictWidget): boolean {
    return this.property === other.property && this.answer === other.answer && this.isShown === other.isShown;
  }

  toDOM(): HTMLElement {
    const tone = toneOf(this.answer);
    const instance = / IN (\S+)$/.exec(this.property)?.[1];
    const said = tone === "waiting" ? "" : (this.answer?.value ?? WORDS[tone].toLowerCase());
    const button = document.createElement("button");
    button.className = `verdict-pill ${tone}${this.isShown ? " shown" : ""}`;
    // The style sheet writes the label. As a text node, a browser's editing could carry it into the program.
    button.ariaLabel = `${SIGNS[tone]} ${said}${instance ? ` in ${instance}` : ""}`.trim();
    button.title = "Show this result";
    button.tabIndex = -1;
    button.onclick = () => showFormula(this.property);
    return button;
  }
}

function decorationsOf({ outline, answers, shown }: Said, text: Text): DecorationSet {
  const counts = new Map<number, number>();
  const verdicts = (outline.runs ? outline.properties : []).flatMap(({ text: property, span }) => {
    const count = counts.get(span.end) ?? 0;
    counts.set(span.end, count + 1);
    const widget = new VerdictWidget(property, answers?.get(property), property === shown);
    const closing = /^[) ]*;?/.exec(text.sliceString(span.end, text.lineAt(span.end).to))![0].trimEnd();
    return count < MAX_PER_PLACE
      ? [Decoration.widget({ widget, side: 1 + count }).range(span.end + closing.length)]
      : [];
  });
  return Decoration.set([...underlinesOf(outline.diagnostics, text), ...verdicts], true);
}

/** A verdict is gone at the first keystroke. An underline moves with its text until the program is read again. */
export const annotations: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, docChanged, newDoc }) {
    const said = effects.find((effect) => effect.is(setAnnotations))?.value as Said | undefined;
    if (said) return decorationsOf(said, newDoc);
    return docChanged ? marks.update({ filter: (from, to) => from < to }).map(changes) : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
