// A model of one of the examples as what it stands for: a board, a coloured graph, or pigeons in their holes.
import type { Figure, FigureEdge, FigureNode } from "../../../formats/figure/figure.ts";
import { type ChosenExample, COLOURS, pigeonIn, queenAt, upTo, wheelEdges } from "../../../formats/sat-lab/examples.ts";
import { subscript } from "../../../logic/wording.ts";

export interface Puzzle {
  name: string;
  inWords: string;
  figure: Figure;
}

type IsTrue = (name: string) => boolean;

const CELL = 44;

const disc = (x: number, y: number, text: string): FigureNode => ({
  shape: "circle",
  x,
  y,
  width: 40,
  height: 40,
  lines: [text],
});

function line(nodes: FigureNode[], from: number, to: number): FigureEdge {
  const [a, b] = [nodes[from], nodes[to]];
  const inset = 20 / Math.hypot(b.x - a.x, b.y - a.y);
  const points = [inset, 1 - inset].map((t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
  return { from, to, points, hasArrow: false };
}

function board(n: number, isTrue: IsTrue): Puzzle {
  const nodes = upTo(n).flatMap((row) =>
    upTo(n).map((column): FigureNode => {
      const square = { shape: "square", x: CELL * column, y: CELL * row, width: CELL - 3, height: CELL - 3 } as const;
      return isTrue(queenAt(row, column))
        ? { ...square, lines: ["Q"], tone: "lit" }
        : { ...square, lines: [], tone: "faint" };
    }),
  );
  const columns = upTo(n).map((row) => upTo(n).find((column) => isTrue(queenAt(row, column))));
  return {
    name: "Board",
    inWords: `Row by row, the queens are in the columns ${columns.join(", ")}.`,
    figure: { kind: "chart", nodes, edges: [] },
  };
}

function wheel(rim: number, isTrue: IsTrue): Puzzle {
  const radius = Math.max(110, 12 * rim);
  const nodes = [0, ...upTo(rim)].map((vertex): FigureNode => {
    const colour = COLOURS.findIndex((letter) => isTrue(letter + vertex));
    const [reach, angle] = [vertex === 0 ? 0 : radius, (2 * Math.PI * (vertex - 1)) / rim];
    const node = disc(reach * Math.sin(angle), -reach * Math.cos(angle), COLOURS[colour] + subscript(vertex));
    return { ...node, tone: (["fails", "lit", "accent"] as const)[colour] };
  });
  return {
    name: "Colouring",
    inWords: `From the hub on: ${nodes.map(({ lines }) => lines[0]).join(", ")}.`,
    figure: { kind: "graph", nodes, edges: wheelEdges(rim).map(([from, to]) => line(nodes, from, to)) },
  };
}

function holes(n: number, isTrue: IsTrue): Puzzle {
  const caption = (y: number, text: string): FigureNode => ({
    shape: "text",
    x: -10,
    y,
    width: 70,
    height: 20,
    lines: [text],
  });
  const nodes = [
    ...upTo(n).map((pigeon) => disc(56 * pigeon, 0, `${pigeon}`)),
    ...upTo(n).map((hole): FigureNode => ({ ...disc(56 * hole, 130, `${hole}`), shape: "square", tone: "lit" })),
    caption(0, "Pigeons"),
    caption(130, "Holes"),
  ];
  const pairs = upTo(n).flatMap((pigeon) =>
    upTo(n).flatMap((hole) => (isTrue(pigeonIn(pigeon, hole)) ? [[pigeon, hole]] : [])),
  );
  return {
    name: "Holes",
    inWords: pairs.map(([pigeon, hole]) => `Pigeon ${pigeon} is in hole ${hole}.`).join(" "),
    figure: { kind: "diagram", nodes, edges: pairs.map(([pigeon, hole]) => line(nodes, pigeon - 1, n + hole - 1)) },
  };
}

const PUZZLES: Record<string, typeof board | undefined> = { queens: board, colouring: wheel, pigeons: holes };

export const puzzleOf = ({ example, size }: ChosenExample, isTrue: IsTrue): Puzzle | undefined =>
  PUZZLES[example.id]?.(size, isTrue);
