import { FORMAT, type GraphDocument, type UnknownFields, VERSION } from "./document.ts";

const withUnknown = ({ unknown, ...known }: { unknown?: UnknownFields }): object => ({ ...known, ...unknown });

/** The text of a `*.kripke.json` file, with one state, transition or formula a line, so that it reads and diffs well. */
export function writeGraph(document: GraphDocument): string {
  const { title, description, deadEnds, fairness, formulas, shownFormula, encoding, order, dontCares } = document;
  const fields = {
    ...{ format: FORMAT, version: VERSION, kind: "graph", title, description },
    states: document.states.map(withUnknown),
    transitions: document.transitions.map(withUnknown),
    ...{ deadEnds, fairness, formulas, shownFormula, encoding, order, dontCares },
    ...document.unknown,
  };
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${key === "order" ? JSON.stringify(value) : itemPerLine(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

function itemPerLine(value: unknown): string {
  if (!Array.isArray(value) || value.length === 0) return JSON.stringify(value);
  return `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`;
}
