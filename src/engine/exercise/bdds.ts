// Draw the reduced BDD of a function, or find an order that makes it smaller. Sizes count the terminals.
import { firstAssignment, nodeCount } from "../../bdd/inspect.ts";
import type { BddOptions } from "../../bdd/manager.ts";
import { parseBoolean } from "../../logic/propositional/parse.ts";
import { BARE_TERMINALS } from "../../formats/diagram/diagram.ts";
import { faultsOf } from "../../formats/diagram/faults.ts";
import { MAX_DRAWN_NODES } from "../../formats/diagram/schema.ts";
import type { ExerciseOf } from "../../formats/exercise/exercise.ts";
import { listOf, plural, quote } from "../../logic/wording.ts";
import { labDiagramOf, Workbench } from "../bdd-lab/workbench.ts";
import { functionOfDrawn, pathOfDrawn, redundanciesOf } from "../drawn-diagram.ts";
import { type Marker, required, right, unanswered, unsound, wrong } from "./marks.ts";

const MAX_VARIABLES = 16;
/** Up to here every order can be tried. */
const FEW_VARIABLES = 7;
const MAX_SHOWN = 200;
/** No variable has this name, since names have no spaces around them. */
const NAME = " f ";

function built(exercise: ExerciseOf<"bdd" | "order">, order = exercise.order, options?: BddOptions) {
  const formula = required(exercise.function, parseBoolean(exercise.function));
  const bench = new Workbench({ functions: [{ name: NAME, formula: exercise.function }], order }, options);
  const { variables } = bench;
  const stray = order.find((name) => !variables.includes(name));
  if (stray !== undefined) throw unsound(`The order names ${quote(stray)}, and the function does not.`);
  if (variables.length > MAX_VARIABLES) throw unsound(`The function may have at most ${MAX_VARIABLES} variables.`);
  const f = bench.bddOf(NAME);
  const size = nodeCount(f);
  const drawn = () => (size <= MAX_SHOWN ? labDiagramOf([{ f }], (v) => variables[v], variables) : undefined);
  return { formula, bench, variables, f, size, drawn };
}

export function diagramMarker(exercise: ExerciseOf<"bdd">): Marker {
  const { formula, bench, variables, f, size } = built(exercise);
  const { manager } = bench;
  if (size > MAX_DRAWN_NODES) throw unsound(`The BDD has ${plural(size, "node")}, which is too many to draw.`);
  return {
    posed: { formulas: [formula], names: variables },
    mark({ attempt: { diagram } }) {
      if (!diagram || JSON.stringify(diagram) === JSON.stringify(BARE_TERMINALS))
        return unanswered("Nothing is drawn yet.");
      const [fault] = faultsOf(diagram, variables);
      if (fault) return { ...wrong(fault.message), nodes: fault.nodes };

      const ones = manager.scope(() => {
        const differs = functionOfDrawn(diagram, manager, (name) => manager.variable(bench.numberOf(name))).xor(f);
        return differs.isFalse ? undefined : firstAssignment(differs);
      });
      if (ones) {
        const value = (name: string) => ones.has(bench.numberOf(name));
        const path = pathOfDrawn(diagram, value);
        const gives = Number(path.some((node) => "value" in node && node.value === 1));
        const where = listOf(
          variables.map((name) => `${name} = ${Number(value(name))}`),
          MAX_VARIABLES,
        );
        const comment = `${where ? `With ${where} your` : "Your"} diagram gives ${gives}, and the function gives ${1 - gives}.`;
        return { ...wrong(comment), nodes: path.map(({ id }) => id) };
      }
      const [redundancy] = redundanciesOf(diagram, variables);
      if (!redundancy) return right(`It is the function’s reduced BDD, with ${plural(size, "node")}.`);
      const comment = `The function is right, but the diagram is not reduced. ${redundancy.message}`;
      return { ...wrong(comment, 0.5), nodes: redundancy.nodes };
    },
  };
}

function* permutationsOf(items: readonly number[]): Generator<number[]> {
  if (items.length === 0) yield [];
  for (const first of items)
    for (const rest of permutationsOf(items.filter((item) => item !== first))) yield [first, ...rest];
}

/** The least size that is found. It is the least of all if there are few variables, unless it is `enough`. */
function smallestSize(exercise: ExerciseOf<"order">, enough: number): number {
  const { bench, f } = built(exercise);
  const { manager } = bench;
  manager.sift();
  let least = nodeCount(f);
  if (manager.order.length > FEW_VARIABLES) return least;
  for (const order of permutationsOf([...manager.order])) {
    if (least <= enough) break;
    manager.reorder(order);
    least = Math.min(least, nodeCount(f));
  }
  return least;
}

export function orderMarker(exercise: ExerciseOf<"order">): Marker {
  const { formula, variables, size: before, drawn } = built(exercise);
  const { maxNodes = before - 1 } = exercise;
  if (before <= maxNodes) throw unsound(`In the given order the BDD has only ${plural(before, "node")} already.`);
  const least = smallestSize(exercise, maxNodes);
  if (least > maxNodes && variables.length <= FEW_VARIABLES)
    throw unsound(`No order gives fewer than ${plural(least, "node")}${least === before ? ", as this one does" : ""}.`);
  const caution =
    least > maxNodes ? `Sifting gets no lower than ${least} nodes. Be sure that an order does.` : undefined;

  return {
    posed: { formulas: [formula], names: variables, smaller: { diagram: drawn(), size: before, maxNodes }, caution },
    mark({ attempt: { order = variables } }, options) {
      if (order.length !== variables.length || variables.some((name) => !order.includes(name)))
        return wrong(`The order must name each of ${listOf(variables, MAX_VARIABLES)} once.`);
      const { size, drawn } = built(exercise, order, options);
      const comment = `In this order the BDD has ${plural(size, "node")}`;
      const mark =
        size <= maxNodes
          ? right(`${comment}, down from ${before}.`)
          : wrong(`${comment}, and at most ${maxNodes} are asked for.`);
      return { ...mark, diagram: drawn() };
    },
  };
}
