import type { Diagnostic } from "./diagnostic.ts";

const FONT_OR_BRACE =
  /\\(?:math(?:bf|rm|it|sf|tt|cal|op|bin|rel)|text(?:bf|rm|it|sf|tt|sc|up)?|operatorname|boldsymbol|bm|mbox)\s*\{|[{}]/g;
const LAYOUT = /\\(?:(?:left|right|[bB]igg?[lr]?|q?quad|bf|rm|it|sf)(?![a-zA-Z])|[ ,;:!()[\]])|\$/g;
/** An apostrophe after a letter is a prime, and opens nothing. */
const QUOTED = /["“„«](?:\\.|[^"“”„«»\\])*["“”»]|(?<![\p{L}\p{N}_'])['‘][^'‘’]*['’]/gu;
/** LaTeX's `~` is a space. It is taken for "not" only where it starts a word, as in "~p \land ~q". */
const NEGATING_TILDE = /(?<=^|[\s([$])~+(?=\S)/y;

const blank = (text: string): string => " ".repeat(text.length);

/**
 * The text with LaTeX's fonts, spacing and dollar signs replaced by as many spaces, so that offsets stay the same.
 * Commands that mean something, such as `\land`, are left for the lexer. The hints say how each kind of `~` was read.
 */
export function blankOutLatex(text: string): { text: string; hints: Diagnostic[] } {
  const unquoted = text.replace(QUOTED, (label) => '"'.repeat(label.length));
  // The conjunction /\ may be followed by anything, and starts no command.
  const masked = unquoted.replace(/\/\\|\\\//g, "//");
  if (!/[\\$]/.test(masked)) return { text, hints: [] };

  const hints = new Map<boolean, Diagnostic>();
  function readTilde(tildes: string, start: number): string {
    NEGATING_TILDE.lastIndex = start;
    const negates = NEGATING_TILDE.test(masked);
    const span = { start, end: start + 1 };
    const [reading, other, text] = negates ? ["“not”", "a space", " "] : ["LaTeX’s space", "“not”", " \\neg "];
    const message = `Here ~ is read as ${reading}.`;
    const fixes = [{ title: `Make it ${other}`, span, text }];
    if (!hints.has(negates))
      hints.set(negates, { severity: negates ? "warning" : "info", code: "latex-tilde", message, span, fixes });
    return negates ? tildes : blank(tildes);
  }

  const fonts: boolean[] = [];
  const blanked = masked
    .replace(/~+/g, readTilde)
    .replace(FONT_OR_BRACE, (match) => {
      if (match !== "}") fonts.push(match !== "{");
      return (match === "}" ? fonts.pop() : match !== "{") ? blank(match) : match;
    })
    .replace(LAYOUT, blank);
  return {
    text: text.replace(/[^]/g, (unit, i: number) => (blanked[i] === " " ? " " : unit)),
    hints: [...hints.values()],
  };
}
