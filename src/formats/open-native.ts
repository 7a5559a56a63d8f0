// Tells all formats apart, and reads those that need no importer. open.ts adds the importers.
import { type Diagnostic, InputError, pointAt, positionOf } from "../logic/diagnostic.ts";
import { quote } from "../logic/wording.ts";
import { looksLikeAiger } from "./aiger/recognise.ts";
import { looksLikeAssignment } from "./assignment/recognise.ts";
import { kindOf } from "./fields.ts";
import type { ReadGraph } from "./graph/document.ts";
import { readGraph } from "./graph/read.ts";
import { type JsonText, readJson } from "./json.ts";
import type { ReadSmv } from "./smv/document.ts";
import { readPlainSmv, readSmv } from "./smv/read.ts";
import { decodeText } from "./text.ts";
import type { ReadTimed } from "./timed/document.ts";

export interface Opened {
  /** What the diagnostics' spans refer to. */
  text: string;
  /** Exactly one of `graph`, `smv` and `timed` is there, unless there is an error among the diagnostics. */
  graph?: ReadGraph;
  /** The program has not been parsed, and may have mistakes. */
  smv?: ReadSmv;
  /** Nor have its texts. */
  timed?: ReadTimed;
  diagnostics: Diagnostic[];
  /** Set, with an error, if the text is for an importer that was not given. */
  needsImporter?: boolean;
}

type GraphImporter = (text: string, diagnostics: Diagnostic[]) => ReadGraph;

interface Importers {
  dot: GraphImporter;
  edgeList: GraphImporter;
  assignment: GraphImporter;
  timed(json: JsonText, diagnostics: Diagnostic[]): ReadTimed;
  uppaal(text: string, diagnostics: Diagnostic[]): ReadTimed;
  /** It may be binary, and so gets the input as it is. */
  aiger(input: string | Uint8Array): Opened;
}

/** Comments in the styles of SMV, of its preprocessor, and of C, which people write in both SMV and JSON. */
function afterComments(text: string): string {
  const skipped = /[\s\u200b]+|\/--[^]*?(--\/|$)|\/\*[^]*?\*\/|(--|\/\/|#).*/y;
  let start = 0;
  while (skipped.test(text)) start = skipped.lastIndex;
  return text.slice(start);
}

const SMV_START =
  /^([Mm]odule\s|(MODULE|(I|FROZEN)?VAR|DEFINE|ASSIGN|INIT|INVAR|TRANS|FAIRNESS|(CTL|LTL|INVAR)?SPEC)\b)/;
const FORMAT_FIELD = /["“”]format["“”]/;
const MAIN_MODULE = /\bMODULE\s+main\b/i;

/** Whether the text is meant as SMV. A part of a program counts, and so does one with a mistake before its first module. */
export function looksLikeSmv(text: string): boolean {
  const body = afterComments(text);
  if (SMV_START.test(body)) return true;
  if (body === "") return /^\s*\/?--/.test(text);
  if (body.startsWith("{") || looksLikeAssignment(text) || otherFormat(text)) return false;
  return /^[ \t]*MODULE\b/m.test(body) || (MAIN_MODULE.test(body) && !FORMAT_FIELD.test(body));
}

const looksLikeJson = (text: string): boolean => /^\s*(\{(?!\\rtf)|\/[/*])/.test(text);

const looksLikeUppaal = (text: string): boolean => /^\s*</.test(text) && /<(!DOCTYPE\s+)?nta\b/.test(text);

const looksLikeDot = (text: string): boolean =>
  /^(strict\s+)?(digraph\b(?!\s*(->|:))|graph\b\s*("[^"]*"|[^\s{:>]*)\s*(\{|\/[/*]))/i.test(afterComments(text));

/** It begins with a statement, and has a transition or an initial state somewhere. */
const looksLikeEdgeList = (text: string): boolean =>
  /^((init(ial)?|start|title|check|formula|spec|fair(ness)?)\s|(["“].*?["”]|[^\s{<%]*?)([,\t ]+[^\s,]+){0,9}?[^\S\r\n]*(--?>|→|:))/i.test(
    afterComments(text).slice(0, 300),
  ) && /->|→|^[ \t]*init(ial)?\b/im.test(text);

/** Whether pasted text is meant as a whole document. */
export function looksLikeDocument(text: string): boolean {
  if (looksLikeUppaal(text)) return true;
  if (looksLikeDot(text)) return text.includes("{");
  if (looksLikeSmv(text)) return MAIN_MODULE.test(text);
  return looksLikeAssignment(text) ? text.includes("[") : looksLikeJson(text) && FORMAT_FIELD.test(text);
}

export function openNative(input: string | Uint8Array, importers?: Importers): Opened {
  const diagnostics: Diagnostic[] = [];
  let text = "";
  try {
    text = decodeText(input, diagnostics);
    const unread = (): Opened => ({ text, diagnostics: [foreignFile(text).diagnostic], needsImporter: true });
    const imported = (format: "dot" | "edgeList" | "assignment"): Opened =>
      importers ? { text, graph: importers[format](text, diagnostics), diagnostics } : unread();
    if (looksLikeAiger(input)) return importers?.aiger(input) ?? unread();
    if (looksLikeUppaal(text))
      return importers ? { text, timed: importers.uppaal(text, diagnostics), diagnostics } : unread();
    if (looksLikeDot(text)) return imported("dot");
    if (looksLikeSmv(text)) return { text, smv: readPlainSmv(text), diagnostics };
    if (looksLikeEdgeList(text) && !looksLikeAssignment(text) && !FORMAT_FIELD.test(text) && !otherFormat(text))
      return imported("edgeList");
    if (looksLikeJson(text)) {
      const json = readJson(text, diagnostics);
      if (kindOf(json) === "timed")
        return importers ? { text, timed: importers.timed(json, diagnostics), diagnostics } : unread();
      if (kindOf(json) === "smv") return { text, smv: readSmv(json, diagnostics), diagnostics };
      return { text, graph: readGraph(json, diagnostics), diagnostics };
    }
    if (looksLikeAssignment(text)) return imported("assignment");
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
  [/^p[ \t]+cnf[ \t]+\d/m, "DIMACS, which the command “kripke sat” solves"],
];

const otherFormat = (text: string): string | undefined =>
  OTHER_FORMATS.find(([pattern]) => pattern.test(text.slice(0, 4096)))?.[1];

function foreignFile(text: string): InputError {
  const start = text.search(/\S/);
  if (start < 0) return new InputError("empty-file", "There is nothing in it.", pointAt(0));
  const format = otherFormat(text);
  const what = format
    ? `This seems to be ${format}.`
    : `This begins with ${quote(text.slice(start, start + 20).split(/[\r\n]/)[0])}.`;
  const known =
    "Kripke Lab opens SMV programs, which begin with MODULE, its own .kripke.json files, which begin with {, DOT graphs, which begin with digraph, AIGER circuits, which begin with aag or aig, UPPAAL models, which are XML with <nta>, edge lists such as s0 -> s1, and the five-line format, which begins with the number of states.";
  return new InputError("foreign-file", `${what} ${known}`, pointAt(start));
}
