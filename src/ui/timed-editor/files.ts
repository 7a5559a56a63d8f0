// What opening and saving fetch of the timed editor.
import type { TimedDocument } from "../../formats/timed/document.ts";
import { writeUppaal } from "../../formats/uppaal/write.ts";
import { laidOutForUppaal } from "./uppaal-layout.ts";

export { FIRST_NETWORK } from "./network-edits.ts";

export const uppaalFile = (document: TimedDocument): string => writeUppaal(laidOutForUppaal(document));
