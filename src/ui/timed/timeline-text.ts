import { SANS, textWidth } from "../widgets/text-width.ts";

/** In the timeline's boldest type. */
export const measure = (text: string): number => textWidth(text, `600 12px ${SANS}`);
