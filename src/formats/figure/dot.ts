// A figure in the DOT language. One that pictures a model holds all of it, in attributes that dot/read.ts reads back.
import { type GraphDocument, indexByName } from "../graph/document.ts";
import { formatLabels } from "../graph/lists.ts";
import type { Figure, FigureEdge, FigureNode, Tone } from "./figure.ts";
import { COLOURS, isStressed, printable, rounded } from "./look.ts";

type Attributes = Record<string, string | false | undefined>;

const SIGNS = { holds: "✓", fails: "✗", plus: "+", minus: "−" };
const SHAPES = { circle: "circle", pill: "ellipse", square: "box", text: "plaintext" };

/** Graphviz refuses a quoted string of more than 16 kB, but joins several. */
function quoted(text: string): string {
  const lines = text
    .split(/\r\n?|\n/)
    .map(printable)
    .join("\n");
  const escaped = (part: string) => `"${part.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  return (lines.match(/[^]{1,2000}/gu) ?? [""]).map(escaped).join(" + ");
}

/** Graphviz renames a node that begins with %. Our reader trims the space. */
const idOf = (name: string): string => quoted(name.replace(/^%/, " %"));

/** Graphviz resolves entities in what it shows. */
const shown = (text: string): string => text.replace(/&(?=#?\w+;)/g, "&amp;");

function statement(subject: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    typeof value === "string" ? `${key}=${quoted(value)}` : [],
  );
  return `  ${subject}${written.length > 0 ? ` [${written.join(", ")}]` : ""};`;
}

const toneLook = (tone?: Tone): Attributes => ({ color: tone && COLOURS[tone], penwidth: isStressed(tone) && "2.5" });

function nodeLook({ lines = [], tone, sign, leadsOut }: Partial<FigureNode>): Attributes {
  const signs = [sign && SIGNS[sign], leadsOut && "…"].filter(Boolean).join(" ");
  return {
    label: shown([...lines, ...(signs ? [signs] : [])].join("\n")),
    ...toneLook(tone),
    ...(tone === "lit" && { style: "filled", fillcolor: COLOURS.lit, fontcolor: "white" }),
  };
}

const edgeLook = ({ tone, dashed }: Partial<FigureEdge>): Attributes => ({
  ...toneLook(tone),
  style: dashed && "dashed",
});

/** The arrow into an initial state comes from a point that is not drawn. */
function entry(tail: string, target: string, at?: { x?: number; y?: number }, radius = 50): string[] {
  const pos = at?.x !== undefined && at.y !== undefined && `${rounded(at.x - radius - 40)},${rounded(-at.y)}`;
  return [
    statement(tail, { shape: "point", style: "invis", width: "0", height: "0", pos }),
    statement(`${tail} -> ${target}`),
  ];
}

function modelStatements(figure: Figure, model: GraphDocument): string[] {
  const nodes = new Map(figure.nodes.map((node) => [node.state, node]));
  const edges = new Map(figure.edges.map((edge) => [edge.transition, edge]));
  const names = indexByName(model.states);
  const isNamed = figure.nodes.every(({ named }) => named);
  const numbered = (stem: string, texts: readonly string[]) =>
    texts.map((text, i) => statement("graph", { [stem + (i + 1)]: text }));
  return [
    statement("graph", {
      label: model.title && shown(model.title),
      comment: model.description,
      deadEnds: model.deadEnds,
    }),
    ...numbered("formula", model.formulas),
    ...numbered("fairness", model.fairness),
    ...model.states.flatMap(({ name, labels, initial, ...saved }, i) => {
      const node = nodes.get(i);
      const { x, y } = saved.x === undefined && nodes.size === names.size ? node! : saved;
      const lines = node?.lines ?? [...(isNamed ? [name] : []), labels.join(", ")];
      const pos = x !== undefined && y !== undefined && `${x},${0 - y}`;
      // Graphviz drops an empty attribute.
      const own = { labels: formatLabels(labels) || "∅", initial: String(initial), pos };
      let tail = `start${i}`;
      while (names.has(tail)) tail += "_";
      return [
        statement(idOf(name), { ...nodeLook({ ...node, lines }), ...own }),
        ...(initial ? entry(tail, idOf(name), { x, y }, node && node.width / 2) : []),
      ];
    }),
    // The loop that a dead end is given is drawn, but is no transition.
    ...figure.edges
      .filter(({ transition }) => transition === undefined)
      .map((edge) => {
        const id = idOf(model.states[figure.nodes[edge.from].state!].name);
        return statement(`${id} -> ${id}`, { ...edgeLook(edge), implied: "true" });
      }),
    ...model.transitions.map(({ from, to, label }, i) =>
      statement(`${idOf(from)} -> ${idOf(to)}`, { label: label && shown(label), ...edgeLook(edges.get(i) ?? {}) }),
    ),
  ];
}

function pictureStatements({ kind, nodes, edges }: Figure): string[] {
  const rows = new Map<number, string[]>();
  // As a node of its own, a tag would be laid out apart from the one that it names.
  const tags = new Map(nodes.map(({ tagOf, lines }) => [tagOf, shown(lines.join("\n"))]));
  const drawn = [...nodes.entries()].filter(([, { tagOf }]) => tagOf === undefined);
  if (kind === "diagram") for (const [i, { y }] of drawn) rows.set(y, [...(rows.get(y) ?? []), `n${i}`]);
  const rowOf = new Map([...rows.keys()].sort((a, b) => a - b).map((y, row) => [y, row]));
  return [
    ...drawn.flatMap(([i, node]) => [
      statement(`n${i}`, {
        shape: SHAPES[node.shape],
        ...nodeLook(node),
        xlabel: tags.get(i),
        fontname: node.isVariable && "Times-Italic",
        pos: `${rounded(node.x)},${rounded(-node.y)}`,
      }),
      ...(node.entry === undefined ? [] : entry(`start${i}`, `n${i}`, node, node.width / 2)),
    ]),
    ...[...rows.values()].map((row) => `  { rank=same; ${row.join("; ")} }`),
    ...edges
      .filter(({ isStroke }) => !isStroke)
      .map((edge) => {
        const span = (rowOf.get(nodes[edge.to].y) ?? 0) - (rowOf.get(nodes[edge.from].y) ?? 0);
        return statement(`n${edge.from} -> n${edge.to}`, {
          label: edge.label && shown(edge.label.text),
          arrowhead: edge.dotted ? "dot" : !edge.hasArrow && "none",
          minlen: span > 1 && String(span),
          ...edgeLook(edge),
        });
      }),
  ];
}

export function writeDot(figure: Figure): string {
  const isGraph = figure.kind === "graph";
  return [
    "digraph {",
    statement("graph", isGraph ? { rankdir: "LR", fontname: "Helvetica" } : { ranksep: "0.35" }),
    statement("node", { shape: "circle", fontname: "Helvetica", margin: "0.03", width: "0.4", height: "0.4" }),
    statement("edge", { fontname: "Helvetica" }),
    ...(figure.model ? modelStatements(figure, figure.model) : pictureStatements(figure)),
    "}\n",
  ].join("\n");
}
