import { freshName } from "../../formats/bdd-lab/functions.ts";
import type { LabFunction } from "../../formats/bdd-lab/state.ts";
import { storedFields } from "../../formats/stored.ts";
import type { Connective } from "../../logic/formula.ts";
import { showFace } from "../state/mode.ts";
import { editLab } from "./store.ts";

/** The lessons that are about one function, which then turn to the new one. */
const ABOUT_ONE = ["reduce", "shannon", "restrict", "quantify", "count"];

interface Options {
  /** Variables that go to the top of the order. */
  first?: string[];
  /** What Apply is to do with two functions. */
  op?: Connective;
}

/** Names one or two functions from elsewhere, and opens the lab on them. */
export function addFunctions(added: Omit<LabFunction, "name">[], { first = [], op }: Options): void {
  editLab((lab) => {
    const functions = [...lab.functions, ...added.map((one, i) => ({ name: `?${i}`, ...one }))];
    const own = functions.slice(lab.functions.length);
    for (const one of own) one.name = freshName({ ...lab, functions });
    const [left, right] = own.map(({ name }) => name);
    return {
      ...Object.fromEntries(ABOUT_ONE.map((lesson) => [lesson, { ...storedFields(lab[lesson]), of: left }])),
      ...(right && { apply: { ...storedFields(lab.apply), left, op, right } }),
      functions,
      order: [...new Set([...first, ...lab.order])],
      lesson: right ? "apply" : ABOUT_ONE.includes(lab.lesson) ? lab.lesson : "reduce",
    };
  });
  showFace("bdd-lab");
}
