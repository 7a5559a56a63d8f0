// Brings the BDD that the Check view shows into the lab, as a function of its own.
import type { View } from "../../engine/answers.ts";
import { plural } from "../../logic/wording.ts";
import { ask } from "../checking/errands.ts";
import type { Results } from "../checking/results.ts";
import { notify } from "../state/notices.ts";
import { addFunctions } from "./add.ts";

/** It becomes a part of the document, and so of its links. */
const MAX_BROUGHT = 5000;

function add({ diagram: { root, nodes }, levels }: View, bits: string[]): void {
  const tested = [...new Set(nodes.map(({ level }) => level))];
  const taken = new Set(bits);
  const variables = tested.map((level) => {
    let name = bits[levels[level].bit];
    // A label may itself end in a prime.
    while (levels[level].primed && taken.has(name)) name += "'";
    taken.add(name);
    return name;
  });
  const ids = new Map(nodes.map(({ id }, i) => [id, i + 2]));
  const idOf = (id: number) => ids.get(id) ?? id;
  const diagram = {
    variables,
    nodes: nodes.map(({ id, level, branches }) => ({
      id: idOf(id),
      level: tested.indexOf(level),
      low: idOf(branches!.low),
      high: idOf(branches!.high),
    })),
    roots: [{ id: idOf(root) }],
  };
  addFunctions([{ diagram }], { first: variables });
}

export function bringToLab(view: NonNullable<Results["view"]>, bits: string[]): void {
  const { size, nodes } = view.diagram;
  if (size > MAX_BROUGHT)
    notify({
      severity: "warning",
      title: `This BDD has ${plural(size, "node")}, and the lab takes up to ${plural(MAX_BROUGHT, "node")}.`,
    });
  else if (nodes.every(({ branches }) => branches)) add(view, bits);
  else ask("view", { ...view.request, whole: MAX_BROUGHT }, (whole) => whole && add(whole, bits));
}
