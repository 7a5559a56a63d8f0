// Cures for a name that is used in a drawing before it is declared. They lie in another text than the problem does.
import { textAt, type TimedDiagnostic, type TimedDocument, type TimedPlace } from "../../formats/timed/document.ts";
import { withTextAt } from "./network-edits.ts";

export interface Declaring {
  title: string;
  apply(network: TimedDocument): TimedDocument;
}

function declaring(place: TimedPlace, declaration: string): Declaring {
  return {
    title: `Declare ${declaration}`,
    apply: (network) =>
      withTextAt(network, place, `${textAt(network, place).trimEnd()}\n${declaration};\n`.trimStart()),
  };
}

/** A clock becomes the template's own, and a channel or a variable is shared. */
export function declarationsFor({ code, place, span }: TimedDiagnostic, network: TimedDocument): Declaring[] {
  if (code !== "unknown-name" || !span || !("edge" in place || "location" in place)) return [];
  const text = textAt(network, place);
  const name = text.slice(span.start, span.end);
  if (!/^\w+$/.test(name) || /^\s*[[(.]/.test(text.slice(span.end)) || place.text === "select") return [];
  const shared = { text: "declarations" } as const;
  if (place.text === "sync")
    return [declaring(shared, text.slice(0, span.start).trim() === "" ? `chan ${name}` : `int ${name}`)];
  return [declaring({ ...shared, template: place.template }, `clock ${name}`), declaring(shared, `int ${name}`)];
}
