// A graph to look at, and not to edit. It has the drawing's shapes and signs.
import "./graph-picture.css";
import { ImageDown, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { GraphDocument } from "../../formats/graph/document.ts";
import type { Highlight } from "../checking/highlight.ts";
import { along, type Point } from "../graph-editor/geometry.ts";
import { automaticPositions, lacksPositions, savedPositions } from "../graph-editor/placement.ts";
import { ENTRY_LENGTH } from "../graph-editor/routing.ts";
import { boundsOf, type Scene, sceneOf, type SceneState } from "../graph-editor/scene.ts";
import { lineOffset, setStateText } from "../graph-editor/state-text.ts";
import { useExportable } from "../state/exportables.ts";
import { showDialog } from "../state/notices.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { useSize } from "../widgets/useSize.ts";
import { Arrow, written } from "./Arrow.tsx";
import { graphFigure } from "./graph-figure.ts";
import { layeredPositions } from "./layers.ts";
import { useCamera } from "./useCamera.ts";

export type Marks = Partial<
  Pick<Highlight, "lit" | "joined" | "left" | "failing" | "trace" | "traceStep" | "linkedStates">
>;

interface Props {
  label: string;
  drawing: GraphDocument;
  /** Shows only the states' labels. */
  unnamed?: boolean;
  layered?: boolean;
  /** Starts with every state in sight, however small that makes them. */
  whole?: boolean;
  /** For each state, whether it has successors that are not drawn. */
  leadsOut?: readonly boolean[];
  highlight: Marks;
  /** States that play no part. */
  faded?: ReadonlySet<number>;
  /** Sets of states that belong together, each on a patch of colour. */
  groups?: readonly { states: readonly number[]; isGood: boolean }[];
  selected?: string;
  onSelect?(state?: number): void;
  onPoint?(state?: number): void;
  /** Shown at the bottom edge. */
  children?: ReactNode;
}

const NO_SCENE: Scene = { states: [], arrows: [] };
const MAX_LAYOUTS_KEPT = 20;
/** The forces start at random, and a graph should look the same when it is shown again. */
const layouts = new Map<string, Map<string, Point>>();

function useScene(drawing: GraphDocument, unnamed: boolean, layered: boolean): Scene {
  const key = useMemo(() => JSON.stringify([drawing.states, drawing.transitions]), [drawing]);
  const [, setArranged] = useState<string>();
  useEffect(() => {
    if (layered || layouts.has(key) || !lacksPositions(drawing)) return;
    void automaticPositions(
      drawing,
      drawing.states.map(({ name }) => name),
      unnamed,
    ).then((positions) => {
      if (layouts.size > MAX_LAYOUTS_KEPT) layouts.clear();
      layouts.set(key, positions);
      setArranged(key);
    });
  }, [drawing, key, unnamed, layered]);
  const arranged = layouts.get(key);
  return useMemo(() => {
    if (!lacksPositions(drawing)) return sceneOf(drawing, savedPositions(drawing), unnamed);
    if (!layered) return arranged ? sceneOf(drawing, arranged, unnamed) : NO_SCENE;
    const points = layeredPositions(
      drawing,
      Math.max(...drawing.states.map((state) => setStateText(state, unnamed).r)),
    );
    return sceneOf(drawing, new Map(drawing.states.map(({ name }, i) => [name, points[i]])), unnamed);
  }, [drawing, unnamed, layered, arranged]);
}

export function GraphPicture(props: Props): ReactNode {
  const {
    label,
    drawing,
    unnamed = false,
    layered = false,
    highlight,
    faded,
    groups,
    selected,
    onSelect,
    children,
  } = props;
  const scene = useScene(drawing, unnamed, layered);
  useExportable(scene.states.length > 0 ? label : undefined, () => graphFigure(scene, props));
  const frame = useRef<HTMLDivElement>(null);
  const { trace, traceStep } = highlight;
  const stepped = scene.states.find(({ index }) => index === trace?.states[traceStep ?? -1]);
  const camera = useCamera(
    frame,
    useSize(frame),
    useMemo(() => boundsOf(scene), [scene]),
    stepped ?? scene.states.find(({ name }) => name === selected) ?? scene.states[0],
    props.whole,
  );

  const walk = !trace ? [] : trace.loop === null ? trace.states : [...trace.states, trace.states[trace.loop]];
  const taken = new Map(
    walk
      .slice(1)
      .map((to, i) => [`${walk[i]} ${to}`, i] as const)
      .reverse(),
  );
  return (
    <div ref={frame} className="graph-picture">
      <svg
        role="group"
        aria-label={label}
        {...camera.handlers}
        onClick={({ target, currentTarget }) => target === currentTarget && !camera.dragged() && onSelect?.()}
      >
        <g transform={camera.transform}>
          {groups?.map(({ states, isGood }, k) => (
            <g key={k} className={isGood ? "patch good" : "patch"}>
              {scene.states.map(
                ({ index, x, y, r }) => states.includes(index) && <circle key={index} cx={x} cy={y} r={r + 15} />,
              )}
              {scene.arrows.map(
                ({ from, to, route }, i) =>
                  states.includes(from.index) &&
                  states.includes(to.index) && <polyline key={`a${i}`} points={written(route.points)} />,
              )}
            </g>
          ))}
          {scene.arrows.map(({ index, from, to, route, label }, i) => {
            const isAside =
              faded?.has(from.index) || faded?.has(to.index) || (selected !== undefined && from.name !== selected);
            const step = taken.get(`${from.index} ${to.index}`);
            const look = step === undefined ? "" : step > (traceStep ?? Infinity) ? "on-trace later" : "on-trace";
            return (
              <g key={i} className={`${look || (isAside ? "faded" : "")}${index === undefined ? " ghost" : ""}`}>
                <Arrow points={route.points} />
                {route.label && (
                  <text className="arrow-label" x={route.label.x} y={route.label.y}>
                    {label}
                  </text>
                )}
              </g>
            );
          })}
          {scene.states.map((state) => (
            <State key={state.name} {...props} state={state} isStepped={state === stepped} />
          ))}
        </g>
      </svg>
      <div className="tools">
        {children ?? <span />}
        <div className="tray" role="group" aria-label="Tools">
          <IconButton icon={ZoomOut} label="Zoom out" onClick={() => camera.zoomBy(1 / 1.3)} />
          <IconButton icon={ZoomIn} label="Zoom in" onClick={() => camera.zoomBy(1.3)} />
          <IconButton icon={Maximize} label="Fit" onClick={camera.fit} />
          <span className="in-dialog-only">
            <IconButton icon={ImageDown} label="Export this picture" onClick={() => showDialog("export")} />
          </span>
        </div>
      </div>
    </div>
  );
}

function State({
  state,
  isStepped,
  unnamed,
  leadsOut,
  faded,
  highlight,
  selected,
  onSelect,
  onPoint,
}: Props & { state: SceneState; isStepped: boolean }): ReactNode {
  const { index, x, y, r, lines, entry, signAngle } = state;
  const lit = highlight.lit?.has(index);
  const change = highlight.joined?.has(index) ? "+" : highlight.left?.has(index) ? "−" : undefined;
  const mark = change ?? (highlight.failing?.has(index) ? "✗" : lit ? "✓" : undefined);
  const ring = highlight.linkedStates?.has(index)
    ? "linked"
    : isStepped
      ? "stepped"
      : selected === state.name
        ? "selected"
        : undefined;
  const sign = (angle: number, text: string) => {
    const at = along(state, angle, r + 4);
    return (
      <g className="sign" data-sign={text}>
        <circle cx={at.x} cy={at.y} r={11} />
        <text x={at.x} y={at.y}>
          {text}
        </text>
      </g>
    );
  };
  const onKeyDown = ({ key }: KeyboardEvent) => (key === "Enter" || key === " ") && onSelect?.(index);
  return (
    <g
      className={`state${lit ? " lit" : ""}${faded?.has(index) ? " faded" : ""}`}
      role={onSelect ? "button" : "img"}
      tabIndex={onSelect && 0}
      aria-label={[...lines, entry !== undefined && "initial", lit && "lit", leadsOut?.[index] && "has more successors"]
        .filter(Boolean)
        .join(", ")}
      onClick={() => onSelect?.(index)}
      onKeyDown={onKeyDown}
      onPointerEnter={() => onPoint?.(index)}
      onPointerLeave={() => onPoint?.()}
    >
      {entry !== undefined && <Arrow points={[along(state, entry, r + ENTRY_LENGTH), along(state, entry, r + 1)]} />}
      {ring && <circle className={`ring ${ring}`} cx={x} cy={y} r={r + 6} />}
      <circle className="disc" cx={x} cy={y} r={r} />
      {lines.map((line, i) => (
        <text
          key={i}
          className={i === 0 && !unnamed ? "state-name" : undefined}
          x={x}
          y={y + lineOffset(i, lines.length)}
        >
          {line}
        </text>
      ))}
      {mark && sign(signAngle, mark)}
      {leadsOut?.[index] && sign(signAngle + Math.PI / 2, "⋯")}
    </g>
  );
}
