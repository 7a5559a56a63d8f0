import { Lock, Minus, Zap } from "lucide-react";
import type { TimedLocation } from "../../formats/timed/document.ts";
import type { GraphCanvas } from "../graph-editor/canvas.ts";
import { DIRECTIONS, editorCommands, NUDGE } from "../graph-editor/commands.ts";
import { useFocus } from "../state/focus.ts";
import { announce } from "../state/notices.ts";
import type { Command } from "../widgets/commands.tsx";
import { changeEdge, changeLocations, UNBENT } from "./edits.ts";
import { nudged, withNails } from "./grips.ts";
import { currentTemplate, editTemplate } from "./store.ts";
import { currentScale, currentScene, TEMPLATE_GRAPH } from "./template-graph.ts";

const selection = () => useFocus.getState().selection;

export const selectedLocations = (): TimedLocation[] =>
  currentTemplate().locations.filter(({ id }) => selection().states.includes(id));

const switchFor = (kind: TimedLocation["kind"]): Pick<Command<GraphCanvas>, "enabled" | "run"> => ({
  enabled: () => selection().states.length > 0,
  run() {
    const wanted = selectedLocations().every((location) => location.kind === kind) ? "normal" : kind;
    editTemplate((template) => changeLocations(template, selection().states, { kind: wanted }));
    announce(wanted === "normal" ? `Not ${kind}.` : `Now ${kind}.`);
  },
});

const COMMON = editorCommands(TEMPLATE_GRAPH.words);

export const TEMPLATE_COMMANDS: Record<string, Command<GraphCanvas>> = {
  ...COMMON,
  initial: { ...COMMON.initial, enabled: () => selection().states.length === 1 },
  urgent: { label: "Urgent", keys: ["U"], icon: Zap, ...switchFor("urgent") },
  committed: { label: "Committed", keys: ["C"], icon: Lock, ...switchFor("committed") },
  bend: {
    label: "Bend the edge, or turn the loop",
    keys: ["Mod+Arrows"],
    enabled: () => selection().transitions.length === 1,
    run(_, key) {
      const edge = currentScene().arrows[selection().transitions[0]];
      editTemplate((template) =>
        withNails(template, edge.index, nudged(edge, DIRECTIONS[key!], NUDGE), currentScale()),
      );
    },
  },
  straighten: {
    label: "Straighten",
    keys: ["S"],
    icon: Minus,
    enabled: () => selection().transitions.some((i) => currentTemplate().edges.at(i)?.nails?.length),
    run: () => editTemplate((template) => selection().transitions.reduce((t, i) => changeEdge(t, i, UNBENT), template)),
  },
};
