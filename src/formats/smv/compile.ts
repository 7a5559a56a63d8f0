// An SMV program as a transition system.
import { type Diagnostic, InputError, isError, pointAt } from "../../logic/diagnostic.ts";
import { Circuit, type Literal } from "../../model/circuit.ts";
import type { Property, TransitionSystem } from "../../model/transition-system.ts";
import { Assignments } from "./assignments.ts";
import { type Context, type Fault, freshContext } from "./context.ts";
import { Evaluator } from "./evaluator.ts";
import { type Attempt, instantiate, type Placed } from "./instantiate.ts";
import { MAIN, Names } from "./names.ts";
import { parseLoneFormula, parseSmv } from "./parser.ts";
import { propertyOf } from "./properties.ts";
import type { Declaration, Expression, PropertyLogic } from "./syntax.ts";

export type Question =
  | { logic: "ctl"; property: Property }
  | { logic: "ltl"; property: Property }
  | { logic: "invariant"; condition: Literal; onSteps: boolean }
  | { logic: "compute"; which: "MIN" | "MAX"; from: Property; to: Property }
  | { logic: "psl" };

export type SmvProperty = Question & { text: string; instance: string; name?: string };

export interface CompiledSmv {
  system: TransitionSystem;
  properties: SmvProperty[];
  /** Each is an error if some values of the declared types make all its conditions true, which takes a solver to tell. */
  faults: { fault: Fault; when: Literal; provided: Literal[] }[];
  /** That every variable, now and next, has a value of its type. One for each. */
  types: Literal[];
}

const MAX_DIAGNOSTICS = 100;

/** Whether each kind of statement may read next values, and inputs. */
const MAY_READ: Record<string, { name: string; next?: boolean; input?: boolean }> = {
  init: { name: "An init assignment" },
  always: { name: "An assignment with := alone" },
  next: { name: "", next: true, input: true },
  INIT: { name: "INIT" },
  INVAR: { name: "INVAR" },
  TRANS: { name: "", next: true, input: true },
  JUSTICE: { name: "A fairness constraint", input: true },
  COMPASSION: { name: "A fairness constraint", input: true },
  ctl: { name: "A CTL formula" },
  compute: { name: "COMPUTE" },
  ltl: { name: "", next: true, input: true },
  invariant: { name: "", next: true, input: true },
  psl: { name: "" },
};

/**
 * Undefined if, and only if, it adds an error to the diagnostics.
 * `formulas` replace its properties. Their spans count on from the end of the text, as if each were a further line.
 */
export function compileSmv(
  text: string,
  diagnostics: Diagnostic[],
  formulas?: readonly string[],
): CompiledSmv | undefined {
  const program = parseSmv(text, diagnostics);
  if (diagnostics.some(isError)) return undefined;

  // A module's mistake shows in each of its instances, and is reported once.
  const seen = new Set<string>();
  function report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.code} ${diagnostic.span?.start}`;
    if (!seen.has(key) && (seen.size < MAX_DIAGNOSTICS || (isError(diagnostic) && !diagnostics.some(isError))))
      diagnostics.push(diagnostic);
    seen.add(key);
  }
  const attempt: Attempt = (step) => {
    try {
      step();
    } catch (error) {
      // Going on past the size limit would take as long as the limit is there to prevent.
      if (!(error instanceof InputError) || error.diagnostic.code === "too-large") throw error;
      report(error.diagnostic);
    }
  };

  try {
    const evaluator = new Evaluator(new Circuit(), new Names(), report);
    const hierarchy = instantiate(program, evaluator, attempt);
    if (diagnostics.some(isError)) return undefined;
    const compiler = new Compiler([text, ...(formulas ?? [])].join("\n"), evaluator, report);
    for (const placed of hierarchy.statements) {
      if (placed.declaration.kind !== "property" || !formulas) attempt(() => compiler.add(placed));
    }
    let before = text;
    for (const formula of formulas ?? []) {
      const from = before.length + 1;
      before += `\n${formula}`;
      attempt(() => compiler.add({ declaration: parseLoneFormula(before, from, diagnostics), scope: MAIN }));
    }
    for (const path of evaluator.names.entities.keys()) attempt(() => evaluator.checkDefinition(path));
    compiler.assignments.checkCycles(attempt);
    if (diagnostics.some(isError)) return undefined;

    const { system, properties, faults } = compiler;
    system.variables = hierarchy.variables;
    for (const variable of hierarchy.variables) {
      system[variable.role === "input" ? "step" : "invariant"].push(variable.valid(false));
      if (variable.role === "frozen") system.step.push(variable.unchanged);
    }
    compiler.assignments.constrain(system, hierarchy.processes.length > 0);
    const types = hierarchy.variables.map((variable) =>
      system.circuit.and(variable.valid(false), variable.valid(variable.role !== "input")),
    );
    return { system, properties, faults, types };
  } catch (error) {
    if (error instanceof InputError) diagnostics.push(error.diagnostic);
    else if (error instanceof RangeError)
      diagnostics.push(
        new InputError("too-deep", "Expressions or definitions are nested too deeply.", pointAt(0)).diagnostic,
      );
    else throw error;
    return undefined;
  }
}

class Compiler {
  readonly system: TransitionSystem;
  readonly properties: SmvProperty[] = [];
  readonly faults: CompiledSmv["faults"] = [];
  readonly assignments: Assignments;
  /** NuSMV joins all sections of a kind by &, so that where one conjunct is plainly false, it excuses the others. */
  readonly #sections = { initial: [] as Literal[], invariant: [] as Literal[], step: [] as Literal[] };

  constructor(
    private readonly source: string,
    private readonly evaluator: Evaluator,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {
    this.system = {
      circuit: evaluator.circuit,
      variables: [],
      invariant: [],
      initial: [],
      step: [],
      justice: [],
      compassion: [],
    };
    this.assignments = new Assignments(evaluator);
  }

  add({ declaration, scope }: Placed): void {
    const { system, evaluator } = this;
    const context = freshContext(scope);
    const condition = (expression: Expression) => evaluator.condition(expression, context);
    switch (declaration.kind) {
      case "assign":
        this.assignments.add({ declaration, scope }, context);
        return this.#admit(declaration.when, context);
      case "property":
        this.#addProperty(declaration, context);
        return this.#admit(declaration.logic, context);
      case "COMPASSION":
        system.compassion.push({ provided: condition(declaration.provided), often: condition(declaration.often) });
        break;
      case "JUSTICE":
        system.justice.push(condition(declaration.condition));
        break;
      case "INIT":
      case "INVAR":
      case "TRANS": {
        // Conjuncts are kept apart, so that the engine can quantify early.
        const { op, args, span } = declaration.condition;
        const list = ({ INIT: "initial", INVAR: "invariant", TRANS: "step" } as const)[declaration.kind];
        for (const conjunct of op === "&" ? args : [declaration.condition]) {
          const own = freshContext(scope);
          const holds = evaluator.condition(conjunct, own);
          system[list].push(holds);
          this.#sections[list].push(system.circuit.any([holds, ...own.faults.values()]));
          this.#admit(declaration.kind, own, this.#sections[list]);
        }
        if (declaration.kind === "TRANS" && scope.process !== "") {
          this.report({
            severity: "warning",
            code: "trans-in-process",
            message: "A TRANS in a process binds every step, also those of other processes.",
            span,
          });
        }
      }
    }
    this.#admit(declaration.kind, context);
  }

  #admit(kind: string, { effects, faults }: Context, provided: Literal[] = []): void {
    const may = MAY_READ[kind];
    if (effects.next && !may.next)
      throw new InputError("misplaced-next", `${may.name} cannot read a next value.`, effects.next);
    if (effects.input && !may.input)
      throw new InputError("misplaced-input", `${may.name} cannot read an input.`, effects.input);
    for (const [fault, when] of faults) this.faults.push({ fault, when, provided });
  }

  #addProperty(
    { logic, formula, name, context: place }: Extract<Declaration, { kind: "property" }>,
    context: Context,
  ): void {
    if (place) {
      const entity = this.evaluator.names.entities.get(this.evaluator.references.places(place, context)[0].path);
      if (entity?.kind !== "instance")
        throw new InputError("undefined-name", "IN needs an instance of a module.", place.span);
      context = { ...context, scope: entity.instance };
    }
    const text = this.source.slice(formula.span.start, formula.span.end).replace(/--.*/g, "").replace(/\s+/g, " ");
    this.properties.push({ ...this.#question(logic, formula, context), text, instance: context.scope.path, name });
  }

  #question(logic: PropertyLogic, formula: Expression, context: Context): Question {
    const temporal = (expression: Expression, logic: "ctl" | "ltl") =>
      propertyOf(expression, logic, this.source, this.evaluator, context);
    if (logic === "psl") return { logic };
    if (logic === "compute")
      return {
        logic,
        which: formula.op as "MIN" | "MAX",
        from: temporal(formula.args[0], "ctl"),
        to: temporal(formula.args[1], "ctl"),
      };
    if (logic !== "invariant") return { logic, property: temporal(formula, logic) };
    const condition = this.evaluator.condition(formula, context);
    return { logic, condition, onSteps: Boolean(context.effects.next ?? context.effects.input) };
  }
}
