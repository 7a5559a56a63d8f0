// The one way in for files, pasted text, links and autosaves. The content decides the format; a file's name never does.
// The page's first screen takes open-native.ts alone, and fetches this file when a text needs it.
import { openAiger } from "./aiger/open.ts";
import { readAssignment } from "./assignment/read.ts";
import { readDot } from "./dot/read.ts";
import { readEdgeList } from "./edge-list/read.ts";
import { type Opened, openNative } from "./open-native.ts";
import { readTimed } from "./timed/read.ts";
import { readUppaal } from "./uppaal/read.ts";

export { looksLikeDocument, looksLikeSmv, type Opened, withPlace } from "./open-native.ts";

export function openDocument(input: string | Uint8Array): Opened {
  return openNative(input, {
    dot: readDot,
    edgeList: readEdgeList,
    assignment: readAssignment,
    aiger: openAiger,
    timed: readTimed,
    uppaal: readUppaal,
  });
}
