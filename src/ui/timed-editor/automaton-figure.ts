// A template, for export.
import type { Figure, FigureNode } from "../../formats/figure/figure.ts";
import type { Template } from "../../formats/timed/document.ts";
import { pictureScene } from "./AutomatonPicture.tsx";
import { type Block, KIND_SIGNS } from "./scene.ts";

const textsOf = ({ lines }: Block): string[] => lines.map(({ text }) => text);

/** `current` and `taken` are the indices of the locations and edges to stress. */
export function automatonFigure(
  template: Template,
  current: readonly number[] = [],
  taken: readonly number[] = [],
): Figure {
  const { states, arrows } = pictureScene(template);
  const circles = states.map(({ index, x, y, r, lines, entry, kind }): FigureNode => ({
    ...{ x, y, entry, shape: "circle", width: 2 * r, height: 2 * r, named: true },
    lines: kind === "normal" ? lines : [...lines, KIND_SIGNS[kind]],
    tone: current.includes(index) ? "trace" : undefined,
  }));
  const tags = states.flatMap(({ index, tag }): FigureNode[] => {
    if (!tag) return [];
    const { x, y, width, height } = tag;
    return [
      { x, y, width, height, shape: "text", lines: textsOf(tag), named: tag.lines[0].kind === "name", tagOf: index },
    ];
  });
  const edges = arrows.map(({ index, from, to, route, block }) => ({
    ...{ from: from.index, to: to.index, points: route.points, hasArrow: true },
    tone: taken.includes(index) ? ("trace" as const) : undefined,
    label: block && { x: block.x, y: block.y, text: textsOf(block).join("\n") },
  }));
  return { kind: "graph", nodes: [...circles, ...tags], edges };
}
