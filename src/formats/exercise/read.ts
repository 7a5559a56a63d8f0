// Checks the attachments' fields. Whether the exercise makes sense is for the engine to say.
import * as v from "valibot";
import { InputError, pointAt } from "../../logic/diagnostic.ts";
import { didYouMean, quote } from "../../logic/wording.ts";
import { attachmentOf } from "../attachments.ts";
import { DrawnDiagramSchema } from "../diagram/schema.ts";
import { isSmv, isTimed, type LabDocument } from "../document.ts";
import { fieldsOf, listOf, optional, record, text } from "../fields.ts";
import type { GraphDocument } from "../graph/document.ts";
import { readGraph } from "../graph/read.ts";
import type { JsonText } from "../json.ts";
import { cleanName } from "../text.ts";
import { type Attempt, bareModel, type Exercise, type ExerciseKind } from "./exercise.ts";

type Locate = JsonText["locate"];

const NOWHERE: Locate = () => pointAt(0);

const atLeast = (least: number) =>
  v.pipe(v.number("a number"), v.integer("a whole number"), v.minValue(least, `${least} or more`));
const name = v.pipe(
  v.custom<string | number>((value) => typeof value === "string" || typeof value === "number", "text in quotes"),
  v.transform((value) => cleanName(String(value))),
);
const oneOf = <const T extends string>(options: T[]) =>
  v.picklist(options, `one of ${options.map((option) => `"${option}"`).join(", ")}`);

const TASKS = {
  states: { formula: text },
  iterate: { formula: text, step: atLeast(1) },
  repair: {
    hold: listOf(text),
    fail: listOf(text),
    change: v.nullish(oneOf(["transitions", "labels", "anything"]), "anything"),
    maxChanges: optional(atLeast(1)),
    start: optional(record({ states: v.unknown(), transitions: v.unknown() })),
  },
  formula: { answer: text, logic: optional(oneOf(["ctl", "ltl"])) },
  bdd: { function: text, order: listOf(name) },
  order: { function: text, order: listOf(name), maxNodes: optional(atLeast(1)) },
};

const COMMON = {
  kind: oneOf(Object.keys(TASKS) as ExerciseKind[]),
  prompt: optional(text),
  feedback: v.nullish(v.boolean("true or false"), true),
  seed: optional(atLeast(0)),
  lesson: optional(text),
};

const ATTEMPT = {
  name: optional(name),
  states: optional(v.array(name, "a list in [ ]")),
  formula: optional(text),
  diagram: optional(
    v.pipe(
      v.custom(
        (value) => v.is(DrawnDiagramSchema, value),
        "a diagram: nodes with different ids, whose edges lead to nodes",
      ),
      DrawnDiagramSchema,
    ),
  ),
  order: optional(v.array(name, "a list in [ ]")),
};

const withoutNulls = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));

/** Throws an `InputError`. `locate` finds a field in the document's file. */
export function readExercise(document: LabDocument, locate: Locate = NOWHERE): Exercise {
  const exercise = attachmentOf(document, "exercise");
  if (exercise == null)
    throw new InputError("no-exercise", "This document has no exercise. Share has “Make an exercise…”.");
  if (isSmv(document)) throw new InputError("bad-exercise", "An exercise belongs to a drawing, and this is a program.");
  if (isTimed(document))
    throw new InputError("bad-exercise", "An exercise belongs to a drawing, and this is a timed model.");
  const json = { value: { exercise }, locate };
  const { kind } = fieldsOf(record({ exercise: record(COMMON) }), json).exercise;
  const entries = { ...COMMON, ...TASKS[kind] };

  // A rule that is misspelt, or that only a newer release knows, must not just go unenforced.
  const stray = Object.keys(exercise).find((key) => !Object.hasOwn(entries, key));
  if (stray !== undefined) {
    const meant = didYouMean(stray, Object.keys(entries));
    const message = `An exercise of the kind "${kind}" has no field ${quote(stray)}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
    throw new InputError("bad-field", message, locate(["exercise", stray]));
  }
  const read = fieldsOf(record({ exercise: record(entries) }), json).exercise;
  const { start, ...fields } = withoutNulls(read) as { start?: object };
  return { ...fields, model: bareModel({ ...document, ...(start && startOf(start, locate)) }) } as Exercise;
}

function startOf(start: object, locate: Locate): Pick<GraphDocument, "states" | "transitions"> {
  const value = { format: "", version: 1, kind: "graph", ...start };
  const { document } = readGraph({ value, locate: (path) => locate(["exercise", "start", ...path]) }, []);
  return { states: document.states, transitions: document.transitions };
}

/** Undefined if there is none. Throws an `InputError`. */
export function readAttempt(document: LabDocument, locate: Locate = NOWHERE): Attempt | undefined {
  const attempt = attachmentOf(document, "attempt");
  if (attempt == null) return undefined;
  return withoutNulls(fieldsOf(record({ attempt: record(ATTEMPT) }), { value: { attempt }, locate }).attempt);
}
