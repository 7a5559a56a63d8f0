// The system that the image lessons work on: one typed in the lab, or the document's own model.
import type { Bdd } from "../../bdd/bdd.ts";
import { isTerminal, nodeCount, support } from "../../bdd/inspect.ts";
import { TRUE } from "../../bdd/kernel-instance.ts";
import type { BddOptions } from "../../bdd/manager.ts";
import { bddsOf } from "../../check/symbolic/circuit-bdd.ts";
import { firstMembers, leavesOf, stateOf } from "../../check/symbolic/simulation.ts";
import { type StateSet, StateSpace } from "../../check/symbolic/state-space.ts";
import { staticOrder } from "../../check/symbolic/variable-order.ts";
import { literalOf, readSystem, refusal } from "../../formats/bdd-lab/system.ts";
import { isSmv, type UntimedDocument } from "../../formats/document.ts";
import { compileGraph } from "../../formats/graph/compile.ts";
import { EMPTY_DOCUMENT, type GraphDocument } from "../../formats/graph/document.ts";
import { InputError } from "../../logic/diagnostic.ts";
import { type Literal, nodeOf } from "../../model/circuit.ts";
import { codeIn, type Step } from "../../model/trace.ts";
import { type Bit, bitsOf, PROCESS_SELECTOR, type TransitionSystem } from "../../model/transition-system.ts";
import { bitsInOrder } from "../views.ts";
import { type Drawn, MAX_DRAWN } from "./results.ts";
import { labDiagramOf } from "./workbench.ts";

/** A system with more bits, of states and inputs, gets results and no steps. */
export const MAX_STEPPED_BITS = 24;
const MAX_GRAPH = { states: 16n, transitions: 64, drawnStates: 60 };
const MAX_LITERALS_WRITTEN = 8;

export interface MachineRequest {
  /** The text of a system, or a document. */
  model: string | UntimedDocument;
  /** A condition on states. */
  condition: string;
}

/** Why there is no answer, and which field is at fault. */
export interface Refused {
  refused: "model" | "condition";
  message: string;
}

export interface Shown extends Drawn {
  /** As a sum of products, if that is short. */
  formula?: string;
}

export interface ShownSet extends Shown {
  count: bigint;
  /** The graph's states that are in it. */
  states: number[];
}

export interface MachineGraph {
  drawing: GraphDocument;
  /** The variables whose values make up a state's name. None for a drawing. */
  legend: string[];
}

interface Source {
  system: TransitionSystem;
  order: readonly Bit[];
  condition(text: string): Literal;
  lines?: string[];
  drawn?: { drawing: GraphDocument; codes: string[] };
}

async function sourceOf(model: MachineRequest["model"], options: BddOptions): Promise<Source> {
  if (typeof model === "string") {
    const typed = readSystem(model);
    return { ...typed, order: bitsOf(typed.system) };
  }
  if (!isSmv(model)) {
    if (model.states.length === 0) throw new InputError("no-states", "The drawing in the Check view has no states.");
    const compiled = compileGraph(model);
    const { system, encoding } = compiled;
    function condition(text: string): Literal {
      const { property, diagnostics } = compiled.formula(text);
      const slips = diagnostics.filter(({ severity }) => severity !== "info");
      if (!property || slips.length > 0) throw refusal(slips);
      return literalOf(system.circuit, property.formula, (atom) => property.atoms.get(atom)!);
    }
    const drawn = { drawing: model, codes: encoding.codes };
    return { system, order: bitsInOrder(bitsOf(system), model.order), condition, drawn };
  }
  const { diagnose, faultErrors } = await import("../smv-faults.ts");
  const { compiled, diagnostics } = diagnose(model.program, { dialect: model.dialect }, options);
  if (!compiled) throw refusal(diagnostics, "The program in the Check view has an error: ");
  const bits = staticOrder(compiled.system).map((bit) => ({
    ...bit,
    name: bit.name.replace(PROCESS_SELECTOR, "process"),
  }));
  return {
    system: compiled.system,
    order: bitsInOrder(bits, model.order),
    condition(text) {
      const { literal, readsInput, readsNext, diagnostics, faults } = compiled.condition(text);
      if (literal === undefined) throw refusal(diagnostics);
      if (readsInput || readsNext)
        throw new InputError("not-a-state-condition", "A condition on one state reads no input and no next value.");
      const errors = faultErrors({ ...compiled, faults }, options);
      if (errors.length > 0) throw refusal(errors);
      return literal;
    },
  };
}

/** Gives `lesson` the machine and the set of the request's condition, which is missing if that is blank. */
export async function withMachine<T>(
  { model, condition }: MachineRequest,
  options: BddOptions,
  lesson: (machine: Machine, set?: StateSet) => T,
): Promise<T | Refused> {
  let field: Refused["refused"] = "model";
  try {
    const source = await sourceOf(model, options);
    field = "condition";
    const literals = condition.trim() === "" ? [] : [source.condition(condition)];
    const machine = new Machine(source, options);
    return lesson(machine, machine.space.setsOf(literals)[0]);
  } catch (error) {
    if (error instanceof InputError) return { refused: field, message: error.message };
    throw error;
  }
}

export class Machine {
  readonly space: StateSpace;
  /** The name of each BDD variable. The order never changes, so these are also the rows. */
  readonly names: string[];
  readonly variables: Record<"current" | "next" | "inputs", number[]>;
  readonly graph?: MachineGraph;
  readonly #source: Source;
  readonly #listed: Step[] = [];

  constructor(source: Source, options: BddOptions) {
    const { system, order, drawn } = (this.#source = source);
    const space = (this.space = new StateSpace(system, options, order));
    this.names = order.flatMap(({ name, next }) => (next === undefined ? [name] : [name, `${name}′`]));
    this.variables = {
      current: [...space.variables.state],
      next: order.flatMap(({ next }) => (next === undefined ? [] : [space.variableOf(next)])),
      inputs: space.variables.move.slice(space.variables.state.length),
    };
    const leaves = leavesOf(space, "state");
    if (drawn && drawn.codes.length <= MAX_GRAPH.drawnStates) {
      this.#listed = drawn.codes.map((code) => new Set(leaves.filter((_, i) => code[i] === "1")));
      this.graph = { drawing: drawn.drawing, legend: [] };
    } else if (!drawn && space.count(space.all) <= MAX_GRAPH.states) {
      this.#listed = firstMembers(space, space.all, leaves, Infinity);
      this.graph = this.#listedGraph();
    }
  }

  get isStepped(): boolean {
    return this.#source.order.length <= MAX_STEPPED_BITS;
  }

  /** The step constraints, each with the line that it was typed on, or else the next-state bits that it speaks of. */
  parts(): { label: string; f: Bdd }[] {
    const { space } = this;
    const { system, lines } = this.#source;
    const leaves = new Map(space.levels.map((leaf) => [nodeOf(leaf), space.variableOf(leaf)]));
    return bddsOf(space.manager, system.circuit, leaves, system.step).map((f, i) => {
      const read = [...support(f)].sort((a, b) => a - b);
      const written = read.filter((x) => this.variables.next.includes(x));
      return {
        f,
        label:
          lines?.[i] ??
          `for ${(written.length > 0 ? written : read).map((x) => this.names[x]).join(", ") || "nothing"}`,
      };
    });
  }

  /** With a row for each variable that it tests. */
  show(f: Bdd): Shown {
    const size = nodeCount(f);
    if (size > MAX_DRAWN) return { size };
    const tested = support(f);
    const rows = this.names.filter((_, x) => tested.has(x));
    return { size, diagram: labDiagramOf([{ f }], (x) => this.names[x], rows), formula: this.#written(f, size) };
  }

  showSet(set: StateSet): ShownSet {
    return { ...this.show(set), count: this.space.count(set), states: this.#statesIn(set) };
  }

  /** The state of a move, by its name or its values, and by its place in the graph. */
  showState(move: Bdd): { name: string; index: number } {
    const { space } = this;
    const step = space.stepOf(move);
    const { drawn, system } = this.#source;
    const [index = -1] = this.#statesIn(space.statesOf(move));
    const name = drawn?.drawing.states[drawn.codes.indexOf(codeIn(step, system.variables[0]))].name;
    return { name: name ?? this.#valuesOf(step), index };
  }

  get #stateVariables(): TransitionSystem["variables"] {
    return this.space.system.variables.filter(({ role }) => role !== "input");
  }

  #valuesOf(state: Step): string {
    const values = this.#stateVariables
      .map((variable) => variable.textOf(codeIn(state, variable)))
      .map((value) => (value === "TRUE" ? "1" : value === "FALSE" ? "0" : value));
    return values.join(values.every((value) => value.length === 1) ? "" : ",");
  }

  #statesIn(set: StateSet): number[] {
    return [...this.#listed.keys()].filter((i) => this.space.contains(set, (leaf) => this.#listed[i].has(leaf)));
  }

  #listedGraph(): MachineGraph | undefined {
    const { space } = this;
    const names = this.#listed.map((state) => this.#valuesOf(state));
    const initial = this.#statesIn(space.initial);
    const states = names.map((name, i) => ({ name, labels: [], initial: initial.includes(i) }));
    const transitions = this.#listed.flatMap((state, from) =>
      this.#statesIn(space.image(stateOf(space, state))).map((to) => ({ from: names[from], to: names[to] })),
    );
    if (states.length === 0 || transitions.length > MAX_GRAPH.transitions) return undefined;
    return {
      drawing: { ...EMPTY_DOCUMENT, states, transitions, deadEnds: "stop" },
      legend: this.#stateVariables.map(({ name }) => name),
    };
  }

  /** A product for each path to 1. */
  #written({ manager, edge }: Bdd, size: number): string | undefined {
    if (isTerminal(edge)) return edge === TRUE ? "1" : "0";
    if (size > MAX_LITERALS_WRITTEN + 2) return undefined;
    const pathsFrom = (node: number): string[][] => {
      if (isTerminal(node)) return node === TRUE ? [[]] : [];
      const name = this.names[manager.variableAt(node)];
      return [
        ...pathsFrom(manager.low(node)).map((path) => [`¬${name}`, ...path]),
        ...pathsFrom(manager.high(node)).map((path) => [name, ...path]),
      ];
    };
    const paths = pathsFrom(edge);
    if (paths.flat().length > MAX_LITERALS_WRITTEN) return undefined;
    return paths
      .map((path) => (paths.length > 1 && path.length > 1 ? `(${path.join("\u00a0∧\u00a0")})` : path.join(" ∧ ")))
      .join(" ∨ ");
  }
}
