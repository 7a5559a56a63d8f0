// A figure as a tikzpicture that needs only \usepackage{tikz}. Its looks are styles at the top, to be changed in one place.
import { latexText } from "../latex/text.ts";
import { piecesThrough } from "./curves.ts";
import type { Figure, FigureNode, FigurePoint } from "./figure.ts";
import { COLOURS, entryOf, frameOf, middleOf, rounded, signsOf, strokesOf } from "./look.ts";

/** At this rate, the page's 16 pixel type is LaTeX's 10 point. */
const PIXELS_PER_CM = 46;
/** A larger picture is scaled to fit the text of an article, but not below the size that can still be read. */
const ROOM = { width: 12, height: 19 };
const LEAST_SCALE = 0.35;
/** TeX has no length beyond 575 cm. */
const MAX_CM = 250;

/** TikZ scales shapes and text, but not lines. */
const stylesFor = (width: (points: number) => string): Record<string, string> => ({
  shape: `draw=klink, fill=white, ${width(0.7)}, inner sep=0pt`,
  words: "text=klink, align=center, inner sep=0pt",
  line: `draw=klink, ${width(0.8)}`,
  sign: "circle, draw, fill=white, inner sep=0pt, minimum size=4.3mm, font=\\scriptsize\\boldmath",
  lit: `draw=kllit, ${width(1.6)}`,
  fails: `draw=klfails, ${width(1.6)}`,
  trace: `draw=kltrace, ${width(1.6)}`,
  accent: `draw=klaccent, ${width(1.6)}`,
  faint: "draw=klfaint",
});
const SIGNS = { holds: "$\\surd$", fails: "$\\times$", plus: "$+$", minus: "$-$", more: "$\\cdot{\\cdot}\\cdot$" };

const options = (...all: (string | false | undefined)[]): string => `[${all.filter(Boolean).join(", ")}]`;

function wordsOf({ lines, named, isVariable }: FigureNode): string {
  const set = (line: string, i: number) =>
    isVariable ? `\\textit{${latexText(line)}}` : named && i === 0 ? `\\textbf{${latexText(line)}}` : latexText(line);
  return lines.filter(Boolean).map(set).join("\\\\");
}

export function writeTikz(figure: Figure): string {
  const { left, top, width, height } = frameOf(figure);
  const perCm = Math.max(PIXELS_PER_CM, width / MAX_CM, height / MAX_CM);
  const scale = Math.max(LEAST_SCALE, Math.min(1, (ROOM.width * perCm) / width, (ROOM.height * perCm) / height));
  const cm = (pixels: number) => rounded(pixels / perCm, 2);
  const at = ({ x, y }: FigurePoint) => `(${cm(x - left)},${cm(top + height - y)})`;
  const path = (points: FigurePoint[]) =>
    at(points[0]) +
    piecesThrough(points)
      .map((piece) => piece.map(at))
      .map(([a, b, end]) => (end ? ` .. controls ${a} and ${b} .. ${end}` : ` -- ${a}`))
      .join("");

  const edges = strokesOf(figure).flatMap((edge) => {
    const { points, tone, hasArrow, dashed, dotted } = edge;
    const look = options("kl line", tone && `kl ${tone}`, hasArrow && "-latex", dashed && "dashed");
    const dot = `\\fill[kl${tone ?? "ink"}] ${at(middleOf(edge))} circle (0.1);`;
    return [`\\draw${look} ${path(points)};`, ...(dotted ? [dot] : [])];
  });
  const labels = figure.edges.flatMap(({ label }) =>
    label
      ? `\\node[kl words, font=\\small] at ${at(label)} {${label.text.split("\n").map(latexText).join("\\\\")}};`
      : [],
  );
  const nodes = figure.nodes.flatMap((node, i) => {
    const { shape, tone } = node;
    const outline = options(
      "kl shape",
      shape === "circle" && `circle, minimum size=${cm(node.width)}cm`,
      shape !== "circle" && `minimum width=${cm(node.width)}cm, minimum height=${cm(node.height)}cm`,
      shape === "pill" && `rounded corners=${cm(0.48 * scale * node.height)}cm`,
      tone && `kl ${tone}`,
      tone === "lit" && "fill=kllit",
    );
    const ink = tone && (shape === "text" || tone === "faint" ? `text=kl${tone}` : tone === "lit" && "text=white");
    return [
      shape !== "text" && `\\node${outline} (n${i}) at ${at(node)} {};`,
      node.lines.length > 0 && `\\node${options("kl words", ink)} at ${at(node)} {${wordsOf(node)}};`,
      node.entry !== undefined && `\\draw[kl line, -latex] ${path(entryOf(node))};`,
      ...signsOf(node).map((sign) => `\\node[kl${sign.colour}, kl sign] at ${at(sign)} {${SIGNS[sign.kind]}};`),
    ].filter((line) => line !== false);
  });

  const styles = stylesFor((points) => `line width=${rounded(points * scale, 2)}pt`);
  const rgb = (hex: string) => [1, 3, 5].map((i) => parseInt(hex.slice(i, i + 2), 16)).join(",");
  return [
    "% Needs \\usepackage{tikz}",
    `\\begin{tikzpicture}[scale=${Math.floor(100 * scale) / 100}, transform shape, font=\\fontsize{10}{11}\\selectfont,`,
    ...Object.entries(styles).map(([name, style]) => `    kl ${name}/.style={${style}},`),
    "  ]",
    ...Object.entries(COLOURS).map(([name, hex]) => `  \\definecolor{kl${name}}{RGB}{${rgb(hex)}}`),
    ...[...edges, ...labels, ...nodes].map((line) => `  ${line}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
