import { lazy, type ReactNode } from "react";
import { ExamplesDialog } from "../files/ExamplesDialog.tsx";
import { RecentDialog } from "../files/RecentDialog.tsx";
import { ShareDialog } from "../files/ShareDialog.tsx";
import type { DialogName } from "../state/notices.ts";

const DIALOGS = {
  examples: ExamplesDialog,
  recent: RecentDialog,
  share: ShareDialog,
  help: lazy(() => import("./HelpDialog.tsx")),
  exercise: lazy(() => import("../exercise/MakeExercise.tsx")),
  engines: lazy(() => import("../engines/EnginesDialog.tsx")),
  "engine-steps": lazy(() => import("../engines/StepsDialog.tsx")),
  export: lazy(() => import("../export/ExportDialog.tsx")),
  "edge-list": lazy(() => import("../files/EdgeListDialog.tsx")),
};

export default function Dialogs({ name }: { name: DialogName }): ReactNode {
  const Dialog = DIALOGS[name];
  return <Dialog />;
}
