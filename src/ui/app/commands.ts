import {
  CircleHelp,
  Download,
  FilePlus2,
  FolderOpen,
  History,
  ImageDown,
  LibraryBig,
  Link,
  Presentation,
  Redo2,
  SunMoon,
  Undo2,
} from "lucide-react";
import { chooseFile, newDocument, saveFile } from "../files/actions.ts";
import { redo, undo, useDocument } from "../state/document.ts";
import { startPresenting } from "../state/mode.ts";
import { showDialog } from "../state/notices.ts";
import type { Command } from "../widgets/commands.tsx";
import { toggleTheme } from "./theme.ts";

const history = () => useDocument.temporal.getState();

export const APP_COMMANDS = {
  new: { label: "New", keys: [], icon: FilePlus2, run: newDocument },
  examples: { label: "Examples", keys: [], icon: LibraryBig, run: () => showDialog("examples") },
  open: { label: "Open", keys: ["Mod+O"], icon: FolderOpen, run: chooseFile },
  recent: { label: "Recent", keys: [], icon: History, run: () => showDialog("recent") },
  save: { label: "Save", keys: ["Mod+S"], icon: Download, run: saveFile },
  share: { label: "Share", keys: [], icon: Link, run: () => showDialog("share") },
  export: { label: "Export", keys: ["Shift+E"], icon: ImageDown, run: () => showDialog("export") },
  present: { label: "Present", keys: ["Shift+P"], icon: Presentation, run: startPresenting },
  undo: { label: "Undo", keys: ["Mod+Z"], icon: Undo2, enabled: () => history().pastStates.length > 0, run: undo },
  redo: {
    label: "Redo",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    icon: Redo2,
    enabled: () => history().futureStates.length > 0,
    run: redo,
  },
  formula: {
    label: "Go to the formula box",
    keys: ["/"],
    run: () => document.querySelector<HTMLElement>("#formula, .sat-input textarea")?.focus(),
  },
  theme: { label: "Light or dark", keys: [], icon: SunMoon, run: toggleTheme },
  help: { label: "Help", keys: ["?"], icon: CircleHelp, run: () => showDialog("help") },
} satisfies Record<string, Command>;
