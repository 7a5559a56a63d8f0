// Bytes to text, however the file was saved.
import { type Diagnostic, InputError, pointAt } from "../logic/diagnostic.ts";

export const MAX_FILE_BYTES = 32 * 2 ** 20;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError("too-large", `This is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`, pointAt(0));
}

export function decodeText(input: string | Uint8Array, diagnostics: Diagnostic[]): string {
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new TypeError("A document is a string or a Uint8Array.");
  checkSize(input.length);
  const text = typeof input === "string" ? input : decodeBytes(input, diagnostics);
  // DOS ends a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  return text.replace(/^\ufeff+|\x1a$/g, "");
}

/** Without a byte-order mark, UTF-16 shows by the zero byte of its first character: our formats begin with ASCII. */
export function utf16Of([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array, diagnostics: Diagnostic[]): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    // As a stream, so that a file cut off inside a character is still seen to be UTF-8.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const declared = declaredDecoder(bytes);
    if (declared) return declared.decode(bytes, { stream: true });
    const message = "The file is not UTF-8, and was read as Windows-1252. Check that accented names look right.";
    diagnostics.push({ severity: "warning", code: "legacy-encoding", message });
    // Some versions of Node decode this as Latin-1 unless it is a stream.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** For the encoding that an XML file names at its start, if that is known and is not Unicode. */
function declaredDecoder(bytes: Uint8Array): InstanceType<typeof TextDecoder> | undefined {
  const name = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  try {
    return name && !/^(utf|ucs)/i.test(name) ? new TextDecoder(name) : undefined;
  } catch {
    return undefined;
  }
}

/** Names that look the same are the same: one form for accents, one kind of space, and none around the name. */
export function cleanName(name: string): string {
  return /^\w*$/.test(name) ? name : name.normalize("NFC").replace(/\s+/g, " ").trim();
}
