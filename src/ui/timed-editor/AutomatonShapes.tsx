// A template's scene in SVG, for the editor and for pictures alike.
import "./automaton.css";
import { memo, type ReactNode } from "react";
import { Arrow } from "../graph-picture/Arrow.tsx";
import type { Selection } from "../state/edits.ts";
import {
  type AutomatonScene,
  BADGE_RADIUS,
  badgeOf,
  type Block,
  entryPointsOf,
  KIND_SIGNS,
  LINE_HEIGHT,
  type SceneLocation,
} from "./scene.ts";
import type { Token } from "./tokens.ts";
import { type LineKind, piecesOf } from "./typeset.ts";

/** The texts that have errors, by the index of their location or edge. */
export type Faults = Record<"locations" | "edges", ReadonlyMap<number, readonly LineKind[]>>;

interface Props {
  scene: AutomatonScene;
  /** Indices of the locations that processes are in, and of the edges that they just took. */
  current?: readonly number[];
  taken?: readonly number[];
  tokens?: readonly Token[];
  selection?: Selection;
  faults?: Faults;
}

const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(" ");

export const AutomatonShapes = memo(function AutomatonShapes(props: Props): ReactNode {
  const { scene, current, taken, tokens, selection, faults } = props;
  return (
    <g className="automaton">
      {scene.arrows.map(({ index, route, nails }) => {
        const isSelected = selection?.transitions.includes(index);
        const look = classes(
          "edge",
          faults?.edges.has(index) && "faulty",
          taken?.includes(index) && "taken",
          isSelected && "selected",
        );
        return (
          <g key={index} className={look}>
            <Arrow points={route.points} />
            {isSelected && nails.map(({ x, y }, i) => <circle key={i} className="nail" cx={x} cy={y} r={5} />)}
          </g>
        );
      })}
      {scene.states.map((state) => (
        <Location
          key={state.name}
          state={state}
          look={classes(
            "location",
            faults?.locations.has(state.index) && "faulty",
            current?.includes(state.index) && "current",
          )}
          isSelected={selection?.states.includes(state.name)}
        />
      ))}
      {scene.arrows.map(
        ({ index, block }) =>
          block && (
            <Text
              key={index}
              block={block}
              faulty={faults?.edges.get(index)}
              isSelected={selection?.transitions.includes(index)}
            />
          ),
      )}
      {scene.states.map(
        ({ index, tag }) => tag && <Text key={index} block={tag} faulty={faults?.locations.get(index)} />,
      )}
      {tokens?.map(({ location, text, x, y, width, height }) => (
        <g key={location} className="token">
          <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
          <text x={x} y={y}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
});

function Location({
  state,
  look,
  isSelected,
}: {
  state: SceneLocation;
  look: string;
  isSelected?: boolean;
}): ReactNode {
  const { x, y, r, lines, kind } = state;
  const badge = badgeOf(state);
  return (
    <g className={look}>
      {entryPointsOf(state).map((points) => (
        <Arrow key="entry" points={points} />
      ))}
      {isSelected && <circle className="halo" cx={x} cy={y} r={r + 5} />}
      <circle className="disc" cx={x} cy={y} r={r} />
      <text className={classes("name", state.isUnnamed && "number")} x={x} y={y}>
        {lines}
      </text>
      {kind !== "normal" && (
        <g className="kind">
          {lines.length > 0 && <circle cx={badge.x} cy={badge.y} r={BADGE_RADIUS} />}
          {kind === "urgent" ? (
            <path d={`M${badge.x - 4},${badge.y - 5}v5.500a4,4 0 0 0 8,0v-5.500`} />
          ) : (
            <text x={badge.x} y={badge.y}>
              {KIND_SIGNS[kind]}
            </text>
          )}
        </g>
      )}
    </g>
  );
}

function Text({
  block,
  faulty,
  isSelected,
}: {
  block: Block;
  faulty?: readonly LineKind[];
  isSelected?: boolean;
}): ReactNode {
  const { x, y, width, height, side, lines } = block;
  return (
    <g className="block" textAnchor={(["end", "middle", "start"] as const)[side + 1]}>
      {isSelected && <rect x={x - width / 2 - 3} y={y - height / 2 - 1} width={width + 6} height={height + 2} rx={5} />}
      {lines.map((line, i) => (
        <text
          key={i}
          className={classes(line.kind, faulty?.includes(line.kind) && "wrong")}
          x={x - (side * width) / 2}
          y={y - height / 2 + (i + 0.5) * LINE_HEIGHT}
        >
          {piecesOf(line).map((piece, k) => (k % 2 === 1 ? <tspan key={k}>{piece}</tspan> : piece))}
        </text>
      ))}
    </g>
  );
}
