const context = document.createElement("canvas").getContext("2d")!;
const widths = new Map<string, number>();

// A width that was measured in a fallback font is wrong once the real one has come.
document.fonts.addEventListener("loadingdone", () => widths.clear());

export const SANS = '"Inter Variable", system-ui, sans-serif';

export function textWidth(text: string, font: string): number {
  const key = `${font}\n${text}`;
  if (!widths.has(key)) {
    context.font = font;
    widths.set(key, context.measureText(text).width);
  }
  return widths.get(key)!;
}

export function shortened(text: string, most: number): string {
  const letters = [...text.slice(0, 2 * most + 2)];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}
