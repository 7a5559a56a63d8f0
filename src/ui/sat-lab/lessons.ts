import { type ComponentType, lazy } from "react";
import type { LessonEntry } from "../lesson/LabFace.tsx";
import { LESSON_TITLES, type LessonId } from "./titles.ts";

function lesson(
  group: "Formula" | "Methods" | "CDCL" | "Beyond",
  id: LessonId,
  load: () => Promise<{ default: ComponentType }>,
): LessonEntry {
  return { group, id, title: LESSON_TITLES[id], View: lazy(load) };
}

export const LESSONS: readonly LessonEntry[] = [
  // Formula
  lesson("Formula", "question", () => import("./formula/QuestionLesson.tsx")),
  lesson("Formula", "graph", () => import("./formula/GraphLesson.tsx")),
  lesson("Formula", "nnf", () => import("./formula/NnfLesson.tsx")),
  lesson("Formula", "cnf", () => import("./formula/CnfLesson.tsx")),
  { ...lesson("Formula", "phase", () => import("./formula/PhaseLesson.tsx")), standsAlone: true },

  // Methods
  lesson("Methods", "table", () => import("./methods/TableLesson.tsx")),
  lesson("Methods", "resolution", () => import("./methods/ResolutionLesson.tsx")),
  lesson("Methods", "dp", () => import("./methods/DavisPutnamLesson.tsx")),
  lesson("Methods", "tableau", () => import("./methods/TableauLesson.tsx")),
  lesson("Methods", "dpll", () => import("./methods/DpllLesson.tsx")),

  // CDCL
  lesson("CDCL", "cdcl", () => import("./cdcl/CdclLesson.tsx")),

  // Beyond
  lesson("Beyond", "assumptions", () => import("./beyond/AssumptionsLesson.tsx")),
  lesson("Beyond", "core", () => import("./beyond/CoreLesson.tsx")),
  lesson("Beyond", "proof", () => import("./beyond/ProofLesson.tsx")),
  lesson("Beyond", "models", () => import("./beyond/ModelsLesson.tsx")),
  lesson("Beyond", "maxsat", () => import("./beyond/MaxSatLesson.tsx")),
  lesson("Beyond", "preprocess", () => import("./beyond/PreprocessLesson.tsx")),
];
