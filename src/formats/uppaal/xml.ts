// XML with the place of every character. The library reads no DTD and knows only the five predefined entities.
import { parseXml, type XmlDocument, XmlElement, XmlError } from "@rgrove/parse-xml";
import { InputError, pointAt, type Span } from "../../logic/diagnostic.ts";
import { quote } from "../../logic/wording.ts";

/** A text, and the offset in the file of each of its characters and of its end. */
export interface PlacedText {
  text: string;
  offsets: number[];
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&lt;": "<",
  "&gt;": ">",
  "&amp;": "&",
  "&quot;": '"',
  "&apos;": "'",
};

export const startTagOf = ({ start, name }: XmlElement): Span => ({ start, end: start + name.length + 1 });

export function readXml(source: string): XmlDocument {
  // XML allows nothing before its declaration, but a pasted file often has a blank line there.
  const text = source.replace(/^\s+<\?xml\s[^>]*>/, (start) => " ".repeat(start.length));
  try {
    return parseXml(text, { includeOffsets: true, preserveComments: true, preserveCdata: true });
  } catch (error) {
    if (error instanceof RangeError) throw new InputError("too-deep", "The XML is nested too deeply.", pointAt(0));
    throw error instanceof XmlError ? explained(error, text) : error;
  }
}

function explained({ message, pos }: XmlError, text: string): InputError {
  let start = 0;
  for (let i = 0; i < pos; i++) start += text.codePointAt(start)! > 0xffff ? 2 : 1;
  const cause = message.replace(/ \(line \d+, column \d+\)\n[^]*$/, "");
  const entity = /^Named entity isn't defined: (.*)/.exec(cause)?.[1];
  if (entity) {
    const message = `The entity ${quote(entity)} is not supported: only &lt; &gt; &amp; &quot; &apos; and numbered characters are. Write its text in its place.`;
    return new InputError("custom-entity", message, { start, end: start + entity.length });
  }
  if (!/<\/nta\s*>|<nta\s*\/>/.test(text))
    return new InputError(
      "cut-off",
      "The text ends before the model does. It seems to be cut off.",
      pointAt(text.length),
    );
  const advice = /[<&]/.test(text.slice(Math.max(0, start - 1), start + 1))
    ? " In a text, < is written &lt; and & is written &amp;."
    : "";
  return new InputError(
    "bad-xml",
    `This is not well-formed XML: ${cause[0].toLowerCase()}${cause.slice(1)}.${advice}`,
    pointAt(start),
  );
}

export function textOf(element: XmlElement, source: string): PlacedText {
  const characters: string[] = [];
  const offsets: number[] = [];
  const opening = /<(?:[^>"']|"[^"]*"|'[^']*')*>/y;
  opening.lastIndex = element.start;
  let end = opening.test(source) ? opening.lastIndex : element.start;
  for (const child of element.children) {
    if (child instanceof XmlElement)
      throw new InputError(
        "bad-xml",
        `<${element.name}> can hold only text. In it, < is written &lt;.`,
        startTagOf(child),
      );
    if (child.type !== "text" && child.type !== "cdata") continue;
    const isRaw = child.type === "cdata";
    const start = child.start + (isRaw ? "<![CDATA[".length : 0);
    end = child.end - (isRaw ? "]]>".length : 0);
    for (const { 0: piece, index } of source.slice(start, end).matchAll(isRaw ? /\r\n|[^]/g : /\r\n|&[^;]+;|[^]/g)) {
      const character = decoded(piece);
      characters.push(character);
      for (let i = 0; i < character.length; i++) offsets.push(start + index);
    }
  }
  offsets.push(end);
  return { text: characters.join(""), offsets };
}

function decoded(piece: string): string {
  if (piece.startsWith("\r")) return "\n";
  return piece.startsWith("&#") ? String.fromCodePoint(Number(`0${piece.slice(2, -1)}`)) : (ENTITIES[piece] ?? piece);
}

export function isWellFormed(fragment: string): boolean {
  try {
    return parseXml(`<a>${fragment}</a>`).root !== null;
  } catch {
    return false;
  }
}

/** Control characters cannot be written in XML at all. */
export const escaped = (text: string, special = /[<>&\r]/g): string =>
  text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " ")
    .replace(
      special,
      (character) =>
        Object.keys(ENTITIES).find((name) => ENTITIES[name] === character) ?? `&#${character.charCodeAt(0)};`,
    );
