// Unfolds the modules from main downwards, and declares what each instance has.
import { InputError, type Span } from "../../logic/diagnostic.ts";
import { didYouMean, plural, quote } from "../../logic/wording.ts";
import { TRUE } from "../../model/circuit.ts";
import { freshContext } from "./context.ts";
import type { Evaluator } from "./evaluator.ts";
import { type Instance, MAIN, pathIn } from "./names.ts";
import { MAX_WORD_WIDTH } from "./operators.ts";
import type { Declaration, Expression, Module, Type } from "./syntax.ts";
import { same, truth } from "./values.ts";
import { type Domain, SmvVariable } from "./variables.ts";

export interface Placed<D extends Declaration = Declaration> {
  declaration: D;
  scope: Instance;
}

export interface Hierarchy {
  /** In the order of their declarations. */
  variables: SmvVariable[];
  /** Assignments, constraints and properties, in the order of the source within each instance. */
  statements: Placed[];
  /** The paths of the processes, main's "" among them; none in a synchronous model. */
  processes: string[];
}

/** Runs a step, and reports its `InputError` in place of throwing it. */
export type Attempt = (step: () => void) => void;

type VariableDeclaration = Extract<Declaration, { kind: "variable" }>;

const ROLES = { VAR: "state", IVAR: "input", FROZENVAR: "frozen" } as const;

export function instantiate(program: Module[], evaluator: Evaluator, attempt: Attempt): Hierarchy {
  const { names, circuit } = evaluator;
  const modules = new Map<string, Module>();
  const hierarchy: Hierarchy = { variables: [], statements: [], processes: [] };
  // Types may use definitions, and a definition may be put into another instance, so those wait for all instances.
  const foreignDefinitions: (() => void)[] = [];
  const variables: (() => void)[] = [];
  const declared: [name: string, span: Span][] = [];

  function moduleNamed(name: string, span: Span, within: string[]): Module {
    if (within.includes(name))
      throw new InputError(
        "recursive-module",
        `This module contains itself: ${[...within.slice(within.indexOf(name)), name].join(" → ")}.`,
        span,
      );
    const meant = modules.has(name) ? undefined : didYouMean(name, [...modules.keys(), "boolean"]);
    if (!modules.has(name))
      throw new InputError(
        "undefined-module",
        `No module or type is named ${quote(name)}.${meant ? ` Did you mean ${meant}?` : ""}`,
        span,
      );
    return modules.get(name)!;
  }

  function pathOf(target: Expression, scope: Instance): string {
    if (target.op === "name") {
      declared.push([target.text, target.span]);
      return pathIn(scope.path, target.text);
    }
    const [{ path }] = evaluator.references.places(target.args[0], freshContext(scope));
    return target.op === "member" ? pathIn(path, target.text) : `${path}[${evaluator.constant(target.args[1], scope)}]`;
  }

  function define(path: string, value: Expression, scope: Instance, span: Span): void {
    if (value.op !== "array") return names.declare(path, { kind: "define", value, scope }, span);
    names.declare(path, { kind: "array", low: 0n, high: BigInt(value.args.length - 1) }, span);
    value.args.forEach((item, i) => define(`${path}[${i}]`, item, scope, span));
  }

  function boundsOf(type: { low: Expression; high: Expression }, scope: Instance): { low: bigint; high: bigint } {
    const [low, high] = [type.low, type.high].map((bound) => evaluator.constant(bound, scope));
    if (low > high) throw new InputError("empty-range", `The range ${low}..${high} is empty.`, type.low.span);
    return { low, high };
  }

  function domainOf(type: Exclude<Type, { kind: "array" | "instance" }>, scope: Instance): Domain {
    if (type.kind === "range") return { kind: "range", ...boundsOf(type, scope) };
    if (type.kind === "word")
      return { ...type, width: Number(evaluator.constant(type.width, scope, 1, MAX_WORD_WIDTH)) };
    return type.kind === "enum" ? { kind: "enum", values: [...new Set(type.values.map(({ text }) => text))] } : type;
  }

  function declareVariable(path: string, type: Type, declaration: VariableDeclaration, scope: Instance): void {
    const { span } = declaration.target;
    if (type.kind === "instance")
      throw new InputError(
        "misplaced-instance",
        "A module can be instantiated only in VAR, and not in an array.",
        type.span,
      );
    if (type.kind === "array") {
      const { low, high } = boundsOf(type, scope);
      names.checkRoom(high - low + 1n, span);
      names.declare(path, { kind: "array", low, high }, span);
      for (let i = low; i <= high; i++) declareVariable(`${path}[${i}]`, type.of, declaration, scope);
      return;
    }
    const variable = new SmvVariable(circuit, path, ROLES[declaration.section], domainOf(type, scope));
    names.declare(path, { kind: "variable", variable }, span);
    hierarchy.variables.push(variable);
  }

  function addInstance(
    { target }: VariableDeclaration,
    type: Extract<Type, { kind: "instance" }>,
    scope: Instance,
    within: string[],
  ): void {
    const module = moduleNamed(type.module, type.span, within);
    if (module.parameters.length !== type.args.length) {
      throw new InputError(
        "argument-count",
        `${module.name} takes ${plural(module.parameters.length, "argument")}, and is given ${type.args.length}.`,
        type.span,
      );
    }
    const path = pathOf(target, scope);
    const instance = { path, process: type.isProcess ? path : scope.process };
    names.declare(path, { kind: "instance", instance }, target.span);
    if (type.isProcess) hierarchy.processes.push(path);
    module.parameters.forEach((name, i) =>
      names.declare(pathIn(path, name), { kind: "parameter", value: type.args[i], scope }, module.span),
    );
    unfold(module, instance, within);
  }

  function unfold(module: Module, scope: Instance, outer: string[]): void {
    const within = [...outer, module.name];
    for (const declaration of module.declarations) {
      attempt(() => {
        if (declaration.kind === "isa")
          unfold(moduleNamed(declaration.module, declaration.span, within), scope, within);
        else if (declaration.kind === "constants") for (const name of declaration.names) names.symbols.add(name);
        else if (declaration.kind === "define") {
          const { target, value } = declaration;
          const add = () => define(pathOf(target, scope), value, scope, target.span);
          if (target.op === "name") add();
          else foreignDefinitions.push(add);
        } else if (declaration.kind !== "variable") hierarchy.statements.push({ declaration, scope });
        else if (declaration.type.kind === "instance" && declaration.section === "VAR")
          addInstance(declaration, declaration.type, scope, within);
        else {
          let { type } = declaration;
          while (type.kind === "array") type = type.of;
          for (const { text } of type.kind === "enum" ? type.values : []) names.symbols.add(text);
          variables.push(() =>
            declareVariable(pathOf(declaration.target, scope), declaration.type, declaration, scope),
          );
        }
      });
    }
  }

  function addScheduler(span: Span): void {
    hierarchy.processes.unshift("");
    const values = hierarchy.processes.map((path) => path || "main");
    const selector = new SmvVariable(circuit, "_process_selector_", "input", { kind: "enum", values });
    hierarchy.variables.unshift(selector);
    hierarchy.processes.forEach((path, i) => {
      const running = same(circuit, selector.value(false), { kind: "symbolic", symbols: new Map([[values[i], TRUE]]) });
      names.declare(pathIn(path, "running"), { kind: "running", value: truth(running) }, span);
    });
  }

  for (const module of program) {
    attempt(() => {
      if (modules.has(module.name))
        throw new InputError("declared-twice", `The module ${quote(module.name)} is declared twice.`, module.span);
      modules.set(module.name, module);
    });
  }
  // A file of one module may call it anything.
  const main = modules.get("main") ?? (program.length === 1 ? program[0] : undefined);
  if (!main) throw new InputError("no-main", "There is no MODULE main.", program[0].span);
  if (main.name === "main" && main.parameters.length > 0)
    throw new InputError("argument-count", "main takes no parameters.", main.span);
  names.declare("", { kind: "instance", instance: MAIN }, main.span);
  unfold(main, MAIN, []);
  for (const step of [...foreignDefinitions, ...variables]) attempt(step);
  if (hierarchy.processes.length > 0) attempt(() => addScheduler(main.span));
  for (const [name, span] of declared.filter(([name]) => names.symbols.has(name))) {
    attempt(() => {
      throw new InputError(
        "declared-twice",
        `${quote(name)} is also a value of an enumeration, so its uses would be ambiguous.`,
        span,
      );
    });
  }
  return hierarchy;
}
