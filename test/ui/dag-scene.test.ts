import fc from "fast-check";
import { expect, test } from "vitest";
import { figureOf, sceneOf, structureOf } from "../../src/ui/lesson/dag-scene.ts";
import { seeded } from "../support/random.ts";

const graphs = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom("∧", "A₁", "¬A₁₀ ∨ A₂ ∨ b", "a\nb"), fc.array(fc.nat(), { maxLength: 3 })), {
      maxLength: 25,
      size: "max",
    }),
    fc.constantFrom(1, 3),
    fc.constantFrom("down", "up", "right"),
  )
  .map(([rows, mostParents, direction]) => ({
    direction,
    nodes: rows.map(([text], id) => ({ id, text })),
    edges: rows.flatMap(([, parents], to) =>
      to === 0 ? [] : parents.slice(0, mostParents).map((n) => ({ from: n % to, to })),
    ),
  }));

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

test("in a tree or a DAG no node overlaps another, and no edge runs backwards or through a node", () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const scene = sceneOf(graph);
      const boxes = [...scene.boxes.values()];
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
      const depth = ({ x, y }) => ({ down: y, up: -y, right: x })[graph.direction];
      graph.edges.forEach(({ from, to }, i) => {
        expect(depth(boxes[from])).toBeLessThan(depth(boxes[to]));
        const others = boxes.filter((_, id) => id !== from && id !== to);
        expect(
          scene.lines[i].points.some((point) => others.some((box) => overlap({ ...point, width: 0, height: 0 }, box))),
        ).toBe(false);
      });
    }),
    seeded(200),
  );
});

test("hiding and marking move nothing, and the figure has only what is shown", () => {
  const whole = {
    nodes: [0, 1, 2].map((id) => ({ id, text: `A${id}` })),
    edges: [1, 2].map((to) => ({ from: 0, to })),
  };
  const part = { ...whole, nodes: whole.nodes.map((node) => ({ ...node, hidden: node.id === 1, tone: "accent" })) };
  expect(structureOf(part)).toBe(structureOf(whole));
  const { nodes, edges } = figureOf(part, sceneOf(part));
  expect([nodes.map(({ lines }) => lines[0]), edges.map(({ from, to }) => [from, to])]).toEqual([
    ["A0", "A2"],
    [[0, 1]],
  ]);
});
