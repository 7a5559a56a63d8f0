import type { EdgeSingular, StylesheetJson } from "cytoscape";
import { LOOP_SWEEP } from "./routing.ts";
import { ARROW_FONT_SIZE } from "./scene.ts";

const COLOURS = [
  "canvas",
  "panel",
  "text",
  "muted",
  "line",
  "faint",
  "accent",
  "lit",
  "on-lit",
  "fails",
  "trace",
  "holds",
] as const;

export type Palette = Record<(typeof COLOURS)[number], string>;

/** A canvas cannot read CSS variables by itself. */
export function currentPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Palette;
}

/** Cytoscape draws the model's shapes. Text and results are painted over them. */
export function stylesheet(colour: Palette): StylesheetJson {
  const arrowIn = (value: string) => ({ "line-color": value, "target-arrow-color": value });
  const datum = (name: string) => (edge: EdgeSingular) => edge.data(name);
  return [
    {
      selector: "core",
      style: {
        "active-bg-opacity": 0,
        "selection-box-color": colour.accent,
        "selection-box-border-color": colour.accent,
        "selection-box-opacity": 0.18,
      } as never,
    },
    {
      selector: "node",
      style: {
        width: "data(size)",
        height: "data(size)",
        "background-color": colour.panel,
        "border-width": 2,
        "border-color": colour.line,
        "overlay-opacity": 0,
      },
    },
    {
      selector: "edge",
      style: {
        ...arrowIn(colour.line),
        width: 2,
        "curve-style": "unbundled-bezier",
        "edge-distances": "node-position",
        "control-point-distances": datum("bend"),
        "control-point-weights": 0.5,
        "target-arrow-shape": "triangle",
        "arrow-scale": 1.35,
        "overlay-opacity": 0,
        label: "data(label)",
        // Unseen, but there to be clicked.
        "text-opacity": 0.004,
        "font-size": ARROW_FONT_SIZE,
        "text-margin-x": datum("labelX"),
        "text-margin-y": datum("labelY"),
        "text-events": "yes",
      },
    },
    {
      selector: "edge:loop",
      style: {
        "control-point-step-size": datum("bend"),
        "loop-direction": datum("direction"),
        "loop-sweep": `${LOOP_SWEEP}rad`,
      },
    },
    { selector: "node.unseen", style: { "background-opacity": 0, "border-opacity": 0 } },
    { selector: "edge.ghost", style: { ...arrowIn(colour.faint), "line-style": "dashed", events: "no" } },
  ];
}
