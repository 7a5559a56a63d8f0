export { automatonFigure } from "./automaton-figure.ts";
export { AutomatonPicture } from "./AutomatonPicture.tsx";
export { revealPlace } from "./reveal.ts";
