import "./dag-picture.css";
import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { type ReactNode, useMemo, useRef } from "react";
import type { Figure, FigurePoint } from "../../formats/figure/figure.ts";
import { listOf, plural } from "../../logic/wording.ts";
import { written } from "../graph-picture/Arrow.tsx";
import { useCamera } from "../graph-picture/useCamera.ts";
import { useExportable } from "../state/exportables.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { useSize } from "../widgets/useSize.ts";
import {
  type DagGraph,
  type DagScene,
  figureOf,
  labelWidthOf,
  LINE_HEIGHT,
  type NodeId,
  sceneOf,
  shownOf,
  structureOf,
} from "./dag-scene.ts";
import { mathRuns } from "./math-runs.ts";

interface Props extends DagGraph {
  /** For screen readers, and in the Export dialog. */
  name: string;
  /** It is kept in sight. */
  followed?: NodeId;
  onSelect?(id: NodeId): void;
  /** More SVG, under the texts, in the picture's coordinates, and the same for the exported figure. */
  overlay?(scene: DagScene): ReactNode;
  /** The room that the overlay needs beyond the scene's bounds. */
  margin?: { top: number; sides: number };
  amendFigure?(figure: Figure, scene: DagScene): Figure;
}

function MathLine({ text, ...at }: { text: string; x?: number; y: number; className?: string }): ReactNode {
  return (
    <text {...at}>
      {mathRuns(text).map(({ role, text }, i, runs) => (
        <tspan key={i} className={role} dy={role === "index" ? 4 : runs[i - 1]?.role === "index" ? -4 : undefined}>
          {text}
        </tspan>
      ))}
    </text>
  );
}

/** A halo would not do: that of a subscript is painted over the letter before it. */
function EdgeLabel(props: FigurePoint & { text: string; className: string }): ReactNode {
  const width = labelWidthOf(props.text);
  return (
    <>
      <rect className="backing" x={props.x - width / 2} y={props.y - 7} width={width} height={18} rx={6} />
      <MathLine {...props} />
    </>
  );
}

function Head({ points }: { points: FigurePoint[] }): ReactNode {
  const tip = points.at(-1)!;
  const before = points.findLast(({ x, y }) => Math.hypot(x - tip.x, y - tip.y) > 10) ?? points[0];
  const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return <path d="M0,0L-10,-4.5V4.5Z" transform={`translate(${written([tip])}) rotate(${degrees})`} />;
}

function inWords({ nodes, edges }: ReturnType<typeof shownOf>): string {
  const texts = new Map(nodes.map(({ id, text }) => [id, text]));
  const sentences = nodes.slice(0, 20).flatMap(({ id, text }) => {
    const targets = edges.filter(({ from }) => from === id).map(({ to }) => texts.get(to)!);
    return targets.length > 0 ? [`${text} leads to ${listOf(targets)}.`] : [];
  });
  return [`${plural(nodes.length, "node")}.`, ...sentences].join(" ");
}

function useScene(structure: string): DagScene {
  return useMemo(() => sceneOf(JSON.parse(structure) as DagGraph), [structure]);
}

function withMargin({ bounds }: DagScene, { top, sides } = { top: 0, sides: 0 }): DagScene["bounds"] {
  return { x: bounds.x, y: bounds.y - top / 2, width: bounds.width + 2 * sides, height: bounds.height + top };
}

/** A labelled tree or DAG, to look at. It fills its panel, can be panned and zoomed, and is offered for export. */
export function DagPicture({ name, followed, onSelect, overlay, margin, amendFigure, ...graph }: Props): ReactNode {
  const scene = useScene(structureOf(graph));
  const shown = shownOf(graph, scene);
  useExportable(shown.nodes.length > 0 ? name : undefined, () => {
    const figure = figureOf(graph, scene);
    return amendFigure?.(figure, scene) ?? figure;
  });
  const frame = useRef<HTMLDivElement>(null);
  const bounds = withMargin(scene, margin);
  const camera = useCamera(frame, useSize(frame), bounds, scene.boxes.get(followed ?? shown.nodes[0]?.id));
  const toned = (tone?: string) => (tone ? ` tone-${tone}` : "");
  return (
    <div ref={frame} className="dag-picture">
      <svg role={onSelect ? "group" : "img"} aria-label={`${name}: ${inWords(shown)}`} {...camera.handlers}>
        <g transform={camera.transform}>
          {shown.edges
            .toSorted((a, b) => Number(a.tone !== undefined) - Number(b.tone !== undefined))
            .map(({ index, from, to, line, tone, dashed }) => (
              <g key={index} data-edge={`${from} ${to}`} className={`edge${toned(tone)}${dashed ? " dashed" : ""}`}>
                <polyline points={written(line.points)} />
                {graph.arrows && <Head points={line.points} />}
              </g>
            ))}
          {overlay?.(scene)}
          {shown.edges.map(
            ({ index, line, label, tone }) =>
              label && <EdgeLabel key={index} className={`label${toned(tone)}`} text={label} {...line.label} />,
          )}
          {shown.nodes.map(({ id, text, shape = "pill", tone, tag, x, y, width, height }) => (
            <g
              key={id}
              data-node={id}
              className={`vertex ${shape}${toned(tone)}`}
              transform={`translate(${x},${y})`}
              {...(onSelect && {
                role: "button",
                tabIndex: 0,
                "aria-label": tag ? `${text}, ${tag}` : text,
                onClick: () => camera.dragged() || onSelect(id),
                onKeyDown: ({ key }) => (key === "Enter" || key === " ") && onSelect(id),
              })}
            >
              <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={shape === "pill" ? 16 : 4} />
              {text.split("\n").map((line, i, all) => (
                <MathLine key={i} text={line} y={(i - (all.length - 1) / 2) * LINE_HEIGHT} />
              ))}
              {tag && <MathLine className="tag" text={tag} x={width / 2 - 1} y={2 - height / 2} />}
            </g>
          ))}
        </g>
      </svg>
      <div className="bar chrome">
        <IconButton icon={ZoomOut} label={`Zoom out of ${name}`} onClick={() => camera.zoomBy(0.8)} />
        <IconButton icon={ZoomIn} label={`Zoom into ${name}`} onClick={() => camera.zoomBy(1.25)} />
        <IconButton icon={Maximize} label={`Fit ${name}`} onClick={() => camera.fit()} />
      </div>
    </div>
  );
}
