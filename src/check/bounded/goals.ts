// A property's counterexamples as something bad that a machine can reach, and the way back from a run to a trace.
import { type Formula, isAtom, isPropositional, operandsOf } from "../../logic/formula.ts";
import { satisfaction, type Tableau, tableauOf } from "../../logic/tableau.ts";
import { valuesOnLasso } from "../../logic/word.ts";
import { FALSE, type Literal, not, TRUE } from "../../model/circuit.ts";
import { extensible, type Machine, type Run, runOf } from "../../model/machine.ts";
import { checkedByReplay } from "../../model/replay.ts";
import { readerOf } from "../../model/shapes.ts";
import { valuation } from "../../model/simulate.ts";
import type { Trace } from "../../model/trace.ts";
import { bitsOf, type Property, type TransitionSystem } from "../../model/transition-system.ts";
import { addLassoMonitor, gatesOf } from "./lasso-monitor.ts";
import { addPrefixMonitor } from "./prefix-monitor.ts";
import type { Safety } from "./safety.ts";

export interface Goal extends Safety {
  /** Whether the machine is the system's own, with no observer. */
  isPlain: boolean;
  /** Whether it overlooks finite paths, even those on which the property has plainly failed. */
  needsLoop: boolean;
  /** It has been replayed on the system, and the property has been evaluated on it. */
  traceOf(run: Run): Trace;
}

const negation = (formula: Formula): Formula => ({ op: "not", operands: [formula], span: formula.span });
const unconvincing = () => new Error("Internal error: a run that a SAT engine found does not refute the property.");

export class Goals {
  readonly #own: Set<Literal>;

  constructor(
    readonly system: TransitionSystem,
    readonly machine: Machine,
  ) {
    this.#own = new Set(bitsOf(system).map(({ current }) => current));
  }

  /** Whether every finite path goes on to a fair one. */
  get extendsPaths(): boolean {
    const { isTotal, justice, compassion } = this.system;
    return isTotal === true && justice.length + compassion.length === 0;
  }

  /** A run as steps of the system. */
  stepsOf(run: Run): Trace["steps"] {
    return run.map((leaves) => new Set([...leaves].filter((leaf) => this.#own.has(leaf))));
  }

  /** One that is `onSteps` is about transitions, and its counterexample ends with the bad one. */
  invariant(condition: Literal, onSteps: boolean): Goal {
    const { machine, system } = this;
    const bad = machine.circuit.and(not(machine.translate([condition])[0]), onSteps ? machine.step : TRUE);
    const traceOf = (run: Run): Trace => {
      const steps = this.stepsOf(onSteps ? oneFurther(machine, run) : run);
      if (valuation(system, [condition])(steps[run.length - 1], steps[run.length])(condition)) throw unconvincing();
      return checkedByReplay(system, { steps, loop: null });
    };
    return { machine, bad, isPlain: true, needsLoop: false, traceOf };
  }

  /** For G p, where p is propositional: the invariant p. */
  always(property: Property): Goal | undefined {
    const invariant = this.asInvariant(property);
    return invariant && this.invariant(invariant.condition, invariant.onSteps);
  }

  asInvariant({ formula, atoms }: Property): { condition: Literal; onSteps: boolean } | undefined {
    const negated = formula.op === "not";
    const [temporal] = negated ? operandsOf(formula) : [formula];
    if (temporal.op !== (negated ? "F" : "G") || temporal.bounds || !isPropositional(temporal.operands[0]))
      return undefined;
    const tableau = tableauOf(negated ? negation(temporal.operands[0]) : temporal.operands[0]);
    const { sat } = satisfaction(tableau, gatesOf(this.system.circuit), (leaf) => atomIn(atoms, leaf));
    const condition = sat.get(tableau.root)!;
    return { condition, onSteps: this.#readsSteps([condition]) };
  }

  /** The fair lassos on which an LTL formula fails, or the finite paths that settle that it does, or both. */
  temporal({ formula, atoms }: Property, sought: { lassos?: boolean; prefixes?: boolean }): Goal {
    const { system } = this;
    const machine = extensible(this.machine);
    const c = machine.circuit;
    const tableau = refutationOf(formula);
    const literals = tableau.leaves.map((leaf) => atomIn(atoms, leaf));
    const onSteps = this.#readsSteps(literals);
    const leaves = new Map(machine.translate(literals).map((literal, i) => [tableau.leaves[i], literal]));
    const leafOf = (leaf: Formula) => leaves.get(leaf)!;
    const state = this.machine.latches.map(({ current }) => current);
    const lasso = sought.lassos ? addLassoMonitor(machine, state, system, tableau, leafOf) : undefined;
    const prefix = sought.prefixes
      ? c.and(addPrefixMonitor(machine, tableau, leafOf), onSteps ? machine.step : TRUE)
      : FALSE;

    const at = valuation(system, [...atoms.values()]);
    const failsOn = (steps: Trace["steps"], length: number, loop: number) => {
      const values = steps.slice(0, length).map((step, i) => at(step, steps[i + 1]));
      return !valuesOnLasso(formula, length, loop, (leaf, i) => values[i](atomIn(atoms, leaf))).get(formula)![0];
    };
    const traceOf = (run: Run): Trace => {
      const last = run.at(-1)!;
      if (lasso && holdsAt(machine, lasso.closed, last)) {
        const [steps, loop] = [this.stepsOf(run), run.findIndex((leaves) => leaves.has(lasso.looping)) - 1];
        if (!failsOn(steps, run.length - 1, loop)) throw unconvincing();
        return checkedByReplay(system, { steps: steps.slice(0, -1), loop });
      }
      // However its values go on, the formula must fail. Two ways are tried.
      const steps = this.stepsOf(onSteps ? oneFurther(machine, run) : run);
      if (![0, run.length - 1].every((loop) => failsOn(steps, run.length, loop))) throw unconvincing();
      return checkedByReplay(system, { steps, loop: null });
    };
    return { machine, bad: c.or(lasso?.closed ?? FALSE, prefix), isPlain: false, needsLoop: !sought.prefixes, traceOf };
  }

  #readsSteps(literals: Literal[]): boolean {
    const ofSteps = bitsOf(this.system).map(({ current, next }) => next ?? current);
    return literals.some(readerOf(this.system.circuit, ofSteps));
  }
}

const refutationOf = (formula: Formula): Tableau => tableauOf(negation(formula));

/** Whether every path on which it fails has a prefix that settles so: it promises nothing that can be put off. */
export const isSafetyFormula = (formula: Formula): boolean => tableauOf(formula).promises.length === 0;

function atomIn(atoms: Property["atoms"], leaf: Formula): Literal {
  if (!isAtom(leaf)) throw new Error("Internal error: a SAT engine was given a path quantifier.");
  return atoms.get(leaf)!;
}

const oneFurther = (machine: Machine, run: Run): Run =>
  runOf(machine, run.length + 1, (leaf, step) => run[step]?.has(leaf) ?? false);

function holdsAt({ circuit }: Machine, literal: Literal, leaves: ReadonlySet<Literal>): boolean {
  const truths = new Set(leaves);
  const holds = (one: Literal) => truths.has(one & ~1) !== Boolean(one & 1);
  for (const gate of circuit.cone([literal]))
    if (holds(circuit.left(gate)) && holds(circuit.right(gate))) truths.add(gate << 1);
  return holds(literal);
}
