import * as v from "valibot";
import { type Diagnostic, InputError } from "../../logic/diagnostic.ts";
import { didYouMean, quote } from "../../logic/wording.ts";
import { type JsonPath, type JsonText, readJson } from "../json.ts";
import { cleanName } from "../text.ts";
import {
  FORMAT,
  type GraphDocument,
  type GraphState,
  type GraphTransition,
  type ReadGraph,
  VERSION,
} from "./document.ts";

const text = v.string("text in quotes");
const word = v.pipe(
  v.custom<string | number>((value) => typeof value === "string" || typeof value === "number", "text in quotes"),
  v.transform((value) => cleanName(String(value))),
);
const name = v.pipe(word, v.nonEmpty("a name that is not empty"));
const coordinate = v.pipe(
  v.number("a number"),
  v.minValue(-1e9, "a smaller number"),
  v.maxValue(1e9, "a smaller number"),
);
const flag = v.nullish(v.boolean("true or false"), false);
const listOf = <T extends v.GenericSchema>(item: T) => v.nullish(v.array(item, "a list in [ ]"), []);
const optional = <T extends v.GenericSchema>(schema: T) => v.nullish(schema);
const record = <T extends v.ObjectEntries>(entries: T) => v.object(entries, "an object in { }");

const State = record({ name, labels: listOf(word), initial: flag, x: optional(coordinate), y: optional(coordinate) });
const Transition = record({ from: name, to: name, label: optional(word) });
const Graph = record({
  format: text,
  version: v.number(),
  kind: text,
  title: optional(text),
  description: optional(text),
  states: listOf(State),
  transitions: listOf(Transition),
  deadEnds: v.nullish(v.picklist(["loop", "stop"], '"loop" or "stop"'), "loop"),
  fairness: listOf(text),
  formulas: listOf(text),
  shownFormula: v.nullish(v.pipe(v.number("a number"), v.integer("a whole number"), v.minValue(0, "0 or more")), 0),
  encoding: v.nullish(v.picklist(["labels", "binary"], '"labels" or "binary"'), "labels"),
  order: listOf(word),
  dontCares: flag,
});

const MAX_UNKNOWN_REPORTED = 20;

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };
type Fields = Record<string, unknown>;

/** Reads a `*.kripke.json` file. Throws an `InputError`, and adds warnings to `diagnostics`. */
export function readGraph(source: string, diagnostics: Diagnostic[]): ReadGraph {
  const json = readJson(source, diagnostics);
  checkHeader(json);
  const parsed = v.safeParse(Graph, json.value, { abortEarly: true });
  if (!parsed.success) throw fieldError(json, parsed.issues[0]);

  const raw = json.value as Fields & Record<"states" | "transitions", Fields[]>;
  const withUnknown = unknownFieldCollector(json, diagnostics);
  const { title, description, states, transitions, deadEnds, fairness, formulas, encoding, order, dontCares } =
    parsed.output;
  const document: GraphDocument = {
    ...(title ? { title } : {}),
    ...(description ? { description } : {}),
    states: states.map(({ name, labels, initial, x, y }, i) => {
      const state: Draft<GraphState> = { name, labels: [...new Set(labels)].filter((label) => label !== ""), initial };
      if (x != null) state.x = x;
      if (y != null) state.y = y;
      return withUnknown(state, raw.states[i], State.entries, "states", i);
    }),
    transitions: transitions.map(({ from, to, label }, i) =>
      withUnknown<GraphTransition>(
        label ? { from, to, label } : { from, to },
        raw.transitions[i],
        Transition.entries,
        "transitions",
        i,
      ),
    ),
    ...{ deadEnds, fairness, formulas, encoding, order, dontCares },
    shownFormula: parsed.output.shownFormula < formulas.length ? parsed.output.shownFormula : 0,
    ...withUnknown({}, raw, Graph.entries),
  };
  checkNames(document, json);
  return { document, locate: ({ list, index }, within) => json.locate([list, index], within) };
}

/** Every kind and version of document shares these three fields, so they are read before all else. */
function checkHeader(json: JsonText): void {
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
  if (typeof kind !== "string") throw fail("bad-field", "kind", 'The field "kind" must be "graph".');
  if (kind !== "graph") {
    throw fail(
      "unknown-kind",
      "kind",
      `This document is of the kind ${quote(kind)}, and this Kripke Lab reads only "graph".`,
    );
  }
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
function unknownFieldCollector(json: JsonText, diagnostics: Diagnostic[]) {
  const seen = new Set<string>();
  return <T extends object>(item: T, fields: Fields, known: object, ...path: JsonPath): T => {
    const keys = Object.keys(fields).filter((key) => !Object.hasOwn(known, key));
    if (keys.length === 0) return item;
    for (const key of keys.filter((key) => !seen.has(`${path[0]}.${key}`))) {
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

function checkNames({ states, transitions }: GraphDocument, json: JsonText): void {
  const names = new Set<string>();
  states.forEach(({ name }, i) => {
    if (names.has(name)) {
      throw new InputError(
        "duplicate-state",
        `Two states are named ${quote(name)}.`,
        json.locate(["states", i, "name"]),
      );
    }
    names.add(name);
  });
  transitions.forEach((transition, i) => {
    const end = names.has(transition.from) ? "to" : "from";
    if (names.has(transition[end])) return;
    const meant = didYouMean(transition[end], names);
    const message = `No state is named ${quote(transition[end])}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
    throw new InputError("unknown-state", message, json.locate(["transitions", i, end]));
  });
}
