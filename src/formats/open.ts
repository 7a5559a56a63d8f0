// The one way in for files, pasted text, links and autosaves. The content decides the format; a file's name never does.
import { type Diagnostic, InputError, pointAt, positionOf } from "../logic/diagnostic.ts";
import { quote } from "../logic/wording.ts";
import { looksLikeAssignment, readAssignment } from "./assignment/read.ts";
import type { ReadGraph } from "./graph/document.ts";
import { readGraph } from "./graph/read.ts";
import { decodeText } from "./text.ts";

export interface Opened {
  /** What the diagnostics' spans refer to. */
  text: string;
  /** Missing if, and only if, there is an error among the diagnostics. */
  graph?: ReadGraph;
  diagnostics: Diagnostic[];
}

/** Any line may begin the first module, since comments, or a mistake, may come before it. */
export const looksLikeSmv = (text: string): boolean => !looksLikeJson(text) && /^[ \t]*MODULE\b/m.test(text);

const looksLikeJson = (text: string): boolean => /^\s*(\{(?!\\rtf)|\/[/*])/.test(text);

/** Whether pasted text is meant as a whole document. */
export function looksLikeDocument(text: string): boolean {
  return looksLikeAssignment(text) ? text.includes("[") : looksLikeJson(text) && /["“”]format["“”]/.test(text);
}

export function openDocument(input: string | Uint8Array): Opened {
  const diagnostics: Diagnostic[] = [];
  let text = "";
  try {
    text = decodeText(input, diagnostics);
    if (looksLikeJson(text)) return { text, graph: readGraph(text, diagnostics), diagnostics };
    if (looksLikeAssignment(text)) return { text, graph: readAssignment(text, diagnostics), diagnostics };
    throw foreignFile(text);
  } catch (error) {
    if (error instanceof InputError) return { text, diagnostics: [error.diagnostic] };
    throw error;
  }
}

/** "Line 3, column 7: …" */
export function withPlace({ message, span }: Diagnostic, text: string): string {
  if (!span) return message;
  const { line, column } = positionOf(text, span.start);
  return `Line ${line}, column ${column}: ${message}`;
}

const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF/, "a PDF"],
  [/^\{\\rtf/, "rich text (save it as plain text)"],
  // eslint-disable-next-line no-control-regex
  [/[\0-\x08]/, "binary data"],
  [/^\s*</, "HTML or XML"],
];

function foreignFile(text: string): InputError {
  if (looksLikeSmv(text))
    return new InputError(
      "smv-in-page",
      "This is an SMV program, which so far only the command checks: kripke check FILE.",
      pointAt(0),
    );
  const start = text.search(/\S/);
  if (start < 0) return new InputError("empty-file", "There is nothing in it.", pointAt(0));
  const [, format] = OTHER_FORMATS.find(([pattern]) => pattern.test(text.slice(0, 4096))) ?? [];
  const what = format
    ? `This seems to be ${format}.`
    : `This begins with ${quote(text.slice(start, start + 20).split(/[\r\n]/)[0])}.`;
  const known =
    "Kripke Lab opens its own .kripke.json files, which begin with {, and the five-line format, which begins with the number of states.";
  return new InputError("foreign-file", `${what} ${known}`, pointAt(start));
}
