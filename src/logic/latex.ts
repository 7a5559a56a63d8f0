const FONT_OR_BRACE =
  /\\(?:math(?:bf|rm|it|sf|tt|cal|op|bin|rel)|text(?:bf|rm|it|sf|tt|sc|up)?|operatorname|boldsymbol|bm|mbox)\s*\{|[{}]/g;
const LAYOUT = /\\(?:(?:left|right|[bB]igg?[lr]?|q?quad|bf|rm|it|sf)(?![a-zA-Z])|[ ,;:!()[\]])|\$/g;
const QUOTED = /["“](?:\\.|[^"“”\\])*["“”]/g;
/** LaTeX's `~` is a space. It is told from negation by following a command or a name directly. */
const TIE = /(?<=[}\p{L}\p{N}])~/gu;

const blank = (text: string): string => " ".repeat(text.length);

/**
 * The text with LaTeX's fonts, spacing and dollar signs replaced by as many spaces, so that offsets stay the same.
 * Commands that mean something, such as `\land`, are left for the lexer. `ties` are the places of `~` read as a space.
 */
export function blankOutLatex(text: string): { text: string; ties: number[] } {
  const ties: number[] = [];
  const unquoted = text.replace(QUOTED, (label) => '"'.repeat(label.length));
  // The conjunction /\ may be followed by anything, and starts no command.
  const masked = unquoted.replace(/\/\\|\\\//g, "//");
  if (!/[\\$]/.test(masked)) return { text, ties };

  const fonts: boolean[] = [];
  const blanked = masked
    .replace(TIE, (tie: string, offset: number) => (masked.includes("\\") && ties.push(offset) ? " " : tie))
    .replace(FONT_OR_BRACE, (match) => {
      if (match !== "}") fonts.push(match !== "{");
      return (match === "}" ? fonts.pop() : match !== "{") ? blank(match) : match;
    })
    .replace(LAYOUT, blank);
  return { text: text.replace(/[^]/g, (unit, i: number) => (blanked[i] === " " ? " " : unit)), ties };
}
