// JSON as people edit it, with the place of every error.
import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { type Diagnostic, InputError, pointAt, type Span } from "../logic/diagnostic.ts";
import { quote } from "../logic/wording.ts";

export type JsonPath = readonly (string | number)[];

export interface JsonText {
  value: unknown;
  /** Where a value stands, or else the nearest one that encloses its place. For a string, `within` narrows it. */
  locate(path: JsonPath, within?: Span): Span;
}

const MAX_DEPTH = 100;
const OPTIONS = { allowTrailingComma: true };

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "Text must be in double quotes.",
  PropertyNameExpected: "A field's name in double quotes is missing.",
  ValueExpected: "A value is missing.",
  ColonExpected: "A colon is missing.",
  CommaExpected: "A comma is missing before this.",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  EndOfFileExpected: "More text follows the end of the document.",
  UnexpectedEndOfString: "This text has no closing quotation mark.",
  InvalidEscapeCharacter: "A backslash in text must be written twice.",
  InvalidUnicode: "A backslash in text must be written twice.",
  InvalidCharacter: "A tab or control character in text must be written as an escape, such as \\t.",
};

export function readJson(source: string, diagnostics: Diagnostic[]): JsonText {
  const text = straighten(source);
  let tree: Node | undefined;
  return {
    value: parseFlawless(text) ?? parse(text, diagnostics),
    locate(path, within) {
      tree ??= parseTree(text, [], OPTIONS)!;
      const node = findNodeAtLocation(tree, [...path]);
      if (!node) return this.locate(path.slice(0, -1));
      if (!within || node.type !== "string") return { start: node.offset, end: node.offset + node.length };
      return { start: offsetInString(text, node, within.start), end: offsetInString(text, node, within.end) };
    },
  };
}

/** Undoes a word processor: curly quotes around strings, and special spaces between them. Offsets stay the same. */
function straighten(text: string): string {
  if (!/[“”„\u00a0\u2000-\u200b\u202f\u3000]/.test(text)) return text;
  const pieces = /\/\/.*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[“”„](?:\\.|[^“”"\\\n])*[“”"]|[^\S\r\n\t ]|\u200b/g;
  return text.replace(pieces, (piece) => {
    if (piece.length === 1) return " ";
    return /^[“”„]/.test(piece) ? `"${piece.slice(1, -1).replace(/\\[“”]/g, '\\"')}"` : piece;
  });
}

function offsetInString(text: string, node: Node, index: number): number {
  let offset = node.offset + 1;
  for (let i = 0; i < index; i++) offset += text[offset] !== "\\" ? 1 : text[offset + 1] === "u" ? 6 : 2;
  return offset;
}

/** The built-in parser is several times faster, but it names no places, and lets a repeated field pass. */
function parseFlawless(text: string): unknown {
  function fieldsIn(value: unknown, depth: number): number {
    if (typeof value !== "object" || value === null) return 0;
    if (depth >= MAX_DEPTH) return NaN;
    let count = 0;
    if (Array.isArray(value)) for (const item of value) count += fieldsIn(item, depth + 1);
    else for (const key in value) count += 1 + fieldsIn(value[key as keyof object], depth + 1);
    return count;
  }
  try {
    const value: unknown = JSON.parse(text);
    // Every field is written with a quote and a colon, so as many of those as there are fields means no repeat.
    return fieldsIn(value, 1) === text.match(/"\s*:/g)?.length ? value : undefined;
  } catch {
    return undefined;
  }
}

function parse(text: string, diagnostics: Diagnostic[]): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let field = "";
  let commented = false;

  function add(value: unknown): void {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else if (field !== "__proto__") parent[field] = value;
    else Object.defineProperty(parent, field, { value, enumerable: true });
  }

  function begin(value: unknown[] | Record<string, unknown>, offset: number): void {
    add(value);
    if (open.push(value) <= MAX_DEPTH) return;
    throw new InputError("too-deep", `This is nested deeper than the limit of ${MAX_DEPTH}.`, pointAt(offset));
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, start, length) {
        field = name;
        if (!Object.hasOwn(open[open.length - 1], name)) return;
        throw new InputError("duplicate-field", `The field ${quote(name)} is given twice.`, {
          start,
          end: start + length,
        });
      },
      onComment(start, length) {
        const message = "Comments are not kept when the document is saved.";
        if (!commented)
          diagnostics.push({ severity: "warning", code: "comment", message, span: { start, end: start + length } });
        commented = true;
      },
      onError(code, start, length) {
        const span = { start, end: start + length };
        if (open.length > 1 && text.slice(span.end).trim() === "" && !/^[}\]]$/.test(text.slice(start, span.end))) {
          throw new InputError("cut-off", "The text ends before the document does. It seems to be cut off.", span);
        }
        throw new InputError("bad-json", CAUSES[printParseErrorCode(code)] ?? "This is not valid JSON.", span);
      },
    },
    OPTIONS,
  );
  return top[0];
}
