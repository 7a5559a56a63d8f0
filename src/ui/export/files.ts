// An offer's content as a file of the chosen format.
import { writeDot } from "../../formats/figure/dot.ts";
import { writeSvg } from "../../formats/figure/svg.ts";
import { writeTikz } from "../../formats/figure/tikz.ts";
import { wholeArticle, wholePicture } from "../../formats/latex/documents.ts";
import type { Content } from "../state/exportables.ts";

export const FORMATS = ["SVG", "PNG", "TikZ", "DOT"] as const;
export type Format = (typeof FORMATS)[number];

const PNG_SCALE = 3;
/** What every browser's canvas can hold. */
const MAX_PIXELS = 2 ** 24;
const MAX_SIDE = 2 ** 14;

/** For a PNG, the text is the SVG that it is painted from. */
export function fileOf(
  content: Content,
  format: Format,
  isWhole: boolean,
  title: string,
): { text: string; ending: string } {
  if ("ending" in content) return content;
  if ("latex" in content) return { text: isWhole ? wholeArticle(content.latex) : content.latex, ending: "tex" };
  if (format === "TikZ")
    return { text: isWhole ? wholePicture(writeTikz(content)) : writeTikz(content), ending: "tex" };
  return { text: format === "DOT" ? writeDot(content) : writeSvg(content, title), ending: format.toLowerCase() };
}

export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(svg) });
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(PNG_SCALE, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The picture is too large for a PNG.")))),
  );
}
