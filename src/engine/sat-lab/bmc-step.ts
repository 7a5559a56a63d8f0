// One step of bounded model checking as a formula in the model's own names: I(s) ∧ R(s, s′) ∧ ¬p(s′).
import type { UntimedDocument } from "../../formats/document.ts";
import { MAX_FORMULA_LENGTH } from "../../formats/sat-lab/input.ts";
import { linearTwin } from "../../logic/linear-twin.ts";
import { chainAt, Dag } from "../../logic/propositional/dag.ts";
import { nameText, propSource } from "../../logic/propositional/text.ts";
import { plural } from "../../logic/wording.ts";
import { type Circuit, isNegated, type Literal, nodeOf, not } from "../../model/circuit.ts";
import { bitsOf } from "../../model/transition-system.ts";
import { SatCheck } from "../sat-check.ts";
import { type SatModel, satModelOf } from "../sat-model.ts";
import { Refusal } from "./refusal.ts";

/** A gate that is read twice is written out twice up to this size, and otherwise gets a name. */
const MAX_REPEATED = 12;
const MAX_DEPTH = 60;
const MAX_GATES = 20_000;

export interface BmcRequest {
  document: UntimedDocument;
  formulas: readonly string[];
}

export interface BmcStep {
  /** A conjunct to a line. */
  text: string;
  /** The first of the formulas that is an invariant, such as AG p. Without one, the step is I ∧ R. */
  property?: string;
}

/** A circuit's literal as formulas: itself and its negation, and how large they are when they are written out. */
interface Written {
  forms: [number, number];
  size: number;
  depth: number;
}

class Writer {
  readonly dag = new Dag();
  readonly names: string[] = [];
  /** Each says what a named gate stands for. */
  readonly definitions: number[] = [];
  readonly #taken = new Set<string>();

  constructor(private readonly circuit: Circuit) {}

  variable(name: string): Written {
    while (this.#taken.has(nameText(name))) name += "_";
    this.#taken.add(nameText(name));
    const variable = this.names.push(name);
    return { forms: [this.dag.literal(variable), this.dag.literal(-variable)], size: 1, depth: 1 };
  }

  /** The literals as formulas, where `leaves` says what each leaf of the circuit is. */
  write(roots: Literal[], leaves: ReadonlyMap<number, Written>): number[] {
    const { circuit, dag } = this;
    const written = new Map(leaves).set(0, { forms: [dag.make("false"), dag.make("true")], size: 1, depth: 1 });
    const formOf = (literal: Literal) => written.get(nodeOf(literal))!.forms[Number(isNegated(literal))];
    const readers = new Map(roots.map((root) => [nodeOf(root), 1]));
    const gates = circuit
      .cone(roots)
      .reverse()
      .flatMap((gate) => {
        if (!readers.has(gate)) return [];
        const compared = this.#compared(gate);
        const operands = compared ?? [circuit.left(gate), circuit.right(gate)];
        for (const operand of operands) readers.set(nodeOf(operand), (readers.get(nodeOf(operand)) ?? 0) + 1);
        return { gate, operands, isComparison: compared !== undefined };
      });
    for (const { gate, operands, isComparison } of gates.reverse()) {
      const [a, b] = operands.map((operand) => written.get(nodeOf(operand))!);
      const chain = (op: "and" | "or", parts: Literal[]) =>
        dag.make(
          op,
          parts.flatMap((part) => chainAt(dag.nodes, formOf(part), op)),
        );
      // A negation goes into a gate, as in x′ ↔ (x ⊕ y), and between two variables it makes ⊕.
      const same = (x: Literal, y: Literal) => {
        const [left, right] = [x & ~1, y ^ (x & 1)];
        if (isNegated(right) && !circuit.isGate(nodeOf(right))) return dag.make("xor", [left, not(right)].map(formOf));
        return dag.make("iff", [left, right].map(formOf));
      };
      let own: Written = {
        forms: isComparison
          ? [same(operands[0], operands[1]), same(operands[0], not(operands[1]))]
          : [chain("and", operands), chain("or", operands.map(not))],
        size: a.size + b.size + 1,
        depth: Math.max(a.depth, b.depth) + 1,
      };
      if (own.depth > MAX_DEPTH || (readers.get(gate)! > 1 && own.size > MAX_REPEATED)) {
        const named = this.variable(`g${this.definitions.length + 1}`);
        this.definitions.push(dag.make("iff", [named.forms[0], own.forms[0]]));
        own = named;
      }
      written.set(gate, own);
    }
    return roots.map(formOf);
  }

  /** If the gate is ¬(a ∧ ¬b) ∧ ¬(¬a ∧ b), which is a ↔ b: a and b. */
  #compared(gate: number): Literal[] | undefined {
    const { circuit } = this;
    const halves = [circuit.left(gate), circuit.right(gate)];
    if (!halves.every((half) => isNegated(half) && circuit.isGate(nodeOf(half)))) return undefined;
    const [[a, notB], [notA, b]] = halves.map((half) => [circuit.left(nodeOf(half)), circuit.right(nodeOf(half))]);
    return a === not(notA) && b === not(notB) ? [a, b] : undefined;
  }
}

function invariantOf(model: SatModel, text: string): { condition: Literal; onSteps: boolean } | undefined {
  const { question } = model.ask(text);
  if (question?.logic === "invariant") return question;
  if (!question || !("property" in question)) return undefined;
  const formula = linearTwin(question.property.formula);
  return formula && new SatCheck(model.system, false).goals.asInvariant({ ...question.property, formula });
}

export function bmcStep({ document, formulas }: BmcRequest): BmcStep {
  const model = satModelOf(document);
  const { circuit, initial, invariant, step } = model.system;
  const property = formulas.find((text) => invariantOf(model, text));
  const good = property === undefined ? undefined : invariantOf(model, property);
  const [now, then] = [[...initial, ...invariant, ...step], [...invariant]];
  // A condition that reads inputs or next values is about the step itself.
  if (good) (good.onSteps ? now : then).push(not(good.condition));
  const gates = circuit.cone([...now, ...then]).length;
  const tooLarge = new Refusal(
    `One step of this model has ${plural(gates, "gate")}, which is too many for a formula. Save it as DIMACS from the Engines dialog, and open that.`,
  );
  if (gates > MAX_GATES) throw tooLarge;

  const writer = new Writer(circuit);
  const [first, second] = [new Map<number, Written>(), new Map<number, Written>()];
  for (const bit of bitsOf(model.system)) {
    const name = bit.name.replace(/\.(\d+)$/, "_$1");
    first.set(nodeOf(bit.current), writer.variable(name));
    if (bit.next === undefined) continue;
    const primed = writer.variable(`${name}'`);
    first.set(nodeOf(bit.next), primed);
    second.set(nodeOf(bit.current), primed);
  }
  const { dag, names, definitions } = writer;
  const lines = [...writer.write(now, first), ...writer.write(then, second), ...definitions]
    .flatMap((part) => chainAt(dag.nodes, part, "and"))
    .map((root) => {
      const source = propSource({ nodes: dag.nodes, root, names });
      return dag.nodes[root].operands.length > 1 ? `(${source})` : source;
    });
  const text = lines.join(" ∧\n") || "⊤";
  if (text.length > MAX_FORMULA_LENGTH) throw tooLarge;
  return { text, property };
}
