// ASSIGN: each assignment becomes the constraint "the variable is one of these values".
import { InputError, type Span } from "../../logic/diagnostic.ts";
import { quote } from "../../logic/wording.ts";
import { type Literal, not, TRUE } from "../../model/circuit.ts";
import type { TransitionSystem } from "../../model/transition-system.ts";
import { type Context, type Effects, freshContext } from "./context.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Attempt, Placed } from "./instantiate.ts";
import { pathIn } from "./names.ts";
import type { Declaration } from "./syntax.ts";
import { belongs, checkComparable, checkMixable, membersOf, type Truth } from "./values.ts";
import type { SmvVariable } from "./variables.ts";

export type Assignment = Extract<Declaration, { kind: "assign" }>;

interface Made {
  when: Assignment["when"];
  process: string;
  constraint: Literal;
  effects: Effects;
  span: Span;
}

export class Assignments {
  readonly #byVariable = new Map<SmvVariable, Made[]>();

  constructor(private readonly evaluator: Evaluator) {}

  add({ declaration, scope }: Placed<Assignment>, context: Context): void {
    const { evaluator } = this;
    const { when, target, value } = declaration;
    const variable = this.#variableOf(declaration, freshContext(scope));
    const made = this.#byVariable.get(variable) ?? [];
    const clash = made.find(
      (other) =>
        other.when === "always" ||
        when === "always" ||
        (other.when === when && (when === "init" || other.process === scope.process)),
    );
    if (clash) {
      const message =
        clash.when === when ? "is assigned twice" : "is assigned with := alone, and so cannot also have init or next";
      throw new InputError("assigned-twice", `${quote(variable.name)} ${message}.`, target.span);
    }

    const own = variable.value(when === "next");
    const given = evaluator.value(value, context);
    const members = membersOf(own.kind === "boolean" ? evaluator.digitsAsTruth(given, value) : given);
    evaluator.at({ op: ":=", span: value.span }, () => {
      if (members.length === 1 && own.kind !== "symbolic") checkComparable(own, members[0].value);
      else checkMixable([own, ...members.map((member) => member.value)]);
    });
    const { circuit } = evaluator;
    const outside = circuit.any(members.map((member) => circuit.and(member.when, variable.excludes(member))));
    evaluator.fail(context, outside, {
      code: "out-of-range",
      message: `This gives ${variable.name} a value outside its type`,
      span: value.span,
    });
    made.push({
      when,
      process: scope.process,
      constraint: belongs(circuit, own, members),
      effects: context.effects,
      span: target.span,
    });
    this.#byVariable.set(variable, made);
  }

  #variableOf({ when, target }: Assignment, context: Context): SmvVariable {
    const places = this.evaluator.references.places(target, context);
    const fail = (message: string) => new InputError("bad-target", message, target.span);
    if (places.length !== 1 || places[0].when !== TRUE)
      throw fail("An index on the left of := must be a constant within the array.");
    const [{ path }] = places;
    const entity = this.evaluator.names.entities.get(path);
    if (!entity) throw this.evaluator.names.undefinedName(path, target);
    if (entity.kind !== "variable") throw fail(`${quote(path)} is not a variable, so it cannot be assigned.`);
    const { role } = entity.variable;
    if (role === "input") throw fail(`${quote(path)} is an input, so it cannot be assigned.`);
    if (role === "frozen" && when !== "init") throw fail(`${quote(path)} is frozen, so only init can assign it.`);
    return entity.variable;
  }

  /** With processes, a next assignment binds only its process's steps, and other steps leave the variable as it is. */
  constrain(system: TransitionSystem, hasProcesses: boolean): void {
    const { circuit: c, names } = this.evaluator;
    const running = (process: string) =>
      hasProcesses ? (names.entities.get(pathIn(process, "running")) as { value: Truth }).value.bit : TRUE;
    for (const [variable, made] of this.#byVariable) {
      const steps = made.filter(({ when }) => when === "next");
      for (const { when, constraint } of made)
        if (when !== "next") system[when === "init" ? "initial" : "invariant"].push(constraint);
      if (steps.length === 0) continue;
      const idle = c.and(not(c.any(steps.map(({ process }) => running(process)))), variable.unchanged);
      system.step.push(c.any([idle, ...steps.map(({ process, constraint }) => c.and(running(process), constraint))]));
    }
  }

  /** Within the initial state, and within the next one, no variable may depend on itself. */
  checkCycles(attempt: Attempt): void {
    const byName = new Map([...this.#byVariable].map(([{ name }, made]) => [name, made]));
    const readsOf = (effects: Effects): Set<string> => {
      const all = new Set(effects.reads);
      for (const read of all) if (typeof read !== "string") for (const inner of read.reads) all.add(inner);
      return new Set([...all].filter((read) => typeof read === "string"));
    };
    for (const phase of ["init", "next"]) {
      const done = new Set<string>();
      const visit = (name: string, trail: string[]): void => {
        const made = (byName.get(name) ?? []).filter(({ when }) => when === phase || when === "always");
        if (trail.includes(name)) {
          throw new InputError(
            "circular-assignment",
            `These assignments are circular: ${[...trail.slice(trail.indexOf(name)), name].join(" → ")}.`,
            made[0].span,
          );
        }
        if (done.has(name)) return;
        done.add(name);
        for (const { when, effects } of made) {
          if (when === "next" && !effects.next) continue;
          const reads = [...readsOf(effects)].filter((read) => when !== "next" || read.endsWith("′"));
          for (const read of reads) visit(read.replace(/′$/, ""), [...trail, name]);
        }
      };
      for (const name of byName.keys()) attempt(() => visit(name, []));
    }
  }
}
