// The implication graph, with its cuts. A decision is a square, and each node is tagged with its level.
import { PanelLeftClose, PanelLeftOpen } from "lucide-react";
import type { ReactNode } from "react";
import type { NumberedClause } from "../../../engine/sat-lab/cdcl/implication-graph.ts";
import type { Descent } from "../../../engine/sat-lab/cdcl/recording.ts";
import type { Figure, FigurePoint, Tone } from "../../../formats/figure/figure.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import { literalText } from "../../../logic/propositional/text.ts";
import { plural } from "../../../logic/wording.ts";
import type { DagEdge, DagNode, DagScene, NodeId } from "../../lesson/dag-scene.ts";
import { DagPicture } from "../../lesson/DagPicture.tsx";
import { Panel } from "../../lesson/Lesson.tsx";
import { IconButton } from "../../widgets/IconButton.tsx";
import { Instead } from "../Instead.tsx";
import { clauseName } from "../notation.tsx";
import { distinct, type NamedCut, outline, CUT_ROOM, tagOf } from "./cuts.ts";
import type { Shown } from "./useRecording.ts";

type Drawn = Descent["drawn"];

const CONFLICT = "conflict";
const LETTER_WIDTH = 9;
/** With more edges, a node's antecedent is named once, in its tag. */
const MAX_LABELLED = 18;
const HEADINGS: Record<Drawn["extent"], string> = {
  all: "Implication graph",
  cone: "What leads to the conflict",
  resolved: "Near the conflict",
  none: "Implication graph",
};

interface Props extends Shown {
  cuts: NamedCut[];
  /** The nodes of the student's clause, and a way to take one in or out. */
  picked?: Literal[];
  onPick?: (literal: Literal) => void;
  /** Whether it has the room of the other panels too. */
  isWide: boolean;
  onWide: (isWide: boolean) => void;
  children?: ReactNode;
}

const edgesOf = (trail: Drawn["trail"], conflict?: NumberedClause): number =>
  [conflict, ...trail.map(({ reason }) => reason)].reduce((sum, clause) => sum + (clause?.literals.length ?? 1) - 1, 0);

/** While a dense graph is analysed in half the room, only what the resolutions touch is drawn. */
function drawnOf({ frame: { descent }, cuts, onPick, isWide }: Props): Drawn {
  const { drawn, conflict, analysis } = descent;
  if (isWide || onPick || cuts.length === 0 || !analysis || edgesOf(drawn.trail, conflict) <= MAX_LABELLED)
    return drawn;
  const pivots = new Set(analysis.pivots);
  const resolved = [conflict, ...drawn.trail.filter(({ literal }) => pivots.has(literal)).map(({ reason }) => reason)];
  const touched = new Set(resolved.flatMap((clause) => clause?.literals.map(Math.abs) ?? []));
  return { extent: "resolved", trail: drawn.trail.filter(({ literal }) => touched.has(Math.abs(literal))) };
}

function graphOf(
  { recording: { names }, frame, cuts, picked }: Props,
  drawn: Drawn,
): { nodes: DagNode[]; edges: DagEdge[] } {
  const { event, size, descent } = frame;
  const { trail, conflict } = descent;
  const isUndoing = event.kind === "backjump" || event.kind === "restart";
  const isGrowing = ["start", "decide", "imply"].includes(event.kind);
  const assigned = new Set(trail.slice(0, size).map(({ literal }) => literal));
  const latest = isGrowing ? trail[size - 1]?.literal : undefined;
  const stressed = new Set(
    picked ?? cuts.at(event.kind === "minimise" ? -1 : 0)?.clause.map((literal) => -literal) ?? [latest],
  );
  const toneOf = (literal: Literal): Tone | undefined =>
    !assigned.has(literal) ? "faint" : stressed.has(literal) ? "accent" : undefined;

  const ids = new Set(drawn.trail.map(({ literal }) => literal));
  const causesOf = (to: NodeId, clause?: NumberedClause) =>
    [...new Set(clause?.literals)].filter((literal) => literal !== to).map((literal) => -literal);
  const explained = drawn.trail.filter(({ literal, reason }) =>
    causesOf(literal, reason).every((from) => ids.has(from)),
  );
  const isDense = edgesOf(explained, conflict) > MAX_LABELLED;
  const named = (clause?: NumberedClause) => (isDense && clause ? [clauseName(clause.number)] : []);
  const nodes = drawn.trail.map(({ literal, level, reason }): DagNode => ({
    id: literal,
    text: literalText(literal, names),
    shape: reason ? "pill" : "square",
    tag: [...named(reason), `@${level}`].join(" "),
    hidden: !isUndoing && !assigned.has(literal),
    tone: toneOf(literal),
  }));
  function edgesInto(to: NodeId, clause: NumberedClause | undefined, tone?: Tone): DagEdge[] {
    const causes = causesOf(to, clause);
    return causes.every((from) => ids.has(from))
      ? causes.map((from) => ({ from, to, label: isDense ? undefined : clauseName(clause!.number), tone }))
      : [];
  }
  const pivot = event.kind === "resolve" ? descent.analysis!.pivots[event.index] : latest;
  const edges = drawn.trail.flatMap(({ literal, reason }) =>
    edgesInto(literal, reason, !assigned.has(literal) ? "faint" : literal === pivot ? "accent" : undefined),
  );
  if (conflict) {
    nodes.push({
      id: CONFLICT,
      text: "⊥",
      tag: named(conflict).at(0),
      hidden: isGrowing,
      tone: isUndoing ? "faint" : "fails",
    });
    edges.push(...edgesInto(CONFLICT, conflict, isUndoing ? "faint" : event.kind === "conflict" ? "fails" : undefined));
  }
  return { nodes, edges };
}

interface Drawing extends NamedCut {
  rings: FigurePoint[][];
  label: FigurePoint;
}

/** The names stand in a row above the graph, each over the highest point of its cut or further left. */
function drawings(cuts: NamedCut[], edges: DagEdge[], scene: DagScene): Drawing[] {
  const { x, y, width, height } = scene.bounds;
  let right = x + width / 2;
  return cuts.map((cut, rank) => {
    const rings = outline(scene, edges, new Set([CONFLICT, ...cut.side]), rank);
    const least = (cost: (point: FigurePoint) => number) =>
      rings.flat().reduce((best, point) => (cost(point) < cost(best) ? point : best));
    const half = (LETTER_WIDTH * cut.name.length) / 2 + 10;
    const label = { x: Math.min(right - half, least((point) => point.y).x), y: y - height / 2 - CUT_ROOM.top + 10 };
    right = label.x - half;
    const nearest = least((point) => Math.hypot(point.x - label.x, point.y - label.y));
    return { ...cut, label, rings: cut.name ? [...rings, [{ ...label, y: label.y + 10 }, nearest]] : rings };
  });
}

function withCuts(figure: Figure, cuts: Drawing[]): Figure {
  const look = { from: 0, to: 0, isStroke: true, hasArrow: false, dashed: true };
  const strokes = cuts.flatMap(({ rings, tone, name, label }) =>
    rings.map((points, i) => ({
      ...look,
      points,
      tone,
      label: name && i === 0 ? { ...label, text: name } : undefined,
    })),
  );
  // As on the screen, a level stands above its node, out of the way of the edges' labels.
  const nodes = figure.nodes.map((node) =>
    node.tagOf === undefined ? node : { ...node, ...tagOf(figure.nodes[node.tagOf]) },
  );
  return { ...figure, nodes, edges: [...figure.edges, ...strokes] };
}

export function GraphPanel(props: Props): ReactNode {
  const { frame, onPick, isWide, onWide, children } = props;
  const { counts, size, descent } = frame;
  const drawn = drawnOf(props);
  const { nodes, edges } = graphOf(props, drawn);
  const ids = new Set(nodes.map(({ id }) => id));
  const cuts = distinct(props.cuts).filter(({ side }) => side.every((literal) => ids.has(literal)));
  const pivot = cuts.at(0)?.side.at(-1);
  const note = [
    plural(counts.conflicts, "conflict"),
    ...(counts.restarts > 0 ? [plural(counts.restarts, "restart")] : []),
  ];
  const path = (rings: FigurePoint[][]) =>
    rings.map((ring) => `M${ring.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}`).join("");
  return (
    <Panel
      label="Implication graph"
      heading={HEADINGS[drawn.extent]}
      note={
        <>
          {note.join(", ")}{" "}
          <IconButton
            icon={isWide ? PanelLeftOpen : PanelLeftClose}
            label="Give the graph all the room"
            aria-pressed={isWide}
            onClick={() => onWide(!isWide)}
          />
        </>
      }
    >
      {frame.event.kind === "start" && size === 0 ? (
        <Instead example="nine">Step on, and the graph grows by a node for each literal.</Instead>
      ) : drawn.extent === "none" ? (
        <p className="placeholder">
          The graph {size < descent.trail.length ? "grows to" : "has"} {plural(descent.trail.length, "node")} on{" "}
          {plural(descent.trail.at(-1)?.level ?? 0, "decision level")}, and is too large to draw.
        </p>
      ) : (
        <DagPicture
          {...{ name: "Implication graph", nodes, edges }}
          direction="right"
          arrows
          margin={CUT_ROOM}
          followed={pivot ?? nodes.findLast(({ hidden, tone }) => !hidden && tone !== "faint")?.id}
          onSelect={onPick && ((id) => id !== CONFLICT && onPick(id as Literal))}
          amendFigure={(figure, scene) => withCuts(figure, drawings(cuts, edges, scene))}
          overlay={(scene) =>
            drawings(cuts, edges, scene).map(({ name, tone, rings, label, side }) => (
              <g
                key={`${name} ${side.length}`}
                className={`cdcl-cut tone-${tone}`}
                data-cut={name}
                data-side={side.join(" ")}
              >
                <path d={path(rings)} />
                <text {...label}>{name}</text>
              </g>
            ))
          }
        />
      )}
      {children}
    </Panel>
  );
}
