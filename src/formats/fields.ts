// What the `*.kripke.json` files of all kinds share: the header, the layout, and how fields are checked.
import * as v from "valibot";
import { type Diagnostic, InputError } from "../logic/diagnostic.ts";
import { didYouMean, quote } from "../logic/wording.ts";
import { ATTACHMENTS } from "./attachments.ts";
import type { JsonPath, JsonText } from "./json.ts";

const FORMAT = "kripke-lab";
const VERSION = 1;
const MAX_UNKNOWN_REPORTED = 20;

type Kind = "graph" | "smv" | "timed";
type Fields = Record<string, unknown>;

/** Fields that this release does not know. They are written back as they were read. */
export type UnknownFields = Readonly<Fields>;

export const text = v.string("text in quotes");
export const listOf = <T extends v.GenericSchema>(item: T): v.NullishSchema<v.ArraySchema<T, string>, never[]> =>
  v.nullish(v.array(item, "a list in [ ]"), []);
export const optional = <T extends v.GenericSchema>(schema: T): v.NullishSchema<T, undefined> => v.nullish(schema);
export const record = <T extends v.ObjectEntries>(entries: T): v.ObjectSchema<T, string> =>
  v.object(entries, "an object in { }");

export const SHARED_FIELDS = {
  format: text,
  version: v.number(),
  kind: text,
  title: optional(text),
  description: optional(text),
};

/** Every kind and version of document shares these three fields, so they are read before all else. */
export function kindOf(json: JsonText): Kind {
  const { format, version, kind } = (json.value ?? {}) as Fields;
  const fail = (code: string, field: string, message: string) => new InputError(code, message, json.locate([field]));
  if (format !== FORMAT) {
    throw fail(
      "foreign-file",
      "format",
      `This is JSON, but not a Kripke Lab document: those have "format": "${FORMAT}".`,
    );
  }
  if (typeof version === "number" && version > VERSION) {
    const message = `This document has format version ${version}, and this Kripke Lab reads up to ${VERSION}. Open it in a newer one.`;
    throw fail("newer-version", "version", message);
  }
  if (version !== VERSION) throw fail("bad-field", "version", `The field "version" must be the number ${VERSION}.`);
  if (kind === "graph" || kind === "smv" || kind === "timed") return kind;
  if (typeof kind !== "string") throw fail("bad-field", "kind", 'The field "kind" must be "graph", "smv" or "timed".');
  const message = `This document is of the kind ${quote(kind)}, and this Kripke Lab reads only "graph", "smv" and "timed".`;
  throw fail("unknown-kind", "kind", message);
}

export function fieldsOf<T extends v.GenericSchema>(schema: T, json: JsonText): v.InferOutput<T> {
  const parsed = v.safeParse(schema, json.value, { abortEarly: true });
  if (!parsed.success) throw fieldError(json, parsed.issues[0]);
  return parsed.output;
}

function fieldError(json: JsonText, issue: v.BaseIssue<unknown>): InputError {
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  const place = path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`))
    .join("")
    .slice(1);
  const message = issue.input === undefined ? `${place} is missing.` : `${place} must be ${issue.message}.`;
  return new InputError("bad-field", message, json.locate(path));
}

/** Unknown fields are kept. A list, or a near miss of a known name, may have been meant as part of the model. */
export function unknownFieldCollector(json: JsonText, diagnostics: Diagnostic[]) {
  const seen = new Set<string>();
  return <T extends object>(item: T, fields: Fields, known: object, ...path: JsonPath): T => {
    const keys = Object.keys(fields).filter((key) => !Object.hasOwn(known, key));
    if (keys.length === 0) return item;
    const isAttachment = (key: string) => path.length === 0 && ATTACHMENTS.some((name) => name === key);
    for (const key of keys.filter((key) => !isAttachment(key) && !seen.has(`${path[0]}.${key}`))) {
      seen.add(`${path[0]}.${key}`);
      const meant = didYouMean(key, Object.keys(known));
      const slip = meant !== undefined && !(meant in fields);
      const message = `The field ${quote(key)} is kept, but has no effect.${slip ? ` Did you mean ${quote(meant)}?` : ""}`;
      const severity = slip || Array.isArray(fields[key]) ? "warning" : "info";
      if (seen.size <= MAX_UNKNOWN_REPORTED)
        diagnostics.push({ severity, code: "unknown-field", message, span: json.locate([...path, key]) });
    }
    return { ...item, unknown: Object.fromEntries(keys.map((key) => [key, fields[key]])) };
  };
}

/**
 * A file's text, with each item of a list on a line of its own, so that it reads and diffs well. The items of the list
 * `nested` are laid out like the file itself.
 */
export function writeFields(kind: Kind, fields: Fields, nested?: string): string {
  return `${fieldPerLine({ format: FORMAT, version: VERSION, kind, ...fields }, "", nested)}\n`;
}

function fieldPerLine(fields: Fields, margin: string, nested?: string): string {
  const written = (key: string, value: unknown) => {
    if (!Array.isArray(value) || value.length === 0 || key === "order") return JSON.stringify(value);
    const inner = `${margin}    `;
    const items = value.map((item) => (key === nested ? fieldPerLine(item as Fields, inner) : JSON.stringify(item)));
    return `[\n${items.map((item) => inner + item).join(",\n")}\n${margin}  ]`;
  };
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${margin}  ${JSON.stringify(key)}: ${written(key, value)}`);
  return `{\n${lines.join(",\n")}\n${margin}}`;
}
