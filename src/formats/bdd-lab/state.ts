// The BDD lab's part of a document. What is missing or malformed gives way to a default, and unknown fields are kept.
import * as v from "valibot";
import { storedFields } from "../stored.ts";
import { isWellFormed, type LabDiagram } from "./diagram.ts";

/** A Boolean function, typed or given as a diagram. The diagram counts if it has both. */
export interface LabFunction {
  name: string;
  formula?: string;
  diagram?: LabDiagram;
}

/** All that the lessons about functions read. */
export interface Workbook {
  functions: LabFunction[];
  /** Variables that it leaves out come last, as they first occur. */
  order: string[];
}

/** Each lesson keeps its own choices in a further field, named as the lesson is. */
export interface LabState extends Workbook, Record<string, unknown> {
  lesson: string;
}

const EXAMPLE = [
  { name: "f", formula: "a·b + c" },
  { name: "g", formula: "b ⊕ c" },
  { name: "h", formula: "(a + c)·(b + c)" },
  { name: "k", formula: "b ↔ c" },
];

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const flag = v.optional(v.boolean());

const DIAGRAM = v.pipe(
  v.looseObject({
    variables: v.array(v.string()),
    nodes: v.array(v.looseObject({ id: index, level: index, low: index, high: index, lowMarked: flag })),
    leaves: v.optional(v.array(v.looseObject({ id: index, value: v.picklist([0, 1]) }))),
    roots: v.array(v.looseObject({ id: index, name: v.optional(v.string()), marked: flag })),
  }),
  v.check((diagram) => isWellFormed(diagram)),
);

const FUNCTION = v.looseObject({
  name: v.fallback(v.string(), ""),
  formula: v.fallback(v.optional(v.string()), undefined),
  diagram: v.fallback(v.optional(DIAGRAM), undefined),
});

const STATE = v.looseObject({
  lesson: v.fallback(v.string(), "reduce"),
  functions: v.fallback(v.array(v.fallback(FUNCTION, { name: "" })), EXAMPLE),
  order: v.fallback(v.array(v.string()), []),
});

export const readLabState = (stored: unknown): LabState => v.parse(STATE, storedFields(stored));
