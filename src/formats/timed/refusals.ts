// Parts of an UPPAAL file that were kept, and that would change what the model means.
import { quote } from "../../logic/wording.ts";
import type { UnknownFields } from "../fields.ts";
import type { TimedDocument, TimedPlace } from "./document.ts";
import { keptBy } from "./kept.ts";
import { type Report, unsupported } from "./report.ts";
import { wholeText } from "./template-parser.ts";

const HARMLESS = /^(#comment|comments|testcode(Enter|Exit)?|option|result|expect|resource)$/;

const NAMES = new Map([
  ["branchpoint", "Branchpoints"],
  ["probability", "Probabilities"],
  ["exponentialrate", "Exponential rates"],
  ["lsc", "Live sequence charts"],
  ["imports", "Imports"],
  ["#text", "Texts outside XML elements"],
]);

export function refuseKept(document: TimedDocument, report: Report): void {
  function check(item: { unknown?: UnknownFields }, place: TimedPlace): void {
    const { tag, attributes, elements } = keptBy(item);
    const names = [
      tag,
      ...elements
        .filter(({ xml }) => !/^<[^>]*(\/>|>\s*<\/[^>]*>)$/.test(xml) || !/^<(label|imports)\b/.test(xml))
        .map(({ name }) => name),
    ];
    const refused = names
      .filter((name) => name && !HARMLESS.test(name))
      .map((name) => NAMES.get(name) ?? `Further XML elements or labels of the kind ${quote(name)}`);
    if (attributes.controllable === "false") refused.push("Uncontrollable edges, which belong to timed games,");
    for (const what of refused)
      report.add(unsupported(what, { ...wholeText(document, place), ...("template" in place ? {} : { end: 0 }) }));
  }

  check(document, { text: "declarations" });
  document.templates.forEach((drawn, template) => {
    check(drawn, { text: "name", template });
    drawn.locations.forEach((item, location) => check(item, { text: "name", template, location }));
    drawn.edges.forEach((item, edge) => check(item, { text: "guard", template, edge }));
  });
}
