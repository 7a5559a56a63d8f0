import { lazy } from "react";
import type { LessonEntry } from "../lesson/LabFace.tsx";

export const LESSONS: readonly LessonEntry[] = [
  { id: "reduce", title: "Reduce", View: lazy(() => import("./ReduceLesson.tsx")) },
  { id: "restrict", title: "Restrict", View: lazy(() => import("./RestrictLesson.tsx")) },
  { id: "shannon", title: "Shannon", View: lazy(() => import("./ShannonLesson.tsx")) },
  { id: "apply", title: "Apply", View: lazy(() => import("./ApplyLesson.tsx")) },
  { id: "ite", title: "ITE", View: lazy(() => import("./IteLesson.tsx")) },
  { id: "quantify", title: "Quantify", View: lazy(() => import("./ExpansionLesson.tsx")) },
  { id: "share", title: "Sharing", View: lazy(() => import("./ShareLesson.tsx")) },
  { id: "count", title: "Count", View: lazy(() => import("./CountLesson.tsx")) },
  { id: "draw", title: "Draw", View: lazy(() => import("./DrawLesson.tsx")), standsAlone: true },
  { id: "ordering", title: "Order", View: lazy(() => import("./order/OrderLesson.tsx")) },
  { id: "growth", title: "Growth", View: lazy(() => import("./order/GrowthLesson.tsx")), standsAlone: true },
  { id: "image", title: "Image", View: lazy(() => import("./images/ImageLesson.tsx")), standsAlone: true },
  { id: "partition", title: "Partition", View: lazy(() => import("./images/PartitionLesson.tsx")), standsAlone: true },
  { id: "invariant", title: "Invariant", View: lazy(() => import("./images/InvariantLesson.tsx")), standsAlone: true },
];
