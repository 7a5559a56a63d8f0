import { readFileSync } from "node:fs";
import { EMPTY_DOCUMENT } from "../../src/formats/graph/document.ts";
import { writeGraph } from "../../src/formats/graph/write.ts";

/** drawing({ "*a": "p q", b: "" }, "a b, b b"): a star marks an initial state. */
export function drawing(states, transitions, rest = {}) {
  return {
    ...EMPTY_DOCUMENT,
    states: Object.entries(states).map(([name, labels]) => ({
      name: name.replace("*", ""),
      labels: labels.split(" ").filter(Boolean),
      initial: name.startsWith("*"),
    })),
    transitions: [...transitions.matchAll(/([^\s,]+) ([^\s,]+)/g)].map(([, from, to]) => ({ from, to })),
    ...rest,
  };
}

export const file = (...parts) => writeGraph(drawing(...parts));

export const example = (name) =>
  readFileSync(new URL(`../../public/examples/${name}.kripke.json`, import.meta.url), "utf8");
